import { cellAt, type Point } from "@lanternfall/shared/dungeon/plan.ts";
import type { Random } from "@lanternfall/shared/dungeon/random.ts";
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { roll } from "../game/dice.ts";
import { restoreWorld, type SavedWorld } from "../game/save.ts";
import type { Floor, World } from "../game/world.ts";
import { addLitBeacon, stir, stock } from "./inmates.ts";
import type { Twins } from "./twins.ts";
import { deepRock, enlarge, hollow, pickNear } from "./vaults.ts";

export interface Sealing {
  /** How many floors the party has, all on this one's plan; 0 for the generator's. */
  floors: number;
  hidesStairs: boolean;
  /** Whether a lit beacon is walled up. */
  hasWard?: boolean;
  /** Whether the rock is left as it is. */
  isBare: boolean;
}

/** A world on a map of another size, with hollows in its rock. */
export function seal(
  saved: SavedWorld,
  { floors, hidesStairs, hasWard, isBare }: Sealing,
  random: Random,
): { world: World; hollows: Point[] } {
  const { floor, heroes } = saved;
  const plan = enlarge(saved, random);
  const hollows = deepRock(plan, saved);
  if (!isBare) hollow(plan, hollows, heroes, random);
  if (hidesStairs) {
    const cell = cellAt(plan, plan.goal);
    if (plan.terrain[cell] === Terrain.stairs) plan.terrain[cell] = Terrain.floor;
    if (floor.changes[cell] === Terrain.stairs) floor.changes[cell] = Terrain.floor;
    plan.goal = pickNear(hollows, heroes, random);
    plan.terrain[cellAt(plan, plan.goal)] = Terrain.stairs;
  }
  // Listed, so that the next floor is not stocked by dice.
  plan.monsters = floor.monsters.map(({ kind, x, y, mood }) => ({ kind, x, y, asleep: mood === "asleep" }));
  floor.plan = null;
  const world = restoreWorld(saved, new Array(floor.depth).fill(plan));
  world.campaign = new Array(floors).fill(plan);
  const places = hollows.filter((at) => at !== plan.goal);
  if (hasWard) addLitBeacon(world, isBare ? random.pick(places) : pickNear(places, heroes, random));
  if (!isBare) stock(world, hollows, random);
  return { world, hollows };
}

/** Twins that differ in every kind of hidden fact, all out of reach for good. Nothing excuses a difference. */
export class SealedTwins implements Twins {
  readonly name = "sealed twins";
  readonly worlds: readonly [World, World];
  /** Each has its own coordinates. */
  readonly unheld = ["x", "y", "looted"];
  readonly holdsEveryTicks = 5;
  readonly allows: Twins["allows"];
  readonly parted = new Set<number>();
  private readonly random: Random;
  private readonly hollows: Point[];
  private readonly differences = ["the map's size and all in its rock"];
  private readonly firstFloor: Floor;
  private readonly swapsSeed: boolean;

  constructor(read: () => SavedWorld, random: Random) {
    const saved = read();
    const floors =
      saved.floor.monsters.length > 0 && random.chance(0.5) ? saved.floor.depth + random.pick([0, 1, 1]) : 0;
    const sealing = { floors, hidesStairs: random.chance(0.3), hasWard: random.chance(0.3), isBare: false };
    const original = seal(saved, { ...sealing, isBare: random.chance(0.7) }, random).world;
    const { world: twin, hollows } = seal(read(), sealing, random);
    this.worlds = [original, twin];
    this.random = random;
    this.hollows = hollows;
    this.firstFloor = original.floor;
    this.swapsSeed = random.chance(0.25);
    this.allows = { joins: !this.swapsSeed, drops: true };
    if (sealing.hidesStairs) this.differences.push("where the stairs are");
    if (!this.swapsSeed) return;
    twin.seed = Array.from({ length: random.between(20, 40) }, () => random.between(0, 15).toString(16)).join("");
    this.differences.push("the seed");
    // One that is summoned rolls on the tick that it comes.
    const { stage } = twin.floor;
    const addMonster = stage.addMonster.bind(stage);
    stage.addMonster = (monster): void => roll(original, monster, () => addMonster(monster));
  }

  beforeTick(): string[] {
    const [original, twin] = this.worlds;
    if (this.swapsSeed) {
      // Dice that are rolled in plain sight may show, so each actor's stream is opened under the original's seed.
      for (const actor of [...twin.heroes, ...twin.floor.monsters]) roll(original, actor, () => {});
    }
    if (twin.phase === "playing" && this.random.chance(0.25)) stir(twin, this.hollows, this.random);
    return this.differences.splice(0);
  }

  afterTick(): boolean {
    const [original, twin] = this.worlds;
    if (original.phase !== twin.phase || original.floor.depth !== twin.floor.depth) return true;
    // The end screen shows a party's own floor whole, and a generated floor is the same in both or follows the seed.
    if (original.phase !== "playing" && original.isSeedOwn && original.campaign.length === 0) return false;
    return original.floor === this.firstFloor || (original.campaign.length > 0 && !this.swapsSeed);
  }

  causeFor(): undefined {
    return undefined;
  }
}
