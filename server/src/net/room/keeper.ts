import { setTimeout as sleep } from "node:timers/promises";
import { SAVE_VERSION } from "../../party/format.ts";
import type { Party, Standing } from "../../party/party.ts";
import { messageOf } from "../../refusal.ts";
import { isUpload } from "../../store/uploads.ts";
import type { Services } from "../services.ts";
import type { Chronicle } from "../watch/chronicle.ts";

const RETRY_MS = 1000;

/** The right to save one run. */
export interface Lease {
  code: string;
  owner: string;
  fence: number;
  /** The maps that the run is played on, packed, under their hash. */
  campaign: { hash: string; data: Uint8Array } | undefined;
  /** Whether the run may expire, for as long as nobody sets out. */
  isFleeting: boolean;
}

/** Keeps one party saved: one write at a time, always of the latest state, and tried again until it works. */
export class Keeper {
  /** Called if the run turns out to have another owner, or to have been restored from a backup. */
  onLost: (wasRestored: boolean) => void = () => {};
  readonly party: Party;
  private readonly services: Services;
  private readonly lease: Lease;
  private readonly chronicle: Chronicle;
  private readonly endings: (Standing & { names: string[] })[] = [];
  private serial = 0;
  private isCampaignStored = false;
  private wanted = false;
  private writing: Promise<void> | undefined;
  private attempted = Promise.withResolvers<void>();
  private mode: "keeping" | "closing" | "abandoning" | "lost" = "keeping";

  constructor(services: Services, lease: Lease, party: Party, chronicle: Chronicle) {
    this.services = services;
    this.lease = lease;
    this.party = party;
    this.chronicle = chronicle;
  }

  /** Resolves after the next attempt, whether or not that worked. */
  save(): Promise<void> {
    if (this.mode === "lost") return Promise.resolve();
    this.wanted = true;
    this.writing ??= this.writeAll();
    return this.attempted.promise;
  }

  /** Takes the run's row as the store now has it. */
  check({ fence, restored_fence }: { fence: number; restored_fence: number }): void {
    if (fence > this.lease.fence) this.lose(restored_fence > this.lease.fence);
  }

  /** Call while the run is still at its end, since the party may start another at once. */
  noteEnding(standing: Standing, names: string[]): void {
    // Anyone can draw stairs beside the arrival.
    if (isUpload(this.lease.campaign?.hash ?? "") || standing.mode !== "coop") return;
    this.endings.push({ ...standing, names });
  }

  /** For a party whose state can no longer be trusted: its last save stands. */
  abandon(): void {
    if (this.mode !== "lost") this.mode = "abandoning";
  }

  /** Saves for the last time and gives the run up. Resolves only once that has worked. */
  async close(): Promise<void> {
    if (this.mode === "keeping") this.mode = "closing";
    void this.save();
    await this.writing;
  }

  private async writeAll(): Promise<void> {
    const { log, gauges } = this.services;
    const { code } = this.lease;
    const trouble = `save ${code}`;
    // Out of the tick that asked, and once for all who ask in it.
    await new Promise(setImmediate);
    while (this.wanted && this.mode !== "lost") {
      this.wanted = false;
      try {
        await this.write();
        if (gauges.troubles.delete(trouble)) log.info({ party: code }, "saving works again");
      } catch (error) {
        if (!gauges.troubles.has(trouble))
          log.error({ party: code, cause: messageOf(error) }, "cannot save; play goes on, and saving is retried");
        gauges.troubles.set(trouble, "saves are failing");
        gauges.saves.inc({ result: "failed" });
        this.wanted = true;
      }
      this.attempted.resolve();
      this.attempted = Promise.withResolvers();
      if (gauges.troubles.has(trouble)) await sleep(RETRY_MS);
    }
    if (this.mode === "lost") {
      gauges.troubles.delete(trouble);
      this.attempted.resolve();
    }
    this.writing = undefined;
  }

  private lose(wasRestored: boolean): void {
    if (this.mode === "lost") return;
    const { log, gauges } = this.services;
    const party = this.lease.code;
    if (wasRestored) log.warn({ party }, "this party was restored from a backup, so its players are sent back to that");
    else log.warn({ party }, "this party now runs elsewhere, so it is closed here");
    gauges.saves.inc({ result: "fenced" });
    this.mode = "lost";
    this.onLost(wasRestored);
  }

  private async write(): Promise<void> {
    const { store, gauges } = this.services;
    const { code, fence, campaign } = this.lease;
    const serial = ++this.serial;
    if (this.mode === "abandoning") return store.release(code, fence, serial);
    const owner = this.mode === "closing" ? null : this.lease.owner;
    this.lease.isFleeting &&= !this.party.hasSetOut();
    const { isFleeting } = this.lease;
    const save = { code, fence, serial, owner, isFleeting, campaign: campaign?.hash ?? null, version: SAVE_VERSION };
    const { watchLink } = this.party.showing;
    const unstored = this.isCampaignStored ? undefined : campaign;
    const isSaved = await this.chronicle.along(fence, async (data) => {
      // Before the run, which could not be opened without it after a crash.
      if (unstored) await store.addCampaign(unstored.hash, unstored.data);
      return store.save({ ...save, watchLink, data });
    });
    if (!isSaved) {
      const [row] = await store.fencesOf([code]);
      return this.lose(row?.restored_fence > fence);
    }
    gauges.saves.inc({ result: "saved" });
    // And after it, since maps that no run is on may have been pruned meanwhile.
    if (unstored) await store.addCampaign(unstored.hash, unstored.data);
    this.isCampaignStored = true;
    while (this.endings.length > 0) {
      const { run, phase, depth, seconds, gold, names } = this.endings[0];
      await store.addFame(`${code} ${run}`, {
        won: Number(phase === "won"),
        depth,
        seconds,
        gold,
        names: JSON.stringify(names),
      });
      this.endings.shift();
    }
  }
}
