// Which frame a puppet is in.
import { aimRadians } from "@lanternfall/shared/protocol/steps.ts";
import type { Look } from "./figures/frames.ts";
import { type Act, FRAMES } from "./figures/stance.ts";
import type { Puppet } from "./puppets.ts";

const STRIKE_MS = 240;
const FLINCH_MS = 170;
const FALL_MS = 400;
const STRIDE_CELLS = 2.2;

function actOf(
  { thing, diedAt, struckAt, hurtAt, posedAt, walkedAt, walked }: Puppet,
  now: number,
  time: number,
): [Act, number] {
  const once = (act: Act, share: number): [Act, number] => [
    act,
    Math.max(0, Math.min(FRAMES[act] - 1, Math.floor(share * FRAMES[act]))),
  ];
  const loop = (act: Act, turns: number): [Act, number] => once(act, turns % 1);
  // Out of step with each other, so that a crowd does not breathe as one.
  const offset = time && (thing.handle + 1) * 0.37;
  if (diedAt !== undefined) return once("death", (now - diedAt) / FALL_MS);
  if (thing.pose === "down") return now - posedAt < FALL_MS ? once("death", (now - posedAt) / FALL_MS) : ["down", 0];
  // A wind-up is a warning, so nothing hides it.
  if (thing.pose === "windup") return once("windup", thing.progress / 100);
  if (now - struckAt < STRIKE_MS) return once("strike", (now - struckAt) / STRIKE_MS);
  if (now - hurtAt < FLINCH_MS) return ["flinch", 0];
  if (thing.pose === "stunned") return loop("stunned", time / 800);
  if (thing.pose === "asleep") return loop("asleep", time / 2200 + offset);
  if (now - walkedAt < 90) return loop("walk", walked / STRIDE_CELLS);
  return loop("idle", time / (thing.kind === "moths" ? 520 : 1300) + offset);
}

export function lookOf(puppet: Puppet, cloth: string, now: number, time: number): Look {
  const { sort, facing, pose, lantern, kind } = puppet.thing;
  if (sort === "item") return { act: "idle", frame: 0, pitch: 0, cloth, flags: [] };
  const [act, frame] = actOf(puppet, now, time);
  const up = -Math.sin(aimRadians(facing));
  const isAlert = act === "idle" || act === "walk" || act === "windup" || act === "strike";
  // A head that is turned up or down is hard to see on the move, and would treble the frames.
  const pitch = isAlert && act !== "walk" && kind !== "moths" && Math.abs(up) > 0.6 ? Math.sign(up) : 0;
  const flags: string[] = sort === "hero" ? [lantern || "open"] : [];
  if (sort === "hero" && isAlert && up > 0.9) flags.push("away");
  if (pose === "shielding") flags.push(pose);
  if (kind === "sentinel" && (pose === "hunting" || pose === "windup")) flags.push("hunting");
  return { act, frame: act === "idle" && pitch !== 0 ? frame - (frame % 3) : frame, pitch, cloth, flags };
}
