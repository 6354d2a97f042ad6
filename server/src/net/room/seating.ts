import { Closed } from "@lanternfall/shared/protocol/messages.ts";
import type { Client, Deferred, Room } from "colyseus";
import type { Party } from "../../party/party.ts";
import type { Gauges } from "../gauges.ts";
import { LIMITS } from "../limits.ts";
import { Line } from "../transport/line.ts";
import type { Feed } from "./feed.ts";
import type { Keeper } from "./keeper.ts";
import { Mail } from "./mail.ts";

/** One session's place in a room. It outlives a dropped connection. */
export interface Seat {
  sessionId: string;
  hero: number;
  /** Its reservation's place among the room's, if that is known. */
  turn: number | undefined;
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

  /** Whether a later reservation than this has the hero, as when a join was held up and its player tried again. */
  isOvertaken(hero: number | undefined, turn: number | undefined): boolean {
    return turn !== undefined && this.seats.some((seat) => seat.hero === hero && (seat.turn ?? 0) > turn);
  }

  /** Takes the hero from any other session, along with what that one had yet to be told. */
  add({ sessionId }: Client, hero: number, turn: number | undefined, feed: Feed): Seat {
    const mail = this.seats.find((other) => other.hero === hero)?.mail ?? new Mail();
    this.unseat(hero, Closed.replaced, "This hero is now played somewhere else.");
    const seat = { sessionId, hero, turn, feed, mail, line: undefined, reconnection: undefined, sayings: 0 };
    this.seats = [...this.seats, seat];
    return seat;
  }

  connect(seat: Seat, client: Client): void {
    seat.line = new Line(client, () => this.admitFrame(client));
    seat.feed.restart();
    this.around.gauges.players++;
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
    this.around.party.leave(seat.hero);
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
