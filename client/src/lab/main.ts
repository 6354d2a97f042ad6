import "../base.css";
import "./lab.css";
import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import { MOVE_X, MOVE_Y } from "@lanternfall/shared/protocol/steps.ts";
import { ALGORITHMS } from "@lanternfall/shared/sight/fov.ts";
import { SHAPES } from "@lanternfall/shared/sight/shapes.ts";
import { moveOf } from "../input/actions.ts";
import { actionFor } from "../input/bindings.ts";
import { byId, element } from "../ui/dom.ts";
import { dungeon, HEIGHT, hall, WIDTH } from "./bench.ts";
import { type Choices, draw } from "./draw.ts";

const canvas = byId<HTMLCanvasElement>("view");
const field = (id: string): HTMLInputElement => byId<HTMLInputElement>(id);
let bench = hall();
let drag: ((point: Point) => void) | undefined;

function redraw(): void {
  const choices = {
    algorithm: field("algorithm").value,
    rival: field("rival").value,
    shape: field("shape").value,
    radius: field("radius").valueAsNumber,
    lightRadius: field("light-radius").valueAsNumber,
    falloff: [1, field("a1").valueAsNumber, field("a2").valueAsNumber] as const,
    bodyRadius: field("body-radius").valueAsNumber,
    secondEye: field("second-eye").checked,
    sealCorners: field("seal-corners").checked,
    fillCorners: field("fill-corners").checked,
    daylight: field("daylight").checked,
  };
  byId("readout").textContent = draw(canvas, bench, choices as Choices);
}

function newDungeon(): void {
  bench = dungeon();
  redraw();
}

function pointUnder({ offsetX, offsetY }: PointerEvent): Point {
  const within = (share: number, cells: number): number => Math.max(0, Math.min(cells - 0.01, share * cells));
  return { x: within(offsetX / canvas.clientWidth, WIDTH), y: within(offsetY / canvas.clientHeight, HEIGHT) };
}

const cellOf = ({ x, y }: Point): Point => ({ x: Math.floor(x), y: Math.floor(y) });

for (const [id, names] of [
  ["algorithm", ALGORITHMS],
  ["rival", ALGORITHMS],
  ["shape", SHAPES],
] as const)
  byId(id).append(...names.map((name) => element("option", {}, name)));
byId("panel").oninput = redraw;
// After a choice by mouse the keys go back to walking. A keyboard user keeps the focus.
let byPointer = false;
addEventListener("pointerdown", () => {
  byPointer = true;
});
byId("panel").onchange = ({ target }): void => {
  if (byPointer) (target as HTMLElement).blur();
};
byId("new-dungeon").onclick = newDungeon;
addEventListener("resize", redraw);

addEventListener("keydown", (event) => {
  byPointer = false;
  const action = actionFor(event.code);
  const move = action ? moveOf(action) : 0;
  if (
    event.ctrlKey ||
    event.metaKey ||
    event.altKey ||
    (event.target as Element).matches(move === 0 ? "input, select, button" : "select, [type=range]")
  )
    return;
  if (move === 0 && event.code !== "Space") return;
  event.preventDefault();
  if (move === 0) return newDungeon();
  const [eye] = bench.lamps;
  const to = { x: eye.x + MOVE_X[move], y: eye.y + MOVE_Y[move] };
  if (!bench.grid.isOpaque(to.x, to.y)) Object.assign(eye, to);
  redraw();
});

canvas.onpointerdown = (event): void => {
  const start = pointUnder(event);
  const { grid, lamps, body } = bench;
  const lampAt = ({ x, y }: Point): Point | undefined => lamps.find((lamp) => lamp.x === x && lamp.y === y);
  const held = lampAt(cellOf(start));
  const grip = { x: body.x - start.x, y: body.y - start.y };
  const holdsBody = !held && Math.hypot(grip.x, grip.y) <= field("body-radius").valueAsNumber + 0.4;
  const opaque = !grid.isOpaque(start.x, start.y);
  drag = (point): void => {
    const cell = cellOf(point);
    const to = { x: point.x + grip.x, y: point.y + grip.y };
    if (holdsBody && !grid.isOpaque(to.x, to.y)) Object.assign(body, to);
    if (held && !grid.isOpaque(cell.x, cell.y)) Object.assign(held, cell);
    if (!held && !holdsBody && !lampAt(cell)) grid.setOpaque(cell.x, cell.y, opaque);
    redraw();
  };
  canvas.setPointerCapture(event.pointerId);
  drag(start);
};
canvas.onpointermove = (event): void => drag?.(pointUnder(event));
canvas.onlostpointercapture = (): void => {
  drag = undefined;
};
redraw();
