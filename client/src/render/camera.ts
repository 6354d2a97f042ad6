import type { Pen } from "./pen.ts";

/** How many cells the shorter side of the screen shows, where there is room. */
const CELLS_ACROSS = 21;
const SMALLEST_CELL_CSS = 27;
const MOST_CELLS = 120;

/** Which cells are on the screen, and where. A cell's middle is at its whole coordinates. */
export class Camera {
  /** In device pixels, and whole, so that tiles meet without seams. */
  cell = 1;
  width = 0;
  height = 0;
  originX = 0;
  originY = 0;
  left = 0;
  top = 0;
  columns = 0;
  rows = 0;
  /** Looks here and not at the player's hero, with this many cells across the screen's shorter side. */
  focus: { x: number; y: number; cellsAcross: number } | undefined;
  /** Device pixels to a CSS pixel. */
  density = 1;

  /** Matches the canvas to its size on the screen, so resizing, rotating and zooming need no events. */
  frame(canvas: HTMLCanvasElement, heroX: number, heroY: number): void {
    const { x = heroX, y = heroY, cellsAcross } = this.focus ?? {};
    this.density = devicePixelRatio;
    this.width = Math.max(1, Math.round(innerWidth * this.density));
    this.height = Math.max(1, Math.round(innerHeight * this.density));
    if (canvas.width !== this.width || canvas.height !== this.height)
      Object.assign(canvas, { width: this.width, height: this.height });
    const cell = Math.max(
      cellsAcross ? 0 : SMALLEST_CELL_CSS * this.density,
      Math.min(this.width, this.height) / (cellsAcross ?? CELLS_ACROSS),
      Math.max(this.width, this.height) / MOST_CELLS,
    );
    this.cell = 2 * Math.ceil(cell / 2);
    this.originX = Math.round(this.width / 2 - x * this.cell);
    this.originY = Math.round(this.height / 2 - y * this.cell);
    this.left = Math.floor(-this.originX / this.cell) - 1;
    this.top = Math.floor(-this.originY / this.cell) - 1;
    this.columns = Math.ceil(this.width / this.cell) + 4;
    this.rows = Math.ceil(this.height / this.cell) + 4;
  }

  /** Whether a spot is on the screen, or within `margin` cells of it. */
  shows({ x, y }: { x: number; y: number }, margin = 0): boolean {
    const { left, top, columns, rows } = this;
    return x >= left - margin && y >= top - margin && x < left + columns + margin && y < top + rows + margin;
  }

  /** Makes the pen draw in cells. */
  apply(pen: Pen): void {
    pen.setTransform(this.cell, 0, 0, this.cell, this.originX, this.originY);
  }

  /** The spot under a point that is given in CSS pixels. */
  spotAt({ x, y }: { x: number; y: number }): { x: number; y: number } {
    return { x: (x * this.density - this.originX) / this.cell, y: (y * this.density - this.originY) / this.cell };
  }
}
