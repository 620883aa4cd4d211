//! Every locale's messages, and the labels that they give.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use super::file::{Content, Label, Message, MessageFile};
use super::locale;
use super::text::{Piece, Unfit};
use crate::diagnostic::wording::is_invisible;
use crate::source::{Span, limits};
use crate::syntax::lexer::is_newline;

/// The links that one label may follow. It ends a loop, and keeps a few messages from making a huge one.
const MOST_LINKS: usize = 64;

/// A message is turned into a label only on demand, so a large file doesn't slow a warm compile.
#[derive(Debug, Clone)]
pub struct Catalog {
    pub state: State,
    /// A locale has several files if it has namespaces.
    pub(super) locales: BTreeMap<String, Vec<Arc<MessageFile>>>,
    /// The locale that the app's developers write.
    pub(super) template: String,
    pub(super) keys: Keys,
    /// Where messages are expected, in the words of a report.
    pub place: String,
}

#[derive(Debug, Clone)]
pub enum State {
    Whole,
    /// A file could not be read, so a key that seems to be missing may not be.
    Broken,
    /// The app has no translations that menuc can find.
    Absent {
        places: String,
        help: String,
    },
}

/// Which keys are the app's messages.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Keys {
    OfTemplate,
    OfAnyLocale,
}

/// One locale's message for a key.
#[derive(Clone, Copy)]
pub struct Found<'a> {
    pub locale: &'a str,
    file: &'a MessageFile,
    message: &'a Message,
}

impl Found<'_> {
    pub fn span(&self) -> Span {
        self.file.source.span(self.message.range.clone())
    }

    pub fn file_name(&self) -> &str {
        &self.file.source.name
    }

    pub fn is_null(&self) -> bool {
        matches!(self.message.content, Content::Null)
    }
}

impl Catalog {
    pub(super) fn empty(state: State) -> Self {
        Self { state, locales: BTreeMap::new(), template: String::new(), keys: Keys::OfTemplate, place: String::new() }
    }

    /// Whether both were made from the very same readings of files, and so give the same labels.
    pub fn is_same(&self, other: &Self) -> bool {
        fn files(catalog: &Catalog) -> impl Iterator<Item = (&String, *const MessageFile)> {
            catalog.locales.iter().flat_map(|(tag, files)| files.iter().map(move |file| (tag, Arc::as_ptr(file))))
        }
        self.template == other.template && self.keys == other.keys && files(self).eq(files(other))
    }

    pub fn locales(&self) -> impl Iterator<Item = &str> {
        self.locales.keys().map(String::as_str)
    }

    /// The keys of all the app's messages, in order.
    pub fn keys(&self) -> BTreeSet<&str> {
        let locales = self.locales.iter();
        let counted = locales.filter(|(locale, _)| self.keys == Keys::OfAnyLocale || **locale == self.template);
        counted.flat_map(|(_, files)| files).flat_map(|file| file.keys()).collect()
    }

    /// The message in a locale's own files.
    pub fn find(&self, locale: &str, key: &str) -> Option<Found<'_>> {
        let (locale, files) = self.locales.get_key_value(locale)?;
        files.iter().find_map(|file| Some(Found { locale, file, message: file.get(key)? }))
    }

    /// The message that the others are translations of. None if the app has no such key.
    pub fn original(&self, key: &str) -> Option<Found<'_>> {
        let in_template = self.find(&self.template, key);
        if self.keys == Keys::OfTemplate || in_template.is_some_and(|found| !found.is_null()) {
            return in_template;
        }
        let mut anywhere = self.locales().filter_map(|locale| self.find(locale, key));
        anywhere
            .find(|&found| matches!(self.label(found), Ok(Some(_))))
            .or_else(|| self.locales().find_map(|locale| self.find(locale, key)))
    }

    /// The name of the file in which a locale's translation of `key` belongs, if it has one.
    pub fn file_for(&self, locale: &str, key: &str) -> Option<&str> {
        let namespace = &self.original(key)?.file.namespace;
        let file = self.locales.get(locale)?.iter().find(|file| file.namespace == *namespace)?;
        Some(&file.source.name)
    }

    /// A message as a label. A null or blank one is one that nobody has translated yet.
    pub fn label(&self, found: Found) -> Label {
        if let Some(label) = found.message.label.get() {
            return label.clone();
        }
        let mut links_left = MOST_LINKS;
        let label = self.expand(found.locale, found, &mut links_left).and_then(|text| one_line(&text));
        let may_need_template = found.file.syntax.needs_declared_placeholders()
            && matches!(&found.message.content, Content::Text(text) if text.contains('{'));
        if links_left == MOST_LINKS && !may_need_template {
            found.message.label.get_or_init(|| label.clone());
        }
        label
    }

    /// The label in a locale's own files.
    pub fn own_label(&self, locale: &str, key: &str) -> Option<String> {
        self.shared_label(locale, key).as_deref().map(str::to_owned)
    }

    /// The label that a locale shows, from its own files or those of a more general one.
    pub fn translate(&self, locale: &str, key: &str) -> Option<String> {
        self.shown_label(locale, key).as_deref().map(str::to_owned)
    }

    pub fn is_translated(&self, locale: &str, key: &str) -> bool {
        self.shown_label(locale, key).is_some()
    }

    /// The same as `own_label`, without a copy.
    pub fn shared_label(&self, locale: &str, key: &str) -> Option<Arc<str>> {
        self.label(self.find(locale, key)?).ok()?
    }

    /// Most locales have the message or have no fallback, and neither kind needs the list of fallbacks.
    fn shown_label(&self, locale: &str, key: &str) -> Option<Arc<str>> {
        let own = self.shared_label(locale, key);
        if own.is_some() || locale::language(locale) == locale {
            return own;
        }
        locale::fallbacks(locale).iter().skip(1).find_map(|locale| self.shared_label(locale, key))
    }

    /// The text of a message, with the messages that it links to as `locale` has them.
    fn expand(&self, locale: &str, found: Found, links_left: &mut usize) -> Result<String, Unfit> {
        let written = match &found.message.content {
            Content::Text(text) => text,
            Content::Null => return Ok(String::new()),
            Content::Unfit(unfit) => return Err(unfit.clone()),
        };
        let name = &*found.message.name;
        let declared = || self.find(&self.template, name).map_or(&[][..], |original| &original.message.placeholders);
        let mut text = String::new();
        for piece in found.file.syntax.read(written, declared)? {
            let link = match piece {
                Piece::Text(plain) => {
                    text += &plain;
                    continue;
                }
                Piece::Link(link) => link,
            };
            *links_left = links_left.checked_sub(1).ok_or(Unfit::EndlessLinks)?;
            let key = link.key_from(name);
            let chain = locale::fallbacks(locale);
            let mut targets = chain.iter().chain([&self.template]).filter_map(|locale| self.find(locale, &key));
            let target = targets.find(|target| !target.is_null()).ok_or(Unfit::BrokenLink(key.clone()))?;
            text += &link.case.apply(self.expand(locale, target, links_left)?);
            if text.len() > limits::WORD_BYTES {
                return Err(Unfit::EndlessLinks);
            }
        }
        Ok(text)
    }
}

fn one_line(text: &str) -> Label {
    let label = text.trim_matches(|character: char| character.is_whitespace() || character == '\0');
    if label.contains(is_newline) {
        return Err(Unfit::Lines);
    }
    let is_blank = label.chars().all(|character| character.is_whitespace() || is_invisible(character));
    if is_blank {
        return Ok(None);
    }
    let label = label.replace('\t', " ");
    match label.chars().find(|character| character.is_control()) {
        Some(control) => Err(Unfit::Control(control)),
        None => Ok(Some(label.into())),
    }
}
