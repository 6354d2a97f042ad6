// What hangs in the light. Each speck belongs to a perceived cell and is a function of the clock, so none is stored.
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { levelOf } from "@lanternfall/shared/protocol/cells.ts";
import { type Palette, paletteOf } from "./palette.ts";
import { box, noise, type Pen, TURN } from "./pen.ts";
import type { Scenery } from "./scenery.ts";
import { drawPuff } from "./sprites.ts";

interface Air {
  /** The share of cells that have one. */
  share: number;
  lastsMs: number;
  /** `age` runs from 0 to 1. */
  draw(pen: Pen, x: number, y: number, age: number): void;
}

const AIRS: Record<Palette["air"], Air> = {
  drips: {
    share: 0.05,
    lastsMs: 1700,
    draw(pen, x, y, age) {
      if (age < 0.4) return box(pen, "#dcefff", x, y - 1.1 * (1 - (age / 0.4) ** 2), 0.03, 0.14);
      pen.beginPath();
      pen.ellipse(x, y + 0.12, (age - 0.36) * 0.5, (age - 0.36) * 0.25, 0, 0, TURN);
      Object.assign(pen, { strokeStyle: "#dcefff99", lineWidth: 0.022 }).stroke();
    },
  },
  spores: {
    share: 0.13,
    lastsMs: 6000,
    draw: (pen, x, y, age) => drawPuff(pen, "#c8ffb0", x + Math.sin(age * 7) * 0.25, y - age * 0.8, 0.1),
  },
  dust: {
    share: 0.2,
    lastsMs: 8000,
    draw: (pen, x, y, age) => drawPuff(pen, "#e8f0ff", x + age * 0.5, y + Math.sin(age * 5) * 0.15, 0.06),
  },
  embers: {
    share: 0.2,
    lastsMs: 2200,
    draw: (pen, x, y, age) =>
      box(
        pen,
        age < 0.5 ? "#ffd070" : "#ff7a30",
        x + Math.sin(age * 9) * 0.12 + age * 0.3,
        y - age * 1.5,
        0.045,
        0.075,
      ),
  },
  mist: {
    share: 0.07,
    lastsMs: 9000,
    draw(pen, x, y, age) {
      pen.globalAlpha *= 0.3;
      drawPuff(pen, "#c0e0d4", x + age * 1.4 - 0.7, y, 1.7, 0.6);
    },
  },
  ash: {
    share: 0.17,
    lastsMs: 5000,
    draw: (pen, x, y, age) =>
      box(pen, "#d0c4e8", x + Math.sin(age * 8) * 0.2, y + age * 1.2 - 0.9, 0.07 * Math.cos(age * 20), 0.05),
  },
};
/** From this level, which a beam reaches and an open lantern does not, dust shows on any floor. */
const BRIGHT_LEVEL = 17;
const MOST_SPECKS = 90;

export function drawAir({ pen, camera, percept, time }: Scenery): void {
  const air = AIRS[paletteOf(percept.scene.depth).air];
  let specks = 0;
  const { left, top, columns, rows } = camera;
  // In a great lit hall they are spread thinner.
  const thinning = Math.min(1, 350 / percept.cells.count);
  percept.cells.forEach((x, y, shade) => {
    const [chance, level] = [noise(y + 31, x) / thinning, levelOf(shade)];
    const kind = chance < air.share ? air : chance < 0.5 && level >= BRIGHT_LEVEL ? AIRS.dust : undefined;
    if (!kind || level < 5 || x < left || y < top || x >= left + columns || y >= top + rows) return;
    if (percept.memory.terrainAt(x, y) === Terrain.wall || specks++ > MOST_SPECKS) return;
    const clock = time / kind.lastsMs + noise(x, y + 77) * 9;
    const [turn, age] = [Math.floor(clock), clock % 1];
    pen.globalAlpha = Math.min(1, level / 15) * Math.min(1, 4 * age, 3 * (1 - age));
    kind.draw(pen, x + noise(x + turn, y) - 0.5, y + noise(y + turn, x) - 0.5, age);
  });
  pen.globalAlpha = 1;
}
