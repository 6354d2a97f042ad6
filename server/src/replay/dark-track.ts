// What nobody perceived. It is recorded only where no other party will play these floors, and given out only once they are over.
import { pointOf } from "@lanternfall/shared/dungeon/plan.ts";
import { LOOKS } from "@lanternfall/shared/dungeon/terrain.ts";
import { keyOf } from "@lanternfall/shared/protocol/cells.ts";
import { blankThing, type Fixture, type Thing } from "@lanternfall/shared/protocol/percept.ts";
import { Step, THE_DARK } from "@lanternfall/shared/replay/format.ts";
import { ledger } from "@lanternfall/shared/replay/ledger.ts";
import type { Scribe } from "@lanternfall/shared/replay/scribe.ts";
import type { Monster } from "../game/creatures.ts";
import type { Floor, World } from "../game/world.ts";
import { revealFloor } from "../perception/terrain.ts";
import { showMonster } from "../perception/things.ts";

/** Items and fixtures seldom change unseen, and those in view are in the heroes' own tracks. */
const SCENERY_EVERY_FRAMES = 12;
/** And so are monsters that are asleep or idle. The rest are taken whenever the heroes are. */
const CALM_EVERY_FRAMES = 3;

/** Writes down one floor, and the monsters near its heroes. */
export class DarkTrack {
  private readonly monsters = ledger("things");
  private readonly items = ledger("items");
  private readonly fixtures = ledger("fixtures");
  private readonly handles = new WeakMap<object, Thing>();
  private lastHandle = 0;
  private awake: readonly Monster[] = [];
  private things: Thing[] = [];
  /** The indexes of those that were neither asleep nor idle, when all were last taken. */
  private readonly lively: number[] = [];
  private floor: Floor | undefined;
  private changes = new Map<string, number>();
  private terrainVersion = -1;
  private frames = 0;

  write(scribe: Scribe, world: World, isFrame: boolean): void {
    const { floor } = world;
    const { stage, plan } = floor;
    scribe.view = THE_DARK;
    if (floor !== this.floor) {
      this.floor = floor;
      this.changes = new Map(Object.entries(floor.changes));
      this.frames = 0;
      scribe.step(Step.forget);
      scribe.terrain((visit) => revealFloor(floor, { ...world.heroes[0], origin: plan.arrival }).forEach(visit));
    } else if (stage.terrainVersion !== this.terrainVersion) this.writeChanges(scribe, floor);
    this.terrainVersion = stage.terrainVersion;
    const frame = isFrame ? this.frames++ : -1;
    if (frame % SCENERY_EVERY_FRAMES === 0) this.writeScenery(scribe, floor);
    const { awake } = stage;
    const isSameList =
      awake === this.awake || (awake.length === this.awake.length && awake.every((it, i) => it === this.awake[i]));
    this.awake = awake;
    if (!isSameList) this.things = awake.map((monster) => this.thingFor(monster));
    if (isSameList && frame % CALM_EVERY_FRAMES !== 0) {
      for (let i = 0; i < this.lively.length; i++)
        scribe.record(this.monsters, this.lively[i], this.show(this.lively[i], floor));
      return;
    }
    this.lively.length = 0;
    for (let i = 0; i < awake.length; i++) {
      const { pose } = this.show(i, floor);
      if (pose !== "idle" && pose !== "asleep") this.lively.push(i);
    }
    scribe.list(this.monsters, this.things);
  }

  private show(index: number, { plan: { arrival } }: Floor): Thing {
    const thing = this.things[index];
    const monster = this.awake[index];
    thing.x = (monster.x - arrival.x) | 0;
    thing.y = (monster.y - arrival.y) | 0;
    showMonster(thing, monster);
    return thing;
  }

  private thingFor(source: Monster): Thing {
    let thing = this.handles.get(source);
    if (!thing) {
      thing = Object.assign(blankThing(), { handle: ++this.lastHandle, sort: "monster", kind: source.kind });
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
