// What the two servers start from: sealed twins as saved parties, and two maps that differ only inside the rock.
import { createHash } from "node:crypto";
import { Random } from "@lanternfall/shared/dungeon/random.ts";
import { CODE_LENGTH } from "@lanternfall/shared/protocol/messages.ts";
import type { Optics } from "../../game/eye.ts";
import { saveWorld } from "../../game/save.ts";
import { packCampaign, packParty, SAVE_VERSION, unpackCampaign, unpackParty } from "../../party/format.ts";
import { Party } from "../../party/party.ts";
import type { SavedRun } from "../../party/run.ts";
import type { Store } from "../../store/store.ts";
import { matches } from "../matches.ts";
import { seal } from "../sealed.ts";
import { situations } from "../situations.ts";
import type { SavedGame } from "./script.ts";

export const MAPS: readonly string[] = [
  ["########", "#@....>#", "########", "#.s.####", "########"],
  [
    "###############",
    "#.G.t.a.$.*&u/#",
    "###############",
    "####@....>#####",
    "###############",
    "#.c.^vhpm_So:s#",
    "###############",
  ],
].map((rows) => rows.join("\n"));

/** Saves one of each pair of twins in each store. */
export async function saveTwins(
  stores: readonly Store[],
  count: number,
  seed: string,
  optics: Optics,
): Promise<SavedGame[]> {
  const random = new Random(seed, "audit over sockets", 0, 16);
  const supply = situations(`${seed} over sockets`, optics, random);
  const arenas = matches(`${seed} over sockets`, optics, random);
  const games: SavedGame[] = [];
  for (let index = 0; index < count; index++) {
    const source = index % 5 === 1 ? arenas : supply;
    const text = [source.next(), source.next(), source.next()][2].value;
    const { world, memories, landmarks }: SavedRun = JSON.parse(text);
    const code = String(index).padStart(CODE_LENGTH, "0");
    const people = world.heroes.filter(({ isBot }) => !isBot);
    const keys = Object.fromEntries(
      people.map(({ id }) => [id, createHash("sha256").update(`${code} ${id}`).digest("hex")]),
    );
    const floors = index % 3 === 2 || world.match ? 0 : world.floor.depth + (index % 3);
    games.push({
      // What the watcher of a match is told waits for the store, and so for the time of day.
      isWatched: !world.match && index % 2 === 0,
      code,
      heroes: people.map(({ id, x, y, origin }) => ({ id, x: x - origin.x, y: y - origin.y })),
    });
    for (const [side, store] of stores.entries()) {
      const twin = seal(
        JSON.parse(text).world,
        { floors, hidesStairs: index % 4 === 3 && !world.match, isBare: side === 0 },
        random,
      ).world;
      // No floor here may be revealed: some because they are a host's maps, and the rest because their seed is.
      twin.isSeedOwn = floors > 0;
      if (floors > 0 && index % 2 === 0) twin.floor.countdownTicks = 70;
      const campaign = floors > 0 ? await packCampaign(twin.campaign) : undefined;
      const data = await packParty(
        Party.restore({ world: saveWorld(twin), memories, landmarks, keys, bannedKeys: [] }, twin.campaign),
      );
      const row = { code, fence: 1, serial: 1, owner: null, isFleeting: false, version: SAVE_VERSION };
      await store.save({ ...row, campaign: campaign?.hash ?? null, data });
      if (campaign) await store.addCampaign(campaign.hash, campaign.data);
    }
  }
  return games;
}

/** Whether a party was saved as the only one that has its seed. */
export async function isSeedOwn(store: Store, code: string): Promise<boolean> {
  const stored = await store.find(code);
  if (!stored?.campaign) return false;
  const plans = await unpackCampaign((await store.findCampaign(stored.campaign)) as Uint8Array);
  return (await unpackParty(code, stored.version, stored.data, plans)).save().world.isSeedOwn === true;
}
