//! Windows, where menuc's own runtime draws the bar. The keys come from Microsoft's documentation.

use std::sync::LazyLock;

use super::keys::{Keyboard, PcKeys, Reserved};
use super::labels::Family;
use super::press::Held;
use super::{ABOUT, Host, Ordinary, ProvidedItems, drawn};
use crate::model::{Identifier, Provided, Role, Shortcut};

const QUIT: Ordinary = Ordinary { kind: Provided::Quit, shortcut: None, home: Identifier::File };

pub static HOST: LazyLock<Host> = LazyLock::new(|| Host {
    provided_items: ProvidedItems::Ordinary(&[ABOUT, QUIT]),
    words: Family::Windows,
    ..drawn::host("windows", keyboard())
});

fn keyboard() -> Keyboard {
    Keyboard {
        alt_gr: Some(Held::CONTROL | Held::ALT),
        has_us_key_names: true,
        pc_keys: Some(PcKeys { alt_tap_lights_bar: true, types_alt_codes: true, ..drawn::PC_KEYS }),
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
        ..drawn::keyboard("Win")
    }
}
