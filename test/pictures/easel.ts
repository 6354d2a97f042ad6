// In the browser: shows percepts to a renderer, a tick at a time, on a clock that moves only when it is told to.
import { Cells } from "@lanternfall/shared/protocol/cells.ts";
import { Memory } from "@lanternfall/shared/protocol/memory.ts";
import { TICK_MS } from "@lanternfall/shared/protocol/steps.ts";
import { Renderer } from "../../client/src/render/renderer.ts";

export { Chart } from "../../client/src/render/chart.ts";
export { CUES } from "../../client/src/render/cues.ts";
export { EFFECT_LOOKS } from "../../client/src/render/effect-table.ts";
export { FIGURES } from "../../client/src/render/figures/table.ts";
export { drawPortrait } from "../../client/src/render/portrait.ts";
export { settings } from "../../client/src/settings.ts";
export * from "./sheet.ts";

export const canvas = document.querySelector("canvas");
export let renderer = new Renderer(canvas);
export let percept = null;
let memory = new Memory();
let now = 1000;

/** Starts again, as on a new page. */
export function clear() {
  renderer = new Renderer(canvas);
  memory = new Memory();
  now = 1000;
}

export function wait(ms, frameMs = TICK_MS / 2) {
  for (let left = ms; left > 0; left -= frameMs) {
    now += frameMs;
    renderer.draw(percept, now, frameMs);
  }
}

/** Takes what `flatten` made. */
export function show({ shades, packed, facing = 0, ...rest }, ms = TICK_MS) {
  const cells = new Cells();
  for (let i = 0; i < shades.length; i += 3) cells.add(shades[i], shades[i + 1], shades[i + 2]);
  Memory.unpack(Uint8Array.from(packed)).forEach((x, y, terrain) => {
    memory.learn(x, y, terrain);
  });
  percept = { ...rest, cells, memory };
  renderer.onPercept(percept, now);
  renderer.puppets.lead(percept.self, facing, 3 * TICK_MS);
  wait(ms);
}
