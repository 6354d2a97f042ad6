import { type Placed, type Plan, type Point, pointOf } from "@lanternfall/shared/dungeon/plan.ts";
import { RULES, Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import type { Light } from "@lanternfall/shared/light/light.ts";
import { LightMap } from "@lanternfall/shared/light/light-map.ts";
import { brightness, type Perception } from "@lanternfall/shared/light/perception.ts";
import { cellsApart, SIGHT_CELLS } from "@lanternfall/shared/protocol/steps.ts";
import type { Fov } from "@lanternfall/shared/sight/fov.ts";
import { Grid } from "@lanternfall/shared/sight/grid.ts";
import { BREEDS } from "../content/breeds.ts";
import { BRAZIER, GLOW_FALLOFF, type Shine } from "../content/lights.ts";
import type { Hero, Monster } from "./creatures.ts";
import type { Optics } from "./eye.ts";
import { Eye, lensFor } from "./eye.ts";
import { type Fixture, lightOf } from "./fixtures/fixture.ts";
import { Sectors } from "./sectors.ts";

/** Farther than any light can be from a hero's square and still reach a cell that a waking monster could see. */
const LIGHTING_UP_CELLS = 88;

/** A glow, or else a brazier. */
type FixedLight = Point & { glow: Shine | undefined };

const surveys = new WeakMap<Plan, { grid: Grid; fires: number[] }>();

/** Kept for each plan, since a host's large map is entered by many parties. */
export function survey(plan: Plan): { grid: Grid; fires: number[] } {
  let known = surveys.get(plan);
  if (known === undefined) {
    const { width, height, terrain } = plan;
    known = { grid: Grid.from(width, height, (x, y) => RULES[terrain[y * width + x]].opaque), fires: [] };
    for (
      let cell = terrain.indexOf(Terrain.litBrazier);
      cell >= 0;
      cell = terrain.indexOf(Terrain.litBrazier, cell + 1)
    )
      known.fires.push(cell);
    surveys.set(plan, known);
  }
  return known;
}

/** A floor's terrain, light and indexes: all that can be worked out again from a save. */
export class Stage {
  readonly width: number;
  readonly height: number;
  readonly terrain: Uint8Array;
  readonly grid: Grid;
  readonly lights: LightMap;
  /** Shared by all monsters, who look one at a time. */
  readonly monsterEye: Eye;
  /** The monsters and items near enough to a hero to matter. Monsters are in their order of acting. */
  awake: Monster[] = [];
  nearItems: Placed[] = [];
  /** In reading order. */
  nearFixtures: Fixture[] = [];
  /** Whether anyone has moved, come or gone since those were last worked out. */
  stirred = true;
  readonly monsterSectors = new Sectors<Monster>();
  readonly itemSectors = new Sectors<Placed>();
  readonly fixtureSectors = new Sectors<Fixture>();
  /** False only if no mirror has a ray. */
  isReflecting = true;
  readonly litBeacons: Fixture[] = [];
  /** The monsters whose light is a cone, each with the facing for which it was last cast. */
  searchlights: { monster: Monster; facing: number }[] = [];
  /** The lights that monsters, flames and fixtures carry. */
  readonly carried = new Map<object, Light>();
  /** Rectangles as left, top, right and bottom in which the light changed on this tick, up to `relitEnd`. */
  readonly relit: number[] = [];
  relitEnd = 0;
  /** Those who opened or narrowed a lantern on this tick. */
  flared: Hero[] = [];
  /** Goes up whenever a cell comes to look different to anyone. */
  terrainVersion = 0;
  /** The lanterns that are shining, each with one number that stands for how it was last set. */
  readonly lanterns: { hero: Hero; light: Light; setting: number }[] = [];
  private readonly occupants = new Map<number, Monster>();
  private readonly fires = new Map<number, Light>();
  private readonly unlit = new Sectors<FixedLight>();
  /** The 16×16 squares from which lights have been added. */
  private readonly visited = new Set<number>();
  private readonly fixtures = new Map<number, Fixture>();
  private readonly heroEye: Eye;
  private readonly lineEye: Eye;
  private readonly changes: Record<number, number>;

  constructor(plan: Plan, optics: Optics, changes: Record<number, number>) {
    const { grid, fires } = survey(plan);
    this.width = plan.width;
    this.height = plan.height;
    this.terrain = new Uint8Array(plan.terrain);
    this.grid = grid.clone();
    this.changes = changes;
    this.lights = new LightMap(this.grid, { fov: lensFor("lights", optics).fov });
    this.lights.onChange = (left, top, right, bottom): void => {
      this.relit[this.relitEnd++] = left;
      this.relit[this.relitEnd++] = top;
      this.relit[this.relitEnd++] = right;
      this.relit[this.relitEnd++] = bottom;
    };
    this.monsterEye = new Eye(this.grid, this.lights, lensFor("monsters", optics));
    this.heroEye = new Eye(this.grid, this.lights, lensFor("heroes", optics));
    this.lineEye = new Eye(this.grid, this.lights, lensFor("lines", optics));
    for (const { x, y, radius, color } of plan.glows)
      this.unlit.add({ x, y, glow: { radius, color, falloff: GLOW_FALLOFF } });
    for (const cell of fires) this.unlit.add({ ...pointOf(plan, cell), glow: undefined });
    for (const [cell, terrain] of Object.entries(changes)) {
      const { x, y } = pointOf(plan, Number(cell));
      this.setTerrain(x, y, terrain);
    }
  }

  /** Adds the plan's own lights as heroes come near, so that entering a huge map does not cast thousands at once. */
  lightUpAround(place: Point): void {
    const square = ((place.y >> 4) << 12) | (place.x >> 4);
    if (this.unlit.isEmpty() || this.visited.has(square)) return;
    this.visited.add(square);
    const near: FixedLight[] = [];
    this.unlit.gather(place, LIGHTING_UP_CELLS, near);
    for (const light of near) {
      const { x, y, glow } = light;
      this.unlit.remove(light);
      if (glow) this.lights.add({ x, y, ...glow });
      else this.tendFire(x, y);
    }
  }

  private tendFire(x: number, y: number): void {
    const cell = y * this.width + x;
    this.fires.get(cell)?.remove();
    this.fires.delete(cell);
    if (this.terrain[cell] === Terrain.litBrazier) this.fires.set(cell, this.lights.add({ x, y, ...BRAZIER }));
  }

  terrainAt(x: number, y: number): number {
    return x < 0 || y < 0 || x >= this.width || y >= this.height ? Terrain.rock : this.terrain[y * this.width + x];
  }

  setTerrain(x: number, y: number, terrain: number): void {
    const cell = y * this.width + x;
    this.terrain[cell] = this.changes[cell] = terrain;
    this.grid.setOpaque(x, y, RULES[terrain].opaque);
    this.tendFire(x, y);
    this.terrainVersion++;
  }

  brightnessAt(x: number, y: number): number {
    return brightness(this.lights.at(x, y));
  }

  /** Good until another hero's is asked for. */
  perceptionOf(hero: Hero): Perception {
    return this.heroEye.from(hero.x, hero.y, SIGHT_CELLS);
  }

  /** What is in a hero's line of sight, lit or not. */
  fovOf(hero: Hero): Fov {
    return this.heroEye.fovFrom(hero.x, hero.y, SIGHT_CELLS);
  }

  /** Whether two cells are this near, with nothing opaque between them. */
  isInLine(from: Point, to: Point, reachCells: number): boolean {
    // The square's corners have to be inside the shape of sight.
    return cellsApart(from, to) <= reachCells && this.lineEye.fovFrom(from.x, from.y, 2 * reachCells).has(to.x, to.y);
  }

  fixtureAt(x: number, y: number): Fixture | undefined {
    return this.fixtures.get(y * this.width + x);
  }

  addFixture(fixture: Fixture): void {
    this.fixtures.set(fixture.y * this.width + fixture.x, fixture);
    this.fixtureSectors.add(fixture);
    this.stirred = true;
    this.setFixture(fixture, fixture.state);
  }

  /** Also to be called when a mirror's ray has changed. */
  setFixture(fixture: Fixture, state: Fixture["state"]): void {
    if (fixture.state === "lit" && state !== "lit") this.litBeacons.splice(this.litBeacons.indexOf(fixture), 1);
    fixture.state = state;
    this.putOut(fixture);
    const light = lightOf(fixture);
    if (light) this.carried.set(fixture, this.lights.add(light));
    if (state === "lit") this.litBeacons.push(fixture);
  }

  monsterAt(x: number, y: number): Monster | undefined {
    return this.occupants.get(y * this.width + x);
  }

  addMonster(monster: Monster): void {
    this.occupants.set(monster.y * this.width + monster.x, monster);
    this.monsterSectors.add(monster);
    this.stirred = true;
    const { carries, searchlightDegrees } = BREEDS[monster.kind];
    if (carries) this.carried.set(monster, this.lights.add({ x: monster.x, y: monster.y, ...carries }));
    if (searchlightDegrees) this.searchlights.push({ monster, facing: -1 });
    if (monster.awake) this.awake = [...this.awake, monster].sort((a, b) => a.turn - b.turn);
  }

  moveMonster(monster: Monster, x: number, y: number): void {
    this.occupants.delete(monster.y * this.width + monster.x);
    this.occupants.set(y * this.width + x, monster);
    this.monsterSectors.move(monster, x, y);
    this.stirred = true;
    this.carried.get(monster)?.moveTo(x, y);
  }

  removeMonster(monster: Monster): void {
    this.occupants.delete(monster.y * this.width + monster.x);
    this.monsterSectors.remove(monster);
    this.putOut(monster);
    this.searchlights = this.searchlights.filter((light) => light.monster !== monster);
    monster.awake = false;
    // A new list, since the old one may be in the middle of being walked.
    this.awake = this.awake.filter((other) => other !== monster);
  }

  putOut(carrier: object): void {
    this.carried.get(carrier)?.remove();
    this.carried.delete(carrier);
  }
}
