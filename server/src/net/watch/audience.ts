import { randomBytes } from "node:crypto";
import { Closed, codeFrom } from "@lanternfall/shared/protocol/messages.ts";
import type { Scene } from "@lanternfall/shared/protocol/percept.ts";
import { TICK_MS } from "@lanternfall/shared/protocol/steps.ts";
import { GALLERY_NAME, MOST_WATCHERS, ROUNDS, WATCH_LINK_LENGTH } from "@lanternfall/shared/protocol/watching.ts";
import { CloseCode, getMessageBytes, type IRoomCache, matchMaker, Protocol } from "colyseus";
import type { Party } from "../../party/party.ts";
import { Refusal } from "../../refusal.ts";
import type { Outbox } from "../transport/outbox.ts";
import type { Chronicle } from "./chronicle.ts";
import { GALLERY_FULL, type GalleryRoom, type GallerySetup, NOBODY_PLAYING, WITHDRAWN } from "./gallery.ts";

const NOTHING = new Uint8Array(0);

export type Place = Pick<IRoomCache, "roomId" | "processId" | "publicAddress">;

/** One running party's link for watching, and those who have come by it. */
export class Audience {
  private readonly party: Party;
  private readonly chronicle: Chronicle;
  private readonly setup: GallerySetup;
  private opening: Promise<GalleryRoom> | undefined;
  private gallery: GalleryRoom | undefined;
  /** The scenes as players are told them. A new map stands for a change in what is laid over them. */
  private scenes = new WeakMap<Scene, Scene>();
  private count = 0;

  constructor(party: Party, chronicle: Chronicle, setup: GallerySetup) {
    this.party = party;
    this.chronicle = chronicle;
    this.setup = setup;
  }

  /** Returns whether that made a link. */
  ask(hero: number): boolean {
    const { showing } = this.party;
    if (showing.watchLink) return false;
    if (showing.watchWithdrawn) this.party.announce(`${this.party.members.founderNamed(hero)} allows watchers again.`);
    Object.assign(showing, { watchLink: codeFrom(randomBytes(WATCH_LINK_LENGTH)), watchWithdrawn: false });
    this.scenes = new WeakMap();
    return true;
  }

  /** Returns whether that changed anything. */
  withdraw(hero: number): boolean {
    const { party } = this;
    const name = party.members.founderNamed(hero);
    if (party.showing.watchWithdrawn) return false;
    Object.assign(party.showing, { watchLink: undefined, watchWithdrawn: true });
    this.scenes = new WeakMap();
    this.close(Closed.withdrawn, WITHDRAWN);
    party.announce(`${name} withdraws the link for watching.`);
    return true;
  }

  /** Resolves with where the watchers' room is, or refuses. */
  async admit(link: string): Promise<Place> {
    if (link !== this.party.showing.watchLink) throw new Refusal(WITHDRAWN, 404);
    if (!this.party.standing().heroes.some(({ connected }) => connected)) throw new Refusal(NOBODY_PLAYING, 409);
    if (!this.chronicle.isRecording && this.party.mode !== "coop")
      throw new Refusal("A match is watched through its replay, and the host has turned replays off.", 403);
    if ((this.gallery?.watchers.length ?? 0) >= MOST_WATCHERS) throw new Refusal(GALLERY_FULL, 409);
    if (this.gallery?.isClosed) this.opening = this.gallery = undefined;
    this.opening ??= matchMaker
      .handleCreateRoom(GALLERY_NAME, { setup: this.setup })
      .then(({ roomId }) => matchMaker.getLocalRoomById(roomId) as GalleryRoom);
    const { opening } = this;
    const gallery = await opening.catch((error) => {
      if (this.opening === opening) this.opening = undefined;
      throw error;
    });
    if (this.opening === opening) this.gallery = gallery;
    return { roomId: gallery.roomId, processId: matchMaker.processId, publicAddress: matchMaker.publicAddress };
  }

  close(closeCode: number = CloseCode.SERVER_SHUTDOWN, reason: string = NOBODY_PLAYING): void {
    this.opening?.then(
      (gallery) => gallery.close(closeCode, reason),
      () => {},
    );
    this.opening = this.gallery = undefined;
  }

  /** A player's scene, with the link and the count. It is the same object while there is nothing to add. */
  sceneFor(scene: Scene): Scene {
    const { watchLink = "", watchWithdrawn = false } = this.party.showing;
    if (!watchLink && !watchWithdrawn) return scene;
    let told = this.scenes.get(scene);
    if (!told) {
      told = { ...scene, watchers: this.count, watchLink, watchWithdrawn };
      this.scenes.set(scene, told);
    }
    return told;
  }

  /** Call after each tick, and before the players are sent theirs. */
  send(clockMs: number, outbox: Outbox): void {
    const { gallery } = this;
    const count = gallery?.watchers.length ?? 0;
    if (count !== this.count) this.scenes = new WeakMap();
    this.count = count;
    if (!gallery || count === 0) return;
    try {
      this.sendEach(gallery, clockMs, outbox);
    } catch (error) {
      gallery.onUncaughtException(error as Error);
    }
  }

  private sendEach({ watchers }: GalleryRoom, clockMs: number, outbox: Outbox): void {
    const { party } = this;
    const here = party.playingHeroes();
    const isSecond = clockMs % 1000 < TICK_MS;
    for (const { line, onlooker } of watchers) {
      const isNew = !line.playing && line.hasJoined();
      line.playing ||= isNew;
      if (isSecond) line.watch();
      if (!line.playing) continue;
      outbox.address(line);
      if (party.mode === "coop") onlooker.send(party, here, this.count, clockMs, outbox);
      else if (isSecond || isNew)
        outbox.frame(NOTHING, getMessageBytes.raw(Protocol.ROOM_DATA, ROUNDS, { edition: this.chronicle.edition }));
    }
  }
}
