// The test of the promise on two real servers. Each has one of every pair of sealed twins, and is played in the same
// way. Every frame, with its clock stamp, and every HTTP answer must be the same on both.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Random } from "@lanternfall/shared/dungeon/random.ts";
import type { Optics } from "../../game/eye.ts";
import { Store } from "../../store/store.ts";
import { countDifferences, cover, type Report } from "../report.ts";
import { isSeedOwn, MAPS, saveTwins } from "./saves.ts";
import { type SavedGame, Script } from "./script.ts";
import { type Entry, TwinServer } from "./server.ts";

export interface SocketOptions {
  parties: number;
  seed: string;
  optics: Optics;
  /** The module that serves, given a `Launch`. */
  program: URL;
}

async function play(
  server: TwinServer,
  games: readonly SavedGame[],
  seed: string,
): Promise<{ code: string; playerTicks: number }> {
  const script = new Script(server, new Random(seed, "script", 0, 16));
  await server.start();
  const code = await script.playNewParty();
  for (const game of games) await script.playSavedParty(game);
  await script.askAround([code, ...games.map((game) => game.code)]);
  return { code, playerTicks: script.playerTicks };
}

function compare(mine: readonly Entry[], theirs: readonly Entry[], report: Report): void {
  const shown = (entry: Entry | undefined): string =>
    entry?.bytes.toString(entry.what.startsWith("a frame") ? "hex" : "utf8").slice(-300) ?? "nothing";
  for (let i = 0; i < Math.max(mine.length, theirs.length); i++) {
    const [a, b] = [mine.at(i), theirs.at(i)];
    const { what, bytes } = (a ?? b) as Entry;
    report.bytes += bytes.length;
    cover(report, what.startsWith("a frame") ? "over sockets: frames" : "over sockets: HTTP answers");
    if (what.startsWith("a frame to a watcher")) cover(report, "over sockets: frames to watchers");
    const count = a?.what === b?.what ? countDifferences([bytes], b ? [b.bytes] : []) : bytes.length;
    if (count === 0) continue;
    report.differingBytes += count;
    report.firstFault ??= `on two servers, ${what} differed (${shown(a)} against ${shown(b)})`;
    return;
  }
}

export async function auditSockets({ parties, seed, optics, program }: SocketOptions, report: Report): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "lanternfall-audit-"));
  const stores: Store[] = [];
  const servers: TwinServer[] = [];
  try {
    const launches = MAPS.map((picture, side) => {
      const data = join(folder, String(side));
      mkdirSync(data);
      writeFileSync(join(data, "map.txt"), picture);
      return { data, map: join(data, "map.txt"), seed: `${seed} ${side}`, optics };
    });
    for (const { data } of launches) stores.push(await Store.open(join(data, "lanternfall.sqlite")));
    const games = await saveTwins(stores, parties, seed, optics);
    for (const launch of launches) servers.push(new TwinServer(program, launch));
    const [{ code, playerTicks }] = await Promise.all(servers.map((server) => play(server, games, seed)));
    report.playerTicks += playerTicks;
    cover(report, "player-ticks over sockets", playerTicks);
    compare(servers[0].transcript, servers[1].transcript, report);
    if (await isSeedOwn(stores[0], code))
      report.firstFault ??= "a party that was given the host's seed would be shown its floor";
  } finally {
    await Promise.all([...servers.map((server) => server.stop()), ...stores.map((store) => store.close())]);
    rmSync(folder, { recursive: true, force: true });
  }
}
