//! The keys that each host maps, and the shortcuts that each system keeps for itself.

use std::collections::HashMap;
use std::sync::LazyLock;

use super::Release;
use crate::model::{Identifier, Key, Platform, Shortcut};

/// The plugin's release that maps keys which type nothing.
pub const NAMED_KEYS_SINCE: Release = Release(0, 4);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Support {
    Always,
    /// From [`NAMED_KEYS_SINCE`].
    NewerPlugin,
    Never,
}

impl Support {
    /// An unknown plugin version is taken to be the newest.
    pub fn holds_for(self, plugin: Option<Release>) -> bool {
        match self {
            Self::Always => true,
            Self::NewerPlugin => plugin.is_none_or(|plugin| plugin >= NAMED_KEYS_SINCE),
            Self::Never => false,
        }
    }
}

pub fn support(key: Key, platform: Platform) -> Support {
    match key {
        Key::Character(_) => Support::Always,
        Key::Function(13..) if platform == Platform::Ipados => Support::Never,
        Key::Named(_) if Key::named("tab") == Some(key) => Support::Never,
        Key::Named(_) | Key::Function(_) => Support::NewerPlugin,
    }
}

/// What macOS does with a shortcut, under its default settings, before any app sees it.
pub fn macos_use(shortcut: Shortcut) -> Option<&'static str> {
    static USES: LazyLock<HashMap<Shortcut, &str>> = LazyLock::new(|| {
        by_shortcut(&[
            ("switching apps", "⌘tab ⇧⌘tab"),
            ("Spotlight", "⌘space ⌥⌘space"),
            ("the emoji picker", "⌃⌘space"),
            ("screenshots", "⇧⌘3 ⇧⌘4 ⇧⌘5 ⌃⇧⌘3 ⌃⇧⌘4"),
            ("Force Quit", "⌥⌘esc"),
            ("locking the screen", "⌃⌘q"),
            ("logging out", "⇧⌘q ⌥⇧⌘q"),
            ("hiding the Dock", "⌥⌘d"),
            ("Mission Control", "⌃up ⌃down ⌃left ⌃right"),
        ])
    });
    USES.get(&shortcut).copied()
}

/// The system menu of iPadOS that has this shortcut until it is emptied or removed.
pub fn ipados_menu(shortcut: Shortcut) -> Option<Identifier> {
    static MENUS: LazyLock<HashMap<Shortcut, Identifier>> = LazyLock::new(|| {
        by_shortcut(&[
            (Identifier::Application, "⌘,"),
            (Identifier::File, "⌘w"),
            (Identifier::Edit, "⌘z ⇧⌘z ⌘x ⌘c ⌘v ⌥⇧⌘v ⌘a ⌘f ⌥⌘f ⌘g ⇧⌘g ⌘e"),
            (Identifier::Format, "⌘b ⌘i ⌘u ⌘+ ⌘- ⌘{ ⌘} ⌘|"),
            (Identifier::View, "⌃⌘s ⌥⌘i"),
            (Identifier::Help, "⌘?"),
        ])
    });
    MENUS.get(&shortcut).copied()
}

fn by_shortcut<T: Copy>(rows: &[(T, &str)]) -> HashMap<Shortcut, T> {
    let pairs = rows.iter().flat_map(|&(owner, shortcuts)| shortcuts.split(' ').map(move |shortcut| (shortcut, owner)));
    pairs.map(|(shortcut, owner)| (shortcut.parse().expect("the tables hold shortcuts"), owner)).collect()
}
