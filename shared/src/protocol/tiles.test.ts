import * as fc from "fast-check";
import { expect, test } from "vitest";
import { DamagedFrame } from "./bits.ts";
import { Cells, keyOf } from "./cells.ts";
import { Memory } from "./memory.ts";
import { codeFrom, readCode } from "./messages.ts";
import { decodeTiles, TileEncoder } from "./tiles.ts";

/** FUZZ_RUNS makes the fuzzing longer. */
const numRuns = Number(process.env.FUZZ_RUNS ?? 3000);

const cell = fc.record({
  x: fc.integer({ min: -6, max: 6 }),
  y: fc.integer({ min: -3, max: 3 }),
  terrain: fc.integer({ min: 1, max: 18 }),
  shade: fc.oneof(fc.nat(0x7fff), fc.constantFrom(0x4210, 0x4231, 0x3df0, 0x3a70)),
});
const view = fc.record({
  offset: fc.constantFrom(0, 0, 0, 1, -2040, 2040),
  cells: fc.array(cell, { maxLength: 80, size: "max" }),
});

function listed(source) {
  const all = [];
  source.forEach((...entry) => void all.push(entry.join()));
  return all.sort();
}

function framesOf(views) {
  const [encoder, memory, cells] = [new TileEncoder(), new Memory(), new Cells()];
  return views.map(({ offset, cells: wanted }) => {
    const sorted = [...new Map(wanted.map((one) => [keyOf(one.x + offset, one.y - offset), one]))].sort(
      ([a], [b]) => a - b,
    );
    cells.clear();
    cells.newsCount = 0;
    for (const [key, { x, y, terrain, shade }] of sorted) {
      cells.add(x + offset, y - offset, shade);
      if (memory.learn(x + offset, y - offset, terrain)) cells.news[cells.newsCount++] = key;
    }
    return {
      frame: encoder.encode(cells, memory, true)?.slice(),
      again: encoder.encode(cells, memory, false),
      cells: listed(cells),
      memory: listed(memory),
      packed: memory.pack(),
    };
  });
}

test("a client that decodes each frame has the server's cells and memory, and an unchanged view sends nothing", async () => {
  await fc.assert(
    fc.property(fc.array(view, { maxLength: 8 }), (views) => {
      const memory = new Memory();
      let cells = new Cells();
      for (const sent of framesOf(views)) {
        if (sent.frame) cells = decodeTiles(sent.frame, cells, memory);
        expect([listed(cells), listed(memory), listed(Memory.unpack(sent.packed)), sent.again]).toEqual([
          sent.cells,
          sent.memory,
          sent.memory,
          undefined,
        ]);
      }
    }),
    { seed: 3, numRuns: 200 },
  );
});

test("a damaged frame is decoded or refused, and a refused one changes nothing", async () => {
  const real = framesOf(await fc.sample(view, { seed: 4, numRuns: 20 })).flatMap(({ frame, packed }) =>
    frame ? [frame, packed] : [],
  );
  const damaged = fc
    .tuple(fc.constantFrom(...real), fc.nat(), fc.nat(255))
    .map(([frame, at, byte]) => frame.with(at % frame.length, byte));
  let refused = 0;
  await fc.assert(
    fc.property(fc.oneof(damaged, fc.uint8Array({ maxLength: 60 })), (bytes) => {
      const memory = new Memory();
      for (const decode of [() => Memory.unpack(bytes), () => decodeTiles(bytes, new Cells(), memory)]) {
        try {
          decode();
        } catch (error) {
          refused++;
          expect([error instanceof DamagedFrame, memory.version]).toEqual([true, 0]);
        }
      }
    }),
    { seed: 5, numRuns },
  );
  expect(refused).toBeGreaterThan(numRuns / 2);
});

test("a code carries 60 bits, and forgives case, spacing and look-alike characters", () => {
  const letters = new Set(codeFrom(Uint8Array.from({ length: 256 }, (_, byte) => byte)));
  expect(Math.log2(letters.size) * "0123ABCDVWXY".length).toBe(60);
  expect(readCode(" oI23-abcd uwxy ")).toBe("0123ABCDVWXY");
  expect(readCode("０l23–ABCD–VWXY")).toBe("0123ABCDVWXY");
  expect(["", "0123ABCDVWX", "0123ABCDVWX!"].map(readCode)).toEqual([undefined, undefined, undefined]);
});
