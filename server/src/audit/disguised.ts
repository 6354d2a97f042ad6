import { cellAt, type Point, pointOf } from "@lanternfall/shared/dungeon/plan.ts";
import type { Random } from "@lanternfall/shared/dungeon/random.ts";
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { FIXTURES } from "../content/fixtures.ts";
import { ITEMS } from "../content/items.ts";
import type { Fixture } from "../game/fixtures/fixture.ts";
import { restoreWorld, type SavedWorld } from "../game/save.ts";
import { dropItem, place } from "../game/stock.ts";
import type { Floor, World } from "../game/world.ts";
import { fallsIn } from "./model-hearing.ts";
import { apart, hasBody, perceivedBy, seerOf, terrainAt } from "./model-sight.ts";
import { build, findCell, isInView, type Sides, type Twins } from "./twins.ts";

/** From how far each secret can be found out, by what it passes for. */
const SECRETS = [
  { name: "secret doors", secret: Terrain.secretDoor, look: Terrain.wall, reachCells: 3 },
  { name: "traps", secret: Terrain.hiddenTrap, look: Terrain.floor, reachCells: 3 },
  { name: "mimics", secret: Terrain.mimic, look: Terrain.chest, reachCells: 1 },
] as const;

/**
 * Twins that differ within reach, but only in what lies still: secrets in plain view, and items, stairs and unlit fixtures in the dark.
 * These act on nothing until a hero finds one, so until then no difference is excused, to anyone.
 */
export class DisguisedTwins implements Twins {
  readonly name = "disguised twins";
  readonly worlds: readonly [World, World];
  readonly unheld = [];
  readonly holdsEveryTicks = 1;
  readonly allows = { joins: true, drops: false };
  readonly parted = new Set<number>();
  private readonly firstFloors: Floor[];
  private readonly secrets: (Point & { terrains: number[]; reachCells: number })[] = [];
  private readonly inTheDark: Point[] = [];
  private readonly fixtures: { fixture: Fixture; state: Fixture["state"] }[] = [];
  private readonly differences: string[] = [];
  private isFound = false;

  constructor(read: () => SavedWorld, random: Random) {
    this.worlds = [restoreWorld(read(), []), restoreWorld(read(), [])];
    this.firstFloors = this.worlds.map(({ floor }) => floor);
    for (const kind of SECRETS) if (random.chance(0.6)) this.swapSecrets(kind, random);
    if (random.chance(0.5)) this.swapItems(random);
    if (random.chance(0.4)) this.moveStairs(random);
    if (random.chance(0.4)) this.addFixtures(random);
  }

  beforeTick(): string[] {
    return this.differences.splice(0);
  }

  afterTick(sides: Sides): boolean {
    const isOver = ({ floor, phase }: World, i: number): boolean =>
      floor !== this.firstFloors[i] || phase !== "playing";
    if (this.isFound || this.worlds.every(isOver)) return false;
    // A secret that was turned up by a hero in reach of it. Only the turning up is taken from the rules.
    this.isFound = this.secrets.some((at) =>
      sides.some(
        ({ world: { floor, heroes }, happened }, i) =>
          terrainAt(floor, at.x, at.y) !== at.terrains[i] &&
          [...heroes.filter(hasBody), ...fallsIn(happened.effects)].some((hero) => apart(hero, at) <= at.reachCells),
      ),
    );
    // So is a fixture that a shot, or a light, has set going.
    this.isFound ||= this.fixtures.some(({ fixture, state }) => fixture.ray !== null || fixture.state !== state);
    return !this.isFound;
  }

  causeFor(_hero: number, sides: Sides): string | undefined {
    this.isFound ||=
      this.inTheDark.length > 0 &&
      sides.some(({ world }) =>
        world.heroes.some((hero) => hasBody(hero) && this.inTheDark.some(seerOf(perceivedBy(world, hero)))),
      );
    return this.isFound ? "seen" : undefined;
  }

  /** The twin loses all of the kind that the floor has, or gains some round the heroes. */
  private swapSecrets({ name, secret, look, reachCells }: (typeof SECRETS)[number], random: Random): void {
    const twin = this.worlds[1];
    const { stage, plan } = twin.floor;
    if (random.chance(0.3)) {
      for (let cell = stage.terrain.indexOf(secret); cell >= 0; cell = stage.terrain.indexOf(secret, cell)) {
        const at = pointOf(plan, cell);
        stage.setTerrain(at.x, at.y, look);
        this.secrets.push({ ...at, terrains: [secret, look], reachCells });
      }
      if (secret === Terrain.mimic) twin.floor.lurkers = [];
    } else {
      const spread = random.pick([1, 2, 5, 10]);
      for (let left = random.between(1, secret === Terrain.mimic ? 3 : 10); left > 0; left--) {
        const at = findCell(twin, random, random.pick(twin.heroes), spread, [
          look === Terrain.chest ? Terrain.floor : look,
        ]);
        if (!at || this.secrets.some((other) => apart(other, at) === 0)) continue;
        this.worlds[0].floor.stage.setTerrain(at.x, at.y, look);
        if (secret === Terrain.mimic) place(twin, { kind: "mimic", ...at });
        else stage.setTerrain(at.x, at.y, secret);
        this.secrets.push({ ...at, terrains: [look, secret], reachCells });
      }
    }
    this.differences.push(name);
  }

  private darkCell(random: Random): Point | undefined {
    const twin = this.worlds[1];
    const isApt = (at: Point): boolean =>
      !isInView(twin, at) && [...this.secrets, ...this.inTheDark].every((other) => apart(other, at) > 0);
    const at = findCell(twin, random, random.pick(twin.heroes), random.pick([3, 10]), [Terrain.floor], isApt);
    if (at) this.inTheDark.push(at);
    return at;
  }

  private swapItems(random: Random): void {
    const twin = this.worlds[1];
    const { floor } = twin;
    const gone = floor.items.filter((item) => !isInView(twin, item));
    floor.items = floor.items.filter((item) => !gone.includes(item));
    floor.stage.nearItems = floor.stage.nearItems.filter((item) => !gone.includes(item));
    for (const item of gone) floor.stage.itemSectors.remove(item);
    this.inTheDark.push(...gone);
    const at = this.darkCell(random);
    if (at) dropItem(twin, { kind: random.pick(Object.keys(ITEMS)), ...at });
    this.differences.push("items in the dark");
  }

  /** The original has only the terrain under each. */
  private addFixtures(random: Random): void {
    for (let left = random.between(1, 4); left > 0; left--) {
      const at = this.darkCell(random);
      if (!at) continue;
      const kind = random.pick(["mirror", "backMirror", "cask", "sunSeal", "bridge"]);
      const fixture = build(this.worlds[1], { kind, ...at });
      this.worlds[0].floor.stage.setTerrain(at.x, at.y, FIXTURES[kind].terrain);
      this.fixtures.push({ fixture, state: fixture.state });
    }
    this.differences.push("fixtures in the dark");
  }

  private moveStairs(random: Random): void {
    const twin = this.worlds[1];
    const { plan, stage } = twin.floor;
    const at =
      stage.terrain[cellAt(plan, plan.goal)] === Terrain.stairs && !isInView(twin, plan.goal) && this.darkCell(random);
    if (!at) return;
    stage.setTerrain(plan.goal.x, plan.goal.y, Terrain.floor);
    stage.setTerrain(at.x, at.y, Terrain.stairs);
    this.inTheDark.push(plan.goal);
    plan.goal = at;
    this.differences.push("stairs in the dark");
  }
}
