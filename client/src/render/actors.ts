// The layer of heroes, monsters and items.
import type { Percept } from "@lanternfall/shared/protocol/percept.ts";
import { aimRadians, cellsApart } from "@lanternfall/shared/protocol/steps.ts";
import { figureOf } from "./figures/table.ts";
import { drawCostume, drawSilhouette } from "./figures/wardrobe.ts";
import { drawMissile } from "./missiles.ts";
import { heroColor, heroMark } from "./palette.ts";
import { crescent, entry, TURN } from "./pen.ts";
import { DEATH_MS, type Puppet } from "./puppets.ts";
import { isRival, isThronged, memberOf, type Scenery, solidityOf } from "./scenery.ts";
import { cached, drawFlame, drawHalo, drawPuff, FLAMES } from "./sprites.ts";

/** How far below the middle of its cell a figure stands. */
export const FEET = 0.3;

const LENSES = { red: "#ff5040", green: "#50ff70", blue: "#5090ff" };
const SIGNS = { wary: ["?", "#ffe27a"], hunting: ["!", "#ff6a5a"], asleep: ["z z", "#bcd0ff"] };

function presence({ diedAt }: Puppet, now: number): number {
  return diedAt === undefined ? 1 : Math.max(0, Math.min(1, 3 * (1 - (now - diedAt) / DEATH_MS)));
}

/** Cast away from the light, which is drawn over it. */
export function drawShadow({ pen, camera, now, lavish }: Scenery, puppet: Puppet): void {
  const { costume, slope, aside, side, thing } = puppet;
  const { height, build } = figureOf(thing.kind, thing.sort);
  if (!costume || (!lavish && build === "floating")) return;
  const [x, y, steep] = [puppet.x + aside[0], puppet.y + aside[1] + FEET, Math.hypot(...slope)];
  const girth = 0.25 + height / 380;
  pen.globalAlpha = presence(puppet, now);
  drawPuff(pen, "#000000", x, y, girth, girth * 0.45);
  if (lavish && steep > 0.15) {
    const [awayX, awayY, length] = [-slope[0] / steep, -slope[1] / steep, 1.25];
    // Its width lies across the light, and never mirrors the figure that casts it.
    const across = (awayY > 0 ? 0.85 : -0.85) * side;
    pen.globalAlpha *= Math.min(0.55, steep * 0.6);
    pen.transform(awayY * across, -awayX * across * 0.7, -awayX * length, -awayY * length, x, y);
    drawSilhouette(pen, costume.frame);
    camera.apply(pen);
  }
  pen.globalAlpha = 1;
}

export function drawPuppet(scenery: Scenery, puppet: Puppet): void {
  const { pen, now, time } = scenery;
  const { thing, costume, aside, side, hurtAt, struckAt } = puppet;
  const flame = entry(FLAMES, thing.kind);
  if (thing.sort === "missile") drawMissile(scenery, puppet);
  else if (flame) drawFlame(pen, flame, puppet.x, puppet.y + 0.2, 0.65, time);
  if (!costume) return;
  const angle = aimRadians(thing.facing);
  const jolt = (at: number, ms: number): number =>
    time === 0 ? 0 : Math.max(0, Math.min(1, 1 - (now - at) / ms)) ** 2;
  const lunge =
    0.28 * jolt(struckAt, 260) * (thing.kind === "ranger" || thing.kind === "archer" ? -0.3 : 1) -
    0.2 * jolt(hurtAt, 220);
  const bob = thing.sort === "item" ? 0.04 * Math.sin(time / 320 + thing.x) + 0.08 : 0;
  const x = puppet.x + aside[0] + Math.cos(angle) * lunge;
  const y = puppet.y + aside[1] + Math.sin(angle) * lunge + FEET - bob;
  const height = figureOf(thing.kind, thing.sort).height / 100;
  pen.globalAlpha = presence(puppet, now) * (thing.kind === "shade" ? 0.85 : solidityOf(scenery, puppet, height));
  if (thing.pose === "windup" && puppet.diedAt === undefined)
    drawHalo(pen, "#c02010", x, y - height / 2, height * (0.4 + thing.progress / 250));
  if (side < 0) pen.scale(-1, 1);
  drawCostume(pen, costume, x * side, y);
  if (side < 0) pen.scale(-1, 1);
  pen.globalAlpha = 1;
  if (puppet.diedAt !== undefined || thing.sort === "item") return;
  for (const spot of costume.frame.spots) {
    if (spot.name === "flame") drawFlame(pen, "#ff8a2a", x + spot.x * side, y + spot.y, 0.45, time, scenery.lavish);
    else drawLamp(scenery, puppet, x + spot.x * side, y + spot.y);
  }
  scenery.captions.spare({
    x: puppet.x + aside[0],
    y: puppet.y + aside[1] + FEET - (thing.pose === "down" ? 0.25 : height * 0.55),
    width: 0.55,
    height: thing.pose === "down" ? 0.5 : height * 0.75,
  });
  if (thing.pose === "stunned")
    for (let i = 0; i < 3; i++) {
      const turn = time / 260 + (i * TURN) / 3;
      drawHalo(pen, "#bfe9ff", x + Math.cos(turn) * 0.32, y - height * 0.92 + Math.sin(turn) * 0.1, 0.16);
    }
  if (thing.pose === "shielding") {
    crescent(pen, "#7cc4ff55", 0.38, x, y - FEET, 0.95, angle);
    crescent(pen, "#e3f4ff", 0.09, x, y - FEET, 0.95, angle);
  }
  caption(
    scenery,
    puppet,
    puppet.x + aside[0],
    puppet.y + aside[1] + FEET - (thing.pose === "down" ? 0.7 : height + 0.08),
  );
}

function drawLamp({ pen, camera, percept }: Scenery, { thing }: Puppet, x: number, y: number): void {
  const isSearchlight = thing.sort === "monster";
  const color = (thing.hero === percept.self.id && entry(LENSES, percept.self.lens)) || "#ffc870";
  if (thing.lantern === "shuttered") return;
  if (thing.lantern === "ember") drawHalo(pen, "#ff5a20", x, y, 0.2);
  else drawHalo(pen, color, x, y, thing.lantern === "beam" ? 0.3 : 0.48);
  if (thing.lantern !== "beam" && !isSearchlight) return;
  // Only the first of the beam: the rest is the light that was sent.
  const shaft = cached(`shaft ${color}`, 96, (ink) => {
    const fade = ink.createRadialGradient(0, 0.5, 0, 0, 0.5, 1);
    fade.addColorStop(0, `${color}50`);
    fade.addColorStop(1, `${color}00`);
    ink.fillStyle = fade;
    for (const half of [0.45, 0.34, 0.2]) ink.fill(new Path2D(`M0 .47L1 ${0.5 - half}V${0.5 + half}L0 .53Z`));
  });
  const length = isSearchlight ? 4 : 2.2;
  pen.translate(x, y);
  pen.rotate(
    Math.atan2(
      thing.y + Math.sin(aimRadians(thing.facing)) * 5 - y,
      thing.x + Math.cos(aimRadians(thing.facing)) * 5 - x,
    ),
  );
  pen.globalCompositeOperation = "lighter";
  pen.drawImage(shaft, 0, -length / 2, length, length);
  pen.globalCompositeOperation = "source-over";
  camera.apply(pen);
}

/** A player needs their own name only to find themselves among allies. */
function isInACrowd({ things, self }: Percept): boolean {
  return things.filter((thing) => thing.sort === "hero" && cellsApart(thing, self) <= 1).length >= 3;
}

function caption(scenery: Scenery, { thing, posedAt }: Puppet, x: number, top: number): void {
  const { captions, percept, now } = scenery;
  const { handle, health, pose, kind, sort } = thing;
  const member = memberOf(percept, thing.hero);
  const isFoe = !member || isRival(percept, thing);
  const isHurt = health < 100 && pose !== "down";
  const width = figureOf(kind, sort).height > 200 ? 2.2 : 0.72;
  if (isHurt) captions.bar(`bar ${handle}`, x, top, width, health / 100, isFoe ? "#ff5d52" : "#7dffb0");
  const y = top - (isHurt ? (width > 1 ? 0.21 : 0.15) : 0);
  const sign = isThronged(scenery) ? undefined : entry(SIGNS, pose);
  const isOwn = member?.id === percept.self.id;
  if (member && (!isOwn || isInACrowd(percept)))
    captions.say(`name ${handle}`, isOwn ? "bar" : member.bot && pose !== "down" ? "botName" : "name", x, y, {
      text: heroMark(member.color) + member.name,
      color: isFoe ? "#ffffff" : heroColor(member.color),
      size: 0.31,
      plate: isFoe ? "#c0202c" : isOwn ? "#0c0912" : undefined,
    });
  // A wound already says that it is fighting.
  else if (sign && !(isHurt && pose === "hunting"))
    captions.say(`sign ${handle}`, "sign", x, y, {
      text: sign[0],
      color: sign[1],
      size: now - posedAt < 300 ? 0.5 : 0.38,
    });
}
