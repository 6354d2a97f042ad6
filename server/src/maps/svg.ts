// A floor as a picture. It has no script, style sheet or link, so it can be shown under a strict content policy.
import { cellAt, type Glow, type Placed, type Point, pointOf, walkFrom } from "@lanternfall/shared/dungeon/plan.ts";
import { RULES, Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { Fov } from "@lanternfall/shared/sight/fov.ts";
import { Grid } from "@lanternfall/shared/sight/grid.ts";
import { BRAZIER } from "../content/lights.ts";
import type { Box } from "./drawing/shapes.ts";
import type { Floor } from "./finish.ts";
import { tidy } from "./source/fault.ts";
import { solved, withSecrets } from "./spoilers.ts";
import { letterFor } from "./text.ts";

const INK = { paper: "#0d0c11", floor: "#47444f", text: "#e8e2d4", cutOff: "#592432" };
const TERRAIN_INKS: [Terrain, name: string, color: string][] = [
  [Terrain.wall, "wall", "#1f1d26"],
  [Terrain.rock, "rock", INK.paper],
  [Terrain.door, "door", "#c8803c"],
  [Terrain.openDoor, "open door", "#e3bf94"],
  [Terrain.secretDoor, "secret door", "#b070e0"],
  [Terrain.bars, "bars or window", "#8fd0e8"],
  [Terrain.chasm, "chasm", "#12305c"],
  [Terrain.grass, "tall grass", "#3f7d3a"],
  [Terrain.hiddenTrap, "trap", "#d0508f"],
  [Terrain.litBrazier, "lit brazier", "#ff7823"],
  [Terrain.brazier, "cold brazier", "#96705c"],
  [Terrain.chest, "chest", "#f0c83c"],
];
const MARK_INKS = {
  light: "#fff3c4",
  fixture: "#e8c8ff",
  item: "#58d6c0",
  monster: "#f0605a",
  arrival: "#6ee06a",
  stairs: "#6cb4ff",
};
/** In pixels. */
const PAGE = { widest: 1000, narrowest: 480, largestCell: 32, margin: 12, title: 34, keyRow: 22, keyColumn: 120 };

function escaped(text: string): string {
  return tidy(text).replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

function nameOf({ kind, asleep }: Placed): string {
  return `${asleep ? "sleeping " : ""}${kind.replace(/[A-Z]/, (capital) => ` ${capital.toLowerCase()}`)}`;
}

/** The cells of a box that pass a test, as a rectangle for each run in a row. */
function pathOf({ left, top, right, bottom }: Box, has: (x: number, y: number) => boolean): string {
  const rows: string[] = [];
  for (let y = top; y < bottom; y++) {
    const runs: string[] = [];
    for (let x = left; x < right; x++) {
      const start = x;
      while (x < right && has(x, y)) x++;
      if (x > start) runs.push(`M${start} ${y}h${x - start}v1H${start}z`);
    }
    rows.push(runs.join(""));
  }
  return rows.join("");
}

/** Each light on the cells that it reaches. */
function drawLights({ width, height, terrain, glows }: Floor): string[] {
  const lights: Glow[] = [...glows];
  for (let cell = terrain.indexOf(Terrain.litBrazier); cell >= 0; cell = terrain.indexOf(Terrain.litBrazier, cell + 1))
    lights.push({ ...pointOf({ width, height, terrain }, cell), radius: BRAZIER.radius, color: BRAZIER.color });
  const grid = Grid.from(width, height, (x, y) => RULES[terrain[y * width + x]].opaque);
  return lights.map(({ x, y, radius, color }) => {
    const view = new Fov({ radius }).compute(grid, x, y);
    const [left, top] = [Math.max(0, x - radius), Math.max(0, y - radius)];
    const box = { left, top, right: Math.min(width, x + radius + 1), bottom: Math.min(height, y + radius + 1) };
    // Named by all that it holds, so that pictures on one page can share a name but never confuse two.
    const id = ["light", x, y, radius, ...color].join("-");
    const stop = (offset: number, opacity: number): string =>
      `<stop offset="${offset}" stop-color="rgb(${color})" stop-opacity="${opacity}"/>`;
    return (
      `<radialGradient id="${id}" gradientUnits="userSpaceOnUse" cx="${x + 0.5}" cy="${y + 0.5}" r="${radius + 0.5}">` +
      `${stop(0, 0.7)}${stop(1, 0.05)}</radialGradient>` +
      `<path fill="url(#${id})" d="${pathOf(box, (column, row) => view.has(column, row) && !RULES[terrain[row * width + column]].opaque)}"/>`
    );
  });
}

export function drawSvg(floor: Floor): string {
  const { width, height, terrain, title } = floor;
  const scale = Math.min(PAGE.largestCell, Math.max(1, Math.floor(PAGE.widest / Math.max(width, height))));
  const key = new Map<string, string>();
  const cells = (name: string, color: string, has: (cell: number) => boolean): string => {
    const path = pathOf({ left: 0, top: 0, right: width, bottom: height }, (x, y) => has(y * width + x));
    if (path) key.set(name, color);
    return path && `<path fill="${color}" d="${path}"><title>${name}</title></path>`;
  };
  const mark = (kind: keyof typeof MARK_INKS, { x, y }: Point, name: string, radius: number, letter = ""): string => {
    key.set(kind, MARK_INKS[kind]);
    const size = (radius * 1.6).toFixed(2);
    return (
      `<g transform="translate(${x + 0.5} ${y + 0.5})"><title>${escaped(name)} at ${x},${y}</title>` +
      `<circle r="${radius.toFixed(2)}" fill="${MARK_INKS[kind]}" stroke="${INK.paper}" stroke-width="0.06"/>` +
      `${letter && `<text dy="0.3em" font-size="${size}" fill="${INK.paper}">${escaped(letter)}</text>`}</g>`
    );
  };
  const reached = new Uint8Array(terrain.length);
  walkFrom(solved(floor), cellAt(floor, floor.arrival), reached, withSecrets);
  const isCutOff = (cell: number): boolean => reached[cell] === 0 && RULES[terrain[cell]].walkable;
  // The two ends stay large enough to find on any map.
  const endRadius = Math.max(0.5, 8 / scale);
  const picture = [
    `<g shape-rendering="crispEdges"><rect width="${width}" height="${height}" fill="${INK.floor}"/>`,
    cells("unreachable", INK.cutOff, isCutOff),
    ...drawLights(floor),
    ...TERRAIN_INKS.filter(([kind]) => terrain.includes(kind)).map(([kind, name, color]) =>
      cells(name, color, (cell) => terrain[cell] === kind),
    ),
    '</g><g text-anchor="middle" font-weight="bold">',
    ...floor.glows.map((glow) => mark("light", glow, `light of radius ${glow.radius}`, 0.22)),
    ...floor.fixtures.map((fixture) => mark("fixture", fixture, nameOf(fixture), 0.46, letterFor(fixture))),
    ...floor.items.map((item) => mark("item", item, item.kind, 0.38, letterFor(item))),
    ...floor.monsters.map((monster) => mark("monster", monster, nameOf(monster), 0.46, letterFor(monster))),
    mark("stairs", floor.stairs, "stairs", endRadius, ">"),
    ...floor.starts.slice(1).map((start) => mark("arrival", start, "a rival's start", 0.46, "@")),
    mark("arrival", floor.arrival, "arrival", endRadius, "@"),
    "</g>",
  ];

  const inner = Math.max(PAGE.narrowest, width * scale);
  const top = PAGE.margin + (title ? PAGE.title : 0);
  const keyTop = top + height * scale + PAGE.margin;
  const columns = Math.floor(inner / PAGE.keyColumn);
  const entries = Array.from(key, ([name, color], index) => {
    const x = PAGE.margin + (index % columns) * PAGE.keyColumn;
    const y = keyTop + Math.floor(index / columns) * PAGE.keyRow;
    const corner = Object.hasOwn(MARK_INKS, name) ? 7 : 0;
    return `<rect x="${x}" y="${y}" width="14" height="14" rx="${corner}" fill="${color}" stroke="${INK.floor}"/><text x="${x + 20}" y="${y + 11}">${name}</text>`;
  });
  const [across, down] = [inner + 2 * PAGE.margin, keyTop + Math.ceil(key.size / columns) * PAGE.keyRow + 4];
  const titleSize = Math.min(20, Math.floor((1.7 * inner) / (title?.length ?? 1)));
  return `${[
    `<svg xmlns="http://www.w3.org/2000/svg" width="${across}" height="${down}" viewBox="0 0 ${across} ${down}" role="img" font-family="sans-serif" font-size="12" fill="${INK.text}">`,
    `<title>${escaped(title ?? "A floor")}</title><rect width="${across}" height="${down}" fill="${INK.paper}"/>`,
    title ? `<text x="${PAGE.margin}" y="${PAGE.margin + 20}" font-size="${titleSize}">${escaped(title)}</text>` : "",
    `<g transform="translate(${PAGE.margin + Math.floor((inner - width * scale) / 2)} ${top}) scale(${scale})">`,
    ...picture,
    "</g>",
    ...entries,
    "</svg>",
  ]
    .filter(Boolean)
    .join("\n")}\n`;
}
