// The cells that one view perceives, and their shades: red, green and blue in 5 bits each.
//
//   shift    x and y, signed: where the view's (0, 0) lies on the slate
//   mask     0 if it is as it was; or 1 + the number of runs, then each run's row, start and end, signed, against the one before
//   shades   for each cell, against what the slate has for it, or else the cell before it:
//              0 to 124     a change of -2 to 2 in each channel, in base 5
//              125, n       no change, in this cell and the next n
//              128 and up   the shade itself, in 15 bits of two bytes
//
// All views write on one slate, which wraps round, so that what an ally has just seen costs next to nothing.
import { Cells, RUN_HEAD } from "../protocol/cells.ts";
import type { ByteReader, ByteWriter } from "./bytes.ts";
import { BadReplay, checkCount, MOST } from "./format.ts";

const SAME = 62;
const MANY_SAME = 125;

export const blankSlate = (): Int16Array => new Int16Array(128 * 128);

/** Each run's row, start and end. */
export type Mask = number[];

function updateMask(mask: Mask, { runs, end }: Cells): boolean {
  let [at, differs] = [0, false];
  for (let run = 0; run < end; run += RUN_HEAD + runs[run + 2], at += 3) {
    const past = runs[run + 1] + runs[run + 2];
    if (at < mask.length && mask[at] === runs[run] && mask[at + 1] === runs[run + 1] && mask[at + 2] === past) continue;
    differs = true;
    mask[at] = runs[run];
    mask[at + 1] = runs[run + 1];
    mask[at + 2] = past;
  }
  if (mask.length === at) return differs;
  mask.length = at;
  return true;
}

function writeSame(bytes: Uint8Array, from: number, count: number): number {
  let at = from;
  if (count > 2) bytes[at++] = MANY_SAME;
  if (count === 2) bytes[at++] = SAME;
  bytes[at++] = count > 2 ? count - 1 : SAME;
  return at;
}

export function writeLight(out: ByteWriter, slate: Int16Array, mask: Mask, cells: Cells, x: number, y: number): void {
  out.signed(x);
  out.signed(y);
  if (updateMask(mask, cells)) {
    out.number(1 + mask.length / 3);
    for (let i = 0; i < mask.length; i++) out.signed(mask[i] - (i < 3 ? 0 : mask[i - 3]));
  } else out.number(0);

  out.reserve(2 * cells.count);
  const { runs, end } = cells;
  const { bytes } = out;
  let at = out.length;
  let same = 0;
  for (let run = 0, before = 0; run < end; run += RUN_HEAD + runs[run + 2]) {
    const row = ((runs[run] + y) & 127) << 7;
    for (let i = run + RUN_HEAD, stop = i + runs[run + 2], column = runs[run + 1] + x; i < stop; i++, column++) {
      const place = row | (column & 127);
      const shade = runs[i];
      const guess = slate[place] || before;
      slate[place] = before = shade;
      if (shade === guess && ++same < 256) continue;
      if (same > 0) at = writeSame(bytes, at, same);
      same = 0;
      if (shade === guess) continue;
      const red = (shade >> 10) - (guess >> 10) + 2;
      const green = ((shade >> 5) & 31) - ((guess >> 5) & 31) + 2;
      const blue = (shade & 31) - (guess & 31) + 2;
      if ((red | green | blue | (4 - red) | (4 - green) | (4 - blue)) >= 0) bytes[at++] = red * 25 + green * 5 + blue;
      else {
        bytes[at++] = 128 | (shade >> 8);
        bytes[at++] = shade;
      }
    }
  }
  out.length = same > 0 ? writeSame(bytes, at, same) : at;
}

function readMask(input: ByteReader, runCount: number): Cells {
  const cells = new Cells();
  for (let run = 0, y = 0, first = 0, past = 0; run < runCount; run++) {
    const [lastY, lastPast] = [y, past];
    y += input.signed();
    first += input.signed();
    past += input.signed();
    const isInOrder = run === 0 || y > lastY || (y === lastY && first >= lastPast);
    if (!isInOrder || past <= first || Math.max(Math.abs(y), -first, past) > MOST.coordinate)
      throw new BadReplay("damaged", "a row of cells is impossible");
    checkCount(cells.count + past - first, MOST.cells, "cells in one view");
    for (let x = first; x < past; x++) cells.add(x, y, 0);
  }
  return cells;
}

export function readLight(input: ByteReader, slate: Int16Array, old: Cells): Cells {
  const [x, y, runCount] = [input.signed(), input.signed(), input.number() - 1];
  const cells = readMask(input, runCount);
  if (runCount < 0) cells.copy(old);
  cells.version = old.version + 1;
  const { runs, end } = cells;
  for (let run = 0, before = 0, same = 0; run < end; run += RUN_HEAD + runs[run + 2]) {
    const row = ((runs[run] + y) & 127) << 7;
    for (let i = run + RUN_HEAD, stop = i + runs[run + 2], column = runs[run + 1] + x; i < stop; i++, column++) {
      const place = row | (column & 127);
      let shade = slate[place] || before;
      if (same > 0) same--;
      else {
        const code = input.byte();
        if (code >= 128) shade = (code << 8) | input.byte();
        else if (code === MANY_SAME) same = input.byte();
        else shade += (((code / 25) | 0) - 2) * 1024 + ((((code / 5) | 0) % 5) - 2) * 32 + (code % 5) - 2;
      }
      runs[i] = slate[place] = before = shade & 0x7fff;
    }
  }
  return cells;
}
