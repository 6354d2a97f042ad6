import { cellsApart } from "@lanternfall/shared/protocol/steps.ts";
import { DOWN_TICKS, RESCUE_TICKS } from "../content/heroes.ts";
import { LAST_HOPE_TICKS } from "../content/rules.ts";
import { rise } from "./combat.ts";
import type { Hero } from "./creatures.ts";
import { announce } from "./effects.ts";
import { isPresent, isStanding } from "./presence.ts";
import type { World } from "./world.ts";

export function tendFallen(world: World): void {
  const { heroes, floor } = world;
  if (heroes.some(isStanding)) {
    floor.hopelessTicks = 0;
    for (const hero of heroes) if (hero.status === "down" && isPresent(hero)) raiseOrFade(world, hero);
    return;
  }
  // A lost connection should not lose the run, so a standing hero who has dropped is given time to return.
  const mayReturn = heroes.some((hero) => hero.status === "up");
  if (!mayReturn || ++floor.hopelessTicks >= LAST_HOPE_TICKS) world.phase = "lost";
  else if (floor.hopelessTicks === 1)
    announce(world, "Nobody here is standing. The run ends in 30 seconds unless a friend returns.");
}

function raiseOrFade(world: World, hero: Hero): void {
  const rescuer = world.heroes.find((ally) => ally.connected && ally.status === "up" && cellsApart(ally, hero) <= 1);
  hero.rescueTicks = rescuer ? hero.rescueTicks + rescuer.traits.rescueSpeed : 0;
  if (rescuer && hero.rescueTicks >= RESCUE_TICKS) {
    rescuer.story.rescues++;
    rise(world, hero);
    announce(world, `${rescuer.name} raises ${hero.name}.`);
  } else if (!rescuer && ++hero.downTicks >= DOWN_TICKS) {
    hero.status = "watching";
    world.floor.stage.stirred = true;
    announce(world, `${hero.name} will be back at the next stairs.`);
  }
}
