/** The frames that `src/serve/frames` makes. */

export interface Row {
  kind: "menu" | "item" | "hidden" | "provided" | "slot" | "system" | "separator";
  id: string;
  label: string;
  /** By locale, with fallbacks already applied. */
  labels?: Record<string, string>;
  checked?: boolean;
  /** For one of a radio group's choices, the sign that it has while it is chosen. */
  radio?: string;
  disabled?: boolean;
  shortcut?: Shortcut;
  icon?: Icon;
  /** `file:line` */
  place?: string;
  children?: Row[];
  /** A menu's items that have no row. */
  hidden?: Row[];
  /** For a `use` in a pop-up, the id of the bar's item. */
  uses?: string;
}

export interface Shortcut {
  modifiers: string;
  key: string;
  spelling: string;
  /** The host can't map the key. */
  dropped: boolean;
  /** The keys in a browser on an Apple system. */
  onApple: string | null;
}

export type Icon = { drawing: string; standsFor: string } | { asset: string; monochrome: boolean; version: string };

export interface Bar {
  platform: string;
  /** The platform's name as people write it. */
  title: string;
  isTargeted: boolean;
  isInWindow: boolean;
  /** The menus show only where the app puts them. */
  hasNoBar: boolean;
  appName: string;
  rows: Row[];
  /** The hidden items that have no menu on this platform. */
  hidden: Row[];
  /** A menu for each pop-up that this platform has, with its name as the label. */
  popups: Row[];
}

export interface Preview {
  /** One for each compiled platform. */
  bars: Bar[];
  locales: string[];
  /** SVG, by the name of the symbol that it stands in for. */
  drawings: Record<string, string>;
}

export interface Place {
  message: string;
  file: string;
  line: number;
  column: number;
  excerpt: { before: string; text: string; after: string };
}

export interface Diagnostic extends Place {
  severity: "error" | "warning";
  code: string;
  help: string | null;
  related: Place[];
}

export interface Problems {
  diagnostics: Diagnostic[];
  errors: number;
  warnings: number;
  failure: string | null;
}

export type Frame =
  | { method: "Menu.Set"; args: unknown }
  | { method: "Menu.Clear" }
  | { method: "Menuc.Popup"; name: string; args: unknown }
  | { method: "Menuc.Preview"; args: Preview }
  | { method: "Menuc.Diagnostics"; args: Problems }
  | { method: "Menuc.Apps"; args: { count: number } };
