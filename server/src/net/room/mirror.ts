// Keeps a player's schema state equal to their percept.
import type { Schema } from "@colyseus/schema";
import {
  blankScene,
  blankSelf,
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
import { type Editable, editable, editorFor, type Patch } from "./patch.ts";

export function createPlayerState(): PlayerState {
  return new PlayerState({ scene: new SceneState(blankScene()), self: new SelfState(blankSelf()) });
}

const editSelf = editorFor<Self>(SelfState);
const editThing = editorFor<Thing>(ThingState);

export class Mirror {
  private readonly state: PlayerState;
  private readonly self: Editable;
  /** One for each of `lastThings`. */
  private readonly things: Editable[] = [];
  // These parts of a percept are replaced when they change, and `things` when one comes or goes.
  private lastScene: Scene | undefined;
  private lastRoster: Member[] = [];
  private lastOffers: Offer[] = [];
  private lastThings: Thing[] = [];

  constructor(state: PlayerState) {
    this.state = state;
    this.self = editable(state.self as Schema);
  }

  /** Makes the rarer changes, which the schema tracks. Returns whether there may have been any. */
  reshape({ scene, roster, things, offers }: Percept): boolean {
    const { state, lastScene, lastRoster, lastThings, lastOffers } = this;
    if (scene === lastScene && roster === lastRoster && things === lastThings && offers === lastOffers) return false;
    if (scene !== lastScene) Object.assign(state.scene, scene);
    if (roster !== lastRoster) this.matchRoster(roster);
    if (things !== lastThings) this.matchThings(things);
    if (offers !== lastOffers) {
      if (state.offers.length > 0) state.offers.clear();
      for (const offer of offers) state.offers.push(new OfferState(offer));
    }
    this.lastScene = scene;
    this.lastRoster = roster;
    this.lastThings = things;
    this.lastOffers = offers;
    return true;
  }

  /** Makes the rest, after `reshape`. The schema does not know that they were made. */
  edit({ self, things }: Percept, patch: Patch): void {
    editSelf(this.self, self, patch);
    for (let i = 0; i < things.length; i++) editThing(this.things[i], things[i], patch);
  }

  private matchRoster(roster: Member[]): void {
    const map = this.state.roster;
    for (const { id } of this.lastRoster) if (!roster.some((member) => member.id === id)) map.delete(String(id));
    for (const { id, ...fields } of roster) {
      const known = map.get(String(id));
      if (known) Object.assign(known, fields);
      else map.set(String(id), new MemberState(fields));
    }
  }

  /** Things are listed by handle, and new handles are higher than old ones. */
  private matchThings(things: Thing[]): void {
    const map = this.state.things;
    let kept = 0;
    for (const { handle } of this.lastThings) {
      if (things[kept]?.handle === handle) kept++;
      else {
        map.delete(String(handle));
        this.things.splice(kept, 1);
      }
    }
    for (const { handle, ...fields } of things.slice(kept)) {
      const state = new ThingState(fields);
      map.set(String(handle), state);
      this.things.push(editable(state as Schema));
    }
  }
}
