//! Ids, and their names in Dart.

use std::fmt;

use super::{Role, Vocabulary};

const JOINERS: [char; 3] = ['.', '-', '_'];

/// Dart's reserved words, and the members that every enum already has.
const TAKEN_IN_DART: &[&str] = &[
    "assert",
    "break",
    "case",
    "catch",
    "class",
    "const",
    "continue",
    "default",
    "do",
    "else",
    "enum",
    "extends",
    "false",
    "final",
    "finally",
    "for",
    "hashCode",
    "if",
    "in",
    "index",
    "is",
    "new",
    "noSuchMethod",
    "null",
    "rethrow",
    "return",
    "runtimeType",
    "super",
    "switch",
    "this",
    "throw",
    "toString",
    "true",
    "try",
    "values",
    "var",
    "void",
    "while",
    "with",
];

/// Words of ASCII letters and digits joined by `.`, `-` or `_`, beginning with a letter.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct Id {
    text: Box<str>,
    name_hash: u64,
}

impl Id {
    pub fn new(text: &str) -> Option<Self> {
        let is_word = |word: &str| !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_alphanumeric());
        let valid = text.starts_with(|first: char| first.is_ascii_alphabetic()) && text.split(JOINERS).all(is_word);
        valid.then(|| Self { text: text.into(), name_hash: name_hash(text) })
    }

    pub fn of_role(role: Role) -> Self {
        Self::new(&format!("role.{}", role.name())).expect("a role's name is an id")
    }

    /// A readable id from labels: "File" and "Save As…" give `file.save-as`.
    pub fn from_labels<'a>(labels: impl IntoIterator<Item = &'a str>) -> Option<Self> {
        let slug = |label: &str| {
            let ascii = deunicode::deunicode(label).to_ascii_lowercase().replace('\'', "");
            let words = ascii.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
            words.take(6).collect::<Vec<_>>().join("-")
        };
        let slugs: Vec<_> = labels.into_iter().map(slug).filter(|slug| !slug.is_empty()).collect();
        let text = slugs.join(".");
        Self::new(&text).or_else(|| Self::new(&format!("item.{text}")))
    }

    pub fn as_str(&self) -> &str {
        &self.text
    }

    /// A number that any two ids share if they are equal or have one name in Dart, and others seldom do.
    pub fn name_hash(&self) -> u64 {
        self.name_hash
    }

    /// A second name in Dart, for an id whose first is a keyword inside an async or generator function.
    pub fn dart_alias(dart_name: &str) -> Option<String> {
        matches!(dart_name, "await" | "yield").then(|| format!("{dart_name}_"))
    }

    /// The value of `MenuId`: `file.open-recent` is `fileOpenRecent`.
    pub fn dart_name(&self) -> String {
        let mut name = self.camel_case();
        if TAKEN_IN_DART.binary_search(&name.as_str()).is_ok() {
            name.push('_');
        }
        name
    }

    /// Whether its words can name a class's constant, in any function.
    pub fn can_name_a_constant(&self) -> bool {
        let name = self.camel_case();
        let is_taken_only_in_enums = matches!(name.as_str(), "index" | "values");
        is_taken_only_in_enums || (name == self.dart_name() && Self::dart_alias(&name).is_none())
    }

    pub fn camel_case(&self) -> String {
        let mut name = String::with_capacity(self.text.len());
        for word in self.text.split(JOINERS) {
            let start = name.len();
            name.push_str(word);
            if start > 0 {
                name[start..=start].make_ascii_uppercase();
            } else if word.bytes().any(|byte| byte.is_ascii_lowercase()) {
                name[..1].make_ascii_lowercase();
            } else {
                name.make_ascii_lowercase();
            }
        }
        name
    }
}

/// A hash of the letters and digits alone, in lower case.
fn name_hash(text: &str) -> u64 {
    let letters = text.bytes().filter(u8::is_ascii_alphanumeric).map(|byte| byte.to_ascii_lowercase());
    letters.fold(0, |hash, byte| hash.wrapping_mul(131).wrapping_add(byte.into()))
}

impl fmt::Display for Id {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}
