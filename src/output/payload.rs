//! The arguments of `Menu.Set`. Keys are in the order in which the plugin's delegate sends them.

use std::collections::BTreeMap;

use serde::Serialize;
use serde::ser::{SerializeMap, SerializeSeq, Serializer};

use crate::host::press::{Held, Press};
use crate::model::{Icon, Key, Vocabulary};
use crate::project::assets;
use crate::project::translations::Catalog;
use crate::project::translations::locale;
use crate::resolve::{Item, Menu, Node, Origin, Resolved};

pub struct Payload<'a> {
    pub bar: Resolved<'a>,
    catalog: Option<&'a Catalog>,
    /// The locale whose labels replace the written ones.
    locale: Option<String>,
}

/// For each locale, the labels that it has, by id.
pub type Translations<'a> = BTreeMap<&'a str, BTreeMap<&'a str, String>>;

impl<'a> Payload<'a> {
    pub fn new(bar: Resolved<'a>, catalog: Option<&'a Catalog>, locale: Option<&str>) -> Self {
        Self { bar, catalog, locale: locale.and_then(locale::normalise) }
    }

    /// The role of each item that has one, by id.
    pub fn roles(&self) -> BTreeMap<&str, &'static str> {
        self.bar
            .items_where(|item| item.role().is_some())
            .into_iter()
            .filter_map(|item| Some((item.id(), item.role()?)))
            .collect()
    }

    /// The `l10n=` of each menu and item that has one, by id.
    pub fn message_keys(&self) -> BTreeMap<&str, &str> {
        if self.catalog.is_none() {
            return BTreeMap::new();
        }
        let menus = self.bar.all_menus().into_iter().map(|menu| (&*menu.id, menu.origin));
        let items = self.bar.items_where(|_| true).into_iter().map(|item| (item.id(), item.origin));
        menus.chain(items).filter_map(|(id, origin)| Some((id, &*origin.entry.message_key()?.value))).collect()
    }

    pub fn translations(&self) -> Translations<'_> {
        let Some(catalog) = self.catalog else { return Translations::new() };
        let keys_by_id = self.message_keys();
        let labels =
            |locale| keys_by_id.iter().filter_map(|(id, key)| Some((*id, catalog.own_label(locale, key)?))).collect();
        catalog.locales().map(|locale| (locale, labels(locale))).collect()
    }

    /// One of the top-level menus, as it is in the whole.
    pub fn menu<'p>(&'p self, menu: &'p Menu<'a>) -> impl Serialize {
        self.wire(menu)
    }

    fn translated(&self, origin: Origin) -> Option<String> {
        self.catalog?.translate(self.locale.as_ref()?, &origin.entry.message_key()?.value)
    }

    fn wire<'p, T: ?Sized>(&'p self, part: &'p T) -> Wire<'p, 'a, T> {
        Wire { payload: self, part }
    }
}

/// A part of the bar in its form on the channel.
struct Wire<'p, 'a, T: ?Sized> {
    payload: &'p Payload<'a>,
    part: &'p T,
}

/// The nodes that have only a kind and at most one more key.
#[derive(Serialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
enum Plain<'a> {
    Provided { r#type: &'static str },
    Slot { id: &'a str },
    Separator,
}

impl Serialize for Payload<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map([("menus", Vec::from_iter(self.bar.menus.iter().map(|menu| self.wire(menu))))])
    }
}

impl Serialize for Wire<'_, '_, Menu<'_>> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self { payload, part: menu } = self;
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("kind", "menu")?;
        map.serialize_entry("id", &menu.id)?;
        map.serialize_entry("label", payload.translated(menu.origin).as_deref().unwrap_or(&menu.label().value))?;
        map.serialize_entry("children", &payload.wire(&menu.sections[..]))?;
        map.serialize_entry("identifier", &menu.written.standard().map(Vocabulary::name))?;
        map.serialize_entry("removeDefaults", &menu.written.remove_defaults.is_some())?;
        add_icon(&mut map, menu.icon)?;
        map.end()
    }
}

/// A separator opens each section, and even a menu with none has one.
impl Serialize for Wire<'_, '_, [Vec<Node<'_>>]> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self { payload, part: sections } = self;
        let mut children = serializer.serialize_seq(None)?;
        if sections.is_empty() {
            children.serialize_element(&Plain::Separator)?;
        }
        for section in *sections {
            children.serialize_element(&Plain::Separator)?;
            for node in section {
                match node {
                    Node::Menu(menu) => children.serialize_element(&payload.wire(&**menu)),
                    Node::Item(item) => children.serialize_element(&payload.wire(item)),
                    Node::Provided(item) => {
                        children.serialize_element(&Plain::Provided { r#type: item.kind.value.flutter_name() })
                    }
                    Node::Slot(slot) => children.serialize_element(&Plain::Slot { id: slot.id }),
                }?;
            }
        }
        children.end()
    }
}

impl Serialize for Wire<'_, '_, Item<'_>> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self { payload, part: item } = self;
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("kind", "leaf")?;
        map.serialize_entry("id", item.id())?;
        map.serialize_entry("label", payload.translated(item.origin).as_deref().unwrap_or(item.label()))?;
        map.serialize_entry("enabled", &item.is_enabled())?;
        if let Some(press) = item.press() {
            map.serialize_entry("shortcut", &ShortcutKeys::from(press))?;
        }
        map.serialize_entry("checked", &item.is_checked())?;
        add_icon(&mut map, item.icon())?;
        map.end()
    }
}

fn add_icon<M: SerializeMap>(map: &mut M, icon: Option<&Icon>) -> Result<(), M::Error> {
    match icon {
        None => Ok(()),
        Some(Icon::Symbol(name)) => map.serialize_entry("symbol", &**name),
        Some(Icon::Asset { path, monochrome }) => {
            // The hosts look for a file of this very name, and escape nothing themselves.
            map.serialize_entry("asset", &assets::bundled_name(path))?;
            map.serialize_entry("isMonochrome", monochrome)
        }
    }
}

#[derive(Serialize)]
#[serde(untagged, rename_all_fields = "camelCase")]
enum ShortcutKeys {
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

impl From<Press> for ShortcutKeys {
    fn from(press: Press) -> Self {
        let shortcut_modifiers = press.held.bits();
        match press.key {
            Key::Character(character) if !character.is_ascii() => Self::Character {
                shortcut_character: character,
                shortcut_modifiers,
                character,
                meta: press.held.contains(Held::META),
                shift: press.held.contains(Held::SHIFT),
                alt: press.held.contains(Held::ALT),
                control: press.held.contains(Held::CONTROL),
            },
            key => Self::Trigger { shortcut_trigger: key.logical_id(), shortcut_modifiers },
        }
    }
}
