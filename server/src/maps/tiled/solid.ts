// The properties by which games say that a tile, a layer or an object stops feet.
import { setValue } from "../drawing/things.ts";
import type { Properties } from "./document.ts";

const withPrefixes = (names: string[]): string[] => names.flatMap((name) => [name, `is${name}`, `is_${name}`]);
const STOPS = withPrefixes([
  "collides",
  "collide",
  "collided",
  "collision",
  "collidable",
  "collider",
  "solid",
  "blocked",
  "blocking",
  "wall",
  "obstacle",
  "impassable",
]).concat("ge_collide");
const LETS_BY = withPrefixes(["walkable", "passable"]);

/** XML has no types, and older editors had no tick boxes. */
function truthOf(value: unknown): boolean | undefined {
  const word = String(setValue(value));
  return /^(true|yes|1)$/i.test(word) ? true : /^(false|no|0)$/i.test(word) ? false : undefined;
}

/** Whether the properties say that their owner is solid, that it is not, or neither. */
export function solidityOf(property: (name: string) => unknown): boolean | undefined {
  const stops = STOPS.map((name) => truthOf(property(name)));
  const letsBy = LETS_BY.map((name) => truthOf(property(name)));
  if (stops.includes(true) || letsBy.includes(false)) return true;
  // "wall: false" says what it is, and not whether it can be walked on.
  const isDenied = stops.some((is, index) => is === false && !/wall|obstacle/.test(STOPS[index]));
  return isDenied || letsBy.includes(true) ? false : undefined;
}

/** Games made with libGDX ask only whether "blocked" is there, and leave it empty. */
export function saysSolid(properties: Properties | undefined): boolean {
  if (!properties?.size) return false;
  return solidityOf((name) => properties.get(name)) ?? properties.get("blocked") === "";
}
