import type { Store } from "./store.ts";

const PAGE = 50;

/**
 * Copies every run with what it needs, and the hall of fame, while either store may be in use. Each save is one
 * row, so each copy is whole. A run that `to` has already is kept, unless `replace` is set.
 */
export async function copyStore(from: Store, to: Store, replace: boolean): Promise<{ copied: number; kept: number }> {
  const tally = { copied: 0, kept: 0 };
  const campaigns = new Set<string>();
  for (let after = ""; ; ) {
    const runs = await from.database
      .selectFrom("runs")
      .selectAll()
      .where("code", ">", after)
      .orderBy("code")
      .limit(PAGE)
      .execute();
    if (runs.length === 0) break;
    for (const run of runs) {
      if (run.campaign !== null && !campaigns.has(run.campaign)) {
        const data = await from.findCampaign(run.campaign);
        if (data)
          await to.database
            .insertInto("campaigns")
            .values({ hash: run.campaign, data })
            .onConflict((conflict) => conflict.column("hash").doUpdateSet({ data }))
            .execute();
        campaigns.add(run.campaign);
      }
      const { version, data, campaign, saved_at } = run;
      const { numInsertedOrUpdatedRows } = await to.database
        .insertInto("runs")
        .values({ ...run, owner: null })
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
              }))
            : conflict.doNothing(),
        )
        .executeTakeFirstOrThrow();
      tally[numInsertedOrUpdatedRows ? "copied" : "kept"]++;
      after = run.code;
    }
  }
  const fame = await from.database.selectFrom("fame").selectAll().execute();
  for (let i = 0; i < fame.length; i += PAGE) {
    await to.database
      .insertInto("fame")
      .values(fame.slice(i, i + PAGE))
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }
  return tally;
}
