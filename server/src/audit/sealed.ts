import { cellAt, type Point } from "@lanternfall/shared/dungeon/plan.ts";
import type { Random } from "@lanternfall/shared/dungeon/random.ts";
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import type { Monster } from "../game/creatures.ts";
import { roll } from "../game/dice.ts";
import { restoreWorld, type SavedWorld } from "../game/save.ts";
import type { Floor, World } from "../game/world.ts";
import { addLitBeacon, disownFlames, stir, stock } from "./inmates.ts";
import { isInRound, Referee } from "./referee.ts";
import type { Sides, Twins } from "./twins.ts";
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
  readonly name: string = "sealed twins";
  readonly worlds: readonly [World, World];
  /** Each has its own coordinates. */
  readonly unheld = ["x", "y", "looted"];
  readonly holdsEveryTicks = 5;
  readonly allows: Twins["allows"];
  readonly parted = new Set<number>();
  protected readonly hollows: readonly [Point[], Point[]];
  protected readonly differences = ["the map's size and all in its rock"];
  protected readonly firstFloor: Floor;
  private readonly random: Random;
  private readonly referee: Referee;
  private readonly swapsSeed: boolean;

  constructor(read: () => SavedWorld, random: Random, fixed: Partial<Sealing> = {}) {
    const saved = read();
    const isCoop = !saved.match;
    const floors =
      saved.floor.monsters.length > 0 && random.chance(0.5) ? saved.floor.depth + random.pick([0, 1, 1]) : 0;
    const sealing = { floors, hidesStairs: isCoop && random.chance(0.3), hasWard: isCoop && random.chance(0.3) };
    const original = seal(saved, { ...sealing, isBare: random.chance(0.7), ...fixed }, random);
    const { world: twin, hollows } = seal(read(), { ...sealing, isBare: false, ...fixed }, random);
    this.worlds = [original.world, twin];
    this.random = random;
    this.hollows = [original.hollows, hollows];
    this.firstFloor = original.world.floor;
    this.referee = new Referee(this.worlds);
    this.swapsSeed = random.chance(0.25);
    this.allows = { joins: !this.swapsSeed, drops: true };
    if (sealing.hidesStairs) this.differences.push("where the stairs are");
    if (isInRound(twin) && twin.campaign.length === 0) this.moveArrival();
    if (this.swapsSeed) this.swapSeed();
  }

  beforeTick(): string[] {
    const [original, twin] = this.worlds;
    if (this.swapsSeed) {
      // Dice that are rolled in plain sight may show, so each actor's stream is opened under the original's seed.
      for (const actor of [...twin.heroes, ...twin.floor.monsters]) roll(original, actor, () => {});
    }
    const isThere = original.floor === this.firstFloor || twin.floor.plan === twin.campaign[0];
    if (isThere) disownFlames(twin, this.hollows[1], this.parted);
    if (twin.phase === "playing" && isThere && this.random.chance(0.25)) stir(twin, this.hollows[1], this.random);
    return this.differences.splice(0);
  }

  afterTick(sides: Sides): boolean {
    const [original, twin] = this.worlds;
    if (this.referee.hasOwnNews(sides) && this.parted.size > 0) return false;
    if (original.phase !== twin.phase || original.floor.depth !== twin.floor.depth) return true;
    // The end screen shows a party's own floor whole, and a generated floor is the same in both or follows the seed.
    if (original.phase !== "playing" && original.isSeedOwn && original.campaign.length === 0) return false;
    if (original.floor === this.firstFloor) return true;
    // A new round must tell nothing of the last, which its count is long enough to show.
    return !this.swapsSeed && (original.campaign.length > 0 || original.match?.stage === "count");
  }

  objection(): string | undefined {
    return this.referee.objection;
  }

  causeFor(): undefined {
    return undefined;
  }

  private swapSeed(): void {
    const [original, twin] = this.worlds;
    const { random } = this;
    twin.seed = Array.from({ length: random.between(20, 40) }, () => random.between(0, 15).toString(16)).join("");
    this.differences.push("the seed");
    // One that is summoned rolls on the tick that it comes.
    this.onNewMonster((monster) => roll(original, monster, () => {}));
  }

  /** In a match it is only one of the starts, which nothing may count from. */
  private moveArrival(): void {
    const twin = this.worlds[1];
    const { plan } = twin.floor;
    const [from, to] = [plan.arrival, this.random.pick(this.hollows[1])];
    plan.arrival = { ...to };
    plan.starts = [plan.arrival];
    this.differences.push("the map's first start");
    // A monster's dice are named by its place from there, which their key keeps secret.
    const lead = (to.y - from.y) * 8192 + to.x - from.x;
    this.onNewMonster((monster) => {
      monster.turn += lead;
      monster.stream = monster.stream.replace(/\S+$/, String(monster.turn));
    });
  }

  /** These are called in the order in which they were given. */
  private onNewMonster(change: (monster: Monster) => void): void {
    const { stage } = this.worlds[1].floor;
    const addMonster = stage.addMonster.bind(stage);
    stage.addMonster = (monster): void => {
      addMonster(monster);
      change(monster);
      stage.awake.sort((a, b) => a.turn - b.turn);
    };
  }
}
