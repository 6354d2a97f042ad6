// A lone bot plays the last two floors with one upgrade, on the same dungeons for each.

import { Bot } from "@lanternfall/server/bot/bot.ts";
import { UPGRADES } from "@lanternfall/server/content/upgrades.ts";
import { descend } from "@lanternfall/server/game/descent.ts";
import { bless } from "@lanternfall/server/game/upgrades.ts";
import { defaultOptions, simulate } from "@lanternfall/server/simulation/simulate.ts";
import { ROLES } from "@lanternfall/shared/protocol/messages.ts";

/** What the floors above would have given, and more in place of the other upgrades. */
const BLESSINGS = 18;

function wins(upgrade, role, seed) {
  const prepare = (world) => {
    const [hero] = world.heroes;
    while (world.floor.depth < 5) descend(world);
    if (upgrade) hero.upgrades.push(upgrade);
    bless(hero, BLESSINGS);
    hero.health = hero.traits.maxHealth;
    hero.flares = hero.traits.flaresEachFloor;
    hero.oilTicks /= 2;
  };
  const player = (seat) => {
    const bot = new Bot(seat);
    return {
      decide(percept, mayAct) {
        const { input, command } = bot.decide(percept, mayAct);
        return { input, command: command?.type === "pick" ? undefined : command };
      },
    };
  };
  return simulate(defaultOptions(seed), { size: 1, firstRole: ROLES.indexOf(role), player, prepare }).result === "won";
}

/** A row for each upgrade, and one for none, with each class's wins. */
export function tryUpgrades(seed, runs) {
  return [undefined, ...Object.keys(UPGRADES)].map((upgrade) => {
    const { name = "None", roles = ROLES } = UPGRADES[upgrade] ?? {};
    const won = (role) =>
      Array.from({ length: runs }, (_, run) => wins(upgrade, role, `${seed} ${role} ${run}`)).filter(Boolean).length;
    return { upgrade: name, ...Object.fromEntries(ROLES.map((role) => [role, roles.includes(role) ? won(role) : ""])) };
  });
}
