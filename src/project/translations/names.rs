//! From the keys in a file to the dotted key of a message. slang renames keys for Dart; other systems don't.

/// The words that slang won't use as a name.
const RESERVED: &str = "assert break case catch class const continue default do else enum extends false final finally \
    for if in is new null override rethrow return super switch this throw true try var void with while";
const RESERVED_AT_THE_TOP: [&str; 2] = ["dynamic", "of"];

/// slang's settings about keys.
#[derive(Debug, Clone, Hash)]
pub struct Naming {
    pub key_case: Option<Case>,
    /// For the keys inside a map.
    pub key_map_case: Option<Case>,
    /// None if reserved words are left as they are.
    pub sanitization: Option<Sanitization>,
    /// The keys that the settings call maps.
    pub maps: Vec<String>,
    /// The keys that the settings call plurals.
    pub plurals: Vec<String>,
    /// Whether a key with nothing but plural forms below it is a plural.
    pub detects_plurals: bool,
}

/// How `new` becomes `kNew`.
#[derive(Debug, Clone, Hash)]
pub struct Sanitization {
    pub prefix: String,
    pub case: Option<Case>,
}

#[derive(Debug, Clone, Copy, Hash, strum::EnumString)]
#[strum(serialize_all = "lowercase")]
pub enum Case {
    Camel,
    Pascal,
    Snake,
}

/// The way from the top of a locale to a value.
#[derive(Debug, Clone, Default)]
pub struct KeyPath {
    /// The dotted key in Dart.
    pub name: String,
    /// The dotted key as the file spells its parts.
    pub spelling: String,
    /// Whether slang makes a `Map` of the value.
    pub is_map: bool,
    /// Whether the keys below it are indexes.
    pub is_list: bool,
}

/// A key of slang's, such as `greet(rich, param=name)`.
pub struct WrittenKey<'a> {
    name: &'a str,
    modifiers: &'a str,
}

impl<'a> WrittenKey<'a> {
    pub fn parse(key: &'a str) -> Self {
        let (name, modifiers) = key.strip_suffix(')').and_then(|key| key.split_once('(')).unwrap_or((key, ""));
        Self { name, modifiers }
    }

    pub fn has_any_modifier(&self, names: &[&str]) -> bool {
        let mut modifiers = self.modifiers.split(',');
        modifiers.any(|modifier| names.contains(&modifier.split_once('=').map_or(modifier, |(name, _)| name).trim()))
    }
}

impl KeyPath {
    pub fn child(&self, key: &str, naming: Option<&Naming>) -> Self {
        let below =
            |parent: &str, key: &str| if parent.is_empty() { key.to_owned() } else { format!("{parent}.{key}") };
        let Some(naming) = naming else {
            let name = below(&self.name, key);
            return Self { spelling: name.clone(), name, ..Self::default() };
        };
        let key = WrittenKey::parse(key);
        let name = below(&self.name, &self.dart_name(key.name, naming));
        let is_map = key.has_any_modifier(&["map"]) || naming.maps.contains(&name);
        Self { name, spelling: below(&self.spelling, key.name), is_map, is_list: false }
    }

    fn dart_name(&self, key: &str, naming: &Naming) -> String {
        let in_case = |case: Option<Case>, text: &str| case.map_or_else(|| text.to_owned(), |case| case.apply(text));
        if self.is_map {
            return in_case(naming.key_map_case, key);
        }
        let is_reserved = RESERVED.split(' ').any(|word| word == key)
            || self.name.is_empty() && RESERVED_AT_THE_TOP.contains(&key)
            || key.starts_with(|first: char| first.is_ascii_digit()) && !self.is_list;
        match &naming.sanitization {
            Some(Sanitization { prefix, case: Some(case) }) if is_reserved => case.apply(&format!("{prefix} {key}")),
            Some(Sanitization { prefix, case: None }) if is_reserved => format!("{prefix}{key}"),
            _ => in_case(naming.key_case, key),
        }
    }
}

impl Case {
    fn apply(self, key: &str) -> String {
        let words = lower_case_words(key);
        let capitalised = |words: &[String]| words.iter().map(|word| capitalise(word)).collect::<String>();
        match (self, words.split_first()) {
            (Self::Camel, Some((first, rest))) => first.clone() + &capitalised(rest),
            (Self::Snake, _) => words.join("_"),
            _ => capitalised(&words),
        }
    }
}

/// Every capital begins a word, unless the key is all capitals.
fn lower_case_words(key: &str) -> Vec<String> {
    let has_lower_case = key.chars().any(char::is_lowercase);
    let mut spaced = String::new();
    for character in key.chars() {
        if has_lower_case && character.is_ascii_uppercase() {
            spaced.push(' ');
        }
        spaced.push(character);
    }
    spaced.split([' ', '.', '_', '-', '/', '\\']).filter(|word| !word.is_empty()).map(str::to_lowercase).collect()
}

pub fn capitalise(word: &str) -> String {
    let mut characters = word.chars();
    characters.next().into_iter().flat_map(char::to_uppercase).chain(characters).collect()
}
