// How strong a monster is. Worked out at each blow, so the dungeon follows the party as friends come and go.
import { BREEDS } from "../content/breeds.ts";
import { HARSHNESS } from "../content/difficulties.ts";
import { FLOORS, PLAIN_SCALING, SCALING } from "../content/floors.ts";
import { MODE_RULES } from "../content/modes.ts";
import { PERIL_PARTY_POWER } from "../content/rules.ts";
import type { Monster } from "./creatures.ts";
import { floorRules } from "./floor-rules.ts";
import { byPartySize } from "./presence.ts";
import type { World } from "./world.ts";

function plainMight(world: World): number {
  const floorsDown = MODE_RULES[world.mode].scales ? Math.min(world.floor.depth, FLOORS.length) - 1 : 0;
  return 1 + PLAIN_SCALING.eachFloor * floorsDown;
}

export function monsterDamage(world: World, base: number): number {
  const { might } = floorRules(world);
  const times =
    (might?.damage ?? plainMight(world)) * byPartySize(world, (might ? SCALING : PLAIN_SCALING).damageByHeroes);
  return Math.round(base * times * HARSHNESS[world.difficulty].damage);
}

export function toughness(world: World, { kind }: Monster): number {
  const { might } = floorRules(world);
  const byHeroes = byPartySize(world, (might ? SCALING : PLAIN_SCALING).healthByHeroes);
  const { livesInTheDark, tracksOil } = BREEDS[kind];
  return (
    (might?.health ?? plainMight(world)) * (livesInTheDark || tracksOil ? byHeroes ** PERIL_PARTY_POWER : byHeroes)
  );
}
