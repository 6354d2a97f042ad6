import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import type { Fixture, Percept } from "@lanternfall/shared/protocol/percept.ts";
import { UNDER } from "./architecture.ts";
import { SEALS } from "./figures/fittings.ts";
import { INK } from "./figures/parts.ts";
import { heroColor } from "./palette.ts";
import { arc, blob, box, entry, line, newPen, type Pen, shape } from "./pen.ts";
import { isRival } from "./scenery.ts";

/** As 0xRRGGBB. Whatever is not listed is ground. */
const COLORS: Record<number, number> = {
  [Terrain.wall]: 0x8a86a0,
  [Terrain.door]: 0xd6975a,
  [Terrain.openDoor]: 0x7a5a38,
  [Terrain.bars]: 0x667088,
  [Terrain.chasm]: 0x0c1030,
  [Terrain.grass]: 0x3c6a34,
  [Terrain.trap]: 0xe04040,
  [Terrain.brazier]: 0x9a6a40,
  [Terrain.litBrazier]: 0xffa030,
  [Terrain.smoulderingBrazier]: 0x8a4fd1,
  [Terrain.chest]: 0xffe060,
  [Terrain.stairs]: 0xffffff,
  [Terrain.lava]: 0xd04a10,
  [Terrain.crystal]: 0x9a8aff,
  [Terrain.fungus]: 0x2f8f78,
};
const GROUND = 0x2c2a3c;
const MOST_CELLS = 256;
const FEWEST_CELLS = 40;

const CELL_COLORS = { bridge: "#5a9ad0", cask: "#b07b45", vent: "#c04a20" };

/** What is worth coming back to has a shape of its own, `size` cells from its middle to its edge. */
function drawToken(pen: Pen, { kind, state, x, y }: Fixture, size: number): void {
  const color = entry(CELL_COLORS, kind);
  const seal = kind === "seal" && entry(SEALS, state);
  if (color) box(pen, state === "spent" ? "#4a3c34" : color, x - 0.5, y - 0.5, 1, 1);
  pen.save();
  pen.transform(size, 0, 0, size, x, y);
  if (kind === "beacon") {
    const flame = [0, -1.8, 1.1, 0.2, 0.6, 1.1, -0.6, 1.1, -1.1, 0.2];
    shape(pen, state === "lit" ? "#ffc040" : INK, ...flame);
    line(pen, state === "dormant" ? "#686478" : state === "cold" ? "#9fc4ff" : "#ffe9a8", 0.4, ...flame, 0, -1.8);
    if (state === "kindling") blob(pen, "#ff8a2a", 0, 0.3, 0.55);
  } else if (kind === "shrine")
    shape(pen, "#7fe0d8", 0, -1.3, 1.3, -0.1, 0.8, -0.1, 0.8, 1, -0.8, 1, -0.8, -0.1, -1.3, -0.1);
  else if (kind === "mirror")
    line(pen, "#d8f4ff", 0.45, -0.8, state === "/" ? 0.8 : -0.8, 0.8, state === "/" ? -0.8 : 0.8);
  else if (seal) {
    blob(pen, INK, 0, 0, 1.4);
    pen.transform(1 / 18, 0, 0, -1 / 18, 0, 41 / 18);
    Object.assign(pen, { strokeStyle: seal.color, lineWidth: 6 }).stroke(new Path2D(seal.sign));
  }
  pen.restore();
}

/** A map of what has been explored. */
export class Chart {
  private readonly pen: Pen;
  private readonly image = newPen(1, 1);
  private frame = { left: 0, top: 0, side: 1 };
  private stairs: { x: number; y: number } | undefined;
  private drawn: { memory: Percept["memory"]; version: number } | undefined;

  constructor(canvas: HTMLCanvasElement) {
    this.pen = canvas.getContext("2d") as Pen;
  }

  draw(percept: Percept, widthCss: number): void {
    const { pen } = this;
    const { memory, self, things, roster } = percept;
    const pixels = Math.round(widthCss * devicePixelRatio);
    if (pen.canvas.width !== pixels) Object.assign(pen.canvas, { width: pixels, height: pixels });
    const strayed =
      Math.min(self.x - this.frame.left, self.y - this.frame.top) < 0 ||
      Math.max(self.x - this.frame.left, self.y - this.frame.top) >= this.frame.side;
    if (memory !== this.drawn?.memory || memory.version !== this.drawn.version || strayed) this.survey(percept);
    const { left, top, side } = this.frame;
    pen.resetTransform();
    pen.clearRect(0, 0, pixels, pixels);
    pen.imageSmoothingEnabled = false;
    pen.drawImage(this.image.canvas, 0, 0, pixels, pixels);
    pen.scale(pixels / side, pixels / side);
    pen.translate(0.5 - left, 0.5 - top);
    if (this.stairs) arc(pen, "#fff", side / 110, this.stairs.x, this.stairs.y, side / 32);
    for (const fixture of percept.fixtures) drawToken(pen, fixture, side / 45);
    for (const { hero, x, y } of [
      ...things.filter(({ sort }) => sort === "hero" || sort === "monster"),
      { ...self, hero: self.id },
    ]) {
      const member = roster.find(({ id }) => id === hero);
      blob(pen, member ? heroColor(member.color) : "#ff5d52", x, y, side / (hero === self.id ? 45 : 65));
      if (member && isRival(percept, { sort: "hero", hero })) arc(pen, "#ff4040", side / 120, x, y, side / 40);
    }
  }

  private survey({ memory, self, fixtures }: Percept): void {
    const isNear = (x: number, y: number): boolean =>
      Math.max(Math.abs(x - self.x), Math.abs(y - self.y)) < MOST_CELLS / 2;
    let [left, top, right, bottom] = [self.x, self.y, self.x, self.y];
    memory.forEach((x, y) => {
      if (!isNear(x, y)) return;
      left = Math.min(left, x);
      top = Math.min(top, y);
      right = Math.max(right, x);
      bottom = Math.max(bottom, y);
    });
    const side = Math.max(FEWEST_CELLS, right - left + 5, bottom - top + 5);
    const frame = { left: (left + right - side + 1) >> 1, top: (top + bottom - side + 1) >> 1, side };
    const image = new ImageData(side, side);
    const pixels = new DataView(image.data.buffer);
    const isRock = (x: number, y: number): boolean => memory.terrainAt(x, y) <= Terrain.wall;
    const isBuried = (x: number, y: number): boolean =>
      isRock(x - 1, y) &&
      isRock(x + 1, y) &&
      isRock(x, y - 1) &&
      isRock(x, y + 1) &&
      isRock(x - 1, y - 1) &&
      isRock(x + 1, y + 1) &&
      isRock(x - 1, y + 1) &&
      isRock(x + 1, y - 1);
    this.stairs = undefined;
    memory.forEach((x, y, terrain) => {
      if (!isNear(x, y) || (terrain === Terrain.wall && isBuried(x, y))) return;
      if (terrain === Terrain.stairs) this.stairs = { x, y };
      pixels.setUint32(((y - frame.top) * side + x - frame.left) * 4, (COLORS[terrain] ?? GROUND) * 256 + 255);
    });
    for (const { x, y, kind } of fixtures)
      if (isNear(x, y) && memory.terrainAt(x, y) !== Terrain.unknown && entry(UNDER, kind))
        pixels.setUint32(((y - frame.top) * side + x - frame.left) * 4, GROUND * 256 + 255);
    Object.assign(this.image.canvas, { width: side, height: side });
    this.image.putImageData(image, 0, 0);
    this.frame = frame;
    this.drawn = { memory, version: memory.version };
  }
}
