// A run of clear cells in a line is a rectangle, and where it overlaps a run in the next line there is a doorway.
// The beam from the eye to the disc is narrowed at each doorway, until some part of it meets the disc or none is left.
// Runs that touch only at a corner have no doorway. As in `clearLine`, `v` counts lines and `u` runs along them.
//
//   a beam: [ line | its run's two ends | low slope, corner u, corner v | high slope, corner u, corner v ]
//
// A slope is u for each step away from the eye. Its corner, or -1, is kept to settle ties exactly: a beam of no
// width still shows a body.
import { refuse } from "./arguments.ts";
import { given, isGivenLineClear } from "./clear-line.ts";
import type { Grid } from "./grid.ts";
import { nextUnlike, runStart } from "./runs.ts";
import { exactTurn, triangle } from "./turn.ts";

/** Added to the radius, so that rounding never hides a body. */
const SLACK = 1e-4;
const SLOTS = 9;
const LOW = 3;
const HIGH = 6;

/** The beam in hand, then a doorway in the same form, then the beams still to follow. */
let beams: Float64Array = /* @__PURE__ */ new Float64Array(64 * SLOTS);
/** The eye's u and v, the disc's centre from the eye, and its radius. */
const scene = /* @__PURE__ */ new Float64Array(5);

/** Whether `clearLine` holds from (ax, ay) to any point of the disc round (bx, by). */
export function bodyInSight(grid: Grid, ax: number, ay: number, bx: number, by: number, radius: number): boolean {
  if (!(radius >= 0)) refuse("radius", "a number from 0", radius);
  given[0] = ax;
  given[1] = ay;
  given[2] = bx;
  given[3] = by;
  given[4] = radius;
  return isGivenBodyInSight(grid);
}

function isGivenBodyInSight(grid: Grid): boolean {
  if (isGivenLineClear(grid)) return true;
  if (!(given[4] > 0 && given[0] >= 0 && given[0] < grid.width && given[1] >= 0 && given[1] < grid.height))
    return false;
  const dx = given[2] - given[0];
  const dy = given[3] - given[1];
  if (!Number.isFinite(dx + dy) || grid.isOpaque(given[0] | 0, given[1] | 0)) return false;
  const reach = given[4] + SLACK;
  if (dx * dx + dy * dy <= reach * reach) return true;
  const byColumn = +(Math.abs(dx) < Math.abs(dy));
  scene[0] = given[byColumn];
  scene[1] = given[1 ^ byColumn];
  scene[2] = byColumn ? dy : dx;
  scene[3] = byColumn ? dx : dy;
  scene[4] = reach;
  return sweep(grid, byColumn, 1) || sweep(grid, byColumn, -1);
}

/** Follows the beam through the lines on one side of the eye. */
function sweep(grid: Grid, byColumn: number, step: number): boolean {
  const eyeU = scene[0];
  const eyeV = scene[1];
  const across = scene[2];
  const ahead = scene[3] * step;
  const reach = scene[4];
  if (ahead + reach <= 0) return false;
  const { bits } = grid;
  const words = byColumn ? grid.columnWords : grid.rowWords;
  const firstLine = Math.imul(byColumn, grid.firstColumn) + 1;
  const lines = byColumn ? grid.width : grid.height;
  const least = Math.max(0, eyeU + Math.min(0, across - reach) - 1);
  const most = Math.min(byColumn ? grid.height : grid.width, eyeU + Math.max(0, across + reach) + 2);

  // The first beam lies between the tangents to the disc, in the eye's own run. One that points back is cut off level.
  const tangent = Math.sqrt(across * across + ahead * ahead - reach * reach);
  const lowAhead = ahead * tangent + across * reach;
  const highAhead = ahead * tangent - across * reach;
  const eyeLine = firstLine + Math.imul(eyeV | 0, words);
  beams[0] = eyeV | 0;
  beams[1] = runStart(bits, eyeLine, eyeU | 0, least | 0);
  beams[2] = nextUnlike(bits, eyeLine, eyeU | 0, most | 0, 0);
  beams[LOW] = lowAhead > 0 ? (across * tangent - ahead * reach) / lowAhead : -1e30;
  beams[HIGH] = highAhead > 0 ? (across * tangent + ahead * reach) / highAhead : 1e30;
  beams[LOW + 1] = beams[HIGH + 1] = -1;

  for (let end = 2 * SLOTS; ; ) {
    const v = beams[0] | 0;
    const edge = step > 0 ? v + 1 : v;
    const depth = (edge - eyeV) * step;
    if (depth >= ahead - reach && meetsDisc(step)) return true;
    if (depth <= ahead + reach && v + step >= 0 && v + step < lines) {
      // Only the cells that the beam could touch, and one more each way so that cutting a run short narrows nothing.
      const low = beams[LOW];
      const high = beams[HIGH];
      const first = Math.min(most, Math.max(least, eyeU + Math.min(low * depth, low * (depth + 1)) - 1)) | 0;
      const past = Math.max(least, Math.min(most, eyeU + Math.max(high * depth, high * (depth + 1)) + 2)) | 0;
      const line = firstLine + Math.imul(v + step, words);
      for (let from = nextUnlike(bits, line, first, past, -1); from < past; ) {
        const to = nextUnlike(bits, line, from, past, 0);
        if (narrow(end, edge, from, to, step)) end += SLOTS;
        from = nextUnlike(bits, line, to, past, -1);
      }
    }
    if (end === 2 * SLOTS) return false;
    end -= SLOTS;
    for (let i = 0; i < SLOTS; i++) beams[i] = beams[end + i];
  }
}

/** Writes at `end` the part of the beam in hand that enters the run `from` to `to`, and says whether there is any. */
function narrow(end: number, edge: number, from: number, to: number, step: number): boolean {
  const left = Math.max(from, beams[1] | 0);
  const right = Math.min(to, beams[2] | 0);
  if (left >= right) return false;
  const eyeU = scene[0];
  const depth = (edge - scene[1]) * step;
  let low = LOW;
  let high = HIGH;
  if (depth > 0) {
    beams[SLOTS + LOW] = (left - eyeU) / depth;
    beams[SLOTS + LOW + 1] = left;
    beams[SLOTS + HIGH] = (right - eyeU) / depth;
    beams[SLOTS + HIGH + 1] = right;
    beams[SLOTS + LOW + 2] = beams[SLOTS + HIGH + 2] = edge;
    if (isBelow(LOW, SLOTS + LOW, step)) low += SLOTS;
    if (isBelow(SLOTS + HIGH, HIGH, step)) high += SLOTS;
    if (isBelow(high, low, step)) return false;
    // A ray along a line between cells is in those after it, so a doorway that ends on that line stops it.
    if (beams[high + 1] === eyeU && beams[low + 1] === eyeU) return false;
  } else if (eyeU < left || eyeU > right) return false;
  if (end === beams.length) {
    const old = beams;
    beams = new Float64Array(2 * end);
    beams.set(old);
  }
  beams[end] = beams[0] + step;
  beams[end + 1] = from;
  beams[end + 2] = to;
  for (let i = 0; i < 3; i++) {
    beams[end + LOW + i] = beams[low + i];
    beams[end + HIGH + i] = beams[high + i];
  }
  return true;
}

/** Whether one slope in `beams` is less than another. */
function isBelow(one: number, other: number, step: number): boolean {
  const gap = beams[other] - beams[one];
  if (Math.abs(gap) > 1e-12 * (1 + Math.abs(beams[one])) || beams[one + 1] < 0 || beams[other + 1] < 0) return gap > 0;
  for (let i = 0; i < 2; i++) {
    triangle[i] = scene[i];
    triangle[2 + i] = beams[other + 1 + i];
    triangle[4 + i] = beams[one + 1 + i];
  }
  return exactTurn() === step;
}

/** Whether the beam in hand meets the disc within its run. */
function meetsDisc(step: number): boolean {
  const across = scene[2];
  const ahead = scene[3] * step;
  const squared = scene[4] * scene[4];
  const far = step > 0 ? beams[0] + 1 - scene[1] : scene[1] - beams[0];
  const near = Math.max(0, step > 0 ? beams[0] - scene[1] : scene[1] - (beams[0] + 1));
  const left = beams[1] - scene[0];
  const right = beams[2] - scene[0];
  // The run's nearest point to the centre will do if the beam holds it. If not, the nearest is on an edge of the beam.
  const u = Math.max(left, Math.min(right, across));
  const depth = Math.max(near, Math.min(far, ahead));
  if ((u - across) * (u - across) + (depth - ahead) * (depth - ahead) > squared) return false;
  if (beams[LOW] * depth <= u && u <= beams[HIGH] * depth) return true;
  for (let side = LOW; side <= HIGH; side += HIGH - LOW) {
    const slope = beams[side];
    const exit = slope === 0 ? far : Math.min(far, (slope > 0 ? right : left) / slope);
    const at = Math.max(near, Math.min(exit, (slope * across + ahead) / (slope * slope + 1)));
    if ((slope * at - across) * (slope * at - across) + (at - ahead) * (at - ahead) <= squared) return true;
  }
  return false;
}
