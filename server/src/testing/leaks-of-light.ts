import { cellsApart } from "@lanternfall/shared/protocol/steps.ts";
import { BEACON, CASK, MIRROR_FLAME_CELLS } from "../content/fixture-rules.ts";
import { WARES } from "../content/wares.ts";
import { hurtHero } from "../game/combat.ts";
import { show, tell } from "../game/effects.ts";
import { makeNoise } from "../game/noise.ts";
import { eachHero, heroOf } from "./leaks.ts";

const fixturesLike = ({ floor }, kind) => floor.fixtures.filter((fixture) => fixture.kind === kind);
const inFixtures = (change) => ({
  percept: (percept, world) => ({ ...percept, fixtures: change(percept.fixtures, world, heroOf(world, percept.self)) }),
});

export const OF_LIGHT = {
  "a hunter's warning that follows an ally's glare": eachHero((hero, world) => {
    if (world.heroes.some((ally) => ally !== hero && ally.glare > 99)) tell(world, hero, "A hunter is near.");
  }),
  "dread that stays away while an ally has a lens": eachHero((hero, { heroes }) => {
    if (heroes.some((ally) => ally !== hero && ally.lenses.length > 0)) hero.dread = 0;
  }),
  "glare that rises faster near a walled-up hunter": eachHero((hero, { floor }) => {
    if (floor.monsters.some((monster) => monster.kind === "hunter" && cellsApart(monster, hero) < 9)) hero.glare += 0.1;
  }),
  "a ward through rock": eachHero((hero, { floor }) => {
    if (floor.stage.litBeacons.some((beacon) => cellsApart(beacon, hero) <= BEACON.wardCells)) hero.glare = 0;
  }),
  "a burst through rock": eachHero((hero, world) => {
    const reaches = (at) => at.kind === "burst" && cellsApart(at, hero) <= CASK.reachCells + 1;
    if (hero.health > 1 && world.effects.some(reaches)) hurtHero(world, hero, 1);
  }),
  "a mirror that takes a flare's light through rock": {
    afterStep(world) {
      const { flames, stage } = world.floor;
      for (const mirror of fixturesLike(world, "mirror")) {
        if (mirror.ray || !flames.some((flame) => cellsApart(flame, mirror) <= 2 * MIRROR_FLAME_CELLS)) continue;
        mirror.ray = { move: 1, color: [255, 0, 0] };
        stage.setFixture(mirror, mirror.state);
        stage.isReflecting = true;
      }
      stage.lights.update();
    },
  },
  "a seal that sparks for every seal that opens": {
    afterStep(world) {
      if (world.effects.some(({ kind }) => kind === "unseal"))
        for (const seal of fixturesLike(world, "seal")) show(world, "found", seal);
    },
  },
  "a hum from a cask": {
    beforeStep(world) {
      for (const cask of fixturesLike(world, "cask")) makeNoise(world, "hum", cask);
    },
  },
  "a purchase that allies see": {
    afterStep({ effects }) {
      for (const effect of effects) if (effect.kind === "buy") effect.onlyFor = 0;
    },
  },
  "summoned monsters whose dice follow the seed": {
    afterStep({ floor, seed }) {
      for (const monster of floor.monsters) if (monster.turn >= 2 ** 26) monster.facing = (seed.length * 8) & 255;
    },
  },
  "a fixture that is updated out of sight": inFixtures((fixtures, { floor }, { origin }) =>
    fixtures.map((known) => ({
      ...known,
      state: floor.stage.fixtureAt(known.x + origin.x, known.y + origin.y)?.state ?? known.state,
    })),
  ),
  "fixtures in the floor's own order": inFixtures((fixtures, { floor }, { origin }) => {
    const indexOf = ({ x, y }) => floor.fixtures.indexOf(floor.stage.fixtureAt(x + origin.x, y + origin.y));
    return fixtures.toSorted((a, b) => indexOf(a) - indexOf(b));
  }),
  "the number of beacons on a host's map": {
    percept: (percept, world) => ({
      ...percept,
      scene: { ...percept.scene, mostBeacons: fixturesLike(world, "beacon").length },
    }),
  },
  "wares from a shrine in the rock": {
    percept(percept, world) {
      const isNear = fixturesLike(world, "shrine").some((at) => cellsApart(at, heroOf(world, percept.self)) <= 2);
      const wares = WARES.map(({ name, text, price }) => ({ name, text, price, refusal: "" }));
      return isNear && percept.wares.length === 0 && percept.self.status === "up" ? { ...percept, wares } : percept;
    },
  },
  "a warning that the whole party is sent": {
    percept: (percept, { said }) => ({
      ...percept,
      events: [
        ...said.filter(({ hero }) => hero && hero !== percept.self.id).map(({ event }) => event),
        ...percept.events,
      ],
    }),
  },
};
