import { randomBytes } from "node:crypto";
import { Closed } from "@lanternfall/shared/protocol/messages.ts";
import { EYES, MOST_WATCHERS } from "@lanternfall/shared/protocol/watching.ts";
import { type Client, CloseCode, Room, type RoomException, ServerError } from "colyseus";
import { LIMITS } from "../limits.ts";
import { Feeds } from "../room/feeds.ts";
import type { Services } from "../services.ts";
import { screenFrames } from "../transport/frames.ts";
import { Line } from "../transport/line.ts";
import { Onlooker } from "./onlooker.ts";

export const GALLERY_FULL = `${MOST_WATCHERS} are watching this party already, which is the most. Try again when one has left.`;
export const WITHDRAWN = "This link for watching is no longer good. Ask someone in the party for a new one.";
export const NOBODY_PLAYING = "Nobody is playing in this party just now.";

export interface GallerySetup extends Services {
  limitsRates: boolean;
  censor(text: string): string;
  clockMs(): number;
}

export interface Watcher {
  client: Client;
  line: Line;
  onlooker: Onlooker;
}

/** The sockets of those who came by one link for watching. It is given no party, so nothing that they send can reach one. */
export class GalleryRoom extends Room {
  override seatReservationTimeout = LIMITS.joinSeconds;
  override autoDispose = false;
  override messages = {
    _: (client: Client, type: unknown, payload: { hero?: unknown } | undefined): void => {
      const watcher = this.find(client);
      if (watcher && type === EYES && typeof payload?.hero === "number") watcher.onlooker.wanted = payload.hero;
    },
  };
  /** Replaced and never altered, so it is safe to walk while they come and go. */
  watchers: readonly Watcher[] = [];
  isClosed = false;
  private setup!: GallerySetup;
  private feeds!: Feeds;

  override onCreate({ setup }: { setup: GallerySetup }): void {
    this.setup = setup;
    this.roomId = randomBytes(8).toString("hex");
    this.feeds = new Feeds(this, setup.clockMs);
    screenFrames(
      this,
      (client) => this.admitFrame(client),
      () => {},
      (client) => this.expel(client, "The server could not read a message."),
    );
    // The party's ticks drive it. Colyseus starts a clock of its own unless it has a timestep before patchRate is cleared.
    this.setTimestep(() => {}, 2 ** 30);
    this.patchRate = null;
    setup.gauges.galleries++;
  }

  override onJoin(client: Client, { hero }: { hero: number }): void {
    if (this.watchers.length >= MOST_WATCHERS) throw new ServerError(409, GALLERY_FULL);
    const line = new Line(client, () => this.admitFrame(client));
    const onlooker = new Onlooker(hero, this.setup.censor);
    this.feeds.open(client, onlooker.feed);
    this.watchers = [...this.watchers, { client, line, onlooker }];
    this.setup.gauges.watchers++;
  }

  override onLeave(client: Client): void {
    const watcher = this.find(client);
    this.feeds.forget(client);
    this.watchers = this.watchers.filter((other) => other !== watcher);
    if (watcher) this.setup.gauges.watchers--;
  }

  override onDispose(): void {
    this.setup.gauges.galleries--;
  }

  override onBeforeShutdown(): void {
    this.close(CloseCode.SERVER_SHUTDOWN);
  }

  override onUncaughtException(error: RoomException | Error): void {
    if (error.cause instanceof ServerError) return;
    this.setup.log.error({ err: error.cause ?? error }, "a party's watchers were sent out after a fault");
    this.close(CloseCode.WITH_ERROR);
  }

  close(closeCode: number, reason?: string): void {
    if (this.isClosed) return;
    this.isClosed = true;
    // Colyseus disposes of an empty room at once, but of any other only when its unused seats have expired.
    for (const { client } of this.watchers) this.dismiss(client, closeCode, reason);
    void this.disconnect(closeCode);
  }

  private find({ sessionId }: Client): Watcher | undefined {
    return this.watchers.find(({ client }) => client.sessionId === sessionId);
  }

  private dismiss(client: Client, closeCode: number, reason?: string): void {
    this.onLeave(client);
    this.kickClient(client.sessionId, closeCode, reason);
  }

  private expel(client: Client, reason: string): void {
    this.find(client)?.line.shun();
    this.dismiss(client, Closed.abuse, reason);
  }

  private admitFrame(client: Client): boolean {
    const line = this.find(client)?.line;
    if (!line) return false;
    if (line.count() || !this.setup.limitsRates) return true;
    this.expel(client, `More than ${LIMITS.framesEachSecond} messages in a second.`);
    return false;
  }
}
