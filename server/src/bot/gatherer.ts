import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import { keyOf } from "@lanternfall/shared/protocol/cells.ts";
import type { Command } from "@lanternfall/shared/protocol/messages.ts";
import type { Percept } from "@lanternfall/shared/protocol/percept.ts";
import { cellsApart } from "@lanternfall/shared/protocol/steps.ts";
import type { Company } from "./company.ts";
import type { Legs } from "./legs.ts";

interface Find extends Point {
  kind: string;
  /** Whether the leader has stood by it and left it. */
  isSpare: boolean;
}

/** Remembers the items of a floor, and fetches those that are worth the walk. */
export class Gatherer {
  private readonly finds = new Map<number, Find>();
  private readonly legs: Legs;
  private readonly company: Company;

  constructor(legs: Legs, company: Company) {
    this.legs = legs;
    this.company = company;
  }

  observe({ self, things, cells }: Percept): void {
    const { finds, company } = this;
    const { shunned } = this.legs;
    for (const { sort, kind, x, y } of things)
      if (sort === "item" && kind !== "flare" && kind !== "fire" && !finds.has(keyOf(x, y)))
        finds.set(keyOf(x, y), { kind, x, y, isSpare: false });
    const leader = company.leadersTrail();
    for (const [key, find] of finds) {
      if (cellsApart(self, find) > 8) continue;
      const isGone =
        cells.shadeAt(find.x, find.y) >= 0 && !things.some((at) => at.kind === find.kind && cellsApart(at, find) === 0);
      if (isGone) finds.delete(key);
      if (find.kind !== "oil") continue;
      find.isSpare ||= leader !== undefined && cellsApart(leader, find) <= (company.serves ? 0 : 3);
      if (company.serves && !find.isSpare && !isGone) shunned.add(key);
      else shunned.delete(key);
    }
  }

  private stepsWorth({ self }: Percept, { kind, isSpare }: Find): number {
    const { leads } = this.company;
    if (kind === "oil" && !leads) return isSpare && self.oil <= 70 ? 6 : -1;
    if (kind === "oil") return self.oil <= 25 ? 45 : self.oil <= 75 ? 16 : -1;
    if (kind === "salve") return self.health + 10 > self.maxHealth ? -1 : leads ? 16 : 8;
    return kind === "hoard" ? 24 : leads ? 14 : 8;
  }

  fetch(percept: Percept, mostSteps: number): number | undefined {
    const { self } = percept;
    const wanted = new Map<number, number>();
    for (const [key, find] of this.finds) {
      const steps = Math.min(mostSteps, this.stepsWorth(percept, find));
      if (cellsApart(self, find) <= steps && cellsApart(self, find) > 0) wanted.set(key, steps);
    }
    if (wanted.size === 0) return undefined;
    return this.legs.go(percept, "item", Math.max(...wanted.values()), (x, y, steps) =>
      steps <= (wanted.get(keyOf(x, y)) ?? -1) ? 0 : Infinity,
    );
  }
}

/** What to buy at a shrine, most needed first. The shrine's oil is the party's, so a companion leaves it. */
export function purchase({ self, wares, scene }: Percept, serves: boolean): Command | undefined {
  const needs = [
    self.oil <= 40 && !serves && "Oil",
    "An upgrade",
    self.flares < 2 && "Flares",
    self.lenses === 0 && scene.depth >= 3 && "Blue lens",
  ];
  for (const need of needs) {
    const ware = wares.findIndex(({ name, refusal }) => name === need && refusal === "");
    if (ware >= 0) return { type: "buy", ware };
  }
  return undefined;
}
