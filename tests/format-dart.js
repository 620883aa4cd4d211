// Checks the hand-written Dart with the real formatter, or with --write rewrites it.
import { globSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { format } from "@wasm-fmt/dart_fmt";

process.chdir(join(import.meta.dirname, ".."));
const paths = globSync("{static,examples,tests/dart,tests/flutter,benches}/**/*.dart").filter(
  (path) => !path.includes("lib/menus/"),
);
let unformatted = 0;
for (const path of paths) {
  const text = readFileSync(path, "utf8");
  const formatted = format(text, path, { language_version: "3.7.0" });
  if (formatted === text) continue;
  if (process.argv.includes("--write")) {
    writeFileSync(path, formatted);
  } else {
    console.error(`${path} is not formatted; run tests/lint --write`);
    unformatted += 1;
  }
}
console.log(`${paths.length - unformatted} of ${paths.length} Dart files are formatted`);
process.exitCode = unformatted > 0 || paths.length === 0 ? 1 : 0;
