// Matches between bots: whether seats and classes are fair, what tending a light is worth, and what a wallhack would be.
import { Bot } from "@lanternfall/server/bot/bot.ts";
import { careless } from "@lanternfall/server/simulation/careless.ts";
import { playMatch } from "@lanternfall/server/simulation/match.ts";
import { defaultOptions } from "@lanternfall/server/simulation/simulate.ts";
import { rolesOf, tally } from "@lanternfall/server/simulation/tally.ts";
import { ROLES } from "@lanternfall/shared/protocol/messages.ts";
import { table } from "./report.ts";
import { wallhack } from "./wallhack.ts";

const MATCHES = Number(process.env.MATCHES ?? 200);
const SEED = process.env.SEED ?? "published";
const series = (name, entrants, options = {}) =>
  Array.from({ length: MATCHES }, (_, match) =>
    playMatch({ ...defaultOptions(`${SEED} ${name} ${match}`), ...options }, entrants(match)),
  );
const stock = (role, seed) => ({ role, player: new Bot({ seed }) });

const share = ({ won, played }) => `${Math.round((100 * won) / played)}%`;
table(
  `${MATCHES} matches of stock bots`,
  [2, 4].map((size) => {
    const { winsBySeat, stuck, medianRoundMinutes, medianMinutes, classes } = tally(
      series(`${size}`, (match) => rolesOf(match, size).map((role, seat) => stock(role, `${match} ${seat}`))),
    );
    const byClass = ROLES.map((role) => [role, share(classes[role])]);
    return {
      heroes: size,
      "wins by seat": winsBySeat.join(", "),
      ...Object.fromEntries(byClass),
      stuck,
      "median round": medianRoundMinutes,
      "median match": medianMinutes,
    };
  }),
);

const OTHERS = {
  "always open": (entrant) => ({ ...entrant, player: careless(entrant.player, "open") }),
  "always shuttered": (entrant) => ({ ...entrant, player: careless(entrant.player, "shuttered") }),
  "given the whole world": (entrant) => ({ ...entrant, shown: wallhack() }),
};
table(
  `${MATCHES} duels of the stock bot against itself, in one class and changing seats`,
  Object.entries(OTHERS).map(([name, change]) => {
    const outcomes = series(name, (match) =>
      [0, 1].map((seat) => {
        const entrant = stock(ROLES[match % ROLES.length], `${match} ${seat}`);
        return seat === match % 2 ? entrant : change(entrant);
      }),
    );
    const won = outcomes.filter(({ winners }, match) => winners[0] === match % 2).length;
    return {
      "the other is": name,
      "the stock bot wins": share({ won, played: MATCHES }),
      stuck: tally(outcomes).stuck,
    };
  }),
);
