import { MOST_PLAYERS, type ModeName, type Role } from "../protocol/messages.ts";
import type { GameEvent, Member, Scene } from "../protocol/percept.ts";
import { checkCount, THE_DARK, TICKS_EACH_SECOND } from "./format.ts";
import type { View } from "./view.ts";

const MOST_MARKS = 5000;
const MOST_HEROES = 2000;
const MOST_LINES = 20_000;
/** By which a whole recording can be shorter than its run's own clock, which is rounded. */
const SLACK_SECONDS = 2;

export const PARTIAL = "Part of this was not recorded, and its times count only what was.";

type Tale = Extract<GameEvent, { type: "ending" }>["heroes"][number];

export interface Player extends Pick<Member, "id" | "name" | "color" | "bot" | "team" | "rounds"> {
  class: Role;
  won: boolean;
  falls: number;
  /** As the end screen told it, for those who were still in the party. */
  story?: Omit<Tale, "hero">;
}

export type Mark = { tick: number } & (
  | { kind: "floor"; depth: number; name: string }
  | { kind: "round"; round: number; winners: number[] }
  | { kind: "fall"; hero: number }
);

/** Who played, and how it went. */
export interface Summary {
  mode: ModeName;
  difficulty: Scene["difficulty"];
  /** "unfinished" is the rounds that are over, of a match that goes on. A match that is over has been won by somebody. */
  result: "won" | "lost" | "unfinished";
  depth: number;
  floorName: string;
  ticks: number;
  seconds: number;
  /** Set if some of the play was not recorded, or no longer kept. The times then count only what is here. */
  isPartial?: true;
  /** When the party left its camp; 0 if it had none, or never did. */
  setOutTick: number;
  /** Whether it holds the whole floor and the monsters that nobody perceived. */
  showsTheDark: boolean;
  heroes: Player[];
  marks: Mark[];
  chat: { tick: number; hero: number; text: string }[];
}

/** A hero, and how they stood on the tick before. */
interface Known {
  player: Player;
  status: unknown;
  lives: number;
  roster: Member[] | undefined;
}

/** Makes a summary from each tick in turn. */
export class Summariser {
  readonly summary: Summary = {
    mode: "coop",
    difficulty: "normal",
    result: "unfinished",
    depth: 0,
    floorName: "",
    ticks: 0,
    seconds: 0,
    setOutTick: 0,
    showsTheDark: false,
    heroes: [],
    marks: [],
    chat: [],
  };
  private readonly known = new Map<number, Known>();
  private round = 0;
  private winners: number[] = [];
  private isCamped = false;

  note(views: ReadonlyMap<number, View>): void {
    const { summary } = this;
    for (const [id, view] of views) {
      if (id === THE_DARK) summary.showsTheDark = true;
      else this.noteHero(id, view);
    }
    summary.seconds = Math.floor(summary.ticks++ / TICKS_EACH_SECOND);
  }

  private noteHero(id: number, view: View): void {
    const { summary } = this;
    const tick = summary.ticks;
    const known = this.known.get(id) ?? this.add(id);
    const { player } = known;
    const { roster, scene } = view;
    if (roster !== known.roster) for (const member of roster) this.noteMember(member);
    const status = view.peek("self", "status");
    const lives = Number(view.peek("self", "lives") ?? 0);
    if (known.status === "up" && (status !== "up" || lives < known.lives)) {
      player.falls++;
      this.mark({ tick, kind: "fall", hero: id });
    }
    known.status = status;
    known.lives = lives;
    known.roster = roster;
    player.won = scene.phase === "won";
    this.noteScene(scene);
    for (const event of view.events) this.noteEvent(id, event);
  }

  /** From anyone's roster, since a round can be won by a player who has dropped, and has no view. */
  private noteMember({ id, name, role, color, bot, team, rounds }: Member): void {
    const known = this.known.get(id);
    if (!known) return;
    const { player } = known;
    // A latecomer is handed the rounds that their team has won.
    if (known.roster && team === player.team && rounds > player.rounds) this.credit(id);
    Object.assign(player, { name, class: role, color, bot, team, rounds });
  }

  private noteScene({ mode, difficulty, phase, depth, floorName, round, camp }: Scene): void {
    const { summary } = this;
    const tick = summary.ticks;
    if (mode === "rivals" && round !== this.round) {
      if (round > this.round + 1) summary.isPartial = true;
      this.winners = [];
      this.mark({ tick, kind: "round", round, winners: this.winners });
    } else if (mode !== "rivals" && depth !== summary.depth) this.mark({ tick, kind: "floor", depth, name: floorName });
    if (this.isCamped && !camp) summary.setOutTick = tick;
    this.round = round;
    this.isCamped = camp;
    summary.mode = mode === "rivals" ? mode : "coop";
    summary.difficulty = difficulty;
    summary.depth = depth;
    summary.floorName = floorName;
    if (phase === "won" || (phase === "lost" && summary.result === "unfinished")) summary.result = phase;
  }

  private noteEvent(id: number, event: GameEvent): void {
    const { chat, ticks: tick } = this.summary;
    // Each line is in the view of all who were told it, and is taken from its speaker's.
    if (event.type === "chat" && event.hero === id && chat.length < MOST_LINES)
      chat.push({ tick, hero: id, text: event.text });
    if (event.type !== "ending") return;
    // A match's own clock counts its lobby too.
    if (this.summary.mode === "coop" && event.seconds > this.summary.seconds + SLACK_SECONDS)
      this.summary.isPartial = true;
    // A fall that a second wind undid shows on no tick, so the story has the last word.
    for (const { hero, ...story } of event.heroes)
      Object.assign(this.known.get(hero)?.player ?? {}, { story, falls: story.falls });
  }

  private add(id: number): Known {
    const player: Player = {
      id,
      name: "",
      class: "warden",
      color: 0,
      bot: false,
      team: 0,
      rounds: 0,
      won: false,
      falls: 0,
    };
    const known = { player, status: undefined, lives: 0, roster: undefined };
    checkCount(this.summary.heroes.push(player), MOST_HEROES, "heroes");
    this.known.set(id, known);
    return known;
  }

  private credit(hero: number): void {
    if (this.winners.length < MOST_PLAYERS && !this.winners.includes(hero)) this.winners.push(hero);
  }

  private mark(mark: Mark): void {
    if (this.summary.marks.length < MOST_MARKS) this.summary.marks.push(mark);
  }
}
