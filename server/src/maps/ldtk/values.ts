// What the values of a project's IntGrid layers stand for.
import { hintsAtWalls, meaningOf, namesGround, namesScenery, namesWalls, wordsOf } from "../drawing/meanings.ts";
import { chooseNamed } from "../drawing/named-walls.ts";
import { COST } from "../source/budget.ts";
import { quote, tidy } from "../source/fault.ts";
import type { Reading } from "../source/links.ts";
import type { Layer, Project } from "./document.ts";

/** On a layer of collisions, these are what its walls are made of. */
const STUFFS = /^(stones?|rocks?|dirt|bricks?|blocks?)$/;

/** One value of a layer. The tiles of a `Tiles` layer count as its value 1. */
export interface Value {
  layer: string;
  name: string;
  /** As `meaningOf` gives it, or "floor". */
  meaning?: string;
}

export class Values {
  /** Names given to `--walls` that nothing has. */
  readonly missing: string[];
  /** The names of the layers that have a value for walls. */
  readonly wallLayers: ReadonlySet<string>;
  /** The names that values have. */
  readonly names: string[];
  private readonly areNamed: boolean;
  private readonly byLayer = new Map<string, Map<number, Value>>();

  constructor({ defs }: Project, instances: readonly Layer[], reading: Reading) {
    const definitions = new Map(defs.layers.map(({ uid, intGridValues }) => [uid, intGridValues]));
    const layers = new Map(instances.map((layer) => [layer.__identifier, layer]));
    const grids: Value[][] = [];
    for (const [identifier, { __type: type, layerDefUid }] of layers) {
      if (type !== "IntGrid" && type !== "Tiles") continue;
      const defined = (type === "IntGrid" && definitions.get(layerDefUid ?? NaN)) || [];
      reading.budget.spend("defs.layers", (defined.length + 1) * 50 * COST.record);
      const values = new Map<number, Value>();
      for (const [index, { value, identifier: name }] of (defined.length > 0 ? defined : [{}]).entries())
        values.set(value ?? index + 1, { layer: tidy(identifier), name: tidy(name ?? "") });
      this.byLayer.set(identifier, values);
      if (type === "IntGrid") grids.push([...values.values()]);
    }
    const all = [...this.byLayer.values()].flatMap((values) => [...values.values()]);
    reading.onLayers?.(all.map(({ layer, name }) => (name ? `${layer}/${name}` : layer)));
    const listed = all.map((value) => ({ name: value.layer, value }));
    const { chosen, missing } = chooseNamed(
      listed,
      ({ value: { layer, name } }) => [layer, name, `${layer}/${name}`],
      reading,
    );
    this.missing = missing;
    this.areNamed = chosen.size > 0;

    for (const value of grids.flat()) {
      const meaning = meaningOf(value.name) ?? (value.name === "" ? meaningOf(value.layer) : undefined);
      // Plain grass is the ground itself, and hides nobody.
      const isLawn = meaning === "grass" && namesScenery(value.name || value.layer);
      if (namesWalls(value.name || value.layer) && meaning !== "secretdoor") continue;
      if (isLawn || namesGround(value.name || value.layer)) value.meaning = "floor";
      else if (meaning !== "wall") value.meaning = meaning;
    }
    if (this.areNamed) {
      // A layer's floor and doors stay what they are, unless they are asked for by their own names.
      const isAskedFor = ({ name }: Value): boolean =>
        name !== "" && reading.walls.some((text) => text.toLowerCase().endsWith(name.toLowerCase()));
      for (const { value } of chosen) if (!value.meaning || !value.name || isAskedFor(value)) value.meaning = "wall";
    } else guessWalls(grids);
    this.wallLayers = new Set(all.filter(({ meaning }) => meaning === "wall").map(({ layer }) => layer));
    this.names = all.map(({ name }) => name).filter(Boolean);
  }

  makesWall(entity: string | undefined): boolean {
    return !this.areNamed && meaningOf(entity) === "wall";
  }

  of(layer: Layer): ReadonlyMap<number, Value> | undefined {
    return this.byLayer.get(layer.__identifier);
  }
}

function guessWalls(grids: Value[][]): void {
  const open = grids.flat().filter(({ meaning }) => meaning === undefined);
  const isBare = (name: string): boolean => name === "" || wordsOf(name).some((word) => STUFFS.test(word));
  // Each rule is tried only if those before it find nothing.
  const rules: ((value: Value) => boolean)[] = [
    ({ layer, name }) => namesWalls(name) || (namesWalls(layer) && (isBare(name) || hintsAtWalls(name))),
    ({ layer, name }) => hintsAtWalls(name) || (hintsAtWalls(layer) && isBare(name)),
    ({ name }) => name === "" && grids.length === 1 && grids[0].length === 1,
  ];
  for (const value of rules.map((rule) => open.filter(rule)).find((found) => found.length > 0) ?? [])
    value.meaning = "wall";
}

export function describe({ layer, name }: Value): string {
  return name ? `the value ${quote(name)} of layer ${quote(layer)}` : `layer ${quote(layer)}`;
}
