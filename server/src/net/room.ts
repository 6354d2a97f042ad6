import { Closed } from "@lanternfall/shared/protocol/messages.ts";
import { InputState, type PlayerState } from "@lanternfall/shared/protocol/state.ts";
import { TICKS_PER_SECOND } from "@lanternfall/shared/protocol/steps.ts";
import {
  type Client,
  ClientState,
  CloseCode,
  getMessageBytes,
  Protocol,
  Room,
  type RoomException,
  SchemaSerializer,
  ServerError,
} from "colyseus";
import type { Newcomer, Party, Standing } from "../party/party.ts";
import { Refusal } from "../refusal.ts";
import { Feed } from "./feed.ts";
import { isAllowedFrame } from "./frames.ts";
import type { Keeper, Services } from "./keeper.ts";
import { LIMITS } from "./limits.ts";
import { Line } from "./line.ts";
import type { Metronome } from "./metronome.ts";
import { createPlayerState } from "./mirror.ts";
import { type PerViewer, perViewer } from "./per-viewer.ts";
import { parseCommand } from "./requests.ts";
import { nextInput, type Seat } from "./seat.ts";

/** Half a second short of ten, which leaves the write time to finish. */
const SAVE_EVERY_TICKS = 190;

/** Made by the server alone: a client's options never reach `onCreate`. */
export interface Setup extends Services {
  code: string;
  party: Party;
  keeper: Keeper;
  metronome: Metronome;
  limitsRates: boolean;
  onClosing(closed: Promise<void>): void;
}

export class DungeonRoom extends Room {
  override maxClients = LIMITS.seats;
  override seatReservationTimeout = LIMITS.joinSeconds;
  override inputs = this.defineInput(InputState, { bufferMaxSize: LIMITS.waitingInputs, tickRate: TICKS_PER_SECOND });
  override messages = {
    _: (client: Client, type: unknown, payload: unknown): void => this.onCommand(client, type, payload),
  };
  private setup!: Setup;
  private states!: PerViewer<PlayerState>;
  private seats: Seat[] = [];
  private ticks = 0;
  private stopTicking = (): void => {};

  override onCreate({ setup }: { setup: Setup }): void {
    this.setup = setup;
    this.roomId = setup.code;
    this.states = perViewer(this, SchemaSerializer, createPlayerState);
    this.guardFrames();
    // The metronome drives the room. Colyseus starts a clock of its own unless it has a timestep before patchRate is cleared.
    this.setTimestep(() => {}, 2 ** 30);
    this.patchRate = null;
    this.stopTicking = setup.metronome.add((lateMs) => this.beat(lateMs));
    setup.keeper.onLost = () => this.close(CloseCode.SERVER_SHUTDOWN);
  }

  override onJoin(client: Client, newcomer: Newcomer): void {
    const hero = this.refusing(() => this.setup.party.admit(newcomer));
    this.unseat(hero, Closed.replaced, "This hero is now played somewhere else.");
    const feed = new Feed(this.states.stateOf(client));
    const seat = {
      sessionId: client.sessionId,
      hero,
      feed,
      line: undefined,
      inputs: undefined,
      reconnection: undefined,
      greeted: false,
      sayings: 0,
    };
    this.seats = [...this.seats, seat];
    this.connect(seat, client);
    this.setup.log.info({ party: this.roomId, hero, player: newcomer.name }, "player joined");
    void this.setup.keeper.save();
  }

  override onDrop(client: Client): void {
    const seat = this.seatOf(client);
    if (!seat) return;
    this.hangUp(seat);
    this.setup.party.drop(seat.hero);
    const reconnection = this.allowReconnection(client, LIMITS.reconnectSeconds);
    reconnection.catch(() => {});
    seat.reconnection = reconnection;
  }

  override onReconnect(client: Client): void {
    const seat = this.seatOf(client);
    if (!seat) throw new ServerError(403, "This seat is no longer yours.");
    seat.reconnection = undefined;
    this.refusing(() => this.setup.party.reconnect(seat.hero));
    this.connect(seat, client);
  }

  override onLeave(client: Client): void {
    const seat = this.seatOf(client);
    this.states.forget(client);
    if (!seat) return;
    this.setup.party.leave(seat.hero);
    this.vacate(seat);
  }

  override onDispose(): Promise<void> {
    this.stopTicking();
    const closed = this.setup.keeper.close();
    this.setup.onClosing(closed);
    return closed;
  }

  override onBeforeShutdown(): void {
    this.close(CloseCode.SERVER_SHUTDOWN);
  }

  /** One room's fault ends that room alone. Its players come back to the last save. */
  override onUncaughtException(error: RoomException | Error): void {
    if (error.cause instanceof ServerError) return;
    this.setup.log.error({ party: this.roomId, err: error.cause ?? error }, "a party failed and was closed");
    this.setup.keeper.abandon();
    this.close(CloseCode.WITH_ERROR);
  }

  // The host's actions, which reach this room from any process.

  standing(): Standing {
    return this.setup.party.standing();
  }

  notify(text: string): void {
    this.setup.party.announce(text);
  }

  removeHero(hero: number): boolean {
    this.unseat(hero, Closed.removed, "You were removed from this party.");
    const removed = this.setup.party.ban(hero);
    void this.setup.keeper.save();
    return removed;
  }

  close(closeCode: number): void {
    this.stopTicking();
    void this.disconnect(closeCode);
  }

  private beat(lateMs: number): void {
    const { gauges } = this.setup;
    const start = performance.now();
    try {
      this.tick();
    } catch (error) {
      this.onUncaughtException(error as Error);
    }
    gauges.noteTick(lateMs, performance.now() - start);
  }

  private tick(): void {
    const { party, keeper, gauges } = this.setup;
    const { seats } = this;
    this.clock.tick();
    for (const seat of seats) {
      if (seat.line?.client.state !== ClientState.JOINED) continue;
      if (!seat.greeted) party.greet(seat.hero);
      seat.greeted = true;
      party.input(seat.hero, nextInput(seat, party.isReadyToStep(seat.hero)));
    }
    const milestone = party.tick();
    for (const { line, feed, hero } of seats) {
      if (line?.client.state !== ClientState.JOINED) continue;
      line.hold();
      feed.send(party.perceptOf(hero), line.client);
    }
    this.broadcastPatch();
    for (const { line } of seats) if (line) gauges.sentBytes += line.flush();

    if (milestone && party.standing().phase !== "playing") keeper.noteEnding(party.standing());
    if ((++this.ticks % SAVE_EVERY_TICKS === 0 && this.clients.length > 0) || milestone) void keeper.save();
    if (this.ticks % TICKS_PER_SECOND === 0) this.watchLines();
  }

  private watchLines(): void {
    for (const seat of this.seats) {
      const { line } = seat;
      if (this.ticks % (10 * TICKS_PER_SECOND) === 0) seat.sayings = 0;
      line?.startSecond();
      const isMute =
        line?.client.state === ClientState.JOINING && performance.now() - line.openedAt > LIMITS.joinSeconds * 1000;
      if (isMute || line?.isBackedUp()) line?.cut();
    }
  }

  private onCommand(client: Client, type: unknown, payload: unknown): void {
    const { party, limitsRates } = this.setup;
    const seat = this.seatOf(client);
    try {
      const command = parseCommand(type, payload);
      if (!seat || !command) return;
      const isSaying = command.type === "chat" || command.type === "ping" || command.type === "call";
      if (isSaying && ++seat.sayings > LIMITS.sayingsEachTenSeconds && limitsRates)
        throw new Refusal("You are talking too fast. Wait a few seconds.");
      if (command.type !== "remove") party.command(seat.hero, command);
      else if (party.isFounder(seat.hero) && command.hero !== seat.hero) this.removeHero(command.hero);
      else throw new Refusal("Only the party's founder can remove a player.");
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      if (client.state === ClientState.JOINED)
        client.raw(getMessageBytes.raw(Protocol.ROOM_DATA, "events", [{ type: "notice", text: error.message }]));
    }
  }

  /** Colyseus has no hook before it decodes a frame, so its private handler is wrapped. */
  private guardFrames(): void {
    const room = this as unknown as { _onMessage(client: Client, frame: Buffer): void };
    const decode = room._onMessage.bind(this);
    room._onMessage = (client, frame): void => {
      const seat = this.seatOf(client);
      if (!seat || !this.withinRate(seat)) return;
      try {
        if (!isAllowedFrame(frame)) throw new Error("not a frame of this game");
        decode(client, frame);
      } catch {
        this.expel(seat, "The server could not read a message.");
      }
    };
  }

  private withinRate(seat: Seat): boolean {
    if (seat.line?.count() !== false || !this.setup.limitsRates) return true;
    this.expel(seat, `More than ${LIMITS.framesEachSecond} messages in a second.`);
    return false;
  }

  private expel({ hero, line }: Seat, reason: string): void {
    this.unseat(hero, Closed.abuse, reason);
    this.setup.party.leave(hero);
    line?.shun();
  }

  /** Ends whatever session has this hero, with no way back for it. */
  private unseat(hero: number, closeCode: number, reason: string): void {
    const seat = this.seats.find((other) => other.hero === hero);
    if (!seat) return;
    this.vacate(seat);
    seat.reconnection?.reject?.(false);
    this.kickClient(seat.sessionId, closeCode, reason);
  }

  private vacate(seat: Seat): void {
    this.hangUp(seat);
    this.seats = this.seats.filter((other) => other !== seat);
  }

  private connect(seat: Seat, client: Client): void {
    seat.line = new Line(client, () => this.withinRate(seat));
    seat.inputs = this.inputs.get(client.sessionId);
    seat.greeted = false;
    seat.feed.restart();
    this.setup.gauges.players++;
  }

  private hangUp(seat: Seat): void {
    if (!seat.line) return;
    seat.line = seat.inputs = undefined;
    this.setup.gauges.players--;
    if (!this.seats.some(({ line }) => line)) void this.setup.keeper.save();
  }

  private seatOf({ sessionId }: Client): Seat | undefined {
    for (const seat of this.seats) if (seat.sessionId === sessionId) return seat;
    return undefined;
  }

  /** Colyseus passes a thrown message on to the client, so only a refusal keeps its own. */
  private refusing<T>(action: () => T): T {
    try {
      return action();
    } catch (error) {
      if (error instanceof Refusal) throw new ServerError(error.status, error.message);
      this.setup.log.error({ party: this.roomId, err: error }, "a join failed");
      throw new ServerError(500, "The server could not seat you. Try again.");
    }
  }
}
