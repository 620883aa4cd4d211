/** Draws the rows of menus. `menu-bar.js` makes them move. */

import { serverUrl } from "./connection.js";
import { element } from "./dom.js";

/** @import { Icon, Row } from "./types.js" */

/**
 * @typedef {object} View
 * @property {string} locale Empty for the labels as written.
 * @property {Record<string, string>} drawings
 */

/**
 * A row on the page.
 * @typedef {object} Entry
 * @property {Row} row
 * @property {HTMLElement} element
 * @property {Entry | undefined} parent
 * @property {Entry[]} children
 * @property {HTMLElement} [menu]
 */

/**
 * @param {Row} row
 * @param {string} locale
 * @returns {string}
 */
export function labelOf(row, locale) {
  return row.kind === "slot" ? `${row.label}, filled by the app` : (row.labels?.[locale] ?? row.label);
}

/**
 * Fills the bar, or the menu of `parent`.
 * @param {HTMLElement} container
 * @param {Row[]} rows
 * @param {View} view
 * @param {Entry} [parent]
 * @returns {Entry[]}
 */
export function drawRows(container, rows, view, parent) {
  // As on macOS, a menu has a column for ticks, or for icons, only if some row needs it.
  const columns = { ticks: rows.some((row) => row.checked), icons: Boolean(parent) && rows.some((row) => row.icon) };
  /** @type {Entry[]} */
  const entries = [];
  container.replaceChildren();
  for (const row of rows) {
    if (row.kind === "separator") {
      container.append(element("hr", { role: "separator" }));
      continue;
    }
    /** @type {Entry} */
    const entry = { row, parent, children: [], element: drawRow(row, view, !parent, columns) };
    if (row.children) {
      entry.menu = element("div", { role: "menu", class: "menu", "aria-label": labelOf(row, view.locale), hidden: "" });
      entry.children = drawRows(entry.menu, row.children, view, entry);
    }
    container.append(element("div", { role: "none" }, entry.element, entry.menu));
    entries.push(entry);
  }
  return entries;
}

/**
 * @param {Row} row
 * @param {View} view
 * @param {boolean} isTitle
 * @param {{ ticks: boolean, icons: boolean }} columns
 * @returns {HTMLElement}
 */
function drawRow(row, view, isTitle, columns) {
  const shortcut = row.shortcut?.dropped ? undefined : row.shortcut;
  const roleOutsideGroup = row.checked ? "menuitemcheckbox" : "menuitem";
  const attributes = {
    role: row.radio ? "menuitemradio" : roleOutsideGroup,
    class: `row ${isTitle ? "title" : `${row.kind}-row`}`,
    tabindex: "-1",
    "aria-checked": row.checked || row.radio ? String(Boolean(row.checked)) : undefined,
    "aria-disabled": row.disabled ? "true" : undefined,
    "aria-haspopup": row.children && "menu",
    "aria-expanded": row.children && "false",
    "aria-description": shortcut?.spelling,
  };
  const decoration = { "aria-hidden": "true" };
  return element(
    "div",
    attributes,
    columns.ticks && element("span", { class: "tick", ...decoration }, row.checked && (row.radio ?? "✓")),
    row.icon ? drawIcon(row.icon, view) : columns.icons && element("span", { class: "icon" }),
    element("span", { class: "label" }, element("bdi", {}, labelOf(row, view.locale))),
    shortcut &&
      element("span", { class: "keys", ...decoration }, shortcut.modifiers, element("span", {}, shortcut.key)),
    row.children && !isTitle && element("span", { class: "chevron" }),
  );
}

/**
 * @param {Icon} icon
 * @param {View} view
 * @returns {HTMLElement}
 */
function drawIcon(icon, view) {
  const isAsset = "asset" in icon;
  const source = isAsset
    ? serverUrl("/asset", { name: icon.asset, v: icon.version }).href
    : `data:image/svg+xml,${encodeURIComponent(view.drawings[icon.drawing] ?? "")}`;
  const title = isAsset ? icon.asset : `${icon.standsFor} (approximate)`;
  const image = element("img", { class: "icon", src: source, alt: "", title, "aria-hidden": "true" });
  if (!isAsset || icon.monochrome) {
    image.classList.add("tinted");
    image.style.setProperty("--image", `url("${source}")`);
  }
  return image;
}
