import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import type { LightOptions } from "@lanternfall/shared/light/light.ts";
import { BEAM_DEGREES, FLAMES, type FlameKind, LANTERN, LANTERN_TINTS } from "../content/lights.ts";
import { isPresent } from "./presence.ts";
import type { Flame, Hero, World } from "./world.ts";

type Mode = keyof typeof LANTERN;

/** How each hero's light was last set, as one number, so that an unchanged lantern costs one comparison. */
const settings = new WeakMap<object, number>();

export function lanternMode(hero: Hero): Mode | undefined {
  if (!isPresent(hero) || hero.lantern === "shuttered") return undefined;
  return hero.oilTicks > 0 ? hero.lantern : "ember";
}

export function lanternLight(hero: Hero, mode: Mode): LightOptions {
  const { radius, strength, falloff } = LANTERN[mode];
  const [red, green, blue] = LANTERN_TINTS[hero.color];
  return {
    x: hero.x,
    y: hero.y,
    radius: radius + (mode === "open" ? hero.traits.lanternBonusCells : 0),
    color: [red * strength, green * strength, blue * strength],
    falloff,
    cone: mode === "beam" ? { direction: (hero.facing * 360) / 256, angle: BEAM_DEGREES } : undefined,
  };
}

/** Makes the light map agree with the lanterns. */
export function relight(world: World): void {
  const { stage } = world.floor;
  for (const hero of world.heroes) {
    const mode = lanternMode(hero);
    let light = stage.carried.get(hero);
    if (mode === undefined) {
      if (light) stage.putOut(hero);
      continue;
    }
    const setting = mode === "beam" ? hero.facing : mode === "open" ? 256 + hero.traits.lanternBonusCells : -1;
    if (light === undefined) {
      light = stage.lights.add(lanternLight(hero, mode));
      stage.carried.set(hero, light);
    } else if (settings.get(light) === setting) {
      light.moveTo(hero.x, hero.y);
      continue;
    } else {
      light.set(lanternLight(hero, mode));
    }
    settings.set(light, setting);
  }
  stage.lights.update();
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
