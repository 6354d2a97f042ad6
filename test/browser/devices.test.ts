// The page on screens of every size, under several fingers, and on keyboards of other lands.
import { expect, test } from "vitest";
import { Button } from "../../dist/bot.js";
import { PLAIN_PHONE, screenshot, step, tap } from "../support/browser.ts";
import { overlaps } from "../support/overlaps.ts";
import { codeOf, named, serveFloors, shows, usePages } from "../support/pages.ts";
import { player } from "../support/players.ts";
import { until } from "../support/processes.ts";
import { startRelay } from "../support/relay.ts";

const { join, open } = usePages();
const HALL = `#>@${".".repeat(200)}#s#`;
const NAMES = [
  "Wilhelmina Brandywine II",
  "Bartholomew",
  "李小龍",
  "Maximiliana",
  "Bo",
  "عائشة بنت طلحة",
  "Christopher Robin",
];

test.each([
  ["a mouse", {}],
  ["a touch screen", PLAIN_PHONE],
])("with %s and a full party, no part of the HUD lies over another at any size", async (_, device) => {
  const { url } = await serveFloors("#@.>#", "#_@&........>#s#");
  const ada = await join(url, { ...device, settings: { showWire: true } });
  const others = await Promise.all(NAMES.map((name) => player(url, { code: codeOf(ada), name })));
  for (const other of others) other.command({ type: "chat", text: "Mind the thing behind the door. ".repeat(3) });
  await shows(ada, "#log", "Mind the thing");
  expect(await overlaps(ada)).toEqual([]);
  await step(ada, "KeyD");
  await tap(ada, "KeyD");
  await shows(ada, "#offers", "Choose an upgrade");
  expect(await overlaps(ada)).toEqual([]);
  await ada.locator("#offers button").first().click();
  await ada.locator("#wares").waitFor();
  expect(await overlaps(ada)).toEqual([]);
});

test("on a phone the shrine's wares make way for a fight, and come back after it", async () => {
  // A mimic starts no fight until it is touched, however slow the page is.
  const { url } = await serveFloors("#_@c#>");
  const ada = await join(url, { ...PLAIN_PHONE, viewport: { width: 640, height: 360 } });
  await ada.locator("#wares").waitFor();
  await tap(ada, "KeyD");
  await ada.locator("#wares").waitFor({ state: "hidden" });
  expect(ada.wire.percept.wares).not.toEqual([]);
  await ada.keyboard.down("Space");
  await ada.locator("#wares").waitFor();
  expect(ada.wire.percept.things.filter(({ sort }) => sort === "monster")).toEqual([]);
});

test("a card that has just appeared, or been clicked, takes no click", async () => {
  const ada = await join((await serveFloors("#@>#s#", "#_@...>#s#")).url);
  await tap(ada, "KeyD");
  await ada.locator("#offers button").first().click({ trial: true });
  const taken = await ada.evaluate(() => {
    const takesClicks = (card) => {
      const { x, y } = card.getBoundingClientRect();
      return card.contains(document.elementFromPoint(x + 9, y + 9));
    };
    const offer = document.querySelector("#offers button");
    const before = takesClicks(offer);
    offer.click();
    const after = takesClicks(offer);
    const wares = document.querySelector("#wares");
    return new Promise((resolve) =>
      new MutationObserver(() => resolve([before, after, takesClicks(wares.querySelector("button"))])).observe(wares, {
        childList: true,
      }),
    );
  });
  expect(taken).toEqual([true, false, false]);
});

test("while a thumb holds the stick, a second finger works every control, once", async () => {
  const { url } = await serveFloors(HALL);
  const ada = await join(url, PLAIN_PHONE);
  const bo = await player(url, { code: codeOf(ada), name: "Bo" });
  const input = await ada.context().newCDPSession(ada);
  const touch = (type, ...touchPoints) => input.send("Input.dispatchTouchEvent", { type, touchPoints });
  const thumb = { id: 0, x: 60, y: 640 };
  const second = async (control) => {
    await control.waitFor();
    const { x, y, width, height } = await control.boundingBox();
    const finger = { id: 1, x: x + width / 2, y: y + height / 2 };
    await touch("touchStart", thumb, finger);
    await touch("touchEnd", finger);
  };
  const shown = (selector) => expect.poll(() => ada.locator(selector).isVisible());
  await touch("touchStart", thumb);
  await second(named(ada, "Ranger"));
  await until(() => ada.wire.percept.roster[0].role === "ranger");
  await second(named(ada, "Add a companion"));
  await shows(ada, "#roster", "bot");
  await second(named(ada, "Dismiss a companion"));
  await until(() => ada.wire.percept.roster.length === 2);
  thumb.x += 50;
  await touch("touchMove", thumb);
  await until(() => !ada.wire.percept.scene.camp);
  await second(named(ada, "Beam"));
  await until(() => ada.wire.percept.self.lantern === "beam");
  bo.input({ buttons: Button.use });
  await second(named(ada, "Wait for me"));
  await shows(ada, "#log", "Ada asks the party to wait");
  await second(named(ada, "Map"));
  await shown("#corner.large").toBe(true);
  await second(named(ada, "Map"));
  await shown("#corner.large").toBe(false);
  const { x } = ada.wire.percept.self;
  await until(() => ada.wire.percept.self.x > x + 1);
  await second(named(ada, "Invite"));
  await second(named(ada, "Close"));
  await shown("#invite-dialog").toBe(false);
  await second(named(ada, "Menu"));
  await second(ada.getByText("Mute"));
  await expect.poll(() => ada.getByLabel("Mute").isChecked()).toBe(true);
  await second(named(ada, "Back to the game"));
  await shown("#menu").toBe(false);
  await second(named(ada, "Chat"));
  await expect.poll(() => ada.evaluate(() => document.activeElement.id)).toBe("chat");
});

test("a right click anywhere on the HUD is the ability, and only a text field has the browser's menu", async () => {
  const ada = await join((await serveFloors(HALL)).url);
  await named(ada, "Beam").click({ button: "right" });
  await until(() => ada.wire.percept.self.abilityWait > 0);
  expect(ada.wire.percept.self.lantern).toBe("open");
  const withMenus = await ada.evaluate(() =>
    [...document.querySelectorAll("#game, #game *, dialog, dialog *")]
      .filter((part) => part.dispatchEvent(new MouseEvent("contextmenu", { bubbles: true, cancelable: true })))
      .map(({ id }) => id),
  );
  expect(withMenus).toEqual(["chat", "invite-link", "watch-link"]);
});

test("over plain HTTP, keys are named by the language, then by what is typed, and are never guessed aloud", async () => {
  const lan = `http://lan.test:${(await serveFloors(HALL)).port}`;
  const key = (page, code, letter) =>
    page.evaluate(
      (init) => ["keydown", "keyup"].map((type) => document.activeElement.dispatchEvent(new KeyboardEvent(type, init))),
      { code, key: letter, bubbles: true },
    );
  const french = await join(lan, { locale: "fr-FR" });
  expect(await french.evaluate(() => "keyboard" in navigator)).toBe(false);
  await shows(french, "#hint", "Walk with Z Q S D");
  await french.close();
  const english = await join(lan, { locale: "en-GB" });
  await shows(english, "#hint", "Walk with the arrow keys");
  await key(english, "KeyW", "z");
  await shows(english, "#do-shutter", "AShutter");
  await english.reload();
  await shows(english, "#do-shutter", "AShutter");
  // The player changes to QWERTY.
  await key(english, "KeyA", "a");
  await shows(english, "#do-shutter", "QShutter");
  await english.close();
  const typist = await open(lan, { locale: "en-GB" });
  await typist.getByLabel("Your name").focus();
  await key(typist, "KeyQ", "A");
  await typist.keyboard.press("Enter");
  await shows(typist, "#hint", "Walk with Z Q S D");
});

test("the small map is drawn again in the very tick that brings a new floor", async () => {
  const floors = [3, 5, 7, 9].map((length) => `#>@${".".repeat(length)}#s#`);
  const ada = await join((await serveFloors(...floors)).url);
  // An observer runs before anything else can, so it sees the map as the new floor's name arrives.
  await ada.evaluate(() => {
    const { drawImage } = CanvasRenderingContext2D.prototype;
    let drawn = false;
    CanvasRenderingContext2D.prototype.drawImage = function (...args) {
      if (this.canvas.id === "map") {
        drawn = true;
        setTimeout(() => (drawn = false));
      }
      drawImage.apply(this, args);
    };
    window.fresh = [];
    new MutationObserver(() => window.fresh.push(drawn)).observe(document.querySelector("#floor-name"), {
      childList: true,
    });
  });
  for (const depth of [2, 3, 4]) {
    await ada.keyboard.press("KeyA");
    await until(() => ada.wire.percept.scene.depth === depth);
  }
  await expect.poll(() => ada.evaluate(() => window.fresh)).toEqual([true, true, true]);
});

test("on a narrow phone no name is cut, and an end table that scrolls says so", async () => {
  const { url } = await serveFloors("#@.>#s#");
  const ada = await join(url, { ...PLAIN_PHONE, viewport: { width: 360, height: 640 } });
  await Promise.all(NAMES.map((name) => player(url, { code: codeOf(ada), name })));
  await expect.poll(() => ada.locator("#roster li").count()).toBe(8);
  const cut = (names) =>
    names.filter((name) => name.getBoundingClientRect().right > name.closest("ul").getBoundingClientRect().right + 0.5);
  expect(await ada.locator("#roster bdi").evaluateAll(cut)).toEqual([]);
  const widths = await ada.locator("#roster .bar").evaluateAll((bars) => bars.map((bar) => bar.offsetWidth));
  expect(new Set(widths).size).toBe(1);
  await step(ada, "KeyD");
  await tap(ada, "KeyD");
  await shows(ada, "#stories", "Bartholomew");
  const sign = () => ada.locator("#stories").evaluate((box) => getComputedStyle(box, "::before").display);
  await expect.poll(sign).toBe("block");
  await screenshot(ada, "ending-phone");
  await ada.locator("#stories").evaluate((box) => box.scrollTo(box.scrollWidth, 0));
  await expect.poll(sign).toBe("none");
});

test("the end screen marks bots, and a latecomer's own column needs no scrolling", async () => {
  const { url } = await serveFloors("#@>#s#");
  const ada = await join(url);
  await named(ada, "Add a companion").click();
  await shows(ada, "#roster", "Wick");
  const bo = await join(ada.url(), { name: "Bo", ...PLAIN_PHONE });
  await tap(ada, "KeyD");
  await expect.poll(() => bo.locator("#stories th[scope=col]").allTextContents()).toEqual(["Bo", "Ada", "Wick bot"]);
});

test("on a slow link the page says that it is waiting, from the start page and after a reload", async () => {
  const ada = await open((await serveFloors(HALL)).url);
  for (const begin of [() => named(ada, "New party").click(), () => ada.reload()]) {
    const held = Promise.withResolvers();
    await ada.route("**/matchmake/**", (route) => held.promise.then(() => route.continue()), { times: 1 });
    await begin();
    await shows(ada, "#waiting", "Reaching the server");
    held.resolve();
    await shows(ada, "#health", "Health");
    expect(await ada.locator("#waiting").textContent()).toBe("");
  }
});

test("on a slow link a second press of Shutter or Beam undoes the first, before that is answered", async () => {
  const ada = await join((await startRelay((await serveFloors(HALL)).port, { delayMs: 400 })).url);
  for (const toggle of ["KeyQ", "KeyR"]) {
    const { x } = ada.wire.percept.self;
    await ada.evaluate(
      async (codes) => {
        for (const code of codes) {
          for (const type of ["keydown", "keyup"]) dispatchEvent(new KeyboardEvent(type, { code }));
          await new Promise(requestAnimationFrame);
        }
      },
      [toggle, toggle, "KeyD"],
    );
    await until(() => ada.wire.percept.self.x > x);
    expect(ada.wire.percept.self.lantern).toBe("open");
  }
});

test("motion follows a change in the system's setting, and otherwise the menu's", async () => {
  const ada = await join((await serveFloors(HALL)).url);
  const isStill = () => expect.poll(() => ada.evaluate(() => document.body.classList.contains("still")));
  await ada.emulateMedia({ reducedMotion: "reduce" });
  await isStill().toBe(true);
  await named(ada, "Menu").click();
  await ada.getByLabel("Reduce motion").uncheck();
  await isStill().toBe(false);
  await ada.getByLabel("Reduce motion").check();
  await isStill().toBe(true);
  // Before the reload, during which Chromium may drop what it emulates, and so seem to change the system's setting.
  await ada.emulateMedia({ reducedMotion: "no-preference" });
  await isStill().toBe(false);
  await ada.getByLabel("Reduce motion").uncheck();
  await ada.getByLabel("Reduce motion").check();
  await ada.reload();
  await shows(ada, "#health", "Health");
  await isStill().toBe(true);
});

test("a press on a dialog's sign for more scrolls it, and reaches nothing under the sign", async () => {
  const ada = await join((await serveFloors(HALL)).url, { ...PLAIN_PHONE, viewport: { width: 568, height: 320 } });
  await named(ada, "Menu").tap();
  const menu = ada.locator("#menu.more");
  const { x, y, width, height } = await menu.boundingBox();
  const underSign = await menu.evaluate((box) => {
    const { left, bottom } = box.getBoundingClientRect();
    const found = new Set();
    for (let top = 0; top < box.scrollHeight - box.clientHeight - 40; top += 8) {
      box.scrollTo(0, top);
      found.add(document.elementFromPoint(left + 30, bottom - 12).id);
    }
    box.scrollTo(0, 0);
    return [...found];
  });
  expect(underSign).toEqual(["menu"]);
  await ada.touchscreen.tap(x + width / 2, y + height - 12);
  await expect.poll(() => ada.locator("#menu").evaluate((box) => box.scrollTop)).toBeGreaterThan(100);
});

test("on a low screen the choices fold away from the hero, and new ones open again", async () => {
  const { url } = await serveFloors("#@>#s#", "#_@...>#s#");
  const ada = await join(url, { ...PLAIN_PHONE, viewport: { width: 568, height: 320 } });
  const foot = () => ada.locator("#panel").evaluate((panel) => panel.getBoundingClientRect().bottom);
  await tap(ada, "KeyD");
  await shows(ada, "#offers", "Choose an upgrade");
  await named(ada, "Choices").tap();
  await expect.poll(foot).toBeLessThan(80);
  await tap(ada, "Digit1");
  await ada.locator("#wares button").first().waitFor();
  expect(await foot()).toBeGreaterThan(160);
});

test("the large map closes when a fight begins", async () => {
  const ada = await join((await serveFloors("#@c#>")).url);
  await tap(ada, "KeyM");
  await ada.locator("#corner.large").waitFor();
  await tap(ada, "KeyD");
  await ada.locator("#corner:not(.large)").waitFor();
  expect(ada.wire.percept.scene.phase).toBe("playing");
});

test("the browser's Back leads from a party to the start page, which says how each party stood", async () => {
  const { url } = await serveFloors("#@>#s#");
  const ada = await join(url);
  await tap(ada, "KeyD");
  await named(ada, "Another run").waitFor();
  await ada.goBack();
  await shows(ada, "#return-list", "Floor 1 (won)");
  expect([ada.url(), await ada.locator("#game").isHidden()]).toEqual([`${url}/`, true]);
});
