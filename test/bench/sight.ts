// The sight library beside rot-js and the-field, with rounds interleaved so that noise falls on all alike.
import { spawnSync } from "node:child_process";
import ROT from "rot-js";
import theField from "the-field";
import { bodyInSight, clearLine, Fov, Grid, LightMap } from "../../dist/sight.js";
import { bundledBytes } from "../support/sight-bundle.ts";
import { bytesAllocatedBy } from "./allocations.ts";
import { geometricMean, table } from "./report.ts";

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
  return {
    kind,
    side,
    bodies,
    passes,
    eyes: Int32Array.from(eyes),
    grid: Grid.from(side, side, (x, y) => !passes(x, y)),
  };
}

/**
 * µs a call, for each contender. Every call has another eye. Turns are short and many, and the lower quartile counts,
 * since other work on the machine only ever adds time.
 */
function race({ eyes }, contenders, calls = eyes.length / 2, rounds = 24) {
  const times = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  for (let round = -4; round < rounds; round++) {
    for (const [name, call] of Object.entries(contenders)) {
      const [cpu, start] = [process.cpuUsage(), performance.now()];
      for (let i = 0; i < 2 * calls; i += 2) call(eyes[i], eyes[i + 1]);
      const [wall, { user, system }] = [1000 * (performance.now() - start), process.cpuUsage(cpu)];
      // The clock counts other processes, and CPU time the collector's threads. Either would flatter the faster side.
      if (round >= 0) times[name].push(Math.min(wall, user + system) / calls);
    }
  }
  const quartile = (turns) => turns.toSorted((a, b) => a - b)[rounds >> 2];
  return Object.fromEntries(Object.entries(times).map(([name, turns]) => [name, quartile(turns)]));
}

const visit = (x, y) => {
  sink ^= x + y;
};

function ours({ grid }, options) {
  const fov = new Fov(options);
  return (x, y) => fov.compute(grid, x, y);
}

function marking(map, options) {
  const [fov, seen] = [new Fov(options), new Uint8Array(map.side ** 2)];
  return (x, y) => fov.compute(map.grid, x, y).mark(seen);
}

function rotView({ passes }, radius, callback = visit) {
  const fov = new ROT.FOV.RecursiveShadowcasting(passes);
  return (x, y) => fov.compute(x, y, radius, callback);
}

function rotMarking(map, radius) {
  const { side } = map;
  const seen = new Uint8Array(side * side);
  return rotView(map, radius, (x, y) => {
    if (x >= 0 && y >= 0 && x < side && y < side) seen[y * side + x] = 1;
  });
}

/** Eight eyes anywhere on the map, marked as one. */
function team({ grid, eyes, side }) {
  const [fov, seen] = [new Fov({ radius: 10 }), new Uint8Array(side * side)];
  let next = 0;
  return (x, y) => {
    fov.compute(grid, x, y);
    for (let i = 1; i < 8; i++, next = (next + 2) % eyes.length) fov.add(grid, eyes[next], eyes[next + 1]);
    fov.mark(seen);
  };
}

/** From a point in each eye's cell to a clear one up to 16 cells off each way. A `radius` asks for a body. */
function lines({ grid, eyes }, radius) {
  const ends = new Float64Array(2 * eyes.length);
  for (let i = 0; i < ends.length; i += 4) {
    const from = [0, 1].map((axis) => eyes[i / 2 + axis] + ROT.RNG.getUniform());
    do ends.set([...from, ...from.map((at) => at + 32 * ROT.RNG.getUniform() - 16)], i);
    while (grid.isOpaque(ends[i + 2], ends[i + 3]));
  }
  let i = 0;
  const line = () => {
    i = (i + 4) % ends.length;
    sink ^= clearLine(grid, ends[i], ends[i + 1], ends[i + 2], ends[i + 3]) ? 1 : 0;
  };
  const body = () => {
    i = (i + 4) % ends.length;
    sink ^= bodyInSight(grid, ends[i], ends[i + 1], ends[i + 2], ends[i + 3], radius) ? 1 : 0;
  };
  return radius === undefined ? line : body;
}

/** Places for 32 lights on each of 64 updates: anywhere, or each a step from the last, there and back again. */
function places({ eyes, passes }, walking) {
  if (!walking) return eyes;
  const steps = eyes.slice();
  for (let i = 64; i < steps.length / 2; i += 2) {
    const to = [0, 1].map((axis) => steps[i - 64 + axis] + ROT.RNG.getUniformInt(-1, 1));
    const moves = passes(...to) && (to[0] !== steps[i - 64] || to[1] !== steps[i - 63]);
    if (moves) steps.set(to, i);
    else i -= 2;
  }
  const there = Array.from({ length: 32 }, (_, update) => [...steps.subarray(64 * update, 64 * update + 64)]);
  return Int32Array.from([...there, ...there.slice(1, -1).reverse()].flat());
}

function movingLights({ grid, eyes }, spots = eyes, bytes = undefined) {
  const map = new LightMap(grid);
  const lights = Array.from({ length: 32 }, () => map.add({ x: 0, y: 0, radius: 8, color: [255, 180, 90] }));
  let next = 0;
  return () => {
    for (let i = 0; i < 32; i++, next = (next + 2) % spots.length) lights[i].moveTo(spots[next], spots[next + 1]);
    map.update();
    if (bytes) map.copyRgba(bytes);
  };
}

function rotLights({ passes, side }, spots, bytes, keepsViews) {
  const lighting = new ROT.Lighting(() => 0, { range: 8, passes: 1 });
  const fov = new ROT.FOV.RecursiveShadowcasting(passes);
  const paint = (x, y, color) => {
    if (x < 0 || y < 0 || x >= side || y >= side) return;
    for (let channel = 0; channel < 3; channel++) bytes[4 * (y * side + x) + channel] = color[channel];
  };
  let next = 0;
  lighting.setFOV(fov);
  return () => {
    lighting.clearLights();
    // Drops its cache of views, as a game has to whenever a door may have opened.
    if (!keepsViews) lighting.setFOV(fov);
    for (let i = 0; i < 32; i++, next = (next + 2) % spots.length)
      lighting.setLight(spots[next], spots[next + 1], [255, 180, 90]);
    bytes?.fill(0);
    lighting.compute(bytes ? paint : visit);
  };
}

async function bytesPerCall({ eyes }, call) {
  function calls() {
    for (let i = 0; i < eyes.length; i += 2) call(eyes[i], eyes[i + 1]);
  }
  return Math.round((await bytesAllocatedBy(calls, 16)) / (eyes.length / 2));
}

const maps = ["open", "pillars", "rooms"].map((kind) => makeMap(kind, 128));

/** A row for each contender, and its speed against the fastest of the `rivals` on each map. */
function rowsOf(results, rivals) {
  return Object.keys(results[0]).map((name) => ({
    "": name,
    ...Object.fromEntries(maps.map(({ kind }, i) => [kind, results[i][name]])),
    ...(rivals && {
      ratio: geometricMean(results.map((times) => Math.min(...rivals.map((rival) => times[rival])) / times[name])),
    }),
  }));
}

function marks() {
  for (const radius of [10, 30]) {
    const results = maps.map((map) =>
      race(map, { "rot-js": rotMarking(map, radius), "compute and mark": marking(map, { radius }) }),
    );
    table(`Marking an array, radius ${radius}: µs a call, and speed against rot-js`, rowsOf(results, ["rot-js"]));
  }
}

function views() {
  for (const radius of [10, 30]) {
    const results = maps.map((map) => {
      const symmetric = ours(map, { radius });
      return race(map, {
        "rot-js": rotView(map, radius),
        "the-field": (x, y) => theField.computeFieldOfView(map.bodies, x, y, radius),
        ...Object.fromEntries(ALGORITHMS.map((algorithm) => [algorithm, ours(map, { algorithm, radius })])),
        "symmetric, sealed": ours(map, { radius, sealCorners: true }),
        "symmetric and forEach": (x, y) => symmetric(x, y).forEach(visit),
      });
    });
    table(
      `Field of view, radius ${radius}: µs a call, and speed against the faster rival on each map`,
      rowsOf(results, ["rot-js", "the-field"]),
    );
  }
}

const OTHERS = { clearLine: (map) => lines(map), bodyInSight: (map) => lines(map, 0.4), "8 eyes and mark": team };

function others() {
  const results = maps.map((map) =>
    race(map, Object.fromEntries(Object.entries(OTHERS).map(([name, make]) => [name, make(map)]))),
  );
  table("Lines of up to 16 cells each way, and teams: µs a call", rowsOf(results));
}

function lights(walking, isRead) {
  const results = maps.map((map) => {
    const [spots, bytes] = [places(map, walking), isRead ? new Uint8ClampedArray(4 * 128 * 128) : undefined];
    const sides = { "rot-js": rotLights(map, spots, bytes, walking), LightMap: movingLights(map, spots, bytes) };
    return race(map, sides, 16, 16);
  });
  const method = `${walking ? "walking, with rot-js keeping its views" : "jumping"}${isRead ? ", read out as RGBA" : ""}`;
  table(`32 lights of radius 8, ${method}: µs an update`, rowsOf(results, ["rot-js"]));
}

async function sizes() {
  const [small, large] = [maps[1], makeMap("pillars", 2048)];
  const subjects = {
    ...Object.fromEntries(ALGORITHMS.map((algorithm) => [algorithm, (map) => ours(map, { algorithm, radius: 10 })])),
    "compute and mark": (map) => marking(map, { radius: 10 }),
    ...OTHERS,
    "32 lights": (map) => movingLights(map),
  };
  const corner = { ...large, eyes: small.eyes };
  const bySize = [];
  for (const [name, make] of Object.entries(subjects)) {
    const contenders = { "128×128": small, "2048×2048, same eyes": corner, "2048×2048, eyes all over": large };
    const calls = name === "32 lights" ? 128 : 2048;
    const times = Object.entries(contenders).map(([size, map]) => [size, race(map, { call: make(map) }, calls).call]);
    bySize.push({ "": name, ...Object.fromEntries(times), bytes: await bytesPerCall(small, make(small)) });
  }
  bySize.push({ "": "rot-js", bytes: await bytesPerCall(small, rotView(small, 10)) });
  table("10% pillars: µs a call by size of grid, and bytes allocated by a warm call", bySize);

  const bundles = [];
  for (const names of ["{ Fov, Grid }", "*"]) bundles.push({ import: names, bytes: await bundledBytes(names) });
  table("In a user's bundle, minified by esbuild and gzipped", bundles);
}

const PARTS = [
  marks,
  views,
  others,
  ...[false, true].flatMap((walking) => [false, true].map((isRead) => () => lights(walking, isRead))),
  sizes,
];
// Each in a process of its own: rot-js is slower once it has been given a second callback.
if (process.argv.length > 2) await PARTS[Number(process.argv[2])]();
else {
  for (const part of PARTS.keys())
    process.exitCode ||= spawnSync(process.execPath, [import.meta.filename, String(part)], { stdio: "inherit" }).status;
}
if (sink === 0.5) console.log("The sink keeps the visits from being optimised away.");
