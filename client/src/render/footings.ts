// What is marked on the ground at a figure's feet: whose side it is on, and where its blow will land.
import { isWall, Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { aimRadians } from "@lanternfall/shared/protocol/steps.ts";
import { FEET } from "./actors.ts";
import { heroColor } from "./palette.ts";
import { arc, box, line, shape, TURN } from "./pen.ts";
import type { Puppet } from "./puppets.ts";
import { isRival, memberOf, type Scenery } from "./scenery.ts";

/** Walls stop a blow, and ground that has never been seen is left dark. */
function clipToGround({ pen, percept }: Scenery, middleX: number, middleY: number, reach: number): void {
  pen.beginPath();
  for (let y = middleY - reach; y <= middleY + reach; y++) {
    for (let x = middleX - reach; x <= middleX + reach; x++) {
      const terrain = percept.memory.terrainAt(x, y);
      if (terrain !== Terrain.unknown && !isWall(terrain)) pen.rect(x - 0.5, y - 0.5, 1, 1);
    }
  }
  pen.clip();
}

/** A square of cells that is about to be hurt, filling up as the time runs out. Its edge is pale, to show in red light. */
export function drawDanger(scenery: Scenery, x: number, y: number, splash: number, share: number): void {
  const { pen } = scenery;
  pen.save();
  if (splash > 0) clipToGround(scenery, x, y, splash);
  const [half, filled] = [splash + 0.47, (splash + 0.47) * share];
  box(pen, "#ff2a1a33", x - half, y - half, 2 * half, 2 * half, 0.12);
  Object.assign(pen, { strokeStyle: "#ffb8a4", lineWidth: 0.045 }).stroke();
  box(pen, splash > 1 ? "#ff2a1a33" : "#ff2a1a66", x - filled, y - filled, 2 * filled, 2 * filled, 0.12);
  pen.restore();
}

function drawWarning(scenery: Scenery, { thing }: Puppet): void {
  const { pen } = scenery;
  const { x, y, reach, splash, progress } = thing;
  const [dx, dy] = [Math.cos(aimRadians(thing.facing)), Math.sin(aimRadians(thing.facing))];
  const scale = reach / Math.max(Math.abs(dx), Math.abs(dy));
  if (reach > 0 || splash > 0) {
    drawDanger(scenery, x + Math.round(dx * scale), y + Math.round(dy * scale), splash, progress / 100);
    return;
  }
  for (let far = 0.8; far < 0.9 + progress / 45; far += 0.45) {
    const [tipX, tipY] = [x + dx * far, y + dy * far];
    line(
      pen,
      "#ff9c84",
      0.07,
      tipX - (dx + dy) * 0.15,
      tipY - (dy - dx) * 0.15,
      tipX,
      tipY,
      tipX - (dx - dy) * 0.15,
      tipY - (dy + dx) * 0.15,
    );
  }
}

export function drawFooting(scenery: Scenery, puppet: Puppet): void {
  const { pen, camera, percept } = scenery;
  const { thing, aside } = puppet;
  const member = memberOf(percept, thing.hero);
  const isOwn = member?.id === percept.self.id;
  if (thing.pose === "windup" && !isOwn) drawWarning(scenery, puppet);
  if (!member) return;
  const [color, angle] = [heroColor(member.color), aimRadians(thing.facing)];
  const at = (turn: number, radius: number): number[] => [Math.cos(turn) * radius, Math.sin(turn) * radius];
  pen.translate(puppet.x + aside[0], puppet.y + aside[1]);
  if (isOwn && thing.pose !== "down")
    shape(pen, color, ...at(angle - 0.13, 1.1), ...at(angle, 1.32), ...at(angle + 0.13, 1.1), ...at(angle, 1.16));
  if (thing.pose === "down") {
    arc(pen, "#ff6a5a99", 0.06, 0, 0.1, 0.85);
    arc(pen, "#8dffb4", 0.15, 0, 0.1, 0.85, -TURN / 4, (thing.progress / 100 - 0.25) * TURN);
  }
  pen.transform(1, 0, 0, 0.5, 0, FEET);
  // A rival's ring has spikes, so that colour is not all that tells.
  if (isRival(percept, thing))
    line(
      pen,
      "#ff4040",
      0.08,
      ...Array.from({ length: 18 }, (_, i) => at((i * TURN) / 16, i % 2 ? 0.42 : 0.66)).flat(),
    );
  else if (thing.pose !== "down") arc(pen, isOwn ? color : `${color}99`, isOwn ? 0.08 : 0.05, 0, 0, 0.46);
  camera.apply(pen);
}
