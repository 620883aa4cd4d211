//! What becomes of a shortcut on a host's keyboard.

use super::Release;
use super::press::{Held, Notation, Press, Spelling};
use crate::model::{Key, Modifiers, Role, Shortcut};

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
    /// The key that `cmd` stands for.
    pub command: Held,
    pub notation: Notation,
    pub support: fn(Key) -> Support,
    /// A character key types nothing while one of these is held.
    pub commanding: Held,
    /// Modifiers that together act as AltGr, and so type characters on many layouts.
    pub alt_gr: Option<Held>,
    /// Whether Flutter names each key after the US key with the same code, and says what it types only
    /// if it does type.
    pub has_us_key_names: bool,
    /// Whether a menu gets a key with no modifier before the focused widget does.
    pub takes_bare_keys: bool,
    /// Whether the system's bar gets only the keys that Flutter leaves.
    pub flutter_goes_first: bool,
    /// None for Apple's keyboards.
    pub pc_keys: Option<PcKeys>,
    /// The roles whose shortcut is not the usual one.
    pub role_shortcuts: Vec<(Role, Shortcut)>,
    /// What the system keeps under its default settings.
    pub reserved: Vec<Reserved>,
}

/// What the runtime needs to know about a PC's keyboard.
#[derive(Clone, Copy)]
pub struct PcKeys {
    /// Otherwise Flutter leaves a text field's editing keys to the system.
    pub flutter_edits_text: bool,
    /// Alt with a letter opens a menu.
    pub has_alt_letters: bool,
    /// Alt tapped alone does what F10 does.
    pub alt_tap_lights_bar: bool,
    /// Alt with the keypad's digits types a character by its code.
    pub types_alt_codes: bool,
}

pub struct Reserved {
    pub by: &'static str,
    pub purpose: &'static str,
    shortcuts: Vec<Shortcut>,
    /// Every shortcut with one of these is kept.
    modifiers: Held,
}

impl Reserved {
    pub(super) fn new(by: &'static str, purpose: &'static str, row: &str) -> Self {
        Self { by, purpose, shortcuts: shortcuts(row), modifiers: Held::empty() }
    }

    pub(super) fn all_with(by: &'static str, purpose: &'static str, modifiers: Held) -> Self {
        Self { by, purpose, shortcuts: Vec::new(), modifiers }
    }
}

impl Keyboard {
    /// What a written shortcut comes to here. None if two of its modifiers are the same key.
    pub fn press(&self, shortcut: Shortcut) -> Option<Press> {
        let keys = [
            (Modifiers::COMMAND, self.command),
            (Modifiers::META, Held::META),
            (Modifiers::SHIFT, Held::SHIFT),
            (Modifiers::OPTION, Held::ALT),
            (Modifiers::CONTROL, Held::CONTROL),
        ];
        let mut held = Held::empty();
        for (_, key) in keys.into_iter().filter(|(written, _)| shortcut.modifiers.has(*written)) {
            if held.contains(key) {
                return None;
            }
            held |= key;
        }
        Some(Press { held, key: shortcut.key })
    }

    pub fn shortcut_of(&self, role: Role) -> Option<Shortcut> {
        let own = self.role_shortcuts.iter().find(|(each, _)| *each == role);
        own.map(|(_, shortcut)| *shortcut).or_else(|| role.shortcut())
    }

    pub fn spell(&self, press: Press) -> Spelling {
        self.notation.spell(press)
    }

    /// Whether pressing it in a text field types a character.
    pub fn types_text(&self, press: Press) -> bool {
        matches!(press.key, Key::Character(_)) && !press.held.intersects(self.commanding)
    }

    /// Whether Flutter can't tell that this key was pressed, as with Ctrl+Ö on Windows.
    pub fn cannot_report(&self, press: Press) -> bool {
        let is_national = matches!(press.key, Key::Character(character) if !character.is_ascii());
        self.has_us_key_names && is_national && press.held.contains(Held::CONTROL)
    }

    pub fn is_alt_gr(&self, press: Press) -> bool {
        matches!(press.key, Key::Character(_)) && self.alt_gr == Some(press.held - Held::SHIFT)
    }

    /// Whether the menu would take it from the text fields and dialogs that need it.
    pub fn takes_key_from_widgets(&self, press: Press) -> bool {
        self.takes_bare_keys && press.held.is_empty() && press.key.is_needed_by_widgets()
    }

    pub fn reservation(&self, press: Press) -> Option<&Reserved> {
        let keeps = |reserved: &&Reserved| {
            press.held.intersects(reserved.modifiers) || self.is_among(press, &reserved.shortcuts)
        };
        self.reserved.iter().find(keeps)
    }

    /// Whether it is one of the shortcuts in a row of a host's table.
    pub(super) fn is_among(&self, press: Press, row: &[Shortcut]) -> bool {
        row.iter().any(|&shortcut| shortcut.key == press.key && self.press(shortcut) == Some(press))
    }
}

/// A row of a host's table: shortcuts with spaces between.
pub(super) fn shortcuts(row: &str) -> Vec<Shortcut> {
    row.split_whitespace().map(Shortcut::known).collect()
}
