// The built example in a real Chromium, by mouse, keys and touch, with semantics on and off.
// WEB_APP is the folder of `flutter build web`, and CHROMIUM the browser. tests/flutter/build-example sets both.
import assert from "node:assert/strict";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { after, test } from "node:test";
import { chromium } from "playwright-core";

assert.ok(existsSync(join(process.env.WEB_APP ?? "", "index.html")), "WEB_APP must be the folder of a built web app");

const types = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".mjs": "text/javascript",
  ".wasm": "application/wasm",
};
const site = createServer((request, response) => {
  const path = new URL(request.url, "http://localhost").pathname;
  const file = join(process.env.WEB_APP, path === "/" ? "index.html" : decodeURIComponent(path));
  if (!existsSync(file)) return response.writeHead(404).end();
  response.writeHead(200, { "content-type": types[extname(file)] ?? "application/octet-stream" });
  response.end(readFileSync(file));
});
await once(site.listen(0, "127.0.0.1"), "listening");
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM, args: ["--enable-unsafe-swiftshader"] });
after(async () => {
  await browser.close();
  site.close();
});

const desktop = { viewport: { width: 900, height: 600 }, platform: "Linux x86_64" };
const phone = {
  viewport: { width: 360, height: 640 },
  hasTouch: true,
  userAgent: "Mozilla/5.0 (Linux; Android 15) AppleWebKit/537.36 Chrome/140.0.0.0 Mobile Safari/537.36",
  platform: "Linux armv8l",
};

/** Runs in the page, before the app. */
function prepare({ platform, hasSemantics }) {
  // On a phone, only a click in its very middle counts as a screen reader's.
  window.askForSemantics = () => {
    const middle = { clientX: innerWidth / 2, clientY: innerHeight / 2, bubbles: true };
    document.querySelector("flt-semantics-placeholder")?.dispatchEvent(new MouseEvent("click", middle));
  };
  // Flutter edits text in another way if semantics are on before the first field has the focus.
  if (hasSemantics) new MutationObserver(window.askForSemantics).observe(document, { childList: true, subtree: true });
  Object.defineProperty(navigator, "platform", { get: () => platform });
  addEventListener("flutter-first-frame", () => Object.assign(window, { hasStarted: true }));
  window.leftToBrowser = [];
  const note = (event) =>
    setTimeout(() => event.defaultPrevented || window.leftToBrowser.push(event.key ?? event.type));
  addEventListener("contextmenu", note, true);
  addEventListener("keydown", (event) => event.ctrlKey && event.key !== "Control" && note(event), true);
}

/** A user of one page. Without semantics the page is a canvas, so `places` has where things were with them. */
class User {
  constructor(page, hasSemantics, places) {
    Object.assign(this, { page, hasSemantics, places, step: 0 });
  }

  /** With semantics on, Flutter holds a press back for 200 ms. */
  async settle() {
    await this.page.waitForTimeout(350);
    for (let frame = 0; frame < 5; frame++) await this.page.evaluate(() => new Promise(requestAnimationFrame));
  }

  async turnSemanticsOn() {
    await this.page.evaluate(() => window.askForSemantics());
    await this.page.locator("flt-semantics").first().waitFor({ state: "attached" });
    await this.settle();
  }

  find(role, name) {
    return this.page.locator("flt-semantics-host").getByRole(role, { name }).last();
  }

  async place(role, name) {
    if (this.hasSemantics) {
      const box = await this.find(role, name).boundingBox();
      this.places[this.step] = [box.x + Math.min(box.width / 2, 60), box.y + box.height / 2];
    }
    return this.places[this.step++];
  }

  async clickAt([x, y], button = "left") {
    await this.page.mouse.click(x, y, { button, delay: 20 });
    await this.settle();
  }

  async click(role, name, button) {
    await this.clickAt(await this.place(role, name), button);
  }

  async choose(...path) {
    for (const name of path) await this.click("menuitem", name);
  }

  async tap(role, name) {
    await this.page.touchscreen.tap(...(await this.place(role, name)));
    await this.settle();
  }

  async longPress(role, name) {
    const [x, y] = await this.place(role, name);
    const device = await this.page.context().newCDPSession(this.page);
    await device.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x, y }] });
    await this.page.waitForTimeout(1500);
    await device.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await this.settle();
  }

  async press(...keys) {
    for (const key of keys) {
      await this.page.keyboard.press(key);
      await this.settle();
    }
  }

  async type(text) {
    await this.page.keyboard.type(text, { delay: 30 });
    await this.settle();
  }

  /** The titles in the list. It turns semantics on, so it comes last. */
  async notes() {
    await this.turnSemanticsOn();
    const tree = await this.page.locator("flt-semantics-host").ariaSnapshot();
    return [...tree.matchAll(/button "(.*)":$/gm)].map(([, title]) => title);
  }

  focused() {
    return this.page.evaluate(() => {
      const words = ["role", "aria-label", "aria-description"].map((name) => document.activeElement.getAttribute(name));
      return words.filter(Boolean).join(" ").replaceAll("\n", " ");
    });
  }

  leftToBrowser() {
    return this.page.evaluate(() => window.leftToBrowser);
  }
}

async function use(t, { platform, ...device }, hasSemantics, places, steps) {
  const context = await browser.newContext({ locale: "en-US", ...device });
  t.after(() => context.close());
  const page = await context.newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  // Flutter prints the errors that it has caught.
  page.on("console", (message) => /Bad state|Exception/.test(message.text()) && faults.push(message.text()));
  await page.addInitScript(prepare, { platform, hasSemantics });
  await page.goto(`http://127.0.0.1:${site.address().port}/`);
  await page.waitForFunction("window.hasStarted", null, { timeout: 90_000 });
  const user = new User(page, hasSemantics, places);
  await (hasSemantics ? user.turnSemanticsOn() : user.settle());
  await steps(user);
  assert.deepEqual(faults, []);
}

function bothWays(name, device, steps) {
  const places = [];
  test(`${name}, with semantics on`, (t) => use(t, device, true, places, steps));
  test(`${name}, with semantics off`, (t) => use(t, device, false, places, steps));
}

const editor = [600, 400];
const others = ["Call the dentist", "Water the fern"];

bothWays("typing goes on after each use of the menus", desktop, async (user) => {
  await user.clickAt(editor);
  await user.choose("View", "Large Text");
  await user.type(" 1");
  await user.press("Alt+f", "9", "Escape");
  await user.type(" 2");
  await user.click("button", "Show menu");
  await user.press("Escape");
  await user.type(" 3");
  await user.click("button", others[0], "right");
  await user.clickAt([100, 550]);
  await user.type(" 4");
  // These come faster than frames.
  for (const key of ["F10", "Escape"]) await user.page.keyboard.press(key);
  await user.settle();
  await user.type(" 5");
  assert.deepEqual(await user.notes(), ["Buy oat milk 1 2 3 4 5", ...others]);
});

bothWays("ticked and radio items can be clicked", desktop, async (user) => {
  await user.click("button", others[1], "right");
  await user.choose("Pin", "View", "Deutsch");
  await user.click("button", others[0], "right");
  await user.press("End");
  await user.turnSemanticsOn();
  assert.equal(await user.find("menuitem", "Datei").count(), 0, "a pop-up hides the bar");
  assert.equal(await user.focused(), "menuitem Löschen Entf");
  await user.press("Escape");
  assert.deepEqual(await user.notes(), [others[1], "Buy oat milk", others[0]]);
});

bothWays("a click beside a menu only closes it", desktop, async (user) => {
  await user.clickAt(editor);
  const row = await user.place("button", others[1]);
  await user.choose("Help");
  await user.clickAt(row);
  await user.type("!");
  assert.deepEqual(await user.notes(), ["Buy oat milk!", ...others]);
});

bothWays("a right click moves from one menu to the next, and never opens the browser's", desktop, async (user) => {
  const row = await user.place("button", others[1]);
  await user.click("menuitem", "Help", "right");
  await user.choose("Help");
  await user.clickAt(row, "right");
  await user.click("menuitem", "Delete", "right");
  assert.deepEqual(await user.leftToBrowser(), []);
  await user.clickAt([100, 550], "right");
  assert.deepEqual(await user.leftToBrowser(), ["contextmenu"]);
  assert.deepEqual(await user.notes(), ["Buy oat milk", others[0]]);
});

bothWays("a shortcut that a dialog has greyed doesn't go to the browser", desktop, async (user) => {
  await user.press("Control+k", "Control+e", "Control+i", "Escape");
  assert.deepEqual(await user.leftToBrowser(), ["i"]);
  assert.equal((await user.notes()).length, 3);
});

bothWays("a refused Paste is no error", desktop, async (user) => {
  await user.page.evaluate(() => {
    navigator.clipboard.readText = () => Promise.reject(new DOMException("refused", "NotAllowedError"));
  });
  await user.clickAt(editor);
  await user.choose("Edit", "Paste");
  await user.type("!");
  assert.deepEqual(await user.notes(), ["Buy oat milk!", ...others]);
});

bothWays("a finger opens menus, and Back closes one level", phone, async (user) => {
  await user.longPress("button", others[0]);
  await user.tap("menuitem", "Delete");
  await user.tap("button", /^Show menu$/);
  if (user.hasSemantics) assert.ok((await user.find("menuitem", "Pin").boundingBox()).height >= 44);
  await user.page.goBack();
  await user.settle();
  assert.deepEqual(await user.notes(), ["Buy oat milk", others[1]]);
});

test("the browser's focus follows the highlight, and returns", (t) =>
  use(t, desktop, true, [], async (user) => {
    await user.clickAt(editor);
    const heard = [];
    for (const key of ["F10", "ArrowDown", "ArrowDown", "Alt+v", "ArrowDown"]) {
      await user.press(key);
      heard.push(await user.focused());
    }
    assert.deepEqual(heard, [
      "menuitem File",
      "menuitem New Note Ctrl+E",
      "menuitem Open Recent",
      "menuitem Large Text not checked Ctrl+B",
      "menuitem English checked",
    ]);
    assert.equal(await user.find("button", others[0]).count(), 0, "the page is hidden meanwhile");
    await user.press("Escape", "Escape");
    const field = await user.page.evaluate(() => [
      document.activeElement.dataset.semanticsRole,
      document.activeElement.value,
    ]);
    assert.deepEqual(field, ["text-field", "Buy oat milk"]);
  }));
