import { Fov, Perception } from "@lanternfall/shared/sight.ts";
import { type Gaze, isLit, type Optics } from "./optics.ts";

const fov = new Fov({ sealCorners: true });

function pushVarint(bytes: number[], value: number): void {
  let rest = value;
  for (; rest >= 128; rest >>>= 7) bytes.push((rest & 127) | 128);
  bytes.push(rest);
}

/** `cells` is sorted. */
function pushRuns(bytes: number[], cells: Int32Array): void {
  const lengths: number[] = [];
  for (let i = 0, end = 0; i < cells.length; ) {
    const first = i;
    do i++;
    while (i < cells.length && cells[i] === cells[i - 1] + 1);
    lengths.push(cells[first] - end, i - first);
    end = cells[i - 1] + 1;
  }
  pushVarint(bytes, lengths.length / 2);
  for (const length of lengths) pushVarint(bytes, length);
}

/** As seen from the middle of each eye's cell. */
function visibleCells(gazes: readonly Gaze[], { grid, lights }: Optics): Int32Array {
  const cells: number[] = [];
  const eyes = gazes.filter(({ x, y }) => !grid.isOpaque(Math.floor(x), Math.floor(y)));
  for (const [index, { x, y, radius, cone }] of eyes.entries()) {
    fov.radius = Math.round(radius);
    fov.cone = cone;
    if (index === 0) fov.compute(grid, Math.floor(x), Math.floor(y));
    else fov.add(grid, Math.floor(x), Math.floor(y));
  }
  if (eyes.length > 0 && lights) {
    new Perception(fov, lights).forEach((x, y, light) => void (isLit(light) && cells.push(y * grid.width + x)));
  } else if (eyes.length > 0) {
    fov.forEach((x, y) => void cells.push(y * grid.width + x));
  }
  return Int32Array.from(cells).sort();
}

/** What one client has been told of the map. */
export class Cells {
  private grid: Optics["grid"] | undefined;
  private explored = new Uint8Array(0);
  private visible: Int32Array = new Int32Array(0);
  /** All that the visible cells followed from, if there are no lights. */
  private basis = "";

  /** The message to send, if there is news or the connection is new. */
  update(gazes: readonly Gaze[], optics: Optics, isNewConnection: boolean): Uint8Array | undefined {
    const { grid, lights } = optics;
    const isWhole = isNewConnection || grid !== this.grid;
    const eyes = gazes.map(({ x, y, radius, cone }) => [
      x | 0,
      y | 0,
      Math.round(radius),
      cone?.direction,
      cone?.angle,
    ]);
    const basis = lights ? "" : `${grid.changeCount} ${eyes}`;
    if (!isWhole && basis !== "" && basis === this.basis) return undefined;
    if (grid !== this.grid) this.explored = new Uint8Array(grid.width * grid.height);
    this.grid = grid;
    this.basis = basis;
    const visible = visibleCells(gazes, optics);
    const before = this.visible;
    this.visible = visible;
    if (!isWhole && visible.length === before.length && visible.every((cell, i) => cell === before[i]))
      return undefined;
    for (const cell of visible) this.explored[cell] = 1;
    const bytes: number[] = [];
    pushVarint(bytes, grid.width);
    pushVarint(bytes, grid.height);
    pushRuns(bytes, visible);
    if (isWhole) pushRuns(bytes, this.exploredCells());
    return Uint8Array.from(bytes);
  }

  private exploredCells(): Int32Array {
    const { explored } = this;
    const cells: number[] = [];
    for (let cell = explored.indexOf(1); cell >= 0; cell = explored.indexOf(1, cell + 1)) cells.push(cell);
    return Int32Array.from(cells);
  }
}
