// What the names mean that people give to objects, tiles and layers.
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { BREEDS } from "../../content/breeds.ts";
import { ITEMS } from "../../content/items.ts";

export const FIXTURES: ReadonlyMap<string, Terrain> = new Map([
  ["wall", Terrain.wall],
  ["door", Terrain.door],
  ["secretdoor", Terrain.secretDoor],
  ["chest", Terrain.chest],
  ["brazier", Terrain.litBrazier],
  ["coldbrazier", Terrain.brazier],
  ["trap", Terrain.hiddenTrap],
  ["bars", Terrain.bars],
  ["chasm", Terrain.chasm],
  ["grass", Terrain.grass],
]);

/** A `spawn` is whoever's it turns out to be: the party's or a monster's. */
const SYNONYMS: Record<string, string[]> = {
  arrival: ["start", "starting", "startposition", "startpos", "player", "playerstart", "entrance", "hero"],
  spawn: [],
  stairs: ["exit", "stair", "stairsdown", "staircase"],
  light: ["torch", "lamp", "lightsource"],
  monster: ["enemy", "mob", "spawner"],
  item: [],
  moths: ["moth"],
  snuffer: ["boss"],
  flares: ["flare"],
  salve: ["health", "potion"],
  wall: ["collision", "collisionline"],
  door: ["doorcollision", "doorscollision", "doorcollider", "gatecollision", "gatecollider"],
  secretdoor: ["secretwall", "hiddendoor"],
  chest: ["treasure"],
  grass: ["tallgrass"],
};
const MEANINGS = new Map([
  ...[...FIXTURES.keys(), ...Object.keys({ ...BREEDS, ...ITEMS, ...SYNONYMS })].map((word) => [word, word] as const),
  ...Object.entries(SYNONYMS).flatMap(([meaning, words]) => words.map((word) => [word, meaning] as const)),
]);
/** An "oak door" is a door, but an "angel statue" is no monster and a "camera start" no arrival. */
const TAKE_ADJECTIVES = new Set(["door", "chest", "light", "brazier", "trap"]);
/** "Enemy spawn points" means what "enemy" does. */
const FILLERS = /^(layer|objects?|tiles?|points?|spawns?)$/;
const LONGEST_NAME = 200;

/** Anything but a letter parts words, and so does a capital after a small letter. */
export function wordsOf(name: unknown): string[] {
  if (typeof name !== "string" || name.length > LONGEST_NAME) return [];
  return (
    name
      .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
      .toLowerCase()
      .match(/\p{L}+/gu) ?? []
  );
}

function lookUp(word: string): string | undefined {
  return [word, word.replace(/s$/, ""), word.replace(/es$/, ""), word.replace(/ies$/, "y")]
    .map((form) => MEANINGS.get(form))
    .find(Boolean);
}

function withoutFillers(words: string[]): string[] {
  return words.slice(
    0,
    Math.max(
      0,
      words.findLastIndex((word) => !FILLERS.test(word)),
    ) + 1,
  );
}

/** What the whole of a name means. */
export function plainMeaningOf(name: unknown): string | undefined {
  const words = wordsOf(name);
  const joined = words.join("");
  return lookUp(joined.replace(/(?<=.)(spawn)?(points?)?$/, "")) ?? lookUp(withoutFillers(words).join(""));
}

/** What a name means, or else its last word. */
export function meaningOf(name: unknown): string | undefined {
  const word = withoutFillers(wordsOf(name)).at(-1) ?? "";
  // In "stone light" it is a shade of grey.
  const last = word === "light" ? undefined : lookUp(word);
  return plainMeaningOf(name) ?? (last && TAKE_ADJECTIVES.has(last) ? last : undefined);
}

/** Grass, shade and statues that are pictures are scenery, where they would hide the floor or come to life. */
export function namesScenery(name: unknown): boolean {
  return /^(grass|shade|statue)$/.test(meaningOf(name) ?? "") && !wordsOf(name).includes("tall");
}

export function isBreed(meaning: string | undefined): meaning is string {
  return meaning !== undefined && Object.hasOwn(BREEDS, meaning);
}

export function isItem(meaning: string | undefined): meaning is string {
  return meaning !== undefined && Object.hasOwn(ITEMS, meaning);
}

function hasWord(name: unknown, pattern: RegExp): boolean {
  const words = wordsOf(name);
  const isDenied = words.some((word) => /^(no|non|not|shadows?)$/.test(word));
  return (
    !isDenied &&
    words.some((word) => pattern.test(word)) &&
    meaningOf(name) !== "light" &&
    plainMeaningOf(name) !== "door"
  );
}

/** As it is spelt, misspelt and translated. */
const COLLISIONS = /^([ck]oll?is+i?[oó]n(e?[sn])?|colis(ão|ao|ões|oes)|collides?|colliders?|collidables?)$/;
const HINTS =
  /^(solids?|obstacles?|obst[aá]culos?|block(s|ed|ing|ers)|barriers?|boundar(y|ies)|impassable|unwalkable|murs?|muros?|pared(es?)?|mauern?|w(ä|ae)nde)$/;

export function namesCollisions(name: unknown): boolean {
  return hasWord(name, COLLISIONS);
}

/** Not "no collision", "wall shadows", "wall torches" or "door collisions". */
export function namesWalls(name: unknown): boolean {
  return hasWord(name, /^walls?$/) || namesCollisions(name);
}

/** Words that are taken for walls only where nothing says it more plainly. */
export function hintsAtWalls(name: unknown): boolean {
  return (
    hasWord(name, HINTS) ||
    namesCollisions(name) ||
    /(^| )no[nt]? ?(walk(able)?|passable)( |$)/.test(wordsOf(name).join(" "))
  );
}

export function namesWalkable(name: unknown): boolean {
  return hasWord(name, /^(walkable|passable)$/);
}

/** What a name like "spawn_cellar" or "goal" suggests. An "exit_cellar" is left alone: it is the way back out. */
export function endHintedBy(name: unknown): "arrival" | "stairs" | undefined {
  const words = wordsOf(name);
  const whole = withoutFillers(words).join("");
  if (/^(level)?(goal|finish|end)$|^(ladder|way)down$|^down(stairs?|ladder)$|^nextlevel$/.test(whole)) return "stairs";
  if (/^(init|begin|(stairs?|ladder|way)up|up(stairs?|ladder))$/.test(whole)) return "arrival";
  const isOthers = (word: string): boolean =>
    /^(camera|npcs?|path|patrol|coins?|loot)$/.test(word) || !/^(arrival|spawn)$/.test(lookUp(word) ?? "spawn");
  const isArrival = words.some((word) => /^(spawn|spawnpoint|start|entry|entrance)$/.test(word));
  return isArrival && !words.some(isOthers) ? "arrival" : undefined;
}

export function namesGround(name: unknown): boolean {
  return wordsOf(name).some((word) => /^(floors?|grounds?|terrain)$/.test(word));
}
