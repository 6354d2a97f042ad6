// The layer of heroes, monsters, items and missiles.
import type { Member, Thing } from "@lanternfall/shared/protocol/percept.ts";
import { aimRadians } from "@lanternfall/shared/protocol/steps.ts";
import { settings } from "../settings.ts";
import type { Camera } from "./camera.ts";
import { figureOf } from "./figure-table.ts";
import { heroColor, heroMark } from "./palette.ts";
import { arc, blob, box, label, line, type Pen, shape, TURN } from "./pen.ts";
import { DEATH_MS, type Puppet } from "./puppets.ts";
import { drawFigure, drawFlame, drawHalo, drawMoths } from "./sprites.ts";

export interface Scenery {
  pen: Pen;
  camera: Camera;
  cellPixels: number;
  now: number;
  roster: Member[];
  selfId: number;
  brightnessAt(x: number, y: number): number;
}

const MISSILE_COLORS: Record<string, string> = {
  arrow: "#f5ecd2",
  dart: "#ff6a5a",
  bolt: "#9fe8ff",
  gloom: "#b26bff",
  "burning arrow": "#ffa03c",
  flare: "#ff4d6d",
};
const SIGNS: Partial<Record<Thing["pose"], [text: string, color: string]>> = {
  wary: ["?", "#ffe27a"],
  hunting: ["!", "#ff6a5a"],
  stunned: ["✦ ✦", "#bfe9ff"],
};

/** The ground that a blow is about to land on, filling up as it is wound. */
export function drawWarning({ pen }: Scenery, { thing }: Puppet): void {
  if (thing.pose !== "windup") return;
  const [dx, dy] = [Math.cos(aimRadians(thing.facing)), Math.sin(aimRadians(thing.facing))];
  if (thing.reach === 0) {
    line(
      pen,
      "#ff504088",
      0.06,
      thing.x,
      thing.y,
      thing.x + dx * (0.6 + thing.progress / 60),
      thing.y + dy * (0.6 + thing.progress / 60),
    );
    return;
  }
  const scale = thing.reach / Math.max(Math.abs(dx), Math.abs(dy));
  const [x, y] = [thing.x + Math.round(dx * scale), thing.y + Math.round(dy * scale)];
  for (const half of [thing.splash + 0.48, ((thing.splash + 0.48) * thing.progress) / 100])
    box(pen, "#ff2a1a55", x - half, y - half, 2 * half, 2 * half, 0.12);
}

export function drawPuppet(scenery: Scenery, puppet: Puppet): void {
  const { pen, cellPixels } = scenery;
  const { thing, x, y } = puppet;
  const time = settings.reducedMotion ? 0 : scenery.now;
  if (thing.sort === "missile") drawMissile(scenery, puppet);
  else if (thing.kind === "flare" || thing.kind === "fire")
    drawFlame(pen, thing.kind === "flare" ? "#ff4d6d" : "#ff8a2a", x, y + 0.15, 0.55, time, cellPixels);
  else drawBody(scenery, puppet, time);
}

function drawMissile({ pen, camera, cellPixels }: Scenery, { thing, x, y }: Puppet): void {
  const color = MISSILE_COLORS[thing.kind] ?? "#ffffff";
  pen.translate(x, y);
  pen.rotate(aimRadians(thing.facing));
  if (thing.kind !== "arrow") drawHalo(pen, color, 0.15, 0, 0.5, cellPixels);
  shape(pen, `${color}66`, -0.9, 0, 0.15, -0.07, 0.15, 0.07);
  line(pen, color, 0.05, -0.3, 0, 0.2, 0);
  shape(pen, color, 0.14, -0.11, 0.38, 0, 0.14, 0.11);
  camera.apply(pen);
}

function drawBody(scenery: Scenery, puppet: Puppet, time: number): void {
  const { pen, camera, cellPixels, now } = scenery;
  const { thing, x, y, diedAt } = puppet;
  const figure = figureOf(thing.kind, thing.sort === "item" ? "item" : "monster");
  const member = scenery.roster.find(({ id }) => id === thing.hero);
  const color = now < puppet.flinchUntil ? "#ffffff" : member ? heroColor(member.color) : figure.color;
  const angle = aimRadians(thing.facing);
  const faded = diedAt === undefined ? 0 : Math.max(0, now - diedAt) / DEATH_MS;
  const walking = Math.abs(thing.x - x) + Math.abs(thing.y - y) > 0.02;
  const hop = walking
    ? Math.abs(Math.sin(time / 50)) * 0.08
    : figure.floats || thing.sort === "item"
      ? Math.sin(time / 320 + x) * 0.05
      : 0;
  const drawn = thing.pose === "windup" ? thing.progress / 100 : 0;

  pen.translate(x, y);
  pen.globalAlpha = (1 - faded) * (0.62 + 0.38 * Math.min(1, scenery.brightnessAt(x, y) * 1.8));
  blob(pen, "#0007", 0, 0.34, figure.size * 0.33, figure.size * 0.12);
  if (member) drawRing(pen, thing, heroColor(member.color), member.id === scenery.selfId);
  pen.translate(-Math.cos(angle) * drawn * 0.18, 0.36 - figure.size / 2 - hop - Math.sin(angle) * drawn * 0.18);
  if (drawn > 0) drawHalo(pen, "#ff3020", 0, 0, figure.size * (0.5 + drawn * 0.5), cellPixels);
  if (thing.pose === "down" || faded > 0) {
    pen.translate(0, 0.25 * (faded || 1));
    pen.rotate(thing.pose === "down" ? -TURN / 4 : faded);
  }
  pen.scale((Math.cos(angle) < -0.1 ? -1 : 1) * (1 + drawn * 0.15), 1 + drawn * 0.15);
  if (thing.kind === "moths") drawMoths(pen, color, time, cellPixels);
  else drawFigure(pen, figure, color, cellPixels);
  if (figure.flameAt && thing.pose !== "down")
    drawFlame(pen, member ? "#7fdcff" : "#ff8a2a", ...figure.flameAt, 0.34, time, cellPixels);
  camera.apply(pen);
  pen.globalAlpha = 1;
  if (faded === 0 && thing.sort !== "item") drawBadges(scenery, puppet, y + 0.24 - figure.size, member);
}

function drawRing(pen: Pen, thing: Thing, color: string, isOwn: boolean): void {
  const angle = aimRadians(thing.facing);
  if (isOwn && thing.pose !== "down") {
    const at = (turn: number, radius: number): number[] => [
      Math.cos(angle + turn) * radius,
      Math.sin(angle + turn) * radius,
    ];
    shape(pen, color, ...at(-0.16, 0.8), ...at(0, 0.98), ...at(0.16, 0.8));
  }
  if (thing.pose === "shielding")
    for (const [tint, width] of [
      ["#7cc4ff55", 0.34],
      ["#e3f4ff", 0.08],
    ] as const)
      arc(pen, tint, width, 0, 0, 0.85, angle - TURN / 4, angle + TURN / 4);
  if (thing.pose !== "down") return;
  arc(pen, "#ff6a5a99", 0.06, 0, 0, 0.75);
  arc(pen, "#8dffb4", 0.15, 0, 0, 0.75, -TURN / 4, (thing.progress / 100 - 0.25) * TURN);
}

function drawBadges({ pen, selfId }: Scenery, { thing, x }: Puppet, top: number, member: Member | undefined): void {
  const hurt = thing.health < 100 && thing.pose !== "down";
  const half = thing.kind === "snuffer" ? 1 : 0.38;
  if (hurt) {
    box(pen, "#000c", x - half - 0.025, top - 0.025, 2 * half + 0.05, 0.13);
    box(pen, member ? "#7dffb0" : "#ff5d52", x - half, top, (2 * half * thing.health) / 100, 0.08);
  }
  const [sign, color] = member
    ? [heroMark(member.color) + (member.id === selfId ? "" : member.name), heroColor(member.color)]
    : (SIGNS[thing.pose] ?? []);
  if (sign && color) label(pen, sign, color, x, top - (hurt ? 0.1 : 0), member ? 0.32 : 0.45);
}
