import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { keyOf } from "@lanternfall/shared/protocol/cells.ts";
import type { Percept } from "@lanternfall/shared/protocol/percept.ts";
import { MOVE_X, MOVE_Y, stepOutcome, type TerrainSource } from "@lanternfall/shared/protocol/steps.ts";

export interface Prediction extends TerrainSource {
  x: number;
  y: number;
}

/** Where the hero will be once the server has taken these moves, going by known cells alone. */
export function predict(
  { self, memory, things }: Pick<Percept, "self" | "memory" | "things">,
  moves: readonly number[],
): Prediction {
  const opened = new Set<number>();
  const at: Prediction = {
    x: self.x,
    y: self.y,
    terrainAt: (x, y) => (opened.has(keyOf(x, y)) ? Terrain.openDoor : memory.terrainAt(x, y)),
  };
  for (const move of self.status === "watching" ? [] : moves) {
    const [x, y] = [at.x + MOVE_X[move], at.y + MOVE_Y[move]];
    const outcome = stepOutcome(at, at.x, at.y, move);
    // Past the edge of what is known, the server's answer could be anything.
    if (at.terrainAt(x, y) === Terrain.unknown) break;
    if (outcome === "work" && at.terrainAt(x, y) === Terrain.door && self.status === "up") opened.add(keyOf(x, y));
    if (outcome === "walk" && !things.some((thing) => thing.sort === "monster" && thing.x === x && thing.y === y))
      Object.assign(at, { x, y });
  }
  return at;
}

/** The move worth sending for a wished one: itself, a slide along the wall that blocks a diagonal, or none. */
export function steer(at: Prediction, wished: number): number {
  const sides = wished % 2 === 0 ? [wished - 1, (wished % 8) + 1] : [];
  const isWorthTrying = (move: number): boolean =>
    stepOutcome(at, at.x, at.y, move) !== "blocked" ||
    (move % 2 === 1 && at.terrainAt(at.x + MOVE_X[move], at.y + MOVE_Y[move]) === Terrain.unknown);
  return wished === 0 ? 0 : ([wished, ...sides].find(isWorthTrying) ?? 0);
}
