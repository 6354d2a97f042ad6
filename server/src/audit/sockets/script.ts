// What the players do on each server. It follows from the seed alone, so that both are asked just the same.
import type { Random } from "@lanternfall/shared/dungeon/random.ts";
import { ROLES, ROOM_NAME } from "@lanternfall/shared/protocol/messages.ts";
import { EYES } from "@lanternfall/shared/protocol/watching.ts";
import { Meddler } from "../meddler.ts";
import type { Order } from "./crank.ts";
import { Guest } from "./guest.ts";
import type { TwinServer } from "./server.ts";

const PACED_TICKS = 24;
const TICKS_EACH_PARTY = 120;

export interface SavedGame {
  code: string;
  isWatched: boolean;
  /** Each hero's secret is its id. */
  heroes: { id: number; x: number; y: number }[];
}

export class Script {
  playerTicks = 0;
  private readonly server: TwinServer;
  private readonly random: Random;

  constructor(server: TwinServer, random: Random) {
    this.server = server;
    this.random = random;
  }

  /** Starts a party on the host's map, walks it to the stairs by the real clock, and returns its code. */
  async playNewParty(): Promise<string> {
    const guest = new Guest(this.server, { name: "Ada" });
    const code = await guest.join(`matchmake/create/${ROOM_NAME}`);
    for (let tick = 0; tick < PACED_TICKS; tick++) {
      if (tick < 6) guest.input({ move: 1, aim: 0, reach: 0, lantern: 0, buttons: 0 });
      await guest.settle();
      await this.tick([guest], "paced", `on tick ${tick} of a new party`);
    }
    await this.disband([guest]);
    return code ?? "";
  }

  async playSavedParty({ code, heroes, isWatched }: SavedGame): Promise<void> {
    const { server, random } = this;
    await server.ask(`api/parties/${code}/open`, {});
    const players = [...heroes, { id: 99, x: 0, y: 0 }].map((hero) => ({
      ...hero,
      guest: new Guest(server, { name: `Hero ${hero.id}`, class: random.pick(ROLES), secret: String(hero.id) }),
      meddler: new Meddler(random),
    }));
    const guests = players.map(({ guest }) => guest);
    for (const guest of guests.slice(0, -1)) await guest.comeBack(code, false);
    const watcher = new Guest(server, { name: "a watcher" });
    if (isWatched) guests[0].say({ type: "watchLink" });
    await guests[0].settle();
    for (let tick = 0; tick < TICKS_EACH_PARTY; tick++) {
      if (isWatched && tick === 5) await watcher.watch(guests[0].watchLink);
      if (tick % 20 === 10) {
        const eyes = { type: EYES, hero: random.pick(heroes).id };
        watcher.say(eyes);
        await watcher.settle();
      }
      // One at a time, since the order of their commands shows.
      for (const { guest, meddler, x, y } of players) {
        const [input, command, rudeness] = [meddler.input(), meddler.command(x, y, 0.1), this.rudeness()];
        const [draw, triesToken] = [random.fraction(), random.chance(0.6)];
        if (!guest.isConnected && draw < 0.06) await guest.comeBack(code, triesToken);
        // The first stays, or the room would close by the time of day.
        else if (guest.isConnected && guest !== guests[0] && draw < 0.015) await guest.drop();
        if (input) guest.input(input);
        for (const message of [command, rudeness]) if (message) guest.say(message);
        if (input || command || rudeness) await guest.settle();
        // One who has been removed must know it before their turn.
        if (rudeness?.type === "remove") for (const other of guests) await other.settle();
      }
      await this.tick([...guests, watcher], "tick", `on tick ${tick} of party ${code}`);
      if (tick % 40 === 20) await server.ask(`api/parties/${code}/open`, {});
    }
    // A dropped player's seat would keep the room open.
    for (const guest of guests) if (!guest.isConnected) await guest.comeBack(code, true);
    await this.disband([watcher, ...guests]);
  }

  async askAround(codes: readonly string[]): Promise<void> {
    const { server } = this;
    // Opening a party waits for its last save, and so for its entry in the hall of fame.
    for (const code of codes) await server.ask(`api/parties/${code}/open`, {});
    await server.ask(`matchmake/reconnect/${codes[0]}`, { reconnectionToken: "wrong" });
    await server.ask(`matchmake/joinById/${codes[0]}`, { class: "wrong" });
    await server.ask("matchmake/joinById/ZZZZZZZZZZZZ", {});
    for (const path of ["api/server", "healthz", "metrics", "nowhere"]) await server.ask(path);
  }

  /** What the room answers by itself, mostly with a refusal. */
  private rudeness(): { type: string } | undefined {
    const { random } = this;
    const messages = [
      { type: "remove", hero: random.pick([1, 2, 50, 50]) },
      { type: "lock", locked: random.chance(0.3) },
      { type: "fame", listed: random.chance(0.5) },
      { type: "pick", offer: 7 },
      { type: "chat", text: "" },
      { type: "teleport" },
      { type: "companion", role: random.pick(ROLES) },
      { type: "buy", ware: 99 },
      { type: "team", team: 3 },
    ];
    return random.chance(0.04) ? random.pick(messages) : undefined;
  }

  private async tick(guests: readonly Guest[], order: Order, when: string): Promise<void> {
    this.playerTicks += (await this.server.order(order)).players;
    await Promise.all(guests.map((guest) => guest.settle()));
    for (const guest of guests) guest.report(when);
  }

  private async disband(guests: readonly Guest[]): Promise<void> {
    for (const guest of guests) {
      await guest.leave();
      guest.report("on leaving");
    }
    await this.server.until(({ rooms }) => rooms === 0);
  }
}
