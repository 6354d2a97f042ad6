// The page on lines that stall, go silent or are blocked.
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { enter, openBrowser, openPage, screenshot, tap } from "../support/browser.ts";
import { player, ticksPass } from "../support/players.ts";
import { cleanUp, freePort, mapFile, sleep, startServer, until } from "../support/processes.ts";
import { startRelay } from "../support/relay.ts";
import { selfSignedCertificate, startNginx } from "../support/services.ts";

const held = {};
beforeAll(async () => {
  held.browser = await openBrowser();
  held.server = await startServer(["--map", mapFile(`#@${".".repeat(200)}>#s#`)]);
});
afterEach(() => Promise.all(held.browser.contexts().map((context) => context.close())));
afterAll(cleanUp);

const SMALL = { viewport: { width: 640, height: 400 } };
const codeOf = (page) => page.url().split("#")[1];
const shows = (page, selector, text) =>
  expect.poll(() => page.locator(selector).textContent(), { timeout: 30_000 }).toContain(text);

async function say(page, text) {
  await page.keyboard.press("Enter");
  await page.keyboard.type(text);
  await page.keyboard.press("Enter");
}

/** Notes at each input how many earlier ones the server has yet to acknowledge. */
function watchInputs() {
  Object.assign(window, { unanswered: [], acknowledged: 0 });
  const { send } = WebSocket.prototype;
  WebSocket.prototype.send = function (frame) {
    if (frame[0] === 10)
      this.addEventListener("message", ({ data }) => {
        if (new Uint8Array(data)[0] & 0x80) window.acknowledged = new DataView(data).getUint32(5, true);
      });
    if (frame[0] === 19) window.unanswered.push(window.unanswered.length - window.acknowledged);
    send.call(this, frame);
  };
}

test("a key that is held through a stall leaves no line of steps behind it, and none is lost", async () => {
  const relay = await startRelay(held.server.port);
  const ada = await enter(held.browser, relay.url, { ...SMALL, before: watchInputs, settings: { showWire: true } });
  const unanswered = () => ada.evaluate(() => window.unanswered);
  await ada.keyboard.down("KeyD");
  await until(async () => (await unanswered()).length > 5);
  relay.socket().hold();
  await until(async () => (await unanswered()).at(-1) >= 4);
  relay.socket().letGo();
  const from = (await unanswered()).length;
  await until(async () => (await unanswered()).length > from + 20);
  await ada.keyboard.up("KeyD");
  // The middle one, since a busy machine makes stalls of its own.
  expect((await unanswered()).slice(from, from + 20).sort()[10]).toBe(0);
  await sleep(300);
  await shows(ada, "#wire", `you are at ${(await unanswered()).length},0`);
});

test("after a silent drop nothing said either way is lost, and a join that was given up does not put the page out", async () => {
  const relay = await startRelay(held.server.port);
  const ada = await enter(held.browser, relay.url, SMALL);
  const bo = await player(held.server.url, { code: codeOf(ada), name: "Bo" });
  await shows(ada, "#log", "Ada joins the party.Bo joins the party.");
  const first = relay.socket();
  first.hold();
  // The first request to rejoin is held up, and then the first socket.
  const late = [];
  relay.onData = (link, data) => {
    if (late.length === 0 ? data.includes("POST /matchmake") : late.length === 1 && link.isSocket && link !== first) {
      link.hold();
      late.push(link);
    }
  };
  await say(ada, "into the void");
  bo.command({ type: "chat", text: "are you there?" });
  await shows(ada, "#banner", "Connection lost");
  await say(ada, "while away");
  await until(() => late.length === 2, 30_000);
  await shows(ada, "#log", "Bo: are you there?Ada: into the voidAda: while away");
  for (const link of [...late, first]) link.letGo();
  await ticksPass(bo, 30);
  await say(ada, "still here");
  await until(() => bo.events.some(({ text }) => text === "still here"));
  expect(bo.events.filter(({ type }) => type === "chat")).toHaveLength(4);
  expect([await ada.locator("#game").isVisible(), bo.percept.roster[0].connected]).toEqual([true, true]);
});

test("a page that is frozen in the background keeps its hero and its socket", async () => {
  const relay = await startRelay(held.server.port);
  const ada = await enter(held.browser, relay.url, SMALL);
  const bo = await player(held.server.url, { code: codeOf(ada) });
  const [socket, devTools] = [relay.socket(), await ada.context().newCDPSession(ada)];
  await devTools.send("Debugger.enable");
  await devTools.send("Debugger.pause");
  await ticksPass(bo, 200);
  expect(bo.percept.roster[0].connected).toBe(true);
  await devTools.send("Debugger.resume");
  await ticksPass(bo, 50);
  expect([relay.socket() === socket, await ada.locator("#banner").textContent()]).toEqual([true, ""]);
});

test("the last to fall is told whom the run waits for, and can end it", async () => {
  const { url } = await startServer(["--map", mapFile("#>@.^^#s#")]);
  const ada = await enter(held.browser, url, { role: "ranger", tapped: true });
  await (await player(url, { code: codeOf(ada), name: "Bo", secret: "his" })).leave();
  await until(() => ada.wire.percept.things.length === 0);
  while (ada.wire.percept.scene.lastHope === 0) {
    await tap(ada, ada.wire.percept.self.x < 3 ? "KeyD" : "KeyA");
    await sleep(150);
  }
  await shows(ada, "#banner", "Bo\u2069 to reconnect. The run ends in");
  await screenshot(ada, "last-hope");
  await ada.getByRole("button", { name: "End the run" }).click();
  await shows(ada, "#log", "Ada ends the wait.");
  expect(ada.wire.percept.scene.phase).toBe("lost");
});

test.each([
  ["drops the header", { "proxy_set_header Upgrade $http_upgrade;": "" }],
  ["refuses the request", { proxy_http_version: "if ($http_upgrade) { return 403; } proxy_http_version" }],
])("behind a proxy that %s of an upgrade, the page and the log name the cause", async (_, fault) => {
  const [server, port] = [await startServer(["--trust-proxy", "1"]), await freePort()];
  await startNginx("nginx.conf", port, {
    "listen 443": `listen 127.0.0.1:${port}`,
    "/etc/letsencrypt/live/games.example.org": selfSignedCertificate(),
    ":2567": `:${server.port}`,
    ...fault,
  });
  const page = await openPage(held.browser, `https://127.0.0.1:${port}/lanternfall/`, { ignoreHTTPSErrors: true });
  await page.getByRole("button", { name: "New party" }).click();
  await shows(page, "#start-error", "not passing on WebSocket upgrades");
  await until(() => server.stdout.includes("must pass on WebSocket upgrades"));
});

test("a page that an upgrade has outdated reloads itself into its party, and one that stays outdated keeps the link", async () => {
  const relay = await startRelay(held.server.port);
  const ada = await enter(held.browser, relay.url, SMALL);
  const link = ada.url();
  const outdate = (times) =>
    ada.route("**/matchmake/**", (route) => route.continue({ postData: JSON.stringify({ protocol: 0 }) }), { times });
  await outdate(1);
  const reloaded = ada.waitForEvent("load");
  relay.socket().cut();
  await reloaded;
  await shows(ada, "#roster", "Ada");
  await outdate(9);
  relay.socket().cut();
  await shows(ada, "#start-error", "out of date");
  await ada.unrouteAll();
  await ada.reload();
  await shows(ada, "#roster", "Ada");
  expect([ada.url(), await ada.locator("#roster li").count()]).toEqual([link, 1]);
});
