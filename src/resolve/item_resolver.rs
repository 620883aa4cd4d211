//! What an item comes to on a platform: its real shortcut, and who supplies it.

use super::item::{Content, Item, Keys, OrdinaryItem};
use super::origin::Origin;
use super::tree::{Node, Provided};
use crate::host::Ordinary;
use crate::host::labels::{Language, StandardLabel};
use crate::model::{self, Bar, Platform, ProvidedItem, Shortcut, Vocabulary};
use crate::project::Project;
use crate::source::Span;

pub struct ItemResolver<'a> {
    platform: Platform,
    project: Option<&'a Project>,
    language: &'static Language,
    app_name: Option<&'a str>,
    /// The provided items that have been given an id of menuc's making.
    named: Vec<model::Provided>,
}

impl<'a> ItemResolver<'a> {
    pub fn new(bar: &'a Bar, project: Option<&'a Project>, language: &'static Language, platform: Platform) -> Self {
        Self { platform, project, language, app_name: bar.app_name(platform), named: Vec::new() }
    }

    pub fn item(&self, origin: Origin<'a>, item: &'a model::Item) -> Item<'a> {
        let keys = match (item.shortcut_on(self.platform), &item.role) {
            (Some(written), _) => self.keys(written.keys, &written.span),
            (None, Some(role)) => self.keys(self.platform.host().keyboard.shortcut_of(role.value), &role.span),
            (None, None) => None,
        };
        let content =
            self.standard_label(origin).map_or(Content::Written(item), |label| Content::Standard(item, label));
        Item { origin, content, keys: keys.map(Box::new) }
    }

    /// The label in the language of the menus, for an entry that has none of its own.
    pub fn standard_label(&self, origin: Origin) -> Option<&'static StandardLabel> {
        self.language.label(self.platform.host().words, origin.entry.standard_label()?)
    }

    pub fn provided(&mut self, origin: Origin<'a>, provided: &'a ProvidedItem) -> Node<'a> {
        match self.platform.host().ordinary(provided.kind.value) {
            Some(ordinary) => Node::Item(self.ordinary(origin, provided, ordinary)),
            None => Node::Provided(Box::new(self.supplied(origin, provided))),
        }
    }

    /// As the app's xib has it, or else as Flutter's template does.
    fn supplied(&self, origin: Origin<'a>, ProvidedItem { kind, .. }: &'a ProvidedItem) -> Provided<'a> {
        let (title, shortcut) = match self.project.and_then(|project| project.main_menu.as_ref()) {
            None => (Some(kind.value.usual_title()), kind.value.usual_shortcut()),
            Some(xib) => match xib.provided(kind.value) {
                Some(item) => (Some(item.title.as_str()), item.shortcut.clone().ok().flatten()),
                None => (None, None),
            },
        };
        Provided { origin, kind, title, keys: self.keys(shortcut, &kind.span) }
    }

    fn ordinary(&mut self, origin: Origin<'a>, provided: &'a ProvidedItem, ordinary: &Ordinary) -> Item<'a> {
        let name = ordinary.kind.name();
        // No written id has a colon, so none can clash with these.
        let id = match &provided.id {
            Some(id) => id.value.to_string(),
            None if self.named.contains(&ordinary.kind) => format!("provided:{name}/{}", origin.index),
            None => {
                self.named.push(ordinary.kind);
                format!("provided:{name}")
            }
        };
        let label = self.standard_label(origin).expect("every language has About and Quit").naming(self.app_name);
        let keys = self.keys(ordinary.shortcut.map(Shortcut::known), &provided.kind.span);
        let content = Content::Ordinary(Box::new(OrdinaryItem { kind: ordinary.kind, id, label }));
        Item { origin, content, keys: keys.map(Box::new) }
    }

    fn keys(&self, written: Option<Shortcut>, span: &'a Span) -> Option<Keys<'a>> {
        written.map(|written| Keys { written, press: self.platform.host().keyboard.press(written), span })
    }
}
