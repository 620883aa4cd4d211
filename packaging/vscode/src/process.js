// Starting and ending menuc, which may be the child of a launcher such as `dart run`.
import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { basename } from "node:path";
import { Transform } from "node:stream";
import { spawn } from "cross-spawn";

/** @import { ChildProcessWithoutNullStreams as Child } from "node:child_process" */
/** @import { Command } from "./command.js" */

const isWindows = process.platform === "win32";

/**
 * @param {Command} command
 * @param {string[]} args
 */
export function start(command, args) {
  // Flutter's dart is a batch file on Windows, which Node's own spawn refuses. Elsewhere, `end` needs a process group.
  const options = { cwd: command.folder, detached: !isWindows, windowsHide: true };
  return /** @type {Child} */ (spawn(command.program, [...command.args, ...args], options));
}

/**
 * Ends a process together with those that it started.
 * @param {Child} child
 */
export function end(child) {
  if (child.pid === undefined || child.exitCode !== null || child.signalCode !== null) return;
  if (isWindows) {
    spawnSync("taskkill", ["/pid", String(child.pid), "/t", "/f"], { windowsHide: true });
    return;
  }
  try {
    process.kill(-child.pid, "SIGTERM");
  } catch {
    // It has just ended by itself.
  }
}

/**
 * Runs the command once, so that a failure is told in its own words and not as a lost connection.
 * @param {Command} command
 * @param {AbortSignal} signal
 */
export async function versionOf(command, signal) {
  const child = start(command, ["--version"]);
  child.stdin.end();
  let said = "";
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding("utf8").on("data", (text) => (said += text));
  try {
    const [status] = await once(child, "close", { signal });
    const version = said.match(/^menuc \d\S*/m)?.[0];
    if (status === 0 && version) return version;
  } catch (error) {
    end(child);
    said += String(error);
  }
  const name = [basename(command.program), ...command.args].join(" ");
  throw new Error(`"${name}" did not run menuc. ${command.advice}\n${said.trim()}`);
}

/**
 * Passes on a language server's output from its first message. Before that, `dart run` may report on its packages.
 * @param {(text: string) => void} onSkipped
 */
export function fromFirstMessage(onSkipped) {
  /** @type {Buffer | undefined} */
  let held = Buffer.alloc(0);
  return new Transform({
    transform(chunk, _encoding, done) {
      if (!held) return done(null, chunk);
      const all = Buffer.concat([held, chunk]);
      const first = all.indexOf("Content-Length:");
      held = first < 0 ? all : undefined;
      if (first > 0) onSkipped(all.toString("utf8", 0, first));
      done(null, first < 0 ? undefined : all.subarray(first));
    },
  });
}
