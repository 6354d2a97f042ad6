import { afterAll, expect, test } from "vitest";
import { player, walk } from "../support/players.ts";
import { cleanUp, lanternfall, mapFile, startServer, until } from "../support/processes.ts";

afterAll(cleanUp);

test.concurrent("a match with a bot in it survives a restart, with each hero where they were", async () => {
  const first = await startServer(["--map", mapFile("#@......#@......#@......#")]);
  const ada = await player(first.url, { mode: "rivals", secret: "Ada" });
  const bo = await player(first.url, { code: ada.code, secret: "Bo" });
  ada.command({ type: "companion" });
  ada.command({ type: "start" });
  await until(() => [ada, bo].every(({ percept }) => percept.scene.match === "round"));
  await Promise.all([walk(ada, 1, 2), walk(bo, 1, 1)]);
  await first.stop();
  const { url } = await first.again();
  const again = await Promise.all(["Ada", "Bo"].map((secret) => player(url, { code: ada.code, secret })));
  expect(again.map(({ percept }) => percept)).toMatchObject(
    [2, 1].map((x) => ({
      scene: { match: "round", round: 1 },
      self: { x, y: 0, lives: 5 },
      roster: [{}, {}, { bot: true }],
    })),
  );
});

test.concurrent("a party's choices are its founder's, and wrong ones are refused by name", async () => {
  const { url } = await startServer(["--map", mapFile("#@.>#s#")]);
  await expect(player(url, { mode: "duel" })).rejects.toThrow("The mode must be one of coop, rivals.");
  await expect(player(url, { difficulty: 3 })).rejects.toThrow("The difficulty must be one of easy, normal, hard.");
  const { code } = await player(url, { difficulty: "hard" });
  expect((await player(url, { code, mode: "rivals", difficulty: "easy" })).percept.scene).toMatchObject({
    mode: "coop",
    difficulty: "hard",
  });
});

test.concurrent("simulate plays matches", async () => {
  const { stdout } = await lanternfall(["simulate", "--mode", "rivals", "--runs", "1", "--json"]);
  const { stuck, winsBySeat } = JSON.parse(stdout);
  expect([stuck, winsBySeat.toSorted()]).toEqual([0, [0, 1]]);
  expect((await lanternfall(["simulate", "--mode", "rivals", "--size", "1"])).stderr).toContain("--size 2 or more");
});
