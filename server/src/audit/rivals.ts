// Twins that differ in what a rival does. One team is compared, and all the others are played apart in each world.
import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import type { Random } from "@lanternfall/shared/dungeon/random.ts";
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { CONTEST, MATCH } from "../content/modes.ts";
import type { Hero } from "../game/creatures.ts";
import { wake } from "../game/floors.ts";
import { relight } from "../game/lighting.ts";
import { heroById } from "../game/presence.ts";
import type { SavedWorld } from "../game/save.ts";
import type { World } from "../game/world.ts";
import { LivingTwins } from "./living.ts";
import { eyesOf } from "./model-sight.ts";
import { SealedTwins } from "./sealed.ts";
import { doom, equip, furnish } from "./situations.ts";
import { putOnTrial } from "./trials.ts";
import { build, findCell, type Sides } from "./twins.ts";
import { pickNear } from "./vaults.ts";

const rivalsOf = ({ heroes }: World, team: number): Hero[] => heroes.filter((hero) => hero.team !== team);

/** Rivals on the same floor. The team is let off as in living twins, but nothing that a rival says or suffers is a cause. */
export class RivalTwins extends LivingTwins {
  override readonly name = "twins with rivals at large";

  constructor(read: () => SavedWorld, random: Random) {
    super(read, random);
    const [world] = this.worlds;
    const subject = heroById(world, this.subject) as Hero;
    const rivals = rivalsOf(world, subject.team);
    for (const rival of rivals) rival.lantern = "shuttered";
    relight(world);
    const isHidden = ({ x, y }: Point): boolean =>
      eyesOf(world, subject).every((eye) => !world.floor.stage.perceptionOf(eye).has(x, y));
    for (const { id } of rivals) {
      const at = findCell(world, random, subject, random.pick([5, 10, 20]), [Terrain.floor], isHidden);
      for (const each of this.worlds) Object.assign(heroById(each, id) as Hero, at, { lantern: "shuttered" });
      this.parted.add(id);
    }
    this.free = new Set(this.parted);
    this.kinds = ["an unseen rival's state"];
  }
}

/** Rivals who start, fight, loot, fall and talk in hollows of the rock. Only the score and a round's end excuse anything. */
export class WalledTwins extends SealedTwins {
  override readonly name = "twins with rivals walled up";
  private readonly hasBeacon: boolean;
  free: ReadonlySet<number>;

  constructor(read: () => SavedWorld, random: Random) {
    super(read, random, { isBare: false, floors: 0 });
    const { team } = random.pick(this.worlds[0].heroes);
    this.hasBeacon = random.chance(0.3);
    for (const [i, world] of this.worlds.entries()) this.wallUp(world, team, this.hollows[i], random);
    this.free = new Set(rivalsOf(this.worlds[0], team).map(({ id }) => id));
    for (const id of this.free) this.parted.add(id);
    this.differences.push("where a rival started");
  }

  override afterTick(sides: Sides): boolean {
    const [{ match, phase, floor }, twin] = this.worlds;
    if (floor !== this.firstFloor) this.free = new Set();
    // Which beacon's turn it is follows from where they all stand.
    const isNewTurn = match?.stage === "round" && (MATCH.roundTicks - match.ticks) % CONTEST.turnTicks === 0;
    // Once a match is over, every hero's story is told.
    const isOver = phase !== "playing" && twin.phase !== "playing";
    return super.afterTick(sides) && !isOver && !(isNewTurn && this.hasBeacon);
  }

  private wallUp(world: World, team: number, hollows: readonly Point[], random: Random): void {
    const { stage } = world.floor;
    const compared = world.heroes.filter((hero) => hero.team === team);
    const isFree = ({ x, y }: Point): boolean =>
      stage.terrainAt(x, y) === Terrain.floor && !stage.monsterAt(x, y) && !stage.fixtureAt(x, y);
    const somewhere = (near: readonly Point[]): Point => {
      const free = hollows.filter(isFree);
      return { ...pickNear(free.length > 0 ? free : hollows, near, random) };
    };
    const origin = somewhere(compared);
    const rivals = rivalsOf(world, team);
    const inside = new Set(hollows.map(({ x, y }) => y * stage.width + x));
    const isInside = ({ x, y }: Point): boolean => inside.has(y * stage.width + x);
    for (const rival of rivals) {
      Object.assign(rival, somewhere(compared), { origin, gold: random.between(0, 300) });
      if (rival.status !== "up") continue;
      equip(rival, random);
      rival.lives = random.between(1, MATCH.lives);
      furnish(world, rival, random, isInside);
      putOnTrial(world, rival, random, isInside);
      if (random.chance(0.3)) doom(world, rival, random);
    }
    if (this.hasBeacon) build(world, { kind: "beacon", ...somewhere(rivals) });
    wake(world);
    relight(world);
  }
}
