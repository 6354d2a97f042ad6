// Who is in the party, who is here, and who leads it.
import { MOST_PLAYERS, type Role } from "@lanternfall/shared/protocol/messages.ts";
import { LINGER_TICKS } from "../content/rules.ts";
import { shareOutOil } from "./camp.ts";
import type { Hero } from "./creatures.ts";
import { announce } from "./effects.ts";
import { wake } from "./floors.ts";
import { putOutLantern } from "./lighting.ts";
import { modeOf } from "./modes/modes.ts";
import { newHero } from "./new-hero.ts";
import { isAttended, isPlaying } from "./presence.ts";
import type { World } from "./world.ts";

export function addHero(world: World, name: string, role: Role, isBot = false): Hero {
  const users = (color: number): number =>
    world.heroes.reduce((sum, hero) => sum + (hero.color === color ? (hero.connected ? 100 : 1) : 0), 0);
  const [color] = Array.from({ length: MOST_PLAYERS }, (_, i) => i).sort((a, b) => users(a) - users(b));
  const blessings = Math.max(0, ...world.heroes.map((other) => other.blessings));
  const hero = newHero(world.run, { id: world.nextHeroId++, name, role, color, isBot, team: 0 }, blessings);
  world.heroes.push(hero);
  announce(world, `${name} joins the party.`);
  modeOf(world).seat(world, hero);
  shareOutOil(world);
  setConnected(world, hero, true);
  return hero;
}

export function removeHero(world: World, hero: Hero): void {
  const wasShort = modeOf(world).lacksPlayers(world);
  world.heroes = world.heroes.filter((other) => other !== hero);
  if (wasShort) world.paused &&= modeOf(world).lacksPlayers(world);
  putOutLantern(world, hero);
  shareOutOil(world);
  world.floor.stage.stirred = true;
  passOnFounding(world);
}

export function setConnected(world: World, hero: Hero, connected: boolean): void {
  hero.connected = connected;
  hero.attacking = false;
  if (!connected) return;
  const hadLeft = hero.awayTicks >= LINGER_TICKS;
  hero.awayTicks = 0;
  if (hadLeft) shareOutOil(world);
  if (world.heroes.some((other) => isAttended(other) && !other.isStranger))
    for (const other of world.heroes) if (other.connected && other.isStranger) other.isStranger = false;
  const isShort = modeOf(world).lacksPlayers(world);
  if (world.heroes.some((other) => other !== hero && isAttended(other))) world.paused &&= isShort;
  else world.paused ||= isShort && !hero.isBot;
  passOnFounding(world);
  wake(world);
}

/** For a player who turns out to have been gone for a while. The hero still leaves on a tick, and not between two. */
export function backdateAbsence(hero: Hero, ticks: number): void {
  hero.awayTicks = Math.max(hero.awayTicks, Math.min(ticks, LINGER_TICKS - 1));
}

/** The role is with whoever has been in the party longest, of those who are here. So a founder who returns has it back. */
export function passOnFounding(world: World): void {
  for (const hero of world.heroes) {
    if (!isAttended(hero) && !(hero.id === world.founder && isPlaying(hero))) continue;
    world.founder = hero.id;
    return;
  }
}
