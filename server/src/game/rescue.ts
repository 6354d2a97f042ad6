import { cellsApart, TICKS_PER_SECOND } from "@lanternfall/shared/protocol/steps.ts";
import { DOWN_TICKS, RESCUE_TICKS } from "../content/heroes.ts";
import { LAST_HOPE_TICKS } from "../content/rules.ts";
import { rise } from "./combat.ts";
import type { Hero } from "./creatures.ts";
import { announce, show, tellTeam } from "./effects.ts";
import { areOnlyStrangersHere, hasPlayed } from "./newcomers.ts";
import { countPlaying, isPresent, isStanding } from "./presence.ts";
import type { World } from "./world.ts";

export function isSpent(hero: Hero): boolean {
  return hero.health === 0 && hero.status === "up";
}

export function fall(world: World, hero: Hero): void {
  hero.status = "down";
  hero.windup = null;
  hero.downTicks = hero.rescueTicks = hero.shieldTicks = 0;
  show(world, "fall", hero);
  tellTeam(world, hero, `${hero.name} is down.`);
}

function fallOrRally(world: World, hero: Hero): void {
  hero.story.falls++;
  if (!hero.secondWind || countPlaying(world) > 1) {
    fall(world, hero);
    return;
  }
  hero.secondWind = false;
  rise(world, hero);
  announce(world, "Second wind! There is no other on this floor.");
}

export function tendFallen(world: World): void {
  const { heroes, floor } = world;
  for (const hero of heroes) if (isSpent(hero)) fallOrRally(world, hero);
  if (heroes.some(isStanding)) {
    floor.hopelessTicks = 0;
    for (const hero of heroes)
      if (hero.status === "down" && isPresent(hero)) raiseOrFade(world, hero, "will be back at the next stairs");
    return;
  }
  // A lost connection should not lose the run, so a standing hero who has dropped is given time to return.
  const awaited = heroes.filter((hero) => hero.status === "up");
  if (awaited.some((hero) => !hero.isStranger && hasPlayed(hero)) && areOnlyStrangersHere(world))
    floor.hopelessTicks = 0;
  else if (awaited.length === 0 || ++floor.hopelessTicks >= LAST_HOPE_TICKS) world.phase = "lost";
  else if (floor.hopelessTicks === 1) {
    const names = awaited.map(({ name }) => name).join(" or ");
    announce(
      world,
      `Nobody here is standing. The run ends in ${lastHopeSeconds(world)} seconds unless ${names} returns.`,
    );
  }
}

/** 0 unless the fallen are waiting. */
export function lastHopeSeconds({ phase, floor }: World): number {
  if (phase !== "playing" || floor.hopelessTicks === 0) return 0;
  return Math.ceil((LAST_HOPE_TICKS - floor.hopelessTicks) / TICKS_PER_SECOND);
}

export function giveUp(world: World, hero: Hero): void {
  // The friend may have come back since the last tick.
  if (lastHopeSeconds(world) === 0 || world.heroes.some(isStanding)) return;
  world.phase = "lost";
  world.paused = false;
  announce(world, `${hero.name} ends the wait.`);
}

export function raiseOrFade(world: World, hero: Hero, fate: string): void {
  const rescuer = world.heroes.find(
    (ally) => ally.connected && ally.team === hero.team && ally.status === "up" && cellsApart(ally, hero) <= 1,
  );
  hero.rescueTicks = rescuer ? hero.rescueTicks + rescuer.traits.rescueSpeed : 0;
  if (rescuer && hero.rescueTicks >= RESCUE_TICKS) {
    rescuer.story.rescues++;
    rise(world, hero);
    tellTeam(world, hero, `${rescuer.name} raises ${hero.name}.`);
  } else if (!rescuer && ++hero.downTicks >= DOWN_TICKS) {
    hero.status = "watching";
    world.floor.stage.stirred = true;
    tellTeam(world, hero, `${hero.name} ${fate}.`);
  }
}
