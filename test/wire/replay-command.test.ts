import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileOf } from "@lanternfall/server/replay/testing.ts";
import { ledger } from "@lanternfall/shared/replay/ledger.ts";
import { Scribe } from "@lanternfall/shared/replay/scribe.ts";
import { afterAll, describe, test } from "vitest";
import { cleanUp, lanternfall, ROOT, scratchFile } from "../support/processes.ts";

afterAll(cleanUp);

const FIXTURE = join(ROOT, "test/wire/fixtures/replay-1.lfreplay");

describe.concurrent("lanternfall replay", () => {
  test("prints who played and how it went, for people and for programs", async ({ expect }) => {
    const [text, json] = await Promise.all([[], ["--json"]].map((flags) => lanternfall(["replay", FIXTURE, ...flags])));
    expect(text.stdout.split("\n")).toEqual([
      "A co-op run on normal: lost after 3:51, on floor 2, The Grottoes.",
      "",
      "Ada (warden): 22 slain, 149 gold, 1 fall",
      "<b>Bo</b> (ranger): 20 slain, 70 gold, 1 fall",
      "",
      " 0:00  The Cellars",
      " 2:34  The Grottoes",
      " 3:49  Ada falls",
      " 3:51  <b>Bo</b> falls",
      "",
    ]);
    expect(JSON.parse(json.stdout)).toMatchObject({ result: "lost", seconds: 231, heroes: [{ name: "Ada" }, {}] });
  });

  test("gives a terminal nothing to obey, whatever a file holds", async ({ expect }) => {
    const hostile = "\x1b[2J\x9b\u202e\nA";
    const scribe = new Scribe((text) => text);
    scribe.view = 1;
    scribe.list(ledger("roster"), [{ id: 1, name: hostile, role: hostile }]);
    scribe.list(ledger("scene"), [{ depth: 1, floorName: hostile, difficulty: hostile }]);
    scribe.endTick();
    const file = scratchFile("a", await fileOf({ waiting: [{ bytes: scribe.cut() }] }));
    const [text, json] = await Promise.all([[], ["--json"]].map((flags) => lanternfall(["replay", file, ...flags])));
    expect(text.stdout + json.stdout).toMatch(/^([ -~]*\n){6}$/);
    expect(JSON.parse(json.stdout).heroes[0].name).toBe(hostile);
  });

  test("refuses a bad file in one line, by its cause", async ({ expect }) => {
    const whole = readFileSync(FIXTURE);
    const files = [scratchFile("a", whole.subarray(0, 999)), scratchFile("b", Buffer.concat([whole], 40e6)), "none"];
    const results = await Promise.all(files.map((file) => lanternfall(["replay", file, "--json"])));
    expect(results).toEqual(
      ["is cut short", "is too large", "no such file"].map((cause) => ({
        status: 1,
        stdout: "",
        stderr: expect.stringMatching(new RegExp(`^lanternfall: .*${cause}.*\n$`)),
      })),
    );
  });
});
