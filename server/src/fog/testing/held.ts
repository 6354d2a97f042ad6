// Holds the clock and the random numbers for one run of a room. Code outside that run, such as a test runner's own,
// still gets the real ones.
import { AsyncLocalStorage } from "node:async_hooks";
import crypto from "node:crypto";
import { syncBuiltinESMExports } from "node:module";
import * as realTimers from "node:timers";
import { type Clock, createClock } from "@sinonjs/fake-timers";

/** In the past: Colyseus notes when it last saved its statistics, and would wait for a time in the future. */
const EPOCH = Date.UTC(2020, 0, 1);
/** How long a hook is left to its real work, before it is taken to be waiting for the held clock. */
const PATIENCE_MS = 100;
const MOST_WAITS = 100;

const current = new AsyncLocalStorage<Held>();
const { setImmediate: realImmediate, setTimeout: realTimeout, clearTimeout: realClear } = realTimers;

/** Mulberry32, by Tommy Ettinger. */
function generator(seed: number): () => number {
  let state = seed;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let bits = Math.imul(state ^ (state >>> 15), state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  };
}

export class Held {
  readonly clock: Clock = createClock(EPOCH);
  /** How many random numbers the game has drawn on this tick. */
  draws = 0;
  private next: () => number = generator(0);

  /** Each tick has numbers of its own, so that a draw too many in one does not shift all that follow. */
  reseed(seed: number): void {
    this.next = generator(Math.imul(seed, 0x9e3779b1));
    this.draws = 0;
  }

  random(): number {
    this.draws++;
    return this.next();
  }

  fill<T extends ArrayBufferView>(view: T): T {
    const bytes = new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
    for (let i = 0; i < bytes.length; i++) bytes[i] = this.next() * 256;
    return view;
  }

  /** Lets every promise that is ready run on. */
  settle(): Promise<void> {
    return new Promise((resolve) => realImmediate(resolve));
  }

  /** Waits for work that may itself be waiting for a held timer. */
  async finish<T>(work: T | Promise<T>): Promise<T> {
    const waiting = Symbol();
    for (let waits = 0; waits < MOST_WAITS; waits++) {
      let timer: NodeJS.Timeout | undefined;
      const patience = new Promise<typeof waiting>((resolve) => {
        timer = realTimeout(resolve, PATIENCE_MS, waiting);
      });
      const result = await Promise.race([work, patience]).finally(() => realClear(timer));
      if (result !== waiting) return result;
      this.clock.tick(PATIENCE_MS);
    }
    throw new Error(`The room was still waiting for something after ${(MOST_WAITS * PATIENCE_MS) / 1000} seconds.`);
  }
}

type Call = (...args: never[]) => unknown;
type Stand = (held: Held, args: unknown[], real: (...args: unknown[]) => unknown) => unknown;

function uuid(held: Held): string {
  const hex = Buffer.from(held.fill(new Uint8Array(16))).toString("hex");
  return hex.replace(/(.{8})(.{4}).(.{3}).(.{3})/, "$1-$2-4$3-8$4-");
}

const timer =
  (name: "setTimeout" | "setInterval"): Stand =>
  ({ clock }, args) =>
    Reflect.apply(clock[name], clock, args);

/** A timer from outside the run may be cleared inside it. */
const clear: Stand = ({ clock }, [id], real) =>
  id instanceof Object && "_onTimeout" in id ? real(id) : clock.clearTimeout(id as never);

/** `randomInt([min, ]max)`. With a callback, or bounds that it would refuse, the real one answers. */
const randomInt: Stand = (held, args, real) => {
  const result = real(...args);
  if (result === undefined) return result;
  const [min, max] = (args[1] === undefined ? [0, args[0]] : args) as number[];
  return min + Math.floor(held.random() * (max - min));
};

const hrtime: Stand = ({ clock }, [since]) => {
  const [seconds, nanoseconds] = (since ?? [0, 0]) as number[];
  const passed = Math.round((clock.now - EPOCH) * 1e6) - seconds * 1e9 - nanoseconds;
  return [Math.floor(passed / 1e9), passed % 1e9];
};

const STANDS: [owner: object, name: string, stand: Stand][] = [
  [globalThis, "setTimeout", timer("setTimeout")],
  [globalThis, "setInterval", timer("setInterval")],
  [globalThis, "clearTimeout", clear],
  [globalThis, "clearInterval", clear],
  [performance, "now", ({ clock }) => clock.now - EPOCH],
  [process.hrtime, "bigint", ({ clock }) => BigInt(Math.round((clock.now - EPOCH) * 1e6))],
  [process, "hrtime", hrtime],
  [process, "uptime", ({ clock }) => (clock.now - EPOCH) / 1000],
  [crypto, "randomInt", randomInt],
  [Math, "random", (held) => held.random()],
  [crypto, "randomFillSync", (held, [view]) => held.fill(view as Uint8Array)],
  [crypto, "randomUUID", uuid],
  [crypto, "randomBytes", (held, args, real) => (args[1] ? real(...args) : held.fill(Buffer.alloc(args[0] as number)))],
  [crypto.webcrypto, "getRandomValues", (held, [view]) => held.fill(view as Uint8Array)],
  [crypto.webcrypto, "randomUUID", uuid],
];

/** Puts the stand-ins in place, and returns the way to take them out. */
function install(): () => void {
  const undo: (() => void)[] = [];
  const replace = (owner: object, name: string, value: unknown): void => {
    const before = Object.getOwnPropertyDescriptor(owner, name);
    Object.defineProperty(owner, name, { value, writable: true, configurable: true, enumerable: before?.enumerable });
    undo.push(() => (before ? Object.defineProperty(owner, name, before) : Reflect.deleteProperty(owner, name)));
  };
  const standIn = (owner: object, name: string, stand: Stand): void => {
    const real = (owner as Record<string, Call>)[name];
    const apply = (_: Call, __: unknown, args: unknown[]): unknown => {
      const held = current.getStore();
      const callReal = (...given: unknown[]): unknown => Reflect.apply(real, owner, given);
      return held ? stand(held, args, callReal) : callReal(...args);
    };
    replace(owner, name, new Proxy(real, { apply }));
  };
  for (const [owner, name, stand] of STANDS) standIn(owner, name, stand);
  standIn(Date, "now", ({ clock }) => clock.now);
  const construct = (real: DateConstructor, args: unknown[], target: NewableFunction): object =>
    Reflect.construct(real, args.length === 0 ? [real.now()] : args, target);
  replace(globalThis, "Date", new Proxy(Date, { construct }));
  syncBuiltinESMExports();
  return () => {
    for (const step of undo.reverse()) step();
    syncBuiltinESMExports();
  };
}

let queue: Promise<unknown> = Promise.resolve();

/** Runs take turns, since the matchmaker and the pool of random ids are the whole process's. */
export function hold<T>(run: (held: Held) => Promise<T>): Promise<T> {
  const result = queue.then(async () => {
    const uninstall = install();
    const held = new Held();
    try {
      return await current.run(held, run, held);
    } finally {
      uninstall();
    }
  });
  queue = result.catch(() => {});
  return result;
}
