// The versus mode: a lobby, and then rounds until one side has won three.
import { type Input, MOST_PLAYERS } from "@lanternfall/shared/protocol/messages.ts";
import { MATCH } from "../../content/modes.ts";
import { landBlow } from "../attacks.ts";
import type { Hero } from "../creatures.ts";
import { tell } from "../effects.ts";
import { actHero } from "../heroes.ts";
import { isPresent } from "../presence.ts";
import type { Match, World } from "../world.ts";
import { contestBeacon, passFlame } from "./contest.ts";
import { enterLobby, newMatch, smallerTeam, standInLobby } from "./lobby.ts";
import type { Mode } from "./mode.ts";
import { beginRound, bench, isExpected, judgeRound, sidesOf, sidesStanding, tendLives } from "./rounds.ts";

function matchOf({ match }: World): Match {
  return match as Match;
}

function isInRound(world: World): boolean {
  const { stage } = matchOf(world);
  return stage === "count" || stage === "round";
}

function lacksPlayers(world: World): boolean {
  const { held } = matchOf(world);
  return world.phase === "playing" && world.heroes.some((it) => !it.connected && isExpected(it) && it.team in held);
}

/** Once all have left, the first one back must not win by walkovers, unless they ask to. */
function isAdjourned(world: World): boolean {
  return world.paused && lacksPlayers(world);
}

function goOn(world: World, hero: Hero): void {
  if (hero.team in matchOf(world).held) world.paused = false;
  else tell(world, hero, "Only a player of this round can go on without the others.");
}

function start(world: World, hero: Hero): void {
  const match = matchOf(world);
  if (world.paused && match.stage !== "lobby") goOn(world, hero);
  else if (match.stage !== "lobby") tell(world, hero, "The match has begun.");
  else if (hero.id !== world.founder) tell(world, hero, "Only the party's founder can start the match.");
  else if (sidesOf(world.heroes.filter(({ connected }) => connected)).length < 2)
    tell(
      world,
      hero,
      match.teams ? "Each team needs a player or a bot." : "A match needs a rival: invite a friend, or add a bot.",
    );
  else beginRound(world, match);
}

function changeTeam(world: World, hero: Hero, team: number): void {
  const { teams, stage } = matchOf(world);
  if (!teams) tell(world, hero, "In this match everyone plays alone.");
  else if (stage !== "lobby") tell(world, hero, "Teams are fixed until the match is over.");
  else hero.team = team;
}

/** Every blow that is due lands, on heroes who have all moved, whatever the others do to its striker. */
function landBlows(world: World): void {
  const due = world.heroes.flatMap((hero) =>
    hero.windup && --hero.windup.ticks === 0 ? { hero, ...hero.windup } : [],
  );
  for (const { hero } of due) hero.windup = null;
  // A flash heals before any swing wounds, whoever joined first.
  due.sort((a, b) => Number(b.isAbility) - Number(a.isAbility));
  for (const { hero, isAbility, reach, isFromTheDark } of due)
    if (isPresent(hero)) landBlow(world, hero, isAbility, reach, isFromTheDark);
}

function lookOnly(input: Input | undefined): Input | undefined {
  return input && { ...input, move: 0, buttons: 0 };
}

export const RIVALS: Mode = {
  begin(world): void {
    world.match = newMatch(matchOf(world).teams);
    for (const hero of world.heroes) if (hero.team < 0) hero.team = smallerTeam(world);
    enterLobby(world);
  },

  seat(world, hero): void {
    const { teams, stage } = matchOf(world);
    // A latecomer has no team until the next round, or a second seat would be a way to look through a rival's eyes.
    hero.team = !teams ? hero.id : stage === "lobby" ? smallerTeam(world) : -hero.id;
    standInLobby(world, hero);
    if (stage === "lobby") return;
    // A start that a replay holds already. They are told nothing from it.
    hero.origin = { ...world.heroes[0].origin };
    Object.assign(hero, hero.origin);
    bench(hero);
    if (stage !== "over") tell(world, hero, "A match is under way. You play from the next round.");
  },

  whySeatsAreFixed: (world) =>
    isInRound(world) ? "A round is being played, and seats change only between rounds." : undefined,

  keepsSeat: (world, hero) => !world.isCamped && world.phase === "playing" && isExpected(hero),

  lacksPlayers,

  obey(world, hero, command): boolean {
    if (command.type === "pause") return isAdjourned(world);
    if (command.type === "start") start(world, hero);
    else if (command.type === "team") changeTeam(world, hero, command.team);
    else if (command.type === "class" && !world.isCamped)
      tell(world, hero, "Classes are fixed until the match is over.");
    else if (command.type === "chat" && isInRound(world)) {
      world.said.push({ event: { type: "chat", hero: hero.id, text: command.text }, team: hero.team });
      if (!matchOf(world).teams) tell(world, hero, "Rivals hear you only between rounds.");
    } else return false;
    return true;
  },

  actHeroes(world, inputs): boolean {
    const { stage } = matchOf(world);
    const { heroes, tick } = world;
    const isLive = stage === "lobby" || stage === "round";
    // Who is first to a door or a flask turns with the clock, by a rule that no other hero's coming or going shifts.
    const turnOf = ({ color }: Hero): number => (tick % 2 === 0 ? color : MOST_PLAYERS - color);
    for (const hero of heroes.toSorted((a, b) => turnOf(a) - turnOf(b))) {
      if (!isLive) hero.attacking = false;
      if (isPresent(hero)) actHero(world, hero, isLive ? inputs[hero.id] : lookOnly(inputs[hero.id]));
    }
    if (isLive) landBlows(world);
    return isLive;
  },

  tendBeacon: contestBeacon,

  judge(world): void {
    const match = matchOf(world);
    if (match.stage === "lobby") return;
    match.ticks--;
    if (match.stage === "round") {
      const stood = sidesStanding(world);
      tendLives(world, match);
      judgeRound(world, match, stood);
    }
    if (match.stage === "round") passFlame(world, match);
    else if (match.ticks > 0 || match.stage === "over") return;
    else if (match.stage === "count") Object.assign(match, { stage: "round", ticks: MATCH.roundTicks });
    else beginRound(world, match);
  },
};
