//! One platform's bar, or one of its pop-ups. Each node still knows where it was written.

use std::borrow::Cow;

use super::item::{Item, Keys};
use super::origin::Origin;
use crate::host::labels::Language;
use crate::host::{Host, Surface};
use crate::model::{self, Entry, Icon, Identifier, Platform, Popup};
use crate::source::Spanned;

#[derive(Debug)]
pub struct Resolved<'a> {
    pub platform: Platform,
    /// None for the bar. A pop-up has one menu, or none if the platform lacks it.
    pub popup: Option<&'a Popup>,
    /// The language that the menus are written in.
    pub language: &'static Language,
    /// In the order in which they are sent. The host may show them in another.
    pub menus: Vec<Menu<'a>>,
    /// The hidden items that have no menu around them here.
    pub hidden: Vec<Node<'a>>,
    /// Top-level nodes that are not menus. Each is an error, and is kept so that its other faults are found.
    pub(super) strays: Vec<Node<'a>>,
    /// The [`Origin::index`] after its last entry.
    pub(super) end: usize,
}

/// Every save builds one for each item on each platform, so the rare, large kinds are boxed.
#[derive(Debug)]
pub enum Node<'a> {
    Menu(Box<Menu<'a>>),
    Item(Item<'a>),
    Provided(Box<Provided<'a>>),
    Slot(Slot<'a>),
}

/// The nodes between two separators. It is never empty.
pub type Section<'a> = Vec<Node<'a>>;

#[derive(Debug)]
pub struct Menu<'a> {
    pub origin: Origin<'a>,
    pub written: &'a model::Menu,
    /// The written id, or else one from its place.
    pub id: Cow<'a, str>,
    pub label: &'a str,
    pub icon: Option<&'a Icon>,
    pub sections: Vec<Section<'a>>,
    /// Its items that have no row, and those of its submenus that are left out.
    pub hidden: Vec<Node<'a>>,
}

/// An item that the system supplies.
#[derive(Debug)]
pub struct Provided<'a> {
    pub origin: Origin<'a>,
    pub kind: &'a Spanned<model::Provided>,
    /// With `APP_NAME` for the app's name. None if the app's xib has no such item to copy.
    pub title: Option<&'a str>,
    pub keys: Option<Keys<'a>>,
}

#[derive(Debug)]
pub struct Slot<'a> {
    pub origin: Origin<'a>,
    pub id: &'a str,
}

impl<'a> Resolved<'a> {
    pub fn host(&self) -> &'static Host {
        self.platform.host()
    }

    pub fn surface(&self) -> Surface {
        Surface::of(self.popup)
    }

    /// Calls `visit` with every node below the top-level menus, parents first. Hidden items are among them.
    pub fn for_each_node<'t>(&'t self, mut visit: impl FnMut(&'t Node<'a>)) {
        fn descend<'t, 'a>(nodes: &'t [Node<'a>], visit: &mut impl FnMut(&'t Node<'a>)) {
            for node in nodes {
                visit(node);
                if let Node::Menu(menu) = node {
                    menu.all_children().for_each(|nodes| descend(nodes, visit));
                }
            }
        }
        self.menus.iter().flat_map(Menu::all_children).for_each(|nodes| descend(nodes, &mut visit));
        descend(&self.hidden, &mut visit);
        descend(&self.strays, &mut visit);
    }

    /// Calls `visit` with the origin of everything in the bar.
    pub fn for_each_origin(&self, mut visit: impl FnMut(Origin<'a>)) {
        self.menus.iter().for_each(|menu| visit(menu.origin));
        self.for_each_node(|node| visit(node.origin()));
    }

    /// Every menu, at any depth.
    pub fn all_menus(&self) -> Vec<&Menu<'a>> {
        let mut menus = Vec::from_iter(&self.menus);
        self.for_each_node(|node| {
            if let Node::Menu(menu) = node {
                menus.push(menu);
            }
        });
        menus
    }

    /// The id and the entry of each menu and item, if the entry is wanted.
    pub fn entries_where(&self, is_wanted: impl Fn(&Entry) -> bool) -> Vec<(&str, &'a Entry)> {
        let titles = self.menus.iter().filter(|menu| is_wanted(menu.origin.entry));
        let mut entries: Vec<_> = titles.map(|menu| (&*menu.id, menu.origin.entry)).collect();
        self.for_each_node(|node| match node {
            Node::Menu(menu) if is_wanted(menu.origin.entry) => entries.push((&menu.id, menu.origin.entry)),
            Node::Item(item) if is_wanted(item.origin.entry) => entries.push((item.id(), item.origin.entry)),
            _ => {}
        });
        entries
    }

    pub fn items_where(&self, is_wanted: impl Fn(&Item) -> bool) -> Vec<&Item<'a>> {
        let mut items = Vec::new();
        self.for_each_node(|node| match node {
            Node::Item(item) if is_wanted(item) => items.push(item),
            _ => {}
        });
        items
    }

    pub fn items_with_keys(&self) -> Vec<&Item<'a>> {
        self.items_where(|item| item.keys.is_some())
    }

    pub fn provided_items(&self) -> Vec<&Provided<'a>> {
        let mut items = Vec::new();
        self.for_each_node(|node| {
            if let Node::Provided(item) = node {
                items.push(&**item);
            }
        });
        items
    }

    /// The top-level menu with this identifier.
    pub fn standard_menu(&self, identifier: Identifier) -> Option<&Menu<'a>> {
        self.menus.iter().find(|menu| menu.written.is(identifier))
    }
}

impl<'a> Node<'a> {
    pub fn origin(&self) -> Origin<'a> {
        match self {
            Self::Menu(menu) => menu.origin,
            Self::Item(item) => item.origin,
            Self::Provided(item) => item.origin,
            Self::Slot(slot) => slot.origin,
        }
    }
}

impl<'a> Menu<'a> {
    fn all_children(&self) -> impl Iterator<Item = &Vec<Node<'a>>> {
        self.sections.iter().chain([&self.hidden])
    }

    /// Whether it is empty, and has no id by which the app could fill it.
    pub fn stays_empty(&self) -> bool {
        self.sections.is_empty() && self.written.id.is_none()
    }
}
