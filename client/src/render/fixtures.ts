// Beacons, shrines, mirrors, seals, casks, bridges and vents, as they were last perceived.
import type { Fixture } from "@lanternfall/shared/protocol/percept.ts";
import { FEET } from "./actors.ts";
import { drawBounds } from "./bounds.ts";
import { FITTINGS } from "./figures/fittings.ts";
import { drawCostume, stillOf } from "./figures/wardrobe.ts";
import { drawDanger } from "./footings.ts";
import { blob, box, entry, line } from "./pen.ts";
import { type Scenery, solidityOf } from "./scenery.ts";
import { drawFlame, drawHalo, drawPuff } from "./sprites.ts";

const KINDLING_CELLS = 4;
const WARD_CELLS = 3;
const HOLDING_CELLS = 3;

/** What lies flat, and so is drawn under the light. */
export function drawFooted({ pen }: Scenery, { kind, state, x, y }: Fixture): void {
  if (kind === "vent") {
    blob(pen, "#14100f", x, y, 0.47, 0.42);
    blob(pen, "#8a8690", x, y - 0.02, 0.43, 0.37);
    blob(pen, "#2a0e08", x, y, 0.34, 0.28);
    for (const dx of [-0.18, 0, 0.18]) line(pen, "#8a8690", 0.06, x + dx, y - 0.3, x + dx, y + 0.3);
  } else if (kind === "bridge" && state === "solid") {
    box(pen, "#56708c", x - 0.5, y - 0.46, 1, 1);
    for (let i = 0; i < 4; i++)
      box(pen, "#d4ecff", x - 0.47 + (i & 1) * 0.5, y - 0.48 + (i >> 1) * 0.48, 0.44, 0.42, 0.06);
  } else if (kind !== "bridge" && entry(FITTINGS, kind)) drawPuff(pen, "#000000", x, y + FEET, 0.75, 0.4);
}

/** What is marked on the ground round one, over the light. */
export function drawAura(scenery: Scenery, { kind, state, x, y, progress }: Fixture): void {
  const { pen, glow, percept, time } = scenery;
  const isSeen = glow.levelAt(x, y) >= 0;
  if (kind === "bridge") {
    Object.assign(pen, {
      strokeStyle: state === "solid" ? "#e4f6ff99" : isSeen ? "#8fd0ff88" : "#8fd0ff40",
      lineWidth: 0.025,
    });
    for (let i = 0; i < 4; i++) pen.strokeRect(x - 0.44 + (i & 1) * 0.5, y - 0.45 + (i >> 1) * 0.48, 0.38, 0.36);
  } else if (kind === "vent" && state !== "quiet" && isSeen) {
    drawDanger(scenery, x, y, 1, state === "burning" ? 1 : 0.3 + 0.1 * Math.sin(time / 70));
    drawHalo(pen, "#ff7020", x, y, 0.7);
  } else if (kind === "beacon" && state !== "dormant" && percept.scene.mode === "rivals")
    drawBounds(scenery, { x, y }, HOLDING_CELLS, "#ffd970", state === "lit" ? 1 : progress / 100);
  else if (kind === "beacon" && state === "kindling")
    drawBounds(scenery, { x, y }, KINDLING_CELLS, "#ffb040", progress / 100);
  else if (kind === "beacon" && state === "lit") drawBounds(scenery, { x, y }, WARD_CELLS, "#a8ffd0", 1);
}

export function drawFixture(scenery: Scenery, fixture: Fixture): void {
  const { pen, camera, glow, captions, time } = scenery;
  const { kind, state, x, y, progress, key } = fixture;
  const isSeen = glow.levelAt(x, y) >= 0;
  if (kind === "vent" && state === "burning" && isSeen) drawFlame(pen, "#ff6a20", x, y + 0.2, 1.7, time * 1.6);
  const figure = entry(FITTINGS, kind);
  if (!figure) return;
  const costume = stillOf(figure, camera.cell, [state], glow.colorAt(x, y));
  const size = state === "lit" ? 1.35 : 0.3 + progress / 130;
  const height = figure.height / 100 + (costume.frame.spots.length > 0 ? size : 0);
  const solidity = isSeen ? solidityOf(scenery, fixture, height) : 0.7;
  pen.globalAlpha = solidity;
  drawCostume(pen, costume, x, y + FEET);
  // A bright flame hides more than stone does.
  if (isSeen) pen.globalAlpha = solidity ** 2;
  for (const spot of costume.frame.spots)
    drawFlame(pen, "#ff9a2a", x + spot.x, y + FEET + spot.y, size, isSeen ? time : 0);
  pen.globalAlpha = 1;
  if (kind === "beacon" && progress > 0 && state !== "lit")
    captions.bar(`beacon ${key}`, x, y + 0.75, 1.4, progress / 100, "#ffb040", "number");
}
