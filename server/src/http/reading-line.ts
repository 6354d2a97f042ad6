import { LIMITS } from "../net/limits.ts";
import { Refusal } from "../refusal.ts";

const busy = (): Refusal => new Refusal("The server is busy reading other maps. Try again in a moment.", 503);

/** Bounds the uploads that a process holds, and has them read one at a time. */
export class ReadingLine {
  private readonly addresses: string[] = [];
  private readonly limitsRates: boolean;
  private latest: Promise<unknown> = Promise.resolve();

  constructor(limitsRates: boolean) {
    this.limitsRates = limitsRates;
  }

  /** Keeps a place for as long as `work` lasts. It is taken before the body is, so it bounds the bodies in memory too. */
  async hold<T>(address: string, work: () => Promise<T>): Promise<T> {
    const { addresses } = this;
    if (this.limitsRates && addresses.filter((other) => other === address).length >= LIMITS.uploadsAtOnceEachAddress)
      throw new Refusal("Other maps from your address are still being read. Try again in a moment.", 429);
    if (addresses.length >= LIMITS.uploadsAtOnce) throw busy();
    addresses.push(address);
    try {
      return await work();
    } finally {
      addresses.splice(addresses.indexOf(address), 1);
    }
  }

  /** Runs `read` after all that came before it, unless the wait has been too long by then. */
  inTurn<T>(read: () => Promise<T>): Promise<T> {
    const deadline = performance.now() + LIMITS.uploadWaitSeconds * 1000;
    const done = this.latest.then(() => (performance.now() < deadline ? read() : Promise.reject(busy())));
    this.latest = done.then(
      () => {},
      () => {},
    );
    return done;
  }
}
