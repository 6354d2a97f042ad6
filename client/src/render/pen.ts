// Small shapes, for a context that is scaled so that a cell is one unit.
export type Pen = CanvasRenderingContext2D;

export const TURN = 2 * Math.PI;

export function newPen(width: number, height: number): Pen {
  return Object.assign(document.createElement("canvas"), { width, height }).getContext("2d") as Pen;
}

export function box(pen: Pen, color: string, x: number, y: number, width: number, height: number, radius = 0): void {
  pen.fillStyle = color;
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

/** Outlined, centred text. Its size is in cells. */
export function label(pen: Pen, text: string, color: string, x: number, y: number, size: number): void {
  pen.save();
  pen.translate(x, y);
  // Browsers round small font sizes, so it is drawn large and scaled down.
  pen.scale(size / 20, size / 20);
  Object.assign(pen, {
    font: "700 20px system-ui, sans-serif",
    textAlign: "center",
    lineJoin: "round",
    lineWidth: 4,
    strokeStyle: "#000c",
    fillStyle: color,
  });
  pen.strokeText(text, 0, 0);
  pen.fillText(text, 0, 0);
  pen.restore();
}

/** From 0 up to 1, always the same for the same numbers. */
export function noise(a: number, b: number): number {
  const mixed = Math.imul(Math.imul(a, 0x9e3779b1) ^ Math.imul(b + 0x51, 0x85ebca77), 0xc2b2ae3d);
  return (Math.imul(mixed ^ (mixed >>> 15), 0x27d4eb2f) >>> 8) / 2 ** 24;
}
