// What a team knows without looking: the roster, and how the run or the match stands.
import type { Member, Percept, Scene } from "@lanternfall/shared/protocol/percept.ts";
import { TICKS_PER_SECOND } from "@lanternfall/shared/protocol/steps.ts";
import { MATCH } from "../content/modes.ts";
import type { Hero } from "../game/creatures.ts";
import { floorKind, floorRules } from "../game/floor-rules.ts";
import { pointsOf } from "../game/modes/rounds.ts";
import { lastHopeSeconds } from "../game/rescue.ts";
import type { Match, World } from "../game/world.ts";
import { hundredths } from "./things.ts";

/** What is the same for a whole team. Each part is replaced when it changes, and never altered. */
export type Common = Pick<Percept, "scene" | "roster">;

/** How the party's door stands, which is no part of its world. */
export type Entry = Pick<Scene, "locked" | "invite">;

const secondsOf = (ticks: number): number => Math.ceil(ticks / TICKS_PER_SECOND);

function phaseFor({ phase, match }: World, team: number): Scene["phase"] {
  return match && phase === "won" && match.wins[team] !== MATCH.roundsToWin ? "lost" : phase;
}

/** A rival's lighting of one is a secret. */
function beaconsLit({ match, floor }: World): number {
  return match ? 0 : floor.stage.litBeacons.length;
}

function nameOf(world: World): string {
  const { match, floor } = world;
  if (match) return match.round > 0 ? `Round ${match.round}` : "The Lobby";
  return floorKind(world)?.name ?? `Floor ${floor.depth}`;
}

function isCurrentScene(scene: Scene, world: World, team: number, entry: Entry): boolean {
  const { floor, match } = world;
  return (
    scene.depth === floor.depth &&
    scene.phase === phaseFor(world, team) &&
    scene.paused === world.paused &&
    scene.founder === world.founder &&
    scene.countdown === secondsOf(floor.countdownTicks) &&
    scene.lastHope === lastHopeSeconds(world) &&
    scene.camp === world.isCamped &&
    scene.beacons === beaconsLit(world) &&
    scene.rule === floorRules(world).rule &&
    scene.locked === entry.locked &&
    scene.invite === entry.invite &&
    (match === null || (scene.match === match.stage && scene.clock === secondsOf(match.ticks)))
  );
}

function matchScene({ teams, stage, round, ticks }: Match): Partial<Scene> {
  return { teams, match: stage, round, clock: secondsOf(ticks), goal: MATCH.goalPoints };
}

function sceneOf(last: Scene, world: World, team: number, { locked, invite }: Entry): Scene {
  const { paused, sharedSight, founder, difficulty, mode, floor, match } = world;
  return {
    ...last,
    depth: floor.depth,
    floorName: nameOf(world),
    phase: phaseFor(world, team),
    paused,
    sharedSight,
    founder,
    countdown: secondsOf(floor.countdownTicks),
    lastHope: lastHopeSeconds(world),
    locked,
    invite,
    difficulty,
    camp: world.isCamped,
    rule: floorRules(world).rule,
    beacons: beaconsLit(world),
    mostBeacons: floor.isClassic ? 0 : (floorKind(world)?.beacons ?? 0),
    mode,
    ...(match && matchScene(match)),
  };
}

const healthFor = (hero: Hero, team: number): number =>
  hero.team === team ? hundredths(hero.health, hero.traits.maxHealth) : 100;
const statusFor = (hero: Hero, team: number): Member["status"] => (hero.team === team ? hero.status : "up");

function isCurrentMember(member: Member, hero: Hero, team: number, match: Match | null): boolean {
  return (
    member.id === hero.id &&
    member.role === hero.role &&
    member.status === statusFor(hero, team) &&
    member.connected === hero.connected &&
    member.health === healthFor(hero, team) &&
    member.team === hero.team &&
    (match === null || (member.score === pointsOf(match, hero.team) && member.rounds === (match.wins[hero.team] ?? 0)))
  );
}

function rosterOf({ heroes, match }: World, team: number): Member[] {
  return heroes.map((hero) => ({
    id: hero.id,
    name: hero.name,
    role: hero.role,
    color: hero.color,
    health: healthFor(hero, team),
    status: statusFor(hero, team),
    connected: hero.connected,
    bot: hero.isBot,
    team: hero.team,
    score: match ? pointsOf(match, hero.team) : 0,
    rounds: match?.wins[hero.team] ?? 0,
  }));
}

export function describeParty(common: Common, world: World, team: number, entry: Entry): void {
  const { scene, roster } = common;
  const { heroes, match } = world;
  if (!isCurrentScene(scene, world, team, entry)) common.scene = sceneOf(scene, world, team, entry);
  let same = roster.length === heroes.length;
  for (let i = 0; same && i < heroes.length; i++) same = isCurrentMember(roster[i], heroes[i], team, match);
  if (!same) common.roster = rosterOf(world, team);
}
