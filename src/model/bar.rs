//! The tree of menus.

use std::collections::HashSet;
use std::sync::Arc;

use super::{AccessKey, Id, Identifier, Platform, Platforms, Popup, Provided, Role, Shortcut, Term};
use crate::diagnostic::wording::{count, list};
use crate::source::{Placements, Span, Spanned};

/// A whole menu bar, with the pop-ups beside it. Its pieces are shared, so one that has not changed costs nothing to reuse.
#[derive(Debug, Clone, Default)]
pub struct Bar {
    pub pieces: Vec<Arc<[Entry]>>,
    pub popups: Vec<Arc<Popup>>,
    /// An entry's spans are in its piece. These give the places in the file, which is what people need.
    pub placements: Placements,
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
    Provided(ProvidedItem),
    Separator,
    Group(Vec<Entry>),
    Slot(Spanned<Id>),
    /// One of the bar's items, in a pop-up.
    Use(Spanned<Id>),
}

#[derive(Debug)]
pub struct Menu {
    pub label: Label,
    pub id: Option<Spanned<Id>>,
    pub identifier: Option<Spanned<Identifier>>,
    /// Where `remove-defaults` is switched on.
    pub remove_defaults: Option<Span>,
    pub icon: Option<Spanned<Icon>>,
    pub access_key: Option<Spanned<AccessKey>>,
    pub children: Vec<Entry>,
}

#[derive(Debug)]
pub struct Item {
    pub label: Label,
    /// Whether the label is the author's, rather than the role's.
    pub label_is_written: bool,
    /// Missing only in a bar with errors, where the item stays so that its other faults are found.
    pub id: Option<Spanned<Id>>,
    /// Whether the id is the author's, and so a `MenuId`, rather than the role's.
    pub id_is_written: bool,
    pub role: Option<Spanned<Role>>,
    pub shortcuts: Box<[WrittenShortcut]>,
    pub icon: Option<Spanned<Icon>>,
    /// None for an item that is no toggle, as far as the KDL says.
    pub checked: Option<bool>,
    pub enabled: bool,
    pub access_key: Option<Spanned<AccessKey>>,
    /// Whether holding its shortcut repeats it.
    pub repeats: bool,
    /// Whether it stays live under a modal dialog.
    pub works_in_dialogs: bool,
    /// Whether it is a shortcut without a row.
    pub is_hidden: bool,
    /// Whether it is one of the choices of a radio group.
    pub is_choice: bool,
    /// The `radio` of its group, if that group has a separator in it.
    pub divided_group: Option<Span>,
}

/// `shortcut=` or `shortcut-PLATFORM=`.
#[derive(Debug)]
pub struct WrittenShortcut {
    pub platform: Option<Platform>,
    /// None for `none`, and for a value with an error in it.
    pub keys: Option<Shortcut>,
    pub span: Span,
}

/// The id and the message count only where it is an ordinary item.
#[derive(Debug)]
pub struct ProvidedItem {
    pub kind: Spanned<Provided>,
    pub id: Option<Spanned<Id>>,
    pub l10n: Option<Spanned<Arc<str>>>,
}

#[derive(Debug)]
pub struct Label {
    /// One line, not empty.
    pub text: Spanned<Arc<str>>,
    /// The key of its message in the app's translations.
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
    /// None in the bar.
    pub popup: Option<&'a Popup>,
}

impl Bar {
    /// The label of the application menu: the platform's own, or else another's.
    pub fn app_name(&self, platform: Platform) -> Option<&str> {
        Some(&self.app_label(platform)?.text.value)
    }

    pub fn app_label(&self, platform: Platform) -> Option<&Label> {
        let is_application = |entry: &&Entry| entry.menu().is_some_and(|menu| menu.is(Identifier::Application));
        let menus = || self.top_level().filter(is_application);
        let menu = menus().find(|entry| entry.platforms.has(platform)).or_else(|| menus().next())?;
        menu.label()
    }

    pub fn top_level(&self) -> impl Iterator<Item = &Entry> {
        self.pieces.iter().flat_map(|entries| entries.iter())
    }

    /// The top level, and then each pop-up's menu.
    pub fn outermost(&self) -> impl Iterator<Item = &Entry> {
        self.top_level().chain(self.popups.iter().map(|popup| &popup.entry))
    }

    pub fn has_only_popups(&self) -> bool {
        !self.popups.is_empty() && self.top_level().next().is_none()
    }

    /// "3 menus and 1 pop-up"
    pub fn summary(&self) -> String {
        let menus = (!self.has_only_popups()).then(|| count(self.top_level().count(), "menu"));
        let popups = (!self.popups.is_empty()).then(|| count(self.popups.len(), "pop-up"));
        list(menus.into_iter().chain(popups), "and")
    }

    /// The values of `MenuId`, each with its first entry.
    pub fn menu_ids(&self) -> impl Iterator<Item = (&Id, Visit<'_>)> {
        written_ids(self.walk_menus())
    }

    /// The entries that a `use` can name, in source order.
    pub fn usable_items(&self) -> impl Iterator<Item = (&Spanned<Id>, &Entry)> {
        let entries = self.walk_menus().into_iter().map(|visit| visit.entry);
        entries.filter(|entry| entry.is_usable()).filter_map(|entry| Some((entry.id()?, entry)))
    }

    /// Every entry of the bar in source order, and then those of each pop-up.
    pub fn walk(&self) -> Vec<Visit<'_>> {
        let mut all = self.walk_menus();
        all.extend(self.popups.iter().flat_map(|popup| popup.walk()));
        all
    }

    fn walk_menus(&self) -> Vec<Visit<'_>> {
        let mut all = Vec::new();
        self.top_level().for_each(|entry| entry.walk(None, &mut |visit| all.push(visit)));
        all
    }
}

impl Popup {
    /// The values of its enum, each with its first entry.
    pub fn ids(&self) -> impl Iterator<Item = (&Id, Visit<'_>)> {
        written_ids(self.walk())
    }

    /// Its menu and everything in it, in source order.
    pub fn walk(&self) -> Vec<Visit<'_>> {
        let mut all = Vec::new();
        self.entry.walk(None, &mut |visit| all.push(Visit { popup: Some(self), ..visit }));
        all
    }
}

/// Each id once. Entries for different platforms may share one.
fn written_ids(visits: Vec<Visit<'_>>) -> impl Iterator<Item = (&Id, Visit<'_>)> {
    let mut seen = HashSet::new();
    let written = visits.into_iter().filter_map(|visit| Some((&visit.entry.written_id()?.value, visit)));
    written.filter(move |(id, _)| seen.insert(*id))
}

impl Entry {
    /// Calls `visit` with this entry and everything below it, in source order.
    pub fn walk<'a>(&'a self, parent: Option<&'a Menu>, visit: &mut impl FnMut(Visit<'a>)) {
        visit(Visit { entry: self, parent, popup: None });
        for child in self.children() {
            child.walk(self.menu().or(parent), visit);
        }
    }

    pub fn menu(&self) -> Option<&Menu> {
        if let EntryKind::Menu(menu) = &self.kind { Some(menu) } else { None }
    }

    pub fn item(&self) -> Option<&Item> {
        if let EntryKind::Item(item) = &self.kind { Some(item) } else { None }
    }

    /// The id that it names, if it is a `use`.
    pub fn used_id(&self) -> Option<&Spanned<Id>> {
        if let EntryKind::Use(id) = &self.kind { Some(id) } else { None }
    }

    /// Whether it is an item on some platform. About and Quit are, where the system doesn't supply them.
    pub fn is_usable(&self) -> bool {
        matches!(self.kind, EntryKind::Item(_) | EntryKind::Provided(_))
    }

    pub fn children(&self) -> &[Entry] {
        match &self.kind {
            EntryKind::Menu(Menu { children, .. }) | EntryKind::Group(children) => children,
            _ => &[],
        }
    }

    pub fn id(&self) -> Option<&Spanned<Id>> {
        match &self.kind {
            EntryKind::Menu(Menu { id, .. })
            | EntryKind::Item(Item { id, .. })
            | EntryKind::Provided(ProvidedItem { id, .. }) => id.as_ref(),
            EntryKind::Slot(id) => Some(id),
            _ => None,
        }
    }

    /// Its id, if that is a value of an enum in Dart.
    pub fn written_id(&self) -> Option<&Spanned<Id>> {
        self.id().filter(|_| self.item().is_none_or(|item| item.id_is_written))
    }

    pub fn label(&self) -> Option<&Label> {
        self.menu().map(|menu| &menu.label).or(self.item().map(|item| &item.label))
    }

    /// The key of its label's message in the app's translations.
    pub fn message_key(&self) -> Option<&Spanned<Arc<str>>> {
        match &self.kind {
            EntryKind::Provided(provided) => provided.l10n.as_ref(),
            _ => self.label()?.l10n.as_ref(),
        }
    }

    /// The standard thing that it is, whatever its label.
    pub fn term(&self) -> Option<Term> {
        match &self.kind {
            EntryKind::Menu(menu) => menu.standard().filter(|&each| each != Identifier::Application).map(Term::Menu),
            EntryKind::Item(item) => item.role.as_ref().map(|role| Term::Role(role.value)),
            EntryKind::Provided(item) => {
                Some(item.kind.value).filter(|kind| kind.can_be_ordinary()).map(Term::Provided)
            }
            _ => None,
        }
    }

    /// Its term, if it has no label of its own and so follows the app's language.
    pub fn standard_label(&self) -> Option<Term> {
        self.term().filter(|term| match (&self.kind, term) {
            (EntryKind::Menu(menu), Term::Menu(identifier)) => *menu.label.text.value == *identifier.title(),
            (EntryKind::Item(item), _) => !item.label_is_written,
            _ => true,
        })
    }

    pub fn access_key(&self) -> Option<&Spanned<AccessKey>> {
        self.menu().map_or_else(|| self.item()?.access_key.as_ref(), |menu| menu.access_key.as_ref())
    }

    pub fn icon(&self) -> Option<&Spanned<Icon>> {
        self.menu().map_or_else(|| self.item()?.icon.as_ref(), |menu| menu.icon.as_ref())
    }
}

impl Item {
    /// The platform's own shortcut, or else the general one. Without either, a role's counts.
    pub fn shortcut_on(&self, platform: Platform) -> Option<&WrittenShortcut> {
        let written_for = |platform| self.shortcuts.iter().find(|shortcut| shortcut.platform == platform);
        written_for(Some(platform)).or_else(|| written_for(None))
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
