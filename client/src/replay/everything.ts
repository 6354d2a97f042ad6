// The view of everything: all that the heroes perceived, laid over what was in the dark if the replay has that.
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { Cells, keyOf, levelOf, xOf, yOf } from "@lanternfall/shared/protocol/cells.ts";
import { Memory } from "@lanternfall/shared/protocol/memory.ts";
import {
  blankScene,
  blankSelf,
  blankThing,
  type Fixture,
  type GameEvent,
  type Percept,
  type Thing,
} from "@lanternfall/shared/protocol/percept.ts";
import { THE_DARK } from "@lanternfall/shared/replay/format.ts";
import type { Stance, View } from "@lanternfall/shared/replay/view.ts";

const NOBODY = -1;

/** One hero's view, and where it lies in this one. */
export interface Witness extends Stance {
  id: number;
  percept: Percept;
}

export function witnessesIn(views: ReadonlyMap<number, View>): Witness[] {
  const heroes = [...views].filter(([id]) => id !== THE_DARK).sort(([a], [b]) => a - b);
  return heroes.map(([id, { stance, percept }]) => ({ id, ...stance, percept }));
}

function placed<T extends { x: number; y: number }>(it: T, { originX, originY }: Stance): T {
  return { ...it, x: it.x + originX, y: it.y + originY };
}

function bodyOf({ id, facing, percept: { self, roster } }: Witness): Thing {
  const { x, y, pose, progress, health, maxHealth, oil, lantern } = self;
  return {
    ...blankThing(),
    ...{ sort: "hero", hero: id, x, y, facing, pose, progress },
    kind: roster.find((member) => member.id === id)?.role ?? "warden",
    health: Math.ceil((100 * health) / Math.max(1, maxHealth)),
    lantern: oil === 0 && lantern !== "shuttered" ? "ember" : lantern,
  };
}

const areSame = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index]);

export class Everything {
  private memory = new Memory();
  private cells = new Cells();
  private fixtures: Fixture[] = [];
  /** What each of those was made from. */
  private sources = { floor: "", maps: [] as unknown[], cells: [] as unknown[], fixtures: [] as unknown[] };
  /** By who saw it and their own handle, so that a thing stays the same while anybody sees it. */
  private handles = new Map<string, number>();
  private lastHandle = 0;

  /** Call on each tick, or make a new one. */
  perceive(witnesses: readonly Witness[], dark: View | undefined): Percept {
    const unseen = dark?.percept;
    const { scene, roster } = witnesses[0]?.percept ?? { scene: blankScene(), roster: [] };
    this.chart(witnesses, unseen, `${scene.depth} ${scene.round}`);
    this.gatherFixtures(witnesses, unseen);
    return {
      // The camp's bounds are drawn round a hero's own start.
      scene: { ...scene, camp: scene.camp && scene.mode === "coop" },
      self: { ...blankSelf(), id: NOBODY, status: "watching", health: 1, maxHealth: 1, oil: 100 },
      // The viewer is on everyone's side, so that nobody is drawn as a foe.
      roster: [...roster, { ...roster[0], id: NOBODY }].map((member) => ({ ...member, team: 0 })),
      offers: [],
      wares: [],
      things: this.gatherThings(witnesses, unseen?.things, dark?.items ?? []),
      cells: this.cells,
      memory: this.memory,
      fixtures: this.fixtures,
      events: gatherEvents(witnesses),
    };
  }

  private chart(witnesses: readonly Witness[], unseen: Percept | undefined, floor: string): void {
    const { sources } = this;
    if (floor !== sources.floor) [this.memory, this.fixtures] = [new Memory(), []];
    const { memory } = this;
    const maps = [memory, unseen?.memory, unseen?.memory.version, ...witnesses.map(({ percept }) => percept.memory)];
    const cells = witnesses.map(({ percept }) => percept.cells);
    const isRedrawn = !areSame(maps, sources.maps);
    if (!isRedrawn && areSame(cells, sources.cells)) return;
    Object.assign(sources, { floor, maps, cells });
    // A chest is open only in the eyes of those whom it has paid.
    const learn = (x: number, y: number, terrain: number, isNews: boolean): void => {
      const known = memory.terrainAt(x, y);
      if (terrain === Terrain.openChest || (isNews && known !== Terrain.openChest)) memory.learn(x, y, terrain);
    };
    if (isRedrawn) unseen?.memory.forEach((x, y, terrain) => void learn(x, y, terrain, true));
    // Of two memories of one cell the later is nearly always the higher: a door and then an open one, a floor and then a trap.
    for (const { percept, originX, originY } of isRedrawn ? witnesses : [])
      percept.memory.forEach(
        (x, y, terrain) =>
          void learn(
            x + originX,
            y + originY,
            terrain,
            !unseen && terrain > memory.terrainAt(x + originX, y + originY),
          ),
      );
    const shades = new Map<number, number>();
    for (const { percept, originX, originY } of witnesses) {
      percept.cells.forEach((x, y, shade) => {
        const key = keyOf(x + originX, y + originY);
        const terrain = percept.memory.terrainAt(x, y);
        const isFirst = !shades.has(key);
        learn(
          x + originX,
          y + originY,
          terrain,
          !unseen && (isFirst || terrain > memory.terrainAt(xOf(key), yOf(key))),
        );
        if (levelOf(shade) >= levelOf(shades.get(key) ?? 0)) shades.set(key, shade);
      });
    }
    this.cells = new Cells();
    for (const key of Int32Array.from(shades.keys()).sort()) this.cells.add(xOf(key), yOf(key), shades.get(key) ?? 0);
  }

  private gatherFixtures(witnesses: readonly Witness[], unseen: Percept | undefined): void {
    const sources = [this.cells, unseen?.fixtures, ...witnesses.map(({ percept }) => percept.fixtures)];
    if (areSame(sources, this.sources.fixtures)) return;
    this.sources.fixtures = sources;
    const known = new Map((unseen?.fixtures ?? this.fixtures).map((it) => [keyOf(it.x, it.y), it]));
    for (const witness of witnesses) {
      for (const fixture of witness.percept.fixtures) {
        const here = placed(fixture, witness);
        const key = keyOf(here.x, here.y);
        const isInView = witness.percept.cells.shadeAt(fixture.x, fixture.y) >= 0;
        if (isInView || !known.has(key)) known.set(key, { ...here, key });
      }
    }
    const fixtures = [...known.values()];
    if (JSON.stringify(fixtures) !== JSON.stringify(this.fixtures)) this.fixtures = fixtures;
  }

  private gatherThings(witnesses: readonly Witness[], monsters: Thing[] | undefined, items: Thing[]): Thing[] {
    const merged = new Map<string, { thing: Thing; names: string[] }>();
    const add = (thing: Thing, name: string): void => {
      const place = `${thing.sort} ${thing.kind} ${thing.hero} ${thing.x} ${thing.y}`;
      merged.set(place, { thing, names: [...(merged.get(place)?.names ?? []), name] });
    };
    for (const thing of monsters ?? []) add(thing, `dark ${thing.handle}`);
    // Those are brought up to date less often, so where anyone is looking it is their word that counts.
    for (const item of items) if (this.cells.shadeAt(item.x, item.y) < 0) add(item, `item ${item.x} ${item.y}`);
    for (const witness of witnesses) {
      if (witness.percept.self.status !== "watching") add(placed(bodyOf(witness), witness), `hero ${witness.id}`);
    }
    for (const witness of witnesses) {
      for (const thing of witness.percept.things) {
        // A hero's wind-up has its reach only in the eyes of others.
        if (thing.sort === "hero") add(placed(thing, witness), `hero ${thing.hero}`);
        else if (thing.sort !== "monster" || !monsters) add(placed(thing, witness), `${witness.id} ${thing.handle}`);
      }
    }
    const [before, taken] = [this.handles, new Set<number>()];
    this.handles = new Map();
    return Array.from(merged.values(), ({ thing, names }) => {
      const handle = names.map((name) => before.get(name)).find((it) => it && !taken.has(it)) ?? ++this.lastHandle;
      taken.add(handle);
      for (const name of names) this.handles.set(name, handle);
      return { ...thing, handle };
    });
  }
}

/** A notice that speaks to one hero says which. */
function addressed(event: GameEvent, { id, percept }: Witness): GameEvent {
  if (event.type !== "notice" || !/^You\b|\byour\b/i.test(event.text)) return event;
  return { ...event, text: `To ${percept.roster.find((member) => member.id === id)?.name}: ${event.text}` };
}

/** Sounds are left out, since each is a bearing from one hero. */
function gatherEvents(witnesses: readonly Witness[]): GameEvent[] {
  const events = new Map<string, GameEvent>();
  for (const witness of witnesses) {
    for (const event of witness.percept.events) {
      const here = "x" in event ? placed(event, witness) : witnesses.length > 1 ? addressed(event, witness) : event;
      if (event.type !== "sound") events.set(JSON.stringify(here), here);
    }
  }
  return [...events.values()];
}
