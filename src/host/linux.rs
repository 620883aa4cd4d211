//! Linux, where menuc's own runtime draws the bar. The keys come from the manuals of GNOME and KDE.

use std::sync::LazyLock;

use super::keys::{Keyboard, Reserved};
use super::{ABOUT, Host, Ordinary, ProvidedItems, Reader, drawn};
use crate::model::{Identifier, Provided};

const QUIT: Ordinary = Ordinary { kind: Provided::Quit, shortcut: Some("ctrl+q"), home: Identifier::File };

pub static HOST: LazyLock<Host> = LazyLock::new(|| Host {
    provided_items: ProvidedItems::Ordinary(&[ABOUT, QUIT]),
    reader: Reader { keeps_old_nodes: true, ..Reader::of_pc() },
    ..drawn::host("linux", keyboard())
});

fn keyboard() -> Keyboard {
    Keyboard {
        reserved: vec![
            Reserved::new("GNOME", "switching windows", "alt+tab super+tab alt+esc alt+f6"),
            Reserved::new("GNOME", "switching system controls", "ctrl+alt+tab ctrl+alt+esc"),
            Reserved::new("GNOME", "closing the window", "alt+f4"),
            Reserved::new("GNOME", "the window menu", "alt+space"),
            Reserved::new("GNOME", "moving and sizing the window", "alt+f7 alt+f8 alt+f10 super+h"),
            Reserved::new("GNOME", "tiling the window", "super+up super+down super+left super+right"),
            Reserved::new(
                "GNOME",
                "moving the window to another monitor",
                "super+shift+up super+shift+down super+shift+left super+shift+right",
            ),
            Reserved::new("GNOME", "switching workspaces", "super+pageup super+pagedown super+home super+end"),
            Reserved::new("GNOME", "switching workspaces", "ctrl+alt+left ctrl+alt+right ctrl+alt+up ctrl+alt+down"),
            Reserved::new(
                "GNOME",
                "moving the window to another workspace",
                "super+shift+pageup super+shift+pagedown super+shift+home super+shift+end",
            ),
            Reserved::new("GNOME", "running a command", "alt+f2"),
            Reserved::new("GNOME", "its own panels", "super+a super+n super+s super+v"),
            Reserved::new("GNOME", "switching input sources", "super+space super+shift+space"),
            Reserved::new("GNOME", "restoring its shortcuts", "super+esc"),
            Reserved::new("GNOME", "accessibility", "super+alt+s super+alt+8 super+alt+= super+alt+-"),
            Reserved::new("GNOME", "recording the screen", "ctrl+alt+shift+r"),
            Reserved::new("GNOME", "locking the screen", "super+l"),
            Reserved::new("GNOME", "powering off", "ctrl+alt+delete"),
            Reserved::new("KDE", "switching windows", "alt+shift+tab ctrl+alt+a ctrl+f7 ctrl+f9 ctrl+f10"),
            Reserved::new("KDE", "switching windows", "super+alt+up super+alt+down super+alt+left super+alt+right"),
            Reserved::new("KDE", "switching desktops", "ctrl+f1 ctrl+f2 ctrl+f3 ctrl+f4 ctrl+f11 ctrl+f12"),
            Reserved::new("KDE", "activities", "super+q super+shift+tab"),
            Reserved::new("KDE", "the window menu", "alt+f3"),
            Reserved::new("KDE", "zooming the screen", "super+= super+- super+0"),
            Reserved::new("KDE", "desktop effects", "alt+shift+f12"),
            Reserved::new("KDE", "System Activity", "ctrl+esc"),
            Reserved::new("KDE", "locking the screen", "ctrl+alt+l"),
        ],
        ..drawn::keyboard("Super")
    }
}
