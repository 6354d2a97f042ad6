// Puts one frame of a figure together, as if in white light.
import { newPen, type Pen } from "../pen.ts";
import type { Figure, Part, Shape } from "./parts.ts";
import { daub, isClothed, type Piece, paintPiece } from "./pieces.ts";
import { type Act, type Stance, stanceOf } from "./stance.ts";
import { Store, serialOf } from "./store.ts";

export interface Look {
  act: Act;
  frame: number;
  pitch: number;
  /** The colour of a hero's clothes, as #rrggbb. */
  cloth: string;
  /** Which of the figure's optional parts are shown. */
  flags: string[];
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

/** As a canvas takes it. */
type Matrix = [a: number, b: number, c: number, d: number, e: number, f: number];

/** Shapes that follow one another on one joint. */
interface Run {
  shapes: Shape[];
  matrix: Matrix;
}

const pieces = new Store<Piece>(6e6);

function carry([a, b, c, d, e, f]: Matrix, x: number, y: number): [x: number, y: number] {
  return [a * x + c * y + e, b * x + d * y + f];
}

function turned(matrix: Matrix, degrees: number, x: number, y: number): Matrix {
  const [a, b, c, d] = matrix;
  const [sin, cos] = [Math.sin((degrees * Math.PI) / 180), Math.cos((degrees * Math.PI) / 180)];
  return [
    a * cos + c * sin,
    b * cos + d * sin,
    c * cos - a * sin,
    d * cos - b * sin,
    ...carry(matrix, x - x * cos + y * sin, y - x * sin - y * cos),
  ];
}

function assemble(
  parts: Part[],
  matrix: Matrix,
  stance: Stance,
  flags: string[],
  runs: Run[],
  spots: Frame["spots"],
): void {
  for (const part of parts) {
    if ("path" in part) {
      if (runs.at(-1)?.matrix !== matrix) runs.push({ shapes: [], matrix });
      runs[runs.length - 1].shapes.push(part);
      continue;
    }
    const { flag, joint, spot, x, y } = part;
    if (flag && flags.includes(flag.replace("!", "")) === flag.startsWith("!")) continue;
    const [atX, atY] = carry(matrix, x, y);
    if (spot) spots.push({ name: spot, x: atX / 100, y: -atY / 100 });
    const plumb = joint === "hang" ? (-Math.atan2(matrix[1], matrix[0]) * 180) / Math.PI : 0;
    assemble(
      part.parts,
      joint ? turned(matrix, plumb + (stance[joint] ?? 0), x, y) : matrix,
      stance,
      flags,
      runs,
      spots,
    );
  }
}

function pieceOf(shapes: Shape[], cloth: string, cellPixels: number): Piece {
  const key = `${cellPixels} ${shapes.map(serialOf).join()}${shapes.some(isClothed) ? cloth : ""}`;
  return pieces.get(key) ?? pieces.add(key, paintPiece(shapes, cloth, cellPixels));
}

export function paintFrame(figure: Figure, { act, frame, pitch, cloth, flags }: Look, cellPixels: number): Frame {
  const stance = stanceOf(figure, act, frame, pitch);
  const { x = 0, y = 0, roll = 0, wide = 0, tall = 0 } = stance;
  const [a, b, c, d, e, f] = turned([1, 0, 0, 1, x, y], roll, 0, figure.hip);
  const root: Matrix = [a * (1 + wide), b * (1 + wide), c * (1 + tall), d * (1 + tall), e, f];
  const [runs, spots]: [Run[], Frame["spots"]] = [[], []];
  assemble(figure.parts, root, stance, [...flags, act], runs, spots);
  const placed = runs.map((run) => ({ ...run, piece: pieceOf(run.shapes, cloth, cellPixels) }));
  const corners = placed.flatMap(({ matrix, piece }) =>
    [0, 1, 2, 3].map((i) => carry(matrix, piece.left + (i & 1) * piece.width, piece.foot + (i >> 1) * piece.height)),
  );
  const [xs, ys] = [0, 1].map((axis) => corners.map((corner) => corner[axis]));
  const [left, top, scale] = [Math.min(...xs), Math.max(...ys), cellPixels / 100];
  const ink = newPen(Math.ceil((Math.max(...xs) - left) * scale), Math.ceil((top - Math.min(...ys)) * scale));
  const aim = (pen: Pen, m: Matrix): void =>
    pen.setTransform(
      m[0] * scale,
      -m[1] * scale,
      m[2] * scale,
      -m[3] * scale,
      (m[4] - left) * scale,
      (top - m[5]) * scale,
    );
  // Every outline first, so that the thick one runs only round the whole.
  for (const half of [0, 1]) {
    for (const { matrix, piece } of placed) {
      const across = piece.image.width / 2;
      aim(ink, matrix);
      ink.drawImage(
        piece.image,
        half * across,
        0,
        across,
        piece.image.height,
        piece.left,
        piece.foot,
        piece.width,
        piece.height,
      );
    }
  }
  const isOut = act === "asleep" || act === "down" || act === "death";
  const shine = (pen: Pen): void => {
    pen.lineJoin = pen.lineCap = "round";
    for (const { matrix, shapes } of runs) {
      for (const shape of shapes) {
        if (shape.finish !== "glow" && (shape.finish !== "eye" || isOut)) continue;
        aim(pen, matrix);
        daub(pen, shape, shape.color, 0.5);
      }
    }
  };
  const { canvas: image } = ink;
  return {
    image,
    left: left / 100,
    top: -top / 100,
    width: image.width / cellPixels,
    height: image.height / cellPixels,
    spots,
    shine,
  };
}
