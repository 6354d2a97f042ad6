import { Random } from "@lanternfall/shared/dungeon/random.ts";
import { Button } from "@lanternfall/shared/protocol/messages.ts";
import type { Percept } from "@lanternfall/shared/protocol/percept.ts";
import { aimToward, cellsApart, stepOutcome, stepTicks } from "@lanternfall/shared/protocol/steps.ts";
import type { Decision, Player } from "./bot.ts";

/** Never stops walking, works what it bumps into, changes its lantern now and then and hits what is near. It costs little, for load. */
export class Wanderer implements Player {
  private readonly random: Random;
  private move = 1;
  private waitTicks = 0;

  constructor(seed: string) {
    this.random = new Random(seed, "wanderer", 0, 16);
  }

  decide({ self, scene, memory, things }: Percept, mayAct = true): Decision {
    if (--this.waitTicks > 0 || !mayAct) return {};
    const { random } = this;
    if (scene.phase !== "playing") {
      this.waitTicks = 40;
      return { command: { type: "again" } };
    }
    if (random.chance(0.08)) this.move = random.between(1, 8);
    for (let tries = 0; tries < 12 && stepOutcome(memory, self.x, self.y, this.move) === "blocked"; tries++)
      this.move = random.between(1, 8);
    this.waitTicks = stepTicks(this.move, self.status === "down");
    const foe = things.find((thing) => thing.sort === "monster" && cellsApart(self, thing) <= 5);
    return {
      input: {
        move: this.move,
        aim: foe ? aimToward(foe.x - self.x, foe.y - self.y) : (this.move - 1) * 32,
        reach: 0,
        lantern: random.chance(0.02) ? random.pick([1, 1, 1, 2, 3]) : 0,
        buttons: foe ? Button.attack | Button.ability : random.chance(0.004) ? Button.flare : 0,
      },
    };
  }
}
