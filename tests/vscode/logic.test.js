// The parts of the VS Code extension that need no editor.
import assert from "node:assert/strict";
import { once } from "node:events";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { appOf } from "../../packaging/vscode/src/app.js";
import { commandFor } from "../../packaging/vscode/src/command.js";
import { end, fromFirstMessage, start, versionOf } from "../../packaging/vscode/src/process.js";
import { scratch, write } from "./scratch.js";

const exe = process.platform === "win32" ? ".EXE" : "";
const tools = { [`bin/menuc${exe}`]: "#!", [`bin/dart${exe}`]: "#!" };

function project(t, files) {
  const root = scratch(files);
  t.after(() => rmSync(root, { recursive: true }));
  const at = (name) => join(root, name);
  const command = (app, more) => commandFor(at(app), { setting: [], isInWorkspace: true, path: at("bin"), ...more });
  const words = (app, more) => [command(app, more).program, ...command(app, more).args];
  return { at, command, words };
}

const node = (script) => ({ program: process.execPath, args: ["-e", script, "--"], folder: ".", advice: "Mend it." });

test("an app has its menus and its settings, and no other KDL file", (t) => {
  const { at } = project(t, { "app/pubspec.yaml": "", "app/example/pubspec.yaml": "" });
  for (const name of ["menus/a.kdl", "menus/deep/b.KDL", "menuc.kdl"]) {
    assert.deepEqual(appOf(at(`app/${name}`)), { root: at("app"), menus: at("app/menus") }, name);
  }
  for (const name of [
    "a.kdl",
    "menus2/a.kdl",
    "lib/menus/a.kdl",
    "menus/.old/a.kdl",
    "menus/a.txt",
    "../menus/a.kdl",
  ]) {
    assert.equal(appOf(at(`app/${name}`)), undefined, name);
  }
  assert.equal(appOf(at("app/example/menus/a.kdl")).root, at("app/example"));
});

test("menuc.kdl says where the menus are", (t) => {
  const { at } = project(t, {
    "folder/menuc.kdl": '/- menus old\nmenus "ui/my bar"',
    "file/menuc.kdl": "menus bar.kdl",
    "broken/menuc.kdl": 'out "',
  });
  assert.equal(appOf(at("folder/ui/my bar/a.kdl")).root, at("folder"));
  assert.equal(appOf(at("folder/menus/a.kdl")), undefined);
  assert.equal(appOf(at("file/bar.kdl")).root, at("file"));
  assert.equal(appOf(at("broken/menus/a.kdl")).root, at("broken"));
});

test("the setting comes before the dependency, and that before PATH", (t) => {
  const { at, words } = project(t, {
    ...tools,
    "pinned/pubspec.yaml": "dev_dependencies:\n  menuc:\n",
    "plain/pubspec.yaml": "dev_dependencies:\n  # menuc: any\nmenuc: 1\n",
    "broken/pubspec.yaml": "dev_dependencies: [",
  });
  assert.deepEqual(words("pinned"), [at(`bin/dart${exe}`), "run", "menuc"]);
  assert.deepEqual(words("pinned", { setting: ["../bin/menuc", "x"] }), [at(`bin/menuc${exe}`), "x"]);
  assert.deepEqual(words("pinned", { isInWorkspace: false }), [at(`bin/menuc${exe}`)]);
  assert.deepEqual(words("plain"), [at(`bin/menuc${exe}`)]);
  assert.deepEqual(words("broken"), [at(`bin/menuc${exe}`)]);
});

test("a member of a pub workspace has its dependency, its version and its Flutter", (t) => {
  const { at, command, words } = project(t, {
    ...tools,
    [`flutter/bin/dart${exe}`]: "#!",
    "pubspec.yaml": "workspace: [apps/member]\ndev_dependencies: {menuc: any}",
    "pubspec.lock": 'packages: {menuc: {version: "1.2.3"}}',
    "apps/member/pubspec.yaml": "resolution: workspace",
    "apps/other/pubspec.yaml": "name: other",
  });
  write(at("."), { ".dart_tool/package_config.json": JSON.stringify({ flutterRoot: pathToFileURL(at("flutter")) }) });
  assert.deepEqual(words("apps/member"), [at(`flutter/bin/dart${exe}`), "run", "menuc"]);
  assert.equal(command("apps/member").version, "1.2.3");
  assert.deepEqual(words("apps/other"), [at(`bin/menuc${exe}`)]);
});

test("each missing program has its own advice, and PATH never stands in for a pinned menuc", (t) => {
  const { at, command } = project(t, { [`bin/menuc${exe}`]: "#!", "a/pubspec.yaml": "dev_dependencies: {menuc: any}" });
  assert.throws(() => command("a"), /dart is not on PATH/);
  assert.throws(() => command("b", { path: at("none") }), /no menuc for b\. Add it to dev_dependencies/);
  assert.throws(() => command("a", { setting: ["fvm"] }), /no program "fvm"/);
  assert.throws(() => command("a", { setting: "menuc" }), /must be a list/);
});

test("what a launcher prints first is kept from the client, wherever the output is cut", async () => {
  const message = 'Content-Length: 17\r\n\r\n"Content-Length:"';
  const bytes = Buffer.from(`Résolving…\n${message}`);
  for (let cut = 1; cut < bytes.length; cut++) {
    const skipped = [];
    const output = Readable.from([bytes.subarray(0, cut), bytes.subarray(cut)]);
    assert.equal(await text(output.pipe(fromFirstMessage((each) => skipped.push(each)))), message);
    assert.deepEqual(skipped, ["Résolving…\n"]);
  }
});

test("a command gives its version, or fails in its own words", async () => {
  const { signal } = new AbortController();
  assert.equal(await versionOf(node("console.log('Built.\\nmenuc 1.2.3')"), signal), "menuc 1.2.3");
  await assert.rejects(versionOf(node("console.error('No package'); process.exit(1)"), signal), /Mend it.\nNo package/);
  await assert.rejects(versionOf({ ...node(""), program: "no-such-program" }, signal), /ENOENT/);
});

test("ending a launcher ends what it started", async () => {
  const inner = "console.log(1); setTimeout(() => {}, 600000)";
  const child = start(node(`child_process.spawn(process.execPath, ["-e", "${inner}"], { stdio: "inherit" })`), []);
  await once(child.stdout, "data");
  end(child);
  // The pipes close only when both have gone.
  await once(child, "close");
  assert.notEqual(child.exitCode, 0);
});
