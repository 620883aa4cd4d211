/** Errors and warnings, over the bar. */

import { count, element } from "./dom.js";

/** @import { Diagnostic, Place, Problems } from "./types.js" */

/**
 * @param {HTMLElement} panel
 * @param {Problems | undefined} problems
 */
export function showProblems(panel, problems) {
  const { diagnostics = [], errors = 0, warnings = 0, failure = null } = problems ?? {};
  panel.hidden = errors + warnings === 0;
  panel.classList.toggle("failed", errors > 0);
  if (panel.hidden) return panel.replaceChildren();

  const tally = [errors && count(errors, "error"), warnings && count(warnings, "warning")]
    .filter(Boolean)
    .join(" and ");
  const unlisted = errors + warnings - diagnostics.length - (failure ? 1 : 0);
  panel.replaceChildren(
    element(
      "details",
      { open: "" },
      element("summary", {}, tally, errors > 0 && ". The last good bar stays until this is mended."),
      failure && element("article", { class: "error" }, element("h2", {}, failure)),
      ...diagnostics.map(drawDiagnostic),
      unlisted > 0 && element("p", {}, `… and ${unlisted} more.`),
    ),
  );
}

/**
 * @param {Diagnostic} diagnostic
 * @returns {HTMLElement}
 */
function drawDiagnostic(diagnostic) {
  return element(
    "article",
    { class: diagnostic.severity },
    element("h2", {}, diagnostic.message),
    ...drawPlace(diagnostic, diagnostic.code),
    ...diagnostic.related.flatMap((place) => drawPlace(place, place.message)),
    diagnostic.help && element("p", {}, element("b", {}, "Help: "), diagnostic.help),
  );
}

/**
 * @param {Place} place
 * @param {string} note
 * @returns {HTMLElement[]}
 */
function drawPlace({ file, line, column, excerpt }, note) {
  return [
    element("p", { class: "place" }, `${file}:${line}:${column} · ${note}`),
    element("pre", {}, excerpt.before.trimStart(), element("mark", {}, excerpt.text), excerpt.after),
  ];
}
