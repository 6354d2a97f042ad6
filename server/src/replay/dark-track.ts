// What nobody perceived. It is recorded only where no other party will play these floors, and given out only once they are over.
import { pointOf } from "@lanternfall/shared/dungeon/plan.ts";
import { LOOKS } from "@lanternfall/shared/dungeon/terrain.ts";
import { keyOf } from "@lanternfall/shared/protocol/cells.ts";
import { blankThing, type Fixture, type Thing } from "@lanternfall/shared/protocol/percept.ts";
import { Step, THE_DARK } from "@lanternfall/shared/replay/format.ts";
import type { Scribe } from "@lanternfall/shared/replay/scribe.ts";
import type { Monster } from "../game/creatures.ts";
import type { Floor, World } from "../game/world.ts";
import { revealFloor } from "../perception/terrain.ts";
import { showMonster } from "../perception/things.ts";
import { ledger } from "./hero-track.ts";

/** Items and fixtures seldom change unseen, and those in view are in the heroes' own tracks. */
const SCENERY_EVERY_TICKS = 20;

/** Writes down one floor, and the monsters near its heroes. */
export class DarkTrack {
  private readonly monsters = ledger("things");
  private readonly items = ledger("items");
  private readonly fixtures = ledger("fixtures");
  private readonly handles = new WeakMap<object, Thing>();
  private lastHandle = 0;
  private awake: readonly Monster[] = [];
  private things: Thing[] = [];
  private floor: Floor | undefined;
  private changes = new Map<string, number>();
  private terrainVersion = -1;
  private ticks = 0;

  write(scribe: Scribe, world: World, isEventful: boolean): void {
    const { floor } = world;
    const { stage, plan } = floor;
    scribe.view = THE_DARK;
    if (floor !== this.floor) {
      this.floor = floor;
      this.changes = new Map(Object.entries(floor.changes));
      this.ticks = 0;
      scribe.step(Step.forget);
      scribe.terrain((visit) => revealFloor(floor, { ...world.heroes[0], origin: plan.arrival }).forEach(visit));
    } else if (stage.terrainVersion !== this.terrainVersion) this.writeChanges(scribe, floor);
    this.terrainVersion = stage.terrainVersion;
    const tick = this.ticks++;
    if (tick % SCENERY_EVERY_TICKS === 0) this.writeScenery(scribe, floor);
    // A blow is drawn on whatever stands on its cell, so monsters are never a tick behind one.
    if (tick % 2 === 1 && !isEventful) return;
    if (stage.awake !== this.awake) this.things = stage.awake.map((monster) => this.thingFor(monster, "monster"));
    this.awake = stage.awake;
    for (let i = 0; i < this.awake.length; i++) {
      const thing = this.things[i];
      thing.x = (this.awake[i].x - plan.arrival.x) | 0;
      thing.y = (this.awake[i].y - plan.arrival.y) | 0;
      showMonster(thing, this.awake[i]);
    }
    scribe.list(this.monsters, this.things);
  }

  private thingFor(source: { kind: string }, sort: Thing["sort"]): Thing {
    let thing = this.handles.get(source);
    if (!thing) {
      thing = Object.assign(blankThing(), { handle: ++this.lastHandle, sort, kind: source.kind });
      this.handles.set(source, thing);
    }
    return thing;
  }

  private writeChanges(scribe: Scribe, { changes, plan }: Floor): void {
    scribe.terrain((visit) => {
      for (const cell in changes) {
        if (this.changes.get(cell) === changes[cell]) continue;
        this.changes.set(cell, changes[cell]);
        const { x, y } = pointOf(plan, Number(cell));
        visit(x - plan.arrival.x, y - plan.arrival.y, LOOKS[changes[cell]]);
      }
    });
  }

  private writeScenery(scribe: Scribe, { items, fixtures, plan: { arrival } }: Floor): void {
    const placed = items.map(({ kind, x, y }) => {
      const key = keyOf(x - arrival.x, y - arrival.y);
      return { key, sort: "item", kind, x: x - arrival.x, y: y - arrival.y };
    });
    const built = fixtures.map(({ kind, state, x, y }): Omit<Fixture, "progress"> => {
      const key = keyOf(x - arrival.x, y - arrival.y);
      return { key, kind, x: x - arrival.x, y: y - arrival.y, state };
    });
    scribe.list(this.items, placed);
    scribe.list(this.fixtures, built);
  }
}
