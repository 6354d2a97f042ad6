// Puts on a drawing what an editor's objects, entities and painted tiles stand for.
import { cellAt, type Point, pointOf } from "@lanternfall/shared/dungeon/plan.ts";
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { BREEDS } from "../../content/breeds.ts";
import { ITEMS } from "../../content/items.ts";
import { COST } from "../source/budget.ts";
import { quote, quoteAll } from "../source/fault.ts";
import { type Built, build, fixtureNamed } from "./built.ts";
import { addGlow, addPlaced, type Drawing, holds, LARGEST_LIGHT_CELLS, readColor } from "./drawing.ts";
import { type End, type Hint, settleEnds } from "./ends.ts";
import { endHintedBy, FIXTURES, isBreed, isItem, meaningOf, plainMeaningOf, wordsOf } from "./meanings.ts";
import { boxOf, cover, middleOf, type Shape } from "./shapes.ts";

export interface Thing extends Shape {
  place: string;
  /** Its class, if it has one, then its name and the like. */
  labels: readonly (string | undefined)[];
  /** The name of a layer or tag that says what it is, for when no label does. */
  group?: string;
  /** The first of these properties that is set. */
  property: (...names: string[]) => unknown;
  /** The cell that it stands on, where that is not its middle. */
  at?: Point;
  /** Its size is a picture's, and marks out no region. */
  isSprite?: boolean;
  isHidden?: boolean;
}

const TORCH = { color: "ffb45a", radiusCells: 6 };
const MOST_IN_A_REGION = 8;
const WIDEST_FIXTURE_CELLS = 2;
const WIDEST_HINT_CELLS = 2.5;
const KIND_PROPERTIES = ["kind", "breed", "monster", "type"];
const MONSTER_PROPERTIES = ["monster_id", "monsterid", "monster", "enemy", "mob", "breed", "max_beings"];
const WORK_EACH_THING = 10 * COST.record;

function isRegion({ outline, isSprite }: Thing): boolean {
  const { left, top, right, bottom } = boxOf(outline);
  return !isSprite && Math.max(right - left, bottom - top) > 1.01;
}

/** An "oak chest" is a chest, but not a wide circle called "find the chest", nor a trigger that is named so. */
function meaningsOf({ labels, outline }: Thing): (string | undefined)[] {
  const { left, top, right, bottom } = boxOf(outline);
  const isWide = Math.min(right - left, bottom - top) > WIDEST_FIXTURE_CELLS;
  return labels.map((label, index) => {
    if (index > 0 && labels[0]) return plainMeaningOf(label);
    if (wordsOf(label).at(-1) === "light") return "light";
    return isWide ? plainMeaningOf(label) : meaningOf(label);
  });
}

function hintOf({ outline, property }: Thing, label: string): End["end"] | undefined {
  const { left, top, right, bottom } = boxOf(outline);
  const isSmall = Math.max(right - left, bottom - top) <= WIDEST_HINT_CELLS;
  const end = isSmall ? endHintedBy(label) : undefined;
  return end && property(...MONSTER_PROPERTIES) === undefined ? end : undefined;
}

function sleepOf({ property }: Thing): { asleep?: true } {
  return /^(true|yes|1)$/i.test(String(property("asleep", "sleeping"))) ? { asleep: true } : {};
}

export class Things {
  /** The layers and tags whose names have said what something is. */
  readonly tellingGroups = new Set<string>();
  private readonly drawing: Drawing;
  private readonly ends: End[] = [];
  private readonly hints: Hint[] = [];
  private readonly spawns: { thing: Thing; kind: string }[] = [];
  private readonly built: Built[] = [];

  constructor(drawing: Drawing) {
    this.drawing = drawing;
  }

  add(thing: Thing): void {
    const { drawing } = this;
    const { place, labels, group } = thing;
    drawing.budget.spend(place, WORK_EACH_THING);
    if (thing.isHidden) {
      drawing.report.warn(place, "it is hidden, so it is left out");
      return;
    }
    const meanings = meaningsOf(thing);
    const own = meanings.find(Boolean);
    const label = labels.find(Boolean) ?? "";
    // On a layer of spawns, a name that is not known is most likely a monster's.
    const meaning = own ?? (label && meaningOf(group) === "spawn" ? undefined : meaningOf(group));
    const kinds = [...meanings, meaningOf(thing.property(...KIND_PROPERTIES)), meaningOf(group)];
    const at = thing.at ?? middleOf(thing);
    const fixture = FIXTURES.get(meaning ?? "");
    if (meaning && !own) this.tellingGroups.add(group as string);

    if (meaning === undefined) {
      const end = hintOf(thing, label);
      const name = labels.find(fixtureNamed);
      if (name) this.built.push({ shape: thing, at, place, name });
      else if (end && holds(drawing, at.x, at.y)) this.hints.push({ end, at, place, name: label });
      else this.leaveOut(place, label);
    } else if (meaning === "wall") drawing.report.warn(place, "--walls names other layers, so this wall is left out");
    else if (meaning === "item" && !kinds.some(isItem))
      drawing.report.warn(place, `the item is not named as one of ${Object.keys(ITEMS).join(", ")}, so it is left out`);
    else if (!holds(drawing, at.x, at.y))
      drawing.report.warn(place, `the ${meaning} is outside the map, so it is left out`, { kind: "outside" });
    else if (fixture !== undefined) this.paint(thing, fixture);
    else if (meaning === "arrival" || meaning === "stairs")
      this.ends.push({ end: meaning, doubt: own ? 0 : 1, at, place });
    else if (meaning === "spawn") this.addSpawn(thing, at, kinds);
    else if (meaning === "light") this.addLight(thing, at);
    else if (meaning === "item" || isItem(meaning))
      addPlaced(drawing, "items", { kind: kinds.find(isItem) as string, ...at });
    else addPlaced(drawing, "monsters", { kind: this.breedOf(thing, kinds), ...sleepOf(thing), ...at });
  }

  /** The cells of all that has been put down to stand somewhere. */
  standing(): number[] {
    const { drawing } = this;
    return [...this.ends.map(({ at }) => at), ...drawing.monsters, ...drawing.items].map((at) => cellAt(drawing, at));
  }

  /** Places what has to wait for all the rest. */
  settle(): void {
    const { drawing } = this;
    if (this.tellingGroups.size > 0)
      drawing.report.note(`things are known by the name of ${quoteAll([...this.tellingGroups])}`);
    for (const { place, name } of settleEnds(drawing, this.ends, this.hints)) this.leaveOut(place, name);
    const taken = new Set([...drawing.monsters, ...drawing.items].map((thing) => cellAt(drawing, thing)));
    for (const start of drawing.starts) taken.add(cellAt(drawing, start));
    for (const built of this.built) build(drawing, built, taken);
    for (const { thing, kind } of this.spawns) this.fillRegion(thing, kind, taken);
  }

  paint(shape: Shape, terrain: Terrain): void {
    const { drawing } = this;
    cover(drawing, shape, terrain === Terrain.wall ? "trace" : "dot", (x, y) => {
      drawing.terrain[y * drawing.width + x] = terrain;
    });
  }

  private leaveOut(place: string, label: string): void {
    const cause = label
      ? `${quote(label)} is not a class, type or name that means anything here`
      : "it has no class or name";
    this.drawing.report.warn(place, `${cause}, so it is left out`, { kind: "stranger", name: label || undefined });
  }

  private breedOf({ place, labels }: Thing, kinds: (string | undefined)[]): string {
    const kind = kinds.find(isBreed);
    if (kind) return kind;
    const text = `the monster is not named as one of ${Object.keys(BREEDS).join(", ")}, so it is a goblin`;
    this.drawing.report.warn(place, text, { name: labels.findLast(Boolean) });
    return "goblin";
  }

  private addSpawn(thing: Thing, at: Point, kinds: (string | undefined)[]): void {
    const { place } = thing;
    const isMonsters =
      kinds.some((kind) => kind === "monster" || isBreed(kind)) || thing.property(...MONSTER_PROPERTIES) !== undefined;
    if (isMonsters) this.spawns.push({ thing, kind: this.breedOf(thing, kinds) });
    else if (kinds.includes("arrival")) this.ends.push({ end: "arrival", doubt: 0, at, place });
    else if (!isRegion(thing)) this.ends.push({ end: "arrival", doubt: 2, at, place });
    else this.drawing.report.warn(place, 'a spawn region names no monster, and is not a "start", so it is not played');
  }

  /** Spreads a spawn's monsters evenly over its free floor. */
  private fillRegion(thing: Thing, kind: string, taken: Set<number>): void {
    const { drawing } = this;
    const free: number[] = [];
    cover(drawing, thing, "dot", (x, y) => {
      const cell = y * drawing.width + x;
      if (drawing.terrain[cell] === Terrain.floor && !taken.has(cell)) free.push(cell);
    });
    const wanted = Math.floor(Number(thing.property("max_beings", "count") ?? 1));
    const count = Math.min(wanted >= 0 ? wanted : 1, MOST_IN_A_REGION, free.length);
    if (free.length === 0) drawing.report.warn(thing.place, "the spawn has no free ground, so it brings no monster");
    for (let i = 0; i < count; i++) {
      const cell = free[Math.floor(((i + 0.5) * free.length) / count)];
      taken.add(cell);
      addPlaced(drawing, "monsters", { kind, ...sleepOf(thing), ...pointOf(drawing, cell) });
    }
  }

  private addLight({ place, outline, property }: Thing, at: Point): void {
    const { report } = this.drawing;
    const { left, right } = boxOf(outline);
    const radius = Number(property("radius", "range") ?? (right - left > 2 ? (right - left) / 2 : TORCH.radiusCells));
    const intensity = Number(property("intensity", "brightness") ?? 1);
    const color = readColor(String(property("color", "colour") ?? TORCH.color));
    if (!color || !(radius >= 0) || !(intensity >= 0 && intensity < Infinity)) {
      report.warn(
        place,
        "a light needs a colour like #ffb45a, a radius in cells and an intensity like 0.5, so this one is left out",
      );
      return;
    }
    if (radius > LARGEST_LIGHT_CELLS) {
      const text = `a light's radius is in cells, and at most ${LARGEST_LIGHT_CELLS}, so ${radius} is cut to that`;
      report.warn(place, text, { kind: "wide light" });
    }
    addGlow(this.drawing, at, radius, color, intensity);
  }
}

/** A property's value, unless it is one that editors write for "not set". Only plain values count. */
export function setValue(value: unknown): string | number | boolean | undefined {
  if (typeof value === "string") return value.length > 200 || /^(#0{8}|\s*)$/.test(value) ? undefined : value;
  return typeof value === "number" || typeof value === "boolean" ? value : undefined;
}
