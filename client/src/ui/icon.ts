import outlines from "virtual:icons";
import { ICONS } from "./icon-table.ts";

/** One path in a square, hidden from screen readers. */
export function shape(outline: string, side: number): SVGElement {
  const [svg, path] = ["svg", "path"].map((tag) => document.createElementNS("http://www.w3.org/2000/svg", tag));
  svg.setAttribute("viewBox", `0 0 ${side} ${side}`);
  svg.setAttribute("aria-hidden", "true");
  path.setAttribute("d", outline);
  path.setAttribute("fill", "currentColor");
  svg.append(path);
  return svg;
}

export function icon(name: string): SVGElement {
  return shape(outlines[ICONS[name]], 512);
}
