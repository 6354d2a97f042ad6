// All that a watcher is sent of a run. It knows no socket, so that it can be driven in memory.
import type { Member, Percept, Scene } from "@lanternfall/shared/protocol/percept.ts";
import { Feed, type Outlet } from "../room/feed.ts";

/** A change of eyes sends a whole map. */
const TICKS_BETWEEN_CHANGES = 5;

/** Where percepts come from: a `Party`, or a `Run`. */
export interface Watched {
  perceptOf(hero: number): Percept;
}

/** One watcher's frames: a hero's percept, less the ways into the party. */
export class Onlooker {
  readonly feed = new Feed();
  /** While this hero is not here, the first who is stands in. */
  wanted: number;
  private readonly censor: (text: string) => string;
  private hero = 0;
  private ticksWithHero = Infinity;
  private scene: { from: Scene; shown: Scene } | undefined;
  private roster: { from: Member[]; shown: Member[] } | undefined;

  constructor(wanted: number, censor: (text: string) => string) {
    this.wanted = wanted;
    this.censor = censor;
  }

  /** Call after every tick. `here` are the heroes who are being played, and `watchers` is the count that they are told. */
  send(watched: Watched, here: readonly number[], watchers: number, clockMs: number, outlet: Outlet): void {
    const mustChange = !here.includes(this.hero);
    const chosen = here.includes(this.wanted) ? this.wanted : mustChange ? here[0] : this.hero;
    if (chosen === undefined) {
      this.feed.restart();
      return;
    }
    if (chosen !== this.hero && (mustChange || this.ticksWithHero >= TICKS_BETWEEN_CHANGES)) {
      this.hero = chosen;
      this.ticksWithHero = 0;
      this.feed.restart();
    }
    this.ticksWithHero++;
    const percept = watched.perceptOf(this.hero);
    // The watcher of a match could tell a player what they see.
    if (percept.self.id !== 0 && percept.scene.mode === "coop")
      this.feed.send(this.shown(percept, watchers), 0, clockMs, outlet);
  }

  private shown(percept: Percept, watchers: number): Percept {
    const { censor } = this;
    const { scene, roster, events } = percept;
    if (this.scene?.from !== scene || this.scene.shown.watchers !== watchers)
      this.scene = { from: scene, shown: { ...scene, invite: "", watchers } };
    if (this.roster?.from !== roster)
      this.roster = { from: roster, shown: roster.map((member) => ({ ...member, name: censor(member.name) })) };
    return {
      ...percept,
      scene: this.scene.shown,
      roster: this.roster.shown,
      events: events.map((event) => ("text" in event ? { ...event, text: censor(event.text) } : event)),
    };
  }
}
