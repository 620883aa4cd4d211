/** The table of every shortcut. */

import { element } from "./dom.js";
import { labelOf } from "./menu-rows.js";

/** @import { Row } from "./types.js" */

/**
 * The table rows that have every word of `search`.
 * @param {Row[]} rows
 * @param {string} locale
 * @param {string} search
 * @param {string} [trail] The menus that lead to `rows`.
 * @returns {HTMLElement[]}
 */
export function shortcutRows(rows, locale, search, trail = "") {
  const words = search.toLowerCase().split(/\s+/);
  return rows.flatMap((row) => {
    const label = labelOf(row, locale);
    if (row.children) {
      return shortcutRows([...row.children, ...(row.hidden ?? [])], locale, search, `${trail}${label} › `);
    }
    if (!row.shortcut) return [];
    const { modifiers, key, spelling, dropped, onApple } = row.shortcut;
    const text = [modifiers + key, onApple, spelling, trail, label, row.id, row.place].join(" ").toLowerCase();
    if (!words.every((word) => text.includes(word))) return [];
    const keys = element("kbd", { title: spelling }, modifiers + key);
    return element(
      "tr",
      {},
      element("td", {}, dropped ? element("s", {}, keys) : keys),
      element(
        "td",
        {},
        element("span", { class: "trail" }, trail),
        element("bdi", {}, label),
        row.kind === "hidden" && element("span", { class: "trail" }, " (hidden)"),
        onApple !== null && element("span", { class: "trail" }, ` (${onApple} on Apple's systems)`),
        dropped && element("span", { class: "trail" }, " (this platform drops the shortcut)"),
      ),
      element("td", { class: "place" }, row.place),
    );
  });
}
