// Small shapes, for a context that is scaled so that a cell is one unit.
export type Pen = CanvasRenderingContext2D;

export const TURN = 2 * Math.PI;

export function newPen(width: number, height: number): Pen {
  return Object.assign(document.createElement("canvas"), { width, height }).getContext("2d") as Pen;
}

export function box(pen: Pen, color: string, x: number, y: number, width: number, height: number, radius = 0): void {
  pen.fillStyle = color;
  if (radius === 0) {
    pen.fillRect(x, y, width, height);
    return;
  }
  pen.beginPath();
  pen.roundRect(x, y, width, height, radius);
  pen.fill();
}

export function blob(pen: Pen, color: string, x: number, y: number, wide: number, tall = wide): void {
  pen.fillStyle = color;
  pen.beginPath();
  pen.ellipse(x, y, wide, tall, 0, 0, TURN);
  pen.fill();
}

export function arc(
  pen: Pen,
  color: string,
  width: number,
  x: number,
  y: number,
  radius: number,
  from = 0,
  to = TURN,
): void {
  pen.strokeStyle = color;
  pen.lineWidth = width;
  pen.beginPath();
  pen.arc(x, y, radius, from, to);
  pen.stroke();
}

/** Half a ring that faces `angle`, is `width` thick in its middle, and tapers to its tips. */
export function crescent(
  pen: Pen,
  color: string,
  width: number,
  x: number,
  y: number,
  radius: number,
  angle: number,
): void {
  pen.fillStyle = color;
  pen.beginPath();
  pen.ellipse(x, y, radius + width / 2, radius, angle, -TURN / 4, TURN / 4);
  pen.ellipse(x, y, radius - width / 2, radius, angle, TURN / 4, -TURN / 4, true);
  pen.fill();
}

function trace(pen: Pen, points: number[]): void {
  pen.beginPath();
  for (let i = 0; i < points.length; i += 2) pen.lineTo(points[i], points[i + 1]);
}

export function shape(pen: Pen, color: string, ...points: number[]): void {
  pen.fillStyle = color;
  trace(pen, points);
  pen.fill();
}

export function line(pen: Pen, color: string, width: number, ...points: number[]): void {
  pen.strokeStyle = color;
  pen.lineWidth = width;
  trace(pen, points);
  pen.stroke();
}

let family = "";

/** The page's own face for titles. */
export function displayFont(pixels: number): string {
  family ||= getComputedStyle(document.documentElement).getPropertyValue("--display") || "serif";
  return `600 ${pixels}px ${family}`;
}

const MOST_LABELS = 300;
const labels = new Map<string, HTMLCanvasElement>();

/** Outlined text, twice as high as its letters. Text is slow to draw, so each is kept as an image. */
export function lettering(text: string, color: string, pixels: number): HTMLCanvasElement {
  // What was set before the face had loaded is set again.
  const key = `${pixels} ${document.fonts.status} ${color} ${text}`;
  let image = labels.get(key);
  if (!image) {
    const font = displayFont(pixels * 1.2);
    const ink = Object.assign(newPen(1, 2 * pixels), { font });
    const width = Math.ceil(ink.measureText(text).width + pixels / 2);
    ink.canvas.width = width;
    Object.assign(ink, {
      font,
      textAlign: "center",
      lineJoin: "round",
      lineWidth: pixels / 3.5,
      strokeStyle: "#0c0912",
      fillStyle: color,
    });
    ink.strokeText(text, width / 2, 1.35 * pixels);
    ink.fillText(text, width / 2, 1.35 * pixels);
    if (labels.size >= MOST_LABELS) labels.clear();
    image = ink.canvas;
    labels.set(key, image);
  }
  return image;
}

/** Text that is centred on `x` and stands on `y`. Its size is in cells. */
export function label(pen: Pen, text: string, color: string, x: number, y: number, size: number): void {
  const pixels = Math.max(1, Math.round(size * pen.getTransform().a));
  const image = lettering(text, color, pixels);
  const width = (image.width * size) / pixels;
  pen.drawImage(image, x - width / 2, y - 1.35 * size, width, 2 * size);
}

/** A table's own entry, whatever name the server sends. */
export function entry<Value>(table: Readonly<Partial<Record<string, Value>>>, name: string): Value | undefined {
  return Object.hasOwn(table, name) ? table[name] : undefined;
}

/** From 0 up to 1, always the same for the same numbers. */
export function noise(a: number, b: number): number {
  const mixed = Math.imul(Math.imul(a, 0x9e3779b1) ^ Math.imul(b + 0x51, 0x85ebca77), 0xc2b2ae3d);
  return (Math.imul(mixed ^ (mixed >>> 15), 0x27d4eb2f) >>> 8) / 2 ** 24;
}
