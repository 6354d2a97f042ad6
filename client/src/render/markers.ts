// No screen may hide a perceived attacker. One that is off it, or under the page's own parts, gets a badge on the way to it.
import { aimGap, aimToward, cellsApart, SIGHT_CELLS } from "@lanternfall/shared/protocol/steps.ts";
import { INK } from "./figures/parts.ts";
import { figureOf } from "./figures/table.ts";
import { drawCostume, stillOf } from "./figures/wardrobe.ts";
import { heroColor } from "./palette.ts";
import { arc, blob, shape, TURN } from "./pen.ts";
import type { Puppet } from "./puppets.ts";
import { isRival, memberOf, type Scenery } from "./scenery.ts";

const RADIUS = 0.48;
/** As an aim: 14 degrees. */
const SAME_WAY = 10;
const MENACE = ["idle", "wary", "hunting", "windup"];

export function drawMarkers(scenery: Scenery, puppets: Puppet[], hero: Puppet): void {
  const { percept, captions } = scenery;
  const hidden = puppets.filter(
    ({ thing, x, y, diedAt }) =>
      (thing.sort === "monster" || isRival(percept, thing)) &&
      diedAt === undefined &&
      // What a far-off ally shares the sight of is no threat to this hero.
      cellsApart(thing, percept.self) <= SIGHT_CELLS + 2 &&
      !captions.layout.shows({ x, y: y - 0.15, width: 0.5, height: 0.7 }),
  );
  // Those that lie the same way share a badge, which shows the one to fear most. Badges would otherwise hide the fight.
  const groups: Puppet[][] = [];
  const bearingOf = ({ x, y }: Puppet): number => aimToward(x - hero.x, y - hero.y);
  const menace = ({ thing }: Puppet): number => MENACE.indexOf(thing.pose);
  for (const puppet of hidden.sort((a, b) => menace(b) - menace(a) || a.thing.handle - b.thing.handle)) {
    const group = groups.find(([first]) => aimGap(bearingOf(first), bearingOf(puppet)) < SAME_WAY);
    if (group) group.push(puppet);
    else groups.push([puppet]);
  }
  for (const group of groups) drawMarker(scenery, group[0], group.length, hero);
}

function drawMarker({ pen, camera, captions, percept }: Scenery, puppet: Puppet, count: number, hero: Puppet): void {
  const { kind, sort, pose, progress } = puppet.thing;
  const { x, y } = captions.layout.toward(hero, { x: puppet.x, y: puppet.y, width: 1.3, height: 1.3 });
  const color = pose === "asleep" ? "#9fb4e8" : pose === "idle" && sort === "monster" ? "#e8d8b0" : "#ff5d52";
  const angle = Math.atan2(puppet.y - y, puppet.x - x);
  const at = (turn: number, far: number): number[] => [
    x + Math.cos(angle + turn) * far,
    y + Math.sin(angle + turn) * far,
  ];
  shape(pen, color, ...at(-0.55, RADIUS), ...at(0, RADIUS + 0.26), ...at(0.55, RADIUS));
  blob(pen, color, x, y, RADIUS);
  blob(pen, pose === "windup" ? "#701410" : "#2c2636", x, y, RADIUS - 0.05);
  const figure = figureOf(kind, sort);
  const scale = 78 / Math.max(100, figure.height);
  const cloth = heroColor(memberOf(percept, puppet.thing.hero)?.color ?? 0);
  pen.transform(scale * (puppet.x > hero.x ? -1 : 1), 0, 0, scale, x, y + (figure.height * scale) / 200);
  drawCostume(pen, stillOf(figure, Math.ceil(camera.cell * scale), [], "#fff", cloth));
  camera.apply(pen);
  if (pose === "windup") {
    arc(pen, INK, 0.14, x, y, RADIUS);
    arc(pen, "#ffffff", 0.1, x, y, RADIUS, -TURN / 4, (progress / 100 - 0.25) * TURN);
  }
  if (count > 1) captions.set({ text: `×${count}`, color: "#ffffff", size: 0.3 }).draw(pen, x + 0.3, y + 0.42);
}
