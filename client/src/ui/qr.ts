import { encode } from "uqr";
import { shape } from "./icon.ts";

/** The dark squares, with the margin that a camera needs. The styles give it a light ground. */
export function qrCode(text: string): SVGElement {
  const { data, size } = encode(text, { border: 4, ecc: "M" });
  const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : "")));
  return shape(squares.join(""), size);
}
