import { describe, expect, test } from "vitest";
import { floorOf, line, rows, uvtt } from "../testing/files.ts";

const SIZE = { x: 14, y: 10 };
const loop = (left, top, right, bottom) => line(left, top, right, top, right, bottom, left, bottom, left, top);
const lamp = (x, y) => ({ position: line(x, y)[0], range: 2, color: "" });

/** Whether both ends are in a box of squares. */
function endsAreIn(file, left, top, right, bottom) {
  const { arrival, stairs, width } = floorOf(file);
  const scale = (width - 1) / SIZE.x;
  return [arrival, stairs].every(
    ({ x, y }) => x > left * scale && x < right * scale && y >= top * scale && y < bottom * scale,
  );
}

describe("with no door, the party arrives", () => {
  test("inside a cave, however much space is round it", () => {
    expect(endsAreIn(uvtt([loop(2, 2, 5, 4), loop(7, 2, 8, 3)], {}, SIZE), 2, 2, 5, 4)).toBe(true);
  });

  test("inside a thin tunnel that winds round much rock", () => {
    const { arrival } = floorOf(uvtt([line(1, 1, 13, 1, 13, 9, 12, 9, 12, 2, 1, 2, 1, 1)], {}, SIZE));
    expect(arrival).toEqual({ x: 25, y: 17 });
  });

  test("inside a cave whose tunnel runs off the map", () => {
    expect(endsAreIn(uvtt([line(4, 0, 4, 2, 2, 2, 2, 5, 7, 5, 7, 2, 5, 2, 5, 0)], {}, SIZE), 2, 0, 7, 5)).toBe(true);
  });

  test("in a lit gorge, and not in the rock on either side", () => {
    const gorge = uvtt([line(5, 0, 5, 10), line(8, 0, 8, 10)], { lights: [lamp(6, 5)] }, SIZE);
    expect(endsAreIn(gorge, 5, 0, 8, 11)).toBe(true);
  });

  test.each([
    ["among boulders", uvtt([loop(1, 1, 3, 3), loop(10, 7, 12, 9)], {}, SIZE)],
    ["round one object", uvtt([], { objects_line_of_sight: [loop(2, 2, 6, 6)] }, SIZE)],
  ])("in the open %s", (_, file) => {
    expect(floorOf(file).arrival).toEqual({ x: expect.toSatisfy((x) => x > 24), y: expect.toSatisfy((y) => y > 16) });
  });
});

test("a party arrives in a house whose door leads outdoors, and finds the stairs there too", () => {
  const house = uvtt([loop(2, 2, 10, 7)], { portals: [{ bounds: line(2, 3, 2, 4) }] }, SIZE);
  expect(endsAreIn(house, 2, 2, 10, 7)).toBe(true);
});

describe("a portal that is not closed", () => {
  const house = [loop(2, 2, 10, 6), line(6, 2, 6, 6)];
  const portal = (x, y, width, closed = false) => ({ bounds: line(x, y - width / 2, x, y + width / 2), closed });
  const kinds = (...portals) => {
    const printed = rows(uvtt(house, { portals }, SIZE));
    const scale = (printed[0].length - 1) / SIZE.x;
    return portals
      .map(({ bounds: [a, b] }) => printed[Math.round(((a.y + b.y) / 2 + 3) * scale)][(a.x - 10) * scale])
      .join("");
  };

  test.each([
    ["narrow, in an outer wall, is a window", [portal(6, 3, 1, true), portal(2, 3, 0.76), portal(10, 3, 0.76)], "+=="],
    ["narrow, beside a door, is a window", [portal(6, 3, 1, true), portal(6, 5, 0.76)], "+="],
    ["as wide as a door, is a door", [portal(6, 3, 1, true), portal(6, 5, 1)], "+'"],
    ["the only way into a room, is a door", [portal(10, 3, 0.76), portal(6, 3, 0.76)], "='"],
    ["the wider of two ways into a room, is its door", [portal(6, 3, 0.7), portal(6, 5, 0.8)], "='"],
    [
      "a room's only way in from a yard that the party can reach, is a door",
      [portal(2, 3, 1, true), portal(10, 3, 0.76)],
      "+'",
    ],
  ])("and is %s", (_, portals, expected) => {
    expect(kinds(...portals)).toBe(expected);
  });
});

test.each([
  [[], "the file has no walls"],
  [[loop(50, 50, 60, 60)], "no wall lies on the map"],
])("a map with no walls says so", (lines, warning) => {
  expect(floorOf(uvtt(lines)).warnings).toEqual([expect.stringContaining(warning)]);
});
