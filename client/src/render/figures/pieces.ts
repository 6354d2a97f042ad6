// A piece is a run of shapes that move as one. Each is painted once, and every frame is put together from pieces.
import { newPen, type Pen } from "../pen.ts";
import { CLOTH, INK, LINING, type Shape } from "./parts.ts";

export interface Piece {
  /** Its outline on the left, and itself on the right. */
  image: HTMLCanvasElement;
  /** Where either half belongs, in the figure's units. */
  left: number;
  foot: number;
  width: number;
  height: number;
}

const OUTLINE = 4.2;
const SEAM = 1.7;
/** Pieces are finer than the screen, so that they stay sharp when they are turned. */
const FINENESS = 1.6;

const paths = new WeakMap<Shape, Path2D>();

function pathOf(shape: Shape): Path2D {
  if (!paths.has(shape)) paths.set(shape, new Path2D(shape.path));
  return paths.get(shape) as Path2D;
}

export function daub(pen: Pen, shape: Shape, color: string, grown = 0): void {
  pen.fillStyle = pen.strokeStyle = color;
  if (shape.width === 0) pen.fill(pathOf(shape));
  if (shape.width + grown === 0) return;
  pen.lineWidth = shape.width + 2 * grown;
  pen.stroke(pathOf(shape));
}

export const isClothed = ({ color }: Shape): boolean => color === CLOTH || color === LINING;

function paintShape(pen: Pen, shape: Shape, cloth: string): void {
  const { color, finish, width } = shape;
  if (finish === "inked") daub(pen, shape, INK, SEAM);
  daub(pen, shape, isClothed(shape) ? cloth : color);
  if (color === LINING) daub(pen, shape, "#1a103066");
  if (finish !== "inked" || width > 0) return;
  pen.save();
  pen.clip(pathOf(shape));
  // All but the shape, moved a little, shows through the shape itself as a crescent.
  for (const [tint, e, f] of [
    ["#1a0e3855", 6, 5],
    ["#fff5", -2, -3],
  ] as const) {
    const rest = new Path2D("M-400 -400H400V400H-400Z");
    rest.addPath(pathOf(shape), { e, f });
    pen.fillStyle = tint;
    pen.fill(rest, "evenodd");
  }
  pen.restore();
}

export function paintPiece(shapes: Shape[], cloth: string, cellPixels: number): Piece {
  let [left, right, foot, top] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const { path, width } of shapes) {
    const points = (path.match(/-?[\d.]+(e-\d+)?/g) ?? []).map(Number);
    const margin = width / 2 + OUTLINE + 3;
    for (let i = 0; i < points.length; i += 2) {
      left = Math.min(left, points[i] - margin);
      right = Math.max(right, points[i] + margin);
      foot = Math.min(foot, points[i + 1] - margin);
      top = Math.max(top, points[i + 1] + margin);
    }
  }
  const scale = (cellPixels * FINENESS) / 100;
  const [across, down] = [Math.ceil((right - left) * scale), Math.ceil((top - foot) * scale)];
  const pen = newPen(2 * across, down);
  pen.lineJoin = pen.lineCap = "round";
  pen.setTransform(scale, 0, 0, scale, -left * scale, -foot * scale);
  for (const shape of shapes) if (shape.finish === "inked") daub(pen, shape, INK, OUTLINE);
  pen.translate(across / scale, 0);
  for (const shape of shapes) if (shape.finish === "inked" || shape.finish === "plain") paintShape(pen, shape, cloth);
  return { image: pen.canvas, left, foot, width: across / scale, height: down / scale };
}
