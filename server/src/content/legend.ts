// The letters of a text map, which hosts' maps and the set pieces share.

import type { Mark } from "@lanternfall/shared/dungeon/plan.ts";
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { BREEDS } from "./breeds.ts";
import { FIXTURES } from "./fixtures.ts";

const TERRAINS: Partial<Record<keyof typeof Terrain, string>> = {
  wall: "#",
  rock: " ",
  floor: ".",
  door: "+",
  openDoor: "'",
  secretDoor: "S",
  bars: "=",
  chasm: "~",
  grass: '"',
  hiddenTrap: "^",
  litBrazier: "*",
  brazier: "%",
  chest: "$",
  arrival: "@",
  stairs: ">",
};
const ITEM_LETTERS = { oil: "i", flares: "f", salve: "j", hoard: "x" };

const legend = new Map<string, Mark>();

function add(letter: string, mark: Mark): void {
  if (legend.has(letter)) throw new Error(`The letter ${letter} is taken, so ${mark.thing?.kind} needs another.`);
  legend.set(letter, mark);
}

for (const [name, letter] of Object.entries(TERRAINS)) add(letter, { terrain: Terrain[name as keyof typeof Terrain] });
for (const [kind, { letter, terrain }] of Object.entries(FIXTURES))
  add(letter, { terrain, list: "fixtures", thing: { kind } });
for (const [kind, letter] of Object.entries(ITEM_LETTERS))
  add(letter, { terrain: Terrain.floor, list: "items", thing: { kind } });
for (const [kind, { letter }] of Object.entries(BREEDS))
  add(letter, { terrain: Terrain.floor, list: "monsters", thing: { kind } });
// A capital is the breed asleep, unless the letter is taken.
for (const [kind, { letter }] of Object.entries(BREEDS))
  if (!legend.has(letter.toUpperCase()))
    add(letter.toUpperCase(), { terrain: Terrain.floor, list: "monsters", thing: { kind, asleep: true } });

export const LEGEND: ReadonlyMap<string, Mark> = legend;
