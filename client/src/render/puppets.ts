import { keyOf } from "@lanternfall/shared/protocol/cells.ts";
import { blankThing, type GameEvent, type Percept, type Thing } from "@lanternfall/shared/protocol/percept.ts";
import { aimRadians, cellsApart, TICK_MS } from "@lanternfall/shared/protocol/steps.ts";
import type { Costume } from "./figures/wardrobe.ts";
import { entry } from "./pen.ts";

export const DEATH_MS = 1500;
/** The player's own hero has no handle on the wire. */
const OWN = -1;
/** The class that looses each of the heroes' missiles. */
const SHOOTERS = { arrow: "ranger", "burning arrow": "ranger", bolt: "lamplighter" };
const BLOWS = ["hit", "ambush", "hurt", "glance", "wither"];

/** A thing as it is drawn: somewhere on the way to the cell that it is in. */
export interface Puppet {
  thing: Thing;
  x: number;
  y: number;
  stepMs: number;
  movedAt: number;
  /** When it last moved on the screen, and how many cells it has gone. */
  walkedAt: number;
  walked: number;
  /** 1 if it faces right, and -1 if left. */
  side: number;
  /** How far it stands aside for others on its cell, and how far it should. */
  aside: [x: number, y: number];
  berth: [x: number, y: number];
  /** The way to the light, eased. */
  slope: [x: number, y: number];
  posedAt: number;
  struckAt: number;
  hurtAt: number;
  diedAt?: number;
  costume?: Costume;
  dressedAt: number;
}

export class Puppets {
  private all = new Map<number, Puppet>();
  private dying: Puppet[] = [];
  private memory: Percept["memory"] | undefined;
  private attackWait = 0;
  /** Whether anyone may have changed cells since they last fanned out. */
  private isStirred = true;

  get own(): Puppet {
    return this.all.get(OWN) as Puppet;
  }

  reset(): void {
    this.memory = undefined;
    this.dying = [];
  }

  /** Back to front. */
  inOrder(): Puppet[] {
    const { own } = this;
    const all = [...this.dying, ...this.all.values()];
    // The player's own hero comes before any hero who would hide it.
    let ownDepth = depthOf(own);
    for (const other of all) {
      const isOver = other.thing.sort === "hero" && Math.abs(other.x - own.x) < 1.5 && other.y - own.y < 1.5;
      if (isOver) ownDepth = Math.max(ownDepth, depthOf(other));
    }
    const depth = (puppet: Puppet): number => (puppet === own ? ownDepth + 0.1 : depthOf(puppet));
    return all.sort((a, b) => depth(a) - depth(b));
  }

  onPercept({ things, events, memory, self, roster }: Percept, now: number): void {
    if (memory !== this.memory) {
      this.all.clear();
      this.dying = [];
      this.attackWait = self.attackWait;
    }
    this.memory = memory;
    this.isStirred = true;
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
      lantern: self.oil === 0 && self.lantern !== "shuttered" ? "ember" : self.lantern,
    };
    this.all = new Map([own, ...things].map((thing) => [thing.handle, follow(before.get(thing.handle), thing, now)]));
    if (self.attackWait > this.attackWait && own.pose !== "windup") this.own.struckAt = now;
    this.attackWait = self.attackWait;
    for (const missile of things) {
      const role = missile.sort === "missile" && !before.has(missile.handle) && entry(SHOOTERS, missile.kind);
      if (!role || (this.own.struckAt === now && own.kind === role)) continue;
      const shooter = things.find((thing) => thing.kind === role && cellsApart(thing, missile) <= 2);
      if (shooter) (this.all.get(shooter.handle) as Puppet).struckAt = now;
    }
    for (const event of events) if (event.type === "effect") this.react(event, before, self, now);
  }

  private react(
    { kind, x, y }: Extract<GameEvent, { type: "effect" }>,
    before: Map<number, Puppet>,
    self: Percept["self"],
    now: number,
  ): void {
    const isThere = ({ thing }: Puppet): boolean => cellsApart(thing.handle === OWN ? self : thing, { x, y }) === 0;
    if (kind === "death") {
      const gone = [...before.values()].filter(
        ({ thing, diedAt }) => thing.sort === "monster" && !this.all.has(thing.handle) && diedAt === undefined,
      );
      // It may have taken a step on the tick that it died.
      const slain = gone.find(isThere) ?? gone.find(({ thing }) => cellsApart(thing, { x, y }) === 1);
      if (slain) this.dying = [...this.dying.slice(-20), Object.assign(slain, { diedAt: now, hurtAt: now })];
    }
    for (const puppet of this.all.values()) {
      const { sort, handle, kind: role } = puppet.thing;
      if (!isThere(puppet)) continue;
      if (BLOWS.includes(kind) && (sort === "hero" || sort === "monster")) puppet.hurtAt = now;
      if ((kind === "swing" || kind === "sweep") && role === "warden" && handle !== OWN) puppet.struckAt = now;
      if (kind === "flash" && role === "lamplighter") puppet.struckAt = now;
    }
  }

  /** The player's own hero goes where it is predicted to be. */
  lead({ x, y }: { x: number; y: number }, facing: number, stepMs: number): void {
    this.isStirred ||= x !== this.own.thing.x || y !== this.own.thing.y;
    Object.assign(this.own.thing, { x, y, facing });
    this.own.stepMs = stepMs;
  }

  advance(now: number, elapsedMs: number): void {
    this.dying = this.dying.filter(({ diedAt = 0 }) => now - diedAt < DEATH_MS);
    if (this.isStirred) this.fanOut();
    this.isStirred = false;
    const ease = 1 - Math.exp(-elapsedMs / 70);
    for (const puppet of this.all.values()) {
      const dx = puppet.thing.x - puppet.x;
      const dy = puppet.thing.y - puppet.y;
      const gap = Math.max(Math.abs(dx), Math.abs(dy));
      // One that has fallen behind hurries, and one that is far off was moved rather than walked.
      const share = gap > 6 ? 1 : Math.min(1, ((elapsedMs / puppet.stepMs) * Math.max(1, gap) ** 2) / (gap || 1));
      puppet.x += dx * share;
      puppet.y += dy * share;
      puppet.walked += gap * share;
      if (gap > 0.01) puppet.walkedAt = now;
      const ahead = Math.cos(aimRadians(puppet.thing.facing));
      if (Math.abs(ahead) > 0.15) puppet.side = Math.sign(ahead);
      for (let axis = 0; axis < 2; axis++) puppet.aside[axis] += (puppet.berth[axis] - puppet.aside[axis]) * ease;
    }
  }

  /** Those who share a cell stand round it. */
  private fanOut(): void {
    const crowds = new Map<number, Puppet[]>();
    for (const puppet of this.all.values()) {
      const { sort, x, y } = puppet.thing;
      if (sort === "hero" || sort === "monster") crowds.set(keyOf(x, y), [...(crowds.get(keyOf(x, y)) ?? []), puppet]);
    }
    for (const crowd of crowds.values()) {
      // In rows of three, from the front, where the player's own hero is.
      for (const [index, puppet] of crowd.entries()) {
        const [row, rows] = [Math.floor(index / 3), Math.ceil(crowd.length / 3)];
        const abreast = Math.min(3, crowd.length - 3 * row);
        const x = abreast === 1 ? 0 : abreast === 2 ? (index % 3) * 0.7 - 0.35 : [0, -0.62, 0.62][index % 3];
        puppet.berth = [x, ((rows - 1) / 2 - row) * 0.5 + (abreast === 3 ? 0.14 - Math.abs(x) * 0.4 : 0)];
      }
    }
  }
}

function depthOf({ thing, y, aside, diedAt }: Puppet): number {
  return y + aside[1] + (thing.sort === "missile" ? 1e4 : thing.sort === "item" || diedAt ? -0.6 : 0);
}

function follow(puppet: Puppet | undefined, thing: Thing, now: number): Puppet {
  if (!puppet)
    return {
      thing,
      x: thing.x,
      y: thing.y,
      stepMs: (thing.sort === "missile" ? 1 : 4) * TICK_MS,
      movedAt: now,
      walkedAt: -Infinity,
      walked: 0,
      side: 1,
      aside: [0, 0],
      berth: [0, 0],
      slope: [0, 0],
      posedAt: -Infinity,
      struckAt: -Infinity,
      hurtAt: -Infinity,
      dressedAt: -Infinity,
    };
  const was = puppet.thing;
  if (thing.x !== was.x || thing.y !== was.y) {
    // No speed is sent, so a thing is taken to go on at the pace that it has shown.
    puppet.stepMs = Math.max(TICK_MS, (puppet.stepMs + Math.min(now - puppet.movedAt, 5 * TICK_MS)) / 2);
    puppet.movedAt = now;
  }
  if (thing.pose !== was.pose) puppet.posedAt = now;
  // No blow is sent either: a wind-up that was nearly whole, and is over, has been struck.
  const isOver = thing.pose !== "windup" && thing.pose !== "stunned" && thing.pose !== "down";
  if (was.pose === "windup" && was.progress > 60 && isOver) puppet.struckAt = now;
  puppet.thing = thing;
  return puppet;
}
