// The public entry `lanternfall/fog/client`. It runs in a browser, and imports nothing.
import { CELLS_MESSAGE } from "./kit/cells-format.ts";

const EXPLORED = 1;
const VISIBLE = 2;

/** The cells that a client sees and has seen, from a room whose fog has `cells: true`. Make it as soon as the join resolves. */
export class FogCells {
  width = 0;
  height = 0;
  /** At `y * width + x`: 0 for unseen, 1 for explored, 2 for visible. */
  cells: Uint8Array = new Uint8Array(0);
  /** Called after each change. */
  onChange: (() => void) | undefined;
  private visible: [start: number, end: number][] = [];

  constructor(room: { onMessage(type: string, listener: (bytes: Uint8Array) => void): unknown }) {
    room.onMessage(CELLS_MESSAGE, (bytes) => this.read(bytes));
  }

  isVisible(x: number, y: number): boolean {
    return this.at(x, y) === VISIBLE;
  }

  /** A visible cell is explored too. */
  isExplored(x: number, y: number): boolean {
    return this.at(x, y) >= EXPLORED;
  }

  private at(x: number, y: number): number {
    const isInside = x >= 0 && x < this.width && y >= 0 && y < this.height;
    return isInside ? this.cells[Math.floor(y) * this.width + Math.floor(x)] : 0;
  }

  private read(bytes: Uint8Array): void {
    let offset = 0;
    const varint = (): number => {
      let value = 0;
      for (let shift = 0; ; shift += 7) {
        value |= (bytes[offset] & 127) << shift;
        if (!(bytes[offset++] >= 128)) return value;
      }
    };
    const runs = (): [number, number][] => {
      let end = 0;
      return Array.from({ length: varint() }, () => {
        const start = end + varint();
        end = start + varint();
        return [start, end];
      });
    };
    this.width = varint();
    this.height = varint();
    const visible = runs();
    const isWhole = offset < bytes.length;
    if (isWhole || this.cells.length === 0) this.cells = new Uint8Array(this.width * this.height);
    for (const [start, end] of isWhole ? runs() : this.visible) this.cells.fill(EXPLORED, start, end);
    for (const [start, end] of visible) this.cells.fill(VISIBLE, start, end);
    this.visible = visible;
    this.onChange?.();
  }
}
