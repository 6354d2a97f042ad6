// How a round of rivals begins and ends.
import { MOST_PLAYERS } from "@lanternfall/shared/protocol/messages.ts";
import { TICKS_PER_SECOND } from "@lanternfall/shared/protocol/steps.ts";
import { DUEL, MATCH } from "../../content/modes.ts";
import { LAST_HOPE_TICKS } from "../../content/rules.ts";
import type { Hero } from "../creatures.ts";
import { announce, show, tell } from "../effects.ts";
import { wake } from "../floors.ts";
import { relight } from "../lighting.ts";
import { renewHeroes } from "../new-hero.ts";
import { isPresent, isStanding } from "../presence.ts";
import { fall, isSpent, raiseOrFade } from "../rescue.ts";
import type { Match, World } from "../world.ts";
import { enterArena } from "./arena.ts";
import { passFlame } from "./contest.ts";
import { smallerTeam } from "./lobby.ts";

/** One whose player has dropped is waited for a while. */
export function isExpected(hero: Hero): boolean {
  return hero.connected || hero.awayTicks < LAST_HOPE_TICKS;
}

export function sidesOf(heroes: readonly Hero[]): number[] {
  return [...new Set(heroes.map(({ team }) => team))].sort((a, b) => a - b);
}

export function pointsOf({ held }: Match, team: number): number {
  return Math.floor((held[team] ?? 0) / TICKS_PER_SECOND);
}

/** Takes a hero out of the round. */
export function bench(hero: Hero): void {
  Object.assign(hero, { status: "watching", health: 0, lives: 0, windup: null });
}

export function beginRound(world: World, match: Match): void {
  const carried = world.heroes.map(({ story, rolls }) => ({ story, rolls }));
  renewHeroes(world);
  for (const hero of world.heroes) if (hero.team < 0) hero.team = smallerTeam(world);
  // Those who are here come first, since absent heroes may make more sides than a floor has starts.
  const players = [
    ...world.heroes.filter(({ connected }) => connected),
    ...world.heroes.filter((hero) => !hero.connected && isExpected(hero)),
  ];
  const sides = [...new Set(players.map(({ team }) => team))].slice(0, MOST_PLAYERS);
  const starts = enterArena(world, ++match.round, Math.max(2, sides.length));
  world.heroes.forEach((hero, i) => {
    const start = starts[Math.max(0, sides.indexOf(hero.team))];
    Object.assign(hero, carried[i], start, {
      origin: { ...start },
      lives: MATCH.lives,
      oilTicks: MATCH.oilTicks,
      flares: MATCH.flares,
    });
    hero.darkAt = world.tick - MATCH.roundTicks;
    if (!isExpected(hero) || !sides.includes(hero.team)) bench(hero);
  });
  Object.assign(match, {
    stage: "count",
    ticks: MATCH.countTicks,
    away: {},
    held: Object.fromEntries(sides.map((team) => [team, 0])),
  });
  world.isCamped = false;
  passFlame(world, match);
  wake(world);
  relight(world);
}

/** What reached a hero on this tick would be told with a bearing from a place where they never heard it. */
function deafen(world: World, { id }: Hero): void {
  world.heard = world.heard.filter(({ hero }) => hero !== id);
}

function loseLife(world: World, hero: Hero): void {
  hero.story.falls++;
  if (hero.lives <= 1) {
    hero.lives = 0;
    fall(world, hero);
    return;
  }
  show(world, "fall", hero);
  deafen(world, hero);
  Object.assign(hero, hero.origin, {
    health: hero.traits.maxHealth,
    windup: null,
    dread: 0,
    guardedUntil: world.tick + DUEL.guardTicks - 1,
  });
  hero.oilTicks = Math.max(hero.oilTicks, MATCH.oilTicks / 3);
  world.floor.stage.stirred = true;
  tell(world, hero, `You wake at your start, with ${--hero.lives === 1 ? "one life" : `${hero.lives} lives`} left.`);
}

export function sidesStanding({ heroes }: World): number[] {
  return sidesOf(heroes.filter(({ status }) => status === "up"));
}

/** A round's absences add up, or pulling the plug would be a way to sit on a lead where no blow can land. */
function countAbsence(world: World, match: Match, hero: Hero): void {
  match.away ??= {};
  const before = match.away[hero.id] ?? 0;
  match.away[hero.id] = Math.max(before + 1, hero.awayTicks);
  if (before >= LAST_HOPE_TICKS || match.away[hero.id] < LAST_HOPE_TICKS) return;
  bench(hero);
  if (hero.team in match.held) announce(world, `${hero.name} has been away too long, and is out of this round.`);
}

export function tendLives(world: World, match: Match): void {
  for (const hero of world.heroes) {
    if (!hero.connected) countAbsence(world, match, hero);
    if (isSpent(hero)) loseLife(world, hero);
  }
  for (const hero of world.heroes) {
    if (hero.status !== "down") continue;
    if (!world.heroes.some(({ team, status }) => team === hero.team && status === "up")) bench(hero);
    else if (isPresent(hero)) raiseOrFade(world, hero, "is out until the next round");
    if (!isPresent(hero)) deafen(world, hero);
  }
}

function nameOf({ heroes }: World, match: Match, team: number): string {
  return match.teams ? `Team ${team}` : (heroes.find((hero) => hero.team === team) as Hero).name;
}

function leadersOf(match: Match, sides: readonly number[]): number[] {
  const most = Math.max(...sides.map((team) => pointsOf(match, team)));
  return sides.filter((team) => pointsOf(match, team) === most);
}

/** The last side standing wins. Otherwise, at the goal or when time is up, the standing side with the most points does. */
export function judgeRound(world: World, match: Match, stood: readonly number[]): void {
  const standing = sidesStanding(world);
  // The last sides, if they fall on one tick, are told apart by their points.
  const left = standing.length > 0 ? standing : stood;
  if (standing.length > 1 && match.ticks > 0 && left.every((team) => pointsOf(match, team) < MATCH.goalPoints)) return;
  // A side whose heroes have all left the world is out of every blow's reach, so it cannot wait out the clock.
  const here = sidesOf(world.heroes.filter(isStanding));
  const [winner, equal] = leadersOf(match, here.length > 0 ? here : left);
  Object.assign(match, { stage: "between", ticks: MATCH.betweenTicks });
  if (winner === undefined || equal !== undefined) {
    announce(world, `Round ${match.round} is a draw.`);
    return;
  }
  // With every rival gone for good, there are no more rounds to play.
  match.wins[winner] = sidesOf(world.heroes).length === 1 ? MATCH.roundsToWin : (match.wins[winner] ?? 0) + 1;
  const isOver = match.wins[winner] >= MATCH.roundsToWin;
  announce(world, `${nameOf(world, match, winner)} wins ${isOver ? "the match" : `round ${match.round}`}.`);
  if (!isOver) return;
  Object.assign(match, { stage: "over", ticks: 0 });
  world.phase = "won";
}
