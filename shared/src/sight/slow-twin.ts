// The rules of sight and light, one cell at a time and with no tricks. The fast code is tested against this,
// and the audit uses it as its independent judge, so it must share no logic with the rest of the library.
import type { Algorithm } from "./fov.ts";
import type { Shape } from "./shapes.ts";

export interface Scene {
  width: number;
  height: number;
  isOpaque(x: number, y: number): boolean;
}

export interface Eye {
  x: number;
  y: number;
  radius: number;
  algorithm?: Algorithm;
  shape?: Shape;
  cone?: { direction: number; angle: number };
  sealCorners?: boolean;
  fillCorners?: boolean;
}

export interface Lamp extends Eye {
  color: readonly number[];
  falloff?: readonly number[];
}

type Slope = [rise: number, run: number];
type Blocked = (d: number, u: number) => boolean;
type Reveal = (d: number, u: number) => void;

export const cellKey = (x: number, y: number): number => y * 0x10000 + x;
export const cellOf = (key: number): [number, number] => [key % 0x10000, Math.floor(key / 0x10000)];
const times = (factor: number, [rise, run]: Slope): number => (factor * rise) / run;
const roundUp = (value: number): number => Math.floor(value + 0.5);
const roundDown = (value: number): number => Math.ceil(value - 0.5);
const brightest = (light: number): number => Math.max(light >> 16, (light >> 8) & 255, light & 255);

function symmetric(blocked: Blocked, reveal: Reveal, depths: number, d: number, start: Slope, high: Slope): void {
  if (d > depths) return;
  let low = start;
  let wasBlocked: boolean | undefined;
  for (let u = roundUp(times(d, low)), last = roundDown(times(d, high)); u <= last; u++) {
    const isBlocked = blocked(d, u);
    if (isBlocked || (times(d, low) <= u && u <= times(d, high))) reveal(d, u);
    if (wasBlocked === true && !isBlocked) low = [2 * u - 1, 2 * d];
    if (wasBlocked === false && isBlocked) symmetric(blocked, reveal, depths, d + 1, low, [2 * u - 1, 2 * d]);
    wasBlocked = isBlocked;
  }
  if (wasBlocked === false) symmetric(blocked, reveal, depths, d + 1, low, high);
}

function octant(
  blocked: Blocked,
  reveal: Reveal,
  depths: number,
  half: number,
  d: number,
  low: Slope,
  top: Slope,
): void {
  if (d > depths) return;
  let high = top;
  let wasBlocked: boolean | undefined;
  for (let u = roundDown(times(d + half, high)); u >= roundUp(times(d - half, low)); u--) {
    const isBlocked = blocked(d, u);
    reveal(d, u);
    if (wasBlocked === false && isBlocked) octant(blocked, reveal, depths, half, d + 1, [2 * u + 1, 2 * d - 1], high);
    if (wasBlocked === true && !isBlocked) high = [2 * u + 1, 2 * d + 1];
    wasBlocked = isBlocked;
  }
  if (wasBlocked === false) octant(blocked, reveal, depths, half, d + 1, low, high);
}

/** Follows each beam of an octant on its own, never merging. */
function beam(blocked: Blocked, reveal: Reveal, depths: number, d: number, u: number, low: number, high: number): void {
  if (d > depths || low >= high) return;
  reveal(d, u);
  if (d > 0 && blocked(d, u)) return;
  const corner = (2 * u + 1) / (2 * d + 1);
  beam(blocked, reveal, depths, d + 1, u, low, Math.min(high, corner));
  beam(blocked, reveal, depths, d, u + 1, Math.max(low, corner), high);
}

function inShape({ shape = "disc", radius }: Eye, dx: number, dy: number): boolean {
  const far = Math.max(Math.abs(dx), Math.abs(dy));
  const near = Math.min(Math.abs(dx), Math.abs(dy));
  if (far > radius) return false;
  const inCircle = near <= Math.round(Math.sqrt(radius ** 2 - far ** 2));
  if (shape === "circle") return inCircle;
  if (shape === "rounded-square") return inCircle || near <= Math.floor(radius / 2);
  return shape === "square" || (2 * far - 1) ** 2 + (2 * near - 1) ** 2 <= 4 * radius ** 2;
}

function inCone({ cone }: Eye, dx: number, dy: number): boolean {
  if (!cone) return true;
  const turn = ((((Math.atan2(dy, dx) * 180) / Math.PI - cone.direction) % 360) + 360) % 360;
  return Math.min(turn, 360 - turn) <= cone.angle / 2 + 1e-9;
}

export function slowFov(scene: Scene, eye: Eye): Set<number> {
  const inside = (x: number, y: number): boolean => x >= 0 && y >= 0 && x < scene.width && y < scene.height;
  const opaque = (x: number, y: number): boolean =>
    !inside(x, y) || ((x !== eye.x || y !== eye.y) && scene.isOpaque(x, y));
  const depths = Math.min(eye.radius + 1, Math.max(scene.width, scene.height));
  const reached = new Set([cellKey(eye.x, eye.y)]);
  for (let turn = 0; turn < 8; turn++) {
    const at = (d: number, u: number): [number, number] => {
      const [along, across] = [turn & 1 ? d : -d, turn & 4 ? -u : u];
      return turn & 2 ? [eye.x + along, eye.y + across] : [eye.x + across, eye.y + along];
    };
    const wall: Blocked = (d, u) => opaque(...at(d, u));
    const sealed = eye.sealCorners === true && eye.algorithm !== "portal";
    const shut: Blocked = (d, u) =>
      sealed && u !== 0 && wall(d - 1, u) && wall(d, u - Math.sign(u)) && !(eye.fillCorners && wall(d, u));
    const blocked: Blocked = (d, u) => wall(d, u) || shut(d, u);
    const reveal: Reveal = (d, u) => inside(...at(d, u)) && !shut(d, u) && reached.add(cellKey(...at(d, u)));
    if (eye.algorithm === "portal") beam(blocked, reveal, depths, 0, 0, 0, 1);
    else if (eye.algorithm === "column") octant(blocked, reveal, depths, 0.5, 1, [0, 1], [1, 1]);
    else if (eye.algorithm === "recursive") octant(blocked, reveal, depths, 0, 1, [0, 1], [1, 1]);
    else if (turn < 4) symmetric(blocked, reveal, depths, 1, [-1, 1], [1, 1]);
  }
  const cells = [...reached].map(cellOf);
  const seenWall = (x: number, y: number): boolean => inside(x, y) && opaque(x, y) && reached.has(cellKey(x, y));
  for (const [x, y] of eye.fillCorners && eye.algorithm === "portal" ? cells.filter((cell) => !opaque(...cell)) : []) {
    for (const i of [x - 1, x + 1]) {
      for (const j of [y - 1, y + 1]) if (opaque(i, j) && seenWall(i, y) && seenWall(x, j)) cells.push([i, j]);
    }
  }
  const kept = cells.filter(([x, y]) => inShape(eye, x - eye.x, y - eye.y) && inCone(eye, x - eye.x, y - eye.y));
  return new Set([cellKey(eye.x, eye.y), ...kept.map((cell) => cellKey(...cell))]);
}

/** 0xRRGGBB for each cell that any lamp reaches. */
export function slowLight(scene: Scene, lamps: readonly Lamp[]): Map<number, number> {
  const sums = new Map<number, number[]>();
  for (const lamp of lamps) {
    const [a0, a1, a2] = lamp.falloff ?? [1, 0.3, 0];
    for (const key of slowFov(scene, lamp)) {
      const [x, y] = cellOf(key);
      if (scene.isOpaque(x, y)) continue;
      const squared = (x - lamp.x) ** 2 + (y - lamp.y) ** 2;
      const divisor = a0 + a1 * Math.sqrt(squared) + a2 * squared;
      const before = sums.get(key) ?? [0, 0, 0];
      sums.set(
        key,
        before.map((sum, channel) => sum + Math.round(lamp.color[channel] / divisor)),
      );
    }
  }
  return new Map([...sums].map(([key, sum]) => [key, sum.reduce((all, part) => all * 256 + Math.min(255, part), 0)]));
}

/** The light in which each perceived cell is perceived. */
export function slowPerception(
  scene: Scene,
  eye: Eye,
  light: Map<number, number>,
  threshold: number,
): Map<number, number> {
  const view = slowFov(scene, eye);
  const isLit = (key: number): boolean => view.has(key) && brightest(light.get(key) ?? 0) > threshold;
  const perceived = new Map<number, number>();
  for (const key of view) {
    const [x, y] = cellOf(key);
    const around = [-1, 0, 1].flatMap((j) => [-1, 0, 1].map((i) => cellKey(x + i, y + j)));
    const sources = (scene.isOpaque(x, y) ? around : [key]).filter(isLit).map((source) => light.get(source) ?? 0);
    sources.sort((a, b) => brightest(b) - brightest(a) || b - a);
    if (sources.length > 0) perceived.set(key, sources[0]);
    else if (around.includes(cellKey(eye.x, eye.y))) perceived.set(key, light.get(key) ?? 0);
  }
  return perceived;
}
