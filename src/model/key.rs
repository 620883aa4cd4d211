//! The keys of shortcuts, with every accepted spelling.

use std::fmt;

/// The key of a shortcut.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Key {
    /// A key that types this character, in lower case.
    Character(char),
    Named(&'static NamedKey),
    /// F1 to F20.
    Function(u8),
}

#[derive(Debug, PartialEq, Eq, Hash)]
pub struct NamedKey {
    name: &'static str,
    /// As an Apple menu shows it.
    glyph: &'static str,
    /// As any other menu shows it.
    title: &'static str,
    aliases: &'static [&'static str],
    /// The low bits of Flutter's `LogicalKeyboardKey.keyId`.
    code: u64,
}

/// Flutter's plane for keys that type nothing.
const UNPRINTABLE: u64 = 0x1_0000_0000;
const BEFORE_F1: u64 = 0x800;
const LAST_FUNCTION_KEY: u8 = 20;

const NAMED: &[NamedKey] = &[
    NamedKey { code: 0x008, name: "backspace", glyph: "⌫", title: "Backspace", aliases: &[] },
    NamedKey { code: 0x009, name: "tab", glyph: "⇥", title: "Tab", aliases: &[] },
    NamedKey { code: 0x00d, name: "enter", glyph: "↩", title: "Enter", aliases: &["return", "↵", "⏎", "⌤"] },
    NamedKey { code: 0x01b, name: "escape", glyph: "⎋", title: "Esc", aliases: &["esc"] },
    NamedKey { code: 0x07f, name: "delete", glyph: "⌦", title: "Delete", aliases: &["del", "forwarddelete"] },
    NamedKey { code: 0x301, name: "down", glyph: "↓", title: "Down", aliases: &["arrowdown", "downarrow"] },
    NamedKey { code: 0x302, name: "left", glyph: "←", title: "Left", aliases: &["arrowleft", "leftarrow"] },
    NamedKey { code: 0x303, name: "right", glyph: "→", title: "Right", aliases: &["arrowright", "rightarrow"] },
    NamedKey { code: 0x304, name: "up", glyph: "↑", title: "Up", aliases: &["arrowup", "uparrow"] },
    NamedKey { code: 0x305, name: "end", glyph: "↘", title: "End", aliases: &[] },
    NamedKey { code: 0x306, name: "home", glyph: "↖", title: "Home", aliases: &[] },
    NamedKey { code: 0x307, name: "pagedown", glyph: "⇟", title: "Page Down", aliases: &["pgdn"] },
    NamedKey { code: 0x308, name: "pageup", glyph: "⇞", title: "Page Up", aliases: &["pgup"] },
];

/// The names that Electron, Tauri and Flutter give to punctuation. `Quote` is the apostrophe, as on
/// the key that Tauri and the web name so.
const PUNCTUATION: &[(char, &[&str])] = &[
    (' ', &["space", "spacebar", "␣"]),
    ('!', &["exclamation"]),
    ('"', &["doublequote"]),
    ('#', &["numbersign", "hash"]),
    ('$', &["dollar"]),
    ('%', &["percent"]),
    ('&', &["ampersand"]),
    ('\'', &["quote", "quotesingle", "apostrophe"]),
    ('(', &["parenthesisleft"]),
    (')', &["parenthesisright"]),
    ('*', &["asterisk"]),
    ('+', &["plus", "add"]),
    (',', &["comma"]),
    ('-', &["minus", "−"]),
    ('.', &["period"]),
    ('/', &["slash"]),
    (':', &["colon"]),
    (';', &["semicolon"]),
    ('<', &["less"]),
    ('=', &["equal", "equals"]),
    ('>', &["greater"]),
    ('?', &["question"]),
    ('@', &["at"]),
    ('[', &["bracketleft"]),
    ('\\', &["backslash"]),
    (']', &["bracketright"]),
    ('^', &["caret"]),
    ('_', &["underscore"]),
    ('`', &["backquote", "backtick"]),
    ('{', &["braceleft"]),
    ('|', &["bar"]),
    ('}', &["braceright"]),
    ('~', &["tilde"]),
];

impl NamedKey {
    fn spellings(&self) -> impl Iterator<Item = &'static str> {
        [self.name, self.glyph].into_iter().chain(self.aliases.iter().copied())
    }
}

impl Key {
    /// The key with this spelling, which is in lower case.
    pub fn named(word: &str) -> Option<Self> {
        let only = |text: &str| text.parse::<char>().ok();
        if let Some(character) = only(word).filter(char::is_ascii_graphic) {
            return Some(Self::Character(character));
        }
        let named = || NAMED.iter().find(|key| key.spellings().any(|spelling| spelling == word)).map(Self::Named);
        let function = || {
            let digits = word.strip_prefix('f').filter(|digits| !digits.starts_with(['0', '+']))?;
            digits.parse().ok().filter(|&number| number <= LAST_FUNCTION_KEY).map(Self::Function)
        };
        let punctuation =
            || PUNCTUATION.iter().find(|(_, names)| names.contains(&word)).map(|(character, _)| *character);
        let letter = || only(word.strip_prefix("key")?).filter(char::is_ascii_lowercase);
        let digit = || only(word.strip_prefix("digit")?).filter(char::is_ascii_digit);
        let other = || only(word).filter(|c| !c.is_control() && !c.is_whitespace());
        named()
            .or_else(function)
            .or_else(|| punctuation().or_else(letter).or_else(digit).or_else(other).map(Self::Character))
    }

    /// The keys that are written as words.
    pub fn words() -> impl Iterator<Item = Self> {
        let named = NAMED.iter().map(Self::Named);
        named.chain([Self::Character(' ')]).chain((1..=LAST_FUNCTION_KEY).map(Self::Function))
    }

    /// Every accepted word but the function keys, for suggestions.
    pub fn spellings() -> impl Iterator<Item = &'static str> {
        let punctuation = PUNCTUATION.iter().flat_map(|(_, names)| names.iter().copied());
        NAMED.iter().flat_map(NamedKey::spellings).chain(punctuation).filter(|name| name.is_ascii())
    }

    /// How menuc itself writes it.
    pub fn name(self) -> String {
        match self {
            Self::Character(' ') => "space".to_owned(),
            Self::Character(character) => character.to_string(),
            Self::Named(key) => key.name.to_owned(),
            Self::Function(number) => format!("f{number}"),
        }
    }

    /// As a menu on Windows or Linux shows it.
    pub fn title(self) -> String {
        if let Self::Named(key) = self { key.title.to_owned() } else { self.to_string() }
    }

    /// Whether text fields and dialogs need it to edit, confirm, cancel or move.
    pub fn is_needed_by_widgets(self) -> bool {
        let needed = ["escape", "enter", "backspace", "up", "down", "left", "right"];
        matches!(self, Self::Named(key) if needed.contains(&key.name))
    }

    /// Flutter's `LogicalKeyboardKey.keyId`.
    pub fn logical_id(self) -> u64 {
        match self {
            Self::Character(character) => character.into(),
            Self::Named(key) => UNPRINTABLE + key.code,
            Self::Function(number) => UNPRINTABLE + BEFORE_F1 + u64::from(number),
        }
    }
}

/// As an Apple menu shows it.
impl fmt::Display for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Character(' ') => f.write_str("Space"),
            Self::Character(character) if character.to_uppercase().len() == 1 => {
                write!(f, "{}", character.to_uppercase())
            }
            Self::Character(character) => write!(f, "{character}"),
            Self::Named(key) => f.write_str(key.glyph),
            Self::Function(number) => write!(f, "F{number}"),
        }
    }
}
