import { Closed } from "@lanternfall/shared/protocol/messages.ts";
import type { Client, Deferred, Room } from "colyseus";
import type { Party } from "../../party/party.ts";
import { Refusal } from "../../refusal.ts";
import type { Gauges } from "../gauges.ts";
import { LIMITS } from "../limits.ts";
import { Line } from "../transport/line.ts";
import type { Feed } from "./feed.ts";
import type { Keeper } from "./keeper.ts";
import { Mail } from "./mail.ts";

/** What decides between two sessions that want one hero. */
export interface Claim {
  /** Its reservation's place among the room's. */
  turn?: number;
  /** The session that it is to replace, if it is a client's own attempt to get back and not a player's choice. */
  after?: string;
}

/** One session's place in a room. It outlives a dropped connection. */
export interface Seat {
  sessionId: string;
  hero: number;
  claim: Claim;
  feed: Feed;
  mail: Mail;
  /** While connected. */
  line: Line | undefined;
  /** While dropped. */
  reconnection: Deferred | undefined;
  sayings: number;
}

interface Surroundings {
  party: Party;
  keeper: Keeper;
  gauges: Gauges;
  limitsRates: boolean;
}

/** Which session plays which hero in one room, and the ending of sessions that misbehave. */
export class Seating {
  /** Replaced and never altered, so it is safe to walk while seats come and go. */
  seats: readonly Seat[] = [];
  private readonly room: Pick<Room, "kickClient">;
  private readonly around: Surroundings;
  private seconds = 0;

  constructor(room: Pick<Room, "kickClient">, around: Surroundings) {
    this.room = room;
    this.around = around;
  }

  find({ sessionId }: Client): Seat | undefined {
    for (const seat of this.seats) if (seat.sessionId === sessionId) return seat;
    return undefined;
  }

  /** Refuses a join that was held up while its player tried again, and a page that returns after another has taken over. */
  checkClaim(hero: number | undefined, { turn = Infinity, after }: Claim): void {
    const seat = this.seats.find((other) => other.hero === hero);
    if (!seat) return;
    if ((seat.claim.turn ?? 0) > turn)
      throw new Refusal("This hero has been joined again since this seat was reserved.", 409);
    if (after !== undefined && seat.line && after !== seat.sessionId && after !== seat.claim.after)
      throw new Refusal("Your hero is now being played in another tab or on another device.", 409);
  }

  /** Takes the hero from any other session, along with what that one had yet to be told. */
  add({ sessionId }: Client, hero: number, { turn, after }: Claim, feed: Feed): Seat {
    const mail = this.seats.find((other) => other.hero === hero)?.mail ?? new Mail();
    this.unseat(hero, Closed.replaced, "This hero is now played somewhere else.");
    const seat = {
      sessionId,
      hero,
      claim: { turn, after },
      feed,
      mail,
      line: undefined,
      reconnection: undefined,
      sayings: 0,
    };
    this.seats = [...this.seats, seat];
    return seat;
  }

  connect(seat: Seat, client: Client): void {
    seat.line = new Line(client, () => this.admitFrame(client));
    seat.feed.restart();
    this.around.gauges.players++;
    // Whoever has had to make way for it.
    for (const { hero, line } of this.seats) {
      const isConnected = this.around.party.members.isConnected(hero);
      if (isConnected === undefined || (line && !isConnected))
        this.unseat(hero, Closed.displaced, "The party is full, and someone who was in it before you has come back.");
    }
  }

  hangUp(seat: Seat): void {
    if (!seat.line) return;
    seat.mail.takeBack(seat.line.receipt);
    seat.line = undefined;
    this.around.gauges.players--;
    if (!this.seats.some(({ line }) => line)) void this.around.keeper.save();
  }

  vacate(seat: Seat): void {
    this.hangUp(seat);
    this.seats = this.seats.filter((other) => other !== seat);
  }

  /** Ends whatever session has this hero, with no way back for it. */
  unseat(hero: number, closeCode: number, reason?: string): void {
    const seat = this.seats.find((other) => other.hero === hero);
    if (!seat) return;
    this.vacate(seat);
    // For a client that never finished joining, Colyseus gives a plain promise that is already rejected.
    seat.reconnection?.reject?.(false);
    this.room.kickClient(seat.sessionId, closeCode, reason);
  }

  expel(client: Client, reason: string): void {
    const seat = this.find(client);
    if (!seat) return;
    seat.line?.shun();
    this.unseat(seat.hero, Closed.abuse, reason);
    this.around.party.members.leave(seat.hero);
  }

  /** Counts a frame that has come in, and returns whether it should be read. */
  admitFrame(client: Client): boolean {
    const line = this.find(client)?.line;
    if (!line) return false;
    if (line.count() || !this.around.limitsRates) return true;
    this.expel(client, `More than ${LIMITS.framesEachSecond} messages in a second.`);
    return false;
  }

  /** Call once a second. */
  watch(): void {
    this.seconds++;
    for (const seat of this.seats) {
      if (this.seconds % 10 === 0) seat.sayings = 0;
      seat.line?.watch();
    }
  }
}
