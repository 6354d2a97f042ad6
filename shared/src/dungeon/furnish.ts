// What stands on a floor. Nothing here ever cuts a path: an obstacle goes only where one can walk round it.
import type { Color } from "../light/light.ts";
import { cellsApart } from "../protocol/steps.ts";
import { cellAt, type Plan, pointOf, walkFrom } from "./plan.ts";
import type { Random } from "./random.ts";
import { isPassable, RULES, Terrain } from "./terrain.ts";

export interface Decor {
  glow: "fungus" | "crystal" | "lava";
  colors: readonly Color[];
}

const SAFE_CELLS = 6;
const MOST_OF_A_KIND = 400;
const DAYLIGHT: Color = [60, 80, 130];

function ringOf({ width }: Plan, cell: number): number[] {
  return [-width, 1 - width, 1, width + 1, width, width - 1, -1, -width - 1].map((offset) => cell + offset);
}

/** Plain floor whose walkable neighbours form one unbroken arc, and that is not the way to a fixture. */
function canBlock(plan: Plan, cell: number): boolean {
  if (plan.terrain[cell] !== Terrain.floor) return false;
  const ring = ringOf(plan, cell).map((neighbour) => plan.terrain[neighbour]);
  if (ring.some((terrain) => RULES[terrain].worked || terrain === Terrain.secretDoor || terrain === Terrain.stairs))
    return false;
  const open = ring.map(isPassable);
  const arcs = open.filter((isOpen, i) => isOpen && !open[(i + 7) % 8]).length;
  return arcs <= 1 && (open[0] || open[2] || open[4] || open[6]) && !ring.includes(Terrain.hiddenTrap);
}

export class Furnisher {
  private readonly plan: Plan;
  private readonly random: Random;
  private readonly ground: number[];
  /** A 1 where nothing may be put. */
  private readonly kept: Uint8Array;

  constructor(plan: Plan, random: Random) {
    this.plan = plan;
    this.random = random;
    this.kept = new Uint8Array(plan.terrain.length);
    // With a rim, so that no way into a set piece is narrowed.
    for (const { x, y, width, height } of plan.drawn ?? [])
      for (let row = y - 1; row <= y + height; row++)
        this.kept.fill(1, row * plan.width + x - 1, row * plan.width + x + width + 1);
    this.ground = walkFrom(plan, cellAt(plan, plan.arrival)).filter((cell) => this.kept[cell] === 0);
    for (const at of [...plan.items, ...(plan.starts ?? [])]) this.kept[cellAt(plan, at)] = 1;
  }

  /** Braziers, chests and the dungeon's own lights. */
  addFixtures(decor: Decor): void {
    const { plan, random } = this;
    plan.glows.push({ ...plan.arrival, radius: 5, color: DAYLIGHT });
    const hearth = this.ground.slice(5, 25).find((cell) => this.kept[cell] === 0 && canBlock(plan, cell));
    if (hearth !== undefined && !plan.drawn) plan.terrain[hearth] = Terrain.litBrazier;
    if (plan.terrain[cellAt(plan, plan.goal)] === Terrain.stairs)
      plan.glows.push({ ...plan.goal, radius: 3, color: DAYLIGHT });
    this.scatter(190, (cell) => {
      const point = pointOf(plan, cell);
      if (plan.glows.some(({ x, y }) => Math.abs(x - point.x) + Math.abs(y - point.y) < 9)) return false;
      if (!this.block(cell, Terrain[decor.glow])) return false;
      if (decor.glow !== "crystal") this.spread(cell, 7, Terrain[decor.glow]);
      plan.glows.push({ ...point, radius: random.between(4, 6), color: random.pick(decor.colors) });
      return true;
    });
    this.scatter(
      260,
      (cell) => this.isRoomy(cell) && this.block(cell, random.chance(0.25) ? Terrain.litBrazier : Terrain.brazier),
    );
    this.scatter(
      480,
      (cell) =>
        (plan.terrain[cell - plan.width] === Terrain.wall || random.chance(0.03)) && this.block(cell, Terrain.chest),
    );
  }

  /** Chasms, tall grass and hidden traps. */
  addHazards(): void {
    this.scatter(600, (cell) => this.isRoomy(cell) && this.spread(cell, 16, Terrain.chasm));
    this.scatter(420, (cell) => this.isRoomy(cell) && this.spread(cell, 14, Terrain.grass));
    this.scatter(330, (cell) => this.block(cell, Terrain.hiddenTrap));
  }

  /** Patches of unlit fungus, which may lie across any way. */
  addFungus(cellsEach: number): void {
    const { plan, random } = this;
    this.scatter(cellsEach, (start) => {
      for (let steps = 0, cell = start; steps < 14; steps++) {
        const next = cell + random.pick([-1, 1, -plan.width, plan.width]);
        if (this.kept[next] !== 0 || ![Terrain.floor, Terrain.fungus].some((t) => t === plan.terrain[next])) continue;
        plan.terrain[next] = Terrain.fungus;
        cell = next;
      }
      return true;
    });
  }

  /** Fixtures with a way round them that keeps `berthCells` clear of each. Nothing may be added after these. */
  addStrewn(kind: string, terrain: Terrain, cellsEach: number, berthCells: number): void {
    const { plan } = this;
    const fixtures = plan.fixtures ?? [];
    const reach = berthCells + 1;
    this.scatter(cellsEach, (cell) => {
      const at = pointOf(plan, cell);
      for (let row = cell - reach * plan.width; row <= cell + reach * plan.width; row += plan.width)
        for (let near = row - reach; near <= row + reach; near++)
          if (plan.terrain[near] !== Terrain.floor && plan.terrain[near] !== Terrain.grass) return false;
      if (fixtures.some((other) => cellsApart(other, at) <= reach + berthCells)) return false;
      if (!this.block(cell, terrain)) return false;
      fixtures.push({ kind, ...at });
      return true;
    });
    plan.fixtures = fixtures;
  }

  private scatter(cellsEach: number, place: (cell: number) => boolean): void {
    let wanted = Math.min(MOST_OF_A_KIND, Math.round(this.ground.length / cellsEach));
    for (let tries = wanted * 25; wanted > 0 && tries > 0; tries--) if (place(this.random.pick(this.ground))) wanted--;
  }

  private isRoomy(cell: number): boolean {
    return ringOf(this.plan, cell).every((neighbour) => this.plan.terrain[neighbour] === Terrain.floor);
  }

  private block(cell: number, terrain: Terrain): boolean {
    if (this.kept[cell] !== 0) return false;
    const { arrival } = this.plan;
    const { x, y } = pointOf(this.plan, cell);
    if (Math.max(Math.abs(x - arrival.x), Math.abs(y - arrival.y)) <= SAFE_CELLS || !canBlock(this.plan, cell))
      return false;
    this.plan.terrain[cell] = terrain;
    return true;
  }

  private spread(start: number, size: number, terrain: Terrain): boolean {
    const { plan, random } = this;
    if (plan.terrain[start] !== terrain && !this.block(start, terrain)) return false;
    const blob = [start];
    for (let tries = 0; tries < size * 4 && blob.length < size; tries++) {
      const cell = random.pick(blob) + random.pick([-1, 1, -plan.width, plan.width]);
      if (this.block(cell, terrain)) blob.push(cell);
    }
    return true;
  }
}
