// Where episodes of rivals start: in every stage of a match, with the sides near each other but mostly unseen.
import { type Point, pointOf } from "@lanternfall/shared/dungeon/plan.ts";
import type { Random } from "@lanternfall/shared/dungeon/random.ts";
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { DIFFICULTIES, ROLES } from "@lanternfall/shared/protocol/messages.ts";
import { aimToward, TICKS_PER_SECOND } from "@lanternfall/shared/protocol/steps.ts";
import { DOWN_TICKS } from "../content/heroes.ts";
import { CONTEST, MATCH } from "../content/modes.ts";
import type { Optics } from "../game/eye.ts";
import { wake } from "../game/floors.ts";
import { bench } from "../game/modes/rounds.ts";
import { reachOf } from "../game/stock.ts";
import type { Match, World } from "../game/world.ts";
import { Run } from "../party/run.ts";
import { defaultOptions } from "../simulation/simulate.ts";
import { doom, equip, furnish } from "./situations.ts";
import { putOnTrial } from "./trials.ts";
import { findCell } from "./twins.ts";

const EPISODES_EACH_ARENA = 5;
const SIZES = [2, 2, 4, 3, 2, 3];

function scatter(run: Run, match: Match, random: Random): void {
  const { world } = run;
  const { plan, fixtures, stage } = world.floor;
  const beacon = fixtures.find(({ kind, state }) => kind === "beacon" && state !== "dormant");
  const centre: Point = beacon && random.chance(0.3) ? beacon : pointOf(plan, random.pick(reachOf(plan)));
  if (beacon?.state === "cold" && random.chance(0.3)) stage.setFixture(beacon, "lit");
  for (const hero of world.heroes) {
    const at = findCell(world, random, centre, random.pick([2, 5, 9, 9]), [Terrain.floor]);
    Object.assign(hero, at, { status: "up", health: hero.traits.maxHealth, lives: MATCH.lives, dread: 0 });
    hero.facing = aimToward(centre.x - hero.x, centre.y - hero.y);
    run.setConnected(hero, true);
  }
  Object.assign(match, { stage: "round", ticks: random.between(400, MATCH.roundTicks - 1), wins: {} });
  for (const team in match.held) match.held[team] = random.between(0, 200);
  run.tick();
}

/** Brings on a last life, a last point, the clock's end, the next beacon's turn, or another stage. */
function hasten(world: World, match: Match, random: Random): void {
  const [hero, other] = random.sample(world.heroes, 2);
  const soon = random.between(3, 40);
  hero.lives = random.between(1, MATCH.lives);
  match.wins[other.team] = random.between(0, MATCH.roundsToWin - 1);
  if (random.chance(0.3)) doom(world, hero, random);
  if (random.chance(0.2)) match.held[other.team] = MATCH.goalPoints * TICKS_PER_SECOND - soon;
  if (random.chance(0.3))
    random.pick([
      () => Object.assign(match, { ticks: soon }),
      () => Object.assign(match, { ticks: MATCH.roundTicks - CONTEST.turnTicks + soon }),
      () => Object.assign(match, { stage: random.pick(["count", "between"]), ticks: soon }),
    ])();
  if (world.heroes.length < 3 || random.chance(0.5)) return;
  if (random.chance(0.5)) bench(other);
  else Object.assign(other, { status: "down", health: 0, lives: 0, downTicks: DOWN_TICKS - 2 * soon });
}

/** An endless supply of saved matches, as text. */
export function* matches(seed: string, optics: Optics, random: Random): Generator<string, never> {
  for (let index = 0; ; index++) {
    const size = SIZES[index % SIZES.length];
    const options = { optics, mode: "rivals", teams: size > 2 && index % 6 !== 3, isSeedOwn: index % 4 === 1 } as const;
    const difficulty = random.pick(DIFFICULTIES);
    const run = Run.start({ ...defaultOptions(`${seed} match ${index}`), ...options, difficulty });
    const { world } = run;
    for (let i = 0; i < size; i++) run.join(`Rival ${i + 1}`, random.pick(ROLES), i > 0 && random.chance(0.2));
    world.tick = random.between(0, 5000);
    run.tick();
    if (index % 4 === 2) yield JSON.stringify(run.save());
    run.command(world.founder, { type: "start" });
    run.tick();
    const match = world.match as Match;
    for (let left = EPISODES_EACH_ARENA; left > 0; left--) {
      scatter(run, match, random);
      if (match.stage !== "round") break;
      for (const hero of world.heroes) {
        equip(hero, random);
        if (random.chance(0.5)) furnish(world, hero, random);
        if (random.chance(0.3)) putOnTrial(world, hero, random);
        if (random.chance(0.5)) hero.lantern = "shuttered";
      }
      hasten(world, match, random);
      wake(world);
      yield JSON.stringify(run.save());
    }
  }
}
