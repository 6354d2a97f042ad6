import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import type { Random } from "@lanternfall/shared/dungeon/random.ts";
import type { Memory } from "@lanternfall/shared/protocol/memory.ts";
import { Button, type Input, LANTERNS, type Lantern, type Role } from "@lanternfall/shared/protocol/messages.ts";
import type { Percept } from "@lanternfall/shared/protocol/percept.ts";
import { aimToward, cellsApart, stepTicks } from "@lanternfall/shared/protocol/steps.ts";
import { Legs } from "../legs.ts";
import { hasClearShot } from "../routes.ts";
import { Retreat } from "./retreat.ts";
import { Seeker } from "./seeker.ts";
import { Wits } from "./wits.ts";

const RANGE_CELLS: Record<Role, number> = { warden: 1, ranger: 11, lamplighter: 4 };
const HOLD_CELLS = 2;
const CHASE_CELLS = 4;
/** Within this of a lit beacon, its light shows a hero whatever they do. */
const SHOWN_CELLS = 6;
const DREAD = { opensAt: 88, shuttersAt: 60 };
const FLARE_EVERY_TICKS = 200;

interface Mind {
  memory: Memory;
  legs: Legs;
  seeker: Seeker;
  wits: Wits;
  retreat: Retreat;
}

/** Plays a round of rivals: comes to the live beacon in the dark, takes it, and watches the dark from it. */
export class Rival {
  private readonly random: Random;
  private readonly usesLight: boolean;
  private mind: Mind | undefined;
  private stepAfter = 0;
  private flareAfter = 0;
  private isSteadying = false;
  private last: Input = { move: 0, aim: 0, reach: 0, lantern: 0, buttons: 0 };

  constructor(random: Random, usesLight = true) {
    this.usesLight = usesLight;
    this.random = random;
  }

  decide(percept: Percept, mayAct: boolean): Input | undefined {
    const { self, scene, memory, roster } = percept;
    if (scene.match !== "round") return undefined;
    if (this.mind?.memory !== memory) {
      const legs = new Legs();
      this.mind = {
        memory,
        legs,
        seeker: new Seeker(legs, this.random),
        wits: new Wits(this.random),
        retreat: new Retreat(legs),
      };
      this.stepAfter = this.flareAfter = 0;
    }
    const { mind } = this;
    mind.legs.tick++;
    mind.seeker.observe(percept);
    mind.wits.observe(percept);
    if (this.usesLight) mind.retreat.observe(percept, mind.wits.suspect, mind.seeker.beacon);
    if (!mayAct || self.status !== "up") return undefined;
    const role = roster.find(({ id }) => id === self.id)?.role ?? "warden";
    const move = mind.legs.tick >= this.stepAfter ? this.chooseMove(percept, mind, role) : 0;
    const target = mind.wits.foe ?? mind.wits.suspect;
    const aim = target
      ? aimToward(target.x - self.x, target.y - self.y)
      : move === 0
        ? (this.last.aim + 5) & 255
        : (move - 1) * 32;
    const wanted = this.usesLight ? this.chooseLantern(percept, mind) : "open";
    const lantern = wanted === self.lantern ? 0 : LANTERNS.indexOf(wanted) + 1;
    const buttons = this.chooseButtons(percept, mind, role);
    this.last = { move, aim, reach: target ? cellsApart(self, target) : 0, lantern, buttons };
    return this.last;
  }

  private chooseMove(percept: Percept, mind: Mind, role: Role): number {
    const { legs, seeker, wits, retreat } = mind;
    const { beacon } = seeker;
    const move =
      wits.dodge(percept) ??
      (wits.foe?.sort === "monster" ? undefined : retreat.go(percept)) ??
      this.engage(percept, mind, role) ??
      this.fetchOil(percept, legs) ??
      seeker.search(percept) ??
      seeker.go(percept, beacon?.state === "lit" ? HOLD_CELLS : 1) ??
      this.random.between(1, 8);
    this.stepAfter = legs.tick + (move === 0 ? 2 : stepTicks(move, false));
    return move;
  }

  /** It does not chase a rival far from the beacon, which is what wins. */
  private engage(percept: Percept, { legs, seeker: { beacon }, wits }: Mind, role: Role): number | undefined {
    const { self, memory } = percept;
    const target = wits.foe ?? (wits.suspect?.shoots ? wits.suspect : undefined);
    if (!target || (beacon && cellsApart(self, beacon) > 14 && cellsApart(self, target) > 2)) return undefined;
    if (wits.foe?.hero && beacon?.state === "lit") {
      const isLured = cellsApart(target, beacon) > CHASE_CELLS && (role !== "warden" || cellsApart(self, target) > 1);
      // Shooting from outside scores nothing, so it does that only while it is the weaker.
      const pressesOn =
        role !== "warden" &&
        cellsApart(self, beacon) > HOLD_CELLS + 1 &&
        (100 * self.health) / self.maxHealth >= wits.foe.health;
      if (isLured || pressesOn) return undefined;
    }
    const isInReach = (from: Point): boolean =>
      cellsApart(from, target) <= (wits.foe ? RANGE_CELLS[role] : 2) && hasClearShot(memory, from, target);
    return isInReach(self) ? 0 : legs.go(percept, "close in", 18, (x, y) => (isInReach({ x, y }) ? 0 : Infinity), 6);
  }

  private fetchOil(percept: Percept, legs: Legs): number | undefined {
    const flask = percept.self.oil < 50 && percept.things.find(({ kind }) => kind === "oil");
    return (flask && legs.approach(percept, "oil", flask, 0, 6)) || undefined;
  }

  private chooseLantern({ self }: Percept, { seeker: { beacon }, wits: { foe, suspect }, retreat }: Mind): Lantern {
    if (self.dread >= DREAD.opensAt || foe?.kind === "gnawer") this.isSteadying = true;
    else if (self.dread <= DREAD.shuttersAt) this.isSteadying = false;
    if (this.isSteadying || (beacon?.state === "cold" && cellsApart(self, beacon) <= 1)) return "open";
    if (retreat.danger) return "shuttered";
    // Where it is seen anyway, more light leaves less dark to be ambushed from.
    if (beacon?.state === "lit" && cellsApart(self, beacon) <= SHOWN_CELLS) return suspect?.shoots ? "beam" : "open";
    if (foe?.hero && foe.lantern === "shuttered" && cellsApart(self, foe) <= 3) return "open";
    return !beacon && !foe && !suspect && self.oil > 35 ? "open" : "shuttered";
  }

  private chooseButtons(percept: Percept, { legs, seeker: { beacon }, wits }: Mind, role: Role): number {
    const { self, memory } = percept;
    const { foe, suspect } = wits;
    let buttons = beacon?.state === "cold" && cellsApart(self, beacon) <= 1 ? Button.use : 0;
    if (this.usesLight && !foe && suspect?.shoots && self.flares > 0 && legs.tick >= this.flareAfter) {
      this.flareAfter = legs.tick + FLARE_EVERY_TICKS;
      buttons |= Button.flare;
    }
    if (!foe) return buttons;
    const apart = cellsApart(self, foe);
    // A swing is begun on the way in, so that it lands on arrival.
    const isInReach = apart <= RANGE_CELLS[role] + (role === "warden" ? 2 : 0) && hasClearShot(memory, self, foe);
    const wantsAbility = role === "warden" ? wits.isThreatened(percept) : foe.hero !== 0 && isInReach;
    return (
      buttons |
      (isInReach ? Button.attack : 0) |
      (wantsAbility && self.abilityWait === 0 && self.pose !== (role === "warden" ? "shielding" : "windup")
        ? Button.ability
        : 0)
    );
  }
}
