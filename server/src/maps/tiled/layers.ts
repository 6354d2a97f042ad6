import { hintsAtWalls, meaningOf, namesWalls } from "../drawing/meanings.ts";
import { chooseNamed } from "../drawing/named-walls.ts";
import { type Budget, COST } from "../source/budget.ts";
import { tidy } from "../source/fault.ts";
import type { Reading } from "../source/links.ts";
import { isTrue, type Layer } from "./document.ts";
import { SOLID_PROPERTIES, type TileKind } from "./kinds.ts";

/** A layer with its groups' offsets and hiding added in. `names` holds its groups' names, then its own. */
export type FlatLayer = Layer & {
  names: string[];
  /** The nearest of those names, or the class, that says what stands on it. */
  group?: string;
};

export function flatten(layers: readonly Layer[], budget: Budget, parent?: FlatLayer): FlatLayer[] {
  return layers.flatMap((layer) => {
    const name = layer.name.length > 200 ? tidy(layer.name) : layer.name;
    const names = [...(parent?.names ?? []), name];
    budget.spend("layers", names.length * 50 * COST.record);
    const flat = {
      ...layer,
      name,
      offsetx: layer.offsetx + (parent?.offsetx ?? 0),
      offsety: layer.offsety + (parent?.offsety ?? 0),
      visible: layer.visible && (parent?.visible ?? true),
      names,
      group: [layer.class, name].find((label) => (meaningOf(label) ?? "wall") !== "wall") ?? parent?.group,
    };
    return layer.type === "group" ? flatten(layer.layers, budget, flat) : layer.type === "imagelayer" ? [] : [flat];
  });
}

export interface Walls {
  layers: Set<FlatLayer>;
  /** The host has named the layers, so nothing else is solid. */
  areNamed: boolean;
  /** Names given to `--walls` that no layer has. */
  missing: string[];
  /** Whether a tile is a wall wherever it is painted. */
  isSolid: (kind: TileKind) => boolean;
}

/** `kinds` are those of the tiles in use, and `isDrawnOn` says whether a layer holds anything. */
export function chooseWalls(
  layers: readonly FlatLayer[],
  kinds: readonly TileKind[],
  isDrawnOn: (layer: FlatLayer) => boolean,
  reading: Reading,
): Walls {
  const { chosen, missing } = chooseNamed(layers, ({ names }) => [...names, names.join("/")], reading);
  if (chosen.size > 0) return { layers: chosen, areNamed: true, missing, isSolid: () => false };

  const isMarked = (layer: FlatLayer): boolean =>
    [...layer.names, layer.class].some(namesWalls) ||
    SOLID_PROPERTIES.some((name) => isTrue(layer.properties.get(name)));
  const marked = layers.filter(isMarked);
  const isGuess = marked.length === 0 && !kinds.some(({ solidBy }) => solidBy);
  // A layer called just "walls" is the whole of them. One called "wall tops" may be only a part.
  const isWhole = marked.some(
    (layer) => isDrawnOn(layer) && layer.names.some((name) => /^(walls?|collisions?)$/i.test(name.trim())),
  );
  return {
    layers: new Set(isGuess ? layers.filter(({ names }) => names.some(hintsAtWalls)) : marked),
    areNamed: false,
    missing,
    isSolid: ({ solidBy }) => (isWhole ? solidBy === "class" : solidBy !== undefined),
  };
}
