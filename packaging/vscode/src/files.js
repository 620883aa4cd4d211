// Small questions about files and folders.
import { readFileSync, statSync } from "node:fs";
import { dirname } from "node:path";

/**
 * A folder and those above it, nearest first.
 * @param {string} folder
 * @returns {string[]}
 */
export function ancestors(folder) {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...ancestors(parent)];
}

/** @param {string} path */
export function isFile(path) {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/**
 * A file that is missing or half typed gives nothing. Reporting that is the job of menuc or of pub.
 * @template T
 * @param {string} path
 * @param {(text: string) => T} parse
 * @returns {T | undefined}
 */
export function readWith(path, parse) {
  try {
    return isFile(path) ? parse(readFileSync(path, "utf8")) : undefined;
  } catch {
    return undefined;
  }
}
