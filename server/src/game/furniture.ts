// Doors, braziers, traps and secrets.
import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { brightness } from "@lanternfall/shared/light/perception.ts";
import { MOVE_X, MOVE_Y } from "@lanternfall/shared/protocol/steps.ts";
import { GUARD_TICKS } from "../content/breeds.ts";
import { BRIGHT_ABOVE } from "../content/lights.ts";
import { SECRET_REACH_CELLS, SMOULDER_TICKS, TRAP_DAMAGE } from "../content/rules.ts";
import { heal, hurtHero } from "./combat.ts";
import type { Hero } from "./creatures.ts";
import { show } from "./effects.ts";
import { floorRules } from "./floor-rules.ts";
import { lanternMode, lightFlame } from "./lighting.ts";
import { openChest, pickUp } from "./loot.ts";
import { makeNoise } from "./noise.ts";
import { isPresent } from "./presence.ts";
import { spawn } from "./stock.ts";
import type { World } from "./world.ts";

export function swingDoor(world: World, at: Point, terrain: Terrain, noiseShare = 1): void {
  world.floor.stage.setTerrain(at.x, at.y, terrain);
  show(world, "door", at);
  makeNoise(world, "door", at, noiseShare);
}

export function shutDoorBeside(world: World, hero: Hero): void {
  const { stage } = world.floor;
  for (let move = 1; move <= 8; move += 2) {
    const at = { x: hero.x + MOVE_X[move], y: hero.y + MOVE_Y[move] };
    if (stage.terrainAt(at.x, at.y) !== Terrain.openDoor || stage.monsterAt(at.x, at.y)) continue;
    if (!world.heroes.some((other) => isPresent(other) && other.x === at.x && other.y === at.y))
      swingDoor(world, at, Terrain.door, hero.traits.noise);
  }
}

/** `hero` is given when it is lit by hand. */
export function kindle(world: World, at: Point, hero: Hero | undefined): void {
  world.floor.stage.setTerrain(at.x, at.y, Terrain.litBrazier);
  show(world, "kindle", at);
  if (!hero) return;
  hero.story.braziersLit++;
  heal(world, hero, hero.traits.kindleHealing);
}

export function snuff(world: World, { x, y }: Point): void {
  if (world.floor.stage.terrainAt(x, y) !== Terrain.litBrazier) return;
  world.floor.stage.setTerrain(x, y, Terrain.smoulderingBrazier);
  world.floor.smoulders.push({ x, y, ticks: SMOULDER_TICKS });
  show(world, "snuff", { x, y });
}

/** What walking into a piece of furniture does. */
export function work(world: World, hero: Hero, at: Point): void {
  const terrain = world.floor.stage.terrainAt(at.x, at.y);
  if (terrain === Terrain.door) swingDoor(world, at, Terrain.openDoor, hero.traits.noise);
  else if (terrain === Terrain.brazier) kindle(world, at, hero);
  else if (terrain === Terrain.chest) openChest(world, hero, at);
  else if (terrain === Terrain.mimic) springLurker(world, at);
}

function springLurker(world: World, at: Point): void {
  const { floor } = world;
  const [lurker] = floor.lurkers.splice(
    floor.lurkers.findIndex(({ x, y }) => x === at.x && y === at.y),
    1,
  );
  floor.stage.setTerrain(at.x, at.y, Terrain.floor);
  makeNoise(world, "roar", at);
  // A flier may be hovering over the chest.
  if (floor.stage.monsterAt(at.x, at.y)) return;
  spawn(world, lurker, true).guardedUntil = world.tick + GUARD_TICKS;
}

/** What the cell that a hero has just stepped on does. */
export function tread(world: World, hero: Hero): void {
  const { stage } = world.floor;
  const terrain = stage.terrainAt(hero.x, hero.y);
  if (terrain === Terrain.hiddenTrap || terrain === Terrain.trap) {
    stage.setTerrain(hero.x, hero.y, Terrain.trap);
    makeNoise(world, "trap", hero);
    hurtHero(world, hero, TRAP_DAMAGE);
  }
  if (terrain === Terrain.fungus && floorRules(world).hasSpores) puffSpores(world, hero);
  for (const item of stage.nearItems)
    if (item.x === hero.x && item.y === hero.y && hero.status === "up") pickUp(world, hero, item);
}

function puffSpores(world: World, at: Point): void {
  const { flames, stage } = world.floor;
  if (!flames.some((flame) => flame.kind === "spores" && stage.isInLine(at, flame, 1)))
    lightFlame(world, "spores", at, 0);
}

/** Bright light at close range shows secret doors and traps for what they are. */
export function findSecrets(world: World, hero: Hero): void {
  const { stage } = world.floor;
  const enough = hero.lens === "green" && lanternMode(hero) === "open" ? BRIGHT_ABOVE / 2 : BRIGHT_ABOVE;
  for (let y = hero.y - SECRET_REACH_CELLS; y <= hero.y + SECRET_REACH_CELLS; y++) {
    for (let x = hero.x - SECRET_REACH_CELLS; x <= hero.x + SECRET_REACH_CELLS; x++) {
      const terrain = stage.terrainAt(x, y);
      if (terrain !== Terrain.secretDoor && terrain !== Terrain.hiddenTrap) continue;
      if (brightness(stage.perceptionOf(hero).lightAt(x, y)) <= enough) continue;
      stage.setTerrain(x, y, terrain === Terrain.secretDoor ? Terrain.door : Terrain.trap);
      hero.story.secretsFound++;
      show(world, "found", { x, y });
    }
  }
}
