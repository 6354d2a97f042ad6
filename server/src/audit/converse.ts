// The converse of the promise: a player is sent all that the model says they perceive, on its own tick, and no more.
import type { Random } from "@lanternfall/shared/dungeon/random.ts";
import { Cells } from "@lanternfall/shared/protocol/cells.ts";
import type { GameEvent, Percept } from "@lanternfall/shared/protocol/percept.ts";
import type { Hero } from "../game/creatures.ts";
import { effectLine, effectsSeen, sayingLines, thingLines } from "./model.ts";
import { fixtureLine, shrineSeen } from "./model-fixtures.ts";
import { cellLines, perceivedBy } from "./model-sight.ts";
import { cover, firstDifference, firstUnlike, type Report } from "./report.ts";
import type { Sent, Side } from "./side.ts";
import { viewIn } from "./tap.ts";

// The slow checks are made on a share of ticks, and decoding on a share of connections.
const CELLS_SHARE = 1 / 400;
/** At first, so that a brief audit has its share of them. */
const EAGER = { untilPlayerTicks: 15_000, times: 6 };
const THINGS_SHARE = 1 / 8;
const DECODED_SHARE = 1 / 40;
const NO_CELLS = new Cells();

/** Text that sorts as events must: by what they tell, and never by the order in which they happened. */
function rankOf(event: GameEvent): string {
  const padded = (...numbers: number[]): string => numbers.map((number) => 5e6 + number).join();
  if (event.type === "sound") return `sound ${event.kind} ${event.bearing} ${event.loudness}`;
  if (event.type !== "effect") return "";
  return `effect ${padded(event.y, event.x)} ${event.kind} ${padded(event.amount, event.facing)}`;
}

export class Converse {
  private readonly side: Side;
  private readonly random: Random;
  private readonly report: Report;
  private readonly isDecoded: boolean;
  private readonly handles = new Map<number, { last: number; inView: number[] }>();

  constructor(side: Side, random: Random, report: Report) {
    this.side = side;
    this.random = random;
    this.report = report;
    this.isDecoded = report.playerTicks === 0 || random.chance(DECODED_SHARE);
  }

  /** What is wrong with the tick that a hero's player was just sent, if anything. */
  check(hero: Hero, sent: Sent): string | undefined {
    const draw = this.random.fraction() / (this.report.playerTicks < EAGER.untilPlayerTicks ? EAGER.times : 1);
    return (
      (this.isDecoded ? this.checkDecoding(sent) : undefined) ??
      this.checkHandles(hero, sent.percept) ??
      this.checkEvents(hero, sent) ??
      this.checkFixtures(hero, sent) ??
      (draw < THINGS_SHARE ? this.checkThings(hero, sent) : undefined) ??
      (draw < CELLS_SHARE ? this.checkCells(hero, sent.percept) : undefined)
    );
  }

  private checkDecoding({ tap, frames, percept }: Sent): string | undefined {
    cover(this.report, "converse: ticks decoded by the SDK");
    const decoded = tap.receive(frames);
    return decoded ? firstDifference(viewIn(decoded), viewIn(percept)) : "nothing was decoded";
  }

  /** Whatever comes into view takes the next number, in reading order. */
  private checkHandles({ id, connected }: Hero, { things }: Percept): string | undefined {
    const known = this.handles.get(id) ?? { last: 0, inView: [] };
    if (things.length === known.inView.length && things.every(({ handle }, i) => handle === known.inView[i]))
      return undefined;
    const fresh = things.filter(({ handle }) => !known.inView.includes(handle));
    fresh.sort((a, b) => a.y - b.y || a.x - b.x || a.handle - b.handle);
    this.handles.set(id, { last: known.last + fresh.length, inView: things.map(({ handle }) => handle) });
    const odd = fresh.find(({ handle }, i) => handle !== known.last + 1 + i);
    return odd && connected ? `the handle ${odd.handle} came after ${known.last}` : undefined;
  }

  /** For a hero whose player is away, and who goes on counting. */
  follow(hero: Hero): void {
    this.checkHandles(hero, this.side.perceptOf(hero.id));
  }

  private checkEvents(hero: Hero, { percept, sees, sounds }: Sent): string | undefined {
    const { world, happened } = this.side;
    if (happened.effects.length + happened.said.length + sounds.length + percept.events.length === 0) return undefined;
    const due = [
      ...sounds,
      ...effectsSeen(happened.effects, hero, sees).map((effect) => effectLine(hero, effect)),
      ...sayingLines(happened.said, hero),
    ];
    const told = percept.events.flatMap((event) => {
      if (event.type === "ending" && world.phase !== "playing") return [];
      return event.type === "sound" || event.type === "effect"
        ? Object.values(event)
            .join(" ")
            .replace(/^(effect \S+ \S+) /, "$1,")
        : JSON.stringify(event);
    });
    const ranks = percept.events.map(rankOf).filter((rank) => rank !== "");
    return firstUnlike(told.sort(), due.sort()) ?? firstUnlike(ranks, ranks.toSorted());
  }

  private checkFixtures(hero: Hero, { percept, sees, fixtures }: Sent): string | undefined {
    const { world } = this.side;
    const isOffered = percept.wares.length > 0;
    // A shrine that only an ally sees has nothing to sell to this hero.
    if (isOffered !== (shrineSeen(world, hero, sees) !== undefined) && (isOffered || !world.sharedSight))
      return isOffered ? "wares with no shrine" : "a shrine with no wares";
    return firstUnlike(percept.fixtures.map(fixtureLine), fixtures);
  }

  private checkThings(hero: Hero, { percept, sees }: Sent): string | undefined {
    cover(this.report, "converse: ticks with things held to the model");
    const due = thingLines(this.side.world, hero, sees);
    if (due.length + percept.things.length === 0) return undefined;
    const told = viewIn({ ...percept, cells: NO_CELLS, roster: [], offers: [], events: [], fixtures: [] }).things;
    return firstUnlike(told.map((line) => line.slice(line.indexOf(" ") + 1)).sort(), due);
  }

  private checkCells(hero: Hero, percept: Percept): string | undefined {
    cover(this.report, "converse: ticks with cells held to the model");
    const { world } = this.side;
    return firstUnlike(viewIn(percept).cells, cellLines(world, hero, perceivedBy(world, hero)));
  }
}
