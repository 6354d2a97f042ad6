// Percepts of real play: stock bots in a run that is held in memory.
import { descend } from "@lanternfall/server/game/descent.ts";
import { Run } from "@lanternfall/server/party/run.ts";
import { consultBots, defaultOptions, seatBots } from "@lanternfall/server/simulation/simulate.ts";
import { levelOf } from "@lanternfall/shared/protocol/cells.ts";
import { cellsApart } from "@lanternfall/shared/protocol/steps.ts";
import { flatten } from "./studio.ts";

const NAMES = ["Ada", "Mira", "Tomo"];

/** Which channels of a shade are strong. */
function hueOf(shade) {
  return [10, 5, 0].map((shift) => ((shade >> shift) & 31) > 0.8 * levelOf(shade)).join();
}

/** How much a flattened percept has to look at. */
export function liveliness({ things, events, shades, self }) {
  const near = things.filter(({ x, y }) => Math.abs(x - self.x) < 7 && Math.abs(y - self.y) < 5);
  const kinds = new Set(near.filter(({ sort }) => sort !== "missile").map(({ kind }) => kind));
  const monsters = near.filter(({ sort }) => sort === "monster").length;
  // Many hues of light, and few words over them.
  const hues = new Set(shades.filter((shade, i) => i % 3 === 2 && levelOf(shade) > 9).map(hueOf));
  const score =
    Math.min(220, shades.filter((_, i) => i % 3 === 1 && Math.abs(shades[i] - self.y) < 7).length) / 14 +
    1.5 * hues.size +
    1.5 * kinds.size +
    Math.min(5, monsters) -
    Math.max(0, events.length - 3);
  return self.status === "up" && self.glare < 75 && self.health > self.maxHealth / 4 ? score : -10;
}

/** The liveliest `length` ticks of the first `ticks` that three bots spend on a floor, as the first of them perceives it. */
export function played({ seed, depth = 1, ticks = 1500, length = 12 }) {
  const run = Run.start(defaultOptions(seed));
  const { world } = run;
  const bots = seatBots(run, { size: NAMES.length, firstRole: 0 });
  for (const [index, hero] of world.heroes.entries()) hero.name = NAMES[index];
  while (world.floor.depth < depth) descend(world);
  const [first] = world.heroes;
  const reel = [];
  let best = { score: -Infinity, reel };
  for (let tick = 0; tick < ticks && world.phase === "playing" && world.floor.depth === depth; tick++) {
    run.tick();
    if (world.floor.depth !== depth) break;
    const frame = { ...flatten(run.perceptOf(first.id)), facing: first.facing };
    reel.push({ score: liveliness(frame), frame });
    if (reel.length > length) reel.shift();
    const strayed = Math.max(...reel.map((each) => cellsApart(each.frame.self, frame.self)));
    const score = reel.reduce((sum, each) => sum + each.score, 0) / length - Math.max(0, strayed - 5);
    if (reel.length === length && score > best.score) best = { score, reel: [...reel] };
    consultBots(bots, run);
  }
  return { score: best.score, reel: best.reel.map(({ frame }) => frame) };
}
