import { setTimeout as sleep } from "node:timers/promises";
import { packParty, SAVE_VERSION } from "../../party/format.ts";
import type { Party, Standing } from "../../party/party.ts";
import { messageOf } from "../../refusal.ts";
import type { Services } from "../services.ts";

const RETRY_MS = 1000;

/** The right to save one run. */
export interface Lease {
  code: string;
  owner: string;
  fence: number;
  campaign: string | null;
}

/** Keeps one party saved: one write at a time, always of the latest state, and tried again until it works. */
export class Keeper {
  /** Called if the run turns out to have another owner. */
  onLost: () => void = () => {};
  private readonly services: Services;
  private readonly lease: Lease;
  private readonly party: Party;
  private readonly endings: Standing[] = [];
  private wanted = false;
  private writing: Promise<void> | undefined;
  private attempted = Promise.withResolvers<void>();
  private mode: "keeping" | "closing" | "abandoning" | "lost" = "keeping";

  constructor(services: Services, lease: Lease, party: Party) {
    this.services = services;
    this.lease = lease;
    this.party = party;
  }

  /** Resolves after the next attempt, whether or not that worked. */
  save(): Promise<void> {
    if (this.mode === "lost") return Promise.resolve();
    this.wanted = true;
    this.writing ??= this.writeAll();
    return this.attempted.promise;
  }

  /** Call while the run is still at its end, since the party may start another at once. */
  noteEnding(standing: Standing): void {
    this.endings.push(standing);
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
    this.writing = undefined;
  }

  private async write(): Promise<void> {
    const { store, log, gauges } = this.services;
    const { code, fence } = this.lease;
    if (this.mode === "abandoning") return store.release(code, fence);
    const owner = this.mode === "closing" ? null : this.lease.owner;
    const kept = await store.save({ ...this.lease, owner, version: SAVE_VERSION, data: await packParty(this.party) });
    gauges.saves.inc({ result: kept ? "saved" : "fenced" });
    if (!kept) {
      log.warn({ party: code }, "this party now runs elsewhere, so it is closed here");
      this.mode = "lost";
      this.onLost();
      return;
    }
    while (this.endings.length > 0) {
      const { run, phase, depth, seconds, gold, heroes } = this.endings[0];
      await store.addFame(`${code} ${run}`, {
        won: Number(phase === "won"),
        depth,
        seconds,
        gold,
        names: JSON.stringify(heroes.map(({ name }) => name)),
      });
      this.endings.shift();
    }
  }
}
