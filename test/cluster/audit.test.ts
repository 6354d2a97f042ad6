// The audit's slower proofs: that it catches every planted leak, and that its two servers can agree and disagree.
import { cpSync, globSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { audit } from "@lanternfall/server/audit/audit.ts";
import { IN_PERCEPTION, IN_THE_RULES, TO_ONLOOKERS } from "@lanternfall/server/testing/leaks.ts";
import { OF_LIGHT } from "@lanternfall/server/testing/leaks-of-light.ts";
import { OF_RIVALS } from "@lanternfall/server/testing/leaks-of-rivals.ts";
import { afterAll, expect, test } from "vitest";
import { cleanUp, ROOT, run, scratchFolder } from "../support/processes.ts";

afterAll(cleanUp);

test.each(Object.entries({ ...IN_THE_RULES, ...OF_LIGHT, ...OF_RIVALS, ...TO_ONLOOKERS, ...IN_PERCEPTION }))(
  "%s is caught in 50,000 player-ticks",
  (_, leak) => {
    const optics = { algorithm: "symmetric", shape: "disc" };
    const report = audit({ seed: "audit", optics, playerTicks: 50_000, leak, until: ({ firstFault }) => !!firstFault });
    expect(report.firstFault).toBeDefined();
    expect(report.playerTicks).toBeLessThan(50_000);
  },
);

/** Audits a copy of the build, in which one piece of code is replaced. */
function auditWith(code, replacement) {
  const folder = scratchFolder();
  cpSync(join(ROOT, "dist"), join(folder, "dist"), { recursive: true });
  cpSync(join(ROOT, "package.json"), join(folder, "package.json"));
  const file = globSync(join(folder, "dist/*.js")).find((name) => readFileSync(name, "utf8").includes(code));
  writeFileSync(file, readFileSync(file, "utf8").replace(code, replacement));
  return run(process.execPath, [join(folder, "dist/cli.js"), "audit", "--ticks", "100"]);
}

test("two real servers send the same frames, stamps and answers", async () => {
  const { status, stdout } = await run(process.execPath, [join(ROOT, "dist/cli.js"), "audit", "--ticks", "100000"]);
  expect(stdout).toMatch(/\d{3} {2}player-ticks over sockets[\s\S]* 0 bytes differ, and 0 views were wrong/);
  expect(stdout).toMatch(/\d{2} {2}over sockets: frames to watchers/);
  expect(status).toBe(0);
});

test.each([
  ["the time of day in a stamp", "this.ticks * TICK_MS", "Math.floor(performance.now())", "a frame to"],
  [
    "a count of monsters in the hall of fame",
    "depth: floor.depth,\n      seconds:",
    "depth: floor.monsters.length,\n      seconds:",
    "the answer to api/server",
  ],
  ["a host's seed that passes for a party's own", "isSeedOwn: seed === void 0", "isSeedOwn: true", "the host's seed"],
])("%s is caught on the two servers", async (_, code, replacement, fault) => {
  const { status, stderr } = await auditWith(code, replacement);
  expect([status, stderr]).toEqual([1, expect.stringMatching(`the promise is broken: .*${fault}`)]);
});
