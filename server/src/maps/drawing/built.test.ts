import { expect, test } from "vitest";
import { planOf } from "../finish.ts";
import { entity, floorOf, ldtk, level, objects, properties, read, rows, tiled, tiles } from "../testing/files.ts";

const ROOM = ["11111111", "1......1", "1......1", "11111111"];
const box = (type, x, y, width = 1, more = {}) => ({
  type,
  x: x * 10,
  y: y * 10,
  width: width * 10,
  height: 10,
  ...more,
});
const withObjects = (list, layer = "Things") => tiled([tiles("Walls", ROOM), objects(layer, list)]);

test("Tiled's objects and LDtk's entities are fixtures by their names", () => {
  const things = [
    ["Beacon", 1, 1],
    ["shrine", 2, 1],
    ["mirror 2", 3, 1],
    ["BackMirror", 4, 1],
    ["cask", 5, 1],
    ["vent", 6, 1],
    ["sun_seal", 7, 1],
    ["Light bridge", 1, 2, 3],
    ["yellow seal", 4, 2, 2],
    ["hoard", 6, 2],
  ];
  const drawn = ["########", "#&_/\\ovO", "#:::YYx#", "########"];
  expect(rows(withObjects(things.map((thing) => box(...thing))))).toEqual(drawn);
  const entities = things.map(([name, x, y, width = 1]) => entity(name, [x * 10, y * 10], { width: width * 10 }));
  expect(rows(ldtk("Free", [level("A", ROOM, entities)]))).toEqual(drawn);
});

test("another game's bridges and mirrors stay scenery", () => {
  const scenery = [box("bridge", 1, 1, 3), box("mirror", 3, 0), box("shrine", 1, 2, 5), box("", 5, 1)];
  const drawing = read(withObjects(scenery, "Bridge"));
  expect([drawing.fixtures, drawing.terrain]).toEqual([[], read(withObjects([])).terrain]);
  expect(drawing.warnings.join()).toMatch(/bridge needs a chasm.*mirror needs a free cell.*at most 2 cells wide/);
  expect(read(tiled([tiles("Walls", ROOM), tiles("Bridge", ROOM)], ["mirror"])).fixtures).toEqual([]);
});

test("a plain bridge is one where it crosses a chasm", () => {
  expect(rows(withObjects([box("bridge", 1, 1, 4), box("chasm", 2, 1, 2)]))[1]).toBe("#.::...#");
});

test("a monster can sleep, and each start is a rival's", () => {
  const sleeper = box("goblin", 3, 1, 1, { properties: properties({ asleep: true }) });
  const floor = floorOf(withObjects([box("start", 1, 1), sleeper, box("start", 6, 2), box("spawn", 2, 2)]));
  expect(floor.monsters).toEqual([{ kind: "goblin", asleep: true, x: 3, y: 1 }]);
  expect(floor.notes).toContain("file: rivals start at 1,1 and 6,2");
  expect(planOf(floor, 1).starts).toHaveLength(2);
});
