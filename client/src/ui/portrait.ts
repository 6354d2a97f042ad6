import { drawPortrait } from "../render/portrait.ts";
import { element } from "./dom.ts";

/** `sideCss` is the most that the styles make of it. */
export function portrait(kind: string, color: number, sideCss: number): HTMLCanvasElement {
  const side = Math.round(sideCss * devicePixelRatio);
  const canvas = element("canvas", { className: "portrait", width: side, height: side, ariaHidden: "true" });
  drawPortrait(canvas, kind, color, 0);
  return canvas;
}
