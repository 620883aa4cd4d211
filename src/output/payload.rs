//! The arguments of `Menu.Set`. Fields are in the order in which the plugin's delegate sends them.

use std::borrow::Cow;
use std::collections::BTreeMap;

use serde::Serialize;

use crate::model::{Bar, Entry, EntryKind, Icon, Key, Menu, Modifiers, Platform, Shortcut, Vocabulary};
use crate::project::arb::Catalog;
use crate::project::{Project, locale};

#[derive(Debug, Serialize)]
pub struct Payload<'a> {
    pub menus: Vec<Node<'a>>,
    #[serde(skip)]
    catalog: Option<&'a Catalog>,
}

#[derive(Debug, Serialize)]
#[serde(tag = "kind", rename_all = "lowercase", rename_all_fields = "camelCase")]
pub enum Node<'a> {
    Menu {
        id: Cow<'a, str>,
        label: Cow<'a, str>,
        children: Vec<Node<'a>>,
        identifier: Option<&'static str>,
        remove_defaults: bool,
        #[serde(flatten)]
        icon: Option<IconKeys<'a>>,
        #[serde(skip)]
        entry: &'a Entry,
    },
    Leaf {
        id: &'a str,
        label: Cow<'a, str>,
        enabled: bool,
        #[serde(skip_serializing_if = "Option::is_none")]
        shortcut: Option<ShortcutKeys>,
        checked: bool,
        #[serde(flatten)]
        icon: Option<IconKeys<'a>>,
        #[serde(skip)]
        entry: &'a Entry,
    },
    Provided {
        r#type: &'static str,
        #[serde(skip)]
        entry: &'a Entry,
    },
    Slot {
        id: &'a str,
    },
    Separator,
}

#[derive(Debug, Serialize)]
#[serde(untagged, rename_all_fields = "camelCase")]
pub enum IconKeys<'a> {
    Symbol { symbol: &'a str },
    Asset { asset: &'a str, is_monochrome: bool },
}

#[derive(Debug, Serialize)]
#[serde(untagged, rename_all_fields = "camelCase")]
pub enum ShortcutKeys {
    Trigger {
        shortcut_trigger: u64,
        shortcut_modifiers: u8,
    },
    /// Flutter sends the first two keys, and the hosts read the others.
    Character {
        shortcut_character: char,
        shortcut_modifiers: u8,
        character: char,
        meta: bool,
        shift: bool,
        alt: bool,
        control: bool,
    },
}

/// For each locale, the labels that it has, by id.
pub type Translations<'a> = BTreeMap<&'a str, BTreeMap<&'a str, String>>;

impl<'a> Payload<'a> {
    pub fn new(bar: &'a Bar, project: Option<&'a Project>, platform: Platform) -> Self {
        let mut list = List { platform, parent: None, nodes: Vec::new(), menus: 0, lost_some: false };
        bar.top_level().for_each(|entry| list.add(entry));
        Self { menus: list.nodes, catalog: project.and_then(|project| project.catalog.as_ref()) }
    }

    /// Every node, parents first.
    pub fn walk(&self) -> impl Iterator<Item = &Node<'a>> {
        let mut pending: Vec<_> = self.menus.iter().rev().collect();
        std::iter::from_fn(move || {
            let node = pending.pop()?;
            pending.extend(node.children().iter().rev());
            Some(node)
        })
    }

    /// The role of each item that has one, by id.
    pub fn roles(&self) -> BTreeMap<&str, &'static str> {
        self.walk().filter_map(|node| Some((node.id()?, node.entry()?.item()?.role?.name()))).collect()
    }

    pub fn translations(&self) -> Translations<'_> {
        let Some(catalog) = self.catalog else { return Translations::new() };
        let keyed: Vec<_> = self.walk().filter_map(|node| node.id().zip(node.message_key())).collect();
        let labels = |arb| keyed.iter().filter_map(|(id, key)| Some((*id, catalog.label(arb, key).ok()??))).collect();
        catalog.locales.iter().map(|(locale, arb)| (locale.as_str(), labels(arb))).collect()
    }

    /// Replaces each label that the locale has a message for.
    pub fn translate(&mut self, locale: &str) {
        fn visit(nodes: &mut [Node], catalog: &Catalog, locale: &str) {
            for node in nodes {
                let translated = node.message_key().and_then(|key| catalog.translate(locale, key));
                if let (Node::Menu { label, .. } | Node::Leaf { label, .. }, Some(translated)) =
                    (&mut *node, translated)
                {
                    *label = translated.into();
                }
                if let Node::Menu { children, .. } = node {
                    visit(children, catalog, locale);
                }
            }
        }
        if let Some((catalog, locale)) = self.catalog.zip(locale::normalise(locale)) {
            visit(&mut self.menus, catalog, &locale);
        }
    }
}

impl<'a> Node<'a> {
    pub fn id(&self) -> Option<&str> {
        match self {
            Self::Menu { id, .. } => Some(id),
            Self::Leaf { id, .. } | Self::Slot { id } => Some(id),
            _ => None,
        }
    }

    pub fn entry(&self) -> Option<&'a Entry> {
        match self {
            Self::Menu { entry, .. } | Self::Leaf { entry, .. } | Self::Provided { entry, .. } => Some(entry),
            _ => None,
        }
    }

    pub fn children(&self) -> &[Self] {
        if let Self::Menu { children, .. } = self { children } else { &[] }
    }

    fn message_key(&self) -> Option<&'a str> {
        Some(&self.entry()?.label()?.l10n.as_ref()?.value)
    }
}

/// The children of one menu, or the top level, as they are gathered.
struct List<'a, 'p> {
    platform: Platform,
    /// The derived id of the menu.
    parent: Option<&'p str>,
    nodes: Vec<Node<'a>>,
    /// The menus passed so far on any platform, so that derived ids are the same on all.
    menus: usize,
    /// Something that only macOS has was left out.
    lost_some: bool,
}

impl<'a> List<'a, '_> {
    fn add(&mut self, entry: &'a Entry) {
        self.menus += usize::from(entry.menu().is_some());
        if !entry.sent_to().has(self.platform) {
            self.lost_some |= entry.needs_macos() && self.platform != Platform::Macos;
            if let EntryKind::Group(members) = &entry.kind {
                members.iter().for_each(|member| self.add(member));
            }
            return;
        }
        match &entry.kind {
            EntryKind::Separator => self.end_section(),
            EntryKind::Group(members) => {
                self.end_section();
                members.iter().for_each(|member| self.add(member));
                self.end_section();
            }
            EntryKind::Menu(menu) => self.add_menu(entry, menu),
            EntryKind::Item(item) => self.nodes.push(Node::Leaf {
                id: item.id.as_ref().map_or("", |id| id.value.as_str()),
                label: Cow::Borrowed(&item.label.text.value),
                enabled: item.enabled,
                shortcut: item.shortcut.as_ref().map(|shortcut| shortcut.value.into()),
                checked: item.checked,
                icon: item.icon.as_ref().map(|icon| (&icon.value).into()),
                entry,
            }),
            EntryKind::Provided(provided) => {
                self.nodes.push(Node::Provided { r#type: provided.value.flutter_name(), entry })
            }
            EntryKind::Slot(id) => self.nodes.push(Node::Slot { id: id.value.as_str() }),
        }
    }

    fn end_section(&mut self) {
        if !matches!(self.nodes.last(), Some(Node::Separator)) {
            self.nodes.push(Node::Separator);
        }
    }

    fn add_menu(&mut self, entry: &'a Entry, menu: &'a Menu) {
        // No written id has a colon, so none can clash with these.
        let derived = match (menu.standard(), self.parent) {
            (Some(identifier), _) => format!("menu:{}", identifier.name()),
            (None, Some(parent)) => format!("{parent}/{}", self.menus),
            (None, None) => format!("menu:{}", self.menus),
        };
        let mut list = List {
            platform: self.platform,
            parent: Some(&derived),
            nodes: vec![Node::Separator],
            menus: 0,
            lost_some: false,
        };
        menu.children.iter().for_each(|child| list.add(child));
        let List { nodes: mut children, lost_some, .. } = list;
        match children[..] {
            [_] if lost_some && self.parent.is_some() => return self.lost_some = true,
            [_, .., Node::Separator] => drop(children.pop()),
            _ => {}
        }
        self.nodes.push(Node::Menu {
            id: menu.id.as_ref().map_or(derived.into(), |id| id.value.as_str().into()),
            label: Cow::Borrowed(&menu.label.text.value),
            children,
            identifier: menu.standard().map(Vocabulary::name),
            remove_defaults: menu.remove_defaults.is_some(),
            icon: menu.icon.as_ref().filter(|_| menu.identifier.is_none()).map(|icon| (&icon.value).into()),
            entry,
        });
    }
}

impl<'a> From<&'a Icon> for IconKeys<'a> {
    fn from(icon: &'a Icon) -> Self {
        match icon {
            Icon::Symbol(symbol) => Self::Symbol { symbol },
            Icon::Asset { path, monochrome } => Self::Asset { asset: path, is_monochrome: *monochrome },
        }
    }
}

impl From<Shortcut> for ShortcutKeys {
    fn from(Shortcut { modifiers, key }: Shortcut) -> Self {
        let shortcut_modifiers = modifiers.bits();
        match key {
            Key::Character(character) if !character.is_ascii() => Self::Character {
                shortcut_character: character,
                shortcut_modifiers,
                character,
                meta: modifiers.has(Modifiers::COMMAND),
                shift: modifiers.has(Modifiers::SHIFT),
                alt: modifiers.has(Modifiers::OPTION),
                control: modifiers.has(Modifiers::CONTROL),
            },
            _ => Self::Trigger { shortcut_trigger: key.logical_id(), shortcut_modifiers },
        }
    }
}
