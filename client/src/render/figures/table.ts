import { BEASTS } from "./beasts.ts";
import { BOSSES } from "./bosses.ts";
import { FOLK } from "./folk.ts";
import { GOODS } from "./goods.ts";
import { HEROES } from "./heroes.ts";
import { HORRORS } from "./horrors.ts";
import type { Figure } from "./parts.ts";

/** By a thing's kind. */
export const FIGURES: ReadonlyMap<string, Figure> = new Map(
  Object.entries({ ...HEROES, ...FOLK, ...BEASTS, ...HORRORS, ...BOSSES, ...GOODS }),
);

/** A kind that has no figure of its own gets its sort's. */
export function figureOf(kind: string, sort = "monster"): Figure {
  return FIGURES.get(kind) ?? (sort === "hero" ? HEROES.warden : sort === "item" ? GOODS.item : FOLK.monster);
}
