import { createHash, randomBytes } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { CODE_LENGTH, codeFrom, type JoinOptions, ROOM_NAME } from "@lanternfall/shared/protocol/messages.ts";
import { type IRoomCache, matchMaker } from "colyseus";
import { type Campaign, damaged, unpackCampaign, unpackParty } from "../../party/format.ts";
import { Party, type PartyOptions } from "../../party/party.ts";
import { NAMELESS } from "../../party/words.ts";
import { Refusal } from "../../refusal.ts";
import { LEASE_MS, type StoredRun } from "../../store/store.ts";
import { isUpload } from "../../store/uploads.ts";
import type { Services } from "../services.ts";
import { Archive } from "../watch/archive.ts";
import { Chronicle } from "../watch/chronicle.ts";
import { Keeper, type Lease } from "./keeper.ts";
import { Metronome } from "./metronome.ts";
import type { Answer, DungeonRoom, Reservation, Setup } from "./room.ts";

/** Long enough for a dead owner's lease to run out. */
const OPEN_WITHIN_MS = LEASE_MS + 3000;
const ANSWER_WITHIN_MS = 700;

export interface PartySettings {
  /** Text that gives every party the same dungeon. Without it each has a secret seed of its own. */
  seed?: string;
  optics: PartyOptions["optics"];
  campaign?: Campaign;
  /** Unpacks a dropped map without making a tick late. */
  readyUpload: typeof unpackCampaign;
  mostParties: number;
  limitsRates: boolean;
  /** The room for replays; 0 turns them off. */
  replayBytes: number;
  /** Whether other processes may own runs in the same store. Alone, a process takes over whatever it is asked for. */
  clustered: boolean;
}

/** What the founder decides. */
export type Choices = Pick<PartyOptions, "sharedSight" | "difficulty" | "mode" | "teams">;

export class NoSeat extends Refusal {}

/** Where a party is running. */
export type Listing = Pick<IRoomCache, "name" | "roomId" | "processId" | "publicAddress">;

/** Starts parties, and finds or reopens them by code, in whichever process they belong. */
export class Parties {
  readonly archive: Archive;
  private readonly services: Services;
  private readonly settings: PartySettings;
  private readonly metronome: Metronome;
  private readonly keepers = new Map<string, Keeper>();
  private readonly opening = new Map<string, Promise<Listing>>();
  private readonly closing = new Map<string, Promise<void>>();
  /** The host's maps. A dropped one has a single party, and is in memory only while that runs. */
  private readonly campaigns = new Map<string, Campaign>();

  constructor(services: Services, settings: PartySettings, metronome = new Metronome(services.gauges)) {
    this.services = services;
    this.settings = settings;
    this.metronome = metronome;
    this.archive = new Archive(services, settings.replayBytes);
    if (settings.campaign) this.campaigns.set(settings.campaign.hash, settings.campaign);
  }

  /** `takeUpload` is called only if there is room, so that a full process leaves the map for another. */
  async create(choices: Choices, takeUpload?: () => Promise<Omit<Campaign, "plans">>): Promise<Listing> {
    const { seed, optics, readyUpload } = this.settings;
    let { campaign } = this.settings;
    this.checkCapacity();
    if (takeUpload) {
      const upload = await takeUpload();
      campaign = { ...upload, plans: await readyUpload(upload.data) };
      this.checkCapacity();
    }
    const secret = seed === undefined ? randomBytes(16) : createHash("sha256").update(seed).digest().subarray(0, 16);
    const party = Party.start({
      seed: secret.toString("hex"),
      isSeedOwn: seed === undefined,
      ...choices,
      optics,
      campaign: campaign?.plans ?? [],
    });
    const code = codeFrom(randomBytes(CODE_LENGTH));
    const listing = await this.run(party, { code, fence: 1, campaign, isFleeting: true });
    await this.keepers.get(code)?.save();
    return listing;
  }

  open(code: string): Promise<Listing> {
    const opening = this.opening.get(code) ?? this.findOrLoad(code).finally(() => this.opening.delete(code));
    this.opening.set(code, opening);
    return opening;
  }

  async reserveSeat(
    listing: Listing,
    { name = "", class: role = "warden", secret }: JoinOptions,
    { invite = "", after, address }: { invite?: string; after?: string; address?: string },
  ): Promise<unknown> {
    const hashed = (text: string | undefined): string | undefined =>
      text && createHash("sha256").update(`${listing.roomId} ${text}`).digest("hex");
    const [key, origin] = [hashed(secret), this.settings.limitsRates ? hashed(address)?.slice(0, 3) : undefined];
    // A room of an earlier release gives no answer. Any other asks again when the seat is taken.
    const { turn, refusal, status } = (await this.call(listing.roomId, "knock", { key, invite }).catch(
      () => ({}),
    )) as Answer;
    if (refusal) throw new Refusal(refusal, status);
    try {
      const reservation: Reservation = { name: name || NAMELESS, role, key, invite, origin, turn, after };
      return await matchMaker.reserveSeatFor(listing as IRoomCache, reservation);
    } catch {
      throw new NoSeat("The party has no seat free just now. Try again in a moment.", 503);
    }
  }

  isRunningHere(code: string): boolean {
    return this.keepers.has(code);
  }

  isClosing(code: string): boolean {
    return this.closing.has(code);
  }

  /** The store knows a link only from the next save on. */
  codeWatchedBy(link: string): string | undefined {
    for (const [code, { party }] of this.keepers) if (party.showing.watchLink === link) return code;
    return undefined;
  }

  runningCodes(): Promise<string[]> | string[] {
    return this.settings.clustered ? this.services.store.runningCodes() : [...this.keepers.keys()];
  }

  /** Calls a method of a running room in any process. */
  async call<Method extends keyof DungeonRoom>(code: string, method: Method, ...args: unknown[]): Promise<unknown> {
    try {
      return await matchMaker.remoteRoomCall<DungeonRoom>(code, method, args, ANSWER_WITHIN_MS);
    } catch {
      throw new Refusal("That party is not running.", 404);
    }
  }

  /** Closes each party that has been restored from a backup, or has passed to another process. */
  async checkFences(): Promise<void> {
    for (const row of await this.services.store.fencesOf([...this.keepers.keys()]))
      this.keepers.get(row.code)?.check(row);
  }

  private checkCapacity(): void {
    if (matchMaker.state === matchMaker.MatchMakerState.SHUTTING_DOWN)
      throw new Refusal("The server is restarting. Try again in a moment.", 503);
    if (this.keepers.size < this.settings.mostParties && !this.services.gauges.isOverloaded()) return;
    throw new Refusal("The server is full. Try again in a few minutes.", 503);
  }

  private async findOrLoad(code: string): Promise<Listing> {
    const { processId, publicAddress } = matchMaker;
    for (const deadline = performance.now() + OPEN_WITHIN_MS; performance.now() < deadline; await sleep(100)) {
      if (this.closing.has(code)) continue;
      if (this.keepers.has(code)) return { name: ROOM_NAME, roomId: code, processId, publicAddress };
      const stored = await this.services.store.find(code);
      if (!stored) throw new Refusal("There is no party with that code. Check it, or ask for the link again.", 404);
      if (this.settings.clustered && stored.ownerIsAlive && stored.owner !== processId) {
        const answers = await this.call(code, "standing").catch(() => false);
        if (answers)
          return {
            name: ROOM_NAME,
            roomId: code,
            processId: stored.owner as string,
            publicAddress: stored.address ?? undefined,
          };
        // Otherwise it is empty, or was claimed by a request that its owner had given up on.
        if (stored.isHeld) continue;
      }
      this.checkCapacity();
      // Read before it is claimed, so that a save which cannot be read is left just as it was.
      const campaign = await this.campaignOf(stored);
      const party = await unpackParty(code, stored.version, stored.data, campaign?.plans ?? []);
      const fence = await this.services.store.claim(stored, processId);
      if (fence !== undefined) return this.run(party, { code, fence, campaign, isFleeting: stored.isFleeting });
    }
    throw new Refusal("The party cannot be reached just now. Try again in a moment.", 503);
  }

  private async campaignOf({ code, campaign: hash }: StoredRun): Promise<Campaign | undefined> {
    if (hash === null) return undefined;
    if (this.campaigns.has(hash)) return this.campaigns.get(hash);
    const data = (await this.services.store.findCampaign(hash)) ?? new Uint8Array();
    const unpack = isUpload(hash) ? this.settings.readyUpload : unpackCampaign;
    const campaign = { hash, data, plans: await unpack(data).catch((error) => Promise.reject(damaged(code, error))) };
    if (!isUpload(hash)) this.campaigns.set(hash, campaign);
    return campaign;
  }

  private async run(party: Party, lease: Omit<Lease, "owner">): Promise<Listing> {
    const { code } = lease;
    const chronicle = new Chronicle(this.services, this.archive, party, code);
    const keeper = new Keeper(this.services, { ...lease, owner: matchMaker.processId }, party, chronicle);
    const onClosing = (closed: Promise<void>): void => {
      this.keepers.delete(code);
      this.closing.set(code, closed);
      void closed.then(() => this.closing.delete(code));
    };
    const setup: Setup = {
      ...this.services,
      code,
      party,
      keeper,
      chronicle,
      metronome: this.metronome,
      limitsRates: this.settings.limitsRates,
      onClosing,
    };
    this.keepers.set(code, keeper);
    return matchMaker.handleCreateRoom(ROOM_NAME, { setup });
  }
}
