import { expect, test } from "vitest";
import { rolesOf } from "./tally.ts";

test.each([2, 4, 5, 8])("of %i seats, each has every class as often, and shares its class as often", (size) => {
  const lineUps = Array.from({ length: 6 * size }, (_, match) => rolesOf(match, size));
  const fortunes = Array.from({ length: size }, (_, seat) =>
    lineUps
      .map((roles) => `${roles[seat]} ${roles.filter((role) => role === roles[seat]).length}`)
      .sort()
      .join(),
  );
  expect(new Set(fortunes).size).toBe(1);
});
