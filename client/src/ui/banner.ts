import type { Member, Percept } from "@lanternfall/shared/protocol/percept.ts";
import { memberOf } from "../input/targets.ts";
import { isolated } from "./dom.ts";

/** Those for whom a match that everyone had left is standing still. */
export function awaitedRivals({ scene, roster }: Percept): Member[] {
  const isUnderWay = scene.mode === "rivals" && scene.phase === "playing" && scene.match !== "lobby";
  return scene.paused && isUnderWay ? roster.filter(({ connected }) => !connected) : [];
}

const namesOf = (members: Member[], joiner: string): string => members.map(({ name }) => isolated(name)).join(joiner);

/** What keeps the player from playing, or is about to. */
export function bannerFor(percept: Percept): string {
  const { scene, self, roster } = percept;
  const isCoop = scene.mode === "coop";
  if (scene.phase !== "playing") return "";
  const away = awaitedRivals(percept);
  if (away.length > 2) return `The match waits for ${away.length} players`;
  if (away.length > 0) return `The match waits for ${namesOf(away, " and ")}`;
  if (scene.paused) return "Paused";
  if (scene.countdown > 0) return `The party goes down in ${scene.countdown}`;
  const standing = roster.filter(({ status }) => status === "up");
  if (isCoop && standing.length > 0 && !standing.some(({ connected }) => connected)) {
    const awaited = namesOf(standing, " or ");
    return `Waiting for ${awaited} to reconnect${scene.lastHope > 0 ? `. The run ends in ${scene.lastHope}` : ""}`;
  }
  if (self.status === "down")
    return isCoop || scene.teams ? "You are down. Crawl to a friend, or call out." : "You are down.";
  if (self.status !== "watching") return "";
  const watched = self.watching === self.id ? undefined : memberOf(percept, self.watching);
  if (isCoop) return `Watching ${isolated(watched?.name ?? "the dark")} until the next stairs`;
  return watched ? `Watching ${isolated(watched.name)} until the round ends` : "You are out until the next round";
}
