/** Joins the server's frames and the page's controls to what is drawn. */

import { Connection } from "./connection.js";
import { byId, count } from "./dom.js";
import { MenuBar } from "./menu-bar.js";
import { labelOf } from "./menu-rows.js";
import { showProblems } from "./problems.js";
import { shortcutRows } from "./shortcuts.js";

/** @import { Bar, Frame, Preview, Row } from "./types.js" */

const platform = byId("platform", HTMLSelectElement);
const locale = byId("locale", HTMLSelectElement);
const appearance = byId("appearance", HTMLSelectElement);
const search = byId("search", HTMLInputElement);
const screen = byId("screen", HTMLElement);
const problems = byId("problems", HTMLElement);
const notice = byId("notice", HTMLElement);
const status = byId("status", HTMLElement);

/** @type {Preview} */
let preview = { bars: [], locales: [], drawings: {} };
let apps = 0;

const bar = new MenuBar(byId("bar", HTMLElement), choose);
const popups = new MenuBar(byId("popups", HTMLElement), chooseInPopup);
const connection = new Connection({
  onFrame,
  onOpen() {
    document.body.classList.remove("offline");
    // A new connection is told of problems only if there are some.
    showProblems(problems, undefined);
  },
  onLost() {
    document.body.classList.add("offline");
    status.textContent = "The server is gone. Reconnecting…";
  },
});

/** @param {Frame} frame */
function onFrame(frame) {
  switch (frame.method) {
    case "Menu.Set":
    case "Menu.Clear":
      byId("payload-text", HTMLElement).textContent =
        "args" in frame ? JSON.stringify(frame.args, null, 2) : "Menu.Clear";
      break;
    case "Menuc.Preview":
      preview = frame.args;
      offerPlatforms();
      offerLocales();
      draw();
      break;
    case "Menuc.Diagnostics":
      showProblems(problems, frame.args);
      break;
    case "Menuc.Apps":
      apps = frame.args.count;
      status.textContent = `Live · ${count(apps, "app")} connected`;
      break;
  }
}

/** @param {Row} row */
function choose(row) {
  const label = `“${labelOf(row, locale.value)}”`;
  if (row.kind === "item") {
    connection.select(row.id);
    notice.textContent = apps
      ? `${label} sent ${row.id} to ${count(apps, "app")}.`
      : `${label} is ${row.id}. No app is connected.`;
  } else {
    notice.textContent = `${label} is handled by ${shownBar()?.title} itself.`;
  }
}

/**
 * A pop-up's own item acts on what was clicked, which only the app knows.
 * @param {Row} row
 */
function chooseInPopup(row) {
  if (row.uses) return choose({ ...row, id: row.uses });
  notice.textContent = `“${labelOf(row, locale.value)}” is ${row.id}. It runs only from a pop-up in the app.`;
}

function offerPlatforms() {
  const isOffered = preview.bars.some((each) => each.platform === platform.value);
  const chosen = isOffered ? platform.value : preview.bars.find((each) => each.isTargeted)?.platform;
  const options = preview.bars.map((each) => new Option(each.title, each.platform, false, each.platform === chosen));
  platform.replaceChildren(...options);
  if (!isOffered) connection.open(platform.value);
}

/** @returns {Bar | undefined} */
function shownBar() {
  return preview.bars.find((each) => each.platform === platform.value);
}

function offerLocales() {
  const chosen = locale.value;
  const options = preview.locales.map((tag) => new Option(tag, tag, false, tag === chosen));
  locale.replaceChildren(new Option("As written", ""), ...options);
  locale.disabled = options.length === 0;
}

function draw() {
  const shown = shownBar();
  if (!shown) return;
  document.title = `${shown.appName} · menuc`;
  byId("window-title", HTMLElement).textContent = shown.appName;
  screen.dataset.platform = shown.platform;
  screen.classList.toggle("windowed", shown.isInWindow);
  bar.show(shown.rows, { locale: locale.value, drawings: preview.drawings });
  byId("popup-list", HTMLElement).hidden = shown.popups.length === 0;
  popups.show(shown.popups, { locale: locale.value, drawings: preview.drawings });
  const withoutMenus = shown.isInWindow ? "the window has no bar" : "the app shows the system's own bar";
  const withMenus = shown.hasNoBar
    ? `${shown.title} shows these menus only where the app has a MenucMenuBar or a MenucMenuButton.`
    : "";
  const withoutBar = shown.popups.length ? "" : `There are no menus, so ${withoutMenus}.`;
  notice.textContent = shown.rows.length ? withMenus : withoutBar;
  drawShortcuts();
}

function drawShortcuts() {
  const shown = shownBar();
  const rows = shortcutRows(shown ? [...shown.rows, ...shown.hidden, ...shown.popups] : [], locale.value, search.value);
  byId("shortcut-rows", HTMLElement).replaceChildren(...rows);
  byId("no-shortcuts", HTMLElement).hidden = rows.length > 0;
}

function applyAppearance() {
  document.documentElement.dataset.appearance = appearance.value;
}

const tabs = [...byId("tabs", HTMLElement).children];
for (const chosen of tabs) {
  chosen.addEventListener("click", () => {
    for (const tab of tabs) {
      tab.setAttribute("aria-selected", String(tab === chosen));
      byId(tab.getAttribute("aria-controls") ?? "", HTMLElement).hidden = tab !== chosen;
    }
  });
}
platform.addEventListener("change", () => connection.open(platform.value));
locale.addEventListener("change", draw);
search.addEventListener("input", drawShortcuts);
appearance.addEventListener("change", applyAppearance);

applyAppearance();
offerLocales();
connection.open(platform.value);
