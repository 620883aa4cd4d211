#!/usr/bin/env node
// Rewrites sf-symbols.tsv from the newest sf-symbols-typescript on npm.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const PACKAGE = "sf-symbols-typescript";

/**
 * The package has one union type for each release, under a comment that lists the systems.
 * @param {string} declarations
 * @returns {string[]} name, macOS release and iPadOS release, joined by tabs
 */
function rows(declarations) {
  return declarations.split("/**").flatMap((release) => {
    const macos = release.match(/macOS v([\d.]+)\+/)?.[1];
    const ipados = release.match(/iOS v([\d.]+)\+/)?.[1];
    if (!macos || !ipados) return [];
    return [...release.matchAll(/^ *\| '([^']+)'$/gm)].map(([, name]) => `${name}\t${macos}\t${ipados}`);
  });
}

const scratch = mkdtempSync(join(tmpdir(), "sf-symbols-"));
try {
  execFileSync("npm", ["install", "--prefix", scratch, "--ignore-scripts", PACKAGE], {
    stdio: "inherit",
    timeout: 120_000,
  });
  /** @param {string} name */
  const read = (name) => readFileSync(join(scratch, "node_modules", PACKAGE, name), "utf8");
  const symbols = rows(read("dist/index.d.ts")).sort();
  if (symbols.length < 9000) throw new Error(`found only ${symbols.length} names: has ${PACKAGE} changed its layout?`);
  const credit = [
    "SF Symbol names, with the macOS and iPadOS release that brought each. Written by refresh-sf-symbols.mjs",
    `from ${PACKAGE} ${JSON.parse(read("package.json")).version}, whose licence follows.`,
    "",
    ...read("LICENSE").trim().split("\n"),
  ].map((line) => `# ${line}`.trimEnd());
  writeFileSync(new URL("sf-symbols.tsv", import.meta.url), `${[...credit, ...symbols].join("\n")}\n`);
  console.log(`wrote ${symbols.length} names`);
} finally {
  rmSync(scratch, { recursive: true });
}
