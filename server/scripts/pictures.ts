// `pnpm pictures`: draws the pictures of docs/sight.md with the library itself, and then has Chromium draw the game's.
import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { ALGORITHMS } from "@lanternfall/shared/sight/fov.ts";
import { SHAPES } from "@lanternfall/shared/sight/shapes.ts";
import { Fov, type FovOptions, Grid, LightMap, Perception } from "@lanternfall/shared/sight.ts";

const ROOM = `
#####################
#...................#
#.............#.....#
#......#............#
#...................#
#...........#.......#
#...................#
#...................#
#............#......#
#....#......#.......#
#...................#
########.############
#...................#
#...................#
#####################`
  .trim()
  .split("\n");
const EYE = { x: 10, y: 6 };
const CELL = 10;

interface Panel {
  title: string;
  grid: Grid;
  eye: { x: number; y: number };
  colorAt(x: number, y: number): string | undefined;
}

function save(name: string, panels: Panel[]): void {
  const [across, down] = [(panels[0].grid.width + 1) * CELL, (panels[0].grid.height + 3) * CELL];
  const drawn = panels.map(({ title, grid, eye, colorAt }, index) => {
    const paths = new Map<string, string>();
    for (let y = 0; y < grid.height; y++) {
      for (let x = 0; x < grid.width; x++) {
        const color = colorAt(x, y) ?? (grid.isOpaque(x, y) ? "#3a3846" : "#16141d");
        paths.set(color, `${paths.get(color) ?? ""}M${x * CELL} ${y * CELL}h9v9h-9z`);
      }
    }
    const cells = Array.from(paths, ([fill, d]) => `<path fill="${fill}" d="${d}"/>`).join("");
    const dot = `<circle cx="${eye.x * CELL + 4.5}" cy="${eye.y * CELL + 4.5}" r="4" fill="#d22"/>`;
    return `<g transform="translate(${index * across + 5} 5)">${cells}${dot}<text y="${down - 13}" fill="#eee" font-family="sans-serif" font-size="13">${title}</text></g>`;
  });
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${across * panels.length}" height="${down}"><rect width="100%" height="100%" fill="#07060b"/>\n${drawn.join("\n")}\n</svg>\n`;
  writeFileSync(`docs/pictures/${name}.svg`, svg);
}

function view(title: string, grid: Grid, eye: Panel["eye"], options: FovOptions): Panel {
  const fov = new Fov(options).compute(grid, eye.x, eye.y);
  return {
    title,
    grid,
    eye,
    colorAt: (x, y) => (fov.has(x, y) ? (grid.isOpaque(x, y) ? "#fff3d6" : "#c9953f") : undefined),
  };
}

const room = Grid.from(ROOM[0].length, ROOM.length, (x, y) => ROOM[y][x] === "#");
const open = Grid.from(19, 19, () => false);
const middle = { x: 9, y: 9 };
mkdirSync("docs/pictures", { recursive: true });
save(
  "algorithms",
  ALGORITHMS.map((algorithm) => view(algorithm, room, EYE, { algorithm })),
);
save("shapes", [
  ...SHAPES.map((shape) => view(shape, open, middle, { shape, radius: 8 })),
  view("disc, with a 90° cone", open, middle, { radius: 8, cone: { direction: 0, angle: 90 } }),
]);

const diamond = Grid.from(19, 19, (x, y) => Math.abs(x - middle.x) + Math.abs(y - middle.y) === 5);
save("corners", [
  view("symmetric", diamond, middle, {}),
  view("with sealCorners", diamond, middle, { sealCorners: true }),
]);

const lights = new LightMap(room);
lights.add({ x: 3, y: 3, radius: 5, color: [255, 150, 60] });
lights.add({ x: 17, y: 7, radius: 4, color: [70, 160, 255] });
lights.add({ x: 12, y: 12, radius: 6, color: [70, 255, 130] });
lights.update();
const perception = new Perception(new Fov().compute(room, EYE.x, EYE.y), lights);
const hex = (light: number): string => `#${light.toString(16).padStart(6, "0")}`;
save("perception", [
  view("the field of view", room, EYE, {}),
  {
    title: "the light",
    grid: room,
    eye: EYE,
    colorAt: (x, y) => (lights.at(x, y) === 0 ? undefined : hex(lights.at(x, y))),
  },
  {
    title: "what is perceived",
    grid: room,
    eye: EYE,
    colorAt: (x, y) => (perception.has(x, y) ? hex(perception.lightAt(x, y) || 0x555555) : undefined),
  },
]);

const drawing = spawnSync(process.execPath, ["test/pictures/run.ts", ...process.argv.slice(2)], { stdio: "inherit" });
process.exitCode = drawing.status ?? 1;
