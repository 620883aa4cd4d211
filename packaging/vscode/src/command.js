// Which menuc an app uses.
import { basename, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import which from "which";
import { parse } from "yaml";
import { ancestors, readWith } from "./files.js";

/**
 * @typedef {object} Command
 * @property {string} program
 * @property {string[]} args What comes before menuc's own arguments.
 * @property {string} folder Where it runs.
 * @property {string} advice What to do if it fails.
 * @property {string} [version] The one in `pubspec.lock`, so that an upgrade makes this another command.
 */

/**
 * @typedef {object} Surroundings
 * @property {string[]} setting The value of `menuc.command`.
 * @property {boolean} isInWorkspace The user's trust covers only the workspace, so no other app chooses what runs.
 * @property {string} path The value of PATH.
 */

/**
 * Throws an error that says what to do, if there is no menuc.
 * @param {string} folder The app's.
 * @param {Surroundings} surroundings
 * @returns {Command}
 */
export function commandFor(folder, { setting, isInWorkspace, path }) {
  const find = (/** @type {string} */ name) => which.sync(name, { path, nothrow: true });

  if (!Array.isArray(setting) || setting.some((word) => typeof word !== "string")) {
    throw new Error('The setting menuc.command must be a list of words, such as ["dart", "run", "menuc"].');
  }
  const [named, ...args] = setting;
  if (named) {
    const advice = "Correct the setting menuc.command, or remove it.";
    const program = find(basename(named) === named ? named : resolve(folder, named));
    if (!program) throw new Error(`There is no program "${named}". ${advice}`);
    return { program, args, folder, advice };
  }

  const packages = isInWorkspace ? packagesOf(folder) : [];
  if (packages.some(dependsOnMenuc)) {
    const program = [...packages.flatMap(flutterDart), "dart"].map(find).find(Boolean);
    if (!program) {
      throw new Error(
        `${basename(folder)} depends on menuc, but dart is not on PATH. Run "flutter pub get" there, or set menuc.command.`,
      );
    }
    const advice = `Run "flutter pub get" in ${basename(folder)}.`;
    return { program, args: ["run", "menuc"], folder, advice, version: packages.map(lockedVersion).findLast(Boolean) };
  }

  const program = find("menuc");
  if (!program) {
    throw new Error(
      `There is no menuc for ${basename(folder)}. Add it to dev_dependencies in pubspec.yaml, put it on PATH, or set menuc.command.`,
    );
  }
  return { program, args: [], folder, advice: "Install menuc again, or set menuc.command." };
}

/** @param {string} folder */
function pubspec(folder) {
  return readWith(join(folder, "pubspec.yaml"), (text) => parse(text, { logLevel: "error" }));
}

/**
 * The app's folder, and those of the pub workspaces that it is a member of.
 * @param {string} folder
 * @returns {string[]}
 */
function packagesOf(folder) {
  if (pubspec(folder)?.resolution !== "workspace") return [folder];
  const [, ...above] = ancestors(folder);
  const workspace = above.find((each) => pubspec(each)?.workspace);
  return workspace ? [folder, ...packagesOf(workspace)] : [folder];
}

/** @param {string} folder */
function dependsOnMenuc(folder) {
  const spec = pubspec(folder);
  // A dependency on any version has the value null.
  return spec?.dev_dependencies?.menuc !== undefined || spec?.dependencies?.menuc !== undefined;
}

/**
 * The dart of the Flutter SDK that fetched the packages. With a version manager, that is not the one on PATH.
 * @param {string} folder
 * @returns {string[]}
 */
function flutterDart(folder) {
  const config = join(folder, ".dart_tool", "package_config.json");
  const sdk = readWith(config, (text) => fileURLToPath(JSON.parse(text).flutterRoot));
  return sdk ? [join(sdk, "bin", "dart")] : [];
}

/**
 * @param {string} folder
 * @returns {string | undefined}
 */
function lockedVersion(folder) {
  return readWith(join(folder, "pubspec.lock"), parse)?.packages?.menuc?.version;
}
