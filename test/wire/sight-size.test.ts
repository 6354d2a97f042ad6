import { expect, test } from "vitest";
import { bundledBytes } from "../support/sight-bundle.ts";

test("Grid and Fov alone add under 7 KB to a user's bundle", async () => {
  expect(await bundledBytes("{ Fov, Grid }")).toBeLessThan(7000);
});
