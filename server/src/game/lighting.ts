import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import type { LightOptions } from "@lanternfall/shared/light/light.ts";
import { BEAM_DEGREES, FLAMES, type FlameKind, LANTERN, LANTERN_TINTS } from "../content/lights.ts";
import type { Hero } from "./creatures.ts";
import { isPresent } from "./presence.ts";
import type { Flame, World } from "./world.ts";

type Mode = keyof typeof LANTERN;

export function lanternMode(hero: Hero): Mode | undefined {
  if (!isPresent(hero) || hero.lantern === "shuttered") return undefined;
  return hero.oilTicks > 0 ? hero.lantern : "ember";
}

function lanternLight(hero: Hero, mode: Mode): LightOptions {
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

export function putOutLantern({ floor }: World, hero: Hero): void {
  const { lanterns } = floor.stage;
  const index = lanterns.findIndex((lantern) => lantern.hero === hero);
  if (index >= 0) lanterns.splice(index, 1)[0].light.remove();
}

/** Makes the light map agree with the lanterns. */
export function relight(world: World): void {
  const { lanterns, lights } = world.floor.stage;
  for (const hero of world.heroes) {
    const mode = lanternMode(hero);
    let index = lanterns.length - 1;
    while (index >= 0 && lanterns[index].hero !== hero) index--;
    const setting = mode === "beam" ? hero.facing : mode === "open" ? 256 + hero.traits.lanternBonusCells : -1;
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
