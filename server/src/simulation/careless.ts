import { Button, LANTERNS, type Lantern } from "@lanternfall/shared/protocol/messages.ts";
import type { Player } from "../bot/bot.ts";

/** A player with nothing changed but its input: the lantern held at one value, and no flares. */
export function careless(player: Player, held: Lantern): Player {
  const lantern = LANTERNS.indexOf(held) + 1;
  return {
    decide(percept, mayAct) {
      const { input, command } = player.decide(percept, mayAct);
      return { input: input && { ...input, lantern, buttons: input.buttons & ~Button.flare }, command };
    },
  };
}
