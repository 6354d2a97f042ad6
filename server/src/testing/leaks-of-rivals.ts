// Planted leaks of what a rival does. None of them shows in co-op.
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { aimToward, cellsApart } from "@lanternfall/shared/protocol/steps.ts";
import { announce } from "../game/effects.ts";
import { makeNoise } from "../game/noise.ts";
import { heroOf } from "./leaks.ts";

const rivalsOf = ({ heroes }, hero) => heroes.filter(({ team }) => team !== hero.team);
const inRounds = (change) => ({ afterStep: (world) => world.match?.stage === "round" && change(world) });
const eachRival = (change) =>
  inRounds((world) => {
    for (const hero of world.heroes) for (const rival of rivalsOf(world, hero)) change(hero, rival, world);
  });
const inPercept = (fields) => ({
  percept: (percept, world) =>
    world.match ? { ...percept, ...fields(percept, world, heroOf(world, percept.self)) } : percept,
});
const inRoster = (fields) =>
  inPercept(({ roster }, world) => ({
    roster: roster.map((member) => ({ ...member, ...fields(heroOf(world, member)) })),
  }));
/** In the rules, where the model takes an audience as it is given. */
const toEveryone = (isTold) =>
  inRounds(({ said }) => {
    for (const saying of said) if (isTold(saying.event)) saying.team = saying.hero = undefined;
  });

export const OF_RIVALS = {
  "a rival's health in the roster": inRoster(({ health }) => ({ health })),
  "a rival's fall in the roster": inRoster(({ status }) => ({ status })),
  "team chat that rivals read": toEveryone(({ type }) => type === "chat"),
  "a call that rivals hear": toEveryone(({ type }) => type === "call"),
  "a lost life that everyone is told of": toEveryone(({ text }) => text?.startsWith("You wake")),
  "a count of the beacons that rivals have lit": inPercept(({ scene }, { floor }) => ({
    scene: { ...scene, beacons: floor.fixtures.filter(({ state }) => state === "kindling").length },
  })),
  "coordinates from the map's first start": inPercept(({ self }, { floor }, hero) => ({
    self: { ...self, x: hero.x - floor.plan.arrival.x },
  })),
  "a bearing on a rival's start": eachRival((hero, { origin }) => {
    if (hero.health === 1 && !hero.windup) hero.facing = aimToward(origin.x - hero.origin.x, origin.y - hero.origin.y);
  }),
  "dread that a rival's lantern stills": eachRival((hero, rival) => {
    if (rival.lantern === "beam") hero.dread = 0;
  }),
  "a chest that a rival has emptied": eachRival((hero, rival, { floor }) => {
    if (rival.looted.some((cell) => floor.stage.terrain[cell] === Terrain.chest)) hero.flares = 0;
  }),
  "a notice when a rival opens a door": inRounds((world) => {
    const isByHand = (at) => at.kind === "door" && world.heroes.some((hero) => cellsApart(hero, at) === 1);
    if (world.effects.some(isByHand)) announce(world, "A door creaks.");
  }),
  "a chill when a rival is in the dark ahead": eachRival((hero, { x, y }, { floor: { stage } }) => {
    if (stage.fovOf(hero).has(x, y) && !stage.perceptionOf(hero).has(x, y) && hero.oilTicks > 1) hero.oilTicks--;
  }),
  "footsteps of a rival who stands still": inRounds((world) => {
    for (const hero of world.heroes) if (world.tick % 8 === 0) makeNoise(world, "steps", hero);
  }),
  "a score that follows a rival's lantern": inRounds(({ heroes, match }) => {
    for (const { team, lantern } of heroes) if (lantern === "beam" && team in match.held) match.held[team]++;
  }),
  "monsters that rest far from every rival": inRounds(({ floor, heroes }) => {
    for (const monster of floor.monsters) monster.awake = heroes.some((hero) => cellsApart(hero, monster) <= 20);
  }),
  "monsters that turn toward a beam behind a wall": inRounds(({ floor, heroes }) => {
    const lit = heroes.find(({ lantern }) => lantern === "beam");
    for (const monster of lit ? floor.monsters : []) monster.facing = aimToward(lit.x - monster.x, lit.y - monster.y);
  }),
  "a wait that depends on an absent rival's health": inRounds((world) => {
    if (world.heroes.some((hero) => !hero.connected && hero.health % 2 === 1)) world.paused = false;
  }),
  "a long absence that is told with the rival's gold": inRounds(({ said, heroes }) => {
    for (const { event } of said)
      if (event.text?.includes("away too long")) event.text += heroes.find((hero) => !hero.connected).gold;
  }),
  "a fallen player who sees what a rival has": inPercept(({ self }, world, hero) => ({
    self: hero.status === "watching" ? { ...self, gold: rivalsOf(world, hero)[0]?.gold ?? 0 } : self,
  })),
};
