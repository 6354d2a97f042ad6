import { afterEach, expect, test, vi } from "vitest";
import { download } from "./download.ts";

afterEach(() => void vi.useRealTimers().unstubAllGlobals());

/** Promises four bytes, and sends `count` of them 20 seconds apart. */
function serveSlowly(count) {
  vi.useFakeTimers();
  vi.stubGlobal("fetch", async (_, { signal }) => {
    const start = (stream) => {
      signal.onabort = () => stream.error(signal.reason);
      for (let i = 1; i <= count; i++) setTimeout(() => stream.enqueue(Uint8Array.of(i)), 20_000 * i);
      if (count === 4) setTimeout(() => stream.close(), 80_001);
    };
    return new Response(new ReadableStream({ start }), { headers: { "Content-Length": "4" } });
  });
}

test("a slow download says how far it has got, and is waited for", async () => {
  serveSlowly(4);
  const told = [];
  const file = download("replay", { onProgress: (percent) => told.push(percent) });
  await vi.runAllTimersAsync();
  expect([(await file).size, told]).toEqual([4, [25, 50, 75]]);
});

test("one that stalls is given up", async () => {
  serveSlowly(2);
  const failure = download("replay").catch(({ message }) => message);
  await vi.runAllTimersAsync();
  expect(await failure).toMatch(/cannot be reached/);
});
