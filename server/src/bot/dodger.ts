import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import type { Random } from "@lanternfall/shared/dungeon/random.ts";
import { Button, type Role } from "@lanternfall/shared/protocol/messages.ts";
import type { Percept, Thing } from "@lanternfall/shared/protocol/percept.ts";
import { aimRadians, cellsApart, MOVE_X, MOVE_Y, moveToward, stepOutcome } from "@lanternfall/shared/protocol/steps.ts";
import type { Wish } from "./wish.ts";

/** A bot that dodged everything would say nothing about how hard the game is. */
const DODGE_CHANCE = 0.5;
const REACTION_PERCENT = 40;
const PUFFED_PERCENT = 60;
const MOVES = [1, 3, 5, 7, 2, 4, 6, 8];

type Blow = Point & { splash: number };

function blowOf({ x, y, facing, reach, splash }: Thing): Blow {
  const [dx, dy] = [Math.cos(aimRadians(facing)), Math.sin(aimRadians(facing))];
  const scale = reach / Math.max(Math.abs(dx), Math.abs(dy));
  return { x: x + (Math.round(dx * scale) | 0), y: y + (Math.round(dy * scale) | 0), splash };
}

const isDrawing = ({ pose, reach, splash }: Thing): boolean => pose === "windup" && reach + splash === 0;
const covers = (blow: Blow, at: Point): boolean => cellsApart(at, blow) <= blow.splash;

/** Steps out of blows that are being wound up, and keeps out of what is about to burst. */
export class Dodger {
  /** For each wind-up in view, by handle, whether it will be dodged. */
  private readonly dodges = new Map<number, boolean>();
  private readonly random: Random;
  /** Vents and puffballs, which give long enough a warning for anyone. */
  private bursts: Blow[] = [];
  private ducking: { move: number; from: Point; tries: number } | undefined;

  constructor(random: Random) {
    this.random = random;
  }

  /** The step to take, if one is needed. */
  dodge(percept: Percept, monsters: Thing[], role: Role, wish: Wish): number | undefined {
    const { self, memory, fixtures, cells } = percept;
    if (this.bursts.length > 0) this.bursts = [];
    for (const { state, x, y } of fixtures)
      if (state === "warning" && cells.shadeAt(x, y) >= 0) this.bursts.push({ x, y, splash: 1 });
    const duck = this.duck(percept, monsters, role, wish);
    if (monsters.length === 0 && this.bursts.length === 0) return duck;
    const blows: Blow[] = [];
    let flinches = false;
    for (const monster of monsters) {
      if (isDrawing(monster)) continue;
      if (monster.pose !== "windup") {
        this.dodges.delete(monster.handle);
        continue;
      }
      // A puffball that has only begun to swell can still be cut down.
      if (monster.reach === 0 && monster.progress < PUFFED_PERCENT) continue;
      const blow = blowOf(monster);
      (monster.reach === 0 ? this.bursts : blows).push(blow);
      if (monster.reach === 0 || !covers(blow, self) || monster.progress < (blow.splash > 0 ? 1 : REACTION_PERCENT))
        continue;
      if (role === "warden" && self.abilityWait === 0) wish.buttons |= Button.ability;
      if (!this.dodges.has(monster.handle)) this.dodges.set(monster.handle, this.random.chance(DODGE_CHANCE));
      flinches ||= this.dodges.get(monster.handle) === true && self.pose !== "shielding";
    }
    if (!flinches && !this.bursts.some((burst) => covers(burst, self))) return duck;
    const safety = (move: number): number => {
      const to = { x: self.x + MOVE_X[move], y: self.y + MOVE_Y[move] };
      if (stepOutcome(memory, self.x, self.y, move) !== "walk" || monsters.some((at) => cellsApart(at, to) === 0))
        return -9;
      return (
        Math.min(...[...blows, ...this.bursts].map((blow) => cellsApart(to, blow) - blow.splash), 1) -
        (role === "warden" && flinches ? cellsApart(to, monsters[0]) / 9 : 0)
      );
    };
    return MOVES.reduce((best, move) => (safety(move) > safety(best) ? move : best));
  }

  /** Steps across the line of a shot that is being drawn, whether it is seen or only heard. */
  private duck({ self, memory, events }: Percept, monsters: Thing[], role: Role, wish: Wish): number | undefined {
    const shooter = monsters.find(isDrawing);
    let bearing = shooter && !this.dodges.has(shooter.handle) ? moveToward(shooter.x - self.x, shooter.y - self.y) : 0;
    if (shooter) this.dodges.set(shooter.handle, false);
    for (const event of events) if (event.type === "sound" && event.kind === "bow") bearing ||= event.bearing;
    if (shooter && shooter.progress > 80 && role === "warden") wish.buttons |= Button.ability;
    if (bearing > 0 && this.random.chance(DODGE_CHANCE)) {
      const across = [((bearing + 1) % 8) + 1, ((bearing + 5) % 8) + 1];
      const move = across.find((way) => stepOutcome(memory, self.x, self.y, way) === "walk");
      this.ducking = move === undefined ? undefined : { move, from: { x: self.x, y: self.y }, tries: 5 };
    }
    if (this.ducking && (--this.ducking.tries < 0 || cellsApart(self, this.ducking.from) > 0)) this.ducking = undefined;
    return this.ducking?.move;
  }

  /** Whether a step would lead into a burst that the hero is clear of. */
  forbids(self: Point, move: number): boolean {
    if (this.bursts.length === 0) return false;
    const to = { x: self.x + MOVE_X[move], y: self.y + MOVE_Y[move] };
    return this.bursts.some((burst) => covers(burst, to) && !covers(burst, self));
  }
}
