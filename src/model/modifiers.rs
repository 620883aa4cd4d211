//! The modifier keys of shortcuts, with every accepted spelling.

bitflags::bitflags! {
    /// As they are written. Which keys they stand for depends on the platform.
    #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
    pub struct Modifiers: u8 {
        /// Command on an Apple keyboard, and Ctrl on any other.
        const COMMAND = 1;
        const SHIFT = 2;
        const OPTION = 4;
        const CONTROL = 8;
        /// Command on an Apple keyboard, and the Windows or Super key on any other.
        const META = 16;
    }
}

/// One modifier key.
pub struct Modifier {
    pub bit: Modifiers,
    /// How menuc itself writes it.
    pub name: &'static str,
    pub glyph: &'static str,
    other_names: &'static [&'static str],
}

/// In the order of an Apple menu.
pub const MODIFIERS: &[Modifier] = &[
    Modifier { bit: Modifiers::CONTROL, name: "ctrl", glyph: "⌃", other_names: &["control", "^"] },
    Modifier { bit: Modifiers::OPTION, name: "alt", glyph: "⌥", other_names: &["option", "opt"] },
    Modifier { bit: Modifiers::SHIFT, name: "shift", glyph: "⇧", other_names: &[] },
    Modifier {
        bit: Modifiers::COMMAND,
        name: "cmd",
        glyph: "⌘",
        other_names: &["command", "cmdorctrl", "cmdorcontrol", "commandorctrl", "commandorcontrol"],
    },
    Modifier { bit: Modifiers::META, name: "meta", glyph: "⌘", other_names: &["super"] },
];

impl Modifier {
    fn spellings(&self) -> impl Iterator<Item = &'static str> {
        [self.name, self.glyph].into_iter().chain(self.other_names.iter().copied())
    }
}

impl Modifiers {
    /// The modifier with this spelling, which is in lower case.
    pub fn named(word: &str) -> Option<Self> {
        let modifier = MODIFIERS.iter().find(|modifier| modifier.spellings().any(|spelling| spelling == word))?;
        Some(modifier.bit)
    }

    /// Every accepted word, for suggestions.
    pub fn spellings() -> impl Iterator<Item = &'static str> {
        MODIFIERS.iter().flat_map(Modifier::spellings).filter(|name| name.is_ascii())
    }

    /// The usual name and the glyph of each modifier.
    pub fn words() -> impl Iterator<Item = (&'static str, &'static str)> {
        MODIFIERS.iter().map(|modifier| (modifier.name, modifier.glyph))
    }

    pub fn has(self, other: Self) -> bool {
        self.intersects(other)
    }

    /// With every other way of writing the same key of an Apple keyboard.
    pub fn with_synonyms(self) -> Self {
        let command_key = Self::COMMAND | Self::META;
        if self.has(command_key) { self | command_key } else { self }
    }

    pub fn with(self, other: Self) -> Self {
        self | other
    }

    pub fn held(self) -> impl Iterator<Item = &'static Modifier> {
        MODIFIERS.iter().filter(move |modifier| self.has(modifier.bit))
    }
}
