// Matches between bots: whether seats and classes are fair, what tending a light is worth, and what a wallhack would be.
import { Bot } from "@lanternfall/server/bot/bot.ts";
import { showHero, showMonster } from "@lanternfall/server/perception/things.ts";
import { careless } from "@lanternfall/server/simulation/careless.ts";
import { playMatch } from "@lanternfall/server/simulation/match.ts";
import { defaultOptions } from "@lanternfall/server/simulation/simulate.ts";
import { rolesOf, tally } from "@lanternfall/server/simulation/tally.ts";
import { LOOKS } from "@lanternfall/shared/dungeon/terrain.ts";
import { keyOf } from "@lanternfall/shared/protocol/cells.ts";
import { Memory } from "@lanternfall/shared/protocol/memory.ts";
import { ROLES } from "@lanternfall/shared/protocol/messages.ts";
import { blankThing } from "@lanternfall/shared/protocol/percept.ts";
import { table } from "./report.ts";

const MATCHES = Number(process.env.MATCHES ?? 200);
const SEED = process.env.SEED ?? "published";
const series = (name, entrants, options = {}) =>
  Array.from({ length: MATCHES }, (_, match) =>
    playMatch({ ...defaultOptions(`${SEED} ${name} ${match}`), ...options }, entrants(match)),
  );
const stock = (role, seed) => ({ role, player: new Bot({ seed }) });

/** The whole world in the shape of a percept. No client can be sent this. */
function wallhack() {
  const maps = new WeakMap();
  return (percept, { floor, heroes }, hero) => {
    const { plan, stage } = floor;
    const from = ({ x, y }) => ({ x: x - hero.origin.x, y: y - hero.origin.y });
    const map = maps.get(floor) ?? { memory: new Memory(), version: -1 };
    maps.set(floor, map);
    if (map.version !== stage.terrainVersion) {
      map.version = stage.terrainVersion;
      stage.terrain.forEach((terrain, cell) => {
        const { x, y } = from({ x: cell % plan.width, y: Math.floor(cell / plan.width) });
        map.memory.learn(x, y, LOOKS[terrain]);
      });
    }
    const thing = (sort, kind, source, handle, show) => {
      const shown = { ...blankThing(), sort, kind, handle, ...from(source) };
      show?.(shown, source);
      return shown;
    };
    const fixtures = floor.fixtures.map((fixture) => ({
      ...fixture,
      ...from(fixture),
      key: keyOf(fixture.x, fixture.y),
      progress: 0,
    }));
    const isBeacon = (x, y) => fixtures.some((fixture) => fixture.x === x && fixture.y === y);
    return {
      ...percept,
      memory: map.memory,
      fixtures,
      cells: { shadeAt: (x, y) => Math.max(isBeacon(x, y) ? 0 : -1, percept.cells.shadeAt(x, y)) },
      things: [
        ...heroes
          .filter((other) => other !== hero && other.status === "up")
          .map((other) => thing("hero", other.role, other, other.id, showHero)),
        ...floor.monsters.map((monster) => thing("monster", monster.kind, monster, monster.turn, showMonster)),
        ...floor.items.map((item) => thing("item", item.kind, item, 0)),
        ...percept.things.filter(({ sort }) => sort === "missile"),
      ],
    };
  };
}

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
