import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { Button, type Input, LANTERNS, type Lantern, type Lens } from "@lanternfall/shared/protocol/messages.ts";
import {
  CREEP_TICKS,
  MOVE_X,
  MOVE_Y,
  stepOutcome,
  stepTicks,
  TICKS_PER_SECOND,
} from "@lanternfall/shared/protocol/steps.ts";
import { BEACON } from "../content/fixture-rules.ts";
import { BRAZIER_HEALING } from "../content/heroes.ts";
import { LIT_ABOVE } from "../content/lights.ts";
import { MODE_RULES } from "../content/modes.ts";
import { OIL } from "../content/oil.ts";
import { beginBlow, throwFlare } from "./attacks.ts";
import { heal } from "./combat.ts";
import type { Hero } from "./creatures.ts";
import { useFixture } from "./fixtures/fixtures.ts";
import { findSecrets, shutDoorBeside, tread, work } from "./furniture.ts";
import { makeNoise } from "./noise.ts";
import { burnOil, pour } from "./oil.ts";
import { tendPerils } from "./perils.ts";
import { startCountdown } from "./stairs.ts";
import { isWarded } from "./wards.ts";
import type { World } from "./world.ts";

const SEARCH_EVERY_TICKS = 3;

/** Whether a move given on the coming tick would be taken. */
export function isReadyToStep(hero: Hero): boolean {
  return hero.stepTicks <= 1;
}

export function actHero(world: World, hero: Hero, input: Input | undefined): void {
  if (hero.stepTicks > 0) hero.stepTicks--;
  if (hero.attackTicks > 0) hero.attackTicks--;
  if (hero.abilityTicks > 0) hero.abilityTicks--;
  if (hero.shieldTicks > 0) hero.shieldTicks--;
  if (hero.stillTicks < CREEP_TICKS) hero.stillTicks++;
  if (input) obey(world, hero, input);
  if (hero.attacking && hero.attackTicks === 0 && hero.status === "up") beginBlow(world, hero, false, 0);
}

/** Every field is a byte of the client's choosing, so a value with no meaning does nothing. */
function obey(world: World, hero: Hero, { move, aim, reach, lantern, buttons }: Input): void {
  // A blow that has begun cannot be turned, so that it can be dodged.
  if (hero.windup === null) hero.facing = aim & 255;
  hero.attacking = (buttons & Button.attack) !== 0;
  if (lantern >= 1 && lantern <= LANTERNS.length) setLantern(world, hero, LANTERNS[lantern - 1]);
  if (move >= 1 && move <= 8 && hero.stepTicks === 0) walk(world, hero, move);
  if (hero.status !== "up") return;
  if (buttons & Button.ability && hero.abilityTicks === 0) beginBlow(world, hero, true, reach);
  if (buttons & Button.flare) throwFlare(world, hero, reach);
  if (buttons & Button.use && !useFixture(world, hero) && !startCountdown(world, hero)) shutDoorBeside(world, hero);
  if (buttons & Button.pour) pour(world, hero);
  if (buttons & Button.lens) hero.lens = hero.lenses[hero.lenses.indexOf(hero.lens as Lens) + 1] ?? "";
}

function setLantern(world: World, hero: Hero, lantern: Lantern): void {
  if (lantern === hero.lantern) return;
  if (hero.lantern === "shuttered") burnOil(world, hero, OIL.unshutterTicks);
  hero.lantern = lantern;
  if (lantern !== "shuttered") world.floor.stage.flared.push(hero);
}

function walk(world: World, hero: Hero, move: number): void {
  const { stage } = world.floor;
  const outcome = stepOutcome(stage, hero.x, hero.y, move);
  const x = hero.x + MOVE_X[move];
  const y = hero.y + MOVE_Y[move];
  if (outcome === "blocked" || (outcome === "walk" ? stage.monsterAt(x, y) : hero.status !== "up")) return;
  hero.stepTicks = stepTicks(move, hero.status === "down");
  if (outcome === "work") {
    work(world, hero, { x, y });
    return;
  }
  hero.x = x;
  hero.y = y;
  stage.stirred = true;
  if (hero.status !== "up") return;
  hero.story.steps++;
  if (hero.stillTicks < CREEP_TICKS) makeNoise(world, "steps", hero, hero.traits.noise);
  hero.stillTicks = 0;
  tread(world, hero);
}

/** What the light does to a standing hero: it burns oil, shows secrets, and warms or hides. */
export function tendHero(world: World, hero: Hero): void {
  const { stage } = world.floor;
  // First, while the light is still that of the oil which the hero has.
  tendPerils(world, hero);
  const inTheDark =
    stage.brightnessAt(hero.x, hero.y) <= LIT_ABOVE && stage.terrainAt(hero.x, hero.y) !== Terrain.grass;
  if (inTheDark) hero.darkAt = world.tick;
  if (hero.lantern !== "shuttered") burnOil(world, hero, 1);
  // By time spent in the dark and not by the clock, or a shutter closed for one tick in each second would do.
  if (inTheDark && ++hero.story.ticksInTheDark % TICKS_PER_SECOND === 0)
    heal(world, hero, hero.traits.darkHealing + MODE_RULES[world.mode].darkHealing);
  if (world.tick % SEARCH_EVERY_TICKS !== 0) return;
  findSecrets(world, hero);
  // Likewise by time spent there. No step is quicker than the time between two looks.
  const healing = hero.health < hero.traits.maxHealth ? warmthFor(world, hero) : 0;
  if (healing === 0) return;
  hero.warmTicks = (hero.warmTicks + SEARCH_EVERY_TICKS) % TICKS_PER_SECOND;
  if (hero.warmTicks < SEARCH_EVERY_TICKS) heal(world, hero, healing);
}

/** Health each second. A brazier mends only the worst of it. */
function warmthFor(world: World, hero: Hero): number {
  if (isWarded(world, hero)) return BEACON.healingEachSecond;
  const helps = world.floor.isClassic || hero.health < hero.traits.maxHealth * BRAZIER_HEALING.upToShare;
  return helps && isBesideFire(world, hero) ? BRAZIER_HEALING.eachSecond : 0;
}

function isBesideFire(world: World, hero: Hero): boolean {
  const { stage } = world.floor;
  const { reachCells } = BRAZIER_HEALING;
  for (let y = hero.y - reachCells; y <= hero.y + reachCells; y++) {
    for (let x = hero.x - reachCells; x <= hero.x + reachCells; x++) {
      if (stage.terrainAt(x, y) === Terrain.litBrazier && stage.fovOf(hero).has(x, y)) return true;
    }
  }
  return false;
}
