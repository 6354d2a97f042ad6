// Percepts of real play: stock bots in a run that is held in memory.
import { descend } from "@lanternfall/server/game/descent.ts";
import { Run } from "@lanternfall/server/party/run.ts";
import { consultBots, defaultOptions, seatBots } from "@lanternfall/server/simulation/simulate.ts";
import { flatten } from "./studio.ts";

const NAMES = ["Ada", "Mira", "Tomo"];

/** How much a percept has to look at. */
function liveliness({ things, events, cells, self }) {
  const near = things.filter(({ x, y }) => Math.abs(x - self.x) < 7 && Math.abs(y - self.y) < 5);
  const kinds = new Set(near.filter(({ sort }) => sort !== "missile").map(({ kind }) => kind));
  const monsters = near.filter(({ sort }) => sort === "monster").length;
  return self.status === "up"
    ? cells.count / 30 + kinds.size + Math.min(5, monsters) + Math.min(2, events.length)
    : -10;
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
    const percept = run.perceptOf(first.id);
    reel.push({ score: liveliness(percept), frame: { ...flatten(percept), facing: first.facing } });
    if (reel.length > length) reel.shift();
    const score = reel.reduce((sum, each) => sum + each.score, 0);
    if (reel.length === length && score > best.score) best = { score, reel: [...reel] };
    consultBots(bots, run);
  }
  return best.reel.map(({ frame }) => frame);
}
