import { TICK_MS, TICKS_PER_SECOND } from "@lanternfall/shared/protocol/steps.ts";
import type { Party } from "../../party/party.ts";
import type { Line } from "../transport/line.ts";
import type { Outbox } from "../transport/outbox.ts";
import type { Audience } from "../watch/audience.ts";
import type { Chronicle } from "../watch/chronicle.ts";
import type { Keeper } from "./keeper.ts";
import type { Beat } from "./metronome.ts";
import type { Seat, Seating } from "./seating.ts";

/** Half a second short of ten, which leaves the write time to finish. */
const SAVE_EVERY_TICKS = 190;
/** Rooms save in ten groups, since a save costs less right after another than on its own. */
const SAVE_GROUP_TICKS = SAVE_EVERY_TICKS / 10;

/** One room's tick: inputs in, the party's turn, and each player's frames out. */
export class Ticker implements Beat {
  private readonly party: Party;
  private readonly seating: Seating;
  private readonly keeper: Keeper;
  private readonly chronicle: Chronicle;
  private readonly audience: Audience;
  private readonly onFault: (error: Error) => void;
  private readonly savePhase = Math.floor(performance.now() / TICK_MS) % SAVE_GROUP_TICKS;
  private ticks = 0;
  private isSaveDue = false;
  private errand: { afterTick: number; run(): void } | undefined;

  constructor(
    { party, keeper, chronicle }: { party: Party; keeper: Keeper; chronicle: Chronicle },
    seating: Seating,
    audience: Audience,
    onFault: (error: Error) => void,
  ) {
    this.party = party;
    this.seating = seating;
    this.keeper = keeper;
    this.chronicle = chronicle;
    this.audience = audience;
    this.onFault = onFault;
  }

  /** What frames are stamped with. The time of day would carry the work that was done before each. */
  get clockMs(): number {
    return this.ticks * TICK_MS;
  }

  /** Runs once the next tick's frames have left. A timer could come first, after a stall. */
  onceTold(run: () => void): void {
    this.errand = { afterTick: this.ticks, run };
  }

  afterWriting(): void {
    const { errand } = this;
    if (this.isSaveDue) void this.keeper.save();
    this.isSaveDue = false;
    if (!errand || this.ticks <= errand.afterTick) return;
    this.errand = undefined;
    errand.run();
  }

  play(now: number, outbox: Outbox): void {
    try {
      this.tick(now, outbox);
    } catch (error) {
      this.onFault(error as Error);
    }
  }

  private tick(now: number, outbox: Outbox): void {
    const { party, keeper } = this;
    const { seats } = this.seating;
    for (let i = 0; i < seats.length; i++) {
      const { line, hero } = seats[i];
      if (line === undefined) continue;
      if (!line.playing && line.hasJoined()) {
        line.playing = true;
        party.greet(hero);
      }
      // One input for each tick, however many were sent.
      if (line.playing && !line.inputs.isEmpty()) party.input(hero, line.inputs.take(party.isReadyToStep(hero), now));
    }
    const milestone = party.tick();
    this.ticks++;
    this.audience.send(this.clockMs, outbox);
    let isAttended = false;
    for (let i = 0; i < seats.length; i++) {
      const { line, mail, hero } = seats[i];
      isAttended ||= line !== undefined;
      if (milestone) mail.forgetPlaces();
      if (line?.playing) this.send(seats[i], line, outbox);
      else mail.keep(party.perceptOf(hero).events, line === undefined);
    }

    if (milestone && party.standing().phase !== "playing")
      keeper.noteEnding(party.standing(), party.members.namesForFame());
    const isSaveTick = (this.ticks + this.savePhase) % SAVE_EVERY_TICKS === 0;
    // Now, while the percepts are still in the processor's caches.
    const hasEnded = isAttended && this.chronicle.record();
    this.isSaveDue = milestone || hasEnded || (isSaveTick && isAttended);
    if (this.ticks % TICKS_PER_SECOND === 0) this.seating.watch();
  }

  private send({ feed, mail, hero }: Seat, line: Line, outbox: Outbox): void {
    const percept = this.party.perceptOf(hero);
    const events = mail.collect(percept.events);
    const scene = this.audience.sceneFor(percept.scene);
    outbox.address(line);
    // In the same write as the words and before them, so that a client which leaves on reading them has answered.
    const receipt = events.length > 0 ? mail.post(events, line.receipt) : 0;
    if (receipt > 0) outbox.ping(receipt);
    feed.send(
      events === percept.events && scene === percept.scene ? percept : { ...percept, scene, events },
      line.inputs.acknowledged,
      this.clockMs,
      outbox,
    );
  }
}
