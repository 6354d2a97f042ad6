import type { Random } from "@lanternfall/shared/dungeon/random.ts";
import { Button, type Command, type Input, ROLES } from "@lanternfall/shared/protocol/messages.ts";
import type { Percept } from "@lanternfall/shared/protocol/percept.ts";

/** A player who tries everything, sensible or not, and needs to see nothing. */
export class Meddler {
  private readonly random: Random;
  private readonly restlessness: number;
  private readonly isArmed: boolean;
  private readonly keepsLantern: boolean;
  private move = 0;
  private aim: number;

  /** Half of them keep the aim that they start with, which may be on a mirror or a seal. */
  constructor(random: Random, facing = 0) {
    this.random = random;
    this.restlessness = random.pick([0.05, 0.3, 0.8]);
    this.isArmed = random.chance(0.6);
    this.keepsLantern = random.chance(0.35);
    this.aim = random.chance(0.5) ? facing : random.between(0, 7) * 32;
  }

  input(): Input | undefined {
    const { random } = this;
    if (!random.chance(this.restlessness + 0.1)) return undefined;
    if (random.chance(0.4)) this.move = random.between(0, 8);
    if (random.chance(0.1)) this.aim = random.between(0, 255);
    const button = random.chance(0.4)
      ? random.pick([Button.ability, Button.use, Button.use, Button.use, Button.flare, Button.pour, Button.lens])
      : 0;
    return {
      move: this.move,
      aim: this.aim,
      reach: random.between(0, 12),
      lantern: !this.keepsLantern && random.chance(0.06) ? random.between(1, 3) : 0,
      buttons: button | (this.isArmed ? Button.attack : 0),
    };
  }

  shop({ wares }: Percept): Command | undefined {
    const { random } = this;
    return wares.length > 0 && random.chance(0.15) ? { type: "buy", ware: random.between(0, wares.length) } : undefined;
  }

  /** Most are refused. `x` and `y` are about where the hero is. */
  command(x: number, y: number, share: number): Command | undefined {
    const { random } = this;
    if (!random.chance(share)) return undefined;
    const reach = random.pick([3, 12, 12, 90]);
    const ping: Command = { type: "ping", x: x + random.between(-reach, reach), y: y + random.between(-reach, reach) };
    return random.pick<Command>([
      ping,
      ping,
      ping,
      { type: "call" },
      { type: "chat", text: "Here" },
      { type: "pick", offer: random.between(0, 2) },
      { type: "stay" },
      { type: "pause", paused: random.chance(0.7) },
      { type: "giveUp" },
      { type: "again" },
      { type: "start" },
      { type: "team", team: random.between(1, 2) },
      { type: "buy", ware: random.between(0, 6) },
      { type: "buy", ware: 5, price: 150 },
      { type: "class", role: random.pick(ROLES) },
    ]);
  }
}
