import type * as Core from "colyseus";

export type Colyseus = typeof Core;

/** The copy of Colyseus that a room's class comes from, with a matchmaker that is ready to make rooms. */
export async function colyseusOf(RoomClass: unknown): Promise<Colyseus> {
  const failures: unknown[] = [];
  for (const load of [() => import("@colyseus/core"), () => import("colyseus")]) {
    const colyseus = (await load().catch((error) => void failures.push(error))) as Colyseus | undefined;
    if (!colyseus || !((RoomClass as { prototype?: unknown })?.prototype instanceof colyseus.Room)) continue;
    const { matchMaker, LocalPresence, LocalDriver } = colyseus;
    if (!matchMaker.presence || matchMaker.state === matchMaker.MatchMakerState.SHUTTING_DOWN)
      await matchMaker.setup(new LocalPresence(), new LocalDriver());
    return colyseus;
  }
  if (failures.length === 2)
    throw new Error("assertNoLeak needs Colyseus 0.18, installed beside it.", { cause: failures[1] });
  throw new TypeError("assertNoLeak takes a class that extends Room, from the Colyseus that is installed beside it.");
}
