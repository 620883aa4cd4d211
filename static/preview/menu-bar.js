/** Opens, closes and moves through the menus, by pointer and by keyboard. */

import { drawRows } from "./menu-rows.js";

/** @import { Entry, View } from "./menu-rows.js" */
/** @import { Row } from "./types.js" */

const MARGIN = 8;

/**
 * From the title in the bar down to `entry`.
 * @param {Entry | undefined} entry
 * @returns {Entry[]}
 */
function trail(entry) {
  return entry ? [...trail(entry.parent), entry] : [];
}

/**
 * Puts a menu under its title or beside its row, and inside the window.
 * @param {Entry} entry
 * @param {HTMLElement} menu
 */
function place(entry, menu) {
  const anchor = entry.element.getBoundingClientRect();
  if (!entry.parent) menu.style.maxHeight = `${innerHeight - anchor.bottom - 2 * MARGIN}px`;
  const { width, height } = menu.getBoundingClientRect();
  const beside = anchor.right + width < innerWidth ? anchor.right + 2 : anchor.left - width - 2;
  const [left, top] = entry.parent ? [beside, anchor.top - 5] : [anchor.left, anchor.bottom + 4];
  menu.style.left = `${Math.max(0, Math.min(left, innerWidth - width - MARGIN))}px`;
  menu.style.top = `${Math.max(0, Math.min(top, innerHeight - height - MARGIN))}px`;
}

export class MenuBar {
  #root;
  #onChoose;
  /** @type {Entry[]} */
  #titles = [];
  /** @type {WeakMap<Element, Entry>} */
  #entries = new WeakMap();
  /** @type {Entry | undefined} The row that the keyboard acts on. */
  #current;
  /** @type {Entry[]} The rows whose menus are showing. */
  #open = [];
  /** @type {Entry | undefined} The title that a click opened, and that another click closes. */
  #clickedOpen;

  /**
   * @param {HTMLElement} root
   * @param {(row: Row) => void} onChoose
   */
  constructor(root, onChoose) {
    this.#root = root;
    this.#onChoose = onChoose;
    root.addEventListener("click", (event) => this.#onClick(event));
    root.addEventListener("pointermove", (event) => this.#onHover(event));
    root.addEventListener("keydown", (event) => this.#onKey(event));
    document.addEventListener("pointerdown", (event) => {
      // A menu stays open while its locale or platform is switched, for comparing them.
      const { target } = event;
      if (target instanceof Element && !root.contains(target) && !target.closest("header, #problems")) {
        this.#close(false);
      }
    });
    addEventListener("resize", () => this.#move(this.#current, this.#isExpanded(), false));
  }

  /**
   * Draws a new bar, with the same menu open if it is still there.
   * @param {Row[]} rows
   * @param {View} view
   */
  show(rows, view) {
    const hadFocus = this.#root.contains(document.activeElement);
    const [before, wasExpanded] = [trail(this.#current), this.#isExpanded()];
    const scrolled = this.#open.map((entry) => entry.menu?.scrollTop ?? 0);
    this.#titles = drawRows(this.#root, rows, view);
    this.#register(this.#titles);

    /** @type {Entry | undefined} */
    let same;
    let isWhole = true;
    for (const { row } of before) {
      const candidates = same?.children ?? this.#titles;
      // A menu's derived id changes when another is put before it, so its label counts for more.
      const byLabel = candidates.filter((entry) => entry.row.label === row.label);
      const found = (byLabel.length === 1 && byLabel[0]) || candidates.find((entry) => entry.row.id === row.id);
      isWhole = Boolean(found);
      if (!found) break;
      same = found;
    }
    this.#move(same ?? this.#titles[0], Boolean(same) && (wasExpanded || !isWhole), hadFocus);
    for (const [depth, { menu }] of this.#open.entries()) menu?.scrollTo(0, scrolled[depth] ?? 0);
  }

  /** @param {Entry[]} entries */
  #register(entries) {
    for (const entry of entries) {
      this.#entries.set(entry.element, entry);
      this.#register(entry.children);
    }
  }

  /** @returns {boolean} */
  #isExpanded() {
    return this.#open.length > 0 && this.#open.at(-1) === this.#current;
  }

  /**
   * The one place where the state changes.
   * @param {Entry | undefined} entry
   * @param {boolean} expand Whether its own menu shows too.
   * @param {boolean} [focus]
   */
  #move(entry, expand, focus = true) {
    const open = trail(expand && entry?.menu ? entry : entry?.parent);
    for (const each of [...this.#open, ...open]) {
      const isOpen = open.includes(each);
      each.element.setAttribute("aria-expanded", String(isOpen));
      if (!each.menu) continue;
      each.menu.hidden = !isOpen;
      if (isOpen) place(each, each.menu);
    }
    this.#current?.element.setAttribute("tabindex", "-1");
    entry?.element.setAttribute("tabindex", "0");
    [this.#current, this.#open] = [entry, open];
    if (focus) entry?.element.focus();
  }

  /** @param {boolean} focus */
  #close(focus) {
    this.#move(trail(this.#current)[0], false, focus);
  }

  /** @param {Entry} entry */
  #choose(entry) {
    if (entry.row.disabled) return;
    this.#close(true);
    this.#onChoose(entry.row);
  }

  /**
   * @param {Event} event
   * @returns {Entry | undefined}
   */
  #entryAt(event) {
    const row = event.target instanceof Element && event.target.closest(".row");
    return row ? this.#entries.get(row) : undefined;
  }

  /** @param {MouseEvent} event */
  #onClick(event) {
    const entry = this.#entryAt(event);
    if (!entry) return;
    // Sliding onto a title opens it, and the click that follows must not close it again.
    const closes = entry === this.#clickedOpen && this.#open[0] === entry;
    if (!entry.parent) this.#clickedOpen = closes ? undefined : entry;
    if (entry.menu) this.#move(entry, !closes);
    else this.#choose(entry);
  }

  /** @param {PointerEvent} event */
  #onHover(event) {
    const entry = this.#entryAt(event);
    if (!entry || this.#open.length === 0 || entry === this.#current) return;
    if (!entry.parent && entry !== this.#open[0]) this.#clickedOpen = undefined;
    this.#move(entry, true);
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    const entry = this.#entryAt(event);
    if (!entry || event.metaKey || event.ctrlKey || event.altKey) return;
    if (event.key === "Tab") return this.#close(true);
    const siblings = entry.parent?.children ?? this.#titles;
    const usable = (/** @type {Entry[]} */ entries) => entries.filter((each) => !each.row.disabled || each === entry);
    const step = (/** @type {Entry[]} */ entries, /** @type {Entry} */ from, /** @type {number} */ by) =>
      entries.at((entries.indexOf(from) + by) % entries.length);
    const nextTitle = (/** @type {number} */ by) =>
      this.#move(step(this.#titles, trail(entry)[0] ?? entry, by), this.#open.length > 0);
    const enter = (/** @type {number} */ index) => {
      const child = usable(entry.children).at(index);
      this.#move(child ?? entry, !child);
    };
    const activate = () => (entry.menu ? enter(0) : this.#choose(entry));
    const isNested = Boolean(entry.parent?.parent);

    /** @type {Record<string, () => void>} */
    const actions = {
      ArrowDown: () => (entry.parent ? this.#move(step(usable(siblings), entry, 1), false) : enter(0)),
      ArrowUp: () => (entry.parent ? this.#move(step(usable(siblings), entry, -1), false) : enter(-1)),
      ArrowRight: () => (entry.parent && entry.menu && !this.#isDeadEnd(entry) ? enter(0) : nextTitle(1)),
      ArrowLeft: () => (isNested ? this.#move(entry.parent, false) : nextTitle(-1)),
      Home: () => this.#move(usable(siblings).at(0), false),
      End: () => this.#move(usable(siblings).at(-1), false),
      Escape: () => this.#move(this.#isExpanded() ? entry : (entry.parent ?? entry), false),
      Enter: activate,
      " ": activate,
    };
    const action = actions[event.key];
    if (!action) return;
    event.preventDefault();
    action();
  }

  /**
   * Whether its menu is showing already and has nothing to move to.
   * @param {Entry} entry
   * @returns {boolean}
   */
  #isDeadEnd(entry) {
    return this.#isExpanded() && entry.children.every((child) => child.row.disabled);
  }
}
