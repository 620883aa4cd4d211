//! The arguments of `Menu.Set`. Keys are in the order in which the plugin's delegate sends them.

use std::collections::BTreeMap;

use serde::Serialize;
use serde::ser::{SerializeMap, SerializeSeq, Serializer};

use crate::host::press::{Held, Press};
use crate::model::{AccessKey, Entry, Icon, Key, Vocabulary};
use crate::project::assets;
use crate::project::translations::locale;
use crate::resolve::{Item, Locale, Menu, Message, Node, Resolved, Translator};

pub struct Payload<'a> {
    pub bar: Resolved<'a>,
    pub translator: Translator<'a>,
    /// The locale whose labels replace the written ones.
    locale: Option<String>,
}

/// By locale, and then by id.
pub type ByLocale<'a, T> = BTreeMap<&'a str, BTreeMap<&'a str, T>>;

impl<'a> Payload<'a> {
    pub fn new(bar: Resolved<'a>, translator: Translator<'a>, locale: Option<&str>) -> Self {
        Self { bar, translator, locale: locale.and_then(locale::normalise) }
    }

    /// The name of its pop-up, or nothing for the bar.
    pub fn name(&self) -> &'a str {
        self.bar.popup.map_or("", |popup| popup.name.value.as_str())
    }

    /// The role of each item that has one, by id.
    pub fn roles(&self) -> BTreeMap<&str, &'static str> {
        self.bar
            .items_where(|item| item.role().is_some())
            .into_iter()
            .filter_map(|item| Some((item.id(), item.role()?)))
            .collect()
    }

    /// The hidden items as leaves, by the id of their menu. Those with no menu are under the empty id.
    pub fn hidden(&self) -> BTreeMap<&str, Vec<impl Serialize>> {
        let of_menus = self.bar.all_menus().into_iter().map(|menu| (&*menu.id, &menu.hidden));
        let mut hidden = BTreeMap::<_, Vec<_>>::new();
        for (id, nodes) in of_menus.chain([("", &self.bar.hidden)]) {
            for node in nodes {
                if let Node::Item(item) = node {
                    hidden.entry(id).or_default().push(self.wire(item));
                }
            }
        }
        hidden
    }

    /// What translates each label that varies with the locale, by id.
    pub fn messages(&self) -> BTreeMap<&str, Message<'a>> {
        if self.translator.locales.is_empty() {
            return BTreeMap::new();
        }
        let entries = self.bar.entries_where(|entry| self.translator.message(entry).is_some());
        entries.into_iter().filter_map(|(id, entry)| Some((id, self.translator.message(entry)?))).collect()
    }

    /// For each locale, the labels that it has, by id.
    pub fn translations(&self) -> ByLocale<'_, String> {
        self.by_locale(|locale, message| self.translator.own_label(locale, message))
    }

    /// For each locale that has any, the usual Alt letters of the standard labels, by id.
    pub fn letters(&self) -> ByLocale<'_, AccessKey> {
        let mut letters = self.by_locale(|locale, message| self.translator.letter(locale, message));
        letters.retain(|_, by_id| !by_id.is_empty());
        letters
    }

    fn by_locale<T>(&self, value: impl Fn(Locale, Message) -> Option<T>) -> ByLocale<'_, T> {
        let messages = self.messages();
        let values =
            |locale| messages.iter().filter_map(|(id, message)| Some((*id, value(locale, *message)?))).collect();
        self.translator.locales.iter().map(|&locale| (locale.tag, values(locale))).collect()
    }

    /// One of the top-level menus, as it is in the whole.
    pub fn menu<'p>(&'p self, menu: &'p Menu<'a>) -> impl Serialize {
        self.wire(menu)
    }

    fn translated(&self, entry: &Entry) -> Option<String> {
        self.translator.shown_label(self.locale.as_ref()?, self.translator.message(entry)?)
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
        map.serialize_entry("label", payload.translated(menu.origin.entry).as_deref().unwrap_or(menu.label))?;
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
        map.serialize_entry("label", payload.translated(item.definition()).as_deref().unwrap_or(item.label()))?;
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

#[derive(PartialEq, Serialize)]
#[serde(untagged, rename_all_fields = "camelCase")]
pub(super) enum ShortcutKeys {
    /// Where no shortcut has to be told from no change.
    None {},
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
