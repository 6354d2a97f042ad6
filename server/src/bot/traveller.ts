import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import type { Random } from "@lanternfall/shared/dungeon/random.ts";
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { keyOf } from "@lanternfall/shared/protocol/cells.ts";
import { Button } from "@lanternfall/shared/protocol/messages.ts";
import type { Percept } from "@lanternfall/shared/protocol/percept.ts";
import { cellsApart } from "@lanternfall/shared/protocol/steps.ts";
import type { Wish } from "./fighter.ts";
import type { Legs } from "./legs.ts";
import { isNear } from "./routes.ts";

const LONGEST_REST_TICKS = 1200;
const TRAIL_TICKS = 400;

/** Where a bot goes on one floor when it is not fighting. The first standing hero of the roster leads, and the rest follow. */
export class Traveller {
  /** Where each ally was last seen or heard calling. */
  private readonly trails = new Map<number, Point & { tick: number }>();
  private readonly items = new Set<number>();
  private readonly legs: Legs;
  private readonly random: Random;
  private readonly usesLight: boolean;
  private restUntil = 0;
  private restAfter = 0;
  private patrol: Point | undefined;
  private metBoss = false;
  private stairs: Point | undefined;
  private memorySeen = -1;

  constructor(legs: Legs, random: Random, usesLight: boolean) {
    this.legs = legs;
    this.random = random;
    this.usesLight = usesLight;
  }

  observe({ self, things, events, memory }: Percept): void {
    const { tick } = this.legs;
    for (const { hero, sort, kind, x, y } of things) {
      if (sort === "item" && kind !== "flare" && kind !== "fire") this.items.add(keyOf(x, y));
      if (hero !== 0) this.trails.set(hero, { x, y, tick });
      this.metBoss ||= kind === "snuffer";
    }
    this.items.delete(keyOf(self.x, self.y));
    for (const event of events)
      if (event.type === "call") this.trails.set(event.hero, { x: event.x, y: event.y, tick });
    if (this.stairs || tick % 20 !== 0 || memory.version === this.memorySeen) return;
    this.memorySeen = memory.version;
    memory.forEach((x, y, terrain) => {
      if (terrain === Terrain.stairs) this.stairs = { x, y };
    });
  }

  leaderOf({ roster }: Percept): number {
    return roster.find(({ connected, status }) => connected && status === "up")?.id ?? 0;
  }

  rescue(percept: Percept): number | undefined {
    const fallen = percept.roster.find(
      ({ status, connected, id }) => status === "down" && connected && this.trails.has(id),
    );
    const trail = fallen && this.trails.get(fallen.id);
    return trail && this.legs.tick - trail.tick < TRAIL_TICKS ? this.legs.seek(percept, trail, 1) : undefined;
  }

  travel(percept: Percept, wish: Wish): number | undefined {
    const { legs } = this;
    const leads = this.leaderOf(percept) === percept.self.id;
    return (
      (this.usesLight ? legs.work(percept, Terrain.brazier, this.metBoss ? 40 : 6) : undefined) ??
      this.rest(percept, leads, wish) ??
      (this.items.size > 0
        ? legs.go(percept, "item", 14, (x, y) => (this.items.has(keyOf(x, y)) ? 0 : Infinity))
        : undefined) ??
      legs.work(percept, Terrain.chest, 10) ??
      (leads ? undefined : this.follow(percept)) ??
      this.goToStairs(percept, leads, wish) ??
      legs.explore(percept) ??
      this.roam(percept)
    );
  }

  private rest(percept: Percept, leads: boolean, wish: Wish): number | undefined {
    const { self, things, memory } = percept;
    const { tick } = this.legs;
    const own = (100 * self.health) / self.maxHealth;
    const weakest = Math.min(
      own,
      ...things.filter(({ sort, pose }) => leads && sort === "hero" && pose !== "down").map(({ health }) => health),
    );
    if (weakest < 55 && tick >= this.restAfter)
      [this.restUntil, this.restAfter] = [tick + LONGEST_REST_TICKS, tick + LONGEST_REST_TICKS * 1.5];
    if (weakest >= 90 && tick < this.restUntil) this.restUntil = this.restAfter = 0;
    if (tick >= this.restUntil) return undefined;
    const move = this.legs.go(percept, "rest", leads ? 45 : 14, (x, y) =>
      isNear(memory, x, y, Terrain.litBrazier, 1) ? 0 : Infinity,
    );
    if (move === 0 && this.usesLight) wish.lantern = "shuttered";
    return move ?? (this.usesLight && leads ? this.legs.work(percept, Terrain.brazier, 30) : undefined);
  }

  private follow(percept: Percept): number | undefined {
    const trail = this.trails.get(this.leaderOf(percept));
    if (!trail || this.legs.tick - trail.tick > TRAIL_TICKS) return undefined;
    return this.legs.seek(percept, trail, trail.tick === this.legs.tick ? 1 : 0);
  }

  private goToStairs(percept: Percept, leads: boolean, wish: Wish): number | undefined {
    const move = this.stairs && this.legs.approach(percept, "stairs", this.stairs, 0);
    // Only a leader hurries the party, so a companion never drags a person down the stairs.
    if (move === 0 && leads && percept.scene.countdown === 0) wish.buttons |= Button.use;
    return move;
  }

  /** With nothing left to explore, as in the boss's hall. */
  private roam(percept: Percept): number | undefined {
    const { self } = percept;
    if (!this.patrol || cellsApart(self, this.patrol) <= 2) {
      this.patrol = { x: self.x + this.random.between(-20, 20), y: self.y + this.random.between(-20, 20) };
    }
    const move = this.legs.approach(percept, "roam", this.patrol, 2);
    if (move === undefined) this.patrol = undefined;
    return move;
  }
}
