// Copies a percept's records into a player's schema state. The schema sends whatever differs.
import {
  blankMember,
  blankScene,
  blankSelf,
  blankThing,
  type Member,
  type Offer,
  type Percept,
  type Scene,
  type Self,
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

/** A schema, with a plain copy of what was last put into it, since its own accessors are slow to read. */
interface Shadow<T> {
  readonly id: number;
  /** Returns whether anything differed. */
  copy(record: T): boolean;
}

type ShadowClass<T> = new (state: object, id: number) => Shadow<T>;

/** The class is compiled, since looking fields up by a name in a variable costs several times as much. */
function shadowClassFor<T extends object>(blank: T, idField?: keyof T): ShadowClass<T> {
  const forEachField = (code: (field: string) => string): string =>
    Object.keys(blank)
      .filter((field) => field !== idField)
      .map((field) => code(field))
      .join("\n");
  return new Function(`return class Shadow {
    constructor(state, id) {
      this.id = id;
      this.state = state;
      ${forEachField((field) => `this._${field} = undefined;`)}
    }
    copy(record) {
      let changed = false;
      ${forEachField((field) => `if (this._${field} !== record.${field}) { this.state.${field} = this._${field} = record.${field}; changed = true; }`)}
      return changed;
    }
  }`)();
}

const SceneShadow = shadowClassFor(blankScene());
const SelfShadow = shadowClassFor(blankSelf());
const MemberShadow = shadowClassFor(blankMember(), "id");
const ThingShadow = shadowClassFor(blankThing(), "handle");

/** Keeps a schema map in step with a list that is sorted by an id which only ever grows. */
function matchList<T, State extends object>(
  shadows: Shadow<T>[],
  ids: number[],
  map: Map<string, State>,
  StateClass: new () => State,
  Shadow: ShadowClass<T>,
): void {
  for (let i = 0; i < ids.length; i++) {
    while (i < shadows.length && shadows[i].id !== ids[i]) map.delete(String(shadows.splice(i, 1)[0].id));
    if (i < shadows.length) continue;
    const state = new StateClass();
    shadows.push(new Shadow(state, ids[i]));
    map.set(String(ids[i]), state);
  }
  while (shadows.length > ids.length) map.delete(String(shadows.pop()?.id));
}

export class Mirror {
  private readonly state: PlayerState;
  private readonly scene: Shadow<Scene>;
  private readonly self: Shadow<Self>;
  private readonly roster: Shadow<Member>[] = [];
  private readonly things: Shadow<Thing>[] = [];
  // These parts of a percept are replaced when they change, and `things` when one comes or goes.
  private lastScene: Scene | undefined;
  private lastRoster: Member[] | undefined;
  private lastOffers: Offer[] | undefined;
  private lastThings: Thing[] | undefined;

  constructor(state: PlayerState) {
    this.state = state;
    this.scene = new SceneShadow(state.scene, 0);
    this.self = new SelfShadow(state.self, 0);
  }

  /** Returns whether the state may have changed. */
  update(percept: Percept): boolean {
    const { scene, self, roster, things, offers } = percept;
    let changed =
      scene !== this.lastScene ||
      roster !== this.lastRoster ||
      things !== this.lastThings ||
      offers !== this.lastOffers;
    if (changed) this.replace(percept);
    changed = this.self.copy(self) || changed;
    for (let i = 0; i < things.length; i++) changed = this.things[i].copy(things[i]) || changed;
    return changed;
  }

  private replace({ scene, roster, things, offers }: Percept): void {
    const { state } = this;
    if (scene !== this.lastScene) this.scene.copy(scene);
    if (roster !== this.lastRoster) {
      matchList(
        this.roster,
        roster.map(({ id }) => id),
        state.roster,
        MemberState,
        MemberShadow,
      );
      for (let i = 0; i < roster.length; i++) this.roster[i].copy(roster[i]);
    }
    if (things !== this.lastThings)
      matchList(
        this.things,
        things.map(({ handle }) => handle),
        state.things,
        ThingState,
        ThingShadow,
      );
    if (offers !== this.lastOffers) {
      if (state.offers.length > 0) state.offers.clear();
      for (const offer of offers) state.offers.push(new OfferState(offer));
    }
    this.lastScene = scene;
    this.lastRoster = roster;
    this.lastThings = things;
    this.lastOffers = offers;
  }
}
