// The packaged extension in real VS Code, which code-server serves to Chromium. tests/vscode/run sets the variables.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { after, test } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { chromium } from "playwright-core";
import { scratch, write } from "./scratch.js";

const { CHROMIUM, CODE_SERVER, DART, MENUC, PICTURES } = process.env;
const vsix = join(import.meta.dirname, "../../packaging/vscode/menuc.vsix");
const browser = await chromium.launch({ executablePath: CHROMIUM });
after(() => browser.close());

const misspelt = 'menu "Notes" {\n    item "New" id=new shorcut="cmd+k"\n}\n';
const app = (folder, pubspec = "") => ({
  [`${folder}/pubspec.yaml`]: `name: notes\nenvironment: {sdk: ^3.8.0}\n${pubspec}`,
  [`${folder}/menus/bar.kdl`]: misspelt,
});

const settings = {
  "workbench.startupEditor": "none",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "chat.disableAIFeatures": true,
  "security.workspace.trust.startupPrompt": "never",
  "files.autoSave": "off",
  "remote.autoForwardPorts": false,
  "extensions.autoCheckUpdates": false,
  "terminal.integrated.gpuAcceleration": "off",
};

async function eventually(what, check) {
  for (let tries = 0; tries < 600; tries++) {
    if (await check()) return;
    await pause(100);
  }
  assert.fail(`gave up waiting for ${what}`);
}

/** VS Code with the files in a scratch folder, and only `programs` and the system's own on PATH. */
async function launch(t, { files, programs = {}, workspace = "app", isTrusted = true }) {
  const root = scratch({ ...files, "data/User/settings.json": JSON.stringify(settings) });
  const at = (name) => join(root, name);
  mkdirSync(at("bin"), { recursive: true });
  for (const [name, path] of Object.entries({ node: process.execPath, ...programs }))
    symlinkSync(path, at(`bin/${name}`));

  // An empty gallery keeps code-server from asking a marketplace about the extension.
  const env = { HOME: root, SHELL: "/bin/sh", PATH: `${at("bin")}:/usr/bin:/bin`, EXTENSIONS_GALLERY: "{}" };
  // VS Code takes its PATH from a login shell.
  write(root, { ".profile": `export PATH="${env.PATH}"` });
  const folders = ["--user-data-dir", at("data"), "--extensions-dir", at("extensions")];
  execFileSync(CODE_SERVER, [...folders, "--install-extension", vsix], { env });
  const flags = [
    "--auth=none",
    "--bind-addr=127.0.0.1:0",
    "--disable-telemetry",
    "--disable-update-check",
    "--disable-proxy",
  ];
  if (isTrusted) flags.push("--disable-workspace-trust");
  const server = spawn(CODE_SERVER, [...folders, ...flags], {
    env,
    detached: true,
    stdio: ["ignore", "pipe", "ignore"],
  });
  const context = await browser.newContext({ viewport: { width: 1200, height: 700 } });
  const page = await context.newPage();
  context.setDefaultTimeout(60000);
  const picture = (name) => PICTURES && page.screenshot({ path: join(PICTURES, `${name}.png`) });
  t.after(async () => {
    await picture(t.name.replace(/\W+/g, "-"));
    await context.close();
    process.kill(-server.pid);
    await once(server, "exit");
    rmSync(root, { recursive: true, maxRetries: 10 });
  });

  let url;
  createInterface(server.stdout).on("line", (line) => (url ??= line.match(/listening on (http:\S+)/)?.[1]));
  await eventually("code-server", () => url);
  await page.goto(`${url}?${workspace.endsWith(".code-workspace") ? "workspace" : "folder"}=${at(workspace)}`);
  await page.locator(".explorer-folders-view .monaco-list-row").first().waitFor();

  const pick = async (typed, shown) => {
    const row = page.locator(".quick-input-list .monaco-list-row", { hasText: shown }).first();
    // A list that opened while VS Code was starting lacks the commands that came later.
    for (let tries = 0; tries < 10; tries++) {
      await page.keyboard.press("F1");
      await page.locator(".quick-input-box input").fill(typed);
      try {
        await row.waitFor({ timeout: 5000 });
        break;
      } catch {
        await page.keyboard.press("Escape");
      }
    }
    await row.click();
  };
  return {
    page,
    at,
    picture,
    run: (command) => pick(`>${command}`, command),
    open: async (name) => {
      const file = name.split("/").at(-1);
      await pick(at(name), file);
      await page.locator(`.monaco-editor[data-uri$="${name}"] .view-line`).first().waitFor();
    },
    language: (name) => page.locator('[id="status.editor.mode"]', { hasText: name }).waitFor(),
    errors: (count) => page.locator('[id="status.problems"]', { hasText: new RegExp(`^\\s*${count}\\s`) }).waitFor(),
    message: (text) => page.locator(".notification-toast", { hasText: text }),
  };
}

/** code-server points a link to a local port at its own proxy. This goes to the port itself, as a desktop does. */
async function openPreview(page, run) {
  const [preview] = await Promise.all([page.context().waitForEvent("page"), run("menuc: Open Preview")]);
  await preview.waitForURL(/\/proxy\/\d+/);
  await preview.goto(`http://127.0.0.1:${preview.url().match(/\/proxy\/(\d+)/)[1]}`);
  return preview;
}

test("a diagnostic, a quick fix and a completion, and none for other KDL", async (t) => {
  const files = { ...app("app"), "app/layout.kdl": misspelt };
  const { page, at, open, run, language, errors, picture } = await launch(t, { files, programs: { menuc: MENUC } });
  await open("app/layout.kdl");
  await open("app/menus/bar.kdl");
  await language("menuc");
  await errors(1);
  await run("Go to Next Problem (Error");
  await page.locator(".marker-widget", { hasText: "unknown-property" }).waitFor();
  await page.keyboard.press("Control+.");
  await page.locator(".action-widget", { hasText: "Change to `shortcut`" }).waitFor();
  await picture("quick-fix");
  await page.keyboard.press("Enter");
  await errors(0);

  await page.keyboard.press("End");
  await page.keyboard.type(" enab", { delay: 50 });
  await page.locator(".suggest-widget .monaco-list-row", { hasText: "enabled" }).waitFor();
  await page.keyboard.press("Enter");
  await page.keyboard.press("Control+s");
  await eventually("both edits", () =>
    readFileSync(at("app/menus/bar.kdl"), "utf8").includes('shortcut="cmd+k" enabled='),
  );

  await open("app/layout.kdl");
  await language("Plain Text");
});

test("without menuc it says what to do, and tries again", async (t) => {
  const { at, open, message, errors, picture } = await launch(t, { files: app("app") });
  await open("app/menus/bar.kdl");
  const advice = message("There is no menuc for app. Add it to dev_dependencies");
  await advice.waitFor();
  await picture("no-menuc");
  symlinkSync(MENUC, at("bin/menuc"));
  await advice.getByRole("button", { name: "Try Again" }).click();
  await errors(1);
});

test("an untrusted workspace has colours, and runs nothing until it is trusted", async (t) => {
  const files = {
    ...app("app"),
    "bin/menuc": `#!/bin/sh\ntouch "$HOME/ran"\nexec "${MENUC}" "$@"\n`,
    "app/menus/bar.kdl": [
      "// remark",
      "anything word name=#true 12 {",
      '    /- dropped "}" { gone; }',
      '    first #"raw " text"# /-skipped=1 kept; second \\',
      "        continued /* outer /* inner */ still */",
      "    third // end",
      "    fourth",
      "}",
    ].join("\n"),
  };
  const { page, at, open, language, picture } = await launch(t, { files, isTrusted: false });
  await open("app/menus/bar.kdl");
  await language("menuc");
  // Found and read in one step, because the editor replaces its spans whenever it draws.
  const colour = (word) =>
    page.evaluate((word) => {
      const spans = [...document.querySelectorAll(".view-line span span")];
      return getComputedStyle(spans.find((span) => span.textContent.includes(word))).color;
    }, word);
  await eventually("colours", async () => (await colour("remark")) !== (await colour("anything")));
  await picture("colours");
  const alike = {
    remark: ["dropped", "gone", "skipped", "still"],
    anything: ["first", "second", "third", "fourth"],
    word: ["text", "kept", "continued"],
    name: [],
  };
  assert.equal(new Set(await Promise.all(Object.keys(alike).map(colour))).size, 4);
  for (const [model, words] of Object.entries(alike)) {
    for (const word of words) assert.equal(await colour(word), await colour(model), word);
  }

  await page.locator(".statusbar-item", { hasText: "Restricted Mode" }).click();
  const trust = page.getByRole("button", { name: /^Trust\b/ }).first();
  await trust.waitFor();
  assert.ok(!existsSync(at("ran")));
  await trust.click();
  await eventually("menuc to run", () => existsSync(at("ran")));
});

test("each app of a multi-root workspace has its own menuc", async (t) => {
  const files = {
    "all.code-workspace": JSON.stringify({ folders: [{ path: "mono" }, { path: "single" }] }),
    "mono/pubspec.yaml":
      "name: mono\nenvironment: {sdk: ^3.8.0}\nworkspace: [apps/one]\ndev_dependencies: {menuc: {path: ../package}}",
    ...app("mono/apps/one", "resolution: workspace"),
    ...app("single"),
    "single/menuc.kdl": 'menus "ui"',
    "single/ui/other.kdl": misspelt,
    "single/.vscode/settings.json": JSON.stringify({ "menuc.command": [MENUC] }),
  };
  const { at, open, errors, message } = await launch(t, {
    files,
    programs: { dart: DART },
    workspace: "all.code-workspace",
  });
  await open("single/ui/other.kdl");
  await errors(1);
  await open("mono/apps/one/menus/bar.kdl");
  await message('"dart run menuc" did not run menuc. Run "flutter pub get" in one.').waitFor();

  // A launcher that prints before menuc does, as `dart run` may.
  write(at("package"), {
    "pubspec.yaml": "name: menuc\nenvironment: {sdk: ^3.8.0}",
    "bin/menuc.dart": `import 'dart:io';
      void main(List<String> args) async {
        print('Building package executable...');
        exit(await (await Process.start(r'${MENUC}', args, mode: ProcessStartMode.inheritStdio)).exitCode);
      }`,
  });
  execFileSync(DART, ["pub", "get", "--offline"], { cwd: at("mono"), env: { HOME: at(".") } });
  await errors(2);
});

test("the pub package is the server and the preview of an app that depends on it", async (t) => {
  const files = {
    ...app("app", "dev_dependencies: {menuc: {path: ../package}}"),
    "app/.vscode/settings.json": JSON.stringify({ "menuc.previewPort": 0 }),
  };
  const { page, at, open, run, errors } = await launch(t, { files, programs: { dart: DART } });
  execFileSync(join(import.meta.dirname, "../../packaging/pub/assemble"), [at("package")]);
  await open("app/menus/bar.kdl");
  await errors(1);
  const preview = await openPreview(page, run);
  await preview.getByText("shorcut").first().waitFor();
  await run("Terminal: Kill All Terminals");
  await eventually("the server to end", () =>
    fetch(preview.url()).then(
      () => false,
      () => true,
    ),
  );
});

test("the preview opens though its port is taken, and ends with its terminal", async (t) => {
  const taken = createServer().listen(0, "127.0.0.1");
  await once(taken, "listening");
  t.after(() => taken.close());
  const files = {
    ...app("app"),
    "app/menus/bar.kdl": misspelt.replace("shorcut", "shortcut"),
    "app/.vscode/settings.json": JSON.stringify({ "menuc.previewPort": taken.address().port }),
  };
  const { page, open, run, language, message, picture } = await launch(t, { files, programs: { menuc: MENUC } });
  await open("app/menus/bar.kdl");
  await language("menuc");
  const [preview] = await Promise.all([openPreview(page, run), message("is taken").waitFor()]);
  await preview.getByText("Live ·").waitFor();
  await preview.locator(".title", { hasText: "Notes" }).waitFor();
  await page.bringToFront();
  await page.locator(".xterm-rows", { hasText: "a preview connected" }).waitFor();
  await picture("preview");
  await run("Terminal: Kill All Terminals");
  await preview.getByText("Live ·").waitFor({ state: "hidden" });
});
