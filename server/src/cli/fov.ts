import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import { RULES } from "@lanternfall/shared/dungeon/terrain.ts";
import { type Algorithm, Fov } from "@lanternfall/shared/sight/fov.ts";
import { Grid } from "@lanternfall/shared/sight/grid.ts";
import type { Shape } from "@lanternfall/shared/sight/shapes.ts";
import { readFloor } from "../maps/disk.ts";
import { holds } from "../maps/drawing/drawing.ts";
import { printTextMap } from "../maps/text.ts";
import { Refusal } from "../refusal.ts";

export interface FovCommandOptions {
  at: Point;
  radius: number;
  fov: Algorithm;
  shape: Shape;
  walls?: string[];
  floor: number;
}

/** Prints the map with the eye as @, and a space for every cell that is not seen. */
export function fov(file: string, { at, radius, fov: algorithm, shape, walls, floor }: FovCommandOptions): void {
  const drawing = readFloor(file, floor, walls);
  const { width, height, terrain } = drawing;
  if (!holds(drawing, at.x, at.y))
    throw new Refusal(`--at ${at.x},${at.y} is outside ${file}, which runs from 0,0 to ${width - 1},${height - 1}`);
  const view = new Fov({ algorithm, shape, radius }).compute(
    Grid.from(width, height, (x, y) => RULES[terrain[y * width + x]].opaque),
    at.x,
    at.y,
  );
  const shown = (letter: string, x: number, y: number): string => {
    if (x === at.x && y === at.y) return "@";
    if (!view.has(x, y)) return " ";
    return letter === " " ? "#" : letter === "@" ? "." : letter;
  };
  console.log(
    printTextMap(drawing)
      .map((row, y) => Array.from(row, (letter, x) => shown(letter, x, y)).join(""))
      .join("\n"),
  );
}
