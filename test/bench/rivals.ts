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
const SEED = process.env.SEED ?? "tables";
const series = (name, entrants, options = {}) =>
  Array.from({ length: MATCHES }, (_, match) =>
    playMatch({ ...defaultOptions(`${SEED} ${name} ${match}`), ...options }, entrants(match)),
  );
const stock = (role, seed) => ({ role, player: new Bot({ seed: `${SEED} ${seed}` }) });

const percent = (some, isSo) => `${Math.round((100 * some.filter(isSo).length) / some.length)}%`;

/** The wins that any of several equal sides passes in under 1 series in 20. */
function mostByChance(sides) {
  let chance = (1 - 1 / sides) ** MATCHES;
  let wins = 0;
  for (let beyond = 1 - chance; beyond * sides >= 0.05; beyond -= chance) {
    chance *= (MATCHES - wins) / (wins + 1) / (sides - 1);
    wins++;
  }
  return wins;
}

const lineUps = [
  { name: "Duel", size: 2, teams: false },
  { name: "Four alone", size: 4, teams: false },
  { name: "Two against two", size: 4, teams: true },
].map(({ name, size, teams }) => ({
  name,
  sides: teams ? 2 : size,
  outcomes: series(name, (match) => rolesOf(match, size).map((role, seat) => stock(role, `${match} ${seat}`)), {
    teams,
  }),
}));
table(
  `${MATCHES} matches of stock bots`,
  lineUps.map(({ name, sides, outcomes }) => {
    const { winsBySeat, stuck, medianRoundMinutes, medianMinutes } = tally(outcomes);
    return {
      "line-up": name,
      "wins by seat": winsBySeat.slice(0, sides).join(", "),
      "chance allows": mostByChance(sides),
      stuck,
      "median round": medianRoundMinutes,
      "rounds of 2 to 4 minutes": percent(
        outcomes.flatMap(({ roundMinutes }) => roundMinutes),
        (minutes) => minutes >= 2 && minutes <= 4,
      ),
      "median match": medianMinutes,
    };
  }),
);

table(
  "The duels that each class wins",
  ROLES.map((role) => {
    const against = (others) =>
      percent(
        lineUps[0].outcomes.filter(({ roles }) => roles.includes(role) && others.some((one) => roles.includes(one))),
        ({ roles, winners }) => roles[winners[0]] === role,
      );
    return {
      class: role,
      all: against(ROLES.filter((other) => other !== role)),
      ...Object.fromEntries(ROLES.map((other) => [`against ${other}`, other === role ? "" : against([other])])),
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
    ).map((outcome, match) => ({ ...outcome, isWon: outcome.winners[0] === match % 2 }));
    const won = (some) => percent(some, ({ isWon }) => isWon);
    return {
      "the other is": name,
      "the stock bot wins": won(outcomes),
      ...Object.fromEntries(
        ROLES.map((role) => [`as ${role}`, won(outcomes.filter(({ roles }) => roles[0] === role))]),
      ),
      stuck: tally(outcomes).stuck,
    };
  }),
);
