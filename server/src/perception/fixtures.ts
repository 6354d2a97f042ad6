import { keyOf } from "@lanternfall/shared/protocol/cells.ts";
import type { Fixture, Percept } from "@lanternfall/shared/protocol/percept.ts";
import { BEACON } from "../content/fixture-rules.ts";
import { WARES } from "../content/wares.ts";
import type { Hero } from "../game/creatures.ts";
import { priceOf, refusalOf, shrineBeside } from "../game/fixtures/shrine.ts";
import type { Floor, World } from "../game/world.ts";
import type { Sight } from "./eyes.ts";
import { hundredths } from "./things.ts";

/** Brings the remembered fixtures up to date with those in view. New ones go at the end, in reading order. */
export function perceiveFixtures(percept: Percept, sight: Sight, { stage }: Floor, { origin }: Hero): void {
  const { nearFixtures } = stage;
  for (let i = 0; i < nearFixtures.length; i++) {
    const { kind, state, count, x, y } = nearFixtures[i];
    if (!sight.has(x, y)) continue;
    const key = keyOf(x - origin.x, y - origin.y);
    const progress = kind === "beacon" ? hundredths(count, BEACON.kindleTicks) : 0;
    const { fixtures } = percept;
    let index = 0;
    while (index < fixtures.length && fixtures[index].key !== key) index++;
    if (index < fixtures.length && fixtures[index].state === state && fixtures[index].progress === progress) continue;
    const seen: Fixture = { key, kind, x: x - origin.x, y: y - origin.y, state, progress };
    percept.fixtures = fixtures.toSpliced(index, 1, seen);
  }
}

export function describeWares(percept: Percept, world: World, hero: Hero): void {
  const shrine = shrineBeside(world, hero);
  const { wares } = percept;
  let same = wares.length === (shrine ? WARES.length : 0);
  for (let i = 0; shrine && same && i < WARES.length; i++)
    same = wares[i].price === priceOf(WARES[i], hero) && wares[i].refusal === refusalOf(WARES[i], hero, shrine);
  if (!same) percept.wares = shrine ? waresOf(hero, shrine) : [];
}

function waresOf(hero: Hero, shrine: Floor["fixtures"][number]): Percept["wares"] {
  return WARES.map((ware) => ({
    name: ware.name,
    text: ware.text,
    price: priceOf(ware, hero),
    refusal: refusalOf(ware, hero, shrine),
  }));
}
