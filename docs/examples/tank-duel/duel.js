// Two teams of tanks. Only the call to fogOfWar, and broadcastAt, are here for the fog.
import { schema, t } from "@colyseus/schema";
import { Room } from "colyseus";
import { fogOfWar } from "lanternfall/fog";
import { Grid } from "lanternfall/sight";
import { CELL, FULL_HULL, groundAt, MAP, TANK_RADIUS } from "./field.js";

const TICKS_PER_SECOND = 30;
const TANK_PIXELS_A_TICK = 4;
const SHOT_PIXELS_A_TICK = 12;
const MOST_SHELLS = 3;
const RELOAD_TICKS = 45;
const SIGHT_PIXELS = 360;
/** From this near, a tank in a bush is seen all the same. */
const RUSTLE_PIXELS = 64;

const Tank = schema({
  team: t.uint8(),
  x: t.float32(),
  y: t.float32(),
  aim: t.float32(),
  hull: t.uint8(),
  shells: t.uint8(),
});
const Shot = schema({ team: t.uint8(), x: t.float32(), y: t.float32(), aim: t.float32() });
const State = schema({ scores: t.array("number"), tanks: t.map(Tank), shots: t.map(Shot) });

const grid = Grid.from(MAP[0].length, MAP.length, (x, y) => MAP[y][x] === "#");
const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
const finite = (value) => (Number.isFinite(value) ? value : 0);
const fits = (x, y) =>
  [-TANK_RADIUS, TANK_RADIUS].every((dx) =>
    [-TANK_RADIUS, TANK_RADIUS].every((dy) => groundAt(x + dx, y + dy) !== "#"),
  );

export class Duel extends Room {
  maxClients = 8;
  maxMessagesPerSecond = 120;
  state = new State({ scores: [0, 0] });
  /** By session id: the way each tank is driven, and how long it has been reloading. */
  crews = new Map();
  shotsFired = 0;

  messages = {
    drive: (client, way) =>
      Object.assign(this.crews.get(client.sessionId), { x: Math.sign(finite(way?.x)), y: Math.sign(finite(way?.y)) }),
    aim: (client, radians) => this.tankOf(client).assign({ aim: finite(radians) % (2 * Math.PI) }),
    fire: (client) => this.fire(this.tankOf(client)),
    _: () => {},
  };

  onCreate() {
    this.fog = fogOfWar(this, {
      grid,
      cellSize: CELL,
      radius: SIGHT_PIXELS,
      cells: true,
      eyes: (client) => this.teamOf(client),
      show: {
        scores: true,
        tanks: {
          fields: ["team", "x", "y", "aim", "hull"],
          ownFields: ["shells"],
          keepKeys: true,
          bodyRadius: TANK_RADIUS,
          owns: (client, _tank, key) => key === client.sessionId,
          visible: (client, tank, inSight) =>
            inSight &&
            (groundAt(tank.x, tank.y) !== "*" ||
              this.teamOf(client).some((own) => distance(own, tank) < RUSTLE_PIXELS)),
        },
        shots: { fields: ["team", "x", "y"] },
      },
    });
    this.setFixedTimestep(() => this.step(), TICKS_PER_SECOND);
    this.patchRate = 1000 / TICKS_PER_SECOND;
  }

  onJoin(client) {
    const reds = [...this.state.tanks.values()].filter(({ team }) => team === 0).length;
    const tank = new Tank({ team: 2 * reds > this.state.tanks.size ? 1 : 0 });
    this.state.tanks.set(client.sessionId, this.respawn(tank));
    this.crews.set(client.sessionId, { x: 0, y: 0, reloadTicks: 0 });
  }

  onDrop(client) {
    Object.assign(this.crews.get(client.sessionId), { x: 0, y: 0 });
    this.allowReconnection(client, 10).catch(() => {});
  }

  onLeave(client) {
    this.state.tanks.delete(client.sessionId);
    this.crews.delete(client.sessionId);
  }

  tankOf(client) {
    return this.state.tanks.get(client.sessionId);
  }

  teamOf(client) {
    return [...this.state.tanks.values()].filter(({ team }) => team === this.tankOf(client)?.team);
  }

  respawn(tank) {
    const x = (tank.team === 0 ? 2.5 : MAP[0].length - 2.5) * CELL;
    return tank.assign({ x, y: 5.5 * CELL, aim: tank.team * Math.PI, hull: FULL_HULL, shells: MOST_SHELLS });
  }

  fire(tank) {
    if (tank.shells === 0) return;
    tank.shells--;
    const { team, x, y, aim } = tank;
    // These keys count every shot in the room. Each client is sent keys of its own in their place.
    this.state.shots.set(`shot${this.shotsFired++}`, new Shot({ team, x, y, aim }));
  }

  step() {
    for (const [id, tank] of this.state.tanks) {
      const crew = this.crews.get(id);
      const pace = TANK_PIXELS_A_TICK / (Math.hypot(crew.x, crew.y) || 1);
      if (fits(tank.x + crew.x * pace, tank.y)) tank.x += crew.x * pace;
      if (fits(tank.x, tank.y + crew.y * pace)) tank.y += crew.y * pace;
      if (tank.shells < MOST_SHELLS && ++crew.reloadTicks % RELOAD_TICKS === 0) tank.shells++;
    }
    for (const [key, shot] of this.state.shots) if (!this.fly(shot)) this.state.shots.delete(key);
  }

  /** Returns whether it is still flying. */
  fly(shot) {
    const x = shot.x + Math.cos(shot.aim) * SHOT_PIXELS_A_TICK;
    const y = shot.y + Math.sin(shot.aim) * SHOT_PIXELS_A_TICK;
    const hit = [...this.state.tanks.values()].find(
      (tank) => tank.team !== shot.team && distance(tank, { x, y }) < TANK_RADIUS,
    );
    if (!hit && groundAt(x, y) !== "#") {
      shot.assign({ x, y });
      return true;
    }
    // At its last place in the open, since nobody sees a point inside a wall.
    this.fog.broadcastAt(shot.x, shot.y, "bang", { x: shot.x, y: shot.y });
    if (hit && --hit.hull === 0) {
      this.state.scores[shot.team]++;
      this.respawn(hit);
    }
    return false;
  }
}
