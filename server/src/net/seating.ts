import { Closed, type Input } from "@lanternfall/shared/protocol/messages.ts";
import { type Client, ClientState, type InputAccessor, type Room } from "colyseus";
import type { Party } from "../party/party.ts";
import type { Feed } from "./feed.ts";
import type { Gauges } from "./gauges.ts";
import type { Keeper } from "./keeper.ts";
import { LIMITS } from "./limits.ts";
import { Line } from "./line.ts";
import type { Seat } from "./seat.ts";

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

  add({ sessionId }: Client, hero: number, feed: Feed): Seat {
    const seat = {
      sessionId,
      hero,
      feed,
      line: undefined,
      inputs: undefined,
      reconnection: undefined,
      greeted: false,
      sayings: 0,
    };
    this.seats = [...this.seats, seat];
    return seat;
  }

  connect(seat: Seat, client: Client, inputs: InputAccessor<Input>): void {
    seat.line = new Line(client, () => this.admitFrame(client));
    seat.inputs = inputs;
    seat.greeted = false;
    seat.feed.restart();
    this.around.gauges.players++;
  }

  hangUp(seat: Seat): void {
    if (!seat.line) return;
    seat.line = seat.inputs = undefined;
    this.around.gauges.players--;
    if (!this.seats.some(({ line }) => line)) void this.around.keeper.save();
  }

  vacate(seat: Seat): void {
    this.hangUp(seat);
    this.seats = this.seats.filter((other) => other !== seat);
  }

  /** Ends whatever session has this hero, with no way back for it. */
  unseat(hero: number, closeCode: number, reason: string): void {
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
      const { line } = seat;
      if (this.seconds % 10 === 0) seat.sayings = 0;
      if (!line) continue;
      line.startSecond();
      const isMute =
        line.client.state === ClientState.JOINING && performance.now() - line.openedAt > LIMITS.joinSeconds * 1000;
      if (isMute || line.isBackedUp()) line.cut();
    }
  }
}
