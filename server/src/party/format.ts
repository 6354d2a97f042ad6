// A save is gzipped JSON. The checksum in gzip is what tells a damaged one.
import { createHash } from "node:crypto";
import { promisify } from "node:util";
import { gunzip, gzip } from "node:zlib";
import type { Plan } from "@lanternfall/shared/dungeon/plan.ts";
import { restorePlan, type SavedPlan, savePlan } from "../game/save.ts";
import { survey } from "../game/stage.ts";
import { reachOf } from "../game/stock.ts";
import { messageOf, Refusal } from "../refusal.ts";
import { MIGRATIONS } from "./migrations.ts";
import { hasSetOut, Party, type SavedParty } from "./party.ts";
import type { Showing } from "./showing.ts";

export const SAVE_VERSION: number = MIGRATIONS.length + 1;

export interface Campaign {
  hash: string;
  plans: readonly Plan[];
  /** The plans, packed. */
  data: Uint8Array;
}

/** Reads the party at once, and leaves the compressing to another thread. */
export function packParty(party: Party): Promise<Uint8Array> {
  return promisify(gzip)(JSON.stringify(party.save()), { level: 1, memLevel: 6, chunkSize: 8192 });
}

async function unpack(data: Uint8Array): Promise<unknown> {
  return JSON.parse((await promisify(gunzip)(data)).toString());
}

export function migrate(
  saved: unknown,
  version: number,
  migrations = MIGRATIONS,
  campaign: readonly Plan[] = [],
): SavedParty {
  const arrivalOf = (depth: number): unknown => campaign[depth - 1]?.arrival;
  return migrations.slice(version - 1).reduce((older, migration) => migration(older, arrivalOf), saved) as SavedParty;
}

export async function unpackParty(
  code: string,
  version: number,
  data: Uint8Array,
  campaign: readonly Plan[],
): Promise<Party> {
  if (version > SAVE_VERSION) {
    throw new Refusal(
      `The save of party ${code} is from a newer release (format ${version}; this one reads up to ${SAVE_VERSION}). It was left untouched: ask the host to upgrade.`,
      409,
    );
  }
  try {
    if (version < 1) throw new Error(`format ${version} does not exist`);
    return Party.restore(migrate(await unpack(data), version, MIGRATIONS, campaign), campaign);
  } catch (error) {
    throw damaged(code, error);
  }
}

/** False too for a save that cannot be read, which may hold anything. */
export function isUnplayed({ version, data }: { version: number; data: Uint8Array }): Promise<boolean> {
  return unpack(data)
    .then((saved) => version <= SAVE_VERSION && !hasSetOut(migrate(saved, version).world))
    .catch(() => false);
}

/** It needs no migration, and so can be had from a newer release's save too. */
export async function showingIn(data: Uint8Array): Promise<Showing> {
  return ((await unpack(data)) as SavedParty).showing ?? {};
}

export function damaged(code: string, cause: unknown): Refusal {
  const refusal = new Refusal(
    `The save of party ${code} is damaged. It was left untouched: ask the host to restore a backup.`,
    409,
  );
  refusal.cause = messageOf(cause);
  return refusal;
}

/** Does the work that is the same for every party once, before any tick could be kept waiting by it. */
function prepare(plans: readonly Plan[]): readonly Plan[] {
  for (const plan of plans) {
    survey(plan);
    if (plan.monsters.length === 0) reachOf(plan);
  }
  return plans;
}

export async function packCampaign(plans: readonly Plan[]): Promise<Campaign> {
  const text = JSON.stringify(plans.map(savePlan));
  return {
    hash: createHash("sha256").update(text).digest("hex"),
    plans: prepare(plans),
    data: await promisify(gzip)(text),
  };
}

export async function unpackCampaign(data: Uint8Array): Promise<readonly Plan[]> {
  return prepare(((await unpack(data)) as SavedPlan[]).map(restorePlan));
}
