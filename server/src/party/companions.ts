import { Bot } from "../bot/bot.ts";
import type { Run } from "./run.ts";

export const COMPANION_NAMES: readonly string[] = ["Wick", "Cinder", "Flint", "Soot", "Taper", "Tinder", "Spark"];

/** Plays a party's bots, each from its own percept and nothing else. What a bot had in mind is not saved. */
export class Companions {
  private readonly bots = new Map<number, Bot>();

  /** Call after each tick. */
  consult(run: Run): void {
    const { heroes } = run.world;
    let count = 0;
    for (let i = 0; i < heroes.length; i++) {
      const { id, isBot } = heroes[i];
      if (!isBot) continue;
      count++;
      // Never the world's seed, which its choices would then tell of.
      const bot = this.bots.get(id) ?? new Bot({ seed: `companion ${id}` });
      this.bots.set(id, bot);
      const { input, command } = bot.decide(run.perceptOf(id));
      run.input(id, input);
      if (command) run.command(id, command);
    }
    if (count < this.bots.size) this.bots.clear();
  }
}
