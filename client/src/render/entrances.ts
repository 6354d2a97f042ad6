// A boss's card, shown the first time that the player perceives it on a floor.
import type { Percept } from "@lanternfall/shared/protocol/percept.ts";
import { figureOf } from "./figures/table.ts";
import { drawCostume, stillOf } from "./figures/wardrobe.ts";
import { arc, box, displayFont, entry, newPen } from "./pen.ts";
import type { Scenery } from "./scenery.ts";
import { drawHalo } from "./sprites.ts";

const CARDS = {
  sentinel: { title: "The Sentinel", line: "Strike it from the dark", color: "#ffe9a0" },
  snuffer: { title: "The Snuffer", line: "Only a brazier’s light lays it open", color: "#cfa8ff" },
};
const LASTS_MS = 3600;
const ASPECT = 4.4;

function paintCard(kind: keyof typeof CARDS, width: number): HTMLCanvasElement {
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
  pen.fillText(title, width * 0.64, height * 0.56, width * 0.52);
  Object.assign(pen, { fillStyle: "#e8e0d4", font: `${height * 0.15}px system-ui, sans-serif` });
  pen.fillText(line, width * 0.64, height * 0.79, width * 0.56);
  // Its head and shoulders, rising out of the band.
  const cell = Math.ceil(height * 0.56);
  pen.rect(0, 0, width, height * 0.91);
  pen.clip();
  pen.setTransform(cell, 0, 0, cell, width * 0.17, (figureOf(kind).height / 100 + 0.3) * cell);
  drawHalo(pen, color, 0, -1.9, 0.8);
  drawCostume(pen, stillOf(figureOf(kind), cell));
  return pen.canvas;
}

export class Entrances {
  private readonly met = new Set<string>();
  private showing: { kind: keyof typeof CARDS; x: number; y: number; at: number; card?: HTMLCanvasElement } | undefined;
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
    const width = Math.min(across - 0.4, 14);
    const height = width / ASPECT;
    // On the far side of the hero from the boss.
    const wanted = { x: middle.x, y: middle.y + (y < middle.y - 1 ? 5 : -6), width, height };
    const plot = captions.layout.toward(middle, wanted);
    showing.card ??= paintCard(kind, Math.ceil(width * camera.cell));
    pen.globalAlpha = presence;
    pen.drawImage(
      showing.card,
      middle.x - width / 2 - (time && Math.max(0, 1 - ms / 400) ** 3 * 2),
      plot.y - height / 2,
      width,
      height,
    );
    pen.globalAlpha = 1;
  }
}
