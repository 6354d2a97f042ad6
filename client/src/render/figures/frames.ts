// Paints one frame of a figure, as if in white light.
import { newPen, type Pen } from "../pen.ts";
import { CLOTH, type Figure, INK, LINING, type Part, type Shape } from "./parts.ts";
import { type Act, type Stance, stanceOf } from "./stance.ts";

export interface Look {
  act: Act;
  frame: number;
  pitch: number;
  /** The colour of a hero's clothes, as #rrggbb. */
  cloth: string;
  /** Which of the figure's optional parts are shown. */
  flags: string[];
}

interface Placed {
  shape: Shape;
  matrix: DOMMatrix;
}

export interface Frame {
  image: HTMLCanvasElement;
  /** The image's place in cells, from the feet, with y running down. */
  left: number;
  top: number;
  width: number;
  height: number;
  spots: { name: string; x: number; y: number }[];
  /** Paints what shines onto a canvas of the image's size. */
  shine(pen: Pen): void;
}

const OUTLINE = 4.2;
const SEAM = 1.7;

interface Traced {
  path: Path2D;
  points: number[];
  /** All but the path, moved a little: through the path itself, these show as crescents. */
  shade: Path2D;
  gleam: Path2D;
}
const traced = new WeakMap<Shape, Traced>();

function trace(shape: Shape): Traced {
  let found = traced.get(shape);
  if (!found) {
    const path = new Path2D(shape.path);
    const outside = (e: number, f: number): Path2D => {
      const rest = new Path2D("M-400 -400H400V400H-400Z");
      rest.addPath(path, { e, f });
      return rest;
    };
    const points = (shape.path.match(/-?[\d.]+(e-\d+)?/g) ?? []).map(Number);
    found = { path, points, shade: outside(6, 5), gleam: outside(-2, -3) };
    traced.set(shape, found);
  }
  return found;
}

function assemble(
  parts: Part[],
  matrix: DOMMatrix,
  stance: Stance,
  flags: string[],
  into: Placed[],
  spots: Frame["spots"],
): void {
  for (const part of parts) {
    if ("path" in part) {
      into.push({ shape: part, matrix });
      continue;
    }
    const { flag, joint, spot, x, y } = part;
    if (flag && flags.includes(flag.replace("!", "")) === flag.startsWith("!")) continue;
    if (spot) {
      const at = matrix.transformPoint({ x, y });
      spots.push({ name: spot, x: at.x / 100, y: -at.y / 100 });
    }
    const plumb = joint === "hang" ? (-Math.atan2(matrix.b, matrix.a) * 180) / Math.PI : 0;
    const turn = plumb + ((joint && stance[joint]) || 0);
    assemble(
      part.parts,
      turn ? matrix.translate(x, y).rotate(turn).translate(-x, -y) : matrix,
      stance,
      flags,
      into,
      spots,
    );
  }
}

function boundsOf(placed: Placed[]): number[] {
  let [left, right, foot, top] = [0, 0, 0, 0];
  for (const { shape, matrix } of placed) {
    const { a, b, c, d, e, f } = matrix;
    const { points } = trace(shape);
    const margin = shape.width * 0.8 + OUTLINE * 2;
    for (let i = 0; i < points.length; i += 2) {
      const [x, y] = [a * points[i] + c * points[i + 1] + e, b * points[i] + d * points[i + 1] + f];
      left = Math.min(left, x - margin);
      right = Math.max(right, x + margin);
      foot = Math.min(foot, y - margin);
      top = Math.max(top, y + margin);
    }
  }
  return [left, right, foot, top];
}

function daub(pen: Pen, shape: Shape, color: string, grown = 0): void {
  const { path } = trace(shape);
  pen.fillStyle = pen.strokeStyle = color;
  if (shape.width === 0) pen.fill(path);
  if (shape.width + grown === 0) return;
  pen.lineWidth = shape.width + 2 * grown;
  pen.stroke(path);
}

function paintShape(pen: Pen, shape: Shape, cloth: string): void {
  const { color, finish, width } = shape;
  if (finish === "inked") daub(pen, shape, INK, SEAM);
  daub(pen, shape, color === CLOTH || color === LINING ? cloth : color);
  if (color === LINING) daub(pen, shape, "#1a103066");
  if (finish !== "inked" || width > 0) return;
  const { path, shade, gleam } = trace(shape);
  pen.save();
  pen.clip(path);
  pen.fillStyle = "#1a0e3855";
  pen.fill(shade, "evenodd");
  pen.fillStyle = "#fff5";
  pen.fill(gleam, "evenodd");
  pen.restore();
}

export function paintFrame(figure: Figure, { act, frame, pitch, cloth, flags }: Look, cellPixels: number): Frame {
  const stance = stanceOf(figure, act, frame, pitch);
  const { x = 0, y = 0, roll = 0, wide = 0, tall = 0 } = stance;
  const root = new DOMMatrix()
    .translate(x, y + figure.hip)
    .rotate(roll)
    .translate(0, -figure.hip)
    .scale(1 + wide, 1 + tall);
  const isOut = act === "asleep" || act === "down" || act === "death";
  const [all, spots]: [Placed[], Frame["spots"]] = [[], []];
  assemble(figure.parts, root, stance, [...flags, act], all, spots);
  const placed = all.filter(({ shape }) => !(isOut && shape.finish === "eye"));
  const [left, right, foot, top] = boundsOf(placed);
  const scale = cellPixels / 100;
  const ink = newPen(Math.ceil((right - left) * scale), Math.ceil((top - foot) * scale));
  const each = (pen: Pen, finishes: Shape["finish"][], paint: (shape: Shape) => void): void => {
    pen.lineJoin = pen.lineCap = "round";
    let last: DOMMatrix | undefined;
    for (const { shape, matrix } of placed) {
      if (!finishes.includes(shape.finish)) continue;
      if (matrix !== last) {
        const { a, b, c, d, e, f } = matrix;
        pen.setTransform(a * scale, -b * scale, c * scale, -d * scale, (e - left) * scale, (top - f) * scale);
      }
      last = matrix;
      paint(shape);
    }
    pen.resetTransform();
  };
  each(ink, ["inked"], (shape) => daub(ink, shape, INK, OUTLINE));
  each(ink, ["inked", "plain"], (shape) => paintShape(ink, shape, cloth));
  return {
    image: ink.canvas,
    left: left / 100,
    top: -top / 100,
    width: ink.canvas.width / cellPixels,
    height: ink.canvas.height / cellPixels,
    spots,
    shine: (pen) =>
      each(pen, ["glow", "eye"], (shape) => {
        daub(pen, shape, `${shape.color}38`, 2.5);
        daub(pen, shape, shape.color);
      }),
  };
}
