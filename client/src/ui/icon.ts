import outlines from "virtual:icons";
import { figureOf } from "../render/figure-table.ts";

export function icon(figure: string): SVGElement {
  const [svg, path] = ["svg", "path"].map((tag) => document.createElementNS("http://www.w3.org/2000/svg", tag));
  svg.setAttribute("viewBox", "0 0 512 512");
  svg.setAttribute("aria-hidden", "true");
  path.setAttribute("d", outlines[figureOf(figure).icon]);
  path.setAttribute("fill", "currentColor");
  svg.append(path);
  return svg;
}
