import { describe, expect, test } from "vitest";
import { floorOf, objects, properties, read, rows, tiled, tiles } from "../testing/files.ts";

const RING = ["111111", "1....1", "1....1", "111111"];
const FILLED = RING.map((row) => row.replaceAll(".", "2"));
const ROOM = ["######", "#....#", "#....#", "######"];
const ground = tiles("Ground", Array(4).fill("222222"));
const box = (x, y, width, height, more) => ({ x: x * 10, y: y * 10, width: width * 10, height: height * 10, ...more });
const sides = (more) => [box(0, 0, 6, 1, more), box(0, 3, 6, 1, more), box(0, 0, 1, 4, more), box(5, 0, 1, 4, more)];
const having = (record) => ({ properties: properties(record) });

describe("a property", () => {
  test.each([
    { collision: true },
    { Collidable: "1" },
    { isSolid: "yes" },
    { ge_collide: true },
    { blocked: "" },
    { walkable: false },
  ])("%j makes a wall of a tile, a layer and an object", (record) => {
    expect([
      rows(tiled([tiles("Level", FILLED)], [having(record)])),
      rows(tiled([ground, tiles("Trees", RING, having(record))])),
      rows(tiled([ground, objects("Things", sides(having(record)))])),
    ]).toEqual([ROOM, ROOM, ROOM]);
  });

  test.each([{ collision: 0 }, { collision: "" }, { walkable: true }, { blocked: false }])("%j does not", (record) => {
    expect(rows(tiled([tiles("Level", FILLED)], ["wall", having(record)]))).toEqual(ROOM);
  });

  test("stands in for a class", () => {
    const level = tiles("Level", FILLED.with(0, "113111"));
    const start = objects("Things", [{ x: 15, y: 15, ...having({ type: "playerStart" }) }]);
    const kinds = [having({ type: "wall", door: true }), {}, having({ type: "door" })];
    expect(rows(tiled([level, start], kinds)).slice(0, 2)).toEqual(["##+###", "#@...#"]);
  });
});

describe("a layer", () => {
  test.each(["Colisiones", "collison", "Colliders", "murs", "boundary", "non-walkable"])("%j is the walls", (name) => {
    expect(rows(tiled([ground, tiles("Walls", Array(4).fill("......")), tiles(name, RING)]))).toEqual(ROOM);
  });

  test("of walkable cells is the floor", () => {
    expect(rows(tiled([ground, tiles("Walkable", ["......", ".3333.", ".3333.", "......"])]))).toEqual(ROOM);
  });

  test("that is filled with two tiles has the outer one for its wall, with --walls too", () => {
    const named = rows(tiled([tiles("Level", FILLED)]), { walls: ["Level"] });
    expect([rows(tiled([tiles("Collision", FILLED)])), named]).toEqual([ROOM, ROOM]);
  });

  test("that is filled with more gives way to other walls, or is refused with advice", () => {
    const both = tiles("Floor and walls", FILLED.with(1, "132221"));
    expect(rows(tiled([both, objects("Things", sides({ type: "solid" }))]))).toEqual(ROOM);
    expect(rows(tiled([both], ["wall"]))).toEqual(ROOM);
    expect(() => read(tiled([both]))).toThrow(/a tile on every cell.*class "wall"/);
    expect(() => read(tiled([both]), { walls: [both.name] })).toThrow(/every cell would be a wall.*class "wall"/);
  });

  test("of the gates' collisions holds doors", () => {
    expect(rows(tiled([tiles("Walls", RING), objects("GateCollision", [box(2, 1, 1, 2)])]))[1]).toBe("#.+..#");
  });

  test("that might be meant otherwise is named in a note", () => {
    const { notes } = read(tiled([ground, tiles("Wall art", RING), tiles("Crates", RING), tiles("Collision", RING)]));
    expect(notes.join("\n")).toMatch(/not taken as walls: "Crates"\..*\n.*"Wall art" are only pictures/);
  });

  test("of nameless shapes is suggested", () => {
    expect(() => read(tiled([ground, objects("Stuff", sides())]))).toThrow('no name on "Stuff" may be the walls');
  });

  test("of many small patches is no floor", () => {
    const crates = [".".repeat(16), ...Array(4).fill(".22.22.22.22.22."), ".".repeat(16)];
    const post = crates.map((_, y) => (y ? "." : "1").padEnd(16, "."));
    expect(rows(tiled([tiles("Walls", post), tiles("Crates", crates)]))[2]).toBe(".".repeat(16));
  });
});

describe("a shape among the walls", () => {
  test("that is thin leaves its doorway open", () => {
    const thin = objects("Collision", [box(2, 0, 0.2, 1), box(2, 2, 0.2, 2), box(0, -0.3, 6, 0.3)]);
    expect(rows(tiled([ground, thin]))).toEqual(["..#...", "......", "..#...", "..#..."]);
  });

  test("that is drawn round the start is the room's outline", () => {
    const layers = [ground, objects("Collision", [box(1, 1, 4, 2)])];
    const start = objects("Things", [{ x: 15, y: 15, name: "Spawn Point" }]);
    expect([rows(tiled([...layers, start])), rows(tiled(layers))[1]]).toEqual([ROOM.with(1, "#@...#"), ".####."]);
  });

  test("is no wall if it is a point", () => {
    const all = objects("Stuff", [...sides(), { x: 15, y: 15, name: "spawn_house" }, { x: 25, y: 15 }]);
    expect(floorOf(tiled([ground, all]), { walls: ["Stuff"] }).arrival).toEqual({ x: 1, y: 1 });
  });
});
