//! Android, where the app decides where its menus show. The keys come from Android's source.

use std::sync::LazyLock;

use super::keys::{Keyboard, PcKeys, Reserved};
use super::press::Held;
use super::{BarPlace, Host, Naming, Reader, drawn};

pub static HOST: LazyLock<Host> = LazyLock::new(|| Host {
    naming: Naming::WithFirstMenus,
    bar_place: BarPlace::Nowhere,
    has_back_button: true,
    reader: Reader::of_phone(),
    ..drawn::host("android", keyboard())
});

fn keyboard() -> Keyboard {
    Keyboard {
        pc_keys: Some(PcKeys { has_alt_letters: false, ..drawn::PC_KEYS }),
        reserved: vec![
            Reserved::new("Android", "switching apps", "alt+tab alt+shift+tab"),
            Reserved::new("Android", "switching keyboard layouts", "ctrl+space ctrl+shift+space"),
            Reserved::all_with("Android", "itself, like every shortcut with the Meta key", Held::META),
        ],
        ..drawn::keyboard("Meta")
    }
}
