import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import type { Random } from "@lanternfall/shared/dungeon/random.ts";
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { levelOf } from "@lanternfall/shared/protocol/cells.ts";
import { Button, type Lantern, type Role } from "@lanternfall/shared/protocol/messages.ts";
import type { Percept, Thing } from "@lanternfall/shared/protocol/percept.ts";
import { aimRadians, aimToward, cellsApart, MOVE_X, MOVE_Y, stepOutcome } from "@lanternfall/shared/protocol/steps.ts";
import type { Legs } from "./legs.ts";
import { hasClearShot, isNear } from "./routes.ts";

/** What a bot means to do on this tick. */
export interface Wish {
  move?: number;
  aim?: number;
  reach?: number;
  buttons: number;
  lantern: Lantern;
}

const RANGE_CELLS: Record<Role, number> = { warden: 1, ranger: 9, lamplighter: 4 };
/** A bot that dodged everything would say nothing about how hard the game is. */
const DODGE_CHANCE = 0.5;
const REACTION_PERCENT = 40;
const PATIENCE_TICKS = 200;
const STALK_TICKS = 50;
const BRIGHT_LEVEL = 18;

function blowCell({ x, y, facing, reach }: Thing): Point {
  const [dx, dy] = [Math.cos(aimRadians(facing)), Math.sin(aimRadians(facing))];
  const scale = reach / Math.max(Math.abs(dx), Math.abs(dy));
  return { x: x + (Math.round(dx * scale) | 0), y: y + (Math.round(dy * scale) | 0) };
}

/** Chooses a foe, and how to meet it. */
export class Fighter {
  /** For each wind-up in view, by handle, whether it will be dodged. */
  private readonly dodges = new Map<number, boolean>();
  private readonly legs: Legs;
  private readonly random: Random;
  private readonly usesLight: boolean;
  private fruitlessTicks = 0;
  private sulkUntil = 0;
  private flareAfter = 0;
  private stalkAfter = 0;
  private quarry: (Point & { until: number }) | undefined;

  constructor(legs: Legs, random: Random, usesLight: boolean) {
    this.legs = legs;
    this.random = random;
    this.usesLight = usesLight;
  }

  /** Fills in the wish, leaving its move undefined if the fight does not need the legs. */
  fight(percept: Percept, role: Role, wish: Wish): void {
    const { self, things, memory } = percept;
    const { tick } = this.legs;
    const monsters = things
      .filter(({ sort }) => sort === "monster")
      .sort((a, b) => cellsApart(self, a) - cellsApart(self, b));
    const foe = monsters.find((monster) => this.isWorthFighting(percept, monster));
    this.losePatience(percept, foe !== undefined);
    wish.move = this.dodge(percept, monsters, role, wish);
    if (!foe) {
      this.fightTheDark(percept, role, wish);
      return;
    }
    const apart = cellsApart(self, foe);
    const inRange = apart <= RANGE_CELLS[role] && hasClearShot(memory, self, foe);
    wish.aim = aimToward(foe.x - self.x, foe.y - self.y);
    wish.reach = apart;
    if (
      this.usesLight &&
      foe.pose === "idle" &&
      foe.kind !== "shade" &&
      foe.kind !== "moths" &&
      tick >= this.stalkAfter
    ) {
      this.quarry = { x: foe.x, y: foe.y, until: tick + STALK_TICKS };
      this.stalkAfter = tick + 2 * STALK_TICKS;
    }
    if (this.quarry && tick < this.quarry.until && foe.pose !== "hunting" && foe.pose !== "windup")
      wish.lantern = "shuttered";
    else this.quarry = undefined;
    if (foe.kind === "shade") wish.lantern = "beam";
    const needsFlare =
      foe.kind === "moths" ||
      (foe.kind === "shade" && self.oil === 0 && levelOf(percept.cells.shadeAt(foe.x, foe.y)) < BRIGHT_LEVEL);
    if (needsFlare) this.throwFlare(percept, wish);
    if (inRange) wish.buttons |= Button.attack;
    if (role === "ranger" && inRange && foe.health > 50) wish.buttons |= Button.ability;
    if (role === "lamplighter" && apart <= 3 && foe.pose !== "idle") wish.buttons |= Button.ability;
    const range = foe.kind === "shade" ? Math.min(3, RANGE_CELLS[role]) : RANGE_CELLS[role];
    if (inRange && apart <= range) wish.move ??= 0;
    else
      wish.move ??= this.legs.go(
        percept,
        "close in",
        22,
        (x, y) => (cellsApart({ x, y }, foe) <= range && hasClearShot(memory, { x, y }, foe) ? 0 : Infinity),
        10,
      );
  }

  /** Gives up for a while on foes that it has chased without landing a blow, such as one across a chasm. */
  private losePatience({ events }: Percept, hasFoe: boolean): void {
    if (events.some((event) => event.type === "effect" && (event.kind === "hit" || event.kind === "ambush")))
      this.fruitlessTicks = 0;
    if (!hasFoe || ++this.fruitlessTicks < PATIENCE_TICKS) return;
    this.fruitlessTicks = 0;
    this.sulkUntil = this.legs.tick + PATIENCE_TICKS;
  }

  private isWorthFighting({ self, memory }: Percept, monster: Thing): boolean {
    if (monster.kind === "snuffer")
      return isNear(memory, monster.x, monster.y, Terrain.litBrazier, 6) || !this.usesLight;
    if (cellsApart(self, monster) <= 1 && monster.kind !== "shade") return true;
    if (monster.kind === "statue" && self.health * 2 < self.maxHealth) return false;
    return this.legs.tick >= this.sulkUntil;
  }

  private dodge({ self, memory }: Percept, monsters: Thing[], role: Role, wish: Wish): number | undefined {
    const blows: (Point & { splash: number })[] = [];
    let flinches = false;
    for (const monster of monsters) {
      if (monster.pose !== "windup" || monster.reach === 0) {
        this.dodges.delete(monster.handle);
        continue;
      }
      const blow = { ...blowCell(monster), splash: monster.splash };
      blows.push(blow);
      if (cellsApart(self, blow) > blow.splash || monster.progress < (blow.splash > 0 ? 1 : REACTION_PERCENT)) continue;
      if (role === "warden" && self.abilityWait === 0) wish.buttons |= Button.ability;
      if (!this.dodges.has(monster.handle)) this.dodges.set(monster.handle, this.random.chance(DODGE_CHANCE));
      flinches ||= this.dodges.get(monster.handle) === true && self.pose !== "shielding";
    }
    if (!flinches) return undefined;
    const safety = (move: number): number => {
      const to = { x: self.x + MOVE_X[move], y: self.y + MOVE_Y[move] };
      if (
        stepOutcome(memory, self.x, self.y, move) !== "walk" ||
        monsters.some((monster) => cellsApart(monster, to) === 0)
      )
        return -9;
      return (
        Math.min(...blows.map((blow) => cellsApart(to, blow) - blow.splash), 1) -
        (role === "warden" ? cellsApart(to, monsters[0]) / 9 : 0)
      );
    };
    return [1, 3, 5, 7, 2, 4, 6, 8].reduce((best, move) => (safety(move) > safety(best) ? move : best));
  }

  /** With nothing in view: finishes a stalk, or answers a bowstring with a flare. */
  private fightTheDark(percept: Percept, role: Role, wish: Wish): void {
    const { self, events } = percept;
    if (this.quarry && this.legs.tick < this.quarry.until) {
      wish.lantern = "shuttered";
      wish.aim = aimToward(this.quarry.x - self.x, this.quarry.y - self.y);
      if (role !== "warden" && cellsApart(self, this.quarry) <= RANGE_CELLS[role]) wish.buttons |= Button.attack;
      wish.move ??= this.legs.approach(percept, "stalk", this.quarry, 1, 14) || undefined;
    }
    for (const event of events) {
      if (event.type !== "sound" || event.kind !== "bow") continue;
      wish.aim = (event.bearing - 1) * 32;
      wish.reach = 7;
      this.throwFlare(percept, wish);
    }
  }

  private throwFlare({ self, things }: Percept, wish: Wish): void {
    if (
      !this.usesLight ||
      self.flares === 0 ||
      this.legs.tick < this.flareAfter ||
      things.some(({ kind }) => kind === "flare")
    )
      return;
    wish.buttons |= Button.flare;
    this.flareAfter = this.legs.tick + 200;
  }
}
