//! One file's messages, by their dotted keys.

use std::collections::VecDeque;
use std::ops::Range;
use std::path::Path;
use std::sync::{Arc, OnceLock};

use foldhash::HashMap;

use super::linked_files::{self, FileLink};
use super::names::{KeyPath, Naming, WrittenKey};
use super::text::{Syntax, Unfit};
use crate::diagnostic::{Code, Diagnostic};
use crate::project::formats::tree::{Node, Value};
use crate::project::formats::{json, yaml};
use crate::source::paths::has_extension;
use crate::source::{Source, Span, Spanned, limits};

/// Long keys above many short ones, or YAML's aliases, could make a small file's dotted keys huge.
const MOST_KEY_BYTES: usize = 4 * limits::BYTES;

const PLURAL_FORMS: [&str; 6] = ["zero", "one", "two", "few", "many", "other"];

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Format {
    Arb,
    Json,
    Yaml,
}

impl Format {
    pub fn of(path: &Path) -> Option<Self> {
        let extensions = [("arb", Self::Arb), ("json", Self::Json), ("yaml", Self::Yaml), ("yml", Self::Yaml)];
        extensions.into_iter().find(|(extension, _)| has_extension(path, extension)).map(|(_, format)| format)
    }
}

/// How to read a file.
#[derive(Debug, Clone, Hash)]
pub struct Layout {
    pub format: Format,
    pub syntax: Syntax,
    /// Only slang changes keys. Without this they are as written.
    pub naming: Option<Naming>,
    /// The keys above everything in the file.
    pub namespace: Vec<String>,
}

impl Layout {
    pub fn new(format: Format, syntax: Syntax) -> Self {
        Self { format, syntax, naming: None, namespace: Vec::new() }
    }
}

#[derive(Debug)]
pub struct MessageFile {
    pub source: Arc<Source>,
    pub syntax: Syntax,
    pub namespace: Vec<String>,
    /// Its `@@locale`, as written.
    pub declared_locale: Option<Spanned<String>>,
    /// The files that hold the rest of its messages.
    pub links: Vec<FileLink>,
    messages: HashMap<Arc<str>, Message>,
    /// From a key as the file spells it to the key in Dart, where the two differ.
    spellings: HashMap<String, Arc<str>>,
}

#[derive(Debug)]
pub struct Message {
    pub name: Arc<str>,
    pub range: Range<usize>,
    pub content: Content,
    /// Those that an ARB file declares for it.
    pub placeholders: Vec<String>,
    /// Kept from the first time that it is asked for, unless it depends on another file.
    pub label: OnceLock<Label>,
}

/// None for a message that nobody has translated yet.
pub type Label = Result<Option<Arc<str>>, Unfit>;

#[derive(Debug)]
pub enum Content {
    Text(Arc<str>),
    Null,
    Unfit(Unfit),
}

/// A value that is waiting to be read.
struct Branch<'a> {
    node: Node<'a>,
    place: KeyPath,
    depth: usize,
}

impl MessageFile {
    pub fn empty(source: &Arc<Source>, layout: &Layout) -> Self {
        Self {
            source: Arc::clone(source),
            syntax: layout.syntax,
            namespace: layout.namespace.clone(),
            declared_locale: None,
            links: Vec::new(),
            messages: HashMap::default(),
            spellings: HashMap::default(),
        }
    }

    pub fn parse(source: &Arc<Source>, layout: &Layout) -> Result<Self, Diagnostic> {
        let tree = match layout.format {
            // Most of an ARB file is metadata, in which only `@key` > `placeholders` > name can matter.
            Format::Arb if layout.syntax.needs_declared_placeholders() => json::parse(source, "ARB", 3)?,
            Format::Arb => json::parse(source, "ARB", 1)?,
            Format::Json => json::parse(source, "JSON", limits::DEPTH + 1)?,
            Format::Yaml => yaml::parse_messages(source)?,
        };
        let declared = tree.at(&["@@locale"]).and_then(|node| Some((node.range(), node.text()?)));
        let declared_locale = declared.map(|(range, locale)| source.span(range).with(locale.to_owned()));
        let mut file = Self { declared_locale, ..Self::empty(source, layout) };
        if let Some(root) = tree.root() {
            if !matches!(root.value(), Value::Map(_)) {
                let error = Diagnostic::new(Code::BadProjectFile, &source.span(root.range()), "this file has no keys");
                return Err(error.with_help("write each message as `key: text`, with a space after the colon"));
            }
            file.flatten(root, layout)?;
            if layout.syntax.needs_declared_placeholders() {
                file.note_placeholders(root);
            }
        }
        Ok(file)
    }

    pub fn get(&self, key: &str) -> Option<&Message> {
        self.messages.get(key).or_else(|| self.messages.get(self.spellings.get(key)?))
    }

    pub fn keys(&self) -> impl Iterator<Item = &str> {
        self.messages.keys().map(|key| &**key)
    }

    /// Where to report something about the file's locale.
    pub fn locale_span(&self) -> Span {
        self.declared_locale.as_ref().map_or_else(|| self.source.span(0..0), |locale| locale.span.clone())
    }

    /// Goes level by level, so that a key with a dot in it wins over a nested one, as in easy_localization.
    fn flatten(&mut self, root: Node, layout: &Layout) -> Result<(), Diagnostic> {
        let naming = layout.naming.as_ref();
        let place = layout.namespace.iter().fold(KeyPath::default(), |parent, key| parent.child(key, naming));
        let mut queue = VecDeque::from([Branch { node: root, place, depth: 1 }]);
        let (mut count, mut key_bytes) = (0, 0);
        while let Some(parent) = queue.pop_front() {
            for (key, node) in children(parent.node) {
                let mut place = match layout.format {
                    // slang takes an ARB key with dots for a nested one.
                    Format::Arb if naming.is_some() => {
                        let keys = key.splitn(limits::DEPTH, '.');
                        keys.fold(parent.place.clone(), |place, key| place.child(key, naming))
                    }
                    _ => parent.place.child(&key, naming),
                };
                place.is_list = matches!(node.value(), Value::List(_));
                count += 1;
                key_bytes += place.name.len();
                if count > limits::WORDS || key_bytes > MOST_KEY_BYTES || parent.depth > limits::DEPTH {
                    return Err(self.too_much(node));
                }
                if let Some(path) = node.text().and_then(|text| linked_files::target(text, layout)) {
                    let span = self.source.span(node.range());
                    self.links.push(FileLink { key: place.name.clone(), path: path.to_owned(), span });
                    self.insert(&place, node, Content::Unfit(Unfit::Group));
                    continue;
                }
                let content = content(node, &key, &place, layout);
                // slang gives a plural's forms no keys of their own.
                let has_children = match content {
                    Content::Unfit(Unfit::Group) => true,
                    Content::Unfit(Unfit::Forms) => naming.is_none(),
                    _ => false,
                };
                self.insert(&place, node, content);
                if has_children {
                    queue.push_back(Branch { node, place, depth: parent.depth + 1 });
                }
            }
        }
        Ok(())
    }

    fn insert(&mut self, place: &KeyPath, node: Node, content: Content) {
        let name: Arc<str> = place.name.as_str().into();
        if place.spelling != place.name {
            self.spellings.insert(place.spelling.clone(), Arc::clone(&name));
        }
        let message = Message {
            name: Arc::clone(&name),
            range: node.range(),
            content,
            placeholders: Vec::new(),
            label: OnceLock::new(),
        };
        self.messages.entry(name).or_insert(message);
    }

    fn note_placeholders(&mut self, root: Node) {
        for (key, attributes) in root.members() {
            let message = key.strip_prefix('@').and_then(|key| self.messages.get_mut(key));
            if let Some((message, placeholders)) = message.zip(attributes.get("placeholders")) {
                message.placeholders = placeholders.members().map(|(name, _)| name.to_owned()).collect();
            }
        }
    }

    fn too_much(&self, node: Node) -> Diagnostic {
        let message = format!(
            "this file is past the limit of {} messages, {} levels or {} MiB of dotted keys",
            limits::WORDS,
            limits::DEPTH,
            MOST_KEY_BYTES >> 20
        );
        Diagnostic::new(Code::Limit, &self.source.span(node.range()), message)
            .with_help("check that menuc is pointed at the right files")
    }
}

/// A list's keys are its indexes. A key that begins with `@` is a comment or metadata.
fn children(node: Node<'_>) -> impl Iterator<Item = (String, Node<'_>)> {
    let members = node.members().filter(|(key, _)| !key.starts_with('@')).map(|(key, value)| (key.to_owned(), value));
    members.chain(node.elements().enumerate().map(|(index, element)| (index.to_string(), element)))
}

fn content(node: Node, key: &str, place: &KeyPath, layout: &Layout) -> Content {
    let is_slang = layout.naming.is_some();
    let has_modifier = |names: &[&str]| is_slang && WrittenKey::parse(key).has_any_modifier(names);
    let may_nest = layout.format != Format::Arb;
    match node.value() {
        Value::Null => Content::Null,
        Value::Text(_) if has_modifier(&["rich"]) => Content::Unfit(Unfit::Rich),
        Value::Text(text) => Content::Text(Arc::clone(text)),
        Value::Number(text) if is_slang => Content::Text(Arc::clone(text)),
        Value::List(_) if is_slang && may_nest => Content::Unfit(Unfit::Group),
        Value::Map(_) if may_nest => {
            let looks_plural = has_only_forms(node) && !place.is_map;
            let has_forms = match &layout.naming {
                Some(naming) => {
                    has_modifier(&["plural", "cardinal", "ordinal", "context"])
                        || naming.plurals.contains(&place.name)
                        || naming.detects_plurals && looks_plural
                }
                None => looks_plural,
            };
            Content::Unfit(if has_forms { Unfit::Forms } else { Unfit::Group })
        }
        _ => Content::Unfit(Unfit::NotText),
    }
}

/// One key may serve several forms, as `one,two` does.
fn has_only_forms(map: Node) -> bool {
    let mut keys = map.members().map(|(key, _)| key).filter(|key| !key.starts_with('@')).peekable();
    keys.peek().is_some() && keys.flat_map(|key| key.split(',')).all(|form| PLURAL_FORMS.contains(&form))
}
