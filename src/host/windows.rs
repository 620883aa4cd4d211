//! Windows, where menuc's own runtime draws the bar. The keys come from Microsoft's documentation.

use std::sync::LazyLock;

use super::icons::{BMP, GIF, Icons, JPEG, PNG, WEBP};
use super::keys::{Keyboard, PcKeys, Reserved, Support};
use super::labels::Family;
use super::press::{Held, Notation};
use super::{ABOUT, ApplicationMenu, EmptyMenus, FromPlugin, Host, Ordinary, PluginQuirks, ProvidedItems};
use crate::model::{Identifier, Provided, Role, Shortcut};

const QUIT: Ordinary = Ordinary { kind: Provided::Quit, shortcut: None, home: Identifier::File };

pub static HOST: LazyLock<Host> = LazyLock::new(|| Host {
    folder: "windows",
    is_always_compiled: false,
    is_in_window: true,
    from_plugin: FromPlugin::Nothing,
    plugin_quirks: PluginQuirks::default(),
    deployment_setting: None,
    order: None,
    application_menu: ApplicationMenu::Dissolved,
    system_menus: Vec::new(),
    has_services: false,
    provided_items: ProvidedItems::Ordinary(&[ABOUT, QUIT]),
    empty_menus: EmptyMenus::GoUnlessFillable,
    keyboard: Keyboard {
        command: Held::CONTROL,
        notation: Notation::Words { meta: "Win" },
        support: |_| Support::Always,
        commanding: Held::CONTROL | Held::ALT | Held::META,
        alt_gr: Some(Held::CONTROL | Held::ALT),
        has_us_key_names: true,
        takes_bare_keys: false,
        flutter_goes_first: false,
        pc_keys: Some(PcKeys { has_alt_letters: true, alt_tap_lights_bar: true, types_alt_codes: true }),
        role_shortcuts: vec![(Role::Redo, Shortcut::known("ctrl+y"))],
        reserved: vec![
            Reserved::new("Windows", "switching windows", "alt+tab alt+shift+tab ctrl+alt+tab alt+esc"),
            Reserved::new("Windows", "closing the window", "alt+f4"),
            Reserved::new("Windows", "the window menu", "alt+space"),
            Reserved::new("Windows", "the Start menu", "ctrl+esc"),
            Reserved::new("Windows", "Task Manager", "ctrl+shift+esc"),
            Reserved::new("Windows", "the security screen", "ctrl+alt+delete"),
            Reserved::all_with("Windows", "itself, like every shortcut with the Windows key", Held::META),
        ],
    },
    icons: Icons { symbols: None, formats: &[PNG, JPEG, GIF, WEBP, BMP], has_assets_on_menus: true },
    wants_ellipsis: false,
    words: Family::Windows,
});
