// The bots and meddlers of an episode. Both worlds get the same intents, but for heroes who are played apart.
import type { Random } from "@lanternfall/shared/dungeon/random.ts";
import type { Command, Input } from "@lanternfall/shared/protocol/messages.ts";
import { Bot } from "../bot/bot.ts";
import type { Hero } from "../game/creatures.ts";
import { Meddler } from "./meddler.ts";
import { isInRound } from "./referee.ts";
import type { Sides, Twins } from "./twins.ts";

const BOT_SHARE = 0.3;
const COMMAND_SHARE = 0.08;
/** Where only a command gets a party on: in a last wait, a lobby or an end screen. */
const WAITING_COMMAND_SHARE = 0.7;

export class Players {
  private readonly twins: Twins;
  private readonly sides: Sides;
  private readonly random: Random;
  private readonly players = new Map<string, { meddler: Meddler; bot: Bot | undefined }>();

  constructor(twins: Twins, sides: Sides, random: Random) {
    this.twins = twins;
    this.sides = sides;
    this.random = random;
  }

  consult(): void {
    const { sides, twins } = this;
    const { world } = sides[0];
    const resumes = world.paused && this.random.chance(0.4);
    for (const hero of world.heroes) {
      if (!hero.connected) continue;
      const first = this.decide(0, hero);
      const second = twins.free?.has(hero.id) ? this.decide(1, hero) : first;
      // Making or ending a pause is public, and so is all that is said or chosen outside a round.
      const isPublic =
        !isInRound(world) ||
        [first, second].some(({ command }) => command?.type === "pause" || command?.type === "start");
      for (const [i, { input, command }] of [
        first,
        isPublic ? { ...second, command: first.command } : second,
      ].entries()) {
        sides[i].input(hero.id, twins.inputFor?.(hero.id) ?? input);
        if (command) sides[i].command(hero.id, command);
        if (resumes) sides[i].command(hero.id, { type: "pause", paused: false });
      }
    }
  }

  private decide(side: number, { id, isBot, facing }: Hero): { input?: Input; command?: Command } {
    const { random, players } = this;
    const player = players.get(`${side} ${id}`) ?? {
      meddler: new Meddler(random, facing),
      bot: isBot || random.chance(BOT_SHARE) ? new Bot({ seed: String(random.drawn) }) : undefined,
    };
    players.set(`${side} ${id}`, player);
    const { meddler, bot } = player;
    const percept = this.sides[side].perceptOf(id);
    const { scene, self } = percept;
    const isWaiting = scene.phase !== "playing" || scene.lastHope > 0 || scene.match === "lobby";
    const { input, command } = bot?.decide(percept) ?? { input: meddler.input() };
    const share = isWaiting ? WAITING_COMMAND_SHARE : COMMAND_SHARE;
    return { input, command: command ?? meddler.shop(percept) ?? meddler.command(self.x, self.y, share) };
  }
}
