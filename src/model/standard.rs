//! The closed vocabularies: standard menus, provided items and roles.

use super::Shortcut;

/// A closed set of words, which parsing, suggestions, completion and hover all read.
pub trait Vocabulary: Copy + 'static {
    /// What one of them is called in a message.
    const NOUN: &str;
    const ALL: &[Self];

    fn name(self) -> &'static str;

    /// A sentence for completion and hover.
    fn about(self) -> String;

    /// Another accepted spelling.
    fn alias(self) -> Option<&'static str> {
        None
    }

    fn named(word: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|each| each.name() == word || each.alias() == Some(word))
    }

    fn names() -> impl Iterator<Item = &'static str> {
        Self::ALL.iter().map(|each| each.name())
    }
}

/// Declares an enum together with a row of facts for each of its values.
macro_rules! table {
    ($(#[$doc:meta])* $name:ident: $row:ty { $($value:ident => $facts:expr,)* }) => {
        $(#[$doc])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        pub enum $name { $($value,)* }

        impl $name {
            const VALUES: &[Self] = &[$(Self::$value,)*];

            fn row(self) -> $row {
                match self { $(Self::$value => $facts,)* }
            }
        }
    };
}

type Text = &'static str;

table! {
    /// Which of the system's menus a menu is: its name, and its English title.
    Identifier: (Text, Text) {
        Application => ("application", "application"),
        File => ("file", "File"),
        Edit => ("edit", "Edit"),
        Format => ("format", "Format"),
        View => ("view", "View"),
        Services => ("services", "Services"),
        Window => ("window", "Window"),
        Help => ("help", "Help"),
    }
}

impl Identifier {
    /// How ids and file names begin for this menu.
    pub fn short_name(self) -> &'static str {
        if self == Self::Application { "app" } else { self.name() }
    }

    pub fn title(self) -> &'static str {
        self.row().1
    }
}

impl Vocabulary for Identifier {
    const NOUN: &str = "identifier";
    const ALL: &[Self] = Self::VALUES;

    fn name(self) -> &'static str {
        self.row().0
    }

    fn about(self) -> String {
        format!("The system's {} menu.", self.title())
    }
}

table! {
    /// An item that macOS supplies: its name here and in Flutter, the action by which the host finds
    /// it in `MainMenu.xib`, and its title and shortcut in Flutter's template.
    Provided: (Text, Text, Text, Text, Text) {
        About => ("about", "about", "orderFrontStandardAboutPanel:", "About APP_NAME", ""),
        Quit => ("quit", "quit", "terminate:", "Quit APP_NAME", "cmd+q"),
        Hide => ("hide", "hide", "hide:", "Hide APP_NAME", "cmd+h"),
        HideOthers => ("hide-other-applications", "hideOtherApplications", "hideOtherApplications:", "Hide Others", "alt+cmd+h"),
        ShowAll => ("show-all-applications", "showAllApplications", "unhideAllApplications:", "Show All", ""),
        StartSpeaking => ("start-speaking", "startSpeaking", "startSpeaking:", "Start Speaking", ""),
        StopSpeaking => ("stop-speaking", "stopSpeaking", "stopSpeaking:", "Stop Speaking", ""),
        FullScreen => ("toggle-full-screen", "toggleFullScreen", "toggleFullScreen:", "Enter Full Screen", "ctrl+cmd+f"),
        Minimize => ("minimize-window", "minimizeWindow", "performMiniaturize:", "Minimize", "cmd+m"),
        Zoom => ("zoom-window", "zoomWindow", "performZoom:", "Zoom", ""),
        ArrangeInFront => ("arrange-windows-in-front", "arrangeWindowsInFront", "arrangeInFront:", "Bring All to Front", ""),
    }
}

impl Provided {
    pub fn flutter_name(self) -> &'static str {
        self.row().1
    }

    pub fn action(self) -> &'static str {
        self.row().2
    }

    /// With `APP_NAME` where the host puts the app's name.
    pub fn usual_title(self) -> &'static str {
        self.row().3
    }

    pub fn usual_shortcut(self) -> Option<Shortcut> {
        self.row().4.parse().ok()
    }
}

impl Vocabulary for Provided {
    const NOUN: &str = "provided item";
    const ALL: &[Self] = Self::VALUES;

    fn name(self) -> &'static str {
        self.row().0
    }

    fn alias(self) -> Option<&'static str> {
        Some(self.flutter_name())
    }

    fn about(self) -> String {
        describe(&self.usual_title().replace(" APP_NAME", ""), self.usual_shortcut(), "supplied by macOS")
    }
}

table! {
    /// An editing command: its name, label and shortcut, and its action in a xib.
    Role: (Text, Text, Text, Text) {
        Undo => ("undo", "Undo", "cmd+z", "undo:"),
        Redo => ("redo", "Redo", "shift+cmd+z", "redo:"),
        Cut => ("cut", "Cut", "cmd+x", "cut:"),
        Copy => ("copy", "Copy", "cmd+c", "copy:"),
        Paste => ("paste", "Paste", "cmd+v", "paste:"),
        Delete => ("delete", "Delete", "", "delete:"),
        SelectAll => ("select-all", "Select All", "cmd+a", "selectAll:"),
    }
}

impl Role {
    pub fn label(self) -> &'static str {
        self.row().1
    }

    pub fn shortcut(self) -> Option<Shortcut> {
        self.row().2.parse().ok()
    }

    pub fn action(self) -> &'static str {
        self.row().3
    }
}

impl Vocabulary for Role {
    const NOUN: &str = "role";
    const ALL: &[Self] = Self::VALUES;

    fn name(self) -> &'static str {
        self.row().0
    }

    fn about(self) -> String {
        describe(self.label(), self.shortcut(), "sent to the focused text field")
    }
}

fn describe(title: &str, shortcut: Option<Shortcut>, nature: &str) -> String {
    match shortcut {
        Some(shortcut) => format!("{title} ({shortcut}), {nature}."),
        None => format!("{title}, {nature}."),
    }
}
