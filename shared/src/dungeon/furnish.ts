// What stands on a floor. Nothing here ever cuts a path: an obstacle goes only where one can walk round it.
import type { Color } from "../light/light.ts";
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
  private readonly kept: Set<number>;

  constructor(plan: Plan, random: Random) {
    this.plan = plan;
    this.random = random;
    this.ground = walkFrom(plan, cellAt(plan, plan.arrival));
    this.kept = new Set([...plan.items, ...(plan.starts ?? [])].map((at) => cellAt(plan, at)));
  }

  /** Braziers, chests and the dungeon's own lights. */
  addFixtures(decor: Decor): void {
    const { plan, random } = this;
    plan.glows.push({ ...plan.arrival, radius: 5, color: DAYLIGHT });
    const hearth = this.ground.slice(5, 25).find((cell) => !this.kept.has(cell) && canBlock(plan, cell));
    if (hearth !== undefined) plan.terrain[hearth] = Terrain.litBrazier;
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

  private scatter(cellsEach: number, place: (cell: number) => boolean): void {
    let wanted = Math.min(MOST_OF_A_KIND, Math.round(this.ground.length / cellsEach));
    for (let tries = wanted * 25; wanted > 0 && tries > 0; tries--) if (place(this.random.pick(this.ground))) wanted--;
  }

  private isRoomy(cell: number): boolean {
    return ringOf(this.plan, cell).every((neighbour) => this.plan.terrain[neighbour] === Terrain.floor);
  }

  private block(cell: number, terrain: Terrain): boolean {
    if (this.kept.has(cell)) return false;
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
