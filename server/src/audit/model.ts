// What a player ought to perceive, worked out from the world's plain data by the slow twin of the sight library.
// It is the audit's judge, so it uses nothing of `perception/`, nor the stage's grid, lights or indexes.
import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import { isPassable, RULES, Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import {
  cellKey,
  cellOf,
  type Lamp,
  type Scene,
  slowLight,
  slowPerception,
} from "@lanternfall/shared/sight/slow-twin.ts";
import { BREEDS } from "../content/breeds.ts";
import { BEAM_DEGREES, BRAZIER, FLAMES, GLOW_FALLOFF, LANTERN, LANTERN_TINTS, LIT_ABOVE } from "../content/lights.ts";
import { LINGER_TICKS } from "../content/rules.ts";
import type { Hero, Monster } from "../game/creatures.ts";
import type { Noise, World } from "../game/world.ts";

const SIGHT = 12;
const DISGUISES: Record<number, number> = {
  [Terrain.rock]: Terrain.wall,
  [Terrain.secretDoor]: Terrain.wall,
  [Terrain.hiddenTrap]: Terrain.floor,
  [Terrain.mimic]: Terrain.chest,
};

/** One tick as lines of text, in an order that depends on nothing else. */
export interface View {
  cells: string[];
  things: string[];
  events: string[];
  /** The player's own hero, the roster and the run. */
  rest: string;
}

const apart = (a: Point, b: Point): number => Math.max(Math.abs(a.x - b.x), Math.abs(a.y - b.y));
const isHere = (hero: Hero): boolean => hero.connected || hero.awayTicks < LINGER_TICKS;
const hasBody = (hero: Hero): boolean => isHere(hero) && hero.status !== "watching";
const percent = (part: number, whole: number): number => Math.min(100, Math.ceil((100 * part) / whole));
const turn = (dx: number, dy: number): number => (Math.round((Math.atan2(dy, dx) / (2 * Math.PI)) * 256) + 256) % 256;
const coarse = (aim: number): number => (Math.round(aim / 8) * 8) % 256;

function shade(light: number): number {
  return [16, 8, 0].reduce((all, shift) => all * 32 + Math.round(31 * Math.sqrt(((light >> shift) & 255) / 255)), 0);
}

function addLight(a: number, b: number): number {
  return (
    Math.min(0xff0000, (a & 0xff0000) + (b & 0xff0000)) +
    Math.min(0xff00, (a & 0xff00) + (b & 0xff00)) +
    Math.min(0xff, (a & 0xff) + (b & 0xff))
  );
}

function monsterLooks(monster: Monster): string {
  const { health, attacks } = BREEDS[monster.kind];
  const { windup } = monster;
  const blow =
    windup && attacks[windup.attack] && !attacks[windup.attack].missiles
      ? [apart(monster, windup), attacks[windup.attack].splashCells ?? 0]
      : [0, 0];
  const mood = monster.mood === "calm" ? "idle" : monster.mood === "hunting" ? "hunting" : "wary";
  const progress = windup ? percent(windup.totalTicks - windup.ticks, windup.totalTicks) : 0;
  return [
    coarse(monster.facing),
    monster.stunTicks > 0 ? "stunned" : windup ? "windup" : mood,
    percent(health - monster.wounds, health),
    progress,
    ...blow,
    0,
  ].join(" ");
}

function heroLooks(hero: Hero): string {
  const pose = hero.status === "down" ? "down" : hero.shieldTicks > 0 ? "shielding" : "idle";
  return [
    hero.facing - (hero.facing % 8),
    pose,
    percent(hero.health, hero.traits.maxHealth),
    percent(hero.rescueTicks, 60),
    0,
    0,
    hero.id,
  ].join(" ");
}

export class Model {
  private readonly world: World;
  /** Answers are kept by their whole question, for as long as the terrain stays the same. */
  private readonly answers = new Map<string, Map<number, number>>();
  private readonly cues = new Map<number, { due: number; text: string; depth: number }[]>();
  private terrainThen = "";
  private readonly handles = new Map<number, { last: number; inView: Map<object, number> }>();

  constructor(world: World) {
    this.world = world;
  }

  /** The light in which each cell is perceived, by the cell's key on the floor. */
  perceivedBy(viewer: Hero): Map<number, number> {
    const eyes = this.world.heroes.filter(
      (hero) => hasBody(hero) && (this.world.sharedSight || hero === this.placeOf(viewer)),
    );
    const cells = new Map<number, number>();
    for (const eye of eyes)
      for (const [key, light] of this.sightOf(eye)) cells.set(key, Math.max(cells.get(key) ?? 0, shade(light)));
    return cells;
  }

  /** Call once on each tick for each hero, since it counts handles. */
  viewOf(viewer: Hero): View {
    const { world } = this;
    const { plan, countdownTicks, depth } = world.floor;
    const cells = isHere(viewer) ? this.perceivedBy(viewer) : new Map<number, number>();
    const place = ({ x, y }: Point): string => `${x - plan.arrival.x},${y - plan.arrival.y}`;
    const sees = ({ x, y }: Point): boolean => cells.has(cellKey(x, y));
    const ears = this.placeOf(viewer);
    const heard = world.noises
      .filter((noise) => noise.kind !== "steps" && !sees(noise) && hasBody(ears))
      .flatMap((noise) => {
        const steps = this.walkingSteps(noise, ears);
        const bearing = (Math.round(turn(noise.x - ears.x, noise.y - ears.y) / 32) % 8) + 1;
        return steps === undefined
          ? []
          : [
              {
                due: Math.ceil((world.tick + noise.lagTicks) / 8) * 8,
                text: `sound ${noise.kind} ${bearing} ${3 - Math.floor((3 * steps) / (noise.steps + 1))}`,
              },
            ];
      });
    const cues = isHere(viewer)
      ? [
          ...(this.cues.get(viewer.id) ?? []).filter((cue) => cue.depth === depth),
          ...heard.map((cue) => ({ ...cue, depth })),
        ]
      : [];
    this.cues.set(
      viewer.id,
      cues.filter(({ due }) => due > world.tick),
    );
    const sounds = cues.filter(({ due }) => due <= world.tick).map(({ text }) => text);
    const effects = world.effects.filter((effect) => sees(effect) && [0, viewer.id].includes(effect.onlyFor));
    const { x: _x, y: _y, rolls: _rolls, story: _story, looted: _looted, ...own } = viewer;
    const roster = world.heroes.map(({ id, name, role, color, status, connected, health, traits }) => [
      id,
      name,
      role,
      color,
      status,
      connected,
      percent(health, traits.maxHealth),
    ]);
    return {
      cells: [...cells]
        .sort(([a], [b]) => a - b)
        .map(([key, light]) => {
          const [x, y] = cellOf(key);
          const look = DISGUISES[this.terrainAt(x, y)] ?? this.terrainAt(x, y);
          return `${place({ x, y })} ${look === Terrain.chest && viewer.looted.includes(y * plan.width + x) ? Terrain.openChest : look} ${light}`;
        }),
      things: this.thingsInView(viewer, sees, place),
      events: [
        ...new Set(sounds),
        ...effects.map((effect) => `effect ${effect.kind} ${place(effect)} ${effect.amount} ${effect.facing}`),
        ...world.said.map((said) => JSON.stringify(said)),
      ].sort(),
      rest: JSON.stringify([
        own,
        place(ears),
        ears.id,
        roster,
        depth,
        world.phase,
        world.founder,
        Math.ceil(countdownTicks / 20),
        world.floor.hopelessTicks,
      ]),
    };
  }

  private placeOf(viewer: Hero): Hero {
    return viewer.status === "watching"
      ? (this.world.heroes.find((hero) => isHere(hero) && hero.status === "up") ?? viewer)
      : viewer;
  }

  private terrainAt(x: number, y: number): number {
    const { plan, changes } = this.world.floor;
    return x < 0 || y < 0 || x >= plan.width || y >= plan.height
      ? Terrain.rock
      : (changes[y * plan.width + x] ?? plan.terrain[y * plan.width + x]);
  }

  private sightOf(hero: Hero): Map<number, number> {
    const { floor, optics } = this.world;
    const terrainNow = `${floor.depth} ${JSON.stringify(Object.entries(floor.changes))}`;
    if (this.terrainThen !== terrainNow) this.answers.clear();
    this.terrainThen = terrainNow;
    const { width, height } = floor.plan;
    const scene: Scene = { width, height, isOpaque: (x, y) => RULES[this.terrainAt(x, y)].opaque };
    const lamps = this.lampsNear(hero);
    return this.recall([hero.x, hero.y, lamps], () => {
      const pools = lamps.map((lamp) => this.recall(lamp, () => slowLight(scene, [{ ...lamp, ...optics }])));
      const light = new Map<number, number>();
      for (const pool of pools) for (const [key, more] of pool) light.set(key, addLight(light.get(key) ?? 0, more));
      return slowPerception(scene, { x: hero.x, y: hero.y, radius: SIGHT, ...optics }, light, LIT_ABOVE);
    });
  }

  private recall(question: unknown, work: () => Map<number, number>): Map<number, number> {
    const key = JSON.stringify(question);
    const answer = this.answers.get(key) ?? work();
    this.answers.set(key, answer);
    return answer;
  }

  private lampsNear(eye: Point): Lamp[] {
    const { floor, heroes } = this.world;
    const lamps: Lamp[] = floor.plan.glows.map((glow) => ({ ...glow, falloff: GLOW_FALLOFF }));
    const reach = SIGHT + BRAZIER.radius;
    for (let y = eye.y - reach; y <= eye.y + reach; y++) {
      for (let x = eye.x - reach; x <= eye.x + reach; x++)
        if (this.terrainAt(x, y) === Terrain.litBrazier) lamps.push({ x, y, ...BRAZIER });
    }
    for (const { x, y, kind } of floor.flames) lamps.push({ x, y, ...FLAMES[kind] });
    for (const { x, y, kind } of floor.monsters)
      if (BREEDS[kind].carries) lamps.push({ x, y, ...BREEDS[kind].carries });
    for (const { x, y, lantern, oilTicks, color, facing, traits } of heroes.filter(hasBody)) {
      if (lantern === "shuttered") continue;
      const mode = oilTicks > 0 ? lantern : "ember";
      const { radius, strength, falloff } = LANTERN[mode];
      lamps.push({
        x,
        y,
        falloff,
        radius: mode === "open" ? radius + traits.lanternBonusCells : radius,
        color: LANTERN_TINTS[color].map((channel) => channel * strength),
        cone: mode === "beam" ? { direction: (facing / 256) * 360, angle: BEAM_DEGREES } : undefined,
      });
    }
    return lamps.filter((lamp) => apart(lamp, eye) <= SIGHT + lamp.radius);
  }

  private walkingSteps(noise: Noise, to: Point): number | undefined {
    const steps = new Map([[cellKey(noise.x, noise.y), 0]]);
    for (const [key, taken] of steps) {
      const [x, y] = cellOf(key);
      for (const [i, j] of taken < noise.steps
        ? [
            [x + 1, y],
            [x - 1, y],
            [x, y + 1],
            [x, y - 1],
          ]
        : []) {
        if (isPassable(this.terrainAt(i, j)) && !steps.has(cellKey(i, j))) steps.set(cellKey(i, j), taken + 1);
      }
    }
    return steps.get(cellKey(to.x, to.y));
  }

  private thingsInView(viewer: Hero, sees: (point: Point) => boolean, place: (point: Point) => string): string[] {
    const { floor, heroes } = this.world;
    const listed = <T extends Point>(
      sources: T[],
      name: (source: T) => string,
      looks: (source: T) => string,
    ): { source: Point; name: string; looks: string }[] =>
      sources.filter(sees).map((source) => ({ source, name: name(source), looks: looks(source) }));
    const plain = (facing: number): string => `${facing} idle 0 0 0 0 0`;
    const items = [
      ...floor.items.filter(({ x, y }) => !viewer.looted.includes(y * floor.plan.width + x)),
      ...floor.flames.filter(({ kind }) => kind !== "flash"),
    ];
    const things = [
      ...listed(
        heroes.filter((hero) => hero !== viewer && hasBody(hero)),
        ({ role }) => `hero ${role}`,
        heroLooks,
      ),
      ...listed(floor.monsters, ({ kind }) => `monster ${kind}`, monsterLooks),
      ...listed(
        items,
        ({ kind }) => `item ${kind}`,
        () => plain(0),
      ),
      ...listed(
        floor.missiles,
        ({ kind }) => `missile ${kind}`,
        ({ dx, dy }) => plain(coarse(turn(dx, dy))),
      ),
    ];
    const field = (looks: string, index: number): number => Number(looks.split(" ").at(index));
    things.sort(
      (a, b) =>
        a.source.y - b.source.y ||
        a.source.x - b.source.x ||
        field(a.looks, -1) - field(b.looks, -1) ||
        field(a.looks, 0) - field(b.looks, 0) ||
        Number(a.name > b.name) - Number(a.name < b.name),
    );
    const known = this.handles.get(viewer.id) ?? { last: 0, inView: new Map() };
    known.inView = new Map(things.map(({ source }) => [source, known.inView.get(source) ?? ++known.last]));
    this.handles.set(viewer.id, known);
    return things
      .map(({ source, name, looks }) => `${known.inView.get(source)} ${name} ${place(source)} ${looks}`)
      .sort();
  }
}
