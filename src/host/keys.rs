//! What becomes of a shortcut on a host's keyboard.

use std::fmt;

use super::Release;
use crate::model::{Key, Modifiers, Shortcut};

/// The plugin's release that maps keys which type nothing.
pub const NAMED_KEYS_SINCE: Release = Release(0, 4);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Support {
    Always,
    /// From [`NAMED_KEYS_SINCE`].
    NewerPlugin,
    Never,
}

impl Support {
    /// An unknown plugin version is taken to be the newest.
    pub fn holds_for(self, plugin: Option<Release>) -> bool {
        match self {
            Self::Always => true,
            Self::NewerPlugin => plugin.is_none_or(|plugin| plugin >= NAMED_KEYS_SINCE),
            Self::Never => false,
        }
    }
}

pub struct Keyboard {
    pub notation: Notation,
    pub support: fn(Key) -> Support,
    /// A character key types nothing while one of these is held.
    pub commanding: Modifiers,
    /// What the system keeps under its default settings, so that no app sees it.
    pub reserved: Vec<Reserved>,
}

/// How a menu spells a shortcut.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Notation {
    /// `⇧⌘S`
    Glyphs,
}

pub struct Reserved {
    pub by: &'static str,
    pub purpose: &'static str,
    shortcuts: Vec<Shortcut>,
}

impl Reserved {
    pub(super) fn new(by: &'static str, purpose: &'static str, row: &str) -> Self {
        Self { by, purpose, shortcuts: shortcuts(row) }
    }
}

/// The keys that are really pressed on some host. Only [`Keyboard::press`] makes one.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Press(Shortcut);

/// A press as a menu shows it.
pub struct Spelling {
    pub modifiers: String,
    pub key: String,
}

impl Press {
    pub fn modifiers(self) -> Modifiers {
        self.0.modifiers
    }

    pub fn key(self) -> Key {
        self.0.key
    }

    /// How it would be written in KDL.
    pub fn written(self) -> String {
        self.0.spelling()
    }
}

impl fmt::Display for Spelling {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", self.modifiers, self.key)
    }
}

impl Keyboard {
    /// What a written shortcut comes to on this keyboard.
    pub fn press(&self, shortcut: Shortcut) -> Option<Press> {
        Some(Press(shortcut))
    }

    pub fn spell(&self, press: Press) -> Spelling {
        match self.notation {
            Notation::Glyphs => Spelling {
                modifiers: press.modifiers().held().map(|modifier| modifier.glyph).collect(),
                key: press.key().to_string(),
            },
        }
    }

    /// Whether pressing it in a text field types a character.
    pub fn types_text(&self, press: Press) -> bool {
        matches!(press.key(), Key::Character(_)) && !press.modifiers().has(self.commanding)
    }

    pub fn reservation(&self, press: Press) -> Option<&Reserved> {
        self.reserved.iter().find(|reserved| self.is_among(press, &reserved.shortcuts))
    }

    /// Whether it is one of the shortcuts in a row of a host's table.
    pub(super) fn is_among(&self, press: Press, row: &[Shortcut]) -> bool {
        row.iter().any(|&shortcut| shortcut.key == press.key() && self.press(shortcut) == Some(press))
    }
}

/// A row of a host's table: shortcuts with spaces between.
pub(super) fn shortcuts(row: &str) -> Vec<Shortcut> {
    row.split_whitespace().map(Shortcut::known).collect()
}

pub fn ipados_menu(shortcut: Shortcut) -> Option<crate::model::Identifier> {
    let host = &super::ipados::HOST;
    Some(host.system_menu_with(host.keyboard.press(shortcut)?)?.identifier)
}
