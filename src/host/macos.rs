//! macOS, through the plugin. The facts come from reading its Swift.

use std::sync::LazyLock;

use super::icons::{Icons, JPEG, PDF, PNG, Symbols};
use super::keys::{Keyboard, Reserved, Support};
use super::labels::Family;
use super::press::{Held, Notation};
use super::release::Release;
use super::symbols::Column;
use super::{
    APPLE_ORDER, ApplicationMenu, BarPlace, EmptyMenus, FromPlugin, Host, Naming, PluginQuirks, ProvidedItems, Reader,
};
use crate::model::Key;

pub static HOST: LazyLock<Host> = LazyLock::new(|| Host {
    folder: "macos",
    naming: Naming::Needless,
    bar_place: BarPlace::System,
    has_back_button: false,
    reader: Reader::default(),
    browser: None,
    from_plugin: FromPlugin::IconsAndTicks,
    plugin_quirks: PluginQuirks { menus_need_ids: false, assets_need_full_paths: true },
    deployment_setting: Some("MACOSX_DEPLOYMENT_TARGET"),
    order: Some(APPLE_ORDER),
    application_menu: ApplicationMenu::OrFirstInOrder,
    system_menus: Vec::new(),
    has_services: true,
    provided_items: ProvidedItems::FromXib,
    empty_menus: EmptyMenus::Stay,
    keyboard: Keyboard {
        command: Held::META,
        notation: Notation::Glyphs,
        support,
        commanding: Held::META | Held::CONTROL,
        alt_gr: None,
        has_us_key_names: false,
        takes_bare_keys: true,
        flutter_goes_first: true,
        pc_keys: None,
        role_shortcuts: Vec::new(),
        reserved: vec![
            Reserved::new("macOS", "switching apps", "⌘tab ⇧⌘tab"),
            Reserved::new("macOS", "Spotlight", "⌘space ⌥⌘space"),
            Reserved::new("macOS", "the emoji picker", "⌃⌘space"),
            Reserved::new("macOS", "screenshots", "⇧⌘3 ⇧⌘4 ⇧⌘5 ⌃⇧⌘3 ⌃⇧⌘4"),
            Reserved::new("macOS", "Force Quit", "⌥⌘esc"),
            Reserved::new("macOS", "locking the screen", "⌃⌘q"),
            Reserved::new("macOS", "logging out", "⇧⌘q ⌥⇧⌘q"),
            Reserved::new("macOS", "hiding the Dock", "⌥⌘d"),
            Reserved::new("macOS", "Mission Control", "⌃up ⌃down ⌃left ⌃right"),
        ],
    },
    icons: Icons {
        symbols: Some(Symbols { column: Column::Macos, since: Release(11, 0) }),
        formats: &[PNG, JPEG, PDF],
        has_assets_on_menus: true,
    },
    wants_ellipsis: true,
    words: Family::Apple,
});

pub fn support(key: Key) -> Support {
    match key {
        Key::Character(_) => Support::Always,
        Key::Named(_) if Key::named("tab") == Some(key) => Support::Never,
        Key::Named(_) | Key::Function(_) => Support::NewerPlugin,
    }
}
