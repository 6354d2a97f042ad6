// What is to be heard in one percept: its events, and how it differs from the last.
import type { Percept } from "@lanternfall/shared/protocol/percept.ts";
import { MOVE_X, MOVE_Y } from "@lanternfall/shared/protocol/steps.ts";
import type { Placing } from "./mixer.ts";
import type { Patch } from "./notes.ts";
import { CUES, EFFECTS, SIGNS, STINGS } from "./patches.ts";

type Play = (patch: Patch, placing?: Placing) => void;
type Spot = { x: number; y: number };

const VITAL = { vital: true };
const LOW_OIL = 15;
const GLARE_WARNING = 75;
const DREAD_WARNING = 70;

/** A newer server may send kinds that this page does not know. */
function playKind(play: Play, table: Record<string, Patch>, kind: string, placing: Placing): void {
  if (Object.hasOwn(table, kind)) play(table[kind], placing);
}

function placed(spot: Spot, self: Spot): Placing {
  const east = spot.x - self.x;
  const north = self.y - spot.y;
  const cells = Math.hypot(east, north);
  return { volume: Math.max(0.3, 7 / (7 + cells)), right: east / (cells + 1.5), ahead: north / (cells + 4) };
}

export function playEvents({ events, self }: Percept, play: Play): void {
  for (const event of events) {
    if (event.type === "sound") {
      const east = MOVE_X[event.bearing] ?? 0;
      const north = -(MOVE_Y[event.bearing] ?? 0);
      const slant = east && north ? 0.6 : 1;
      const volume = 0.25 + event.loudness / 4;
      playKind(play, CUES, event.kind, { volume, right: east * slant, ahead: north * slant, vital: true });
    } else if (event.type === "effect") {
      const vital = event.x === self.x && event.y === self.y;
      // No two blows are quite alike.
      playKind(play, EFFECTS, event.kind, { ...placed(event, self), vital, pitch: 0.97 + Math.random() * 0.06 });
    } else if (event.type === "ping" || event.type === "call")
      play(SIGNS[event.type], { ...placed(event, self), volume: 1, vital: true });
    else if (event.type === "chat") play(SIGNS.chat);
  }
}

/** For two percepts of one floor. */
export function playChanges({ self, scene, things, fixtures }: Percept, last: Percept, play: Play): void {
  const was = last.self;
  if (self.lantern !== was.lantern) playKind(play, SIGNS, self.lantern, VITAL);
  if (self.lens !== was.lens) play(SIGNS.lens);
  if (self.oil === 0 && was.oil > 0) play(SIGNS.dry, VITAL);
  else if (self.oil <= LOW_OIL && was.oil > LOW_OIL) play(SIGNS.gutter, VITAL);
  if (self.glare >= GLARE_WARNING && was.glare < GLARE_WARNING) play(SIGNS.glare, VITAL);
  if (self.dread >= DREAD_WARNING && was.dread < DREAD_WARNING) play(SIGNS.dread, VITAL);

  const closing = scene.match === "count" || (scene.match === "round" && scene.clock <= 5);
  if (closing && scene.clock > 0 && scene.clock !== last.scene.clock) play(SIGNS.count, VITAL);
  if (scene.countdown > 0 && scene.countdown !== last.scene.countdown) play(SIGNS.count, { volume: 0.5 });

  for (const thing of things) {
    if (thing.sort !== "missile" && (thing.pose !== "windup" || thing.hero === self.id)) continue;
    const old = last.things.find(({ handle }) => handle === thing.handle);
    if (thing.sort === "missile" ? !old : old?.pose !== "windup")
      play(thing.sort === "missile" ? SIGNS.shot : SIGNS.windup, placed(thing, self));
  }
  if (fixtures === last.fixtures) return;
  for (const fixture of fixtures) {
    const patch = fixture.state === "warning" ? SIGNS.vent : fixture.state === "kindling" && CUES.beacon;
    if (patch && last.fixtures.some(({ key, state }) => key === fixture.key && state !== fixture.state))
      play(patch, placed(fixture, self));
  }
}

/** The turn in the story since the last percept of this floor, if there was one. */
export function stingOf(percept: Percept, last: Percept): Patch | undefined {
  const { scene, self } = percept;
  const roundsOf = ({ roster }: Percept): number => roster.find(({ id }) => id === self.id)?.rounds ?? 0;
  if (scene.phase !== "playing") return scene.phase === last.scene.phase ? undefined : STINGS[scene.phase];
  if (scene.match !== last.scene.match) {
    if (scene.match === "round") return STINGS.round;
    if (scene.match === "between") return roundsOf(percept) > roundsOf(last) ? STINGS.roundWon : STINGS.roundLost;
  }
  return scene.beacons > last.scene.beacons || self.blessings > last.self.blessings ? STINGS.beacon : undefined;
}
