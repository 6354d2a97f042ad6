/** Ids from here up take a second byte, each time that their record changes. */
const SHORT_IDS = 128;
/** An id waits until this many others are free, so that what comes back into view does not get its own again. */
const WAITING = 16;

/** One viewer's reference ids. They are used again in the order that they were freed, which the viewer knows. */
export class RefIds {
  private free: number[] = [];
  /** One for each id that has been given out. The root has 0. */
  private readonly isReused: boolean[] = [false];
  private firstReusable = 1;

  take(): number {
    if (this.isReused.length < SHORT_IDS || this.free.length <= WAITING) return this.isReused.push(false) - 1;
    const id = this.free.shift() as number;
    this.isReused[id] = true;
    return id;
  }

  /** Only between patches: the client forgets an id at the end of one. */
  giveBack(id: number): void {
    if (id >= this.firstReusable) this.free.push(id);
  }

  /** Whether a client that missed some patches may hold something else under this id. */
  isAmbiguous(id: number): boolean {
    return this.isReused[id];
  }

  /** For a client that comes back: there is no telling which ids it still holds. */
  retireAll(): void {
    this.free = [];
    this.firstReusable = this.isReused.length;
  }
}
