// How much danger the player has perceived. It is worked out from the percept alone, so the music tells no secret.
import type { Percept, Pose, SoundKind, Thing } from "@lanternfall/shared/protocol/percept.ts";
import { cellsApart } from "@lanternfall/shared/protocol/steps.ts";

const POSES: Partial<Record<Pose, number>> = { asleep: 0.08, wary: 0.28, hunting: 0.45, windup: 0.55, down: 0 };
const ANY_POSE = 0.18;
const CUES: Partial<Record<SoundKind, number>> = {
  snore: 0.15,
  burst: 0.25,
  fight: 0.35,
  steps: 0.4,
  beacon: 0.4,
  bow: 0.45,
  skitter: 0.55,
  roar: 0.6,
  howl: 0.7,
};

export function isBoss({ sort, kind }: Thing): boolean {
  return sort === "monster" && (kind === "sentinel" || kind === "snuffer");
}

export function isNearDeath({ self }: Percept): boolean {
  return self.status === "up" && self.health < self.maxHealth * 0.3;
}

function threatOf(thing: Thing, { self, roster, scene }: Percept): number {
  const teamOf = (hero: number): number | undefined => roster.find(({ id }) => id === hero)?.team;
  if (thing.sort === "hero")
    return scene.match === "round" && thing.pose !== "down" && teamOf(thing.hero) !== teamOf(self.id) ? 0.6 : 0;
  if (thing.sort !== "monster") return 0;
  if (isBoss(thing)) return 0.9;
  const threat = (POSES[thing.pose] ?? ANY_POSE) * (thing.kind === "hunter" ? 1.6 : 1);
  return threat * Math.max(0.5, 1 - cellsApart(thing, self) / 24);
}

/** From 0 to 1. Threats add up as chances do, so each one more counts for less. */
export function dangerOf(percept: Percept): number {
  const { self, scene, things, events, fixtures } = percept;
  let calm = (1 - Math.max(0, self.dread - 40) / 120) * (1 - Math.max(0, self.glare - 50) / 110);
  for (const thing of things) calm *= 1 - threatOf(thing, percept);
  for (const event of events)
    if (event.type === "sound") calm *= 1 - (CUES[event.kind] ?? 0) * (0.7 + event.loudness / 10);
  // One far away is only remembered, and may have been lit since.
  for (const fixture of fixtures)
    if (fixture.state === "kindling" && cellsApart(fixture, self) <= 8) calm *= 0.5 - fixture.progress / 400;
  if (isNearDeath(percept)) calm *= 0.7;
  if (self.status === "down") calm *= 0.5;
  if (scene.match === "round") calm *= scene.clock <= 15 ? 0.5 : 0.78;
  // A server of another release may leave a field out, or send a kind that no table has.
  return Math.min(Math.max(1 - calm, 0), 1) || 0;
}
