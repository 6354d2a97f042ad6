import { describe, expect, test } from "vitest";
import {
  DONJON_JSON,
  entity,
  floorOf,
  ldtk,
  level,
  line,
  objects,
  read,
  rows,
  tiled,
  tiles,
  uvtt,
} from "../testing/files.ts";

const RING = ["111111", "1....1", "1....1", "111111"];
const at = (column, row, name) => ({ x: column * 10 + 5, y: row * 10 + 5, name });
const room = (...things) => tiled([tiles("Walls", RING), objects("Things", things)]);

describe("a name that only suggests an end", () => {
  test.each([
    ["spawn_cellar", "@"],
    ["DungeonEntry", "@"],
    ["stairs_up", "@"],
    ["Goal", ">"],
    ["level end", ">"],
    ["exit_cellar", "."],
    ["camera start", "."],
    ["spawn_goblin", "."],
  ])("%j is %j", (name, cell) => {
    expect(rows(room(at(1, 1, name)))[1]).toBe(`#${cell}...#`);
  });

  test("gives way to a plain one, and cuts no wall", () => {
    const map = room(at(1, 1, "spawn_cellar"), at(4, 1, "start"), at(0, 1, "goal"));
    expect([rows(map)[1], read(map).warnings]).toEqual(["#...@#", [expect.stringContaining('"spawn_cellar", "goal"')]]);
  });

  test("counts in LDtk too", () => {
    expect(rows(ldtk("Free", [level("A", RING, [entity("Goal", [40, 10])])]))[1]).toBe("#...>#");
  });
});

test("a start in a wall's face stays there, and one that would be walled in is moved", () => {
  const moved = read(room(at(0, 0, "start")));
  expect([read(room(at(0, 1, "start"))).arrival, moved.arrival]).toEqual([
    { x: 0, y: 1 },
    { x: 1, y: 1 },
  ]);
  expect(moved.warnings).toEqual([expect.stringContaining("walled in at 0,0")]);
});

describe("ends that are not drawn", () => {
  const picture = (markAt) =>
    Array.from({ length: 12 }, (_, y) => Array.from({ length: 16 }, (_, x) => markAt(x, y)).join(""));
  const isIn = ({ x, y }) => x > 3 && x < 12 && y > 2 && y < 9;
  const isRound = (x, y) => x >= 3 && x <= 12 && y >= 2 && y <= 9 && !isIn({ x, y });
  const everywhere = picture(() => 2);
  const areInside = (...layers) => {
    const { arrival, stairs } = floorOf(tiled(layers));
    return [arrival, stairs].map(isIn);
  };

  test("keep to a floor that lies on a backdrop, though a doorway leads out", () => {
    const floor = tiles(
      "Floor",
      picture((x, y) => (isIn({ x, y }) ? 3 : ".")),
    );
    const walls = tiles(
      "Walls",
      picture((x, y) => (isRound(x, y) && x !== 7 ? 1 : ".")),
    );
    expect(areInside(tiles("Background", everywhere), floor, walls)).toEqual([true, true]);
  });

  test("are inside a large dungeon on a ground that is painted all over", () => {
    const walls = tiles(
      "Walls",
      picture((x, y) => (isRound(x, y) ? 1 : ".")),
    );
    expect(areInside(tiles("Ground", everywhere), walls)).toEqual([true, true]);
  });

  test("are both indoors in a tabletop building whose door leads out", () => {
    const house = [line(3, 2, 0, 2, 0, 8, 8, 8, 8, 2, 4, 2)];
    const { arrival, stairs, height } = floorOf(
      uvtt(house, { portals: [{ bounds: line(3, 2, 4, 2) }] }, { x: 8, y: 8 }),
    );
    expect(Math.min(arrival.y, stairs.y)).toBeGreaterThan(height / 4);
  });

  test("in a donjon dungeon, the arrival is its way in from outside, unless it has stairs up", () => {
    const cells = [
      [0, 0, 0, 0, 0],
      [0, 2, 2, 4, 4],
      [0, 2, 2, 0, 0],
    ];
    const egress = [{ col: 2, row: 0, dir: "east" }];
    expect(read({ cells, egress, settings: { bleed: 1 } }).arrival).toEqual({ x: 4, y: 1 });
    expect(read({ ...DONJON_JSON, egress }).arrival).toEqual({ x: 1, y: 1 });
  });
});
