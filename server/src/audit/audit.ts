// The test of the promise. Bots play; every few seconds the world is copied, and the copy is changed in ways that
// one player cannot perceive. Both then get the same inputs. For as long as the model says that a player has
// perceived the same in both, that player's frames must be the same bytes.
import { Random } from "@lanternfall/shared/dungeon/random.ts";
import { cellKey } from "@lanternfall/shared/sight/slow-twin.ts";
import { Bot } from "../bot/bot.ts";
import type { Hero } from "../game/creatures.ts";
import type { Optics } from "../game/eye.ts";
import { heroById } from "../game/presence.ts";
import { Run, type SavedRun } from "../party/run.ts";
import { consultBots, defaultOptions, seatBots } from "../simulation/simulate.ts";
import type { View } from "./model.ts";
import { enlarge, MUTATIONS, type Scope, sealVault, shiftSound } from "./mutations.ts";
import { type Leak, type Sent, Side } from "./side.ts";
import { viewIn } from "./tap.ts";

const SOUND = "the source of a sound";
const EPISODE_TICKS = 130;
const MUTATE_EVERY_TICKS = 6;
/** Played with no twin between episodes, so that the audit gets to every floor. */
const SKIPPED_TICKS = 200;

export interface AuditOptions {
  playerTicks: number;
  seed: string;
  optics: Optics;
  leak?: Leak;
  /** Is shown the report as it grows, and ends the audit early by returning true. */
  until?(report: Report): boolean;
}

export interface Report {
  playerTicks: number;
  bytes: number;
  differingBytes: number;
  /** Ticks on which a client's decoded view was not its percept, or its percept not the model's. */
  wrongViews: number;
  /** How often each situation, and each kind of difference, was compared. */
  covered: Record<string, number>;
  firstFault?: string;
}

function firstDifference(
  a: View,
  b: View,
  parts: readonly (keyof View)[] = ["cells", "things", "events", "rest"],
): string | undefined {
  for (const part of parts) {
    const [mine, theirs] = [[a[part]].flat(), [b[part]].flat()];
    const index = Array.from({ length: Math.max(mine.length, theirs.length) }).findIndex(
      (_, i) => mine[i] !== theirs[i],
    );
    if (index >= 0) return `${part}: ${mine[index]} against ${theirs[index]}`;
  }
  return undefined;
}

class Episode {
  readonly original: Side;
  private readonly twin: Side;
  private readonly subject: number;
  private readonly kinds: string[];
  private readonly isSealed: boolean;
  /** The heroes who have perceived a difference, and so are no longer compared. */
  private readonly parted = new Set<number>();
  private readonly random: Random;
  private readonly report: Report;
  /** What has been done since the last tick. It counts as covered if the subject is compared on the next. */
  private pending: string[] = ["joining"];

  constructor(saved: SavedRun, random: Random, report: Report, leak: Leak) {
    this.random = random;
    this.report = report;
    this.isSealed = random.chance(0.12);
    this.kinds = random.sample([...Object.keys(MUTATIONS), SOUND], 3);
    const { heroes, floor } = saved.world;
    const subject = random.pick(heroes);
    this.subject = subject.id;
    if (random.chance(0.15) && heroes.some((hero) => hero !== subject && hero.status === "up"))
      Object.assign(subject, { status: "watching", health: 0 });
    if (random.chance(0.1) && floor.depth < 6) floor.countdownTicks = random.between(5, 30);
    const twin = { ...saved, world: enlarge(saved.world, random) };
    this.pending.push("the map's size");
    if (!this.isSealed && random.chance(0.1)) {
      twin.world.seed += " another";
      this.pending.push("the seed");
    }
    this.original = new Side(saved, leak);
    this.twin = new Side(twin, leak);
  }

  play(bots: Map<number, Bot>): void {
    const { original, twin, random } = this;
    const dropAt = random.chance(0.3) ? random.between(2, 15) : Infinity;
    const returnAt = dropAt + random.pick([5, 5, 105]);
    for (let tick = 0; tick < EPISODE_TICKS && !this.parted.has(this.subject); tick++) {
      if (tick % MUTATE_EVERY_TICKS === 0) this.mutate();
      if (tick === dropAt || tick === returnAt) this.setConnected(tick === returnAt);
      if (tick === 10 && bots.size < 3)
        for (const side of [original, twin]) bots.set(side.join("Latecomer", "ranger").id, new Bot());
      const { depth } = original.world.floor;
      original.tick();
      twin.tick();
      // The end screen shows the whole floor, as it is meant to.
      if (original.world.phase !== "playing" || twin.world.phase !== "playing") break;
      if (original.world.floor.depth !== depth) this.pending.push("stairs");
      for (const hero of original.world.heroes) this.compare(hero);
      consultBots(new Map([...bots].filter(([id]) => original.sent.has(id))), original, [original, twin]);
    }
    original.setConnected(heroById(original.world, this.subject) as Hero, true);
  }

  private setConnected(connected: boolean): void {
    for (const side of [this.original, this.twin]) {
      side.setConnected(heroById(side.world, this.subject) as Hero, connected);
      if (connected) side.reconnect(this.subject);
    }
    if (connected) this.pending.push("reconnecting");
  }

  private mutate(): void {
    const { twin, random } = this;
    const subject = heroById(twin.world, this.subject) as Hero;
    const perceived = twin.model.perceivedBy(subject);
    const scope: Scope = { world: twin.world, subject, random, perceives: ({ x, y }) => perceived.has(cellKey(x, y)) };
    if (this.isSealed) {
      if (sealVault(scope)) this.pending.push("sealed-off monsters rolling dice");
      return;
    }
    const kind = random.pick(this.kinds);
    if (kind === SOUND ? shiftSound(scope, this.original.world) : MUTATIONS[kind](scope)) this.pending.push(kind);
  }

  private compare({ id, status }: Hero): void {
    const { original, twin, report } = this;
    const view = original.views.get(id) as View;
    const sent = original.sent.get(id);
    if (sent) this.checkDelivery(sent, view);
    if (!this.isSealed && firstDifference(view, twin.views.get(id) as View)) this.parted.add(id);
    if (!sent || this.parted.has(id)) return;
    const framed = ({ frames }: Sent): Buffer =>
      Buffer.concat(frames.flatMap((frame) => [Buffer.from(`${frame.length}:`), frame]));
    const [mine, theirs] = [framed(sent), framed(twin.sent.get(id) as Sent)];
    report.playerTicks++;
    for (const frame of sent.frames) report.bytes += frame.length;
    if (!mine.equals(theirs)) {
      for (let i = 0; i < Math.max(mine.length, theirs.length); i++) if (mine[i] !== theirs[i]) report.differingBytes++;
      this.fault(
        `twin worlds sent different bytes (${firstDifference(viewIn(sent.percept), viewIn((twin.sent.get(id) as Sent).percept)) ?? "for the same percept"})`,
      );
      this.parted.add(id);
    }
    if (id !== this.subject) return;
    const situations = [
      ...this.pending.splice(0),
      ...(status === "watching" ? ["watching an ally"] : []),
      ...(original.world.sharedSight ? ["shared sight"] : []),
    ];
    for (const name of situations) report.covered[name] = (report.covered[name] ?? 0) + 1;
  }

  /** The converse of the promise: all that can be perceived arrives, on its own tick. */
  private checkDelivery({ percept, frames, tap }: Sent, view: View): void {
    const decoded = tap.receive(frames);
    const meant = viewIn(percept);
    const wrong =
      firstDifference(meant, view, ["cells", "things", "events"]) ??
      (decoded ? firstDifference(viewIn(decoded), meant) : "nothing was decoded");
    if (wrong === undefined) return;
    this.report.wrongViews++;
    this.fault(`a view was wrong (${wrong})`);
  }

  private fault(text: string): void {
    const { seed, tick } = this.original.world;
    this.report.firstFault ??= `in "${seed}" on tick ${tick}, ${text}`;
  }
}

export function audit({ playerTicks, seed, optics, leak = {}, until }: AuditOptions): Report {
  const report: Report = { playerTicks: 0, bytes: 0, differingBytes: 0, wrongViews: 0, covered: {} };
  const random = new Random(seed, "audit", 0, 16);
  for (let index = 0; report.playerTicks < playerTicks; index++) {
    let run = Run.start({ ...defaultOptions(`${seed} ${index}`), optics, sharedSight: index % 3 === 1 });
    const bots = seatBots(run, { size: [2, 3, 1, 4][index % 4], firstRole: index });
    for (
      let episodes = 0;
      episodes < 30 && run.world.phase === "playing" && report.playerTicks < playerTicks;
      episodes++
    ) {
      const episode = new Episode(run.save(), random, report, leak);
      episode.play(bots);
      if (until?.(report)) return report;
      run = Run.restore(JSON.parse(JSON.stringify(episode.original.save())), []);
      for (let tick = 0; tick < SKIPPED_TICKS; tick++) {
        run.tick();
        consultBots(bots, run);
      }
    }
  }
  return report;
}
