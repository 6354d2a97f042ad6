import { expect, test } from "vitest";
import { entity, floorOf, floorsOf, intGrid, ldtk, level, read, rows } from "../testing/files.ts";
import { printTextMap } from "../text.ts";

const ROOM = ["111111", "1....1", "1....1", "111111"];
const CELL = ["1111", "1..1", "1111"];
const ends = [entity("Player", [10, 10]), entity("Exit", [20, 10])];
const field = (__identifier, __value) => ({ __identifier, __value });

test("entities stand where their pivots put them, and are known as Tiled's objects are", () => {
  const entities = [
    entity("Player", [15, 20], { __pivot: [0.5, 1], height: 32 }),
    entity("Door", [30, 30], { __pivot: [1, 1], height: 20 }),
    entity("Bat", [35, 15], { __pivot: [0.5, 0.5], __tags: ["flying", "enemy"] }),
    entity("Item", [30, 20], { fieldInstances: [field("type", "Health")] }),
    entity("Light", [40, 10], {
      fieldInstances: [field("Radius", 3), field("color", "#102030"), field("intensity", null)],
    }),
    entity("SecretWall", [50, 20]),
  ];
  const drawing = read(ldtk("Free", [level("A", ROOM, entities)]));
  expect([printTextMap(drawing), drawing.items, drawing.glows]).toEqual([
    ["######", "#@+g.#", "#.+j.S", "######"],
    [{ kind: "salve", x: 3, y: 2 }],
    [{ x: 4, y: 1, radius: 3, color: [16, 32, 48] }],
  ]);
});

test("a linear project is a campaign, and its levels can be in files of their own", () => {
  const apart = { ...level("Deep_Cell", CELL), layerInstances: null, externalRelPath: "keep/b.ldtkl" };
  const project = ldtk("LinearVertical", [level("Hall", ROOM, ends), apart]);
  const floors = floorsOf(project, { files: { "keep/b.ldtkl": level("Deep_Cell", CELL, ends) } });
  expect(floors.map((floor) => [floor.title, printTextMap(floor)[1]])).toEqual([
    ["Hall", "#@>..#"],
    ["Deep Cell", "#@>#"],
  ]);
  expect(() => floorsOf(project)).toThrow('file: level "keep/b.ldtkl": cannot be read: there is no such file');
});

test("levels side by side are one floor with rock round them, and each depth and world is another", () => {
  const levels = [
    level("East", ["111", "..1", "111"], [entity("Exit", [10, 10])], { worldX: 0, worldY: 10 }),
    level("Cellar", CELL, ends, { worldDepth: -1 }),
    level("West", ["111", "1.1", "1..", "111"], [ends[0]], { worldX: -30, worldY: 0 }),
  ];
  const worlds = [ldtk("GridVania", levels), ldtk("LinearHorizontal", [level("Last", CELL, ends)])];
  const floors = floorsOf({ ...ldtk(null, []), worlds });
  expect([printTextMap(floors[0]), floors.map(({ title }) => title)]).toEqual([
    ["###   ", "#@####", "#...>#", "######"],
    [undefined, "Cellar", "Last"],
  ]);
});

test.each([
  ["Grid", ["floor", "Wall", "water", "door"], [], ".#.+"],
  ["Collisions", [null, "stone", "ladder", "ground"], [], "##.."],
  ["Ground_collisions", [null, "floor", "floor", "floor"], [], "#..."],
  ["Grid", ["solid", "grass", "tall_grass", "chasm"], [], '#."~'],
  ["Grid", ["walls", "water", "lava", "floor"], ["water", "Grid/lava"], ".##."],
  ["Grid", ["moss", "water", "door", "floor"], ["grid"], "##+."],
])("on layer %s, the values %j with --walls %j are %s", (__identifier, names, walls, expected) => {
  const only = { ...level("A", ["1234"]), layerInstances: [intGrid(["1234"], { __identifier })] };
  expect(rows(ldtk("Free", [only], names), { walls })).toEqual([expected]);
});

test("a layer with a coarser grid and an offset lands on the cells that it covers", () => {
  const pits = intGrid(["2"], {
    __identifier: "Pits",
    __gridSize: 20,
    __pxTotalOffsetX: 20,
    __pxTotalOffsetY: 10,
    layerDefUid: 2,
  });
  const project = ldtk("Free", [{ ...level("A", ROOM), layerInstances: [pits, intGrid(ROOM)] }]);
  project.defs.layers.push({ uid: 2, intGridValues: [{ value: 2, identifier: "chasm" }] });
  expect(rows(project)).toEqual(["######", "#.~~.#", "#.~~.#", "######"]);
});

test("a project with no walls is refused with its layers and the flag, and so is a level alone", () => {
  expect(() => floorOf(ldtk("Free", [level("A", ROOM)], ["water"]))).toThrow(/"Actors", "Grid".*--walls.*"water"/);
  expect(() => floorOf(level("A", ROOM))).toThrow(expect.objectContaining({ isPart: true }));
});
