// The sight library beside rot-js and the-field, in one process, with rounds interleaved so that noise falls on all alike.
import ROT from "rot-js";
import theField from "the-field";
import { Fov, Grid, LightMap } from "../../dist/sight.js";
import { bytesAllocatedBy } from "./allocations.ts";
import { geometricMean, median, table } from "./report.ts";

const ALGORITHMS = ["symmetric", "column", "recursive", "portal"];
let sink = 0;

function makeMap(kind, side) {
  ROT.RNG.setSeed(7);
  const walls = new Uint8Array(side * side);
  if (kind === "pillars") for (let i = 0; i < walls.length; i++) walls[i] = ROT.RNG.getUniform() < 0.1 ? 1 : 0;
  if (kind === "rooms") {
    new ROT.Map.Digger(side, side, {
      roomWidth: [5, 14],
      roomHeight: [5, 12],
      dugPercentage: 0.4,
      timeLimit: 60_000,
    }).create((x, y, wall) => {
      walls[y * side + x] = wall;
    });
  }
  const eyes = [];
  while (eyes.length < 4096) {
    const [x, y] = [0, 0].map(() => ROT.RNG.getUniformInt(0, side - 1));
    if (!walls[y * side + x]) eyes.push(x, y);
  }
  const bodies = new theField.FieldOfViewMap(side, side);
  walls.forEach((wall, i) => void (wall && bodies.addBody(i % side, Math.floor(i / side))));
  const passes = (x, y) => x >= 0 && y >= 0 && x < side && y < side && walls[y * side + x] === 0;
  return { kind, bodies, passes, eyes: Int32Array.from(eyes), grid: Grid.from(side, side, (x, y) => !passes(x, y)) };
}

/** The median over rounds of µs a call, for each contender. Every call has another eye. */
function race({ eyes }, contenders, eyesPerRound = eyes.length / 2) {
  const times = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  for (let round = 0; round < 15; round++) {
    for (const [name, call] of Object.entries(contenders)) {
      const start = performance.now();
      for (let i = 0; i < 2 * eyesPerRound; i += 2) call(eyes[i], eyes[i + 1]);
      if (round >= 4) times[name].push(((performance.now() - start) * 1000) / eyesPerRound);
    }
  }
  return Object.fromEntries(Object.entries(times).map(([name, rounds]) => [name, median(rounds)]));
}

const visit = (x, y) => {
  sink ^= x + y;
};

function ours({ grid }, algorithm, radius) {
  const fov = new Fov({ algorithm, radius });
  return (x, y) => fov.compute(grid, x, y);
}

function rotView({ passes }, radius) {
  const fov = new ROT.FOV.RecursiveShadowcasting(passes);
  return (x, y) => fov.compute(x, y, radius, visit);
}

function movingLights({ grid, eyes }) {
  const map = new LightMap(grid);
  const lights = Array.from({ length: 32 }, () => map.add({ x: 0, y: 0, radius: 8, color: [255, 180, 90] }));
  let next = 0;
  return () => {
    for (let i = 0; i < 32; i++, next = (next + 2) % eyes.length) lights[i].moveTo(eyes[next], eyes[next + 1]);
    map.update();
  };
}

function rotLights({ passes, eyes }) {
  const lighting = new ROT.Lighting(() => 0, { range: 8, passes: 1 });
  const fov = new ROT.FOV.RecursiveShadowcasting(passes);
  let next = 0;
  return () => {
    lighting.clearLights();
    // Drops its cache of views, as a game has to whenever a door may have opened.
    lighting.setFOV(fov);
    for (let i = 0; i < 32; i++, next = (next + 2) % eyes.length)
      lighting.setLight(eyes[next], eyes[next + 1], [255, 180, 90]);
    lighting.compute(visit);
  };
}

async function bytesPerCall({ eyes }, call) {
  function calls() {
    for (let i = 0; i < eyes.length; i += 2) call(eyes[i], eyes[i + 1]);
  }
  return Math.round((await bytesAllocatedBy(calls, 8)) / (eyes.length / 2));
}

const maps = ["open", "pillars", "rooms"].map((kind) => makeMap(kind, 128));
const byMap = (values) => Object.fromEntries(maps.map(({ kind }, i) => [kind, values[i]]));

for (const radius of [10, 30]) {
  const results = maps.map((map) => {
    const symmetric = ours(map, "symmetric", radius);
    return race(map, {
      "rot-js": rotView(map, radius),
      "the-field": (x, y) => theField.computeFieldOfView(map.bodies, x, y, radius),
      ...Object.fromEntries(ALGORITHMS.map((algorithm) => [algorithm, ours(map, algorithm, radius)])),
      "symmetric and forEach": (x, y) => symmetric(x, y).forEach(visit),
    });
  });
  table(
    `Field of view, radius ${radius}: µs a call, and speed against the faster rival on each map`,
    Object.keys(results[0]).map((name) => ({
      "": name,
      ...byMap(results.map((times) => times[name])),
      ratio: geometricMean(results.map((times) => Math.min(times["rot-js"], times["the-field"]) / times[name])),
    })),
  );
}

const lit = maps.map((map) => race(map, { "rot-js": rotLights(map), LightMap: movingLights(map) }, 30));
table(
  "32 moving lights of radius 8: µs an update",
  ["rot-js", "LightMap"].map((name) => ({
    "": name,
    ...byMap(lit.map((times) => times[name])),
    ratio: geometricMean(lit.map((times) => times["rot-js"] / times[name])),
  })),
);

const [small, large] = [maps[1], makeMap("pillars", 2048)];
const subjects = {
  ...Object.fromEntries(ALGORITHMS.map((name) => [name, (map) => ours(map, name, 10)])),
  "32 lights": movingLights,
};
const corner = { ...large, eyes: small.eyes };
const bySize = [];
for (const [name, make] of Object.entries(subjects)) {
  const contenders = { "128×128": small, "2048×2048, same eyes": corner, "2048×2048, eyes all over": large };
  const calls = name === "32 lights" ? 200 : 2048;
  const times = Object.entries(contenders).map(([size, map]) => [size, race(map, { call: make(map) }, calls).call]);
  bySize.push({ "": name, ...Object.fromEntries(times), bytes: await bytesPerCall(small, make(small)) });
}
bySize.push({ "": "rot-js", bytes: await bytesPerCall(small, rotView(small, 10)) });
table("10% pillars: µs a call by size of grid, and bytes allocated by a warm call", bySize);

const open = makeMap("open", 2048);
table(
  "Portal on open ground: ns for each cell in range",
  [10, 30, 90].map((radius) => ({
    radius,
    ns: (race(open, { call: ours(open, "portal", radius) }, 200).call * 1000) / (Math.PI * radius ** 2),
  })),
);
if (sink === 0.5) console.log("The sink keeps the visits from being optimised away.");
