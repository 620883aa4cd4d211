// The preview, in a real Chromium against a real server. tests/run sets MENUC and CHROMIUM.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { after, test } from "node:test";
import { chromium } from "playwright-core";

const repository = join(import.meta.dirname, "../..");
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
after(() => browser.close());

/** A page on a server for a copy of `menus/`, or for the given files. */
async function open(t, files, flags = []) {
  const folder = mkdtempSync(join(tmpdir(), "menuc-"));
  const write = (name, content) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  };
  for (const name of files ? [] : ["menus", "menuc.kdl"])
    cpSync(join(repository, name), join(folder, name), { recursive: true });
  for (const [name, content] of Object.entries(files ?? {})) write(name, content);

  let server;
  const start = async (port) => {
    server = spawn(process.env.MENUC, ["serve", "--port", port, ...flags], {
      cwd: folder,
      stdio: ["ignore", "pipe", "ignore"],
    });
    return new URL(String(await once(server.stdout, "data")).split("\n")[0]);
  };
  const stop = () => server.kill() && once(server, "exit");
  const url = await start("0");
  const page = await browser.newPage({ viewport: { width: 1200, height: 560 }, deviceScaleFactor: 1.5 });
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.text().includes("Content Security Policy") && faults.push(message.text()));
  page.on("request", (request) => new URL(request.url()).host === url.host || faults.push(request.url()));
  t.after(async () => {
    await page.close();
    await stop();
    rmSync(folder, { recursive: true });
    assert.deepEqual(faults, []);
  });
  await page.goto(url.href);
  await page.getByText("Live ·").waitFor();
  return {
    page,
    url,
    stop,
    write,
    restart: () => start(url.port),
    edit: (name, from, to) => write(name, readFileSync(join(folder, name), "utf8").replace(from, to)),
    row: (name) => page.getByRole("menuitem", { name, exact: true }),
    titles: () => page.locator(".title").allTextContents(),
    rows: (name) => page.getByRole("menu", { name, exact: true }).locator("> div > .row, > hr").allTextContents(),
    focused: () => page.locator(":focus .label").textContent(),
  };
}

test("it draws sections, ticks, disabled items, glyphs, provided items and slots", async (t) => {
  const { page, row, rows, titles } = await open(t);
  assert.deepEqual(await titles(), ["Quill", "File", "Edit", "Format", "View", "Review", "Window", "Help"]);
  await row("Window").click();
  assert.deepEqual(await rows("Window"), [
    "Minimize⌘M",
    "Zoom",
    "",
    "Bring All to Front",
    "",
    "window.documents, filled by the app",
  ]);
  await row("View").hover();
  assert.equal(await page.getByRole("menuitemcheckbox", { checked: true }).count(), 2);
  await row("File").click();
  assert.equal(await row("Revert to Saved").isDisabled(), true);
  assert.equal(await row("Print…").locator("img").getAttribute("title"), "printer (approximate)");
  await row("Export As").hover();
  await row("PDF…").hover();
  if (process.env.PICTURES) await page.screenshot({ path: join(process.env.PICTURES, "preview.png") });

  const background = () =>
    page.getByRole("menu", { name: "File" }).evaluate((menu) => getComputedStyle(menu).backgroundColor);
  const light = await background();
  await page.emulateMedia({ colorScheme: "dark" });
  assert.notEqual(await background(), light);
  await page.getByLabel("Appearance").selectOption("light");
  assert.equal(await background(), light);
});

test("the README's bar looks on a Mac and on Windows as its picture says", async (t) => {
  const kdl = readFileSync(join(repository, "README.md"), "utf8").match(/```kdl\n(.*?)```/s)[1];
  const { page, row, rows, titles } = await open(t, { "menus/bar.kdl": kdl, "menuc.kdl": "platforms macos windows" });
  const figures = [];
  for (const [platform, menus, items] of [
    ["macOS", ["Notes", "File", "Edit", "Help"], ["Open…⌘O", "Save⌘S"]],
    ["Windows", ["File", "Edit", "Help"], ["Open…Ctrl+O", "SaveCtrl+S", "", "Exit"]],
  ]) {
    await page.getByLabel("Platform").selectOption({ label: platform });
    await page.locator(`#screen[data-platform=${platform.toLowerCase()}]`).waitFor();
    assert.deepEqual(await titles(), menus);
    await row("File").click();
    assert.deepEqual(await rows("File"), items);
    const { x, y } = await page.locator("#screen").boundingBox();
    const shot = await page.screenshot({ clip: { x, y, width: 420, height: 220 } });
    figures.push(
      `<div><h3>${platform}</h3><img width="420" src="data:image/png;base64,${shot.toString("base64")}"></div>`,
    );
    await page.keyboard.press("Escape");
  }
  if (!process.env.PICTURES) return;
  const sheet = await browser.newPage({ deviceScaleFactor: 1.5 });
  await sheet.setContent(
    `<body style="display: inline-flex; gap: 20px; padding: 0 20px 20px; font: 14px system-ui">${figures.join("")}`,
  );
  await sheet.locator("body").screenshot({ path: join(process.env.PICTURES, "bars.png") });
});

test("it shows what each host does with the payload", async (t) => {
  const { page, row, rows, titles } = await open(t, {
    "menus/bar.kdl": `
      menu "Tools" { item "Next" id=next shortcut="ctrl+tab" symbol=nope; item "Far" id=far shortcut=f13 }
      menu "Document" identifier=file { item "New" id=new }
      menu "Notes" identifier=application { provided quit }`,
  });
  assert.deepEqual(await titles(), ["Notes", "Document", "Tools"]);
  await row("Tools").click();
  assert.deepEqual(await rows("Tools"), ["Next", "FarF13"]);
  assert.equal(await page.locator("#bar img").count(), 0);

  await page.getByLabel("Platform").selectOption("ipados");
  await row("Help").waitFor();
  assert.deepEqual(await titles(), ["Notes", "File", "Tools", "Window", "Help"]);
  assert.deepEqual(await rows("Tools"), ["Next", "Far"]);
  await row("File").click();
  assert.deepEqual(await rows("File"), ["Items from iPadOS", "", "New"]);
});

test("the web lists both forms of a shortcut, and Android says where its menus show", async (t) => {
  const { page, row, rows } = await open(t, {
    "menuc.kdl": "platforms web android",
    "menus/bar.kdl": 'menu "File" { item "Save" id=save shortcut="cmd+s"; provided quit }',
  });
  await row("File").click();
  assert.deepEqual(await rows("File"), ["SaveCtrl+S"]);
  await page.getByText("(⌘S on Apple's systems)").waitFor();
  await page.getByLabel("Platform").selectOption("Android");
  await page.getByText("Android shows these menus only where").waitFor();
});

test("on Windows and Linux it draws a window, with their menus and their spelling", async (t) => {
  const { page, row, rows, titles } = await open(t);
  const platform = page.getByLabel("Platform");
  assert.deepEqual(await platform.getByRole("option").allTextContents(), ["macOS", "iPadOS", "Windows", "Linux"]);
  assert.equal(await page.locator("#title-bar").isVisible(), false);

  for (const [name, redo, quit] of [
    ["windows", "Ctrl+Y", "Exit"],
    ["linux", "Ctrl+Shift+Z", "QuitCtrl+Q"],
  ]) {
    await platform.selectOption(name);
    await page.getByRole("searchbox").fill("redo");
    await page.getByRole("cell", { name: redo, exact: true }).waitFor();
    assert.deepEqual(await titles(), ["File", "Edit", "Format", "View", "Review", "Window", "Help"]);
    assert.equal(await page.locator("#window-title").innerText(), "Quill");
    const [titleBar, menuBar] = [
      await page.locator("#title-bar").boundingBox(),
      await page.getByRole("menubar").boundingBox(),
    ];
    assert.equal(menuBar.y, titleBar.y + titleBar.height);

    await row("File").click();
    assert.deepEqual((await rows("File")).slice(-5), ["Check for Updates…", "", "Settings…Ctrl+,", "", quit]);
    assert.equal(await page.locator("#bar img").count(), 0);
    const menu = await page.getByRole("menu", { name: "File", exact: true }).boundingBox();
    assert.deepEqual([menuBar.height, (await row("Print…").boundingBox()).height], [30, 28]);
    assert.deepEqual([menu.x, menu.y], [menuBar.x + 4, menuBar.y + menuBar.height]);
    await row("Help").click();
    await row("About Quill").click();
    await page.getByText("is provided:about").waitFor();
  }
});

test("it offers the platforms that are compiled, and begins with one that is targeted", async (t) => {
  const { page, row, write } = await open(t, {
    "menuc.kdl": "platforms linux",
    "menus/bar.kdl": "menu Notes identifier=application { provided quit }",
  });
  const platform = page.getByLabel("Platform");
  await page.getByRole("cell", { name: "Ctrl+Q" }).waitFor();
  assert.deepEqual(await platform.getByRole("option").allTextContents(), ["macOS", "iPadOS", "Linux"]);
  await page.getByRole("tab", { name: "Payload" }).click();
  await page.getByText('"id": "provided:quit"').waitFor();

  write("menuc.kdl", "platforms macos");
  await page.getByText('"type": "quit"').waitFor();
  assert.equal(await platform.inputValue(), "macos");
  assert.equal(await row("Notes").isVisible(), true);
});

test("a save keeps the open menu open, and errors come and go", async (t) => {
  const { page, row, edit, write, focused } = await open(t);
  await row("Format").click();
  await row("List").hover();
  await row("Numbered").hover();
  write("menus/15-first.kdl", 'menu "File Extras" allow=menu-order { slot extras }');
  edit("menus/40-format.kdl", "Numbered", "Counted");
  await row("Counted").waitFor();
  assert.equal(await focused(), "Counted");

  edit("menus/80-help.kdl", "cmd+/", "cmd+s");
  const problems = page.getByRole("region", { name: "Problems" });
  assert.match(
    await problems.getByRole("article").textContent(),
    /⌘S is already taken.*80-help.kdl:3:58.*"cmd\+s".*20-file.kdl:13/,
  );
  edit("menus/80-help.kdl", "cmd+s", "cmd+/");
  await problems.waitFor({ state: "hidden" });
  assert.equal(await row("Counted").isVisible(), true);
});

test("it says when the server is gone, and reconnects", async (t) => {
  const { page, row, edit, stop, restart } = await open(t);
  await stop();
  await page.getByText("The server is gone").waitFor();
  edit("menus/60-review.kdl", '"Review"', '"Proof"');
  await restart();
  await row("Proof").waitFor();
  await page.getByText("Live ·").waitFor();
});

test("the keyboard moves through the menus, and a choice reaches the apps", async (t) => {
  const { page, url, row, focused } = await open(t);
  const app = new WebSocket(`ws://${url.host}/ws`);
  const chosen = [];
  app.onmessage = ({ data }) => JSON.parse(data).method === "Menu.Selected" && chosen.push(JSON.parse(data).args.id);
  await page.getByText("1 app connected").waitFor();

  await page.getByLabel("Appearance").focus();
  for (const [key, label, menus] of [
    ["Tab", "Quill", 0],
    ["ArrowLeft", "Help", 0],
    ["Home", "Quill", 0],
    ["ArrowRight", "File", 0],
    ["ArrowUp", "Print…", 1],
    ["ArrowUp", "Show in Finder", 1],
    ["ArrowUp", "Export As", 1],
    ["ArrowRight", "PDF…", 2],
    ["ArrowLeft", "Export As", 1],
    ["ArrowUp", "Rename…", 1],
    ["ArrowRight", "Edit", 1],
    ["Escape", "Edit", 0],
    ["Enter", "Undo", 1],
    ["Escape", "Edit", 0],
    ["ArrowDown", "Undo", 1],
    ["ArrowDown", "Redo", 1],
    ["Enter", "Edit", 0],
  ]) {
    await page.keyboard.press(key);
    assert.deepEqual([key, await focused(), await page.getByRole("menu").count()], [key, label, menus]);
  }
  await row("File").click();
  await row("Revert to Saved").click({ force: true });
  await row("Save").click();
  while (chosen.length < 2) await once(app, "message");
  assert.deepEqual(chosen, ["role.redo", "file.save"]);
  app.close();
  await page.getByText("0 apps connected").waitFor();
});

test("shortcuts can be searched, and the payload read", async (t) => {
  const { page } = await open(t);
  for (const words of ["⇧⌘s", "cmd+shift+s", "file dupl"]) {
    await page.getByRole("searchbox").fill(words);
    assert.deepEqual(await page.getByRole("cell").allTextContents(), [
      "⇧⌘S",
      "File › Duplicate",
      "menus/20-file.kdl:14",
    ]);
  }
  await page.getByRole("tab", { name: "Payload" }).click();
  assert.equal(JSON.parse(await page.getByRole("tabpanel").textContent()).menus[0].identifier, "application");
});

test("behind a token, assets and locales show, and labels are only ever text", async (t) => {
  const markup = "<img src=x onerror=alert(1)></script>";
  const { page, row, write, edit } = await open(
    t,
    {
      "pubspec.yaml": "name: notes\nflutter:\n  assets: [a b.png]",
      "a b.png": readFileSync(join(repository, "docs/preview.png")),
      "lib/l10n/app_en.arb": '{"open": "Open"}',
      "lib/l10n/app_de.arb": JSON.stringify({ open: `Öffnen ${markup}` }),
      "menus/bar.kdl": `menu "${markup}" identifier=application {
        item "Open" id=open l10n=open shortcut="cmd+o" asset="a b.png" monochrome=#false
      }`,
    },
    ["--host", "0.0.0.0"],
  );
  await row(markup).click();
  const width = (wanted) =>
    page.waitForFunction((width) => document.querySelector("#bar img").naturalWidth === width, wanted);
  await width(1800);
  write("a b.png", Buffer.from("R0lGODlhAQABAAAAACwAAAAAAQABAAACAkwBADs=", "base64"));
  await width(1);

  await page.getByLabel("Locale").selectOption("de");
  await row(`Öffnen ${markup}`).waitFor();
  edit("menus/bar.kdl", "id=open", `id="${markup}"`);
  await page.getByRole("heading", { name: markup }).waitFor();
  assert.equal(await page.locator("img[src=x]").count(), 0);
});

test("a choice has a dot or a tick, a hidden item is only a shortcut, and standard labels follow the locale", async (t) => {
  const { page, row, rows, titles } = await open(t, {
    "pubspec.yaml": "name: notes",
    "menuc.kdl": "platforms macos windows",
    "lib/l10n/app_en.arb": "{}",
    "lib/l10n/app_de.arb": "{}",
    "menus/bar.kdl": `menu "Notes" identifier=application
      menu "View" identifier=view {
        group radio=#true { item "Light" id=light checked=#true; item "Dark" id=dark; }
        item "First Tab" id=first shortcut="cmd+1" hidden=#true
      }`,
  });
  await row("View").click();
  assert.deepEqual(await rows("View"), ["✓Light", "Dark"]);
  assert.equal(await page.getByRole("menuitemradio", { checked: false }).textContent(), "Dark");
  assert.match(await page.locator("#shortcut-rows").textContent(), /⌘1View › First Tab \(hidden\)/);
  await page.keyboard.press("Escape");

  await page.getByLabel("Locale").selectOption("de");
  assert.deepEqual(await titles(), ["Notes", "Darstellung"]);
  await page.getByLabel("Platform").selectOption("windows");
  await row("Ansicht").click();
  assert.deepEqual(await rows("Ansicht"), ["●Light", "Dark"]);
});

test("it shows each pop-up as menuc draws it, even on a Mac, and follows a save", async (t) => {
  const { page, row, rows, edit } = await open(t, {
    "menus/bar.kdl": 'menu "Notes" identifier=application { item "Export…" id=export shortcut="cmd+e" }',
    "menus/note.kdl": `popup note {
      item "Rename…" id=export shortcut="ctrl+tab"
      use export
      group radio=#true { item "Red" id=red checked=#true }
    }
    popup tag platform=ipados { item "Remove" id=remove }`,
  });
  const names = () => page.getByRole("menubar", { name: "Pop-ups" }).locator(".title").allTextContents();
  assert.deepEqual(await names(), ["note"]);
  await row("note").click();
  assert.deepEqual(await rows("note"), ["Rename…⌃⇥", "Export…⌘E", "", "●Red"]);
  assert.equal((await row("Rename…").boundingBox()).height, 28);
  edit("menus/note.kdl", "Rename…", "Name…");
  await row("Name…").click();
  await page.getByText("It runs only from a pop-up in the app.").waitFor();
  await row("note").click();
  await row("Export…").click();
  await page.getByText("“Export…” is export. No app is connected.").waitFor();
  await page.getByLabel("Platform").selectOption("ipados");
  await row("tag").waitFor();
});
