import { type Algorithm, type Falloff, Fov, LightMap, Perception, type Shape } from "@lanternfall/shared/sight.ts";
import { arc, blob, type Pen } from "../render/pen.ts";
import { type Bench, HEIGHT, WIDTH } from "./bench.ts";
import { drawBody } from "./draw-body.ts";

export interface Choices {
  algorithm: Algorithm;
  rival: Algorithm | "";
  shape: Shape;
  radius: number;
  lightRadius: number;
  falloff: Falloff;
  bodyRadius: number;
  secondEye: boolean;
  sealCorners: boolean;
  fillCorners: boolean;
  daylight: boolean;
}

/** Draws the bench, and returns what to say about it. */
export function draw(canvas: HTMLCanvasElement, { grid, lamps, body }: Bench, choices: Choices): string {
  const { algorithm, rival, shape, radius, lightRadius, falloff, sealCorners } = choices;
  const [eye] = lamps;
  const eyes = lamps.slice(0, choices.secondEye ? 2 : 1);
  const look = (chosen: Algorithm): Fov => {
    const fillCorners = choices.fillCorners && (sealCorners || chosen === "portal");
    const view = new Fov({ algorithm: chosen, shape, radius, sealCorners, fillCorners });
    for (const { x, y } of eyes) view.add(grid, x, y);
    return view;
  };
  const fov = look(algorithm);
  const other = rival === "" ? fov : look(rival);
  const lights = new LightMap(grid, { algorithm, shape, sealCorners });
  for (const lamp of lamps) lights.add({ ...lamp, radius: lightRadius, falloff });
  lights.update();
  const perception = new Perception(fov, lights);

  const cell = Math.max(4, Math.round((canvas.clientWidth * devicePixelRatio) / WIDTH));
  const pen = Object.assign(canvas, { width: WIDTH * cell, height: HEIGHT * cell }).getContext("2d") as Pen;
  const tally = { perceived: 0, mine: 0, theirs: 0 };
  pen.scale(cell, cell);
  for (let y = 0; y < HEIGHT; y++) {
    for (let x = 0; x < WIDTH; x++) {
      const wall = grid.isOpaque(x, y);
      const light = perception.lightAt(x, y);
      const base =
        (wall ? 34 : 6) + (choices.daylight && fov.has(x, y) ? 48 : 0) + (wall && perception.has(x, y) ? 50 : 0);
      pen.fillStyle = `rgb(${[16, 8, 0].map((shift) => base + Math.sqrt(((light >> shift) & 255) / 255) ** 1.4 * (wall ? 255 : 215)).join(" ")})`;
      pen.fillRect(x, y, wall ? 1 : 0.95, wall ? 1 : 0.95);
      if (perception.has(x, y)) tally.perceived++;
      if (fov.has(x, y) === other.has(x, y)) continue;
      tally[fov.has(x, y) ? "mine" : "theirs"]++;
      if (fov.has(x, y)) blob(pen, "#ffb020", x + 0.5, y + 0.5, 0.28);
      else arc(pen, "#40c8ff", 0.14, x + 0.5, y + 0.5, 0.26);
    }
  }
  const sighting = drawBody(pen, grid, eyes, body, choices.bodyRadius);
  for (const { x, y, color } of lamps) {
    blob(pen, `rgb(${color.join(" ")})`, x + 0.5, y + 0.5, 0.45);
    arc(pen, "#fff", 0.12, x + 0.5, y + 0.5, 0.5);
  }
  for (const { x, y } of eyes) blob(pen, "#000", x + 0.5, y + 0.5, 0.22);
  const comparison =
    rival === "" ? "" : `\n● ${tally.mine} seen by ${algorithm} alone\n○ ${tally.theirs} seen by ${rival} alone`;
  return `Eye at ${eye.x},${eye.y}, radius ${radius}\n${fov.size} cells in view, ${tally.perceived} perceived\n${sighting}${comparison}`;
}
