//! What shows the menus on each platform, as one table each. Code elsewhere asks the table, and
//! never compares a platform. `docs/hosts.md` gives the same facts in prose, with their sources.

mod android;
mod drawn;
mod icons;
mod ipados;
pub mod keys;
pub mod labels;
mod linux;
mod macos;
pub mod press;
mod reader;
mod release;
pub mod symbols;
mod web;
mod windows;

pub use icons::{Icons, image_type, looks_like_its_name};
pub use reader::Reader;
pub use release::Release;

use crate::model::{Entry, EntryKind, Identifier, Platform, Platforms, Popup, Provided, Shortcut};
use keys::Keyboard;
use labels::Family;
use press::Press;

pub struct Host {
    /// The folder in which a Flutter app keeps this platform's own project.
    pub folder: &'static str,
    pub naming: Naming,
    pub bar_place: BarPlace,
    pub has_back_button: bool,
    /// None unless the app is a page in a browser.
    pub browser: Option<Browser>,
    /// What an app that doesn't depend on the plugin goes without.
    pub from_plugin: FromPlugin,
    pub plugin_quirks: PluginQuirks,
    /// The Xcode setting that names the oldest system that the app runs on.
    pub deployment_setting: Option<&'static str>,
    /// The order that it gives top-level menus, in which None stands for the app's own.
    pub order: Option<&'static [Option<Identifier>]>,
    pub application_menu: ApplicationMenu,
    /// Its own menus, into which ours are merged and whose titles stay.
    pub system_menus: Vec<SystemMenu>,
    pub has_services: bool,
    pub provided_items: ProvidedItems,
    pub empty_menus: EmptyMenus,
    pub keyboard: Keyboard,
    pub reader: Reader,
    pub icons: Icons,
    /// Whether its style has `…` and never `...`.
    pub wants_ellipsis: bool,
    /// Whose words its standard labels are in.
    pub words: Family,
}

/// How a platform comes to be compiled, besides being named by hand in the project or the command.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Naming {
    /// It is always compiled.
    Needless,
    /// `menuc init` names it if the app has its folder.
    ByAnyInit,
    /// Only the `menuc init` that writes the app's first menus names it. Nearly every app has its folder,
    /// so that is no sign that menus which exist were meant for it.
    WithFirstMenus,
}

/// Where the bar shows unless the app puts it elsewhere.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum BarPlace {
    /// The system draws it.
    System,
    /// The runtime draws it, above the app's content.
    InWindow,
    /// Only its shortcuts work.
    Nowhere,
}

pub struct Browser {
    /// It replaces the host's keyboard when the browser runs on an Apple system.
    pub apple_keyboard: Keyboard,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum FromPlugin {
    WholeBar,
    /// Flutter's own host shows the rest.
    IconsAndTicks,
    Nothing,
}

/// Faults of the plugin that the runtime works around.
#[derive(Default)]
pub struct PluginQuirks {
    /// It names a menu without an id after the ASCII in its label, so labels in other scripts collide.
    pub menus_need_ids: bool,
    /// It finds the app's own assets only by an absolute path.
    pub assets_need_full_paths: bool,
}

pub enum ApplicationMenu {
    /// If the bar has none, the first menu takes its place, once they are in the host's order.
    OrFirstInOrder,
    /// If the bar has none, the first menu in the source takes its place.
    OrFirstWritten,
    /// There is no such menu, so its content moves to File and Help.
    Dissolved,
}

pub struct SystemMenu {
    pub identifier: Identifier,
    /// It shows even when the bar has no such menu.
    pub is_permanent: bool,
    /// `remove-defaults` takes its own items out.
    pub can_be_emptied: bool,
    /// Those of its own items.
    shortcuts: Vec<Shortcut>,
}

pub enum ProvidedItems {
    /// Copied, with title and shortcut, from the app's `MainMenu.xib`.
    FromXib,
    /// These become ordinary items, in this order at the end of a menu, and the others are left out.
    Ordinary(&'static [Ordinary]),
    None,
}

/// The item that stands for a provided one. The runtime knows it by a role of the same name.
pub struct Ordinary {
    pub kind: Provided,
    pub shortcut: Option<&'static str>,
    /// The menu that it moves to from the application menu.
    pub home: Identifier,
}

const ABOUT: Ordinary = Ordinary { kind: Provided::About, shortcut: None, home: Identifier::Help };

/// Which menus with nothing in them are left out.
pub enum EmptyMenus {
    Stay,
    /// A submenu goes if it is empty because the host lacks what was in it.
    GoIfEmptiedSubmenu,
    /// Any menu goes, unless it has an id by which the app can fill it.
    GoUnlessFillable,
}

/// Both of the plugin's hosts impose this order.
const APPLE_ORDER: &[Option<Identifier>] = &[
    Some(Identifier::Application),
    Some(Identifier::File),
    Some(Identifier::Edit),
    Some(Identifier::Format),
    Some(Identifier::View),
    None,
    Some(Identifier::Services),
    Some(Identifier::Window),
    Some(Identifier::Help),
];

impl Platform {
    pub(crate) fn host(self) -> &'static Host {
        match self {
            Self::Macos => &macos::HOST,
            Self::Ipados => &ipados::HOST,
            Self::Windows => &windows::HOST,
            Self::Linux => &linux::HOST,
            Self::Web => &web::HOST,
            Self::Android => &android::HOST,
        }
    }
}

impl Platforms {
    pub fn always_compiled() -> Self {
        Self::ALL.whose_host(|host| host.naming == Naming::Needless)
    }

    /// Those whose host passes a test.
    pub fn whose_host(self, passes: impl Fn(&'static Host) -> bool) -> Self {
        self.filter(|platform| passes(platform.host()))
    }
}

/// Where menus show. menuc draws a pop-up itself, whatever shows the platform's bar.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Surface {
    Bar,
    Popup,
}

impl Surface {
    pub fn of(popup: Option<&Popup>) -> Self {
        if popup.is_some() { Self::Popup } else { Self::Bar }
    }
}

impl Host {
    /// Whether the runtime draws its menus, rather than the system.
    pub fn is_drawn(&self) -> bool {
        self.bar_place != BarPlace::System
    }

    pub fn is_drawn_in(&self, surface: Surface) -> bool {
        surface == Surface::Popup || self.is_drawn()
    }

    pub fn icons_in(&self, surface: Surface) -> &Icons {
        if surface == Surface::Popup { &icons::DRAWN } else { &self.icons }
    }

    pub fn empty_menus_in(&self, surface: Surface) -> &EmptyMenus {
        if surface == Surface::Popup { &EmptyMenus::GoUnlessFillable } else { &self.empty_menus }
    }

    /// Every keyboard on which its shortcuts must work. The first is the one that the payload is for.
    pub fn keyboards(&self) -> impl Iterator<Item = &Keyboard> {
        std::iter::once(&self.keyboard).chain(self.browser.iter().map(|browser| &browser.apple_keyboard))
    }

    /// Whether it has this kind of thing at all.
    pub fn supports(&self, entry: &Entry) -> bool {
        match &entry.kind {
            EntryKind::Provided(provided) => match self.provided_items {
                ProvidedItems::FromXib => true,
                ProvidedItems::Ordinary(_) => self.ordinary(provided.kind.value).is_some(),
                ProvidedItems::None => false,
            },
            EntryKind::Menu(menu) => self.has_services || !menu.is(Identifier::Services),
            _ => true,
        }
    }

    pub fn ordinary_items(&self) -> &'static [Ordinary] {
        match self.provided_items {
            ProvidedItems::Ordinary(items) => items,
            ProvidedItems::FromXib | ProvidedItems::None => &[],
        }
    }

    pub fn ordinary(&self, kind: Provided) -> Option<&'static Ordinary> {
        self.ordinary_items().iter().find(|item| item.kind == kind)
    }

    /// A top-level menu's place in the bar. Menus that share one stay in the order of the source.
    pub fn place(&self, identifier: Option<Identifier>) -> usize {
        self.order.and_then(|order| order.iter().position(|place| *place == identifier)).unwrap_or(0)
    }

    pub fn system_menu(&self, identifier: Identifier) -> Option<&SystemMenu> {
        self.system_menus.iter().find(|menu| menu.identifier == identifier)
    }

    /// The system menu that has this shortcut, until it is emptied or removed.
    pub fn system_menu_with(&self, press: Press) -> Option<&SystemMenu> {
        self.system_menus.iter().find(|menu| self.keyboard.is_among(press, &menu.shortcuts))
    }
}
