//! What the platforms on which menuc's own runtime draws the menus have in common. Their tables say how they differ.

use super::icons::DRAWN;
use super::keys::{Keyboard, PcKeys, Support};
use super::labels::Family;
use super::press::{Held, Notation};
use super::{
    ABOUT, ApplicationMenu, BarPlace, EmptyMenus, FromPlugin, Host, Naming, PluginQuirks, ProvidedItems, Reader,
};

pub fn host(folder: &'static str, keyboard: Keyboard) -> Host {
    Host {
        folder,
        naming: Naming::ByAnyInit,
        bar_place: BarPlace::InWindow,
        has_back_button: false,
        browser: None,
        from_plugin: FromPlugin::Nothing,
        plugin_quirks: PluginQuirks::default(),
        deployment_setting: None,
        order: None,
        application_menu: ApplicationMenu::Dissolved,
        system_menus: Vec::new(),
        has_services: false,
        provided_items: ProvidedItems::Ordinary(&[ABOUT]),
        empty_menus: EmptyMenus::GoUnlessFillable,
        keyboard,
        reader: Reader::of_pc(),
        icons: DRAWN,
        wants_ellipsis: false,
        words: Family::Linux,
    }
}

pub const PC_KEYS: PcKeys =
    PcKeys { flutter_edits_text: true, has_alt_letters: true, alt_tap_lights_bar: false, types_alt_codes: false };

/// A PC's keyboard, with the platform's name for the meta key.
pub fn keyboard(meta: &'static str) -> Keyboard {
    Keyboard {
        command: Held::CONTROL,
        notation: Notation::Words { meta },
        support: |_| Support::Always,
        commanding: Held::CONTROL | Held::ALT | Held::META,
        alt_gr: None,
        has_us_key_names: false,
        takes_bare_keys: false,
        flutter_goes_first: false,
        pc_keys: Some(PC_KEYS),
        role_shortcuts: Vec::new(),
        reserved: Vec::new(),
    }
}
