import { showHero, showMonster } from "@lanternfall/server/perception/things.ts";
import { LOOKS } from "@lanternfall/shared/dungeon/terrain.ts";
import { keyOf } from "@lanternfall/shared/protocol/cells.ts";
import { Memory } from "@lanternfall/shared/protocol/memory.ts";
import { blankThing } from "@lanternfall/shared/protocol/percept.ts";

/** The whole world in the shape of a percept. No client can be sent this. */
export function wallhack() {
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
