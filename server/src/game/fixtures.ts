// Doors, chests, braziers, items, traps and secrets.
import { cellAt, type Point } from "@lanternfall/shared/dungeon/plan.ts";
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { brightness } from "@lanternfall/shared/light/perception.ts";
import { MOVE_X, MOVE_Y } from "@lanternfall/shared/protocol/steps.ts";
import { GUARD_TICKS } from "../content/breeds.ts";
import { FULL_OIL_TICKS, MOST_FLARES } from "../content/heroes.ts";
import { CHEST_GOLD, type Gift, ITEMS } from "../content/items.ts";
import { BRIGHT_ABOVE } from "../content/lights.ts";
import { SECRET_REACH_CELLS, SMOULDER_TICKS, TRAP_DAMAGE } from "../content/rules.ts";
import { heal, hurtHero } from "./combat.ts";
import type { Hero } from "./creatures.ts";
import { pickWeighted, roll } from "./dice.ts";
import { show } from "./effects.ts";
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

/** What walking into a fixture does. */
export function work(world: World, hero: Hero, at: Point): void {
  const terrain = world.floor.stage.terrainAt(at.x, at.y);
  if (terrain === Terrain.door) swingDoor(world, at, Terrain.openDoor, hero.traits.noise);
  else if (terrain === Terrain.brazier) kindle(world, at, hero);
  else if (terrain === Terrain.chest) openChest(world, hero, at);
  else if (terrain === Terrain.mimic) springLurker(world, at);
}

function openChest(world: World, hero: Hero, at: Point): void {
  const { plan, stage } = world.floor;
  if (hero.looted.includes(cellAt(plan, at))) return;
  hero.looted.push(cellAt(plan, at));
  stage.terrainVersion++;
  makeNoise(world, "chest", at, hero.traits.noise);
  const gift = roll(world, hero, (random) => ({
    ...ITEMS[pickWeighted(random, ITEMS, ({ weight }) => weight)].gives,
    gold: random.between(CHEST_GOLD.least, CHEST_GOLD.most),
  }));
  give(world, hero, gift, at);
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

function give(world: World, hero: Hero, { oilTicks = 0, flares = 0, health = 0, gold = 0 }: Gift, at: Point): void {
  hero.oilTicks = Math.min(FULL_OIL_TICKS, hero.oilTicks + oilTicks);
  hero.flares = Math.min(MOST_FLARES, hero.flares + flares);
  hero.gold += gold;
  heal(world, hero, health);
  if (gold > 0) show(world, "gold", at, { amount: gold, onlyFor: hero.id });
  if (flares > 0) show(world, "flares", hero, { amount: flares, onlyFor: hero.id });
  if (oilTicks > 0)
    show(world, "oil", hero, { amount: Math.round((100 * oilTicks) / FULL_OIL_TICKS), onlyFor: hero.id });
}

/** What the cell that a hero has just stepped on does. */
export function tread(world: World, hero: Hero): void {
  const { plan, stage } = world.floor;
  const terrain = stage.terrainAt(hero.x, hero.y);
  if (terrain === Terrain.hiddenTrap || terrain === Terrain.trap) {
    stage.setTerrain(hero.x, hero.y, Terrain.trap);
    makeNoise(world, "trap", hero);
    hurtHero(world, hero, TRAP_DAMAGE);
  }
  for (const item of stage.nearItems) {
    if (item.x !== hero.x || item.y !== hero.y || hero.status !== "up" || hero.looted.includes(cellAt(plan, item)))
      continue;
    hero.looted.push(cellAt(plan, item));
    give(world, hero, ITEMS[item.kind].gives, item);
  }
}

/** Bright light at close range shows secret doors and traps for what they are. */
export function findSecrets(world: World, hero: Hero): void {
  const { stage } = world.floor;
  for (let y = hero.y - SECRET_REACH_CELLS; y <= hero.y + SECRET_REACH_CELLS; y++) {
    for (let x = hero.x - SECRET_REACH_CELLS; x <= hero.x + SECRET_REACH_CELLS; x++) {
      const terrain = stage.terrainAt(x, y);
      if (terrain !== Terrain.secretDoor && terrain !== Terrain.hiddenTrap) continue;
      if (brightness(stage.perceptionOf(hero).lightAt(x, y)) <= BRIGHT_ABOVE) continue;
      stage.setTerrain(x, y, terrain === Terrain.secretDoor ? Terrain.door : Terrain.trap);
      hero.story.secretsFound++;
      show(world, "found", { x, y });
    }
  }
}
