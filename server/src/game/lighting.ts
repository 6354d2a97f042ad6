import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import type { Color, LightOptions } from "@lanternfall/shared/light/light.ts";
import { LENSES } from "@lanternfall/shared/protocol/messages.ts";
import { aimGap, aimToward } from "@lanternfall/shared/protocol/steps.ts";
import { BREEDS } from "../content/breeds.ts";
import { BEAM_DEGREES, FLAMES, type FlameKind, LANTERN, LANTERN_TINTS, LENS_TINTS } from "../content/lights.ts";
import type { Hero } from "./creatures.ts";
import { isPresent } from "./presence.ts";
import type { Flame, World } from "./world.ts";

type Mode = keyof typeof LANTERN;

export function lanternMode(hero: Hero): Mode | undefined {
  if (!isPresent(hero) || hero.lantern === "shuttered") return undefined;
  return hero.oilTicks > 0 ? hero.lantern : "ember";
}

export function tintOf({ lens, color }: Hero): Color {
  return lens === "" ? LANTERN_TINTS[color] : LENS_TINTS[lens];
}

export function lanternCells(hero: Hero, mode: Mode): number {
  return LANTERN[mode].radius + (mode === "open" ? hero.traits.lanternBonusCells : 0);
}

/** Whether a hero's lantern shines on a cell. */
export function shinesOn({ floor }: World, hero: Hero, x: number, y: number): boolean {
  const mode = lanternMode(hero);
  const dx = x - hero.x;
  const dy = y - hero.y;
  if (mode === undefined || dx * dx + dy * dy > (lanternCells(hero, mode) + 0.5) ** 2) return false;
  if (mode === "beam" && (dx | dy) !== 0 && aimGap(hero.facing, aimToward(dx, dy)) > (BEAM_DEGREES * 128) / 360)
    return false;
  return floor.stage.fovOf(hero).has(x, y);
}

export function isShoneOn(world: World, { x, y }: Point): boolean {
  return world.heroes.some((hero) => shinesOn(world, hero, x, y));
}

function lanternLight(hero: Hero, mode: Mode): LightOptions {
  const { strength, falloff } = LANTERN[mode];
  const [red, green, blue] = tintOf(hero);
  return {
    x: hero.x,
    y: hero.y,
    radius: lanternCells(hero, mode),
    color: [red * strength, green * strength, blue * strength],
    falloff,
    cone: mode === "beam" ? { direction: (hero.facing * 360) / 256, angle: BEAM_DEGREES } : undefined,
  };
}

export function putOutLantern({ floor }: World, hero: Hero): void {
  const { lanterns } = floor.stage;
  const index = lanterns.findIndex((lantern) => lantern.hero === hero);
  if (index >= 0) lanterns.splice(index, 1)[0].light.remove();
}

/** Makes the light map agree with the lanterns and searchlights. */
export function relight(world: World): void {
  const { lanterns, searchlights, carried, lights } = world.floor.stage;
  for (const hero of world.heroes) {
    const mode = lanternMode(hero);
    let index = lanterns.length - 1;
    while (index >= 0 && lanterns[index].hero !== hero) index--;
    const shape = mode === "beam" ? hero.facing : mode === "open" ? 256 + hero.traits.lanternBonusCells : -1;
    const setting = shape * 4 + (hero.lens === "" ? 3 : LENSES.indexOf(hero.lens));
    if (mode === undefined) {
      if (index >= 0) putOutLantern(world, hero);
    } else if (index < 0) {
      lanterns.push({ hero, setting, light: lights.add(lanternLight(hero, mode)) });
    } else if (lanterns[index].setting === setting) {
      lanterns[index].light.moveTo(hero.x, hero.y);
    } else {
      lanterns[index].light.set(lanternLight(hero, mode));
      lanterns[index].setting = setting;
    }
  }
  for (let i = 0; i < searchlights.length; i++) {
    const { monster, facing } = searchlights[i];
    if (facing === monster.facing) continue;
    searchlights[i].facing = monster.facing;
    const angle = BREEDS[monster.kind].searchlightDegrees as number;
    carried.get(monster)?.set({ cone: { direction: (monster.facing * 360) / 256, angle } });
  }
  lights.update();
}

export function shine(world: World, flame: Flame): void {
  const { stage } = world.floor;
  stage.carried.set(flame, stage.lights.add({ x: flame.x, y: flame.y, ...FLAMES[flame.kind] }));
}

export function lightFlame(world: World, kind: FlameKind, { x, y }: Point, hero: number): void {
  const flame = { kind, x, y, ticks: FLAMES[kind].lastsTicks, hero };
  world.floor.flames.push(flame);
  shine(world, flame);
}
