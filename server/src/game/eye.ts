import type { LightMap } from "@lanternfall/shared/light/light-map.ts";
import { Perception } from "@lanternfall/shared/light/perception.ts";
import { type Algorithm, Fov } from "@lanternfall/shared/sight/fov.ts";
import type { Grid } from "@lanternfall/shared/sight/grid.ts";
import type { Shape } from "@lanternfall/shared/sight/shapes.ts";
import { LIT_ABOVE } from "../content/lights.ts";

export interface Optics {
  algorithm: Algorithm;
  shape: Shape;
}

/** A field of view, and the eye that it was last computed for. */
interface Lens {
  fov: Fov;
  user: Eye | undefined;
}

const lenses = new Map<string, Lens>();

/** All parties share one for each purpose, which therefore stays in the processor's caches. */
export function lensFor(purpose: "heroes" | "monsters" | "lights" | "lines", { algorithm, shape }: Optics): Lens {
  const key = `${purpose} ${algorithm} ${shape}`;
  if (!lenses.has(key)) lenses.set(key, { fov: new Fov({ algorithm, shape, radius: 0 }), user: undefined });
  return lenses.get(key) as Lens;
}

/** The one way to perceive, for heroes and monsters alike. What it gives is good until its lens is next used. */
export class Eye {
  private readonly lens: Lens;
  private readonly perception: Perception;
  private readonly grid: Grid;
  private changesSeen = -1;

  constructor(grid: Grid, lights: LightMap, lens: Lens) {
    this.grid = grid;
    this.lens = lens;
    this.perception = new Perception(lens.fov, lights, { threshold: LIT_ABOVE });
  }

  from(x: number, y: number, radiusCells: number): Perception {
    this.fovFrom(x, y, radiusCells);
    return this.perception;
  }

  fovFrom(x: number, y: number, radiusCells: number): Fov {
    const { lens, grid } = this;
    const { fov } = lens;
    const isSameLook = lens.user === this && x === fov.eyeX && y === fov.eyeY && radiusCells === fov.radius;
    if (isSameLook && grid.changeCount === this.changesSeen) return fov;
    lens.user = this;
    this.changesSeen = grid.changeCount;
    fov.radius = radiusCells;
    return fov.compute(grid, x, y);
  }
}
