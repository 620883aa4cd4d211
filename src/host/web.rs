//! A browser. The keys come from the sources of Chrome and Firefox, and from a report about Safari.

use std::sync::LazyLock;

use super::keys::{Keyboard, PcKeys, Reserved};
use super::press::{Held, Notation};
use super::{Browser, Host, Naming, Reader, drawn};

pub static HOST: LazyLock<Host> = LazyLock::new(|| Host {
    naming: Naming::WithFirstMenus,
    browser: Some(Browser { apple_keyboard: apple_keyboard() }),
    has_back_button: true,
    reader: Reader { has_menu_roles: true, speaks_details: true, ..Reader::of_pc() },
    ..drawn::host("web", keyboard())
});

/// The browser may run on Windows, so this has AltGr and Alt codes.
fn keyboard() -> Keyboard {
    let mut reserved = kept_everywhere();
    reserved.push(Reserved::new("Firefox", "quitting", "ctrl+q ctrl+shift+q"));
    Keyboard {
        alt_gr: Some(Held::CONTROL | Held::ALT),
        pc_keys: Some(PcKeys { flutter_edits_text: false, types_alt_codes: true, ..drawn::PC_KEYS }),
        reserved,
        ..drawn::keyboard("Meta")
    }
}

fn apple_keyboard() -> Keyboard {
    let mut reserved = kept_everywhere();
    reserved.extend([
        Reserved::new("the browser", "quitting", "cmd+q"),
        Reserved::new("Safari", "reloading the page", "cmd+r"),
        Reserved::new("Safari", "the address bar", "cmd+l"),
    ]);
    Keyboard {
        command: Held::META,
        notation: Notation::Glyphs,
        commanding: Held::META | Held::CONTROL,
        pc_keys: None,
        reserved,
        ..drawn::keyboard("Meta")
    }
}

fn kept_everywhere() -> Vec<Reserved> {
    vec![
        Reserved::new("the browser", "opening a window", "cmd+n"),
        Reserved::new("the browser", "opening a tab", "cmd+t"),
        Reserved::new("the browser", "closing the tab", "cmd+w"),
        Reserved::new("the browser", "closing the window", "cmd+shift+w"),
        Reserved::new("the browser", "switching tabs", "ctrl+tab ctrl+shift+tab"),
        Reserved::new("Chrome", "switching tabs", "ctrl+pageup ctrl+pagedown"),
        Reserved::new("Chrome", "opening a private window", "cmd+shift+n"),
        Reserved::new("Chrome", "reopening a tab", "cmd+shift+t"),
        Reserved::new("Firefox", "opening a private window", "cmd+shift+p"),
    ]
}
