import type { Command } from "@lanternfall/shared/protocol/messages.ts";
import { changeClass } from "./camp.ts";
import type { Hero } from "./creatures.ts";
import { buy } from "./fixtures/shrine.ts";
import { modeOf } from "./modes/modes.ts";
import { isAttended, isPresent } from "./presence.ts";
import { giveUp } from "./rescue.ts";
import { startAnotherRun } from "./runs.ts";
import { callOffCountdown } from "./stairs.ts";
import { pickUpgrade } from "./upgrades.ts";
import type { World } from "./world.ts";

export function obeyCommand(world: World, hero: Hero, command: Command): void {
  const { id, team, origin } = hero;
  if (modeOf(world).obey(world, hero, command)) return;
  switch (command.type) {
    case "chat":
      world.said.push({ event: { type: "chat", hero: id, text: command.text } });
      break;
    case "ping":
      world.said.push({ event: { type: "ping", hero: id, x: command.x + origin.x, y: command.y + origin.y }, team });
      break;
    case "call":
      if (isPresent(hero)) world.said.push({ event: { type: "call", hero: id, x: hero.x, y: hero.y }, team });
      break;
    case "pick":
      pickUpgrade(world, hero, command.offer);
      break;
    case "buy":
      buy(world, hero, command.ware, command.price);
      break;
    case "class":
      changeClass(world, hero, command.role);
      break;
    case "stay":
      callOffCountdown(world, hero);
      break;
    case "pause":
      world.paused = command.paused && !world.heroes.some((other) => other !== hero && isAttended(other));
      break;
    case "giveUp":
      giveUp(world, hero);
      break;
    case "again":
      if (world.phase !== "playing") startAnotherRun(world);
      break;
  }
}
