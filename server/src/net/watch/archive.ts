import { piecesOf } from "@lanternfall/shared/replay/file.ts";
import { MOST } from "@lanternfall/shared/replay/format.ts";
import type { Reel } from "../../party/showing.ts";
import { messageOf, Refusal } from "../../refusal.ts";
import { type Part, packPart } from "../../replay/tape.ts";
import { addPart, readParts, trim } from "../../store/replays.ts";
import type { Services } from "../services.ts";

/** A process learns what the others have stored only by counting, so it counts at least this often. */
const COUNTS_EACH_BUDGET = 20;
/** Half of what a reader takes, so that a replay which packs unusually well is still within its other limits. */
const MOST_SERVED = { bytes: MOST.fileBytes / 2, parts: MOST.parts };

/** The replays in the store, and their budget. */
export class Archive {
  private readonly services: Services;
  private readonly budgetBytes: number;
  /** What may be added before they are counted again. */
  private creditBytes = 0;
  private trimming: Promise<void> | undefined;

  /** With a budget of 0, nothing is recorded or given out. */
  constructor(services: Services, budgetBytes: number) {
    this.services = services;
    this.budgetBytes = budgetBytes;
  }

  get isOn(): boolean {
    return this.budgetBytes > 0;
  }

  async add(code: string, fence: number, { id, number, standsAlone, bytes }: Part): Promise<void> {
    const data = await packPart(bytes);
    await addPart(this.services.store, { code, id, number, fence, stands_alone: Number(standsAlone), data });
    this.creditBytes -= data.length;
    if (this.creditBytes < 0) void this.keepInBudget();
  }

  async fileOf(code: string, reel: Reel): Promise<Uint8Array[]> {
    const parts = await readParts(this.services.store, code, reel, MOST_SERVED);
    if (!parts) throw new Refusal("That replay is no longer kept: the server drops the oldest to save its disk.", 410);
    return piecesOf(parts);
  }

  /** It never rejects. */
  keepInBudget(): Promise<void> {
    this.trimming ??= this.count().finally(() => {
      this.trimming = undefined;
    });
    return this.trimming;
  }

  private async count(): Promise<void> {
    const { store, log } = this.services;
    const { budgetBytes } = this;
    try {
      do {
        // What is added meanwhile may not be in the count.
        this.creditBytes = 0;
        const total = await trim(store, budgetBytes);
        this.creditBytes += Math.min(budgetBytes - total, budgetBytes / COUNTS_EACH_BUDGET);
      } while (this.creditBytes < 0);
    } catch (error) {
      log.warn({ cause: messageOf(error) }, "cannot drop old replays; it is tried again later");
      this.creditBytes = budgetBytes / COUNTS_EACH_BUDGET;
    }
  }
}
