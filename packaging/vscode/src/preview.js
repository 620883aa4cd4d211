// `menuc serve` for one app, in a terminal that shows its log and ends it when it is closed.
import { createServer } from "node:net";
import { basename } from "node:path";
import { createInterface } from "node:readline";
import * as vscode from "vscode";
import { end, start } from "./process.js";

/** @import { Command } from "./command.js" */

const CTRL_C = "\x03";

export class Preview {
  hasEnded = false;
  /** @type {ReturnType<typeof start> | undefined} */
  #child;
  /** @type {vscode.Uri | undefined} */
  #address;
  /** @type {vscode.EventEmitter<string>} */
  #output = new vscode.EventEmitter();
  #terminal;

  /**
   * The page opens as soon as it is served.
   * @param {Command} command
   * @param {number} port
   */
  constructor(command, port) {
    this.#terminal = vscode.window.createTerminal({
      name: `menuc serve (${basename(command.folder)})`,
      isTransient: true,
      pty: {
        onDidWrite: this.#output.event,
        open: () => this.#serve(command, port),
        close: () => this.#stop(),
        handleInput: (/** @type {string} */ keys) => keys.includes(CTRL_C) && this.#stop(),
      },
    });
    this.#terminal.show(true);
  }

  show() {
    if (this.#address) vscode.env.openExternal(this.#address);
    else this.#terminal.show(true);
  }

  dispose() {
    this.#stop();
    this.#terminal.dispose();
  }

  /**
   * @param {Command} command
   * @param {number} port
   */
  async #serve(command, port) {
    const print = (/** @type {string} */ line) => this.#output.fire(`${line}\r\n`);
    const canListen = await isFree(port);
    if (this.hasEnded) return;
    if (!canListen) {
      vscode.window.showWarningMessage(
        `Port ${port} is taken, so this preview uses another, which a running app won't connect to.`,
      );
    }

    const child = start(command, ["serve", "--port", String(canListen ? port : 0)]);
    this.#child = child;
    createInterface(child.stderr).on("line", print);
    createInterface(child.stdout).on("line", (line) => {
      print(line);
      if (this.#address || !/^http:\/\/\S+$/.test(line)) return;
      this.#address = vscode.Uri.parse(line);
      this.show();
    });
    child.on("error", (error) => print(error.message));
    child.on("close", () => {
      print("menuc serve has ended.");
      if (!this.hasEnded) vscode.window.showErrorMessage("menuc serve has ended. Its terminal says why.");
      this.hasEnded = true;
    });
  }

  #stop() {
    this.hasEnded = true;
    if (this.#child) end(this.#child);
  }
}

/**
 * @param {number} port
 * @returns {Promise<boolean>}
 */
function isFree(port) {
  return new Promise((resolve) => {
    const listener = createServer().on("error", () => resolve(false));
    listener.listen(port, "127.0.0.1", () => listener.close(() => resolve(true)));
  });
}
