// The language server of one app.
import { basename, dirname } from "node:path";
import * as vscode from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { end, fromFirstMessage, start, versionOf } from "./process.js";

/** @import { App } from "./app.js" */
/** @import { Command } from "./command.js" */

export class Server {
  #stopping = new AbortController();
  /** @type {LanguageClient | undefined} */
  #client;
  /** @type {ReturnType<typeof start> | undefined} */
  #child;
  #log;

  /** @param {vscode.LogOutputChannel} log */
  constructor(log) {
    this.#log = log;
  }

  /**
   * @param {App} app
   * @param {Command} command
   */
  async start(app, command) {
    const { signal } = this.#stopping;
    try {
      const progress = { location: vscode.ProgressLocation.Window, title: "Starting menuc" };
      const version = await vscode.window.withProgress(progress, () => versionOf(command, signal));
      if (signal.aborted) return;
      this.#log.info(`${app.root} uses ${version}: ${[command.program, ...command.args].join(" ")}`);
      const options = { documentSelector: filesOf(app), outputChannel: this.#log, diagnosticCollectionName: "menuc" };
      this.#client = new LanguageClient("menuc", "menuc", async () => this.#connect(command), options);
      await this.#client.start();
    } catch (error) {
      if (!signal.aborted) throw error;
    }
  }

  /** @param {Command} command */
  #connect(command) {
    this.#stopping.signal.throwIfAborted();
    const note = (/** @type {string} */ text) => this.#log.info(text.trimEnd());
    const child = start(command, ["lsp"]);
    this.#child = child;
    child.on("error", (error) => this.#log.error(error));
    child.stderr.setEncoding("utf8").on("data", note);
    return { reader: child.stdout.pipe(fromFirstMessage(note)), writer: child.stdin };
  }

  async stop() {
    this.#stopping.abort();
    try {
      // A client that is still starting refuses to stop.
      if (this.#client?.needsStop()) await Promise.race([this.#client.start(), pause(5000)]);
      await this.#client?.dispose();
    } catch (error) {
      this.#log.warn(String(error));
    }
    if (this.#child) end(this.#child);
  }
}

/** @param {number} milliseconds */
function pause(milliseconds) {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/**
 * Not the app's whole folder, which may hold another app with its own server.
 * @param {App} app
 */
function filesOf({ root, menus }) {
  const under = (/** @type {string} */ folder, /** @type {string} */ pattern) => ({
    scheme: "file",
    language: "menuc",
    pattern: { baseUri: vscode.Uri.file(folder).toString(), pattern },
  });
  return [under(root, "menuc.kdl"), under(menus, "**"), under(dirname(menus), basename(menus))];
}
