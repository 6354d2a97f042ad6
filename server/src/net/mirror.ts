// Copies a percept's records into a player's schema state. The schema sends whatever differs.
import {
  blankMember,
  blankScene,
  blankSelf,
  blankThing,
  type Member,
  type Percept,
  type Thing,
} from "@lanternfall/shared/protocol/percept.ts";
import {
  MemberState,
  OfferState,
  PlayerState,
  SceneState,
  SelfState,
  ThingState,
} from "@lanternfall/shared/protocol/state.ts";

export function createPlayerState(): PlayerState {
  return new PlayerState({ scene: new SceneState(blankScene()), self: new SelfState(blankSelf()) });
}

type Copier<T> = (from: T, sent: Partial<T>, to: object) => void;

/**
 * A schema's accessors are slow to read, so each record is compared with a plain copy of what was last sent.
 * The comparisons are compiled, since looking fields up by a name in a variable costs several times as much.
 */
function copierFor<T extends object>(blank: T, idField?: keyof T): Copier<T> {
  const fields = Object.keys(blank).filter((field) => field !== idField);
  return new Function(
    "from",
    "sent",
    "to",
    fields
      .map((field) => `if (sent.${field} !== from.${field}) to.${field} = sent.${field} = from.${field};`)
      .join("\n"),
  ) as Copier<T>;
}

const copyScene = copierFor(blankScene());
const copySelf = copierFor(blankSelf());
const copyMember = copierFor(blankMember(), "id");
const copyThing = copierFor(blankThing(), "handle");

interface Entry<T> {
  id: number;
  sent: Partial<T>;
  state: object;
}

/** Keeps a schema map in step with a list that is sorted by an id which only ever grows. */
class ListMirror<T, State extends object> {
  private readonly entries: Entry<T>[] = [];
  private readonly map: Map<string, State>;
  private readonly create: () => State;
  private readonly copy: Copier<T>;

  constructor(map: Map<string, State>, create: () => State, copy: Copier<T>) {
    this.map = map;
    this.create = create;
    this.copy = copy;
  }

  /** Call for each record in order, then `end`. */
  put(index: number, id: number, record: T): void {
    const { entries } = this;
    while (index < entries.length && entries[index].id !== id) this.map.delete(String(entries.splice(index, 1)[0].id));
    if (index === entries.length) {
      const state = this.create();
      entries.push({ id, sent: {}, state });
      this.map.set(String(id), state);
    }
    this.copy(record, entries[index].sent, entries[index].state);
  }

  end(count: number): void {
    while (this.entries.length > count) this.map.delete(String(this.entries.pop()?.id));
  }
}

export class Mirror {
  private readonly state: PlayerState;
  private readonly scene = { sent: {}, state: {} };
  private readonly self = { sent: {}, state: {} };
  private readonly roster: ListMirror<Member, object>;
  private readonly things: ListMirror<Thing, object>;
  /** These parts of a percept are replaced when they change, so the same object means no change. */
  private readonly last: Partial<Percept> = { scene: undefined, roster: undefined, offers: undefined };

  constructor(state: PlayerState) {
    this.state = state;
    this.scene.state = state.scene;
    this.self.state = state.self;
    this.roster = new ListMirror(state.roster, () => new MemberState(), copyMember);
    this.things = new ListMirror(state.things, () => new ThingState(), copyThing);
  }

  update({ scene, self, roster, things, offers }: Percept): void {
    const { last } = this;
    if (scene !== last.scene) copyScene(scene, this.scene.sent, this.scene.state);
    last.scene = scene;
    copySelf(self, this.self.sent, this.self.state);
    if (roster !== last.roster) {
      for (let i = 0; i < roster.length; i++) this.roster.put(i, roster[i].id, roster[i]);
      this.roster.end(roster.length);
      last.roster = roster;
    }
    for (let i = 0; i < things.length; i++) this.things.put(i, things[i].handle, things[i]);
    this.things.end(things.length);
    if (offers === last.offers) return;
    last.offers = offers;
    if (this.state.offers.length > 0) this.state.offers.clear();
    for (const offer of offers) this.state.offers.push(new OfferState(offer));
  }
}
