// Why a hero may differ from their twin. What the rules did to the hero, the roster or a notice is never a reason:
// the model looks for a fact that differs between the two worlds, and for the way by which it reached the hero.
import { type Point, pointOf } from "@lanternfall/shared/dungeon/plan.ts";
import { BREEDS } from "../content/breeds.ts";
import { CASK } from "../content/fixture-rules.ts";
import { CLASSES, FLASH, SHIELD } from "../content/heroes.ts";
import { SECRET_REACH_CELLS } from "../content/rules.ts";
import type { Hero } from "../game/creatures.ts";
import { floorKind } from "../game/floor-rules.ts";
import type { World } from "../game/world.ts";
import { effectsSeen, thingLines } from "./model.ts";
import { fixtureLines, shrineSeen } from "./model-fixtures.ts";
import { apart, cellLines, perceivedBy, seerOf, terrainAt } from "./model-sight.ts";
import { firstUnlike } from "./report.ts";
import type { Sides } from "./twins.ts";
import { unlikeField, unmatched } from "./unlike.ts";

/** A fact that differs, and how far it can act in one tick. */
export interface Site extends Point {
  reachCells: number;
  /** Set if it makes no difference to the light. */
  isDark?: boolean;
}

/** A hero's tally of their own blows, some of which land in the dark. It is told only at the end. */
export const TALLY: readonly string[] = ["kills", "ambushes", "damageDealt"];
/** What the light on a hero changes of them. Some heal in the dark. */
const OF_LIGHT = ["ticksInTheDark", "darkAt", "dread", "health"];
const LONGEST_LIGHT_CELLS = 13;

export function sitesOf(worlds: readonly [World, World]): Site[] {
  const [{ floor: a }, { floor: b }] = worlds;
  const sites: Site[] = [];
  const add = ({ x, y }: Point): number => sites.push({ x, y, reachCells: 1 });
  for (const monster of unmatched(a.stage.awake, b.stage.awake)) {
    add(monster);
    if (!monster.windup) continue;
    const { x, y, attack } = monster.windup;
    sites.push({ x, y, reachCells: Math.max(1, BREEDS[monster.kind].attacks[attack]?.splashCells ?? 0) });
  }
  for (const { x, y, kind } of unmatched(a.fixtures, b.fixtures))
    sites.push({ x, y, reachCells: kind === "cask" ? CASK.reachCells : 1 });
  unmatched(a.missiles, b.missiles).forEach(add);
  unmatched(a.flames, b.flames).forEach(add);
  // What a shot or a flame does is up to its hero's traits when it does it.
  for (const { id, traits } of worlds[0].heroes) {
    if (!unlikeField(traits, worlds[1].heroes.find((twin) => twin.id === id)?.traits ?? traits)) continue;
    for (const { hero, x, y } of [...a.missiles, ...a.flames])
      if (hero === id) sites.push({ x, y, reachCells: 1, isDark: true });
  }
  for (const cell in { ...a.changes, ...b.changes }) {
    const { x, y } = pointOf(a.plan, Number(cell));
    if (terrainAt(a, x, y) !== terrainAt(b, x, y)) sites.push({ x, y, reachCells: 1 });
  }
  return sites;
}

/** Gnawers and hunters that came in one world only and died on that very tick, so that neither world ever lists them. */
export function shortLived(sides: Sides): Site[] {
  const [mine, theirs] = sides.map(({ happened: { noises, effects } }) =>
    effects.filter(
      (death) =>
        death.kind === "death" &&
        noises.some((noise) => (noise.kind === "skitter" || noise.kind === "howl") && apart(noise, death) <= 1),
    ),
  );
  return unmatched(mine, theirs).map(({ x, y }) => ({ x, y, reachCells: 1, isDark: true }));
}

export function reaches(sites: readonly Site[], at: Point, slackCells = 0): boolean {
  return sites.some((site) => apart(site, at) <= site.reachCells + slackCells);
}

export function pairOf(sides: Sides, id: number): Hero[] {
  return sides.map(({ world }) => world.heroes.find((hero) => hero.id === id) as Hero);
}

/** Heroes who had a cause of their own, or are played apart, and are no longer like their twins. */
export function heroesAsSites(sides: Sides, parted: ReadonlySet<number>): Site[] {
  const reachCells = hasFlash(sides) ? FLASH.reachCells : SHIELD.coversCells;
  return [...parted].flatMap((id) => {
    const pair = pairOf(sides, id);
    if (!unlikeField(pair[0], pair[1])) return [];
    const { role, traits } = pair[0];
    const blowCells = sides[0].world.match && !CLASSES[role].missile ? traits.reachCells : 0;
    const isDark = eyesOf(pair[0]) === eyesOf(pair[1]) || pair.every(({ lantern }) => lantern === "shuttered");
    return pair
      .flatMap((hero, i) => sides[i].placesOf(hero))
      .map(({ x, y }) => ({ x, y, reachCells: Math.max(reachCells, blowCells), isDark }));
  });
}

function hasFlash(sides: Sides): boolean {
  return sides.some(({ happened }) => happened.effects.some(({ kind }) => kind === "flash"));
}

const eyesOf = ({ x, y, facing, lantern, lens, oilTicks, status, traits }: Hero): string =>
  JSON.stringify([x, y, facing, lantern, lens, oilTicks > 0, status, traits]);

/** What allies who have parted did that their team is told of. */
function deedsOf({ world, happened }: Sides[0], parted: ReadonlySet<number>, team: number): string {
  const allies = world.heroes.filter((hero) => parted.has(hero.id) && hero.team === team);
  return JSON.stringify([
    allies.map(({ health, status, traits, story, calledOff, role }) => [
      role,
      health,
      status,
      traits.maxHealth,
      story.rescues,
      calledOff,
    ]),
    happened.said.filter(
      ({ event }) => (event.type === "call" || event.type === "ping") && allies.some(({ id }) => id === event.hero),
    ),
    allies.length > 0 && [world.floor.countdownTicks, world.floor.hopelessTicks],
  ]);
}

/**
 * Whether one world alone has had news that changes every hero, and a fact that differs accounts for it:
 * a beacon that was further on, a keeper within reach of a difference, or a camp left by a hero who is not like their twin.
 */
export function hasOwnNews(sides: Sides, sites: readonly Site[]): boolean {
  const [a, b] = sides.map(({ world }) => world);
  if (a.isCamped !== b.isCamped)
    return a.heroes.some(
      (hero, i) => unlikeField(hero, b.heroes[i]) && [hero, b.heroes[i]].some((at) => reaches(sites, at)),
    );
  const keeper = floorKind(a)?.keeper;
  const [mine, theirs] = sides.map(({ happened }) => ({
    blazes: happened.effects.filter(({ kind }) => kind === "blaze"),
    keepers: happened.slain.filter(({ kind }) => kind === keeper),
  }));
  const odd = [
    ...unmatched(mine.blazes, theirs.blazes),
    ...(mine.keepers.length === theirs.keepers.length ? [] : [...mine.keepers, ...theirs.keepers]),
  ];
  return odd.length > 0 && odd.every((at) => reaches(sites, at));
}

export interface Evidence {
  /** From before the tick and after it. */
  sites: readonly Site[];
  parted: ReadonlySet<number>;
  /** Whether a noise of late came from a site, or may have had to go round one. */
  isNoiseAccountedFor: boolean;
}

export function findCause(
  id: number,
  sides: Sides,
  { sites, parted, isNoiseAccountedFor }: Evidence,
): string | undefined {
  const pair = pairOf(sides, id);
  const isChanged = unlikeField(pair[0], pair[1], TALLY) !== undefined;
  if (isChanged) {
    // Light falls on a hero, and a flash heals, from farther off than any hand.
    const isLight = pair[0].story.ticksInTheDark !== pair[1].story.ticksInTheDark || pair[0].dread !== pair[1].dread;
    const isFlash = pair[0].health !== pair[1].health && hasFlash(sides);
    const places = pair.flatMap((hero, i) => sides[i].placesOf(hero));
    if (places.some((at) => reaches(sites, at, isFlash ? FLASH.reachCells : 0))) return "touched";
    const lights = isLight ? sites.filter(({ isDark }) => !isDark) : [];
    const isLit = places.some((at) => reaches(lights, at, LONGEST_LIGHT_CELLS));
    if (isLit && !unlikeField(pair[0], pair[1], [...TALLY, ...OF_LIGHT])) return "touched";
    // Another hero was first to a secret that both had in reach.
    const found = sides[0].happened.effects.filter(({ kind }) => kind === "found");
    const isBeaten = found.some(
      (at) =>
        places.some((place) => apart(at, place) <= SECRET_REACH_CELLS) && reaches(sites, at, SECRET_REACH_CELLS - 1),
    );
    if (isBeaten && !unlikeField(pair[0], pair[1], [...TALLY, "secretsFound"])) return "touched";
    // Otherwise a changed hero would be excused by their own changed view.
    if (eyesOf(pair[0]) !== eyesOf(pair[1])) return undefined;
  }
  const [mine, theirs] = sides.map(({ world, happened }, i) => {
    const cells = perceivedBy(world, pair[i]);
    const sees = seerOf(cells);
    const lines = [
      ...cellLines(world, pair[i], cells),
      ...thingLines(world, pair[i], sees),
      ...fixtureLines(world, pair[i], sees),
      `${shrineSeen(world, pair[i], sees)?.count} sold`,
    ];
    return { lines, effects: effectsSeen(happened.effects, pair[i], sees) };
  });
  if (firstUnlike(mine.lines, theirs.lines)) return "seen";
  if (isChanged) return undefined;
  const effects = unmatched(mine.effects, theirs.effects);
  if (effects.length > 0) return effects.every((effect) => reaches(sites, effect)) ? "seen" : undefined;
  const [cues, twinCues] = sides.map(({ sent }) => sent.get(id)?.sounds ?? []);
  if (firstUnlike(cues, twinCues)) return isNoiseAccountedFor ? "heard" : undefined;
  return deedsOf(sides[0], parted, pair[0].team) === deedsOf(sides[1], parted, pair[0].team)
    ? undefined
    : "an ally's doing";
}
