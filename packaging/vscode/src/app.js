// Which app a file belongs to. These are the rules of src/project/layout.rs, which must be known before menuc may run.
import { dirname, extname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { parse } from "@bgotink/kdl";
import { ancestors, isFile, readWith } from "./files.js";

/**
 * @typedef {object} App
 * @property {string} root The folder of its pubspec, or else of its `menuc.kdl`.
 * @property {string} menus The file or the folder of its menus.
 */

/**
 * @param {string} folder
 * @returns {App | undefined}
 */
export function appAround(folder) {
  const nearest = (/** @type {string} */ name) => ancestors(folder).find((each) => isFile(join(each, name)));
  const root = nearest("pubspec.yaml") ?? nearest("menuc.kdl");
  if (!root) return undefined;
  const named = readWith(join(root, "menuc.kdl"), (text) => parse(text))
    ?.findNodeByName("menus")
    ?.getArgument(0);
  return { root, menus: resolve(root, typeof named === "string" ? named : "menus") };
}

/**
 * The app that has this file as a menu file or as its `menuc.kdl`.
 * @param {string} file
 * @returns {App | undefined}
 */
export function appOf(file) {
  if (extname(file).toLowerCase() !== ".kdl") return undefined;
  const app = appAround(dirname(file));
  if (!app || relative(app.root, file) === "menuc.kdl") return app;
  const below = relative(app.menus, file);
  // A name with a leading dot is either hidden, or the way out of the menus.
  const isAmongMenus = !isAbsolute(below) && !below.split(sep).some((name) => name.startsWith("."));
  return isAmongMenus ? app : undefined;
}
