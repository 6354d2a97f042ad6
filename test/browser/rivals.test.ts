import { expect, test } from "vitest";
import { accessibilityFaults, PLAIN_PHONE, screenshot, tap } from "../support/browser.ts";
import { overlaps } from "../support/overlaps.ts";
import { codeOf, named, serveFloors, shows, usePages } from "../support/pages.ts";
import { player } from "../support/players.ts";
import { until } from "../support/processes.ts";

const { join } = usePages();
const ARENA = `
  ###########
  #.@...^^^^#
  #&@...^^^^#
  #.@...^^^>#
  ###########`;

/** Paces over the traps until its lives are gone. */
const doomed = ({ scene, self }) => ({
  input: scene.match === "round" && { move: self.x < 5 ? 1 : 5, aim: 0, reach: 0, lantern: 0, buttons: 0 },
});

test("a match on a desktop and a phone, from the lobby to the rematch", async () => {
  const { url } = await serveFloors(ARENA);
  const ada = await join(url, { choices: ["rivals", "hard"], viewport: { width: 800, height: 500 } });
  expect(await named(ada, "Start").isDisabled()).toBe(true);
  const bo = await join(ada.url(), { name: "Bo", role: "ranger", ...PLAIN_PHONE });
  const cy = await player(url, { code: codeOf(ada), name: "Cy", class: "ranger" });
  await shows(bo, "#camp-line", "Waiting for \u2068Ada\u2069 to start");
  await named(ada, "Start").click();
  await shows(bo, "#banner", "Round 1");
  await expect.poll(() => bo.locator("#count").textContent()).toMatch(/^[123]$/);
  await shows(bo, "#score", "You");
  await shows(bo, "#tally", "5 lives");
  expect(await bo.locator("#roster .bar:visible").count()).toBe(1);
  await shows(ada, "#prompt", "Light the beacon");
  await tap(ada, "KeyX");

  bo.wire.player = { decide: doomed };
  await until(() => bo.wire.percept.self.status === "watching", 60_000);
  await shows(bo, "#banner", "You are out until the next round");
  await screenshot(bo, "rivals-out");
  for (let i = 0; i < 3; i++) cy.input({ move: 1 });
  await expect.poll(() => ada.locator("#score").textContent()).toMatch(/^You[1-9]\d* \/ \d+/);
  await screenshot(ada, "rivals-round");
  expect(await accessibilityFaults(ada)).toEqual([]);

  cy.onTick((percept) => doomed(percept).input && cy.input(doomed(percept).input));
  await until(() => ada.wire.percept.scene.match === "between", 60_000);
  await shows(ada, "#banner", "Round 1 is yours");
  await shows(bo, "#banner", "Ada\u2069 takes round 1");
  await shows(bo, "#standings", "Next round in");
  await until(() => ada.wire.percept.scene.match === "over", 120_000);
  await shows(ada, "#ending-title", "The match is yours");
  await shows(bo, "#ending-title", "Ada\u2069 wins the match");
  await screenshot(bo, "rivals-end");
  expect(await accessibilityFaults(bo)).toEqual([]);
  await named(bo, "Rematch").tap();
  await named(ada, "Start").waitFor();
}, 200_000);

test("in the lobby of teams a player changes sides and adds bots, and the score is by team", async () => {
  const ada = await join((await serveFloors(ARENA)).url, { choices: ["teams"], ...PLAIN_PHONE });
  await shows(ada, "#camp-line", "Each team needs");
  await ada.getByRole("button", { name: "Team 2" }).tap();
  await shows(ada, "#teams", "Team 2Ada");
  for (let count = 2; count <= 8; count++) {
    await named(ada, "Add a bot").tap();
    await until(() => ada.wire.percept.roster.length === count);
  }
  expect([...(await overlaps(ada, { isCrowded: false })), ...(await accessibilityFaults(ada))]).toEqual([]);
  await named(ada, "Start").tap();
  await expect.poll(() => ada.locator("#score b").allTextContents()).toEqual(["Team 2", "Team 1"]);
  expect(await ada.locator("#roster .bar:visible").count()).toBe(4);
  expect(await overlaps(ada, { isCrowded: false })).toEqual([]);
});

test("the first one back to a match is told whom it waits for, and can go on without them", async () => {
  const server = await serveFloors(ARENA);
  const ada = await join(server.url, { choices: ["rivals"], ...PLAIN_PHONE });
  await player(server.url, { code: codeOf(ada), name: "Bo", secret: "bo" }).then(async (bo) => {
    await named(ada, "Start").tap();
    await until(() => bo.percept.scene.match === "round");
    await bo.leave();
  });
  await ada.reload();
  await shows(ada, "#banner", "The match waits for \u2068Bo");
  await screenshot(ada, "rivals-waiting");
  await named(ada, "Go on without them").tap();
  await expect.poll(() => ada.locator("#banner").textContent()).not.toContain("waits");
  expect(ada.wire.percept.scene.paused).toBe(false);
});

test("a latecomer, who has no team yet, is shown the score of both", async () => {
  const { url } = await serveFloors(ARENA);
  const ada = await player(url, { name: "Ada", mode: "rivals", teams: true });
  await player(url, { code: ada.code, name: "Bo" });
  ada.command({ type: "start" });
  await until(() => ada.percept.scene.match !== "lobby");
  const cy = await join(`${url}/#${ada.code}`, { name: "Cy", ...PLAIN_PHONE });
  await expect.poll(() => cy.locator("#score b").allTextContents()).toEqual(["Team 1", "Team 2"]);
});
