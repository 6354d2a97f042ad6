import { Client, type Room } from "@colyseus/sdk";
import { Closed } from "@lanternfall/shared/protocol/messages.ts";
import type { Percept } from "@lanternfall/shared/protocol/percept.ts";
import { Receiver } from "@lanternfall/shared/protocol/receiver.ts";
import type { PlayerState } from "@lanternfall/shared/protocol/state.ts";
import { aimToward, DEAD_LINE_MS } from "@lanternfall/shared/protocol/steps.ts";
import { EYES, ROUNDS, type Rounds } from "@lanternfall/shared/protocol/watching.ts";
import { lanternOf } from "./cast.ts";
import { download, Refused } from "./download.ts";
import { readReplay } from "./open.ts";
import { Player } from "./player.ts";
import { Theatre } from "./theatre.ts";

const RETRY_MS = 3000;
const SEAT_WITHIN_MS = 10_000;
const FINAL_STATUSES = [400, 403, 404];
/** Nobody is playing, or too many are watching. */
const NO_SEAT = 409;
const DROPPED = 410;

/** Watches by one link until it is withdrawn, and finds its way back after any other break. */
export class Watcher {
  private readonly link: string;
  private readonly theatre = new Theatre(false);
  private hero = 0;
  private last: Percept | undefined;
  private facing = 0;
  private heardAt = 0;
  /** Of a match's rounds: the one that has been fetched on this connection, or is being. */
  private edition = 0;
  private player: Player | undefined;

  constructor(link: string) {
    this.link = encodeURIComponent(link);
  }

  /** Resolves with the reason why it is over. */
  async watch(): Promise<string> {
    const { theatre } = this;
    theatre.say("Finding the party…");
    for (let wait = 0; ; wait = RETRY_MS * (0.75 + Math.random() / 2)) {
      await new Promise((resolve) => setTimeout(resolve, wait));
      const { status, message } = await this.visit().catch((error) =>
        error instanceof Refused ? error : new Refused(),
      );
      if (FINAL_STATUSES.includes(status)) {
        theatre.close();
        return message;
      }
      // The rounds that are over can still be watched, also by one who comes after the players have left.
      if (status === NO_SEAT && wait === 0)
        await this.fetchRounds().catch((error) => error.status === DROPPED && theatre.warn(error.message));
      if (!this.player) theatre.say(`${message} This page keeps trying.`);
    }
  }

  /** One connection, from its start to the reason for its end. */
  private async visit(): Promise<Refused> {
    const signal = AbortSignal.timeout(SEAT_WITHIN_MS);
    const body = JSON.stringify({ hero: this.hero });
    const init = { method: "POST", headers: { "Content-Type": "application/json" }, body, signal };
    const seat = JSON.parse(await (await download(`api/watch/${this.link}`, init)).text());
    const room = await new Promise<Room>((resolve, reject) => {
      signal.onabort = reject;
      const joining = new Client(new URL(".", location.href).href).consumeSeatReservation(seat);
      joining.then((joined) => (signal.aborted ? void joined.leave() : resolve(joined)), reject);
    });
    this.listen(room);
    let watchdog = 0;
    return new Promise<Refused>((resolve) => {
      room.onLeave((code, reason) => resolve(new Refused(code === Closed.withdrawn ? 404 : 0, reason || undefined)));
      watchdog = window.setInterval(
        () => performance.now() - this.heardAt > DEAD_LINE_MS && resolve(new Refused()),
        1000,
      );
    }).finally(() => {
      clearInterval(watchdog);
      room.removeAllListeners();
      room.connection.close();
    });
  }

  private listen(room: Room): void {
    const receiver = new Receiver();
    room.reconnection.enabled = false;
    this.heardAt = performance.now();
    this.edition = 0;
    this.theatre.warn("");
    if (!this.player)
      this.theatre.cast.onChoose = (hero): void => {
        this.hero = hero;
        room.send(EYES, { hero });
      };
    room.onMessage("*", (type, payload) => {
      this.heardAt = performance.now();
      if (type === ROUNDS) void this.onRounds(payload as Rounds);
      else receiver.message(type, payload);
    });
    room.onStateChange((state) => {
      this.heardAt = performance.now();
      const percept = receiver.patched(state as PlayerState);
      if (percept) this.onPercept(percept);
    });
  }

  private onPercept(percept: Percept): void {
    const { theatre, last } = this;
    const { self, roster, events } = percept;
    // A player's page knows where they aim, and the server does not tell it, so the hero faces the way of their last step or blow.
    const [dx, dy] = last?.self.id === self.id ? [self.x - last.self.x, self.y - last.self.y] : [0, 0];
    if (dx !== 0 || dy !== 0) this.facing = aimToward(dx, dy);
    for (const event of events)
      if (event.type === "effect" && event.kind === "swing" && event.x === self.x && event.y === self.y)
        this.facing = event.facing;
    if (last?.self.id !== self.id) theatre.renderer.reset();
    this.last = percept;
    theatre.say("");
    theatre.show(percept, this.facing);
    const here = roster.filter(({ id, connected }) => connected || id === self.id);
    const cast = here.map((member) => ({ ...member, detail: member.id === self.id ? lanternOf(self) : member.role }));
    theatre.cast.update(cast, self.id, false);
  }

  private async fetchRounds(): Promise<void> {
    const { edition, theatre } = this;
    const onProgress = (percent: number): void => void (this.player || theatre.say(`Fetching the match: ${percent}%`));
    const replay = await readReplay(await download(`api/watch/${this.link}/rounds`, { onProgress }));
    if (edition !== this.edition || theatre.closed.aborted) return;
    if (this.player) this.player.replace(replay);
    else this.player = new Player(theatre, replay);
  }

  private async onRounds({ edition }: Rounds): Promise<void> {
    if (edition === 0) this.theatre.say("This is a match, so each round is shown once it is over. None is yet.");
    if (edition === this.edition) return;
    this.edition = edition;
    try {
      await this.fetchRounds();
    } catch (error) {
      if (!this.player) this.theatre.say((error as Error).message);
      // The next word from the server then tries again.
      setTimeout(() => Object.assign(this, { edition: 0 }), RETRY_MS);
    }
  }
}
