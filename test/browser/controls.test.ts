// Gathering, and the controls and words of the page for each rule.
import jsQR from "jsqr";
import { expect, test } from "vitest";
import { Bot } from "../../dist/bot.js";
import { PLAIN_PHONE, screenshot, step, tap } from "../support/browser.ts";
import { codeOf, named, serveFloors, shows, usePages } from "../support/pages.ts";
import { player } from "../support/players.ts";
import { startServer, until } from "../support/processes.ts";

const { join } = usePages();
const selfOf = (page) => page.wire.percept.self;
const buttonsOf = (page) => expect.poll(() => page.locator("#actions button:visible small").allTextContents());

function fakePad() {
  window.pad = { connected: true, axes: [0, 0], buttons: Array.from({ length: 16 }, () => ({ pressed: false })) };
  navigator.getGamepads = () => [window.pad];
}

/** The page reads a pad once a frame. */
const pushPad = (page, index) =>
  page.evaluate(async (at) => {
    for (const pressed of [true, false]) {
      window.pad.buttons[at].pressed = pressed;
      for (const _ of [1, 2]) await new Promise(requestAnimationFrame);
    }
  }, index);

test("in camp a hero changes class, tries the controls and seats a bot, and the start page remembers the party", async () => {
  const { url } = await startServer();
  const ada = await join(url, { choices: ["hard"] });
  expect(ada.wire.percept.scene).toMatchObject({ difficulty: "hard", mode: "coop", camp: true });
  await shows(ada, "#tally", "0/2 beacons lit");
  await tap(ada, "Digit3");
  await shows(ada, "#do-ability", "Flash");
  await named(ada, "Ranger").click();
  await shows(ada, "#do-ability", "Ignite");
  await shows(ada, "#camp-line", "Press Space");
  await tap(ada, "Space");
  await shows(ada, "#camp-line", "Press E");
  await named(ada, "Add a companion").click();
  await player(url, { code: codeOf(ada), name: "Bo" });
  await expect.poll(() => ada.locator("#roster li").count()).toBe(3);
  expect(await ada.locator("#roster li:has(.tag)").count()).toBe(1);
  await screenshot(ada, "camp");
  await named(ada, "Menu").click();
  await ada.getByLabel("Music").fill("0.25");
  await named(ada, "Leave").click();
  await ada.reload();
  await shows(ada, "#return-list", "Ada, the rangerThe Cellars, with \u2068Bo\u2069 · just now");
  await ada.getByRole("button", { name: "Ada, the ranger" }).click();
  await named(ada, "Menu").click();
  expect(await ada.getByLabel("Music").inputValue()).toBe("0.25");
});

test("a lone player who left by the menu comes back to a pause, and is shown how to resume", async () => {
  const ada = await join((await serveFloors("#@....>#")).url, PLAIN_PHONE);
  await named(ada, "Menu").tap();
  await shows(ada, "#banner", "Paused");
  await named(ada, "Leave").tap();
  await ada.getByRole("button", { name: "Ada, the warden" }).tap();
  await named(ada, "Resume").tap();
  await named(ada, "Resume").waitFor({ state: "hidden" });
  await step(ada, "KeyD");
});

test("the buttons that add and dismiss bots keep their places as the party fills", async () => {
  const ada = await join((await startServer()).url);
  const places = () =>
    Promise.all(["Add a companion", "Dismiss a companion"].map((name) => named(ada, name).boundingBox()));
  await ada.evaluate(() => document.fonts.ready);
  const before = await places();
  for (let count = 2; count <= 8; count++) {
    await named(ada, "Add a companion").click();
    await expect.poll(() => ada.locator("#roster li").count()).toBe(count);
  }
  expect([await places(), await named(ada, "Add a companion").isDisabled()]).toEqual([before, true]);
});

test("the invitation's QR code and the share sheet both give the link that works", async () => {
  const before = () => {
    navigator.share = async (shared) => void Object.assign(window, { shared });
  };
  const ada = await join((await serveFloors("#@.>#s#")).url, { ...PLAIN_PHONE, before });
  const scanned = async () => {
    const picture = await ada.locator("#qr").screenshot();
    const { data, width, height } = await ada.evaluate(
      async (bytes) => {
        const image = await createImageBitmap(new Blob([Uint8Array.from(bytes)]));
        const pen = new OffscreenCanvas(image.width, image.height).getContext("2d");
        pen.drawImage(image, 0, 0);
        return {
          data: pen.getImageData(0, 0, image.width, image.height).data,
          width: image.width,
          height: image.height,
        };
      },
      [...picture],
    );
    return jsQR(data, width, height)?.data;
  };
  const old = ada.url();
  await named(ada, "Invite").tap();
  await expect.poll(scanned).toBe(old);
  await named(ada, "Replace the link").tap();
  await until(() => ada.url() !== old);
  await expect.poll(scanned).toBe(ada.url());
  await named(ada, "Share").tap();
  expect(await ada.evaluate(() => window.shared.url)).toBe(ada.url());
  // The tests' servers listen on loopback alone, so they have no such address to tell of.
  await ada.route("**/api/server", (route) => route.fulfill({ json: { networkUrl: "http://lan.test:2567" } }));
  await named(ada, "Close").tap();
  await named(ada, "Invite").tap();
  await expect.poll(scanned).toBe(`http://lan.test:2567/#${codeOf(ada)}`);
});

test("a phone shows a button only while it can do something, and Use says what it would do", async () => {
  const { url } = await serveFloors(`
    ###########
    ###o##/##&#
    #@........#
    ###########
    #s>`);
  const ada = await join(url, PLAIN_PHONE);
  const always = ["Attack", "Shield", "Flare ×2", "Shutter", "Beam", "Creep"];
  await buttonsOf(ada).toEqual(always);
  const bo = await player(url, { code: codeOf(ada), name: "Bo" });
  await buttonsOf(ada).toEqual([...always, "Pour", "Call", "Ping"]);
  const stateOf = (kind) => ada.wire.percept.fixtures.find((fixture) => fixture.kind === kind).state;
  for (const [steps, words, kind, state] of [
    [2, "Tap the cask", "cask", "spent"],
    [3, "Turn the mirror", "mirror", "\\"],
    [3, "Light the beacon", "beacon", "kindling"],
  ]) {
    await step(ada, "KeyD", steps);
    await shows(ada, "#prompt", words);
    await named(ada, "Use").tap();
    await until(() => stateOf(kind) === state);
  }
  await bo.leave();
  await buttonsOf(ada).toEqual(always);
});

test("a key pours oil for the friend beside, wherever the mouse points", async () => {
  const { url } = await serveFloors(`#@${".".repeat(9)}#s>`);
  const ada = await join(url);
  await step(ada, "KeyD", 5);
  await step(ada, "KeyA", 4);
  const bo = await player(url, { code: codeOf(ada), name: "Bo" });
  await ada.mouse.move(900, 300);
  await ada.locator("#do-pour:not(.idle)").waitFor();
  await tap(ada, "KeyG");
  await until(() => bo.events.some(({ kind }) => kind === "pour"));
});

test("keys and a gamepad pick an upgrade, buy at the shrine and change the lens", async () => {
  const ada = await join((await serveFloors("#@xx>#", "#_@......>#s#")).url, { before: fakePad });
  await step(ada, "KeyD", 2);
  await tap(ada, "KeyD");
  await shows(ada, "#offers", "then visit the shrine");
  await tap(ada, "Digit1");
  await shows(ada, "#wares", "6Red lens50 gold");
  await tap(ada, "Digit6");
  await until(() => selfOf(ada).lens === "red");
  await shows(ada, "#wares", "You have it");
  await screenshot(ada, "shrine");
  for (const index of [15, 15, 15, 15, 12]) await pushPad(ada, index);
  await until(() => selfOf(ada).lens === "green");
  await shows(ada, "#do-shutter", "LB");
  await step(ada, "KeyD", 2);
  await tap(ada, "KeyT");
  await until(() => selfOf(ada).lens === "");
  await pushPad(ada, 14);
  await shows(ada, "#do-lens", "Lens red");
});

test("Shift, a light push of a stick and the Creep button each space the steps enough to be silent", async () => {
  const { url } = await serveFloors(`#@${".".repeat(30)}#s>`);
  const ada = await join(url, { before: fakePad });
  await ada.evaluate(() => {
    const { send } = WebSocket.prototype;
    window.sentAt = [];
    WebSocket.prototype.send = function (frame) {
      if (frame[0] === 19) window.sentAt.push(performance.now());
      send.call(this, frame);
    };
  });
  const gapsOf = async (begin, end) => {
    const { x } = selfOf(ada);
    await ada.evaluate(() => window.sentAt.splice(0));
    await begin();
    await until(() => selfOf(ada).x >= x + 3);
    await end();
    const times = await ada.evaluate(() => window.sentAt);
    return times.slice(1).map((time, index) => time - times[index]);
  };
  const keys =
    (way, ...names) =>
    async () => {
      for (const name of names) await ada.keyboard[way](name);
    };
  const push = (x) => () => ada.evaluate((far) => window.pad.axes.splice(0, 1, far), x);
  const gaps = [
    ...(await gapsOf(keys("down", "Shift", "KeyD"), keys("up", "KeyD", "Shift"))),
    ...(await gapsOf(push(0.5), push(0))),
  ];
  await named(ada, "Creep").click();
  gaps.push(...(await gapsOf(keys("down", "KeyD"), keys("up", "KeyD"))));
  expect(gaps.length).toBeGreaterThanOrEqual(6);
  expect(Math.min(...gaps)).toBeGreaterThanOrEqual(350);
});

test("the first floor and its rule are announced as the camp is left", async () => {
  const ada = await join((await startServer(["--seed", "camp"])).url);
  const { rule } = ada.wire.percept.scene;
  expect([rule.length > 0, await ada.locator("#rule").textContent()]).toEqual([true, ""]);
  ada.wire.player = new Bot({ seed: "camp", rushes: true });
  await shows(ada, "#rule", rule);
  expect(await ada.locator("#camp").isVisible()).toBe(false);
});

test("dread is explained once, and warns before it fills", async () => {
  const { url } = await serveFloors("#@>#", "#>.@.......#s#");
  const ada = await join(url, { settings: { hintsSeen: ["move"] } });
  await tap(ada, "KeyD");
  await until(() => ada.wire.percept.scene.depth === 2);
  await tap(ada, "KeyQ");
  await shows(ada, "#hint", "Dread rises in the dark");
  await shows(ada, "#warning", "Find light");
  expect(selfOf(ada).dread).toBeGreaterThanOrEqual(70);
  await screenshot(ada, "dread");
  await tap(ada, "KeyQ");
  await expect.poll(() => ada.locator("#warning").textContent()).toBe("");
  await expect
    .poll(() => ada.evaluate(() => JSON.parse(localStorage.getItem("lanternfall settings")).hintsSeen))
    .toContain("dread");
});
