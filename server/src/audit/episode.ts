import type { Random } from "@lanternfall/shared/dungeon/random.ts";
import { ROLES } from "@lanternfall/shared/protocol/messages.ts";
import { LAST_HOPE_TICKS } from "../content/rules.ts";
import type { Hero } from "../game/creatures.ts";
import { heroById } from "../game/presence.ts";
import { Converse } from "./converse.ts";
import { Coverage, coverSetting } from "./coverage.ts";
import { Onlookers } from "./onlookers.ts";
import { Players } from "./players.ts";
import { countDifferences, cover, firstDifference, type Report } from "./report.ts";
import { type Leak, type Recollections, Side } from "./side.ts";
import { viewIn } from "./tap.ts";
import type { Sides, Twins } from "./twins.ts";
import { unlikeField } from "./unlike.ts";

const TRAFFIC_SHARE = 0.03;
const WATCHED_SHARE = 0.15;

/** A pair of twins, played with the same intents and compared on every tick. */
export class Episode {
  private readonly twins: Twins;
  private readonly sides: Sides;
  private readonly random: Random;
  private readonly report: Report;
  private readonly converse: Converse;
  private readonly players: Players;
  private readonly coverage = new Map<number, Coverage>();
  private readonly onlookers: Onlookers | undefined;
  private isBroken = false;

  constructor(twins: Twins, { memories, landmarks }: Recollections, random: Random, report: Report, leak: Leak) {
    this.twins = twins;
    // A hero who has been given another start would remember it all in the wrong place.
    const kept = <T>(byHero: Record<number, T> = {}): Record<number, T> =>
      Object.fromEntries(Object.entries(byHero).filter(([id]) => !twins.parted.has(Number(id))));
    const known = { memories: kept(memories), landmarks: kept(landmarks) };
    this.sides = [new Side(twins.worlds[0], known, leak), new Side(twins.worlds[1], known, leak)];
    this.players = new Players(twins, this.sides, random);
    if (random.chance(WATCHED_SHARE)) this.onlookers = new Onlookers(this.sides, random, leak);
    this.random = random;
    this.report = report;
    this.converse = new Converse(this.sides[0], random, report);
  }

  play(ticks: number): void {
    const { twins, sides, report } = this;
    const { world } = sides[0];
    const { playerTicks } = report;
    if (!twins.allows.drops) for (const { id } of world.heroes) this.setConnected(id, true);
    for (let tick = 0; tick < ticks && !this.isBroken; tick++) {
      const happenings = twins.beforeTick(tick);
      if (tick > 0 && this.random.chance(TRAFFIC_SHARE)) happenings.push(...this.comeAndGo());
      const { floor, phase } = world;
      const stage = world.match?.stage;
      for (const side of sides) side.tick();
      if (!twins.afterTick(sides)) break;
      if (world.floor !== floor) happenings.push("a new floor");
      if (world.phase !== phase && phase === "playing") happenings.push("an ending");
      if (world.match && (tick === 0 || world.match.stage !== stage))
        happenings.push(`a match's stage: ${world.match.stage}`);
      for (const name of happenings) cover(report, name);
      this.checkConverse();
      this.compare(tick % twins.holdsEveryTicks === 0);
      const unlike = !this.isBroken && this.onlookers?.compare(twins.parted, report);
      if (unlike) this.fault(unlike);
      this.players.consult();
    }
    cover(report, `player-ticks of ${twins.name}`, report.playerTicks - playerTicks);
    coverSetting(report, world, report.playerTicks - playerTicks);
  }

  private setConnected(id: number, connected: boolean): void {
    for (const side of this.sides) {
      side.setConnected(heroById(side.world, id) as Hero, connected);
      if (connected) side.reconnect(id);
    }
  }

  private comeAndGo(): string[] {
    const { sides, random } = this;
    const { allows } = this.twins;
    const { heroes } = sides[0].world;
    const { id, connected } = heroes.find((hero) => !hero.connected) ?? random.pick(heroes);
    const draw = connected ? random.fraction() : 0;
    if (draw < 0.5) {
      this.setConnected(id, true);
      return ["reconnecting"];
    }
    if (draw < 0.7 && allows.joins && heroes.length < 4) {
      const role = random.pick(ROLES);
      const isBot = random.chance(0.3);
      for (const side of sides) side.join("Latecomer", role, isBot);
      return [isBot ? "a companion joining" : "joining late"];
    }
    if (!allows.drops || heroes.length === 1) return [];
    if (sides[0].world.match && draw < 0.85) return this.leaveMatch(id);
    if (draw < 0.7) return [];
    if (draw < 0.93) this.setConnected(id, false);
    else for (const side of sides) side.remove(heroById(side.world, id) as Hero);
    return ["dropping or leaving"];
  }

  private leaveMatch(id: number): string[] {
    const { sides, random } = this;
    if (random.chance(0.5)) {
      // One who differs between the worlds, or what is said of their absence could not.
      const absent = sides[0].world.heroes.find((hero) => this.twins.parted.has(hero.id))?.id ?? id;
      this.setConnected(absent, false);
      const awayTicks = LAST_HOPE_TICKS - random.between(1, 10);
      for (const { world } of sides) Object.assign(heroById(world, absent) as Hero, { awayTicks });
      return ["a long absence from a match"];
    }
    const players = sides[0].world.heroes.filter(({ isBot }) => !isBot);
    for (const hero of players) this.setConnected(hero.id, false);
    this.setConnected(players.find((hero) => !this.twins.parted.has(hero.id))?.id ?? id, true);
    return ["coming back first to a match"];
  }

  private checkConverse(): void {
    const [{ world, sent, happened }] = this.sides;
    if (happened.falseNoise)
      this.wrong(`a noise had no source, or came early (${JSON.stringify(happened.falseNoise)})`);
    for (const hero of world.heroes) {
      const told = sent.get(hero.id);
      const wrong = told ? this.converse.check(hero, told) : this.converse.follow(hero);
      if (wrong) this.wrong(`a view was wrong (${wrong})`);
    }
  }

  private compare(holdsHeroes: boolean): void {
    const { twins, sides, report } = this;
    const [original, twin] = sides;
    let odd: { id: number; field: string | undefined; differingBytes: number }[] = [];
    for (const hero of original.world.heroes) {
      const { id } = hero;
      if (twins.parted.has(id)) continue;
      const frames = original.sent.get(id)?.frames;
      const field = holdsHeroes ? unlikeField(hero, heroById(twin.world, id) ?? {}, twins.unheld) : undefined;
      const differingBytes = countDifferences(frames ?? [], twin.sent.get(id)?.frames ?? []);
      if (field !== undefined || differingBytes > 0) odd.push({ id, field, differingBytes });
      else if (frames) {
        this.count(frames);
        const coverage = this.coverage.get(id) ?? new Coverage();
        this.coverage.set(id, coverage);
        coverage.note(report, original.perceptOf(id));
      }
    }
    // One hero's cause may be the cause of the next one's.
    for (let count = Infinity; odd.length > 0 && odd.length < count; ) {
      count = odd.length;
      odd = odd.filter(({ id }) => {
        const cause = twins.causeFor(id, sides);
        if (cause) cover(report, `let off: ${cause}`);
        if (cause) twins.parted.add(id);
        return !cause;
      });
    }
    const objection = twins.objection?.();
    if (objection) this.wrong(objection);
    for (const { id, field, differingBytes } of odd) {
      const [mine, theirs] = sides.map(({ sent }) => sent.get(id));
      if (mine) this.count(mine.frames);
      report.differingBytes += differingBytes;
      if (differingBytes === 0) this.wrong(`a hero's ${field} differed with no cause`);
      else {
        const how = mine && theirs && firstDifference(viewIn(mine.percept), viewIn(theirs.percept));
        this.fault(`they sent different bytes (${how ?? "for the same percept"})`);
      }
    }
  }

  private count(frames: readonly Uint8Array[]): void {
    this.report.playerTicks++;
    for (const frame of frames) this.report.bytes += frame.length;
  }

  private wrong(text: string): void {
    this.report.wrongViews++;
    this.fault(text);
  }

  private fault(text: string): void {
    const { seed, tick } = this.sides[0].world;
    this.isBroken = true;
    this.report.firstFault ??= `in ${this.twins.name} of "${seed}" on tick ${tick}, ${text}`;
  }
}
