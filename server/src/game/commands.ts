import type { Command } from "@lanternfall/shared/protocol/messages.ts";
import type { Hero } from "./creatures.ts";
import { isPresent } from "./presence.ts";
import { giveUp } from "./rescue.ts";
import { startAnotherRun } from "./roster.ts";
import { callOffCountdown } from "./stairs.ts";
import { pickUpgrade } from "./upgrades.ts";
import type { World } from "./world.ts";

export function obeyCommand(world: World, hero: Hero, command: Command): void {
  const { arrival } = world.floor.plan;
  switch (command.type) {
    case "chat":
      world.said.push({ type: "chat", hero: hero.id, text: command.text });
      break;
    case "ping":
      world.said.push({ type: "ping", hero: hero.id, x: command.x, y: command.y });
      break;
    case "call":
      if (isPresent(hero))
        world.said.push({ type: "call", hero: hero.id, x: hero.x - arrival.x, y: hero.y - arrival.y });
      break;
    case "pick":
      pickUpgrade(world, hero, command.offer);
      break;
    case "stay":
      callOffCountdown(world, hero);
      break;
    case "pause":
      world.paused = command.paused && !world.heroes.some((other) => other !== hero && other.connected);
      break;
    case "giveUp":
      giveUp(world, hero);
      break;
    case "again":
      if (world.phase !== "playing") startAnotherRun(world);
      break;
  }
}
