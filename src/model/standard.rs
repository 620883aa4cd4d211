//! What systems have in common: standard menus, provided items and roles.

use strum::{IntoStaticStr, VariantArray};

use super::{Shortcut, Vocabulary};

/// Which of the system's menus a menu is.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Identifier {
    Application,
    File,
    Edit,
    Format,
    View,
    Services,
    Window,
    Help,
}

impl Identifier {
    /// How ids and file names begin for this menu.
    pub fn short_name(self) -> &'static str {
        if self == Self::Application { "app" } else { self.name() }
    }

    /// Its title in English.
    pub fn title(self) -> &'static str {
        match self {
            Self::Application => "application",
            Self::File => "File",
            Self::Edit => "Edit",
            Self::Format => "Format",
            Self::View => "View",
            Self::Services => "Services",
            Self::Window => "Window",
            Self::Help => "Help",
        }
    }
}

impl Vocabulary for Identifier {
    const NOUN: &str = "identifier";

    fn about(self) -> String {
        format!("The system's {} menu.", self.title())
    }
}

/// An item that the system supplies.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Provided {
    About,
    Quit,
    Hide,
    HideOtherApplications,
    ShowAllApplications,
    StartSpeaking,
    StopSpeaking,
    ToggleFullScreen,
    MinimizeWindow,
    ZoomWindow,
    ArrangeWindowsInFront,
}

struct ProvidedFacts {
    flutter_name: &'static str,
    action: &'static str,
    title: &'static str,
    shortcut: Option<&'static str>,
}

impl Provided {
    fn facts(self) -> ProvidedFacts {
        match self {
            Self::About => ProvidedFacts {
                flutter_name: "about",
                action: "orderFrontStandardAboutPanel:",
                title: "About APP_NAME",
                shortcut: None,
            },
            Self::Quit => ProvidedFacts {
                flutter_name: "quit",
                action: "terminate:",
                title: "Quit APP_NAME",
                shortcut: Some("cmd+q"),
            },
            Self::Hide => {
                ProvidedFacts { flutter_name: "hide", action: "hide:", title: "Hide APP_NAME", shortcut: Some("cmd+h") }
            }
            Self::HideOtherApplications => ProvidedFacts {
                flutter_name: "hideOtherApplications",
                action: "hideOtherApplications:",
                title: "Hide Others",
                shortcut: Some("alt+cmd+h"),
            },
            Self::ShowAllApplications => ProvidedFacts {
                flutter_name: "showAllApplications",
                action: "unhideAllApplications:",
                title: "Show All",
                shortcut: None,
            },
            Self::StartSpeaking => ProvidedFacts {
                flutter_name: "startSpeaking",
                action: "startSpeaking:",
                title: "Start Speaking",
                shortcut: None,
            },
            Self::StopSpeaking => ProvidedFacts {
                flutter_name: "stopSpeaking",
                action: "stopSpeaking:",
                title: "Stop Speaking",
                shortcut: None,
            },
            Self::ToggleFullScreen => ProvidedFacts {
                flutter_name: "toggleFullScreen",
                action: "toggleFullScreen:",
                title: "Enter Full Screen",
                shortcut: Some("ctrl+cmd+f"),
            },
            Self::MinimizeWindow => ProvidedFacts {
                flutter_name: "minimizeWindow",
                action: "performMiniaturize:",
                title: "Minimize",
                shortcut: Some("cmd+m"),
            },
            Self::ZoomWindow => {
                ProvidedFacts { flutter_name: "zoomWindow", action: "performZoom:", title: "Zoom", shortcut: None }
            }
            Self::ArrangeWindowsInFront => ProvidedFacts {
                flutter_name: "arrangeWindowsInFront",
                action: "arrangeInFront:",
                title: "Bring All to Front",
                shortcut: None,
            },
        }
    }

    /// Whether it is an ordinary item on a platform that doesn't supply it, and so takes `id=` and `l10n=`.
    pub fn can_be_ordinary(self) -> bool {
        matches!(self, Self::About | Self::Quit)
    }

    /// Its name in Flutter's `PlatformProvidedMenuItemType`.
    pub fn flutter_name(self) -> &'static str {
        self.facts().flutter_name
    }

    /// The action by which macOS finds it in `MainMenu.xib`.
    pub fn action(self) -> &'static str {
        self.facts().action
    }

    /// Its title in Flutter's template, with `APP_NAME` where the host puts the app's name.
    pub fn usual_title(self) -> &'static str {
        self.facts().title
    }

    /// Its shortcut in Flutter's template.
    pub fn usual_shortcut(self) -> Option<Shortcut> {
        self.facts().shortcut.map(Shortcut::known)
    }
}

impl Vocabulary for Provided {
    const NOUN: &str = "provided item";

    fn alias(self) -> Option<&'static str> {
        Some(self.flutter_name())
    }

    fn about(self) -> String {
        let nature = match self {
            Self::About => "supplied by macOS, and an ordinary item on Windows, Linux, the web and Android",
            Self::Quit => "supplied by macOS, and an ordinary item on Windows and Linux",
            _ => "supplied by macOS",
        };
        describe(&self.usual_title().replace(" APP_NAME", ""), self.usual_shortcut(), nature)
    }
}

/// An editing command.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Role {
    Undo,
    Redo,
    Cut,
    Copy,
    Paste,
    Delete,
    SelectAll,
}

struct RoleFacts {
    label: &'static str,
    shortcut: Option<&'static str>,
    action: &'static str,
}

impl Role {
    fn facts(self) -> RoleFacts {
        match self {
            Self::Undo => RoleFacts { label: "Undo", shortcut: Some("cmd+z"), action: "undo:" },
            Self::Redo => RoleFacts { label: "Redo", shortcut: Some("shift+cmd+z"), action: "redo:" },
            Self::Cut => RoleFacts { label: "Cut", shortcut: Some("cmd+x"), action: "cut:" },
            Self::Copy => RoleFacts { label: "Copy", shortcut: Some("cmd+c"), action: "copy:" },
            Self::Paste => RoleFacts { label: "Paste", shortcut: Some("cmd+v"), action: "paste:" },
            Self::Delete => RoleFacts { label: "Delete", shortcut: None, action: "delete:" },
            Self::SelectAll => RoleFacts { label: "Select All", shortcut: Some("cmd+a"), action: "selectAll:" },
        }
    }

    pub fn label(self) -> &'static str {
        self.facts().label
    }

    pub fn shortcut(self) -> Option<Shortcut> {
        self.facts().shortcut.map(Shortcut::known)
    }

    /// Its action in a xib.
    pub fn action(self) -> &'static str {
        self.facts().action
    }
}

impl Vocabulary for Role {
    const NOUN: &str = "role";

    fn about(self) -> String {
        describe(self.label(), self.shortcut(), "sent to the focused text field")
    }
}

/// Something that has a usual label in each language.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Term {
    Menu(Identifier),
    Role(Role),
    Provided(Provided),
}

impl Term {
    pub fn name(self) -> &'static str {
        match self {
            Self::Menu(identifier) => identifier.name(),
            Self::Role(role) => role.name(),
            Self::Provided(provided) => provided.name(),
        }
    }

    pub fn named(name: &str) -> Option<Self> {
        let others = || Role::named(name).map(Self::Role).or_else(|| Provided::named(name).map(Self::Provided));
        Identifier::named(name).map(Self::Menu).or_else(others)
    }
}

fn describe(title: &str, shortcut: Option<Shortcut>, nature: &str) -> String {
    match shortcut {
        Some(shortcut) => format!("{title} ({shortcut}), {nature}."),
        None => format!("{title}, {nature}."),
    }
}
