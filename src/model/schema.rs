//! The nodes and properties of the language, written once for the compiler and the editor.

use strum::{IntoStaticStr, VariantArray};

use super::{Platform, Vocabulary};
use crate::diagnostic::wording::list;
use crate::syntax::Lexicon;

pub const LEXICON: Lexicon = Lexicon {
    is_node: |name| NodeKind::named(name).is_some(),
    is_parent: |name| NodeKind::named(name).is_some_and(NodeKind::has_children),
    is_top_level: |name| NodeKind::named(name).is_some_and(NodeKind::is_top_level),
    is_property: |name| Property::named(name).is_some(),
    takes_name: |name| matches!(Property::named(name), Some(Property::Id | Property::Identifier | Property::Role)),
};

#[derive(Debug, Clone, Copy, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum NodeKind {
    Menu,
    Item,
    Provided,
    Separator,
    Group,
    Slot,
    Popup,
    Use,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Property {
    Id,
    Identifier,
    RemoveDefaults,
    Role,
    Shortcut,
    ShortcutMacos,
    ShortcutIpados,
    ShortcutWindows,
    ShortcutLinux,
    ShortcutWeb,
    ShortcutAndroid,
    Symbol,
    Asset,
    Monochrome,
    Checked,
    Enabled,
    AccessKey,
    Repeat,
    InDialogs,
    Hidden,
    Radio,
    L10n,
    Platform,
    Allow,
}

/// What stands after a node's name.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Argument {
    Label,
    Type,
    Id,
    Name,
}

impl NodeKind {
    pub fn argument(self) -> Option<Argument> {
        match self {
            Self::Menu | Self::Item => Some(Argument::Label),
            Self::Provided => Some(Argument::Type),
            Self::Slot | Self::Use => Some(Argument::Id),
            Self::Popup => Some(Argument::Name),
            Self::Separator | Self::Group => None,
        }
    }

    pub fn properties(self) -> &'static [Property] {
        use Property::*;
        match self {
            Self::Menu => {
                &[Id, Identifier, RemoveDefaults, Symbol, Asset, Monochrome, AccessKey, L10n, Platform, Allow]
            }
            Self::Item => &[
                Id,
                Role,
                Shortcut,
                ShortcutMacos,
                ShortcutIpados,
                ShortcutWindows,
                ShortcutLinux,
                ShortcutWeb,
                ShortcutAndroid,
                Symbol,
                Asset,
                Monochrome,
                Checked,
                Enabled,
                AccessKey,
                Repeat,
                InDialogs,
                Hidden,
                L10n,
                Platform,
                Allow,
            ],
            Self::Provided => &[Id, L10n, Platform, Allow],
            Self::Group => &[Radio, Platform, Allow],
            _ => &[Platform, Allow],
        }
    }

    pub fn has_children(self) -> bool {
        matches!(self, Self::Menu | Self::Group | Self::Popup)
    }

    pub fn is_top_level(self) -> bool {
        matches!(self, Self::Menu | Self::Popup)
    }

    pub fn example(self) -> &'static str {
        match self {
            Self::Menu => r#"menu "File" { … }"#,
            Self::Item => r#"item "Open…" id="file.open""#,
            Self::Provided => r#"provided "quit""#,
            Self::Separator => "separator",
            Self::Group => "group { … }",
            Self::Slot => r#"slot "file.recent""#,
            Self::Popup => r#"popup "note" { … }"#,
            Self::Use => r#"use "file.export""#,
        }
    }

    /// The node that other toolkits' word stands for.
    pub fn known_elsewhere_as(word: &str) -> Option<Self> {
        match word.to_ascii_lowercase().replace(['-', '_'], "").as_str() {
            "submenu" => Some(Self::Menu),
            "menuitem" | "command" | "action" | "leaf" => Some(Self::Item),
            "divider" | "sep" => Some(Self::Separator),
            // A line of dashes.
            "" if word.len() >= 3 => Some(Self::Separator),
            "contextmenu" | "popupmenu" => Some(Self::Popup),
            "section" => Some(Self::Group),
            _ => None,
        }
    }
}

impl Vocabulary for NodeKind {
    const NOUN: &str = "node";

    fn about(self) -> String {
        match self {
            Self::Menu => "A menu or submenu. Only menus and pop-ups stand at the top level.",
            Self::Item => "A command. It needs a label and an id, or a role.",
            Self::Provided => {
                "An item that macOS supplies. Windows and Linux have About and Quit, the web and Android have About, and iPadOS has none."
            }
            Self::Separator => "Ends a section.",
            Self::Group => "Its children are a section, set off from both neighbours.",
            Self::Slot => "A place that the app fills at run time, such as recent files.",
            Self::Popup => {
                "A menu for a right click, a long press or a button. It is not in the bar, and its ids are its own."
            }
            Self::Use => "Places one of the bar's items in a pop-up, with its label, shortcut, state and handler.",
        }
        .to_owned()
    }
}

impl Property {
    /// The property that replaces `shortcut=` on a platform.
    pub fn shortcut_on(platform: Platform) -> Self {
        match platform {
            Platform::Macos => Self::ShortcutMacos,
            Platform::Ipados => Self::ShortcutIpados,
            Platform::Windows => Self::ShortcutWindows,
            Platform::Linux => Self::ShortcutLinux,
            Platform::Web => Self::ShortcutWeb,
            Platform::Android => Self::ShortcutAndroid,
        }
    }

    /// The platform that it is the shortcut on.
    pub fn platform(self) -> Option<Platform> {
        Platform::ALL.iter().copied().find(|&platform| Self::shortcut_on(platform) == self)
    }

    pub fn is_shortcut(self) -> bool {
        self == Self::Shortcut || self.platform().is_some()
    }

    pub fn is_boolean(self) -> bool {
        use Property::*;
        matches!(self, RemoveDefaults | Monochrome | Checked | Enabled | Repeat | InDialogs | Hidden | Radio)
    }

    /// The property that other toolkits' word stands for.
    pub fn known_elsewhere_as(word: &str) -> Option<Self> {
        match word.to_ascii_lowercase().as_str() {
            "accelerator" | "key" | "keys" | "hotkey" | "keyequivalent" => Some(Self::Shortcut),
            "icon" | "sfsymbol" => Some(Self::Symbol),
            "image" => Some(Self::Asset),
            "mnemonic" => Some(Self::AccessKey),
            "autorepeat" | "auto-repeat" => Some(Self::Repeat),
            "exclusive" => Some(Self::Radio),
            "disabled" => Some(Self::Enabled),
            _ => None,
        }
    }
}

impl Vocabulary for Property {
    const NOUN: &str = "property";

    fn about(self) -> String {
        match self {
            Self::Id => "The name that Dart binds to: `file.open-recent` is `MenuId.fileOpenRecent`.",
            Self::Identifier => "Makes this one of the system's standard menus.",
            Self::RemoveDefaults => "On iPadOS, empties the system's menu before yours is merged into it.",
            Self::Role => "An editing command with the usual label and shortcut, and no Dart to write.",
            Self::Shortcut => "Modifiers and one key joined by `+`, such as `cmd+shift+s`.",
            Self::ShortcutMacos
            | Self::ShortcutIpados
            | Self::ShortcutWindows
            | Self::ShortcutLinux
            | Self::ShortcutWeb
            | Self::ShortcutAndroid => "Replaces the item's shortcut on this one platform. `none` takes it away.",
            Self::Symbol => "The name of an SF Symbol to show as the icon.",
            Self::Asset => "A PNG, JPEG or PDF from the pubspec's assets to show as the icon.",
            Self::Monochrome => "Whether the asset takes the colour of the text. It does by default.",
            Self::Checked => "Whether the item has a tick, unless its binding says otherwise.",
            Self::Enabled => "Whether the item can be chosen, unless its binding says otherwise.",
            Self::AccessKey => "The letter that chooses it together with Alt, on Windows, Linux and the web.",
            Self::Repeat => "Whether holding the item's shortcut repeats it, as Zoom In should.",
            Self::InDialogs => "Whether the item stays live under a modal dialog.",
            Self::Hidden => "Whether the item is only a shortcut, with no row in its menu.",
            Self::Radio => "Whether the group's items are choices, of which one is checked at a time.",
            Self::L10n => "The key of the label's message in the app's translations.",
            Self::Platform => {
                let names = list(Platform::names().map(|name| format!("`{name}`")), "or");
                return format!("Keeps this node, and all below it, to the platforms named: {names}.");
            }
            Self::Allow => "Codes of warnings to silence here and below, with spaces between.",
        }
        .to_owned()
    }
}
