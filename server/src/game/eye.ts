import type { LightMap } from "@lanternfall/shared/light/light-map.ts";
import { Perception } from "@lanternfall/shared/light/perception.ts";
import { Fov } from "@lanternfall/shared/sight/fov.ts";
import type { Grid } from "@lanternfall/shared/sight/grid.ts";
import { LIT_ABOVE } from "../content/lights.ts";
import type { Optics } from "./world.ts";

/** The one way to perceive, for heroes and monsters alike. It looks again only after a move or a change of opacity. */
export class Eye {
  readonly fov: Fov;
  private readonly perception: Perception;
  private readonly grid: Grid;
  private changesSeen = -1;

  constructor(grid: Grid, lights: LightMap, optics: Optics) {
    this.grid = grid;
    this.fov = new Fov({ ...optics, radius: 0 });
    this.perception = new Perception(this.fov, lights, { threshold: LIT_ABOVE });
  }

  from(x: number, y: number, radiusCells: number): Perception {
    const { fov, grid } = this;
    if (x !== fov.eyeX || y !== fov.eyeY || radiusCells !== fov.radius || grid.changeCount !== this.changesSeen) {
      fov.radius = radiusCells;
      fov.compute(grid, x, y);
      this.changesSeen = grid.changeCount;
    }
    return this.perception;
  }
}
