// How the view of everything is framed, and the outlines of sight on it.
import { type Cells, keyOf } from "@lanternfall/shared/protocol/cells.ts";
import type { Camera } from "../render/camera.ts";
import { heroColor } from "../render/palette.ts";
import type { Witness } from "./everything.ts";

/** Cells across the screen. They are few, since all the art is drawn again for each. */
const ZOOMS = [15, 23, 31, 42, 56];
const USUAL_ZOOM = 1;
/** Cells of room round the heroes: enough for what is stalking them. */
const MARGIN = 9;
const EASE_MS = 300;

const outlines = new WeakMap<Cells, Path2D>();

/** Each hero's lies a little further in, so that those which coincide all show. */
function outlineOf(cells: Cells, inset: number): Path2D {
  const keys = new Set<number>();
  cells.forEach((x, y) => void keys.add(keyOf(x, y)));
  const path = new Path2D();
  const half = 0.5 - inset;
  cells.forEach((x, y) => {
    for (const [dx, dy] of [
      [1, 0],
      [0, 1],
      [-1, 0],
      [0, -1],
    ]) {
      if (keys.has(keyOf(x + dx, y + dy))) continue;
      for (const side of [-1, 1]) {
        const [ax, ay] = [dy * side, dx * side];
        const turnsIn = keys.has(keyOf(x + ax + dx, y + ay + dy)) ? 0.5 + inset : 0.5;
        const reach = keys.has(keyOf(x + ax, y + ay)) ? turnsIn : half;
        path[side < 0 ? "moveTo" : "lineTo"](x + dx * half + ax * reach, y + dy * half + ay * reach);
      }
    }
  });
  return path;
}

export function outlineSight(canvas: HTMLCanvasElement, camera: Camera, witnesses: readonly Witness[]): void {
  const pen = canvas.getContext("2d") as CanvasRenderingContext2D;
  pen.save();
  for (const [index, { id, percept, originX, originY }] of witnesses.entries()) {
    const { cells, roster, self } = percept;
    if (self.status === "watching") continue;
    const outline = outlines.get(cells) ?? outlineOf(cells, 0.04 + 0.09 * (index % 5));
    outlines.set(cells, outline);
    camera.apply(pen);
    pen.translate(originX, originY);
    const strokeStyle = heroColor(roster.find((member) => member.id === id)?.color ?? 0);
    Object.assign(pen, { strokeStyle, globalAlpha: 0.75, lineWidth: Math.max(0.06, 1.2 / camera.cell) });
    pen.stroke(outline);
  }
  pen.restore();
}

/** Keeps the heroes on the screen, until the viewer zooms or drags. */
export class Overview {
  x = 0;
  y = 0;
  private zoom = USUAL_ZOOM;
  private isZoomed = false;
  private isDragged = false;
  private isCut = true;

  get focus(): NonNullable<Camera["focus"]> {
    return { x: this.x, y: this.y, cellsAcross: ZOOMS[this.zoom] };
  }

  /** Goes straight back to the heroes. */
  cut(): void {
    this.isCut = true;
    this.isDragged = false;
  }

  zoomBy(steps: number): void {
    this.isZoomed = true;
    this.zoom = Math.max(0, Math.min(ZOOMS.length - 1, this.zoom + steps));
  }

  drag(dx: number, dy: number): void {
    this.isDragged = true;
    this.x -= dx;
    this.y -= dy;
  }

  follow(witnesses: readonly Witness[], elapsedMs: number): void {
    const bodies = witnesses.filter(({ percept }) => percept.self.status !== "watching");
    if (bodies.length === 0 || this.isDragged) return;
    const xs = bodies.map(({ percept, originX }) => percept.self.x + originX);
    const ys = bodies.map(({ percept, originY }) => percept.self.y + originY);
    const [left, right, top, bottom] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
    const shorter = Math.min(innerWidth, innerHeight);
    const needed = Math.max(
      ((right - left + 2 * MARGIN) * shorter) / innerWidth,
      ((bottom - top + 2 * MARGIN) * shorter) / innerHeight,
    );
    if (!this.isZoomed) {
      while (this.zoom < ZOOMS.length - 1 && needed > ZOOMS[this.zoom]) this.zoom++;
      // With slack, so that a hero who paces at the edge does not make it pump.
      while (this.zoom > USUAL_ZOOM && needed < ZOOMS[this.zoom - 1] - (this.isCut ? 0 : 4)) this.zoom--;
    }
    // A party that does not fit is followed by its first hero.
    const fits = needed - 2 * MARGIN < ZOOMS[this.zoom];
    const [x, y] = fits ? [(left + right) / 2, (top + bottom) / 2] : [xs[0], ys[0]];
    const share = this.isCut ? 1 : 1 - Math.exp(-elapsedMs / EASE_MS);
    this.x += (x - this.x) * share;
    this.y += (y - this.y) * share;
    this.isCut = false;
  }
}
