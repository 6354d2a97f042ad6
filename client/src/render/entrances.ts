// A boss's card, shown the first time that the player perceives it on a floor.
import type { Percept } from "@lanternfall/shared/protocol/percept.ts";
import { figureOf } from "./figures/table.ts";
import { drawCostume, stillOf } from "./figures/wardrobe.ts";
import { type Layout, overlap, type Plot } from "./layout.ts";
import { arc, box, displayFont, entry, newPen } from "./pen.ts";
import type { Scenery } from "./scenery.ts";
import { drawHalo } from "./sprites.ts";

type Point = Pick<Plot, "x" | "y">;

const CARDS = {
  sentinel: { title: "The Sentinel", line: "Strike it from the dark", color: "#ffe9a0" },
  snuffer: { title: "The Snuffer", line: "Only a brazier’s light lays it open", color: "#cfa8ff" },
};
const LASTS_MS = 3600;
const ASPECT = 4.4;
/** In cells, the best first. */
const WIDTHS = [14, 11, 8];
const AWAY_CELLS = [5.5, 4.5, 3.7, 3.1, 2.6];
const SMALLEST_LINE_CSS = 9;

/** The largest place that is clear of the hero, the boss and the page's own parts. A low screen may have none. */
export function placeCard(layout: Layout, hero: Point, boss: Point, across: number): Plot | undefined {
  const figures = [
    { x: hero.x, y: hero.y, width: 3, height: 3 },
    { x: boss.x, y: boss.y - 0.7, width: 2.5, height: 3 },
  ];
  const farSide = boss.y < hero.y - 1 ? 1 : -1;
  for (const width of WIDTHS.map((most) => Math.min(across - 0.4, most))) {
    for (const away of [farSide, -farSide].flatMap((side) => AWAY_CELLS.map((cells) => side * cells))) {
      const plot = { x: hero.x, y: hero.y + away, width, height: width / ASPECT };
      if (layout.shows(plot) && !figures.some((figure) => overlap(figure, plot))) return plot;
    }
  }
  return undefined;
}

function paintCard(kind: keyof typeof CARDS, width: number, density: number): HTMLCanvasElement {
  const { title, line, color } = CARDS[kind];
  const height = Math.ceil(width / ASPECT);
  const pen = newPen(width, height);
  for (const [tint, top, depth] of [
    ["#0c0912", 0.14, 0.78],
    [color, 0.14, 0.012],
    [color, 0.91, 0.012],
  ] as const) {
    const band = pen.createLinearGradient(0, 0, width, 0);
    for (const [stop, alpha] of ["00", "d8", "e8", "d8", "00"].entries())
      band.addColorStop([0, 0.15, 0.5, 0.85, 1][stop], tint + alpha);
    pen.fillStyle = band;
    pen.fillRect(0, top * height, width, Math.max(1, depth * height));
  }
  Object.assign(pen, { textAlign: "center", fillStyle: color, font: displayFont(height * 0.4) });
  const hasLine = height * 0.15 >= SMALLEST_LINE_CSS * density;
  pen.fillText(title, width * 0.64, height * (hasLine ? 0.56 : 0.66), width * 0.52);
  Object.assign(pen, { fillStyle: "#e8e0d4", font: `${height * 0.15}px system-ui, sans-serif` });
  if (hasLine) pen.fillText(line, width * 0.64, height * 0.79, width * 0.56);
  // Its head and shoulders, rising out of the band.
  const cell = Math.ceil(height * 0.56);
  pen.rect(0, 0, width, height * 0.91);
  pen.clip();
  pen.setTransform(cell, 0, 0, cell, width * 0.17, (figureOf(kind).height / 100 + 0.3) * cell);
  drawHalo(pen, color, 0, -1.9, 0.8);
  drawCostume(pen, stillOf(figureOf(kind), cell));
  return pen.canvas;
}

interface Entrance extends Point {
  kind: keyof typeof CARDS;
  at: number;
  bearing?: Point;
  card?: HTMLCanvasElement;
}

export class Entrances {
  private readonly met = new Set<string>();
  private showing: Entrance | undefined;
  private memory: Percept["memory"] | undefined;
  private isAfterSeek = false;

  /** Returns whether a boss has just come on. */
  onPercept({ things, memory }: Percept, now: number): boolean {
    if (memory !== this.memory) {
      this.met.clear();
      this.showing = undefined;
    }
    this.memory = memory;
    const boss = things.find(({ kind, sort }) => sort === "monster" && entry(CARDS, kind) && !this.met.has(kind));
    const entered = boss && !this.isAfterSeek;
    if (boss) this.met.add(boss.kind);
    if (entered) this.showing = { kind: boss.kind as keyof typeof CARDS, x: boss.x, y: boss.y, at: now };
    this.isAfterSeek = false;
    return Boolean(entered);
  }

  reset(): void {
    this.showing = undefined;
    this.isAfterSeek = true;
  }

  /** Under the figures, so that it hides no attacker. */
  draw({ pen, camera, captions, now, time }: Scenery): void {
    const { showing } = this;
    const ms = Math.max(0, now - (showing?.at ?? -Infinity));
    if (!showing || ms > LASTS_MS) return;
    const { kind, x, y } = showing;
    const [across, down] = [camera.width / camera.cell, camera.height / camera.cell];
    const middle = { x: across / 2 - camera.originX / camera.cell, y: down / 2 - camera.originY / camera.cell };
    const presence = Math.min(1, ms / 300, (LASTS_MS - ms) / 600);
    pen.globalAlpha = presence * 0.35;
    box(pen, "#000", middle.x - across / 2, middle.y - down / 2, across, down);
    pen.globalAlpha = presence * 0.6;
    drawHalo(pen, CARDS[kind].color, x, y - 1, 3);
    for (let age = ms / 1300; age > 0 && time > 0; age -= 0.3) {
      pen.globalAlpha = Math.max(0, 1 - age) ** 2;
      if (age < 1 && ms / 1300 - age < 0.7) arc(pen, CARDS[kind].color, 0.12, x, y, 9 * Math.sqrt(age));
    }
    // The boss is taken to keep its place on the screen, so that the card does not jump as the hero walks.
    showing.bearing ??= { x: x - middle.x, y: y - middle.y };
    const boss = { x: middle.x + showing.bearing.x, y: middle.y + showing.bearing.y };
    const plot = placeCard(captions.layout, middle, boss, across);
    if (plot) {
      const { width, height } = plot;
      const pixels = Math.ceil(width * camera.cell);
      if (showing.card?.width !== pixels) showing.card = paintCard(kind, pixels, camera.density);
      captions.layout.near("card", plot, 0);
      pen.globalAlpha = presence;
      const slide = time && Math.max(0, 1 - ms / 400) ** 3 * 2;
      pen.drawImage(showing.card, plot.x - width / 2 - slide, plot.y - height / 2, width, height);
    }
    pen.globalAlpha = 1;
  }
}
