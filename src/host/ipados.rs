//! iPadOS, through the plugin. The facts come from reading its Swift.

use std::sync::LazyLock;

use super::icons::{Icons, JPEG, PDF, PNG, Symbols};
use super::keys::{Keyboard, Support, shortcuts};
use super::labels::Family;
use super::press::{Held, Notation};
use super::release::Release;
use super::symbols::Column;
use super::{
    APPLE_ORDER, ApplicationMenu, BarPlace, EmptyMenus, FromPlugin, Host, Naming, PluginQuirks, ProvidedItems, Reader,
    SystemMenu, macos,
};
use crate::model::{Identifier, Key};

pub static HOST: LazyLock<Host> = LazyLock::new(|| Host {
    folder: "ios",
    naming: Naming::Needless,
    bar_place: BarPlace::System,
    has_back_button: false,
    reader: Reader::of_phone(),
    browser: None,
    from_plugin: FromPlugin::WholeBar,
    plugin_quirks: PluginQuirks { menus_need_ids: true, assets_need_full_paths: false },
    deployment_setting: Some("IPHONEOS_DEPLOYMENT_TARGET"),
    order: Some(APPLE_ORDER),
    application_menu: ApplicationMenu::OrFirstWritten,
    system_menus: vec![
        SystemMenu {
            identifier: Identifier::Application,
            is_permanent: true,
            can_be_emptied: false,
            shortcuts: shortcuts("⌘,"),
        },
        SystemMenu {
            identifier: Identifier::File,
            is_permanent: false,
            can_be_emptied: true,
            shortcuts: shortcuts("⌘w"),
        },
        SystemMenu {
            identifier: Identifier::Edit,
            is_permanent: false,
            can_be_emptied: true,
            shortcuts: shortcuts("⌘z ⇧⌘z ⌘x ⌘c ⌘v ⌥⇧⌘v ⌘a ⌘f ⌥⌘f ⌘g ⇧⌘g ⌘e"),
        },
        SystemMenu {
            identifier: Identifier::Format,
            is_permanent: false,
            can_be_emptied: true,
            shortcuts: shortcuts("⌘b ⌘i ⌘u ⌘+ ⌘- ⌘{ ⌘} ⌘|"),
        },
        SystemMenu {
            identifier: Identifier::View,
            is_permanent: false,
            can_be_emptied: true,
            shortcuts: shortcuts("⌃⌘s ⌥⌘i"),
        },
        SystemMenu { identifier: Identifier::Window, is_permanent: true, can_be_emptied: true, shortcuts: Vec::new() },
        SystemMenu {
            identifier: Identifier::Help,
            is_permanent: true,
            can_be_emptied: true,
            shortcuts: shortcuts("⌘?"),
        },
    ],
    has_services: false,
    provided_items: ProvidedItems::None,
    empty_menus: EmptyMenus::GoIfEmptiedSubmenu,
    keyboard: Keyboard {
        command: Held::META,
        notation: Notation::Glyphs,
        support,
        commanding: Held::META | Held::CONTROL,
        alt_gr: None,
        has_us_key_names: false,
        takes_bare_keys: true,
        flutter_goes_first: false,
        pc_keys: None,
        role_shortcuts: Vec::new(),
        reserved: Vec::new(),
    },
    icons: Icons {
        symbols: Some(Symbols { column: Column::Ipados, since: Release(13, 0) }),
        formats: &[PNG, JPEG, PDF],
        has_assets_on_menus: false,
    },
    wants_ellipsis: true,
    words: Family::Apple,
});

fn support(key: Key) -> Support {
    match key {
        Key::Function(13..) => Support::Never,
        _ => macos::support(key),
    }
}
