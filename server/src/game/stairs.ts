import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { cellsApart } from "@lanternfall/shared/protocol/steps.ts";
import { COUNTDOWN_TICKS, STAIRS_REACH_CELLS } from "../content/rules.ts";
import type { Hero } from "./creatures.ts";
import { descend } from "./descent.ts";
import { announce } from "./effects.ts";
import { isAttended } from "./presence.ts";
import type { World } from "./world.ts";

/** The hero has to perceive them too, or a key pressed at a wall would tell of stairs behind it. */
function isAtStairs(world: World, hero: Hero): boolean {
  const { plan, stage } = world.floor;
  const { x, y } = plan.goal;
  return (
    cellsApart(hero, plan.goal) <= STAIRS_REACH_CELLS &&
    stage.terrainAt(x, y) === Terrain.stairs &&
    stage.perceptionOf(hero).has(x, y)
  );
}

/** Returns whether the hero is at the stairs. */
export function startCountdown(world: World, hero: Hero): boolean {
  if (!isAtStairs(world, hero)) return false;
  if (world.floor.countdownTicks === 0) {
    world.floor.countdownTicks = COUNTDOWN_TICKS;
    announce(world, `${hero.name} calls the party to the stairs.`);
  }
  return true;
}

export function callOffCountdown(world: World, hero: Hero): void {
  if (world.floor.countdownTicks === 0 || hero.calledOff) return;
  hero.calledOff = true;
  world.floor.countdownTicks = 0;
  announce(world, `${hero.name} asks the party to wait.`);
}

function leads(hero: Hero): boolean {
  return isAttended(hero) && hero.status === "up";
}

/** Goes down when the count runs out, or when one hero is on the stairs and every other who is here is at them. */
export function takeStairs(world: World): void {
  const { floor } = world;
  // Companions neither hold a person back nor take one down.
  const isLed = world.heroes.some(leads);
  let onThem = false;
  let allThere = true;
  for (let i = 0; i < world.heroes.length; i++) {
    const hero = world.heroes[i];
    if (!hero.connected || hero.status !== "up" || (hero.isBot && isLed)) continue;
    onThem ||= cellsApart(hero, floor.plan.goal) === 0;
    allThere &&= isAtStairs(world, hero);
  }
  if ((onThem && allThere) || (floor.countdownTicks > 0 && --floor.countdownTicks === 0)) descend(world);
}
