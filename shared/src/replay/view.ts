// From the fields that a file has, whatever they are, to the percept of this release.
import { Cells } from "../protocol/cells.ts";
import { Memory } from "../protocol/memory.ts";
import {
  blankScene,
  blankSelf,
  blankThing,
  type Fixture,
  type GameEvent,
  type Member,
  type Percept,
  type Story,
  type Thing,
} from "../protocol/percept.ts";
import { MOST } from "./format.ts";

export type Fields = Map<string, unknown>;

/** What a replay knows of a hero besides their percept. */
export interface Stance {
  facing: number;
  /** Where this view's (0, 0) lies in the view of everything. */
  originX: number;
  originY: number;
}

const LONGEST_TEXT = 1000;
const LARGEST = 1e9;
/** What a page draws by these grows with them. */
const BOUNDS: Record<string, number> = {
  x: MOST.coordinate,
  y: MOST.coordinate,
  originX: MOST.coordinate,
  originY: MOST.coordinate,
  reach: 32,
  splash: 32,
  color: 7,
  amount: 9999,
};

const MEMBER: Member = {
  id: 0,
  name: "",
  role: "warden",
  color: 0,
  health: 100,
  status: "up",
  connected: true,
  bot: false,
  team: 0,
  score: 0,
  rounds: 0,
};
const FIXTURE: Fixture = { key: 0, kind: "cask", x: 0, y: 0, state: "spent", progress: 0 };
const STORY: Story & { hero: number; gold: number } = {
  hero: 0,
  gold: 0,
  kills: 0,
  ambushes: 0,
  damageDealt: 0,
  damageTaken: 0,
  falls: 0,
  rescues: 0,
  braziersLit: 0,
  secretsFound: 0,
  steps: 0,
  ticksInTheDark: 0,
};
const EVENTS = new Map<unknown, GameEvent>(
  (
    [
      { type: "sound", kind: "fight", bearing: 1, loudness: 1 },
      { type: "effect", kind: "hit", x: 0, y: 0, amount: 0, facing: 0 },
      { type: "ping", hero: 0, x: 0, y: 0 },
      { type: "call", hero: 0, x: 0, y: 0 },
      { type: "chat", hero: 0, text: "" },
      { type: "notice", text: "" },
      { type: "ending", seconds: 0, heroes: [] },
    ] satisfies GameEvent[]
  ).map((event) => [event.type, event]),
);

/** Fills in a blank record. A field that it lacks, or has as another type, is passed over. */
function filled<T extends object>(blank: T, fields: Fields | undefined): T {
  const record = { ...blank } as Record<string, unknown>;
  for (const name in record) {
    const value = fields?.get(name);
    if (typeof value !== typeof record[name] || typeof value === "object") continue;
    const bound = BOUNDS[name] ?? LARGEST;
    if (typeof value === "number") record[name] = Math.max(-bound, Math.min(bound, Math.trunc(value)));
    else record[name] = typeof value === "string" ? value.slice(0, LONGEST_TEXT) : value;
  }
  return record as T;
}

const listIn = (value: unknown): unknown[] => (Array.isArray(value) ? value.slice(0, MOST.views) : []);

/** Undefined for a type that this release does not know. */
export function eventOf(fields: Fields): GameEvent | undefined {
  const blank = EVENTS.get(fields.get("type"));
  const event = blank && filled(blank, fields);
  if (event?.type !== "ending") return event;
  event.heroes = listIn(fields.get("heroes")).map((hero) => {
    const story: Fields = new Map(hero instanceof Object ? Object.entries(hero) : []);
    return { ...filled(STORY, story), upgrades: listIn(story.get("upgrades")).filter((it) => typeof it === "string") };
  });
  return event;
}

export interface List {
  records: Fields[];
  /** The records as they were last asked for, until one changes. */
  filled: object[] | undefined;
}

/** One hero's eyes, or the dark, at the tick that has been read. */
export class View {
  readonly lists = new Map<string, List>();
  cells = new Cells();
  memory = new Memory();
  /** The squares of 16 cells in which the memory has any. */
  squares = new Set<number>();
  events: GameEvent[] = [];

  get stance(): Stance {
    return this.lone("stance", () => ({ facing: 0, originX: 0, originY: 0 }));
  }

  get scene(): Percept["scene"] {
    return this.lone("scene", blankScene);
  }

  get roster(): Member[] {
    return this.list("roster", () => MEMBER);
  }

  /** Of `THE_DARK` alone: all that lie on the floor. */
  get items(): Thing[] {
    return this.list("items", blankThing);
  }

  /** One field of a lone record, as the file has it, which costs far less than a percept. */
  peek(list: string, field: string): unknown {
    return this.lists.get(list)?.records[0]?.get(field);
  }

  get percept(): Percept {
    return {
      scene: this.scene,
      self: this.lone("self", blankSelf),
      roster: this.roster,
      offers: this.list("offers", () => ({ name: "", text: "" })),
      things: this.list("things", blankThing),
      cells: this.cells,
      memory: this.memory,
      events: this.events,
      fixtures: this.list("fixtures", () => FIXTURE),
      wares: this.list("wares", () => ({ name: "", text: "", price: 0, refusal: "" })),
    };
  }

  private list<T extends object>(name: string, blank: () => T): T[] {
    const list = this.lists.get(name) ?? NONE;
    list.filled ??= list.records.map((fields) => filled(blank(), fields));
    return list.filled as T[];
  }

  private lone<T extends object>(name: string, blank: () => T): T {
    return this.list(name, blank)[0] ?? blank();
  }
}

const NONE: List = { records: [], filled: [] };
