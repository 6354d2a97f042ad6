/** By its middle. */
export interface Plot {
  x: number;
  y: number;
  width: number;
  height: number;
}

export function overlap(a: Plot, b: Plot): boolean {
  return 2 * Math.abs(a.x - b.x) < a.width + b.width && 2 * Math.abs(a.y - b.y) < a.height + b.height;
}

export function within(inner: Plot, outer: Plot): boolean {
  return (
    2 * Math.abs(inner.x - outer.x) <= outer.width - inner.width &&
    2 * Math.abs(inner.y - outer.y) <= outer.height - inner.height
  );
}

const STEP = 0.2;
/** Steps from where a plot was wanted, the best first: up rather than aside, and aside rather than down. */
const DETOURS = Array.from({ length: 15 * 13 }, (_, i) => [((i % 15) - 7) * STEP, (Math.floor(i / 15) - 9) * STEP])
  .map(([dx, dy]) => ({ dx, dy, cost: Math.hypot(dx * 1.2, dy * (dy > 0 ? 2 : 1)) }))
  .sort((a, b) => a.cost - b.cost);

/** Shares out one frame's screen, in cells, so that nothing that is written on it lies over anything else. */
export class Layout {
  private screen: Plot = { x: 0, y: 0, width: 0, height: 0 };
  private covers: Plot[] = [];
  private taken: Plot[] = [];
  private detours = new Map<string, number>();
  private lastDetours = new Map<string, number>();

  /** `covers` are the parts of the screen that the page hides. */
  begin(screen: Plot, covers: Plot[]): void {
    this.screen = screen;
    this.covers = covers;
    this.taken = [...covers];
    [this.lastDetours, this.detours] = [this.detours, new Map()];
  }

  shows(plot: Plot): boolean {
    return within(plot, this.screen) && !this.covers.some((cover) => overlap(cover, plot));
  }

  /** The nearest free place, within `leash` cells and clear of `shunned` too; nothing if there is none. */
  near(id: string, { x, y, width, height }: Plot, leash: number, shunned: Plot[] = []): Plot | undefined {
    const plot = { x, y, width, height };
    const reach = { x, y, width: width + 2 * leash, height: height + 2 * leash };
    const nearby = this.taken.concat(shunned).filter((other) => overlap(other, reach));
    const fits = (index: number): boolean => {
      plot.x = x + DETOURS[index].dx;
      plot.y = y + DETOURS[index].dy;
      return DETOURS[index].cost <= leash && within(plot, this.screen) && !nearby.some((other) => overlap(other, plot));
    };
    // What had to move keeps its place while it can, so that it does not dance.
    let found = fits(0) ? 0 : this.lastDetours.get(id);
    if (found === undefined || !fits(found)) {
      for (found = 1; found < DETOURS.length && DETOURS[found].cost <= leash && !fits(found); ) found++;
      if (found === DETOURS.length || DETOURS[found].cost > leash) return undefined;
    }
    this.detours.set(id, found);
    this.taken.push(plot);
    return plot;
  }

  /** A place on the way from `from` to the plot, as far along as there is room. It is always given one. */
  toward(from: { x: number; y: number }, { x, y, width, height }: Plot): Plot {
    const [far, heading] = [Math.hypot(x - from.x, y - from.y), Math.atan2(y - from.y, x - from.x)];
    const at = (distance: number, turn: number): Plot => ({
      x: from.x + Math.cos(heading + turn) * distance,
      y: from.y + Math.sin(heading + turn) * distance,
      width,
      height,
    });
    let crowded: Plot | undefined;
    for (let distance = far; distance > 1.5; distance -= STEP / 2) {
      if (!crowded && !this.shows(at(distance, 0))) continue;
      crowded ??= at(distance, 0);
      for (const aside of [0, 0.5, -0.5, 1, -1, 2, -2]) {
        const plot = at(distance, (aside * width * 1.05) / Math.max(distance, 3));
        if (!this.isFree(plot)) continue;
        this.taken.push(plot);
        return plot;
      }
    }
    return crowded ?? at(1.5, 0);
  }

  private isFree(plot: Plot): boolean {
    for (const other of this.taken) if (overlap(other, plot)) return false;
    return within(plot, this.screen);
  }
}
