import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { Random } from "@lanternfall/shared/dungeon/random.ts";
import { expect, test } from "vitest";
import { Run } from "../party/run.ts";
import { defaultOptions } from "../simulation/simulate.ts";
import { planOf } from "./finish.ts";
import { MapRefusal, readMap } from "./read.ts";
import { drawSvg } from "./svg.ts";
import {
  DONJON_JSON,
  DONJON_TABLE,
  entity,
  floorsOf,
  group,
  ldtk,
  level,
  line,
  objects,
  properties,
  tiled,
  tiles,
  uvtt,
  WATABOU,
} from "./testing/files.ts";

const many = (count, item) => Array(count).fill(item);
const ROOM = ["111111", "1.23.1", "1..4.1", "111111"];
const WHOLE = { width: 1280, height: 1280 };
const big = (layers, kinds) => tiled(layers, kinds, { width: 128, height: 128 });
const packed = (numbers) => ({
  encoding: "base64",
  compression: "zlib",
  data: deflateSync(Buffer.from(Uint32Array.from(numbers).buffer)).toString("base64"),
});
const full = (name) => ({ type: "tilelayer", name, ...packed(many(128 * 128, 1)) });
const apart = { ...level("A", ROOM), layerInstances: null, externalRelPath: "a" };
const TOO_MUCH = "more than can be read within the limits";

test.each([
  ["a side over the caller's limit", ".".repeat(129), "limit of 128x128"],
  ["rooms far apart", { rects: [0, 1e9].map((x) => ({ x, y: 0, w: 1, h: 1 })) }, "limit of 128x128"],
  ["levels far apart", ldtk("Free", [level("A", ROOM), level("B", ROOM, [], { worldX: 1e12 })]), "limit of 128x128"],
  ["endless empty lines", `${"\n".repeat(5000)}@>`, "limit of 128x128"],
  ["deep JSON", `{"layers":${"[".repeat(5000)}`, "nested too deeply"],
  ["deep XML", `<map>${"<group>".repeat(5000)}`, "nested too deeply"],
  ["an entity of XML's own", '<!DOCTYPE map [<!ENTITY a "b">]><map a="&a;"/>', "undefined entity"],
  ["countless values", { layers: many(20_000, {}) }, TOO_MUCH],
  ["layers that inflate", big(many(17, full("walls"))), "more tiles than 16 layers"],
  ["a monster on every cell", big([full("walls")], ["goblin"]), TOO_MUCH],
  ["shapes that each fill the map", big([objects("walls", many(100, WHOLE))]), TOO_MUCH],
  ["a long template used often", big([objects("walls", many(100, { template: "long" }))]), TOO_MUCH],
  [
    "countless linked files",
    big([
      objects(
        "walls",
        many(100).map((_, i) => ({ template: `${i}` })),
      ),
    ]),
    TOO_MUCH,
  ],
  ["rooms that each fill the map", { rects: many(100, { x: 0, y: 0, w: 120, h: 120 }) }, TOO_MUCH],
  ["one level named again and again", ldtk("Free", many(500, apart)), TOO_MUCH],
  ["a level that names itself", ldtk("Free", [{ ...apart, externalRelPath: "self" }]), "no layerInstances"],
  ["long walls", uvtt(many(3000, line(0, 0, 20, 20)), {}, { x: 20, y: 20 }), TOO_MUCH],
])("%s is refused", (_, content, message) => {
  const files = {
    long: { object: { polygon: many(1000, { x: 0, y: 0 }) } },
    a: level("A", ROOM),
    self: { ...apart, externalRelPath: "self" },
  };
  expect(() => floorsOf(content, { files, largestSide: 128 })).toThrow(message);
});

test("each linked file is asked for once, and a circle of them is not followed", () => {
  const asked = [];
  const find = (link) => {
    asked.push(link);
    return Buffer.from(
      '<template source="a.tx"><tileset source="../b.tsx"/><object gid="1" template="a.tx"/></template>',
    );
  };
  const map = tiled([tiles("walls", ROOM), objects("Things", many(3, { template: "./kit/a.tx" }))]);
  readMap("file", Buffer.from(JSON.stringify(map)), find);
  expect(asked).toEqual([
    { kind: "template", path: "kit/a.tx" },
    { kind: "tileset", path: "b.tsx" },
  ]);
});

const THINGS = [
  { type: "door", x: 10, y: 0, polyline: line(-10, 3, -6, 7) },
  { type: "spawn", name: "hound", x: 10, y: 10, width: 30, height: 20, ellipse: true },
  { type: "Lamp", x: 15, y: 15, properties: properties({ intensity: 0.5 }) },
  { template: "box.tx", x: 40, y: 20, rotation: 90 },
];
const SET = `<tileset tilewidth="10" tileheight="10" objectalignment="center"><tile id="1" type="chest"/>
  <tile id="0"><objectgroup><object width="10" height="9"/></objectgroup></tile></tileset>`;
const LINKED = {
  "set.tsx": SET,
  "box.tx": '<template><tileset firstgid="1" source="set.tsx"/><object gid="2" width="10" height="10"/></template>',
  project: { propertyTypes: [{ name: "Lamp", members: properties({ radius: 3 }) }] },
};
const ENTITIES = [entity("Player", [15, 20], { __pivot: [0.5, 1] }), entity("Light", [40, 10])];
const CHUNK = { x: -1, y: 0, width: 2, height: 2, data: [1, 0, 0, 1] };
/** Each is a map, as `file`, and what it links to. */
const SAMPLES = [
  { file: "#######\n#@.g+>#\n#~=\"^S#\n#*$%'.#\n#######" },
  { file: "type octile\nheight 2\nwidth 4\nmap\n.GS@\nOTW.\n" },
  { file: readFileSync(new URL("../../../docs/examples/crypt.tmx", import.meta.url), "utf8") },
  {
    file: tiled([tiles("Level", ROOM, packed(tiles("", ROOM).data)), group("All", [objects("Enemies", THINGS)])], [], {
      tilesets: [{ firstgid: 1, source: "set.tsx" }],
    }),
    ...LINKED,
  },
  {
    file: tiled([{ type: "tilelayer", name: "start", chunks: [CHUNK] }, objects("walls", THINGS)], [], {
      infinite: true,
      orientation: "isometric",
    }),
    ...LINKED,
  },
  {
    file: uvtt(
      [line(1, 1, 4, 1, 4, 3, 1, 3, 1, 1)],
      {
        portals: [{ bounds: line(4, 1.6, 4, 2.4), closed: false }],
        lights: [{ position: line(2, 2)[0], range: 3, color: "ff2040ff" }],
      },
      { x: 5, y: 4 },
    ),
  },
  { file: WATABOU },
  { file: DONJON_TABLE },
  { file: DONJON_JSON },
  { file: ldtk("LinearHorizontal", [apart], ["walls", "door", "goblin"]), a: level("A", ROOM, ENTITIES) },
  { file: ldtk("Free", [level("A", ROOM, ENTITIES, { worldX: 0 }), level("B", ROOM, [], { worldX: 60 })]) },
].map((files) =>
  Object.entries(files).map(([name, one]) => [name, typeof one === "string" ? one : JSON.stringify(one)]),
);
const SCRAPS = [
  "",
  "",
  "\n",
  "\t",
  "\0",
  ...'- 0 7 99 1e308 -1e308 1e-308 .5 null true [] {} " < > é __proto__ constructor'.split(" "),
];

test("a mangled file of any format is either played or refused with a place, and nothing else", () => {
  const random = new Random("fuzz", "maps", 0, 16);
  const tallies = SAMPLES.map(() => ({ played: 0, refused: 0 }));
  for (let round = 0; round < Number(process.env.FUZZ_RUNS ?? 2200); round++) {
    const tally = tallies[round % SAMPLES.length];
    const files = Object.fromEntries(SAMPLES[round % SAMPLES.length]);
    for (let edits = random.between(1, 2); edits > 0; edits--) {
      const name = random.pick(["file", ...Object.keys(files)]);
      // Most edits change a value, so that the file still parses and its reader is reached.
      const words = [...files[name].matchAll(random.chance(0.6) ? /-?\d[\d.]*|true|false/g : /[\w.]+|./gs)];
      const { index, 0: word } = words.length > 0 ? random.pick(words) : { index: 0, 0: "" };
      const kept = files[name].slice(index + random.pick([0, word.length, word.length]));
      files[name] = files[name].slice(0, index) + random.pick(SCRAPS) + kept;
    }
    try {
      const floors = floorsOf(files.file, { files, largestSide: 128 });
      expect(floors.map(drawSvg).join()).not.toMatch(/NaN|undefined|Infinity/);
      const run = Run.start({ ...defaultOptions("fuzz"), campaign: floors.map((floor) => planOf(floor, 1)) });
      run.join("Ada", "warden");
      run.tick();
      tally.played++;
    } catch (error) {
      if (!(error instanceof MapRefusal)) throw new Error(`${error.stack}\n\nfor:\n${Object.values(files).join("\n")}`);
      tally.refused++;
    }
  }
  expect(Math.min(...tallies.flatMap(Object.values))).toBeGreaterThan(5);
});
