import { meaningOf } from "../drawing/meanings.ts";
import { type Budget, COST } from "../source/budget.ts";
import { tidy } from "../source/fault.ts";
import type { Layer } from "./document.ts";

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
