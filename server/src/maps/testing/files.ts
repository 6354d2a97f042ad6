// Small map files, and ways to read them with no disk.
import { readDrawings, readMap } from "../read.ts";
import { printTextMap } from "../text.ts";

const bytesOf = (content) => Buffer.from(content.constructor === Object ? JSON.stringify(content) : content);

/** `files` holds linked files by path, and a Tiled project as `project`. */
const among = (files) => (link) => {
  const path = link.path ?? "project";
  return Object.hasOwn(files, path) ? bytesOf(files[path]) : undefined;
};

export const floorsOf = (content, { files = {}, ...options } = {}) =>
  readMap("file", bytesOf(content), among(files), options);
export const floorOf = (content, options) => floorsOf(content, options)[0];

/** As drawn, with no arrival or stairs placed. */
export function read(content, { files = {}, ...options } = {}) {
  const [drawing] = readDrawings(bytesOf(content), among(files), options);
  return { ...drawing, ...drawing.report.lines() };
}
export const rows = (content, options) => printTextMap(read(content, options));

/** A picture's digits are tile numbers, and a dot is no tile. */
const numbersOf = (picture) => Array.from(picture.join(""), (mark) => Number(mark) || 0);

export const tiles = (name, picture, more = {}) => ({
  type: "tilelayer",
  name,
  width: picture[0].length,
  height: picture.length,
  data: numbersOf(picture),
  ...more,
});
export const objects = (name, list, more = {}) => ({ type: "objectgroup", name, objects: list, ...more });
export const group = (name, layers, more = {}) => ({ type: "group", name, layers, ...more });
export const properties = (record) => Object.entries(record).map(([name, value]) => ({ name, value }));

/** Tiles of 10 pixels. `kinds` describes tiles 1, 2 and on, each by its class or in full. */
export function tiled(layers, kinds = [], more = {}) {
  const { width = 6, height = 4 } = layers.find((layer) => layer.width) ?? {};
  const described = kinds.map((kind, id) => ({ id, ...(typeof kind === "string" ? { type: kind } : kind) }));
  return {
    width,
    height,
    tilewidth: 10,
    tileheight: 10,
    layers,
    tilesets: [{ firstgid: 1, tiles: described }],
    ...more,
  };
}

export const line = (...numbers) => numbers.flatMap((x, i) => (i % 2 ? [] : [{ x: x + 10, y: numbers[i + 1] - 3 }]));
export const uvtt = (lines, more = {}, size = { x: 8, y: 4 }) => ({
  resolution: { map_origin: { x: 10, y: -3 }, map_size: size },
  line_of_sight: lines,
  ...more,
});

export const entity = (name, px, more = {}) => ({ __identifier: name, px, width: 10, height: 10, ...more });
export const intGrid = (picture, more = {}) => ({
  __identifier: "Grid",
  __type: "IntGrid",
  __gridSize: 10,
  __cWid: picture[0].length,
  __cHei: picture.length,
  layerDefUid: 1,
  intGridCsv: numbersOf(picture),
  ...more,
});
export const level = (identifier, picture, entityInstances = [], more = {}) => ({
  identifier,
  pxWid: picture[0].length * 10,
  pxHei: picture.length * 10,
  layerInstances: [
    intGrid(picture, { __identifier: "Actors", __type: "Entities", intGridCsv: [], entityInstances }),
    intGrid(picture),
  ],
  ...more,
});
export const ldtk = (worldLayout, levels, names = ["walls"]) => ({
  jsonVersion: "1.5.3",
  worldLayout,
  defs: { layers: [{ uid: 1, intGridValues: names.map((identifier, i) => ({ value: i + 1, identifier })) }] },
  levels,
});

const doorways = [
  [0, 0, 3],
  [-2, -3, 5],
  [-2, -1, 2],
  [2, -3, 6],
  [2, -1, 4],
  [3, -1, 8],
];
export const WATABOU = {
  title: "Well of Moths",
  rects: [
    { x: -1, y: -3, w: 3, h: 3 },
    { x: -7, y: -4, w: 5, h: 5, rotunda: true, ending: true },
    { x: 3, y: -3, w: 1, h: 1 },
    ...doorways.map(([x, y]) => ({ x, y, w: 1, h: 1 })),
  ],
  doors: doorways.map(([x, y, type]) => ({ x, y, type })),
  columns: [{ x: -4.5, y: -2.5 }],
  water: [{ x: 2, y: -2 }],
};

export const DONJON_TABLE = [
  "- - - - - - - - -",
  "- SUU SU DR F F DSL F -",
  "- - - - F DPT - - -",
  "- SDD SD F DL F - - -",
  "- - - - - - - - -",
]
  .join("\n")
  .replaceAll(" ", "\t")
  .replaceAll("-", "");

const way = (bit) => 4 + 2 ** bit;
export const DONJON_JSON = {
  settings: { name: "The Vault", bleed: 1 },
  cells: [
    [0, 16, 16, 16, 0, 0],
    [0, way(23), way(17), way(18), 2 + 64 + 200 * 2 ** 24, 16],
    [0, way(16), way(19), way(21), way(20), 0],
    [0, 0, 4, 4, way(22), 0],
  ],
};
