import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { keyOf } from "@lanternfall/shared/protocol/cells.ts";
import { Button } from "@lanternfall/shared/protocol/messages.ts";
import type { Fixture, Percept } from "@lanternfall/shared/protocol/percept.ts";
import { cellsApart } from "@lanternfall/shared/protocol/steps.ts";
import { Chores } from "./chores.ts";
import type { Company } from "./company.ts";
import { Gatherer } from "./gatherer.ts";
import type { Lamp } from "./lamp.ts";
import type { Legs } from "./legs.ts";
import { Rester } from "./rester.ts";
import { Searcher } from "./searcher.ts";
import type { Wish } from "./wish.ts";

const STRAYING_CELLS = 8;
/** A beacon that has not caught in this long, with nothing slain, is left to die down. */
const TENDING_TICKS = 700;

export interface Manner {
  usesLight: boolean;
  rushes: boolean;
}

/** Where a bot goes on one floor when it is not fighting. */
export class Traveller {
  /** One that is being lit, as far as the hero knows. */
  beacon: Fixture | undefined;
  private readonly legs: Legs;
  private readonly company: Company;
  private readonly manner: Manner;
  private readonly chores: Chores;
  private readonly gatherer: Gatherer;
  private readonly rester: Rester;
  private readonly searcher: Searcher;
  private stairs: Point | undefined;
  private kindling: Fixture | undefined;
  private tendingTicks = 0;
  private fixturesSeen: Fixture[] | undefined;

  constructor(legs: Legs, company: Company, lamp: Lamp, manner: Manner) {
    this.legs = legs;
    this.company = company;
    this.manner = manner;
    this.chores = new Chores(legs, lamp);
    this.gatherer = new Gatherer(legs, company);
    this.rester = new Rester(legs);
    this.searcher = new Searcher(legs);
  }

  /** Whether to leave fights and the fallen behind, as when a dry party is besieged in a ward. */
  get flees(): boolean {
    return this.legs.isOverdue && !this.searcher.metBoss && !this.company.serves;
  }

  observe(percept: Percept): void {
    const { memory, fixtures, cells, events } = percept;
    const { tick, shunned } = this.legs;
    this.searcher.observe(percept);
    if (fixtures !== this.fixturesSeen) {
      this.fixturesSeen = fixtures;
      this.kindling = fixtures.find(({ state }) => state === "kindling");
      for (const { kind, key } of fixtures) if (kind === "bridge") shunned.add(key);
    }
    const hasSlain = events.some((event) => event.type === "effect" && event.kind === "death");
    this.tendingTicks = this.kindling && !hasSlain ? this.tendingTicks + 1 : 0;
    this.beacon = this.tendingTicks < TENDING_TICKS ? this.kindling : undefined;
    if (tick % 3 === 1) this.gatherer.observe(percept);
    if (this.stairs) {
      // One who only passed over the stairs could take the party down.
      shunned.add(keyOf(this.stairs.x, this.stairs.y));
      return;
    }
    const look = (x: number, y: number): void => {
      if (memory.terrainAt(x, y) === Terrain.stairs) this.stairs = { x, y };
    };
    if (tick % 200 === 1) memory.forEach(look);
    else if (tick % 10 === 0) cells.forEach(look);
  }

  travel(percept: Percept, wish: Wish): number | undefined {
    const { legs, company, chores, beacon } = this;
    const move =
      (beacon && !company.serves && !legs.isOverdue ? legs.approach(percept, "tend", beacon, 1) : undefined) ??
      (company.leads ? this.lead(percept, wish) : this.follow(percept, wish)) ??
      legs.explore(percept) ??
      this.goToStairs(percept, wish);
    // With no way to anywhere, it may be on the wrong side of a bridge.
    return move ?? chores.use(percept, wish, "faded", Infinity) ?? this.searcher.search(percept, wish);
  }

  private lead(percept: Percept, wish: Wish): number | undefined {
    const { self, scene } = percept;
    const { legs, chores, rester } = this;
    const { usesLight, rushes } = this.manner;
    const isHurried = rushes || legs.isWeary;
    const isSpent = self.oil === 0 && self.health * 3 < self.maxHealth;
    const isDone = isHurried || isSpent || scene.beacons >= scene.mostBeacons;
    if (legs.isOverdue && !this.searcher.metBoss) return this.goToStairs(percept, wish);
    return (
      (usesLight ? legs.work(percept, Terrain.brazier, this.searcher.metBoss ? 40 : 6) : undefined) ??
      this.gatherer.fetch(percept, isHurried ? 6 : Infinity) ??
      rester.rest(percept) ??
      chores.browse(percept, 12) ??
      (self.oil <= 80 ? chores.use(percept, wish, "full", 8) : undefined) ??
      legs.work(percept, Terrain.chest, isHurried ? 4 : 12) ??
      this.company.waitForStragglers(percept) ??
      (isHurried || !usesLight ? undefined : chores.solve(percept, wish)) ??
      (isHurried || isSpent ? undefined : chores.use(percept, wish, "cold", Infinity)) ??
      (isDone ? this.goToStairs(percept, wish) : undefined)
    );
  }

  private follow(percept: Percept, wish: Wish): number | undefined {
    const { self, scene } = percept;
    const { legs, company, chores } = this;
    if (scene.camp) return 0;
    const trail = company.leadersTrail();
    const mayStray = trail !== undefined && cellsApart(self, trail) <= STRAYING_CELLS;
    const errand = mayStray
      ? ((this.searcher.metBoss && this.manner.usesLight ? legs.work(percept, Terrain.brazier, 8) : undefined) ??
        this.gatherer.fetch(percept, Infinity) ??
        chores.browse(percept, 6) ??
        (self.oil <= 60 && !company.serves ? chores.use(percept, wish, "full", 3) : undefined) ??
        // A chest is loud, and may bite, so a companion waits until its leader has gone right up to it.
        legs.work(percept, Terrain.chest, company.serves ? 1 : 5))
      : undefined;
    return errand ?? company.follow(percept);
  }

  private goToStairs(percept: Percept, wish: Wish): number | undefined {
    const { leads } = this.company;
    if (this.stairs && leads) this.legs.shunned.delete(keyOf(this.stairs.x, this.stairs.y));
    const move = this.stairs && this.legs.approach(percept, "stairs", this.stairs, leads ? 0 : 1);
    // Only a leader hurries the party, so a companion never drags a person down the stairs.
    if (move === 0 && leads && percept.scene.countdown === 0) wish.buttons |= Button.use;
    return move;
  }
}
