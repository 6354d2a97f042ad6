import { expect, test } from "vitest";
import { placeCard } from "./entrances.ts";
import { Layout } from "./layout.ts";

const HERO = { x: 0, y: 0 };

function cardOn(width, height, covers, boss) {
  const layout = new Layout();
  layout.begin({ ...HERO, width, height }, covers);
  return placeCard(layout, HERO, boss, width);
}

test("a boss's card stands on the far side of the hero from it", () => {
  expect(cardOn(37, 21, [], { x: 1, y: -5 })).toMatchObject({ y: 5.5, width: 14 });
  expect(cardOn(37, 21, [], { x: 1, y: 5 })).toMatchObject({ y: -5.5, width: 14 });
});

test("on a phone's side it shrinks to fit between the hero and the meters, or is left out", () => {
  const [headlines, meters] = [
    { x: 0, y: -4, width: 10, height: 4 },
    { x: 0, y: 5, width: 10, height: 2 },
  ];
  expect(cardOn(24, 12, [headlines, meters], { x: 5, y: 0 })).toMatchObject({ y: 2.6, width: 8 });
  expect(cardOn(24, 12, [headlines, meters], { x: 0, y: 3 })).toBeUndefined();
});
