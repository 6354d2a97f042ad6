import { readFileSync } from "node:fs";
import { deflateSync, gzipSync, zstdCompressSync } from "node:zlib";
import { areasOf, cellAt, cornerJoints } from "@lanternfall/shared/dungeon/plan.ts";
import { Random } from "@lanternfall/shared/dungeon/random.ts";
import { RULES, Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { Fov, Grid } from "@lanternfall/shared/sight.ts";
import { describe, expect, test } from "vitest";
import { Run } from "../party/run.ts";
import { defaultOptions } from "../simulation/simulate.ts";
import { planOf } from "./finish.ts";
import { floorOf, line, read, rows, uvtt } from "./testing/files.ts";
import { printTextMap } from "./text.ts";

const utf16 = (text) => Buffer.from(text, "utf16le");

const TEXT = ["#######", "#@.g+>#", '#~="^S#', "#*$%'.#", "#######"];
const MOVING_AI = "type octile\nheight 2\nwidth 4\nmap\n.GS@\nOTW.\n";

describe.each([
  ["a text map", TEXT.join("\n"), TEXT],
  ["a Moving AI map", MOVING_AI, ["...#", "##~."]],
])("%s", (_, text, expected) => {
  test.each([
    ["plain", text],
    ["CRLF", text.replaceAll("\n", "\r\n")],
    ["CR", text.replaceAll("\n", "\r")],
    ["a byte-order mark", `\uFEFF${text}`],
    ["UTF-16", utf16(`\uFEFF${text}`)],
    ["big-endian UTF-16", utf16(`\uFEFF${text}`).swap16()],
    ["UTF-16 with no mark", utf16(text)],
    ["blank lines", `\n\n${text.replaceAll("\n", "\n\n")}\n \n`],
    ["a title", `# My first dungeon!\n\n${text}`],
    ["a title of monster letters", `cats\n${text}`],
    ["a title in a code page", Buffer.from(`Château\n${text}`, "latin1")],
    ["stray spaces", text.replaceAll("\n", " \t\n")],
  ])("reads the same saved with %s", (__, content) => {
    expect(rows(content)).toEqual(expected);
  });
});

test("short rows are filled with solid", () => {
  expect(rows("####\n#@>\n##")).toEqual(["####", "#@> ", "##  "]);
  expect(rows("WIDTH 3\nType octile\nHeight: 2\nMAP\n...\n.")).toEqual(["...", ".##"]);
});

const tmx = (body, attributes = "") =>
  `<map ${attributes || 'orientation="orthogonal"'} width="3" height="2" tilewidth="8" tileheight="8">${body}</map>`;
const tmj = (layers, more = {}) => ({ width: 3, height: 2, tilewidth: 8, tileheight: 8, layers, ...more });
const layer = (name, data, more = {}) => ({ type: "tilelayer", name, width: 3, height: 2, data, ...more });
const TILES = [1, 0, 0x80000002, 0, 0x60000001, 0];
const packed = (compress) => compress(Buffer.from(Uint32Array.from(TILES).buffer)).toString("base64");
const COMPRESSIONS = [
  ["", (bytes) => bytes],
  ["zlib", deflateSync],
  ["gzip", gzipSync],
  ["zstd", zstdCompressSync],
];

describe("Tiled", () => {
  test.each([
    ["CSV", tmx(`<layer name="Walls"><data encoding="csv">${TILES}</data></layer>`)],
    [
      "XML tiles",
      tmx(
        `<layer name="wall"><data>${TILES.map((gid) => (gid ? `<tile gid="${gid}"/>` : "<tile/>")).join("")}</data></layer>`,
      ),
    ],
    ["JSON", tmj([layer("Ground", [1, 1, 1, 1, 1, 1]), layer("COLLISION", TILES)])],
    [
      "a group of walls",
      tmj([
        { type: "group", name: "collisions", layers: [layer("a", [1, 0, 1, 0, 0, 0]), layer("b", [0, 0, 0, 0, 1, 0])] },
      ]),
    ],
    [
      "rectangles",
      tmj([
        {
          type: "objectgroup",
          name: "Walls",
          objects: [
            [0, 0],
            [16, 0],
            [8, 8],
          ].map(([x, y]) => ({ x, y, width: 8, height: 8 })),
        },
      ]),
    ],
    [
      "negative chunks",
      tmj(
        [
          layer("walls", undefined, {
            chunks: [
              { x: -2, y: -16, width: 2, height: 2, data: [1, 0, 0, 1] },
              { x: 0, y: -16, width: 2, height: 2, data: [1, 0, 0, 0] },
            ],
          }),
        ],
        { infinite: true },
      ),
    ],
    ...COMPRESSIONS.flatMap(([compression, compress]) => [
      [
        `XML base64 ${compression}`,
        tmx(
          `<layer name="walls"><data encoding="base64" compression="${compression}">\n ${packed(compress)}\n</data></layer>`,
        ),
      ],
      [`JSON base64 ${compression}`, tmj([layer("walls", packed(compress), { encoding: "base64", compression })])],
    ]),
  ])("reads walls from %s", (_, content) => {
    expect(rows(content)).toEqual(["#.#", ".#."]);
  });

  test("--walls comes before a layer's name, and a name before a tile's property, embedded or external", () => {
    const files = {
      "set.tsx":
        '<tileset><image source="gone.png"/><tile id="1"><properties><property name="Solid" type="bool" value="true"/></properties></tile></tileset>',
    };
    const external = { tilesets: [{ firstgid: 1, source: "set.tsx" }] };
    const embedded = {
      tilesets: [
        {
          firstgid: 1,
          tiles: [
            { id: 0, properties: [{ name: "collides", value: false }] },
            { id: 1, properties: [{ name: "collides", value: true }] },
          ],
        },
      ],
    };
    const both = tmj([layer("Stone", TILES), layer("walls", [0, 0, 0, 1, 0, 0])], external);
    expect([rows(both, { files, walls: ["Stone"] }), rows(both, { files })]).toEqual([
      ["#.#", ".#."],
      ["...", "#.."],
    ]);
    for (const tilesets of [external, embedded])
      expect(rows(tmj([layer("Stone", TILES)], tilesets), { files })).toEqual(["..#", "..."]);
  });

  test("objects are known by class, type, name, tile or template, and a stranger is warned of", () => {
    const files = { "door.tx": '<template><object type="Door" width="8" height="8"/></template>' };
    const objects = [
      { class: "Player Start", x: 4, y: 4 },
      { name: "exit", x: 8, y: 0 },
      { gid: 2, x: 16, y: 8, width: 8, height: 8 },
      { template: "door.tx", x: 0, y: 8 },
      { type: "monster", name: "Hound", x: 12, y: 12 },
      { id: 9, name: "fountain", x: 20, y: 12 },
    ];
    const drawing = read(
      tmj([layer("walls", [0, 0, 0, 1, 0, 0]), { type: "objectgroup", name: "things", objects }], {
        tilesets: [{ firstgid: 1, tiles: [{ id: 1, type: "chest" }] }],
      }),
      { files },
    );
    expect(printTextMap(drawing)).toEqual(["@>$", "+h."]);
    expect(drawing.warnings).toEqual([expect.stringContaining('layer "things", object 9: "fountain"')]);
  });

  test("the example in the docs is what the docs say", () => {
    const docs = new URL("../../../docs/", import.meta.url);
    const drawing = floorOf(readFileSync(new URL("examples/crypt.tmx", docs)));
    expect(readFileSync(new URL("maps.md", docs), "utf8")).toContain(printTextMap(drawing).join("\n"));
    expect([drawing.glows, drawing.warnings]).toEqual([[{ x: 8, y: 3, radius: 5, color: [0x40, 0xc0, 0xff] }], []]);
  });
});

const TWO_ROOMS = uvtt(
  [line(0, 0, 4, 0, 4, 2, 0, 2, 0, 0), line(2, 0, 2, 1)],
  {
    portals: [{ bounds: line(2, 1, 2, 2), closed: true }],
    lights: [{ position: line(2.1, 0.5)[0], range: 3, color: "ff2040ff" }],
  },
  { x: 4, y: 2 },
);

describe("Universal VTT", () => {
  test("lines become walls and doors from the map's origin, and a light on a wall stays on its own side", () => {
    expect(rows(TWO_ROOMS)).toEqual(["#########", "#...#...#", "#...#...#", "#...+...#", "#########"]);
    expect(read(TWO_ROOMS).glows).toEqual([{ x: 5, y: 1, radius: 6, color: [0x20, 0x40, 0xff] }]);
  });

  test.each([
    ["half a square wide", [line(0, 0, 2, 0, 2, 1, 6, 1, 6, 0, 8, 0, 8, 4, 6, 4, 6, 1.5, 2, 1.5, 2, 4, 0, 4, 0, 0)]],
    ["on a diagonal", [line(0, 0, 3, 0, 6, 3, 6, 0, 8, 0, 8, 4, 6, 4, 2.5, 0.5, 2, 4, 0, 4, 0, 0)]],
  ])("a corridor %s stays walkable", (_, lines) => {
    const drawing = read(uvtt(lines));
    const scale = (drawing.width - 1) / 8;
    const [west, east] = [1, 7].map((x) => cellAt(drawing, { x: x * scale, y: scale }));
    expect(areasOf(drawing).find((area) => area.includes(west))).toContain(east);
  });

  test("a wall at any angle is light-tight", () => {
    const random = new Random("walls", "angles");
    for (let round = 0; round < 60; round++) {
      const drawing = read(
        uvtt([
          line(
            1.5 + random.fraction() * 5,
            -1,
            1.5 + random.fraction() * 5,
            random.fraction() * 4,
            1.5 + random.fraction() * 5,
            5,
          ),
        ]),
      );
      const { width, height, terrain } = drawing;
      const grid = Grid.from(width, height, (x, y) => RULES[terrain[y * width + x]].opaque);
      const fov = new Fov().compute(grid, 0, random.between(0, height - 1));
      expect([
        cornerJoints(drawing),
        Array.from({ length: height }, (_, y) => fov.has(width - 1, y)).includes(true),
      ]).toEqual([[], false]);
    }
  });
});

test.each(
  [
    ["", "line 1: there is no map in this file"],
    ["###\n#?#", 'line 2, column 2: "?" is not a cell'],
    [Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0]), "this is not a text file"],
    [`#@${".".repeat(2047)}`, "line 1: 2049x1 cells is larger than the limit"],
    [MOVING_AI.replace("height 2", "height 3"), "line 6: the header promises 3 rows, and there are 2"],
    [MOVING_AI.replace("width 4", "width 99999"), "larger than the limit"],
    [MOVING_AI.replace("W", "X"), 'line 6, column 3: "X"'],
    ['{\n"layers": [,]}', "line 2"],
    [{ hello: 1 }, "top level: this JSON has neither"],
    ["version https://git-lfs.github.com/spec/v1\noid sha256:55\nsize 289\n", "only a Git LFS pointer"],
    ["\n\n<!DOCTYPE html>\n<html><meta charset=utf-8>", "this is a web page"],
    [Buffer.from("504b030414000000", "hex"), "this is an archive"],
    ["%PDF-1.4\n\0", "this is a PDF"],
    [{ header: { creation_build: "1.1" }, world: {} }, "Export it from there as Universal VTT"],
    ["<map>\n<layer>", "line 2"],
    ["<tileset/>", "this is a <tileset>"],
    [tmx("", 'orientation="hexagonal"'), "hexagonal maps cannot be played"],
    [tmx("", 'orientation="staggered"'), "staggered maps cannot be played"],
    [
      tmj([layer("Ground", TILES), layer("Roof", TILES)]),
      'The layers are "Ground", "Roof". Choose one with --walls LAYER.',
    ],
    [tmj([layer("Ground", TILES)], { tilesets: [{ source: "gone.tsx" }] }), '"gone.tsx": cannot be read'],
    [tmj([layer("walls", [1, 0])]), 'layer "walls": it has 2 tiles, where its size needs 6'],
    [tmj([layer("walls", [1, 0, "x", 0, 0, 0])]), 'layer "walls", tile 3: "x" is not a tile number'],
    [tmj([layer("walls", "AAAA!!!!", { encoding: "base64" })]), "not base64"],
    [tmj([layer("walls", "AAAA", { encoding: "base64", compression: "zlib" })]), "its zlib data is damaged"],
    [
      tmj([
        layer("walls", deflateSync(Buffer.alloc(1 << 25)).toString("base64"), {
          encoding: "base64",
          compression: "zlib",
        }),
      ]),
      "inflates to more than its 6 tiles",
    ],
    [
      tmj([layer("walls", undefined, { chunks: [0, 1e9].map((x) => ({ x, y: 0, width: 1, height: 1, data: [1] })) })], {
        infinite: true,
      }),
      "larger than the limit",
    ],
    [uvtt([[{ x: 1 }]]), "line_of_sight[0][0].y"],
    [uvtt([], {}, { x: 5000, y: 4 }), "resolution.map_size: 10001x9 cells is larger than the limit"],
  ].map(([content, message]) => [message, content]),
)("a bad file is refused with its place and cause: %s", (message, content) => {
  expect(() => read(content)).toThrow(message);
});

test("a missing arrival and stairs go far apart in the largest area", () => {
  expect(printTextMap(floorOf("#..#......#"))).toEqual(["#..#>....@#"]);
  expect(() => floorOf("###")).toThrow("no free floor for the arrival");
});

test.each([
  ["#@.#>#", "at 4,0: the stairs cannot be reached from the arrival"],
  ["#@S>#", "without finding a secret door"],
  ["#@>#..#", "at 4,0: an area of 2 cells cannot be reached"],
  ["@.#\n>#.", "at 1,0: walls touch only at a corner"],
  ["@@>", "line 1, column 2: a floor has one arrival"],
])("what would spoil play is warned of: %j", (text, warning) => {
  expect(floorOf(text).warnings.join("\n")).toContain(warning);
});

test("a map with no monster is stocked, and one with any is played as drawn", () => {
  const start = (corner) =>
    Run.start({
      ...defaultOptions("stock"),
      campaign: [planOf(floorOf(`@${corner}\n${`${".".repeat(60)}\n`.repeat(40)}`), 1)],
    }).world.floor;
  const [bare, drawn] = [start("."), start("g")];
  expect([bare.monsters.length > 10, bare.plan.glows.length > 3, bare.plan.terrain.includes(Terrain.chest)]).toEqual([
    true,
    true,
    true,
  ]);
  expect([drawn.monsters.length, drawn.plan.glows, drawn.items]).toEqual([1, [], []]);
});
