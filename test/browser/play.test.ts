import { expect, test } from "vitest";
import { openPage, PHONE, screenshot, step, tap } from "../support/browser.ts";
import { codeOf, shows, usePages } from "../support/pages.ts";
import { player, ticksPass } from "../support/players.ts";
import { freePort, mapFile, sleep, startServer, TOKEN, until } from "../support/processes.ts";
import { startRelay } from "../support/relay.ts";
import { selfSignedCertificate, startCaddy, startNginx } from "../support/services.ts";

const { held, join, open } = usePages();
const serve = (picture, ...args) => startServer(["--map", mapFile(picture), ...args]);
const OPEN = `#${".".repeat(40)}#\n#@${".".repeat(39)}#\n#${".".repeat(40)}#\n${"#".repeat(42)}\n#s>`;

/** The brightest channel on the canvas, this many cells from the hero. */
const brightnessAt = (page, dx, dy) =>
  page.evaluate(
    ([x, y]) => {
      const canvas = document.querySelector("#view");
      const cell = 2 * Math.ceil(Math.max(27 * devicePixelRatio, Math.min(canvas.width, canvas.height) / 21) / 2);
      return Math.max(
        ...canvas
          .getContext("2d")
          .getImageData(canvas.width / 2 + x * cell, canvas.height / 2 + y * cell, 1, 1)
          .data.subarray(0, 3),
      );
    },
    [dx, dy],
  );

test("two players meet by the invite link, and each is shown only what they see", async () => {
  const { url } = await serve(`
    ###############
    #>@...........#
    #############.#
    #############=#
    #############s#
    ###############`);
  const ada = await join(url);
  await ada.getByRole("button", { name: "Invite" }).click();
  const bo = await join(await ada.getByLabel("Invite link").inputValue(), {
    name: "Bo",
    role: "ranger",
    settings: { showWire: true },
  });
  await ada.keyboard.press("Escape");
  await shows(ada, "#roster", "Bo");
  await shows(bo, "#wire", "warden at 0,0");
  await step(bo, "KeyD", 4);
  await step(bo, "ArrowRight", 3);
  await step(bo, "Numpad6", 11 - bo.wire.percept.self.x);
  await step(bo, "KeyS");
  await shows(bo, "#wire", "statue");
  await expect.poll(() => ada.wire.percept.things).toEqual([]);
  await screenshot(bo, "meeting");
  await bo.keyboard.press("KeyO");
  // Lit ground beside Ada; rock that nobody has seen; and ground that Bo remembers.
  await expect
    .poll(async () => [(await brightnessAt(ada, 2, 0)) > 70, await brightnessAt(bo, -6, 3)])
    .toEqual([true, 0]);
  expect(await brightnessAt(bo, -9, -1)).toSatisfy((value) => value > 15 && value < 70);
});

test("the founder replaces the link and locks the party from the invitation, and the host clears the hall", async () => {
  const { url } = await serve("#@.>#s#", "--admin-token", TOKEN);
  const ada = await join(url, { settings: { listed: false } });
  const old = ada.url();
  await ada.getByRole("button", { name: "Invite" }).click();
  await ada.getByRole("button", { name: "Replace the link" }).click();
  await expect.poll(() => ada.getByLabel("Invite link").inputValue()).toHaveLength(old.length + 8);
  const bo = await join(ada.url(), { name: "Bo" });
  await ada.getByLabel("Lock the party").click();
  await shows(bo, "#log", "Ada locks the party");
  await screenshot(ada, "invite");
  const stranger = await openPage(held.browser, old);
  await stranger.getByRole("button", { name: "Join party" }).click();
  await shows(stranger, "#start-error", "no longer the party's");
  await screenshot(stranger, "start");
  await bo.reload();
  await shows(bo, "#roster", "Ada");
  await ada.keyboard.press("Escape");
  await step(ada, "KeyD", 2);
  await until(async () => (await (await fetch(`${url}/api/server`)).json()).fame.length > 0);
  await stranger.goto(`${url}/admin`);
  await stranger.getByLabel("Admin token").fill(TOKEN);
  await stranger.keyboard.press("Enter");
  await shows(stranger, "#fame", "Someone, Bo");
  await stranger.getByRole("button", { name: "Clear" }).click();
  await expect.poll(() => stranger.locator("#fame").isVisible()).toBe(false);
  await stranger.context().close();
});

test("a fight: the mouse aims, and a goblin dies", async () => {
  // Within the lantern's reach, since a death in the dark is not sent.
  const ada = await join((await serve("#>#@.....g#")).url, { role: "ranger" });
  await ada.mouse.move(900, 300);
  await ada.mouse.down();
  await until(() => ada.wire.events.some(({ kind }) => kind === "death"));
  await ada.mouse.up();
});

test("a rescue is shown to both, and the end screen offers another run", async () => {
  const { url } = await serve("#>@.^^#s#");
  const [ada, fall] = [
    await join(url, { role: "ranger" }),
    async (page) => {
      while (page.wire.percept.self.status === "up" && page.wire.percept.scene.phase === "playing")
        await step(page, page.wire.percept.self.x < 3 ? "KeyD" : "KeyA");
    },
  ];
  const bo = await join(ada.url(), { name: "Bo" });
  await step(bo, "KeyA");
  await fall(ada);
  await shows(ada, "#banner", "You are down");
  await shows(bo, "#roster", "(down)");
  await step(bo, "KeyD", ada.wire.percept.self.x - 1);
  await until(() => ada.wire.percept.self.progress > 30);
  await screenshot(bo, "rescue");
  await shows(ada, "#log", "Bo raises Ada");
  await step(bo, "KeyA", bo.wire.percept.self.x);
  await fall(ada);
  await fall(bo);
  await shows(bo, "#stories", "Friends raised01");
  await ada.getByRole("button", { name: "Another run" }).click();
  await expect.poll(() => bo.locator("#ending").isVisible()).toBe(false);
});

test("a reload, and a restart of the server, both come back to the same hero", async () => {
  const server = await serve(OPEN);
  const ada = await join(server.url);
  await step(ada, "KeyD", 3);
  await ada.reload();
  await shows(ada, "#roster", "Ada");
  await until(() => ada.wire.percept);
  expect([ada.wire.percept.self.x, ada.wire.percept.roster.length]).toEqual([3, 1]);
  await server.stop();
  await shows(ada, "#banner", "The server is restarting");
  await server.again();
  await expect.poll(() => ada.locator("#banner").textContent()).not.toContain("restarting");
  await until(async () => {
    await ada.keyboard.press("KeyQ");
    await sleep(500);
    return ada.wire.percept?.self.lantern === "shuttered";
  });
  expect(ada.wire.percept.self).toMatchObject({ id: 1, x: 3 });
  // The browser itself reports each try at a server that is not there.
  ada.errors = ada.errors.filter((error) => !error.includes("ERR_CONNECTION_"));
});

/** Notes on each frame where the camera is, which follows the hero as drawn. */
function watchCamera() {
  window.track = [];
  const { setTransform } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.setTransform = function (...matrix) {
    if (this.canvas.id === "view") window.track.push((this.canvas.width / 2 - matrix[4]) / matrix[0]);
    setTransform.apply(this, matrix);
  };
  addEventListener("keydown", () => window.track.splice(0), { once: true, capture: true });
  // Opening the sound device is slow, so it has to be over before the first key.
  window.AudioContext = class extends AudioContext {
    constructor() {
      super();
      if (window.track.length > 0) console.error("The sound device was opened during play.");
    }
  };
}

test("at a 150 ms round trip a key moves the hero on the next frame, a walk never snaps back, and a tap is one step", async () => {
  const { url, port } = await serve(OPEN);
  const ada = await join((await startRelay(port, { delayMs: 75 })).url, {
    tapped: false,
    before: watchCamera,
    viewport: { width: 640, height: 400 },
  });
  const witness = await player(url, { code: codeOf(ada) });
  const track = () => ada.evaluate(() => window.track);
  await ada.keyboard.down("KeyD");
  await until(async () => (await track()).at(-1) > 5);
  await ada.keyboard.up("KeyD");
  await ticksPass(witness, 20);
  await until(async () => (await track()).at(-1) === witness.percept.things[0].x);
  const walked = await track();
  expect(walked[0]).toBeGreaterThan(0);
  expect(walked).toEqual(walked.toSorted((a, b) => a - b));
  for (let i = 0; i < 3; i++) await tap(ada, "KeyA");
  await expect.poll(async () => (await track()).at(-1)).toBe(walked.at(-1) - 3);
  await ticksPass(witness, 20);
  expect([(await track()).at(-1), witness.percept.things[0].x]).toEqual([walked.at(-1) - 3, walked.at(-1) - 3]);
});

test("on a phone a thumb walks, a cancelled touch lets go, buttons work, and rotating stays sharp", async () => {
  const ada = await join((await serve(OPEN)).url, PHONE);
  const input = await ada.context().newCDPSession(ada);
  const touch = (type, ...touchPoints) => input.send("Input.dispatchTouchEvent", { type, touchPoints });
  await touch("touchStart", { x: 80, y: 600 });
  await touch("touchMove", { x: 140, y: 600 });
  await until(() => ada.wire.percept.self.x >= 2);
  await screenshot(ada, "phone");
  await touch("touchCancel");
  await ada.getByRole("button", { name: "Beam" }).tap();
  await until(() => ada.wire.percept.self.lantern === "beam");
  const { x } = ada.wire.percept.self;
  await sleep(700);
  expect(ada.wire.percept.self.x).toBe(x);
  await ada.setViewportSize({ width: 844, height: 390 });
  await expect
    .poll(() => ada.locator("#view").evaluate(({ width, height }) => [width, height]))
    .toEqual([844 * 3, 390 * 3]);
  await screenshot(ada, "phone-sideways");
});

test("markup in a name or in chat stays text on every page, and typing never moves the hero", async () => {
  const name = "<img src=x>عائشة";
  const { url } = await serve("#@>#s#", "--admin-token", TOKEN);
  const ada = await join(url, { name });
  await ada.keyboard.press("Enter");
  await ada.keyboard.type("<b>dddd</b> 李");
  await ada.keyboard.press("Enter");
  await shows(ada, "#log", `${name}: <b>dddd</b> 李`);
  expect(ada.wire.percept.self.x).toBe(0);
  await step(ada, "KeyD");
  await shows(ada, "#stories", name);
  const [admin, start] = [await open(`${url}/admin`), await open(url)];
  await admin.getByLabel("Admin token").fill(TOKEN);
  await admin.keyboard.press("Enter");
  await shows(admin, "#parties", name);
  await until(async () => {
    await start.reload();
    await sleep(200);
    return (await start.locator("#fame").textContent()).includes(name);
  });
  for (const page of [ada, admin, start]) expect(await page.locator("img").count()).toBe(0);
  await screenshot(admin, "admin");
});

test("keys can be rebound, go by position, and are let go when the focus is lost; a gamepad walks too", async () => {
  const before = () =>
    Object.assign(navigator, { getGamepads: () => [{ connected: true, axes: window.axes ?? [], buttons: [] }] });
  const ada = await join((await serve(OPEN)).url, { before });
  await ada.keyboard.press("Escape");
  await until(() => ada.wire.percept.scene.paused);
  await ada.getByText("Keys", { exact: true }).click();
  await ada.getByRole("button", { name: "Key for Right" }).press("Enter");
  await ada.keyboard.press("KeyL");
  await screenshot(ada, "menu");
  await ada.keyboard.press("Escape");
  await until(() => !ada.wire.percept.scene.paused);
  await step(ada, "KeyL");
  // The key in W's place on an AZERTY keyboard.
  await ada.evaluate(() =>
    ["keydown", "keyup"].map((type) =>
      document.body.dispatchEvent(new KeyboardEvent(type, { code: "KeyW", key: "z", bubbles: true })),
    ),
  );
  await until(() => ada.wire.percept.self.y === -1);
  await ada.keyboard.down("KeyL");
  await until(() => ada.wire.percept.self.x > 3);
  await ada.evaluate(() => dispatchEvent(new Event("blur")));
  await ada.keyboard.press("KeyQ");
  await until(() => ada.wire.percept.self.lantern === "shuttered");
  const { x } = ada.wire.percept.self;
  await sleep(700);
  expect(ada.wire.percept.self.x).toBe(x);
  await ada.evaluate(() => Object.assign(window, { axes: [0, 1] }) && null);
  await until(() => ada.wire.percept.self.y === 1);
});

test("a wrong code, a full party and an out-of-date page each say what happened and what to do", async () => {
  const { url } = await serve(OPEN);
  const { code } = await player(url);
  await Promise.all(Array.from({ length: 7 }, () => player(url, { code })));
  const page = await openPage(held.browser, url);
  const tryCode = async (text, answer) => {
    await page.getByLabel("Link or code").fill(text);
    await page.getByRole("button", { name: "Join", exact: true }).click();
    await shows(page, "#start-error", answer);
  };
  await tryCode("hello", "A code has 12 letters and digits");
  await tryCode("0000 0000 00AA", "There is no party with that code. Check it");
  await tryCode(`${url}/#${code}`, "This party is full: it has 8 players. Wait for one to leave");
  await page.route("**/matchmake/**", (route) => route.continue({ postData: JSON.stringify({ protocol: 0 }) }));
  await tryCode(code, "This page is out of date. Reload it");
  await page.context().close();
});

test("over plain HTTP on a LAN the invite link is still copied, and a party that was left is offered again", async () => {
  const { port } = await serve(OPEN);
  const ada = await join(`http://lan.test:${port}`, { tapped: false });
  expect(await ada.evaluate(() => [isSecureContext, "clipboard" in navigator])).toEqual([false, false]);
  await ada.getByRole("button", { name: "Invite" }).click();
  await ada.getByRole("button", { name: "Copy link" }).click();
  await shows(ada, "#invite-note", "Copied.");
  await ada.keyboard.press("Escape");
  await ada.getByRole("button", { name: "Menu" }).click();
  await ada.getByRole("button", { name: "Leave" }).click();
  await ada.getByRole("button", { name: /Ada, the warden/ }).click();
  await expect.poll(() => ada.locator("#game").isVisible()).toBe(true);
  await expect.poll(() => ada.locator("#roster li").count()).toBe(1);
});

test.each([
  [
    "nginx",
    (port, serverPort) =>
      startNginx("nginx.conf", port, {
        "listen 443": `listen 127.0.0.1:${port}`,
        "/etc/letsencrypt/live/games.example.org": selfSignedCertificate(),
        ":2567": `:${serverPort}`,
      }),
  ],
  ["Caddy", startCaddy],
])("it plays through %s, with TLS and under a sub-path, on the configuration in the docs", async (_, startProxy) => {
  const [server, port] = [await serve(OPEN, "--trust-proxy", "1"), await freePort()];
  await startProxy(port, server.port);
  const options = { tapped: false, ignoreHTTPSErrors: true, settings: { showWire: true } };
  const ada = await join(`https://127.0.0.1:${port}/lanternfall`, options);
  const bo = await join(ada.url(), { ...options, name: "Bo" });
  await tap(ada, "KeyS");
  await shows(bo, "#wire", "warden at 0,1");
  expect(ada.url()).toContain("/lanternfall/#");
  await bo.goto(`https://127.0.0.1:${port}/lanternfall/lab`);
  await shows(bo, "#readout", "cells in view");
});

test("the lab walks, paints, drags lights, compares algorithms and makes dungeons", async () => {
  const lab = await open(`${(await serve(OPEN)).url}/lab`, { viewport: { width: 1280, height: 800 } });
  const box = await lab.locator("#view").boundingBox();
  const at = (x, y) => [box.x + ((x + 0.5) * box.width) / 61, box.y + ((y + 0.5) * box.height) / 41];
  const figures = async () =>
    (await lab.locator("#readout").textContent())
      .match(/(\d+) cells in view, (\d+)/)
      .slice(1)
      .map(Number);
  const drag = async (from, to) => {
    await lab.mouse.move(...at(...from));
    await lab.mouse.down();
    await lab.mouse.move(...at(...to), { steps: 12 });
    await lab.mouse.up();
  };
  await screenshot(lab, "lab");
  await lab.keyboard.press("ArrowRight");
  await lab.keyboard.press("Numpad7");
  await shows(lab, "#readout", "Eye at 30,19");
  const [inView, perceived] = await figures();
  await drag([5, 4], [30, 33]);
  expect((await figures())[1]).not.toBe(perceived);
  await drag([27, 16], [33, 16]);
  expect((await figures())[0]).toBeLessThan(inView - 100);
  await lab.getByLabel("Compare with").selectOption("column");
  await expect.poll(() => lab.locator("#readout").textContent()).toMatch(/○ [1-9]\d* seen by column alone/);
  await screenshot(lab, "lab-compare");
  const before = await lab.locator("#readout").textContent();
  await lab.locator("#view").click({ position: { x: 2, y: 2 } });
  await lab.keyboard.press("Space");
  expect(await lab.locator("#readout").textContent()).not.toBe(before);
});
