// Names, numbers, signs and health bars. They are gathered while a frame is drawn, and then laid out together on top.
import type { Camera } from "./camera.ts";
import { Layout, type Plot } from "./layout.ts";
import { box, lettering, type Pen } from "./pen.ts";

/** Who is given a place first, and how far each may stray from its own before it is left out. */
const RANKS = { bar: [0, 0.5], number: [1, 1.5], name: [2, 1.3], botName: [3, 0.7], word: [4, 2], sign: [5, 0.5] };
const SMALLEST_TEXT_CSS = 12;
const COVERS_EVERY_MS = 500;

interface Caption extends Plot {
  id: string;
  rank: keyof typeof RANKS;
  draw(pen: Pen, x: number, y: number): void;
}

export interface Wording {
  text: string;
  color: string;
  size: number;
  alpha?: number;
  /** A colour to put behind it. */
  plate?: string;
}

export class Captions {
  readonly layout = new Layout();
  private readonly camera: Camera;
  private waiting: Caption[] = [];
  private bodies: Plot[] = [];
  private covers: DOMRect[] = [];
  private coversAt = -Infinity;

  constructor(camera: Camera) {
    this.camera = camera;
  }

  begin(now: number): void {
    const { camera } = this;
    // Measuring the page makes it lay itself out, so it is done seldom.
    if (Math.abs(now - this.coversAt) > COVERS_EVERY_MS) {
      this.coversAt = now;
      this.covers = Array.from(document.querySelectorAll("[data-covers]"))
        .filter((element) => getComputedStyle(element).visibility === "visible")
        .map((element) => element.getBoundingClientRect())
        .filter(({ width, height }) => width > 0 && height > 0);
    }
    const scale = camera.density / camera.cell;
    const inCells = ({ x, y, width, height }: Plot): Plot => ({
      ...camera.spotAt({ x: x + width / 2, y: y + height / 2 }),
      width: width * scale,
      height: height * scale,
    });
    this.waiting = [];
    this.bodies = [];
    this.layout.begin(inCells({ x: 0, y: 0, width: innerWidth, height: innerHeight }), this.covers.map(inCells));
  }

  /** Text as something to place, centred on `x`, `y`. */
  set({ text, color, size, alpha = 1, plate }: Wording): Pick<Caption, "width" | "height" | "draw"> {
    const { cell, density } = this.camera;
    const pixels = Math.round(Math.max(size * cell, SMALLEST_TEXT_CSS * density));
    const image = lettering(text, color, pixels);
    const [width, height] = [image.width / cell, (1.15 * pixels) / cell];
    const draw = (pen: Pen, x: number, y: number): void => {
      pen.globalAlpha = alpha;
      if (plate) box(pen, plate, x - width / 2, y - height / 2, width, height);
      pen.drawImage(image, x - width / 2, y - pixels / cell, width, image.height / cell);
    };
    return { width, height, draw };
  }

  /** Words keep off a figure where they can. */
  spare(body: Plot): void {
    this.bodies.push(body);
  }

  /** The text stands on `y`. */
  say(id: string, rank: Caption["rank"], x: number, y: number, wording: Wording): void {
    const { width, height, draw } = this.set(wording);
    this.waiting.push({ id, rank, x, y: y - height / 2, width, height, draw });
  }

  bar(
    id: string,
    x: number,
    y: number,
    width: number,
    share: number,
    color: string,
    rank: Caption["rank"] = "bar",
  ): void {
    const height = width > 1 ? 0.2 : 0.14;
    const draw = (pen: Pen, middle: number, top: number): void => {
      pen.globalAlpha = 1;
      box(pen, "#0c0912", middle - width / 2, top - height / 2, width, height);
      box(pen, color, middle - width / 2 + 0.03, top - height / 2 + 0.03, (width - 0.06) * share, height - 0.06);
    };
    this.waiting.push({ id, rank, x, y: y - height / 2, width, height, draw });
  }

  draw(pen: Pen): void {
    for (const caption of this.waiting.sort((a, b) => RANKS[a.rank][0] - RANKS[b.rank][0])) {
      const { id, rank, x, y } = caption;
      const [leash, isLoose] = [RANKS[rank][1], rank !== "bar" && rank !== "sign"];
      const bodies = isLoose ? this.bodies.filter((body) => Math.abs(body.x - x) + Math.abs(body.y - y) < 5) : [];
      // A bot's name is not worth hiding a figure for.
      const plot =
        this.layout.near(id, caption, leash, bodies) ??
        (isLoose && rank !== "botName" ? this.layout.near(`${id} over`, caption, leash) : undefined);
      if (plot) caption.draw(pen, plot.x, plot.y);
    }
    pen.globalAlpha = 1;
  }
}
