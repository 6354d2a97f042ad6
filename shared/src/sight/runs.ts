// Where runs of like cells end, in a line of a grid that starts at word `line`.
import { lowestBit } from "./bits.ts";

/** The first cell from `from` on that is opaque (if `like` is 0) or clear (if -1), or `past` if none comes before it. */
export function nextUnlike(bits: Int32Array, line: number, from: number, past: number, like: number): number {
  for (let u = from; u < past; u = (u | 31) + 1) {
    const unlike = (bits[line + (u >> 5)] ^ like) >> u;
    if (unlike !== 0) return Math.min(past, u + lowestBit(unlike));
  }
  return past;
}

/** The first cell of the clear run that holds `from`, or `least` if it starts before that. */
export function runStart(bits: Int32Array, line: number, from: number, least: number): number {
  for (let u = from; u >= least; u = (u & ~31) - 1) {
    const walls = bits[line + (u >> 5)] << ~u;
    if (walls !== 0) return Math.max(least, u + 1 - Math.clz32(walls));
  }
  return least;
}
