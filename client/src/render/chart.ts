import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import type { Percept } from "@lanternfall/shared/protocol/percept.ts";
import { heroColor } from "./palette.ts";
import { arc, blob, newPen, type Pen } from "./pen.ts";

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
    for (const { hero, x, y } of [
      ...things.filter(({ sort }) => sort === "hero" || sort === "monster"),
      { ...self, hero: self.id },
    ]) {
      const member = roster.find(({ id }) => id === hero);
      blob(pen, member ? heroColor(member.color) : "#ff5d52", x, y, side / (hero === self.id ? 45 : 65));
    }
  }

  private survey({ memory, self }: Percept): void {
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
    Object.assign(this.image.canvas, { width: side, height: side });
    this.image.putImageData(image, 0, 0);
    this.frame = frame;
    this.drawn = { memory, version: memory.version };
  }
}
