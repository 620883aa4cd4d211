// Follows the editor's events, and keeps a language server for each app whose menus have been opened.
import { dirname } from "node:path";
import { isDeepStrictEqual } from "node:util";
import * as vscode from "vscode";
import { appAround, appOf } from "./app.js";
import { commandFor } from "./command.js";
import { Preview } from "./preview.js";
import { Server } from "./server.js";

/** @import { App } from "./app.js" */
/** @import { Command } from "./command.js" */

/**
 * What to do for an app: run its command, or say why there is none.
 * @typedef {{ app: App, command: Command } | { app: App, problem: string }} Plan
 * @typedef {{ plan: Plan, server: Server, hasFailed: boolean }} Session
 */

/** @type {Map<string, Session>} By the app's folder. */
const sessions = new Map();
/** @type {Map<string, Preview>} By the app's folder. */
const previews = new Map();
/** @type {WeakSet<vscode.TextDocument>} Each is given the language once, so that the user can choose another. */
const claimed = new WeakSet();
/** @type {vscode.LogOutputChannel} */
let log;

/** @param {vscode.ExtensionContext} context */
export function activate(context) {
  log = vscode.window.createOutputChannel("menuc", { log: true });
  const projects = vscode.workspace.createFileSystemWatcher("**/{pubspec.yaml,menuc.kdl}");
  const packages = vscode.workspace.createFileSystemWatcher("**/{pubspec.lock,.dart_tool/package_config.json}");
  context.subscriptions.push(
    log,
    projects,
    packages,
    projects.onDidCreate(attendAll),
    projects.onDidChange(attendAll),
    projects.onDidDelete(attendAll),
    packages.onDidCreate(afterPubGet),
    packages.onDidChange(afterPubGet),
    vscode.workspace.onDidOpenTextDocument(attend),
    vscode.workspace.onDidGrantWorkspaceTrust(attendAll),
    vscode.workspace.onDidChangeWorkspaceFolders(restart),
    vscode.workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("menuc") && attendAll()),
    vscode.commands.registerCommand("menuc.restart", restart),
    vscode.commands.registerCommand("menuc.openPreview", openPreview),
  );
  attendAll();
}

export async function deactivate() {
  for (const preview of previews.values()) preview.dispose();
  await stopServers();
}

function attendAll() {
  for (const document of vscode.workspace.textDocuments) attend(document);
}

/** @param {vscode.TextDocument} document */
function attend(document) {
  const app = document.uri.scheme === "file" ? appOf(document.fileName) : undefined;
  if (!app) return;
  if (!claimed.has(document)) {
    claimed.add(document);
    // A pattern in package.json can't tell an app's menus from other KDL files.
    vscode.languages.setTextDocumentLanguage(document, "menuc").then(undefined, (error) => log.warn(String(error)));
  }
  if (vscode.workspace.isTrusted) carryOut(planFor(app, document.uri));
}

/**
 * @param {App} app
 * @param {vscode.Uri} place A file or a folder of the app.
 * @returns {Plan}
 */
function planFor(app, place) {
  const surroundings = {
    setting: vscode.workspace.getConfiguration("menuc", place).get("command", []),
    isInWorkspace: vscode.workspace.getWorkspaceFolder(place) !== undefined,
    path: process.env.PATH ?? "",
  };
  try {
    return { app, command: commandFor(app.root, surroundings) };
  } catch (error) {
    return { app, problem: /** @type {Error} */ (error).message };
  }
}

/** @param {Plan} plan */
async function carryOut(plan) {
  const previous = sessions.get(plan.app.root);
  if (isDeepStrictEqual(previous?.plan, plan)) return;
  const session = { plan, server: new Server(log), hasFailed: false };
  sessions.set(plan.app.root, session);
  await previous?.server.stop();
  if ("problem" in plan) return report(plan.problem);
  try {
    await session.server.start(plan.app, plan.command);
  } catch (error) {
    session.hasFailed = true;
    await report(/** @type {Error} */ (error).message);
  }
}

/** New packages may mend a command that has failed. */
function afterPubGet() {
  for (const [root, session] of sessions) if (session.hasFailed) sessions.delete(root);
  attendAll();
}

async function stopServers() {
  const all = [...sessions.values()];
  sessions.clear();
  await Promise.all(all.map(({ server }) => server.stop()));
}

async function restart() {
  await stopServers();
  attendAll();
}

/** @param {string} problem Its first line is shown, and the log has the rest. */
async function report(problem) {
  log.error(problem);
  const choice = await vscode.window.showErrorMessage(problem.replace(/\n.*/s, ""), "Try Again", "Show Log");
  if (choice === "Try Again") await restart();
  if (choice === "Show Log") log.show();
}

/** @param {vscode.Uri} [clicked] The file whose editor has the button that was pressed. */
async function openPreview(clicked) {
  if (!vscode.workspace.isTrusted) return;
  const plan = planToPreview(clicked ?? vscode.window.activeTextEditor?.document.uri);
  if (!plan) return void vscode.window.showInformationMessage("Open a file of the app whose menus you want to see.");
  if ("problem" in plan) return void report(plan.problem);

  const { root } = plan.app;
  const previous = previews.get(root);
  if (previous && !previous.hasEnded) return previous.show();
  previous?.dispose();
  const port = vscode.workspace.getConfiguration("menuc", vscode.Uri.file(root)).get("previewPort", 0);
  previews.set(root, new Preview(plan.command, port));
}

/**
 * For the app around the file, or else for the one that the workspace is.
 * @param {vscode.Uri | undefined} file
 */
function planToPreview(file) {
  const app = file?.scheme === "file" ? appAround(dirname(file.fsPath)) : undefined;
  if (file && app) return planFor(app, file);
  const [folder, ...others] = vscode.workspace.workspaceFolders ?? [];
  const only = folder && others.length === 0 ? appAround(folder.uri.fsPath) : undefined;
  return folder && only && planFor(only, folder.uri);
}
