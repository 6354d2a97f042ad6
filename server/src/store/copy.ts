import { sql } from "kysely";
import { copyParts, hasReplays } from "./replays.ts";
import { asAscii, IN_PLAY_MS, type Store } from "./store.ts";
import { whole } from "./tables.ts";
import { isUpload } from "./uploads.ts";

const PAGE = 50;

/** The runs of `from` that somebody is playing in `to`. */
export async function inPlay(from: Store, to: Store): Promise<string[]> {
  const held = to.database.selectFrom("runs").select("code").where("owner", "is not", null);
  const codes = (await held.where("saved_at", ">", to.ago(IN_PLAY_MS)).execute()).map(({ code }) => code);
  return (await from.fencesOf(codes)).map(({ code }) => code).sort();
}

/**
 * Copies every run with its maps and replays, and the hall of fame, while either store may be in use. Each save is one
 * row, so each copy is whole. A run that `to` has already is kept, unless `replace` is set. No copy expires.
 */
export async function copyStore(from: Store, to: Store, replace: boolean): Promise<{ copied: number; kept: number }> {
  const tally = { copied: 0, kept: 0 };
  const campaigns = new Set<string>();
  const withReplays = await hasReplays(from);
  for (let after = ""; ; ) {
    const runs = await from.database
      .selectFrom("runs")
      .select(["code", "version", "data", "campaign", "fence", whole(sql`saved_at`).as("saved_at")])
      .where("code", ">", after)
      .orderBy("code")
      .limit(PAGE)
      .execute();
    if (runs.length === 0) break;
    for (const run of runs) {
      let map: Uint8Array | undefined;
      if (run.campaign !== null && !campaigns.has(run.campaign)) {
        const data = await from.findCampaign(run.campaign);
        map = data;
        if (data)
          await to.database
            .insertInto("campaigns")
            .values({ hash: run.campaign, data })
            .onConflict((conflict) => conflict.column("hash").doUpdateSet({ data }))
            .execute();
        campaigns.add(run.campaign);
      }
      const { version, data, campaign } = run;
      const saved_at = Number(run.saved_at);
      const { numInsertedOrUpdatedRows } = await to.database
        .insertInto("runs")
        .values({ ...run, saved_at, owner: null })
        .onConflict((conflict) =>
          // The new fence stops a server that is still running the party from saving over it.
          replace
            ? conflict.column("code").doUpdateSet((row) => ({
                version,
                data,
                campaign,
                saved_at,
                owner: null,
                fence: row("runs.fence", "+", 1),
                restored_fence: row("runs.fence", "+", 1),
              }))
            : conflict.doNothing(),
        )
        .executeTakeFirstOrThrow();
      // A running server may have swept it away in the moment for which it had no run.
      if (map && campaign !== null && isUpload(campaign)) await to.addCampaign(campaign, map);
      if (numInsertedOrUpdatedRows && withReplays) await copyParts(from, to, run.code);
      tally[numInsertedOrUpdatedRows ? "copied" : "kept"]++;
      after = run.code;
    }
  }
  const rows = await from.database
    .selectFrom("fame")
    .select(["id", "won", "depth", "seconds", "gold", "names", whole(sql`ended_at`).as("ended_at")])
    .execute();
  const fame = rows.map((row) => ({ ...row, names: asAscii(row.names), ended_at: Number(row.ended_at) }));
  for (let i = 0; i < fame.length; i += PAGE) {
    await to.database
      .insertInto("fame")
      .values(fame.slice(i, i + PAGE))
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }
  return tally;
}
