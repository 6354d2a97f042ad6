// What a player ought to learn of the things and happenings on the cells that they perceive. With `model-sight.ts`
// and `model-hearing.ts` it is the audit's judge, so it uses nothing of `perception/`, nor the stage's indexes.
import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import { BREEDS } from "../content/breeds.ts";
import { CLASSES, RESCUE_TICKS } from "../content/heroes.ts";
import { MODE_RULES } from "../content/modes.ts";
import type { Hero, Monster } from "../game/creatures.ts";
import type { Effect, Saying, World } from "../game/world.ts";
import { apart, hasBody, type Sees } from "./model-sight.ts";

/** One tick as lines of text, in an order that depends on nothing else. */
export interface View {
  cells: string[];
  things: string[];
  events: string[];
  /** In the order in which they were found. */
  fixtures: string[];
  /** The player's own hero, the roster and the run. */
  rest: string;
}

export const percent = (part: number, whole: number): number => Math.min(100, Math.ceil((100 * part) / whole));
export const turn = (dx: number, dy: number): number =>
  (Math.round((Math.atan2(dy, dx) / (2 * Math.PI)) * 256) + 256) % 256;
const coarse = (aim: number): number => (Math.round(aim / 8) * 8) % 256;

function monsterLooks(monster: Monster): string {
  const { health, attacks } = BREEDS[monster.kind];
  const { windup } = monster;
  const blow =
    windup && attacks[windup.attack] && !attacks[windup.attack].missiles
      ? [apart(monster, windup), attacks[windup.attack].splashCells ?? 0]
      : [0, 0];
  const mood = { asleep: "asleep", calm: "idle", startled: "wary", searching: "wary", hunting: "hunting" }[
    monster.mood
  ];
  const progress = windup ? percent(windup.totalTicks - windup.ticks, windup.totalTicks) : 0;
  return [
    coarse(monster.facing),
    monster.stunTicks > 0 ? "stunned" : windup ? "windup" : mood,
    percent(health - monster.wounds, health),
    progress,
    ...blow,
    0,
    "",
  ].join(" ");
}

function heroLooks(hero: Hero): string {
  const { windup } = hero;
  const { windupTicks } = MODE_RULES.rivals;
  const pose = hero.status === "down" ? "down" : windup ? "windup" : hero.shieldTicks > 0 ? "shielding" : "idle";
  return [
    hero.facing - (hero.facing % 8),
    pose,
    percent(hero.health, hero.traits.maxHealth),
    windup ? percent(windupTicks - windup.ticks, windupTicks) : percent(hero.rescueTicks, RESCUE_TICKS),
    windup && !CLASSES[hero.role].missile ? hero.traits.reachCells : 0,
    0,
    hero.id,
    hero.lantern !== "shuttered" && hero.oilTicks <= 0 ? "ember" : hero.lantern,
  ].join(" ");
}

/** All but their handles. */
export function thingLines({ floor, heroes }: World, viewer: Hero, sees: Sees): string[] {
  const { width } = floor.plan;
  const { origin } = viewer;
  const lines: string[] = [];
  const add = (name: string, { x, y }: Point, looks: string): number =>
    lines.push(`${name} ${x - origin.x},${y - origin.y} ${looks}`);
  const plain = (facing: number): string => `${facing} idle 0 0 0 0 0 `;
  for (const hero of heroes)
    if (hero !== viewer && hasBody(hero) && sees(hero)) add(`hero ${hero.role}`, hero, heroLooks(hero));
  for (const monster of floor.monsters)
    if (sees(monster)) add(`monster ${monster.kind}`, monster, monsterLooks(monster));
  for (const item of floor.items)
    if (sees(item) && !viewer.looted.includes(item.y * width + item.x)) add(`item ${item.kind}`, item, plain(0));
  for (const flame of floor.flames)
    if ((flame.kind === "flare" || flame.kind === "fire") && sees(flame)) add(`item ${flame.kind}`, flame, plain(0));
  for (const missile of floor.missiles)
    if (sees(missile)) add(`missile ${missile.kind}`, missile, plain(coarse(turn(missile.dx, missile.dy))));
  return lines.sort();
}

/** What a hero picks up or buys is their own business, whoever the rules say may see it. */
const PRIVATE: readonly Effect["kind"][] = ["gold", "oil", "flares", "buy"];

export function effectsSeen(effects: readonly Effect[], viewer: Hero, sees: Sees): Effect[] {
  return effects.filter(
    (effect) =>
      sees(effect) && (effect.onlyFor === viewer.id || (effect.onlyFor === 0 && !PRIVATE.includes(effect.kind))),
  );
}

export function effectLine({ origin }: Hero, { kind, x, y, amount, facing }: Effect): string {
  return `effect ${kind} ${x - origin.x},${y - origin.y} ${amount} ${facing}`;
}

/** What is said to a player, with any place in their own coordinates. */
export function sayingLines(said: readonly Saying[], { id, team, origin }: Hero): string[] {
  return said
    .filter((saying) => [undefined, id].includes(saying.hero) && [undefined, team].includes(saying.team))
    .map(({ event }) =>
      JSON.stringify("x" in event ? { ...event, x: event.x - origin.x, y: event.y - origin.y } : event),
    );
}
