import { describe, expect, test } from "vitest";
import { floorOf, group, objects, properties, read, rows, tiled, tiles } from "../testing/files.ts";
import { printTextMap } from "../text.ts";

const RING = ["111111", "1....1", "1....1", "111111"];
const ROOM = ["######", "#....#", "#....#", "######"];
const walls = tiles("Walls", RING);
const at = (column, row, more) => ({ x: column * 10 + 5, y: row * 10 + 5, ...more });
const box = (x, y, width, height, more) => ({ x: x * 10, y: y * 10, width: width * 10, height: height * 10, ...more });
/** The two rows inside the ring. */
const inRoom = (layers, kinds, options) =>
  rows(tiled([walls, ...layers], kinds), options)
    .slice(1, 3)
    .map((row) => row.slice(1, 5));

describe("unpainted space", () => {
  const HUT = ["........", ".11111..", ".1...1..", ".1...1..", ".11111..", "........"];
  const FLOOR = ["........", "........", "..222...", "..222...", "........", "........"];
  const hut = (...layers) => tiled([...layers, tiles("Walls", HUT)]);

  test.each(["Ground", "Tile Layer 1"])("is rock beside a floor that is painted on %j", (name) => {
    const floor = floorOf(hut(tiles(name, FLOOR)));
    expect([printTextMap(floor)[2], floor.warnings]).toEqual([" #>..#  ", []]);
  });

  test("is rock round a floor that has walls on one side only", () => {
    const base = ["........", "........", "..2222..", "..2222..", "........", "........"];
    const north = ["........", "..1111..", "........", "........", "........", "........"];
    expect(rows(tiled([tiles("Base", base), tiles("Walls", north)])).slice(1, 3)).toEqual(["  ####  ", "  ....  "]);
  });

  test("is rock beside a path that is painted inside the map's border, but not beside a carpet in a hall", () => {
    const hall = (height) => {
      const inner = Array(height).fill("1........1");
      const path = ["..........", ".22222222.", ...Array(height).fill("..........")];
      return rows(tiled([tiles("Base", path), tiles("Walls", ["1111111111", ...inner, "1111111111"])]))[2];
    };
    expect([hall(3), hall(6)]).toEqual(["#        #", "#........#"]);
  });

  test("is not under the rest of a tile that is larger than a cell", () => {
    const tilesets = [{ firstgid: 1 }, { firstgid: 2, tilewidth: 20, tileheight: 20 }];
    const slabs = tiles("Floor", ["......", "......", ".2.2..", "......"]);
    expect(rows(tiled([slabs, walls], [], { tilesets }))).toEqual(ROOM);
  });

  test.each([
    ["a rug", hut(tiles("Tile Layer 2", FLOOR.with(3, "........").with(2, "..22...."))), {}],
    ["no other layer", hut(), {}],
    ["a hidden sketch", hut(tiles("Sketch", FLOOR, { visible: false })), {}],
    ["--walls", hut(tiles("Ground", FLOOR)), { walls: ["Walls"] }],
  ])("is floor with %s, and the party still arrives inside the walls", (_, map, options) => {
    expect(printTextMap(floorOf(map, options)).slice(2, 4)).toEqual([".#>..#..", ".#..@#.."]);
  });

  test("is floor where the things stand on it", () => {
    expect(rows(hut(tiles("Ground", FLOOR), objects("Things", [at(7, 0, { type: "start" })])))[0]).toBe(".......@");
  });

  test("a pocket in a mass of walls is not the dungeon", () => {
    const mass = [".........", ".111111..", ".111111..", ".11..11..", ".11..11..", ".111111..", "........."];
    expect(floorOf(tiled([tiles("Walls", mass)])).arrival.x).toBeGreaterThan(6);
  });

  test("a hut in a painted field is not the dungeon", () => {
    expect(floorOf(hut(tiles("Ground", Array(6).fill("22222222")))).arrival.x).toBe(7);
  });

  test("a floor alone is played, with a warning that lists the layers", () => {
    const { warnings, terrain } = floorOf(tiled([tiles("Floor", FLOOR)]));
    expect([warnings, new Set(terrain).size]).toEqual([[expect.stringMatching(/no walls.*"Floor".*--walls/)], 4]);
  });
});

describe("walls", () => {
  const PILLAR = ["......", "..2...", "......", "......"];
  const shaped = (...shapes) => ({ objectgroup: { objects: shapes } });

  test.each([
    ["collisions-under", "#"],
    ["Walls 2", "#"],
    ["innerWalls", "#"],
    ["wall_light", "#"],
    ["wallpaper", "."],
    ["no collision", "."],
    ["wall shadows", "."],
    ["Obstacles", "."],
  ])("a tile on a second layer %j is %j", (name, cell) => {
    expect(inRoom([tiles(name, PILLAR)])[0]).toBe(`.${cell}..`);
  });

  test.each([
    ["class wall", "wall", "#"],
    ["class StoneWall, as Tiled 1.9 wrote it", { class: "StoneWall" }, "#"],
    ["a shape that all but fills it", shaped(box(0.05, 0.05, 0.9, 0.95)), "#"],
    ["two shapes that fill it", shaped(box(0, 0, 0.5, 1), box(0.5, 0, 0.5, 1)), "#"],
    ["two shapes on the same half", shaped(box(0, 0, 0.5, 1), box(0, 0, 0.5, 1)), "."],
    [
      "a triangle",
      shaped({
        polygon: [
          { x: 0, y: 0 },
          { x: 10, y: 0 },
          { x: 0, y: 10 },
        ],
      }),
      ".",
    ],
    ["a shape at the foot of a tall picture", { imageheight: 30, ...shaped(box(0, 2, 1, 1)) }, "#"],
    ["a shape and collides false", { ...shaped(box(0, 0, 1, 1)), properties: properties({ collides: false }) }, "."],
  ])("a tile with %s", (_, kind, cell) => {
    const level = tiles("Level", ["111111", "132331", "133331", "111111"]);
    expect(rows(tiled([level], ["wall", kind]))[1]).toBe(`#.${cell}..#`);
  });

  test("marked tiles add to a layer that may hold only part of the walls", () => {
    const solid = { properties: properties({ collides: true }) };
    expect(rows(tiled([tiles("World", RING), tiles("Wall tops", PILLAR)], [solid]))[1]).toBe("#.#..#");
  });

  test("a layer of obstacles is the walls when nothing else is, and objects can be walls by class", () => {
    const pillar = objects("Things", [box(2, 1, 1, 1, { type: "collision" })]);
    const { notes } = read(tiled([tiles("Obstacles", RING), pillar]));
    expect(rows(tiled([tiles("Obstacles", RING), pillar]))[1]).toBe("#.#..#");
    expect(notes).toContain('walls come from layer "Obstacles", and from objects marked as walls on "Things"');
  });

  test("--walls takes several names, or a list, and refuses one that no layer has", () => {
    const map = tiled([tiles("Stone", RING), tiles("Oak, old", PILLAR), tiles("Ash", PILLAR)]);
    for (const names of [["stone", "Oak, old"], ["Stone, Ash"]]) expect(rows(map, { walls: names })[1]).toBe("#.#..#");
    expect(() => read(map, { walls: ["Stone", "Elm"] })).toThrow('there is no layer "Elm". The layers are "Stone"');
    expect(read(map, { walls: ["Stone", "Elm"], sharesWalls: true }).warnings).toEqual([
      '--walls: this map has no layer "Elm"',
    ]);
  });

  test("an infinite map is as large as its shapes", () => {
    const sides = [box(-3, -9, 4, 1), box(-3, -7, 4, 1), box(-3, -8, 1, 1), box(0, -8, 1, 1)];
    const map = tiled([objects("Collision", sides), objects("", [at(-2, -8, { name: "start" })])], [], {
      infinite: true,
    });
    expect(rows(map)).toEqual(["####", "#@.#", "####"]);
  });
});

describe("things", () => {
  test("are painted as tiles, and a door is set into its wall", () => {
    const painted = tiles("Things", ["..2...", ".345..", ".6....", "......"]);
    expect(rows(tiled([painted, walls], [{}, "Oak Door", "chest", "hound", "start", "exit"])).slice(0, 3)).toEqual([
      "##+###",
      "#$h@.#",
      "#>...#",
    ]);
  });

  test("are known by their layer's name or their group's", () => {
    const layers = [
      tiles("Chests", ["......", ".2....", "......", "......"]),
      tiles("Above Player", ["......", "....2.", "......", "......"]),
      group("Enemies", [objects("first wave", [at(2, 1, { name: "Bob" })]), objects("archers", [at(3, 1)])]),
      objects("Player spawns", [at(1, 2)]),
      objects("doors", [box(2, 2, 2, 1), box(4, 2, 1, 1, { text: {} })]),
    ];
    expect(inRoom(layers)).toEqual(["$ga.", "@++."]);
  });

  test("scenery stays scenery: a lawn, shade, a pale stone and a solid statue", () => {
    const layers = [
      tiles("Ground", ["222222", "222222", "244422", "222222"]),
      tiles("Shade", ["......", ".5....", "......", "......"]),
      tiles("Walls", RING.with(1, "1..3.1")),
    ];
    const drawing = read(tiled(layers, [{}, "grass", "statue", "stone_light"]));
    expect([printTextMap(drawing)[1], drawing.glows]).toEqual(["#..#.#", []]);
  });

  test("a name's last word tells what it is, but not of a trigger or a wide area", () => {
    const named = [
      at(1, 1, { name: "old chest" }),
      at(2, 1, { name: "open the door", type: "Trigger" }),
      box(2, 0, 4, 4, { name: "find the chest" }),
      at(4, 2, { name: "Starting Point" }),
    ];
    expect(inRoom([objects("Objects", named)])).toEqual(["$...", "...@"]);
  });

  test("a monster's spawn is no arrival and cuts no wall", () => {
    const spawns = [
      box(0, 0, 2, 2, { type: "spawn" }),
      at(0, 0, { type: "spawn", properties: properties({ monster_id: 4 }) }),
      box(3, 0, 3, 2, { type: "spawn", name: "hound", properties: properties({ max_beings: 2 }) }),
      at(1, 2, { type: "spawn" }),
    ];
    expect(rows(tiled([walls, objects("Objects", spawns)]))).toEqual(["######", "#..hh#", "#@...#", "######"]);
  });

  test("a second start cuts no wall, and one that is named comes before a spawn", () => {
    const starts = [at(1, 1, { type: "spawn" }), at(4, 1, { type: "start" }), at(0, 1, { type: "start" })];
    expect(rows(tiled([walls, objects("Objects", starts)]))[1]).toBe("#...@#");
  });

  test("what is hidden is not played, and is counted in one warning", () => {
    const layers = [
      { ...walls, visible: false },
      group("Old", [objects("A", [at(1, 1, { type: "goblin" }), box(1, 2, 1, 1, { type: "wall" })])], {
        visible: false,
      }),
      objects("B", [at(2, 1, { type: "chest", visible: false })]),
      tiles("Doors", ["..2...", "......", "......", "......"], { visible: false }),
    ];
    const drawing = read(tiled(layers));
    expect([printTextMap(drawing), drawing.warnings]).toEqual([ROOM, [expect.stringMatching(/hidden.*4 like this/)]]);
  });

  test("84 strangers are one warning", () => {
    const strangers = Array.from({ length: 84 }, (_, id) => at(1, 1, { id, type: id % 2 ? "warp" : "sign" }));
    expect(read(tiled([walls, objects("Objects", strangers)])).warnings).toEqual([
      expect.stringMatching(/object 0: "sign".*\(84 like this in all: "sign", "warp"\)$/),
    ]);
  });
});

describe("a tile object's cell", () => {
  const chestAt = (object, set = {}, more = {}, layer = {}) => {
    const tilesets = [{ firstgid: 1, tiles: [{ id: 1, type: "chest" }], ...set }];
    const map = tiled([walls, objects("Things", [{ gid: 2, ...object }], layer)], [], { tilesets, ...more });
    return rows(map).flatMap((row, y) => Array.from(row.matchAll(/\$/g), ({ index }) => `${index},${y}`));
  };

  test.each([
    [undefined, 20, 20],
    ["topleft", 20, 10],
    ["top", 25, 10],
    ["center", 25, 15],
    ["right", 30, 15],
    ["bottomright", 30, 20],
  ])("follows objectalignment %s, with no size of its own", (objectalignment, x, y) => {
    expect(chestAt({ x, y }, { objectalignment })).toEqual(["2,1"]);
  });

  test("on an isometric map is under the picture's foot", () => {
    const isometric = { orientation: "isometric", tilewidth: 20 };
    expect([
      chestAt({ x: 30, y: 20, width: 20, height: 40 }, {}, isometric),
      chestAt({ x: 25, y: 15 }, { objectalignment: "center" }, isometric),
      chestAt({ x: 20, y: 20 }, {}, isometric, { offsetx: 10, offsety: 5 }),
    ]).toEqual([["2,1"], ["2,1"], ["2,1"]]);
  });

  test("comes from its template, whose tile counts in the template's own tileset", () => {
    const files = {
      "kit/box.tx": '<template><tileset firstgid="7" source="../sets/a.tsx"/><object gid="8"/></template>',
      "sets/a.tsx": '<tileset objectalignment="topleft"><tile id="1" type="chest"/></tileset>',
      "kit/gate.tj": { object: { type: "bars", width: 20, height: 10, rotation: 90 } },
    };
    const placed = [
      { template: "kit\\box.tx", x: 10, y: 10 },
      { template: "kit/gate.tj", x: 30, y: 10 },
      { template: "kit/gate.tj", x: 30, y: 20, rotation: 0 },
    ];
    expect(inRoom([objects("Things", placed)], [], { files })).toEqual(["$=..", ".==="]);
  });
});

test.each([
  [{ color: "#ff804020", intensity: 0.5 }, undefined, [6, [64, 32, 16]]],
  [{ color: "" }, undefined, [6, [255, 180, 90]]],
  [{}, { Radius: 3, color: "#ff0000ff", intensity: 0.2 }, [3, [0, 0, 51]]],
  [{ radius: 9, color: "" }, { radius: 3, color: "#00ff00" }, [9, [0, 255, 0]]],
])("a light with %j, whose class has %j", (own, defaults, expected) => {
  const files = defaults && { project: { propertyTypes: [{ name: "Lamp", members: properties(defaults) }] } };
  const map = tiled([walls, objects("Things", [at(1, 1, { type: "Lamp", properties: properties(own) })])]);
  expect(read(map, { files }).glows.map(({ radius, color }) => [radius, color])).toEqual([expected]);
});
