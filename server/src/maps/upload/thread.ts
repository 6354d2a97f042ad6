import { MessageChannel, Worker } from "node:worker_threads";
import { messageOf, Refusal } from "../../refusal.ts";
import type { Body } from "./form.ts";
import type { Assignment, Outcome } from "./worker.ts";

const WEIGH_EVERY_MS = 20;
/** V8 can end the whole process over a heap that is full, so its own limit lies beyond the one that is watched. */
const SPARE_HEAP_MB = 128;

export interface ThreadLimits {
  readingSeconds: number;
  /** The heap and the buffers outside it, together. */
  readingMegabytes: number;
}

/** Reads an upload on a new thread. It settles only once the thread, and so its memory, has gone. */
export async function readOnThread(
  upload: Body,
  id: string,
  { readingSeconds, readingMegabytes }: ThreadLimits,
  signal: AbortSignal,
): Promise<Outcome> {
  const { WORKER_URL } = await import("./worker.ts");
  signal.throwIfAborted();
  // A channel of its own, since under `node --watch` Node sends messages on the worker's.
  const { port1, port2 } = new MessageChannel();
  const worker = new Worker(new URL(WORKER_URL), {
    workerData: { upload, id, port: port2 } satisfies Assignment,
    transferList: [port2],
    execArgv: ["--disable-warning=ExperimentalWarning"],
    resourceLimits: { maxOldGenerationSizeMb: readingMegabytes + SPARE_HEAP_MB, maxYoungGenerationSizeMb: 16 },
  });
  const { promise, resolve, reject } = Promise.withResolvers<Outcome>();
  const exceeds = (limit: string): void =>
    reject(new Refusal(`Reading these files takes over ${limit}. Try fewer or smaller maps.`, 422));
  const tooHeavy = (): void => exceeds(`${readingMegabytes} MB of memory`);
  // `resourceLimits` does not count typed arrays and buffers. This interrupts a busy thread for its answer.
  const weigh = async (): Promise<void> => {
    const heap = await worker.getHeapStatistics().catch(() => undefined);
    if (heap && heap.used_heap_size + heap.external_memory > readingMegabytes * 2 ** 20) tooHeavy();
  };
  const timers = [
    setTimeout(exceeds, readingSeconds * 1000, `${readingSeconds} seconds`),
    setInterval(weigh, WEIGH_EVERY_MS),
  ];
  port1.once("message", resolve);
  signal.addEventListener("abort", () => reject(signal.reason));
  worker.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "ERR_WORKER_OUT_OF_MEMORY") return tooHeavy();
    const refusal = new Refusal("These files could not be read, through a fault of the server's.", 500);
    reject(Object.assign(refusal, { cause: messageOf(error) }));
  });
  try {
    return await promise;
  } finally {
    for (const timer of timers) clearTimeout(timer);
    port1.close();
    await worker.terminate();
  }
}
