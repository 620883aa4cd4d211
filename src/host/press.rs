//! The keys that are really pressed on a platform, and how its menus spell them.

use std::fmt;

use crate::model::Key;

bitflags::bitflags! {
    /// The values are the bits of `shortcutModifiers`.
    #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
    pub struct Held: u8 {
        /// Command, Windows or Super.
        const META = 1;
        const SHIFT = 2;
        const ALT = 4;
        const CONTROL = 8;
    }
}

/// A written shortcut after [`Keyboard::press`](super::keys::Keyboard::press).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Press {
    pub held: Held,
    pub key: Key,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Notation {
    /// `⇧⌘S`
    Glyphs,
    /// `Ctrl+Shift+S`, with the platform's own name for the meta key.
    Words { meta: &'static str },
}

/// A press as a menu shows it.
pub struct Spelling {
    pub modifiers: String,
    pub key: String,
}

impl Notation {
    pub fn spell(self, press: Press) -> Spelling {
        let held = |names: [(Held, &'static str); 4]| {
            names.into_iter().filter(|(key, _)| press.held.contains(*key)).map(|(_, name)| name)
        };
        match self {
            Self::Glyphs => {
                let glyphs = held([(Held::CONTROL, "⌃"), (Held::ALT, "⌥"), (Held::SHIFT, "⇧"), (Held::META, "⌘")]);
                Spelling { modifiers: glyphs.collect(), key: press.key.to_string() }
            }
            Self::Words { meta } => {
                let words =
                    held([(Held::META, meta), (Held::CONTROL, "Ctrl"), (Held::ALT, "Alt"), (Held::SHIFT, "Shift")]);
                Spelling { modifiers: words.flat_map(|word| [word, "+"]).collect(), key: press.key.title() }
            }
        }
    }
}

impl fmt::Display for Spelling {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", self.modifiers, self.key)
    }
}
