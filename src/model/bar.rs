//! The tree of menus.

use std::collections::HashSet;
use std::sync::Arc;

use super::{Id, Identifier, Platforms, Provided, Role, Shortcut};
use crate::source::{Span, Spanned};

/// A whole menu bar. Each file's menus are shared, so an unchanged file costs nothing to reuse.
#[derive(Debug, Clone, Default)]
pub struct Bar {
    pub files: Vec<Arc<[Entry]>>,
}

#[derive(Debug)]
pub struct Entry {
    pub kind: EntryKind,
    /// The node's name.
    pub span: Span,
    /// Where it exists, after the `platform=` of everything around it.
    pub platforms: Platforms,
    /// The value of its own `platform=`.
    pub restriction: Option<Span>,
}

#[derive(Debug)]
pub enum EntryKind {
    Menu(Menu),
    Item(Item),
    Provided(Spanned<Provided>),
    Separator,
    Group(Vec<Entry>),
    Slot(Spanned<Id>),
}

#[derive(Debug)]
pub struct Menu {
    pub label: Label,
    pub id: Option<Spanned<Id>>,
    pub identifier: Option<Spanned<Identifier>>,
    /// Where `remove-defaults` is switched on.
    pub remove_defaults: Option<Span>,
    pub icon: Option<Spanned<Icon>>,
    pub children: Vec<Entry>,
}

#[derive(Debug)]
pub struct Item {
    pub label: Label,
    /// Missing only in a bar with errors, where the item stays so that its other faults are found.
    pub id: Option<Spanned<Id>>,
    /// Whether the id is the author's, and so a `MenuId`, rather than the role's.
    pub id_is_written: bool,
    pub role: Option<Role>,
    pub shortcut: Option<Spanned<Shortcut>>,
    pub icon: Option<Spanned<Icon>>,
    pub checked: bool,
    pub enabled: bool,
}

#[derive(Debug)]
pub struct Label {
    /// One line, not empty.
    pub text: Spanned<Arc<str>>,
    /// The key of its message in the ARB files.
    pub l10n: Option<Spanned<Arc<str>>>,
}

#[derive(Debug, PartialEq, Eq)]
pub enum Icon {
    Symbol(Arc<str>),
    Asset { path: Arc<str>, monochrome: bool },
}

/// An entry, met on a walk through the bar.
#[derive(Debug, Clone, Copy)]
pub struct Visit<'a> {
    pub entry: &'a Entry,
    /// The menu that it is in, through any groups.
    pub parent: Option<&'a Menu>,
}

impl Bar {
    /// The label of the application menu.
    pub fn app_name(&self) -> Option<&str> {
        let application = self.top_level().filter_map(Entry::menu).find(|menu| menu.is(Identifier::Application))?;
        Some(&application.label.text.value)
    }

    pub fn top_level(&self) -> impl Iterator<Item = &Entry> {
        self.files.iter().flat_map(|entries| entries.iter())
    }

    /// The values of `MenuId`, each with its first entry: twins on two platforms share one.
    pub fn menu_ids(&self) -> impl Iterator<Item = (&Id, &Entry)> {
        let mut seen = HashSet::new();
        let written = self.walk().into_iter().filter_map(|visit| Some((&visit.entry.written_id()?.value, visit.entry)));
        written.filter(move |(id, _)| seen.insert(*id))
    }

    /// Every entry, in source order.
    pub fn walk(&self) -> Vec<Visit<'_>> {
        fn visit<'a>(entry: &'a Entry, parent: Option<&'a Menu>, all: &mut Vec<Visit<'a>>) {
            all.push(Visit { entry, parent });
            for child in entry.children() {
                visit(child, entry.menu().or(parent), all);
            }
        }
        let mut all = Vec::new();
        self.top_level().for_each(|entry| visit(entry, None, &mut all));
        all
    }
}

impl Entry {
    pub fn menu(&self) -> Option<&Menu> {
        if let EntryKind::Menu(menu) = &self.kind { Some(menu) } else { None }
    }

    pub fn item(&self) -> Option<&Item> {
        if let EntryKind::Item(item) = &self.kind { Some(item) } else { None }
    }

    pub fn children(&self) -> &[Entry] {
        match &self.kind {
            EntryKind::Menu(Menu { children, .. }) | EntryKind::Group(children) => children,
            _ => &[],
        }
    }

    pub fn id(&self) -> Option<&Spanned<Id>> {
        match &self.kind {
            EntryKind::Menu(Menu { id, .. }) | EntryKind::Item(Item { id, .. }) => id.as_ref(),
            EntryKind::Slot(id) => Some(id),
            _ => None,
        }
    }

    /// Its id, if that is a `MenuId` in Dart.
    pub fn written_id(&self) -> Option<&Spanned<Id>> {
        self.id().filter(|_| self.item().is_none_or(|item| item.id_is_written))
    }

    pub fn label(&self) -> Option<&Label> {
        self.menu().map(|menu| &menu.label).or(self.item().map(|item| &item.label))
    }

    /// The key of its label's message in the app's translations.
    pub fn message_key(&self) -> Option<&Spanned<Arc<str>>> {
        self.label()?.l10n.as_ref()
    }

    pub fn icon(&self) -> Option<&Spanned<Icon>> {
        self.menu().map_or_else(|| self.item()?.icon.as_ref(), |menu| menu.icon.as_ref())
    }

    pub fn shortcut(&self) -> Option<&Spanned<Shortcut>> {
        self.item()?.shortcut.as_ref()
    }
}

impl Menu {
    pub fn standard(&self) -> Option<Identifier> {
        self.identifier.as_ref().map(|identifier| identifier.value)
    }

    pub fn is(&self, identifier: Identifier) -> bool {
        self.standard() == Some(identifier)
    }
}
