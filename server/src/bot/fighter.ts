import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { levelOf } from "@lanternfall/shared/protocol/cells.ts";
import { Button, type Lantern, type Role } from "@lanternfall/shared/protocol/messages.ts";
import type { Percept, Thing } from "@lanternfall/shared/protocol/percept.ts";
import { cellsApart } from "@lanternfall/shared/protocol/steps.ts";
import type { Company } from "./company.ts";
import type { Lamp } from "./lamp.ts";
import type { Legs } from "./legs.ts";
import { hasClearShot, isNear } from "./routes.ts";
import { aimAt, type Wish } from "./wish.ts";

const RANGE_CELLS: Record<Role, number> = { warden: 1, ranger: 9, lamplighter: 4 };
const PATIENCE_TICKS = 200;
const STALK_TICKS = 60;
const CHASE_TICKS = 48;
const HIDING_TICKS = 50;
const BRIGHT_LEVEL = 17;
/** How far from a kindling beacon, or from their leader, a hero goes after a foe. */
const LEASH = { beacon: 3, leader: 7 };

/** The light in which each breed is best met, once it is awake. An open lantern, for the rest. */
const LIGHT_FOR: Readonly<Record<string, Lantern>> = {
  shade: "beam",
  ghoul: "beam",
  glassback: "shuttered",
  puffball: "shuttered",
  hunter: "shuttered",
  sentinel: "shuttered",
};

/** The breeds that are slow enough for a bow to be worth a step back, and how far each reaches. */
const OUTWALKED: Readonly<Record<string, number>> = { statue: 1, mimic: 1, snuffer: 2 };

const isUnaware = ({ pose }: Thing): boolean => pose === "idle" || pose === "asleep";

/** Chooses a foe, and how to meet it. */
export class Fighter {
  private readonly legs: Legs;
  private readonly company: Company;
  private readonly lamp: Lamp;
  private readonly picksFights: boolean;
  private fruitlessTicks = 0;
  private sulkUntil = 0;
  private stalemateUntil = 0;
  private stalkAfter = 0;
  private hidesUntil = 0;
  /** A foe that the way to it has hidden, who would otherwise be turned back from at each step. */
  private lastSeen: (Point & { until: number }) | undefined;
  private quarry: (Point & { until: number }) | undefined;

  constructor(legs: Legs, company: Company, lamp: Lamp, picksFights: boolean) {
    this.legs = legs;
    this.company = company;
    this.lamp = lamp;
    this.picksFights = picksFights;
  }

  /** Whether its blows do nothing, so that not even a foe within touch is worth standing for. */
  get isStalemated(): boolean {
    return this.legs.tick < this.stalemateUntil;
  }

  /** Fills in the wish, leaving its move undefined if the fight does not need the legs. `monsters` is nearest first. */
  fight(percept: Percept, monsters: Thing[], role: Role, wish: Wish, beacon: Point | undefined): void {
    const { self, memory } = percept;
    const worthy = monsters.filter((monster) => this.isWorthFighting(percept, monster, beacon));
    const foe = worthy.find(({ pose }) => pose !== "asleep") ?? worthy[0];
    this.losePatience(percept, foe !== undefined);
    if (!foe) {
      if (monsters.some(({ pose, kind }) => pose === "asleep" || kind === "puffball")) wish.lantern = "shuttered";
      this.fightTheDark(percept, role, wish, beacon);
      return;
    }
    const apart = cellsApart(self, foe);
    const inRange = apart <= RANGE_CELLS[role] && hasClearShot(memory, self, foe);
    aimAt(wish, self, foe);
    this.lastSeen = inRange ? undefined : { x: foe.x, y: foe.y, until: this.legs.tick + CHASE_TICKS };
    this.light(percept, foe, worthy, wish);
    if (inRange) wish.buttons |= Button.attack;
    if (role === "ranger" && inRange && foe.health > 50 && !isUnaware(foe)) wish.buttons |= Button.ability;
    if (role === "lamplighter" && apart <= 3 && !isUnaware(foe)) wish.buttons |= Button.ability;
    const range = LIGHT_FOR[foe.kind] === "beam" ? Math.min(3, RANGE_CELLS[role]) : RANGE_CELLS[role];
    if (role === "ranger" && apart <= OUTWALKED[foe.kind]) wish.move ??= this.backOff(percept, foe);
    if (inRange && apart <= range) {
      wish.move ??= 0;
      return;
    }
    const isPost = (at: Point): boolean =>
      cellsApart(at, foe) <= range &&
      (!beacon || foe.kind === "archer" || cellsApart(at, beacon) <= LEASH.beacon) &&
      hasClearShot(memory, at, foe);
    wish.move ??= this.legs.go(percept, "close in", 22, (x, y) => (isPost({ x, y }) ? 0 : Infinity), 10);
  }

  private backOff(percept: Percept, foe: Thing): number | undefined {
    const isClear = (at: Point): boolean =>
      cellsApart(at, foe) > OUTWALKED[foe.kind] && hasClearShot(percept.memory, at, foe);
    return this.legs.go(percept, "back off", 3, (x, y) => (isClear({ x, y }) ? 0 : Infinity), 10);
  }

  private light(percept: Percept, foe: Thing, foes: Thing[], wish: Wish): void {
    const { tick } = this.legs;
    const best = LIGHT_FOR[foe.kind];
    const stalks = foe.pose === "asleep" || (foe.pose === "idle" && best === undefined && foe.kind !== "moths");
    if (stalks && (tick >= this.stalkAfter || foe.pose === "asleep")) {
      this.quarry = { x: foe.x, y: foe.y, until: tick + STALK_TICKS };
      this.stalkAfter = tick + 2 * STALK_TICKS;
    } else if (!isUnaware(foe)) this.quarry = undefined;
    wish.lantern = this.quarry && tick < this.quarry.until ? "shuttered" : (best ?? "open");
    if (foes.some(({ kind }) => kind === "gnawer")) wish.lantern = "open";
    const lacksLight = wish.lantern !== "shuttered" && !this.lamp.gives(percept, wish.lantern);
    if (foe.kind === "moths" || (lacksLight && (best === "beam" || foe.kind === "gnawer")))
      this.lamp.throwFlare(percept, wish);
    else if (best === "beam" && foes.length > 2) this.lamp.throwFlare(percept, wish, 1);
  }

  /** Gives up for a while on foes that it has chased without hurting them, such as one across a chasm. */
  private losePatience({ events }: Percept, hasFoe: boolean): void {
    for (const event of events) {
      if (event.type !== "effect" || (event.kind !== "hit" && event.kind !== "ambush" && event.kind !== "glance"))
        continue;
      this.fruitlessTicks = Math.max(0, this.fruitlessTicks - PATIENCE_TICKS / 5);
      this.stalemateUntil = 0;
    }
    if (!hasFoe || ++this.fruitlessTicks < PATIENCE_TICKS) return;
    this.fruitlessTicks = 0;
    this.sulkUntil = this.stalemateUntil = this.legs.tick + 2 * PATIENCE_TICKS;
  }

  private isWorthFighting(percept: Percept, monster: Thing, beacon: Point | undefined): boolean {
    const { self, memory, cells } = percept;
    const { company, lamp } = this;
    const { kind, x, y } = monster;
    const apart = cellsApart(self, monster);
    const isUntouched = isUnaware(monster) && monster.health === 100;
    if (company.serves && (isUntouched || (monster.pose === "wary" && monster.health === 100 && apart > 3 && !beacon)))
      return false;
    if (kind === "snuffer") return isNear(memory, x, y, Terrain.litBrazier, 6);
    if (kind === "shade" && !lamp.gives(percept, "beam") && levelOf(cells.shadeAt(x, y)) < BRIGHT_LEVEL)
      return self.flares > 0 && apart <= 3 && lamp.gives(percept, "shuttered") && self.oil === 0;
    if (apart <= 1 || (beacon && cellsApart(monster, beacon) <= 1 && monster.pose !== "asleep")) return true;
    if (
      isUntouched &&
      (!this.picksFights || this.legs.isWeary || (beacon && cellsApart(monster, beacon) > LEASH.beacon))
    )
      return false;
    if (kind === "hunter" && monster.pose !== "hunting" && monster.pose !== "windup") return false;
    if (kind === "statue" && self.health * 2 < self.maxHealth) return false;
    const trail = company.leadersTrail();
    if (trail && apart > 3 && cellsApart(self, trail) > LEASH.leader) return false;
    return this.legs.tick >= this.sulkUntil;
  }

  /** With nothing in view: finishes a stalk, or answers a bowstring with a flare. */
  private fightTheDark(percept: Percept, role: Role, wish: Wish, beacon: Point | undefined): void {
    const { self, events, cells, memory } = percept;
    const { quarry } = this;
    if (quarry && (this.legs.tick >= quarry.until || cells.shadeAt(quarry.x, quarry.y) >= 0)) this.quarry = undefined;
    else if (quarry && !beacon) {
      wish.lantern = "shuttered";
      aimAt(wish, self, quarry);
      if (role !== "warden" && cellsApart(self, quarry) <= RANGE_CELLS[role] && hasClearShot(memory, self, quarry))
        wish.buttons |= Button.attack;
      wish.move ??= this.legs.approach(percept, "stalk", quarry, 1, 14) || undefined;
    }
    if (this.lastSeen && this.legs.tick < this.lastSeen.until && !beacon)
      wish.move ??= this.legs.approach(percept, "close in", this.lastSeen, 1, 22) || undefined;
    if (this.legs.tick < this.hidesUntil) wish.lantern = "shuttered";
    for (const event of events) {
      if (event.type !== "sound" || event.kind !== "bow") continue;
      // An archer cannot aim at a hero in the dark.
      this.hidesUntil = this.legs.tick + HIDING_TICKS;
      if (!this.lamp.throwFlare(percept, wish)) continue;
      wish.aim = (event.bearing - 1) * 32;
      wish.reach = 7;
    }
  }
}
