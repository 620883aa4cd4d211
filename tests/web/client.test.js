// The runtime's web client, in a real Chromium against a real server. tests/run sets MENUC and CHROMIUM.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { after, beforeEach, test } from "node:test";
import { chromium } from "playwright-core";

const folder = mkdtempSync(join(tmpdir(), "menuc-"));
const write = (name, content) => writeFileSync(join(folder, name), content);
const writeBar = (title) => write("menus/bar.kdl", `menu "${title}" { item "Save" id=save shortcut="cmd+s" }`);
// On Windows, Flutter's `dart` is a batch file.
const dart = (...words) => execFileSync("dart", words, { cwd: folder, shell: process.platform === "win32" });

for (const name of ["menus", "site"]) mkdirSync(join(folder, name));
write("pubspec.yaml", "name: notes\n");
cpSync(join(import.meta.dirname, "main.dart"), join(folder, "lib/main.dart"));

// An earlier test's server has rewritten the generated Dart.
beforeEach(() => {
  write("menuc.kdl", "platforms web");
  writeBar("Built");
  execFileSync(process.env.MENUC, ["build"], { cwd: folder, stdio: "pipe" });
});

const types = { ".html": "text/html", ".js": "text/javascript", ".mjs": "text/javascript" };
const site = createServer((request, response) => {
  const file = join(folder, "site", new URL(request.url, "http://localhost").pathname);
  if (!existsSync(file)) return response.writeHead(404).end();
  response.writeHead(200, { "content-type": types[extname(file)] ?? "application/wasm" }).end(readFileSync(file));
});
await once(site.listen(0, "127.0.0.1"), "listening");
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
after(async () => {
  await browser.close();
  site.close();
  rmSync(folder, { recursive: true });
});

/** Opens a page of the site, whose port is not the server's, and follows it through some edits. */
async function seesEdits(t, script) {
  write("site/index.html", `<!doctype html>${script}`);
  writeBar("Served");
  const server = spawn(process.env.MENUC, ["serve", "--port", "0"], {
    cwd: folder,
    stdio: ["ignore", "pipe", "ignore"],
  });
  t.after(() => server.kill() && once(server, "exit"));
  const { host } = new URL(String(await once(server.stdout, "data")).split("\n")[0]);

  const page = await browser.newPage();
  t.after(() => page.close());
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  const prints = (words, action) =>
    Promise.all([page.waitForEvent("console", (message) => message.text().includes(words)), action()]);

  const address = `http://127.0.0.1:${site.address().port}/index.html?server=ws://${host}/ws`;
  await prints("bar Built", () => prints("bar Served", () => page.goto(address)));
  await prints("bar Édité", () => writeBar("Édité"));
  await prints("add `web` to `platforms`", () => write("menuc.kdl", "platforms macos"));
  await prints("bar Édité", () => write("menuc.kdl", "platforms web"));
  assert.deepEqual(faults, []);
}

test("an edit reaches a page that dart2js compiled", async (t) => {
  dart("compile", "js", "-O1", "-o", "site/main.js", "lib/main.dart");
  await seesEdits(t, '<script src="main.js"></script>');
});

test("an edit reaches a page that dart2wasm compiled", async (t) => {
  // The client is left out of a build that defines this as true.
  dart("compile", "wasm", "-O0", "-Ddart.vm.product=false", "-o", "site/main.wasm", "lib/main.dart");
  const start = `
    import { compileStreaming } from "./main.mjs";
    const app = await compileStreaming(fetch("main.wasm"));
    (await app.instantiate({})).invokeMain();`;
  await seesEdits(t, `<script type="module">${start}</script>`);
});
