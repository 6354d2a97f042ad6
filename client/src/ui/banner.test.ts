import { blankScene, blankSelf } from "@lanternfall/shared/protocol/percept.ts";
import { expect, test } from "vitest";
import { bannerFor } from "./banner.ts";

test("the fallen are told to crawl to a friend only while the run goes on", () => {
  const banner = (phase) =>
    bannerFor({
      scene: { ...blankScene(), mode: "coop", phase },
      self: { ...blankSelf(), status: "down" },
      roster: [],
    });
  expect([banner("playing"), banner("lost")]).toEqual([expect.stringContaining("Crawl"), ""]);
});
