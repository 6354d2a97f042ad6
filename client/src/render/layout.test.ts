import * as fc from "fast-check";
import { expect, test } from "vitest";
import { Layout } from "./layout.ts";

const SCREEN = { x: 0, y: 0, width: 14, height: 30 };
const COVERS = [
  { x: 0, y: -13.5, width: 14, height: 3 },
  { x: 3, y: 12, width: 8, height: 6 },
];
const tenths = (least, most) => fc.integer({ min: least * 10, max: most * 10 }).map((value) => value / 10);
const edges = ({ x, y, width, height }) => [x - width / 2, x + width / 2, y - height / 2, y + height / 2];
const shared = (a, b) => {
  const [p, q] = [edges(a), edges(b)];
  return (
    Math.max(0, Math.min(p[1], q[1]) - Math.max(p[0], q[0])) * Math.max(0, Math.min(p[3], q[3]) - Math.max(p[2], q[2]))
  );
};

test("no two captions overlap or lie under the page, frame after frame", async () => {
  const plot = fc.record({ x: tenths(-3, 3), y: tenths(8, 11), width: tenths(0.3, 3), height: tenths(0.2, 0.7) });
  await fc.assert(
    fc.property(fc.array(fc.array(plot, { maxLength: 30, size: "max" }), { maxLength: 3 }), (frames) => {
      const layout = new Layout();
      for (const wanted of frames) {
        layout.begin(SCREEN, COVERS);
        const placed = wanted.flatMap((each, id) => layout.near(`${id}`, each, 2) ?? []);
        const worst = placed.flatMap((each, i) =>
          [...placed.slice(0, i), ...COVERS].map((other) => shared(each, other)),
        );
        expect(Math.max(0, ...worst)).toBeLessThan(1e-9);
      }
    }),
    { seed: 1, numRuns: 40 },
  );
});

test("eight numbers on one cell all find a place, the first where it was wanted", () => {
  const layout = new Layout();
  const wanted = { x: 0, y: 0, width: 0.7, height: 0.5 };
  layout.begin(SCREEN, COVERS);
  const placed = [..."12345678"].map((id) => layout.near(id, wanted, 1.5));
  expect(placed[0]).toEqual(wanted);
  expect(placed).not.toContain(undefined);
});

test("a badge is on the screen, clear of the page, and on the way to what it marks", () => {
  for (let turn = 0; turn < 6.28; turn += 0.05) {
    const layout = new Layout();
    layout.begin(SCREEN, COVERS);
    const badge = layout.toward(
      { x: 0, y: 0 },
      { x: 20 * Math.cos(turn), y: 20 * Math.sin(turn), width: 1, height: 1 },
    );
    expect([SCREEN, ...COVERS].map((part) => Number(shared(badge, part).toFixed(6)))).toEqual([1, 0, 0]);
    expect(Math.cos(Math.atan2(badge.y, badge.x) - turn)).toBeCloseTo(1);
    expect(Math.hypot(badge.x, badge.y)).toBeGreaterThan(6);
  }
});
