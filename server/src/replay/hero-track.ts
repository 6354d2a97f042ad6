import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import { Cells, xOf, yOf } from "@lanternfall/shared/protocol/cells.ts";
import type { Memory } from "@lanternfall/shared/protocol/memory.ts";
import type { Percept } from "@lanternfall/shared/protocol/percept.ts";
import { Step } from "@lanternfall/shared/replay/format.ts";
import { type Ledger, ledger } from "@lanternfall/shared/replay/ledger.ts";
import type { Mask } from "@lanternfall/shared/replay/light.ts";
import type { Scribe } from "@lanternfall/shared/replay/scribe.ts";
import type { Stance } from "@lanternfall/shared/replay/view.ts";
import type { Hero } from "../game/creatures.ts";

/** Each is written in its own way. Whatever else a percept has is a record, or a list of them, and goes by its name. */
type Special = "scene" | "self" | "things" | "cells" | "memory" | "events";

function areSame(a: Cells, b: Cells): boolean {
  if (a.end !== b.end) return false;
  for (let i = 0; i < a.end; i++) if (a.runs[i] !== b.runs[i]) return false;
  return true;
}

/** Writes down what one hero perceives. */
export class HeroTrack {
  readonly id: number;
  /** The map that a reader has. */
  memory: Memory | undefined;
  /** Whether the hero sees something happen on this tick, or saw a missile on the last, which will have moved. */
  isEventful = false;
  private readonly scene = ledger("scene");
  private readonly self = ledger("self");
  private readonly things = ledger("things");
  private readonly stances = ledger("stance");
  /** These are replaced when they change, and never altered. A new part of the percept does not compile until it is here. */
  private readonly lists: Record<Exclude<keyof Percept, Special>, Ledger> = {
    roster: ledger("roster"),
    offers: ledger("offers"),
    fixtures: ledger("fixtures"),
    wares: ledger("wares"),
  };
  // What was last written is kept in the track itself, since on a quiet tick the cost is all in reaching for memory.
  private lastScene: unknown;
  private lastRoster: unknown;
  private lastOffers: unknown;
  private lastFixtures: unknown;
  private lastWares: unknown;
  private facing = -1;
  private originX = 0;
  private originY = 0;
  private readonly mask: Mask = [];
  private readonly lit = new Cells();
  private version = -2;
  private litVersion = -2;

  constructor(id: number, memory: Memory | undefined) {
    this.id = id;
    this.memory = memory;
  }

  /** Whether the map has to be written whole. */
  isNew({ memory }: Percept): boolean {
    return memory !== this.memory || this.version < -1;
  }

  /** Events and terrain, which are told only once. Call it on every tick, and first. */
  writeNews(scribe: Scribe, percept: Percept): void {
    const { events, cells } = percept;
    scribe.view = this.id;
    for (let i = 0; i < events.length; i++) scribe.event(events[i]);
    if (cells.version !== this.version || this.isNew(percept)) this.writeTerrain(scribe, percept);
  }

  writeState(scribe: Scribe, percept: Percept, hero: Hero, base: Point, withLight: boolean): void {
    const { scene, roster, offers, fixtures, wares, cells, things } = percept;
    scribe.view = this.id;
    const facing = hero.facing & 248;
    const originX = (hero.origin.x - base.x) | 0;
    const originY = (hero.origin.y - base.y) | 0;
    if (facing !== this.facing || originX !== this.originX || originY !== this.originY) {
      scribe.record(this.stances, 0, { facing, originX, originY } satisfies Stance);
      this.facing = facing;
      this.originX = originX;
      this.originY = originY;
    }
    scribe.record(this.self, 0, percept.self);
    scribe.list(this.things, things);
    this.isEventful = false;
    for (let i = 0; i < things.length; i++) this.isEventful ||= things[i].sort === "missile";
    if (scene !== this.lastScene) scribe.record(this.scene, 0, { ...scene, invite: "", watchLink: "" });
    if (roster !== this.lastRoster) scribe.list(this.lists.roster, roster);
    if (offers !== this.lastOffers) scribe.list(this.lists.offers, offers);
    if (fixtures !== this.lastFixtures) scribe.list(this.lists.fixtures, fixtures);
    if (wares !== this.lastWares) scribe.list(this.lists.wares, wares);
    this.lastScene = scene;
    this.lastRoster = roster;
    this.lastOffers = offers;
    this.lastFixtures = fixtures;
    this.lastWares = wares;
    if (!withLight || cells.version === this.litVersion) return;
    this.litVersion = cells.version;
    // The version also goes up for a change out of sight, which a step that repeats the last would tell of.
    if (areSame(cells, this.lit)) return;
    this.lit.copy(cells);
    scribe.light(this.mask, cells, originX, originY);
  }

  private writeTerrain(scribe: Scribe, { memory, cells }: Percept): void {
    // The news is of one version only, and ticks that were not recorded may have had others.
    const isNext = memory === this.memory && cells.version === this.version + 1;
    if (memory !== this.memory) {
      scribe.step(Step.forget);
      this.mask.length = 0;
      this.lit.clear();
      this.litVersion = -2;
    }
    this.memory = memory;
    this.version = cells.version;
    if (!isNext) scribe.terrain((visit) => memory.forEach(visit));
    else if (cells.newsCount > 0)
      scribe.terrain((visit) => {
        for (let i = 0; i < cells.newsCount; i++) {
          const [x, y] = [xOf(cells.news[i]), yOf(cells.news[i])];
          visit(x, y, memory.terrainAt(x, y));
        }
      });
  }
}
