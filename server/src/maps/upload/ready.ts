import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { gunzip } from "node:zlib";
import type { Plan } from "@lanternfall/shared/dungeon/plan.ts";
import { restorePlan, type SavedPlan } from "../../game/save.ts";
import { survey } from "../../game/stage.ts";
import { reachOf } from "../../game/stock.ts";

let latest: Promise<unknown> = Promise.resolve();

/** One piece of work at a time in the whole process, with a turn for the timers before each. */
function betweenTicks<T>(work: () => T): Promise<T> {
  const done = latest.then(() => sleep(1)).then(work);
  latest = done.catch(() => {});
  return done;
}

/** As `unpackCampaign`, in pieces that are each shorter than a tick, since other parties are playing meanwhile. */
export async function readyUpload(data: Uint8Array): Promise<readonly Plan[]> {
  const text = await promisify(gunzip)(data);
  const plans = await betweenTicks(() => (JSON.parse(text.toString()) as SavedPlan[]).map(restorePlan));
  for (const plan of plans) {
    await betweenTicks(() => survey(plan));
    if (plan.monsters.length === 0) await betweenTicks(() => reachOf(plan));
  }
  return plans;
}
