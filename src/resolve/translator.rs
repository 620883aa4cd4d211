//! What a label is in each of the app's locales: the app's own message, or else the standard label.

use std::borrow::Cow;

use crate::host::labels::{Family, Language};
use crate::model::{AccessKey, Bar, Entry, Label, Platform, Term};
use crate::project::Project;
use crate::project::translations::{Catalog, locale};

/// What translates a label. At least one of the two is there.
#[derive(Debug, Clone, Copy)]
pub struct Message<'a> {
    /// The value of `l10n=`.
    pub own: Option<&'a str>,
    pub standard: Option<Term>,
}

/// One of the app's locales.
#[derive(Debug, Clone, Copy)]
pub struct Locale<'a> {
    pub tag: &'a str,
    /// None if menuc has no standard labels for it.
    language: Option<&'static Language>,
}

#[derive(Debug, Clone)]
pub struct Translator<'a> {
    platform: Platform,
    catalog: Option<&'a Catalog>,
    app_label: Option<&'a Label>,
    pub locales: Vec<Locale<'a>>,
}

impl<'a> Translator<'a> {
    pub fn new(bar: &'a Bar, project: Option<&'a Project>, platform: Platform) -> Self {
        let tags = project.iter().flat_map(|project| &project.locales);
        Self {
            platform,
            catalog: project.and_then(|project| project.catalog.as_ref()),
            app_label: bar.app_label(platform),
            locales: tags.map(|tag| Locale { tag, language: Language::of(tag) }).collect(),
        }
    }

    /// None for a label that is the same in every locale.
    pub fn message<'e>(&self, entry: &'e Entry) -> Option<Message<'e>> {
        let own = self.catalog.and(entry.message_key()).map(|key| &*key.value);
        let standard = entry.standard_label().filter(|_| !self.locales.is_empty());
        (own.is_some() || standard.is_some()).then_some(Message { own, standard })
    }

    /// Its key among the messages of all platforms. Those of the app never begin with `@`.
    pub fn key<'e>(&self, message: Message<'e>) -> Cow<'e, str> {
        let platform = self.platform.name();
        match (message.standard, message.own) {
            (Some(term), Some(own)) => format!("@{platform}.{}:{own}", term.name()).into(),
            (Some(term), None) => format!("@{platform}.{}", term.name()).into(),
            (None, own) => own.unwrap_or_default().into(),
        }
    }

    /// The label that a locale has for itself. Without one it falls back to a more general locale.
    pub fn own_label(&self, locale: Locale, message: Message) -> Option<String> {
        // The app's message wins even if only a more general locale has it.
        if let Some((catalog, key)) = self.catalog.zip(message.own)
            && (message.standard.is_none() || catalog.is_translated(locale.tag, key))
        {
            return catalog.own_label(locale.tag, key);
        }
        let label = locale.language?.label(self.family(), message.standard?)?;
        Some(label.naming(self.app_name(locale).as_deref()))
    }

    /// The label that a normalised locale shows, if that is not the written one.
    pub fn shown_label(&self, tag: &str, message: Message) -> Option<String> {
        let of_app = |tag: &String| self.locales.iter().find(|locale| locale.tag == tag);
        locale::fallbacks(tag).iter().filter_map(of_app).find_map(|&locale| self.own_label(locale, message))
    }

    /// The usual Alt letter of a standard label.
    pub fn letter(&self, locale: Locale, message: Message) -> Option<AccessKey> {
        locale.language?.letter(self.family(), message.standard?)
    }

    fn family(&self) -> Family {
        self.platform.host().words
    }

    fn app_name(&self, locale: Locale) -> Option<Cow<'a, str>> {
        let Label { text, l10n } = self.app_label?;
        let translated = self.catalog.zip(l10n.as_ref()).and_then(|(all, key)| all.translate(locale.tag, &key.value));
        Some(translated.map_or(Cow::Borrowed(&*text.value), Cow::Owned))
    }
}
