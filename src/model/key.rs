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
    /// The first is the usual name, the second the glyph in a menu.
    spellings: &'static [&'static str],
    /// The low bits of Flutter's `LogicalKeyboardKey.keyId`.
    code: u64,
}

/// Flutter's plane for keys that type nothing.
const UNPRINTABLE: u64 = 0x1_0000_0000;
const BEFORE_F1: u64 = 0x800;
const LAST_FUNCTION_KEY: u8 = 20;

const NAMED: &[NamedKey] = &[
    NamedKey { code: 0x008, spellings: &["backspace", "⌫"] },
    NamedKey { code: 0x009, spellings: &["tab", "⇥"] },
    NamedKey { code: 0x00d, spellings: &["enter", "↩", "return", "↵", "⏎", "⌤"] },
    NamedKey { code: 0x01b, spellings: &["escape", "⎋", "esc"] },
    NamedKey { code: 0x07f, spellings: &["delete", "⌦", "del", "forwarddelete"] },
    NamedKey { code: 0x301, spellings: &["down", "↓", "arrowdown", "downarrow"] },
    NamedKey { code: 0x302, spellings: &["left", "←", "arrowleft", "leftarrow"] },
    NamedKey { code: 0x303, spellings: &["right", "→", "arrowright", "rightarrow"] },
    NamedKey { code: 0x304, spellings: &["up", "↑", "arrowup", "uparrow"] },
    NamedKey { code: 0x305, spellings: &["end", "↘"] },
    NamedKey { code: 0x306, spellings: &["home", "↖"] },
    NamedKey { code: 0x307, spellings: &["pagedown", "⇟", "pgdn"] },
    NamedKey { code: 0x308, spellings: &["pageup", "⇞", "pgup"] },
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

impl Key {
    /// The key with this spelling, which is in lower case.
    pub fn named(word: &str) -> Option<Self> {
        let only = |text: &str| text.parse::<char>().ok();
        if let Some(character) = only(word).filter(char::is_ascii_graphic) {
            return Some(Self::Character(character));
        }
        let named = || NAMED.iter().find(|key| key.spellings.contains(&word)).map(Self::Named);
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
        let named = NAMED.iter().map(|key| key.spellings);
        named.chain(PUNCTUATION.iter().map(|(_, names)| *names)).flatten().copied().filter(|name| name.is_ascii())
    }

    /// How menuc itself writes it.
    pub fn name(self) -> String {
        match self {
            Self::Character(' ') => "space".to_owned(),
            Self::Character(character) => character.to_string(),
            Self::Named(key) => key.spellings[0].to_owned(),
            Self::Function(number) => format!("f{number}"),
        }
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

/// As a menu shows it.
impl fmt::Display for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Character(' ') => f.write_str("Space"),
            Self::Character(character) if character.to_uppercase().len() == 1 => {
                write!(f, "{}", character.to_uppercase())
            }
            Self::Character(character) => write!(f, "{character}"),
            Self::Named(key) => f.write_str(key.spellings[1]),
            Self::Function(number) => write!(f, "F{number}"),
        }
    }
}
