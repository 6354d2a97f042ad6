// Percepts made by hand, for what play seldom brings together.
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { Cells, keyOf, shadeOf } from "@lanternfall/shared/protocol/cells.ts";
import { Memory } from "@lanternfall/shared/protocol/memory.ts";
import { blankScene, blankSelf, blankThing } from "@lanternfall/shared/protocol/percept.ts";
import { flatten } from "./studio.ts";

const TERRAINS = {
  "#": "wall",
  "~": "chasm",
  "*": "litBrazier",
  "%": "brazier",
  $: "chest",
  '"': "grass",
  "+": "door",
  ">": "stairs",
  f: "fungus",
  c: "crystal",
  l: "lava",
  "=": "bars",
  "^": "trap",
};
const HALL = [
  "#######################",
  "#ff......#####......cc#",
  "#f....===.........ll.c#",
  "#................lll.^#",
  "#...#.............#...#",
  "#.....................+",
  "#.....................#",
  "#.....................#",
  "#...#.............#...#",
  "#.....................#",
  '#~~~..............."""#',
  '#~~~~.....*....$..>.""#',
  "#######################",
];
const NAMES = ["Ada", "Mira", "Tomo", "Bo", "Wren", "Ines", "Kofi", "Sol"];

export const thing = (sort, kind, x, y, more = {}) => ({ ...blankThing(), sort, kind, x, y, health: 100, ...more });
export const monster = (kind, x, y, more) => thing("monster", kind, x, y, { facing: x > 0 ? 128 : 0, ...more });
export const fixture = (kind, state, x, y, progress = 0) => ({ key: keyOf(x, y), kind, state, x, y, progress });
export const effect = (kind, x, y, amount = 0, facing = 0) => ({ type: "effect", kind, x, y, amount, facing });
export const hero = (id, x, y, more) =>
  thing("hero", ["warden", "ranger", "lamplighter"][(id - 1) % 3], x, y, { hero: id, lantern: "open", ...more });

/** The hero stands at 0, 0, in the middle of `rows`. A lamp is its cell and its colour. */
export function staged({
  rows = HALL,
  lamps = [[0, 0, 255, 190, 110]],
  things = [],
  rivals = [],
  scene,
  self,
  ...rest
} = {}) {
  const [cells, memory] = [new Cells(), new Memory()];
  for (const [row, letters] of rows.entries()) {
    for (const [column, letter] of [...letters].entries()) {
      const [x, y] = [column - (letters.length >> 1), row - (rows.length >> 1)];
      memory.learn(x, y, Terrain[TERRAINS[letter] ?? "floor"]);
      const light = [2, 3, 4].map((channel) =>
        lamps.reduce((sum, lamp) => sum + lamp[channel] / (3.4 + 0.2 * ((x - lamp[0]) ** 2 + (y - lamp[1]) ** 2)), 0),
      );
      const [red, green, blue] = light.map((value) => Math.min(255, Math.round(value)));
      if (Math.max(red, green, blue) > 12 || Math.hypot(x, y) < 1.5)
        cells.add(x, y, shadeOf((red << 16) | (green << 8) | blue));
    }
  }
  return flatten({
    scene: { ...blankScene(), depth: 1, ...scene },
    self: { ...blankSelf(), id: 1, health: 50, maxHealth: 50, oil: 80, ...self },
    roster: NAMES.map((name, i) => ({
      id: i + 1,
      name,
      role: hero(i + 1).kind,
      color: i,
      health: 100,
      status: "up",
      team: rivals.includes(i + 1) ? 1 : 0,
    })),
    things: things.map((each, i) => ({ ...each, handle: i + 1 })),
    offers: [],
    wares: [],
    events: [],
    fixtures: [],
    cells,
    memory,
    ...rest,
  });
}

const LAMPS = [
  [0, 0, 255, 190, 110],
  [-9, -4, 30, 160, 110],
  [9, -4, 90, 70, 200],
  [-1, 5, 255, 110, 30],
];
const CROWD = [
  hero(2, 0, 0, { health: 60 }),
  hero(3, 0, 0, { lantern: "beam" }),
  hero(4, -1, 1, { pose: "down", progress: 40, lantern: "ember" }),
  hero(5, -1, -1, { lantern: "shuttered", health: 30 }),
  hero(6, -2, 1),
  monster("goblin", 1, 0, { pose: "windup", progress: 70, reach: 1, health: 40 }),
  monster("goblin", 1, 1, { pose: "hunting", health: 70 }),
  monster("torchbearer", 2, -1, { pose: "hunting" }),
  monster("hound", 2, 1, { pose: "hunting", health: 80 }),
  monster("ghoul", 3, 0, { pose: "stunned" }),
  monster("archer", 9, -3, { pose: "windup", progress: 60 }),
  monster("hunter", -5, -1, { pose: "hunting" }),
  monster("moths", -2, -3),
  monster("goblin", -8, -3, { pose: "asleep" }),
  monster("puffball", 5, 3),
  thing("missile", "dart", 5, -2, { facing: 116 }),
  thing("missile", "bolt", 3, -3, { facing: 230 }),
];
const BLOWS = [
  effect("swing", 0, 0, 1),
  effect("hit", 1, 0, 9),
  effect("hit", 1, 0, 6),
  effect("hit", 1, 1, 6),
  effect("ambush", 2, 1, 27),
  effect("block", 0, 0),
  effect("hurt", -1, -1, 4),
];
const sound = (kind, bearing, loudness = 2) => ({ type: "sound", kind, bearing, loudness });

/** Each is the percepts to show in turn, with how long each is left. */
export const STAGED = {
  crowd: () => [
    [staged({ lamps: LAMPS, things: CROWD }), 500],
    [staged({ lamps: LAMPS, things: CROWD, events: [...BLOWS, sound("howl", 6, 3), sound("bow", 1)] }), 125],
  ],
  fixtures: () => [
    [
      staged({
        lamps: LAMPS,
        scene: { depth: 3 },
        self: { glare: 85, lantern: "beam" },
        things: ["oil", "flares", "salve", "hoard", "flare"].map((kind, i) => thing("item", kind, i - 2, 2)),
        fixtures: [
          fixture("beacon", "kindling", -4, 0, 60),
          fixture("beacon", "lit", 7, 0),
          fixture("beacon", "cold", -9, 0),
          fixture("shrine", "ready", 0, -4),
          fixture("mirror", "/", 2, -2),
          fixture("mirror", "\\", 3, -2),
          fixture("cask", "full", -2, -2),
          fixture("cask", "spent", -1, -2),
          ...["yellow", "magenta", "cyan", "sun", "open"].map((state, i) => fixture("seal", state, i + 3, -5)),
          fixture("bridge", "faded", -9, 4),
          fixture("bridge", "solid", -8, 4),
          ...["quiet", "warning", "burning"].map((state, i) => fixture("vent", state, i * 3 - 4, 4)),
        ],
      }),
      500,
    ],
  ],
  camp: () => [[staged({ scene: { camp: true }, things: [hero(2, 1, -1), hero(3, -2, 1)] }), 500]],
  dread: () => [
    [
      staged({
        lamps: [],
        scene: { depth: 5 },
        self: { dread: 95, lantern: "shuttered" },
        things: [monster("gnawer", 1, 0, { pose: "windup", progress: 80, reach: 1 }), monster("gnawer", -1, 1)],
        events: ["skitter", "snore", "hum", "steps", "door", "chest", "roar", "beacon"].map((kind, i) =>
          sound(kind, i + 1, 1 + (i % 3)),
        ),
      }),
      500,
    ],
  ],
  rivals: () => [
    [
      staged({
        lamps: LAMPS,
        scene: { depth: 4, mode: "rivals" },
        rivals: [4, 5],
        things: [
          hero(3, -1, 1),
          hero(4, 1, 0, { facing: 128, pose: "windup", progress: 80, reach: 1 }),
          hero(5, 9, 2, { facing: 128, pose: "windup", progress: 50 }),
        ],
        fixtures: [fixture("beacon", "lit", 3, -2)],
        events: [effect("burst", -6, 1, 2)],
      }),
      250,
    ],
  ],
  ...Object.fromEntries(
    [
      ["sentinel", 3],
      ["snuffer", 6],
    ].map(([kind, depth]) => [
      kind,
      () => [
        [
          staged({
            lamps: LAMPS,
            scene: { depth },
            things: [hero(2, -2, 1), hero(3, -1, 2), monster(kind, 4, 1, { pose: "wary", health: 90 })],
          }),
          700,
        ],
      ],
    ]),
  ),
};
