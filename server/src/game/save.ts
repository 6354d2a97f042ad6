import type { Plan } from "@lanternfall/shared/dungeon/plan.ts";
import type { Hero } from "./creatures.ts";
import { gatherScenery } from "./floors.ts";
import { relight, shine } from "./lighting.ts";
import { Stage } from "./stage.ts";
import { traitsOf } from "./upgrades.ts";
import type { Floor, World } from "./world.ts";

export type SavedPlan = Omit<Plan, "terrain"> & { terrain: string };

/** A generated floor is saved whole, so that a later generator cannot change it. A campaign is stored apart. */
export type SavedWorld = Omit<World, "campaign" | "floor" | "heroes" | "effects" | "noises" | "heard" | "said"> & {
  heroes: Omit<Hero, "traits">[];
  floor: Omit<Floor, "stage" | "plan"> & { plan: SavedPlan | null };
};

export function toBase64(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("base64");
}

export function savePlan(plan: Plan): SavedPlan {
  return { ...plan, terrain: toBase64(plan.terrain) };
}

export function restorePlan(saved: SavedPlan): Plan {
  const terrain = new Uint8Array(Buffer.from(saved.terrain, "base64"));
  if (terrain.length !== saved.width * saved.height) throw new Error("its terrain has the wrong size");
  return { ...saved, terrain };
}

/** The result shares objects with the world: turn it into text before the next tick. */
export function saveWorld(world: World): SavedWorld {
  const { campaign, effects: _effects, noises: _noises, heard: _heard, said: _said, ...rest } = world;
  const { stage: _stage, plan, ...floor } = world.floor;
  return {
    ...rest,
    heroes: world.heroes.map(({ traits: _traits, ...hero }) => hero),
    floor: { ...floor, plan: campaign.includes(plan) ? null : savePlan(plan) },
  };
}

/** Takes over the objects of `saved`. */
export function restoreWorld(saved: SavedWorld, campaign: readonly Plan[]): World {
  const plan = saved.floor.plan ? restorePlan(saved.floor.plan) : campaign[saved.floor.depth - 1];
  const stage = new Stage(plan, saved.optics, saved.floor.changes);
  const heroes = saved.heroes.map((hero) => ({ ...hero, traits: traitsOf(hero) }));
  const world: World = {
    ...saved,
    campaign,
    heroes,
    floor: { ...saved.floor, plan, stage },
    effects: [],
    noises: [],
    heard: [],
    said: [],
  };
  for (const monster of world.floor.monsters) stage.addMonster(monster);
  for (const item of world.floor.items) stage.itemSectors.add(item);
  for (const fixture of world.floor.fixtures) stage.addFixture(fixture);
  for (const flame of world.floor.flames) shine(world, flame);
  gatherScenery(world);
  relight(world);
  return world;
}
