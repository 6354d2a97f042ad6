import { Closed, type Command, KEEP_INPUTS } from "@lanternfall/shared/protocol/messages.ts";
import { InputState } from "@lanternfall/shared/protocol/state.ts";
import { TICKS_PER_SECOND } from "@lanternfall/shared/protocol/steps.ts";
import { type Client, CloseCode, Room, type RoomException, ServerError } from "colyseus";
import type { Knock } from "../../party/door.ts";
import type { Newcomer } from "../../party/members.ts";
import type { Party, Standing } from "../../party/party.ts";
import { Refusal } from "../../refusal.ts";
import { censorOf } from "../../replay/censor.ts";
import { LIMITS } from "../limits.ts";
import type { Services } from "../services.ts";
import { screenFrames } from "../transport/frames.ts";
import { Audience, type Place } from "../watch/audience.ts";
import type { Chronicle } from "../watch/chronicle.ts";
import { Feeds } from "./feeds.ts";
import type { Keeper } from "./keeper.ts";
import type { Metronome } from "./metronome.ts";
import { parseCommand } from "./requests.ts";
import { type Claim, type Seat, Seating } from "./seating.ts";
import { Ticker } from "./ticker.ts";

/** The commands that put something before the whole party. */
const SAYINGS: Command["type"][] = [
  "chat",
  "ping",
  "call",
  "lock",
  "newLink",
  "companion",
  "watchLink",
  "withdrawWatchLink",
];
const RESTORED = "The host has put this party back to a backup. What happened since then is undone.";
const STILL_WATCHED = "They may still have the link for watching. You can withdraw it from Invite.";

export interface Answer {
  turn?: number;
  refusal?: string;
  status?: number;
  gallery?: Place;
}

function answerTo(error: unknown): Answer {
  if (error instanceof Refusal) return { refusal: error.message, status: error.status };
  throw error;
}

export type Reservation = Newcomer & Claim;

/** Made by the server alone: a client's options never reach `onCreate`. */
export interface Setup extends Services {
  code: string;
  party: Party;
  keeper: Keeper;
  chronicle: Chronicle;
  metronome: Metronome;
  limitsRates: boolean;
  onClosing(closed: Promise<void>): void;
}

/** It has no `maxClients`, since Colyseus counts unused seats toward that. The party itself knows when it is full. */
export class DungeonRoom extends Room {
  override seatReservationTimeout = LIMITS.joinSeconds;
  /** For the handshake, which lets the SDK send inputs. They are queued by each line. */
  override inputs = this.defineInput(InputState, { bufferMaxSize: 0, tickRate: TICKS_PER_SECOND });
  override messages = {
    _: (client: Client, type: unknown, payload: unknown): void => this.onCommand(client, type, payload),
  };
  private setup!: Setup;
  private seating!: Seating;
  private feeds!: Feeds;
  private audience!: Audience;
  private turns = 0;
  private stopTicking = (): void => {};

  override onCreate({ setup }: { setup: Setup }): void {
    this.setup = setup;
    this.roomId = setup.code;
    this.feeds = new Feeds(this, () => ticker.clockMs);
    this.seating = new Seating(this, setup);
    screenFrames(
      this,
      (client) => this.seating.admitFrame(client),
      (client, frame) => this.seating.find(client)?.line?.inputs.add(frame, performance.now()),
      (client) => this.seating.expel(client, "The server could not read a message."),
    );
    // The metronome drives the room. Colyseus starts a clock of its own unless it has a timestep before patchRate is cleared.
    this.setTimestep(() => {}, 2 ** 30);
    this.patchRate = null;
    const { store, log, gauges, limitsRates } = setup;
    const gallery = {
      store,
      log,
      gauges,
      limitsRates,
      censor: censorOf(setup.code),
      clockMs: (): number => ticker.clockMs,
    };
    this.audience = new Audience(setup.party, setup.chronicle, gallery);
    const ticker: Ticker = new Ticker(setup, this.seating, this.audience, (error) => this.onUncaughtException(error));
    this.stopTicking = setup.metronome.add(ticker);
    setup.keeper.onLost = (wasRestored): void => {
      if (wasRestored) this.notify(RESTORED);
      ticker.onceTold(() => this.close(CloseCode.SERVER_SHUTDOWN, wasRestored ? RESTORED : undefined));
    };
  }

  override onJoin(client: Client, newcomer: Reservation): void {
    const { members } = this.setup.party;
    const { hero, note } = this.refusing(() => {
      this.seating.checkClaim(members.knock(newcomer), newcomer);
      return members.admit(newcomer);
    });
    const seat = this.seating.add(client, hero, newcomer, this.feeds.open(client));
    this.seating.connect(seat, client);
    if (note) seat.mail.keep([{ type: "notice", text: note }], false);
    this.setup.log.info({ party: this.roomId, hero, player: newcomer.name }, "player joined");
    void this.setup.keeper.save();
  }

  override onDrop(client: Client): void {
    const seat = this.seating.find(client);
    if (!seat) return;
    this.setup.party.members.drop(seat.hero, seat.line?.silentSeconds);
    this.seating.hangUp(seat);
    seat.reconnection = this.allowReconnection(client, LIMITS.reconnectSeconds);
    seat.reconnection.catch(() => {});
  }

  override onReconnect(client: Client): void {
    const seat = this.seating.find(client);
    if (!seat) throw new ServerError(403, "This seat is no longer yours.");
    seat.reconnection = undefined;
    this.refusing(() => this.setup.party.members.reconnect(seat.hero));
    this.seating.connect(seat, client);
  }

  override onLeave(client: Client): void {
    const seat = this.seating.find(client);
    this.feeds.forget(client);
    if (!seat) return;
    this.setup.party.members.leave(seat.hero);
    this.seating.vacate(seat);
  }

  override onDispose(): Promise<void> {
    this.stopTicking();
    this.audience.close();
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

  // These reach the room from any process.

  /** Numbers a reservation, or says why it would be of no use. */
  knock(knock: Knock): Answer {
    try {
      this.setup.party.members.knock(knock);
      return { turn: ++this.turns };
    } catch (error) {
      return answerTo(error);
    }
  }

  admitWatcher(link: string): Promise<Answer> {
    return this.audience.admit(link).then((gallery) => ({ gallery }), answerTo);
  }

  isWatchedBy(link: string): boolean {
    return this.setup.party.showing.watchLink === link;
  }

  isReplayBehind(): boolean {
    return this.setup.chronicle.isBehind;
  }

  standing(): Standing {
    return this.setup.party.standing();
  }

  notify(text: string): void {
    this.setup.party.announce(text);
  }

  removeHero(hero: number): boolean {
    this.seating.unseat(hero, Closed.removed, "You were removed from this party.");
    const removed = this.setup.party.members.ban(hero);
    void this.setup.keeper.save();
    return removed;
  }

  close(closeCode: number, reason?: string): void {
    this.stopTicking();
    // Colyseus disposes of an empty room at once, but of any other only when its unused seats have expired.
    for (const { hero } of this.seating.seats) this.seating.unseat(hero, closeCode, reason);
    void this.disconnect(closeCode);
  }

  private onCommand(client: Client, type: unknown, payload: unknown): void {
    const seat = this.seating.find(client);
    if (type === KEEP_INPUTS && seat?.line) seat.line.inputs.backlog.isAlwaysKept = true;
    try {
      const command = parseCommand(type, payload);
      if (!seat || !command) return;
      if (SAYINGS.includes(command.type) && ++seat.sayings > LIMITS.sayingsEachTenSeconds && this.setup.limitsRates)
        throw new Refusal("You are talking too fast. Wait a few seconds.");
      this.obey(seat, command);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      seat?.mail.keep([{ type: "notice", text: error.message }], false);
    }
  }

  private obey({ hero, mail }: Seat, command: Command): void {
    const { party, keeper } = this.setup;
    if (command.type === "remove") {
      party.members.checkMayRemove(hero, command.hero);
      const knowsLink = party.showing.watchLink !== undefined && !party.members.isBot(command.hero);
      if (this.removeHero(command.hero) && knowsLink) mail.keep([{ type: "notice", text: STILL_WATCHED }], false);
    } else if (command.type === "lock" || command.type === "newLink") {
      if (command.type === "lock") party.members.setLocked(hero, command.locked);
      else party.members.replaceLink(hero);
      void keeper.save();
    } else if (command.type === "watchLink" || command.type === "withdrawWatchLink") {
      if (command.type === "watchLink" ? this.audience.ask(hero) : this.audience.withdraw(hero)) void keeper.save();
    } else if (command.type === "companion") party.members.addCompanion(command.role);
    else if (command.type === "fame") party.members.setListed(hero, command.listed);
    else party.command(hero, command);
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
