import { levelOf } from "@lanternfall/shared/protocol/cells.ts";
import { Button, type Lantern } from "@lanternfall/shared/protocol/messages.ts";
import type { Percept, Thing } from "@lanternfall/shared/protocol/percept.ts";
import { cellsApart } from "@lanternfall/shared/protocol/steps.ts";
import type { Company } from "./company.ts";
import type { Legs } from "./legs.ts";
import { aimAt, type Wish } from "./wish.ts";

const DREAD = { opensAt: 60, calmAt: 30, dire: 90 };
const GLARE = { restsAt: 72, restedAt: 45, dire: 94 };
/** Below this, oil is kept for fights and for dread. */
const RESERVE_OIL = 10;
/** A person does not flicker a lantern, so a light that was opened to look round stays open for this long. */
const LOOK_TICKS = 70;
const TURN_TICKS = 200;
const HUNTED_TICKS = 260;
const SHARING_CELLS = 3;
/** The level of a cell that needs no lantern: without the hero's own light, and with it. */
const WELL_LIT = { shuttered: 10, burning: 19 };
const DEAF_TICKS = 12;

const burns = ({ lantern }: Thing): boolean => lantern === "open" || lantern === "beam";

/** Decides when the lantern burns: for new ground, fights and dread, and not when another light will do. */
export class Lamp {
  private readonly legs: Legs;
  private readonly company: Company;
  private isSpooked = false;
  private isResting = false;
  private openUntil = 0;
  private huntedUntil = 0;
  private unlitSince = 0;
  private pourAfter = 0;
  private flareAfter = 0;
  private wanted: Lantern = "open";
  private wantedSince = 0;
  private readonly refusedAt: Record<Lantern, number> = { open: -Infinity, beam: -Infinity, shuttered: -Infinity };

  constructor(legs: Legs, company: Company) {
    this.legs = legs;
    this.company = company;
  }

  observe({ self, events }: Percept): void {
    const { tick } = this.legs;
    for (const event of events)
      if (event.type === "sound" && event.kind === "howl") this.huntedUntil = tick + HUNTED_TICKS;
    if (self.lantern === this.wanted) {
      this.wantedSince = tick;
      this.refusedAt[this.wanted] = -Infinity;
    } else if (tick - this.wantedSince > DEAF_TICKS) this.refusedAt[this.wanted] = tick;
  }

  /** Whether asking would give this light, going by the oil and by what came of asking lately. */
  gives({ self }: Percept, lantern: Lantern): boolean {
    return (lantern === "shuttered" || self.oil > 0) && this.legs.tick - this.refusedAt[lantern] > 1200;
  }

  /** A flare where the wish is aimed, unless one burns nearby or was thrown a moment ago. Returns whether it is thrown. */
  throwFlare({ self, things }: Percept, wish: Wish, kept = 0): boolean {
    const { tick } = this.legs;
    // By turns, or a whole party would throw at once.
    if (self.flares <= kept || tick < this.flareAfter || (tick >> 4) % 8 < this.company.rank) return false;
    if (things.some(({ kind }) => kind === "flare")) return false;
    wish.buttons |= Button.flare;
    this.flareAfter = tick + 200;
    return true;
  }

  tend(percept: Percept, wish: Wish): Lantern {
    const { self } = percept;
    this.isSpooked = self.dread >= (this.isSpooked ? DREAD.calmAt : DREAD.opensAt);
    this.isResting = self.glare >= (this.isResting ? GLARE.restedAt : GLARE.restsAt);
    if (wish.buttons === 0) this.share(percept, wish);
    this.wanted = this.choose(percept, wish.lantern);
    return this.wanted;
  }

  private choose(percept: Percept, asked: Lantern | undefined): Lantern {
    const { self, things, cells } = percept;
    const { tick } = this.legs;
    // An ember costs no oil, and shows the others that oil is needed.
    if (self.oil === 0) return asked === "shuttered" || this.isResting ? "shuttered" : "open";
    if (self.dread >= DREAD.dire) return "open";
    if (asked === "shuttered" || self.glare >= GLARE.dire) return "shuttered";
    if (asked === "beam") return asked;
    const isBurning = self.lantern !== "shuttered";
    // Of two who burn side by side, the later in the roster gives way.
    const isCarried = things.some(
      (ally) => burns(ally) && cellsApart(ally, self) <= SHARING_CELLS && (!isBurning || ally.hero < self.id),
    );
    const level = levelOf(Math.max(0, cells.shadeAt(self.x, self.y)));
    const isWellLit = !isBurning && level >= WELL_LIT.shuttered && !this.isSpooked;
    if (isWellLit || (isCarried && self.dread < DREAD.opensAt)) {
      this.unlitSince = tick;
      this.openUntil = 0;
      return "shuttered";
    }
    if (this.isSpooked) return "open";
    if (tick < this.huntedUntil) return "shuttered";
    if (asked === "open") this.openUntil = Math.max(this.openUntil, tick + LOOK_TICKS / 2);
    else if (this.isResting || self.oil <= RESERVE_OIL) this.openUntil = 0;
    else if (!isBurning || level < WELL_LIT.burning) this.lightTheWay(isBurning);
    return tick < this.openUntil ? "open" : "shuttered";
  }

  private lightTheWay(isBurning: boolean): void {
    const { legs, company } = this;
    const { tick } = legs;
    if (isBurning) this.unlitSince = tick;
    const isLost = !company.leads && company.unseenTicks(company.leader) > 30;
    if (legs.nearsTheUnknown(6) || (isLost && company.serves))
      this.openUntil = Math.max(this.openUntil, tick + LOOK_TICKS);
    // A person who walks dark means to, but a bot may just be resting its lantern.
    else if (!company.leads && !company.serves && tick - this.unlitSince > 30 + 10 * company.rank)
      this.openUntil = tick + TURN_TICKS;
  }

  /** Pours for an ally within touch who is down to an ember. */
  private share({ self, things }: Percept, wish: Wish): void {
    if (self.oil < 20 || this.legs.tick < this.pourAfter) return;
    const dry = things.find(
      (ally) =>
        ally.lantern === "ember" &&
        cellsApart(ally, self) <= 1 &&
        (self.oil >= 50 || ally.hero === this.company.leader),
    );
    if (!dry) return;
    aimAt(wish, self, dry);
    wish.buttons |= Button.pour;
    this.pourAfter = this.legs.tick + 40;
  }
}
