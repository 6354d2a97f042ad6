import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import type { Member, Percept } from "@lanternfall/shared/protocol/percept.ts";
import { cellsApart } from "@lanternfall/shared/protocol/steps.ts";
import type { Legs } from "./legs.ts";

/** The names that `lanternfall bots` and `lanternfall simulate` give. */
const BOT_NAME = /^Bot \d+$/;
const TRAIL_TICKS = 600;
const STRAGGLING_TICKS = 80;
const RESCUE = { mostTicks: 700, gapTicks: 200 };
const WAIT = { ticks: 80, everyTicks: 400 };

const stands = ({ connected, status }: Member): boolean => connected && status === "up";

/** Who leads, where the others are, and how to keep with them. */
export class Company {
  leader = 0;
  leads = false;
  /** Whether the leader is a person, whose oil and fights are not a bot's to take. */
  serves = false;
  /** This hero's place among those who stand, from 0. */
  rank = 0;
  /** Where each ally was last seen or heard calling. */
  private readonly trails = new Map<number, Point & { tick: number }>();
  private readonly legs: Legs;
  private waitedAt = -Infinity;
  private rescuedAt = -Infinity;
  private rescuingSince = 0;

  constructor(legs: Legs) {
    this.legs = legs;
  }

  observe(percept: Percept): void {
    const { tick } = this.legs;
    if (tick % 5 === 1) this.elect(percept);
    for (const { hero, x, y } of percept.things) if (hero !== 0) this.note(hero, x, y);
    for (const event of percept.events)
      if (event.type === "call" || (event.type === "ping" && this.unseenTicks(event.hero) > 0))
        this.note(event.hero, event.x, event.y);
  }

  private note(hero: number, x: number, y: number): void {
    const trail = this.trails.get(hero) ?? { x, y, tick: 0 };
    trail.x = x;
    trail.y = y;
    trail.tick = this.legs.tick;
    this.trails.set(hero, trail);
  }

  /** The first standing person, or with none the first who stands. A party that bots began stays theirs to lead. */
  private elect({ roster, self }: Percept): void {
    const standing = roster.filter(stands);
    const isOfBots = BOT_NAME.test(roster[0]?.name ?? "");
    const person = isOfBots ? undefined : standing.find(({ bot, name }) => !bot && !BOT_NAME.test(name));
    this.leader = (person ?? standing[0])?.id ?? 0;
    this.leads = this.leader === self.id;
    this.serves = person !== undefined && !this.leads;
    this.rank = standing.findIndex(({ id }) => id === self.id);
  }

  unseenTicks(hero: number): number {
    return this.legs.tick - (this.trails.get(hero)?.tick ?? 0);
  }

  /** Where the leader was lately, for one who follows. */
  leadersTrail(): Point | undefined {
    return this.leads || this.unseenTicks(this.leader) > TRAIL_TICKS ? undefined : this.trails.get(this.leader);
  }

  missesAnyone({ roster, self }: Percept, ticks: number): boolean {
    return roster.some((member) => member.id !== self.id && stands(member) && this.unseenTicks(member.id) > ticks);
  }

  rescue(percept: Percept): number | undefined {
    for (const { status, connected, id } of percept.roster) {
      const trail = status === "down" && connected ? this.trails.get(id) : undefined;
      if (!trail || this.unseenTicks(id) >= TRAIL_TICKS) continue;
      // Allies who fall as fast as they are raised are left for a while, so that whatever fells them is led off.
      const { tick } = this.legs;
      if (tick - this.rescuedAt > RESCUE.gapTicks) this.rescuingSince = tick;
      this.rescuedAt = tick;
      const isHopeless = (tick - this.rescuingSince) % (2 * RESCUE.mostTicks) > RESCUE.mostTicks;
      return isHopeless ? undefined : this.legs.seek(percept, trail, 1);
    }
    return undefined;
  }

  follow(percept: Percept): number | undefined {
    const trail = this.leadersTrail();
    if (!trail) return undefined;
    if (this.unseenTicks(this.leader) > 0) {
      const move = this.legs.seek(percept, trail, 0);
      // A person will not call unasked, so at the end of their trail it is time to look for them.
      if (move === 0 && this.serves && this.unseenTicks(this.leader) > STRAGGLING_TICKS)
        this.trails.delete(this.leader);
      return move;
    }
    return cellsApart(percept.self, trail) <= 1 ? 0 : this.legs.seek(percept, trail, 1);
  }

  /** A leader stands for a moment, now and then, while someone is missing. */
  waitForStragglers(percept: Percept): 0 | undefined {
    const { tick } = this.legs;
    if (!this.missesAnyone(percept, STRAGGLING_TICKS)) return undefined;
    if (tick - this.waitedAt > WAIT.everyTicks) this.waitedAt = tick;
    return tick - this.waitedAt < WAIT.ticks ? 0 : undefined;
  }
}
