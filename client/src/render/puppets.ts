import { blankThing, type Percept, type Thing } from "@lanternfall/shared/protocol/percept.ts";
import { TICK_MS } from "@lanternfall/shared/protocol/steps.ts";

const FLINCH_MS = 130;
export const DEATH_MS = 450;
/** The player's own hero has no handle on the wire. */
const OWN = -1;

/** A thing as it is drawn: somewhere on the way to the cell that it is in. */
export interface Puppet {
  thing: Thing;
  x: number;
  y: number;
  stepMs: number;
  movedAt: number;
  flinchUntil: number;
  diedAt?: number;
}

export class Puppets {
  private all = new Map<number, Puppet>();
  private dying: Puppet[] = [];
  private memory: Percept["memory"] | undefined;

  get own(): Puppet {
    return this.all.get(OWN) as Puppet;
  }

  reset(): void {
    this.memory = undefined;
    this.dying = [];
  }

  /** Back to front. */
  inOrder(): Puppet[] {
    // The player's own hero is never hidden by an ally on the same cell.
    const layer = ({ thing }: Puppet): number =>
      thing.sort === "item" ? -1e4 : thing.sort === "missile" ? 1e4 : thing.handle === OWN ? 0.5 : 0;
    return [...this.dying, ...this.all.values()].sort((a, b) => layer(a) + a.y - layer(b) - b.y);
  }

  onPercept({ things, events, memory, self, roster }: Percept, now: number): void {
    if (memory !== this.memory) this.all.clear();
    this.memory = memory;
    const before = this.all;
    const own: Thing = {
      ...(before.get(OWN)?.thing ?? { ...blankThing(), x: self.x, y: self.y }),
      handle: OWN,
      sort: "hero",
      hero: self.id,
      pose: self.pose,
      progress: self.progress,
      kind: roster.find(({ id }) => id === self.id)?.role ?? "warden",
      health: (100 * self.health) / self.maxHealth,
    };
    this.all = new Map([own, ...things].map((thing) => [thing.handle, follow(before.get(thing.handle), thing, now)]));
    for (const event of events) {
      if (event.type !== "effect") continue;
      const isThere = ({ thing }: Puppet): boolean =>
        (thing.handle === OWN ? self : thing).x === event.x && (thing.handle === OWN ? self : thing).y === event.y;
      if (event.kind === "death") {
        const slain = [...before.values()].find(
          (puppet) => puppet.thing.sort === "monster" && !this.all.has(puppet.thing.handle) && isThere(puppet),
        );
        if (slain) this.dying = [...this.dying.slice(-20), { ...slain, diedAt: now }];
      } else if (event.kind === "hit" || event.kind === "ambush" || event.kind === "hurt") {
        for (const puppet of this.all.values())
          if (puppet.thing.sort !== "item" && isThere(puppet)) puppet.flinchUntil = now + FLINCH_MS;
      }
    }
  }

  /** The player's own hero goes where it is predicted to be. */
  lead({ x, y }: { x: number; y: number }, facing: number, stepMs: number): void {
    Object.assign(this.own.thing, { x, y, facing });
    this.own.stepMs = stepMs;
  }

  advance(now: number, elapsedMs: number): void {
    this.dying = this.dying.filter(({ diedAt = 0 }) => now - diedAt < DEATH_MS);
    for (const puppet of this.all.values()) {
      const [dx, dy] = [puppet.thing.x - puppet.x, puppet.thing.y - puppet.y];
      const gap = Math.max(Math.abs(dx), Math.abs(dy));
      // One that has fallen behind hurries, and one that is far off was moved rather than walked.
      const share = gap > 6 ? 1 : Math.min(1, ((elapsedMs / puppet.stepMs) * Math.max(1, gap) ** 2) / (gap || 1));
      puppet.x += dx * share;
      puppet.y += dy * share;
    }
  }
}

function follow(puppet: Puppet | undefined, thing: Thing, now: number): Puppet {
  if (!puppet)
    return {
      thing,
      x: thing.x,
      y: thing.y,
      stepMs: (thing.sort === "missile" ? 1 : 4) * TICK_MS,
      movedAt: now,
      flinchUntil: 0,
    };
  if (thing.x !== puppet.thing.x || thing.y !== puppet.thing.y) {
    // No speed is sent, so a thing is taken to go on at the pace that it has shown.
    puppet.stepMs = Math.max(TICK_MS, (puppet.stepMs + Math.min(now - puppet.movedAt, 5 * TICK_MS)) / 2);
    puppet.movedAt = now;
  }
  puppet.thing = thing;
  return puppet;
}
