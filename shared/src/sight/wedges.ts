const SLOTS = 8;

/**
 * The wedges that a scan has still to walk, as a ring that serves as a queue or a stack.
 * A wedge is a depth and two slopes, each a fraction; taking one leaves it in the public fields.
 */
export class Wedges {
  depth = 0;
  lowRise = 0;
  lowRun = 1;
  highRise = 0;
  highRun = 1;
  private ring: Int32Array = new Int32Array(64 * SLOTS);
  private head = 0;
  private tail = 0;

  add(depth: number, lowRise: number, lowRun: number, highRise: number, highRun: number): void {
    const { ring, tail } = this;
    ring[tail] = depth;
    ring[tail + 1] = lowRise;
    ring[tail + 2] = lowRun;
    ring[tail + 3] = highRise;
    ring[tail + 4] = highRun;
    this.tail = (tail + SLOTS) & (ring.length - 1);
    if (this.tail === this.head) this.grow();
  }

  takeOldest(): boolean {
    if (this.head === this.tail) return false;
    this.load(this.head);
    this.head = (this.head + SLOTS) & (this.ring.length - 1);
    return true;
  }

  takeNewest(): boolean {
    if (this.head === this.tail) return false;
    this.tail = (this.tail - SLOTS) & (this.ring.length - 1);
    this.load(this.tail);
    return true;
  }

  private load(at: number): void {
    const { ring } = this;
    this.depth = ring[at];
    this.lowRise = ring[at + 1];
    this.lowRun = ring[at + 2];
    this.highRise = ring[at + 3];
    this.highRun = ring[at + 4];
  }

  private grow(): void {
    const old = this.ring;
    this.ring = new Int32Array(old.length * 2);
    this.ring.set(old.subarray(this.head));
    this.ring.set(old.subarray(0, this.head), old.length - this.head);
    this.head = 0;
    this.tail = old.length;
  }
}

/** `depth * rise / run` to the nearest whole number, ties up. The slope is -1 or more, so truncating floors. */
export function halfUp(depth: number, rise: number, run: number): number {
  return (((2 * depth * (rise + run) + run) / (2 * run)) | 0) - depth;
}

/** As `halfUp`, with ties down. */
export function halfDown(depth: number, rise: number, run: number): number {
  return (((2 * depth * (rise + run) + run - 1) / (2 * run)) | 0) - depth;
}
