import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import type { Percept } from "@lanternfall/shared/protocol/percept.ts";
import { cellsApart } from "@lanternfall/shared/protocol/steps.ts";
import type { Legs } from "./legs.ts";
import { isNear } from "./routes.ts";

/** In hundredths of health: below what a place is walked to, and at what it is left. */
const WARD = { from: 60, nearFrom: 90, until: 97, steps: 70, nearSteps: 6 };
const FIRE = { from: 40, until: 58, steps: 30 };
const LONGEST_REST_TICKS = 500;

/** Takes a hurt party to a ward or a brazier. */
export class Rester {
  private readonly legs: Legs;
  private place: "ward" | "fire" | undefined;
  private restUntil = 0;
  private restAfter = 0;

  constructor(legs: Legs) {
    this.legs = legs;
  }

  rest(percept: Percept): number | undefined {
    const { self, roster, things } = percept;
    const { tick } = this.legs;
    let health = (100 * self.health) / self.maxHealth;
    for (const { status, connected, health: theirs } of roster)
      if (status === "up" && connected) health = Math.min(health, theirs);
    if (this.place && tick >= this.restUntil) this.restAfter = tick + LONGEST_REST_TICKS;
    if (tick < this.restAfter || health >= (this.place === "fire" ? FIRE : WARD).until) {
      this.place = undefined;
      return undefined;
    }
    const wardSteps = this.place === "ward" || health < WARD.from ? WARD.steps : WARD.nearSteps;
    const toWard = this.place === "ward" || health < WARD.nearFrom ? this.toWard(percept, wardSteps) : undefined;
    // A brazier keeps nothing off.
    const wantsFire =
      (this.place === "fire" || health < FIRE.from) &&
      !things.some(({ pose }) => pose === "hunting" || pose === "windup");
    const move = toWard ?? (wantsFire ? this.toFire(percept) : undefined);
    if (!this.place) this.restUntil = tick + LONGEST_REST_TICKS;
    this.place = move === undefined ? undefined : toWard === undefined ? "fire" : "ward";
    return move;
  }

  private toWard(percept: Percept, mostSteps: number): number | undefined {
    const wards = percept.fixtures.filter((at) => at.state === "lit" && cellsApart(at, percept.self) <= mostSteps);
    if (wards.length === 0) return undefined;
    return this.legs.go(percept, "ward", mostSteps, (x, y) =>
      wards.some((at) => Math.abs(at.x - x) <= 1 && Math.abs(at.y - y) <= 1) ? 0 : Infinity,
    );
  }

  private toFire(percept: Percept): number | undefined {
    return this.legs.go(percept, "fire", FIRE.steps, (x, y) =>
      isNear(percept.memory, x, y, Terrain.litBrazier, 1) ? 0 : Infinity,
    );
  }
}
