//! From a xib's main menu to KDL.

use std::collections::HashSet;

use crate::diagnostic::wording::{cited, is_invisible, printable};
use crate::host::{self, keys};
use crate::model::{Id, Identifier, Platform, Platforms, Provided, Role, Shortcut, Vocabulary};
use crate::project::xib::{Image, MainMenu, Submenu, XibItem};
use crate::source::limits;
use crate::syntax::Version;
use crate::syntax::lexer::is_newline;
use crate::syntax::quote::{self, quoted};

/// What stands for the app's name in Flutter's template.
pub const APP_NAME: &str = "APP_NAME";

/// AppKit's name for Open Recent.
const RECENT: &str = "recentDocuments";

/// Actions that give away a standard menu whose title isn't English.
const TELLTALES: [(Identifier, &str); 4] = [
    (Identifier::File, "newDocument:"),
    (Identifier::File, "performClose:"),
    (Identifier::Edit, "copy:"),
    (Identifier::View, "toggleFullScreen:"),
];

pub struct Imported {
    pub menus: Vec<TopMenu>,
    /// What KDL can't express. Each is a comment in the KDL too.
    pub notes: Vec<String>,
}

pub struct TopMenu {
    pub identifier: Option<Identifier>,
    /// A word for a file's name.
    pub name: String,
    pub kdl: String,
}

pub fn import(main_menu: &MainMenu, app_name: Option<&str>, targets: Platforms) -> Imported {
    let mut importer = Importer {
        app_name: app_name.unwrap_or(APP_NAME),
        contested: if targets.has(Platform::Ipados) { ipados_menus(&main_menu.items) } else { HashSet::new() },
        dart_names: Role::ALL.iter().map(|&role| Id::of_role(role).dart_name()).collect(),
        ..Importer::default()
    };
    let mut menus: Vec<TopMenu> = Vec::new();
    for title in &main_menu.other_menus {
        importer.note(title, "is a menu outside the menu bar, and is left out");
    }
    for (index, item) in main_menu.items.iter().enumerate() {
        let Some(submenu) = &item.submenu else {
            importer.note(&item.title, "is in the bar itself, where only menus can stand, and is left out");
            continue;
        };
        let identifier = standard_menu(item, submenu, index)
            .filter(|identifier| item.is_hidden || importer.identifiers.insert(*identifier));
        let name = match identifier {
            Some(identifier) => identifier.short_name().to_owned(),
            None => Id::from_labels([item.title.as_str()]).map_or("menu".to_owned(), |id| id.to_string()),
        };
        importer.menu(item, submenu, identifier, &name);
        menus.push(TopMenu { identifier, name, kdl: std::mem::take(&mut importer.kdl) });
    }
    match menus.last_mut() {
        Some(last) => last.kdl += &importer.kdl,
        None => menus.push(TopMenu { identifier: None, name: "menus".to_owned(), kdl: importer.kdl }),
    }
    Imported { menus, notes: importer.notes }
}

fn standard_menu(item: &XibItem, submenu: &Submenu, index: usize) -> Option<Identifier> {
    // macOS makes the first menu the application's, whatever it is called.
    let by_system_name = if index == 0 {
        Some(Identifier::Application)
    } else {
        submenu.system_name.as_deref().and_then(Identifier::named)
    };
    let by_title = || Identifier::ALL.iter().copied().find(|identifier| identifier.title() == item.title);
    let has = |action: &str| submenu.items.iter().any(|child| child.action.as_deref() == Some(action));
    by_system_name
        .or_else(by_title)
        .or_else(|| TELLTALES.iter().find(|(_, action)| has(action)).map(|(identifier, _)| *identifier))
}

/// The system menus of iPadOS whose shortcuts these items use.
fn ipados_menus(items: &[XibItem]) -> HashSet<Identifier> {
    let own = items.iter().filter_map(|item| keys::ipados_menu(item.shortcut.clone().ok()??));
    own.chain(items.iter().filter_map(|item| item.submenu.as_ref()).flat_map(|submenu| ipados_menus(&submenu.items)))
        .collect()
}

#[derive(Default)]
struct Importer<'a> {
    app_name: &'a str,
    contested: HashSet<Identifier>,
    identifiers: HashSet<Identifier>,
    dart_names: HashSet<String>,
    roles: HashSet<Role>,
    shortcuts: HashSet<Shortcut>,
    /// How many hidden items enclose the current one. What they hold clashes with nothing.
    hidden: usize,
    depth: usize,
    kdl: String,
    notes: Vec<String>,
}

impl Importer<'_> {
    fn line(&mut self, text: &str) {
        self.kdl.extend([&"    ".repeat(self.depth), text, "\n"]);
    }

    fn note(&mut self, title: &str, loss: &str) {
        let subject = if title.is_empty() {
            "an untitled entry".to_owned()
        } else {
            cited(&title.replace(APP_NAME, self.app_name))
        };
        let note = printable(&format!("{subject} {loss}"));
        self.line(&format!("// {note}."));
        self.notes.push(note);
    }

    /// Notes what any kind of item can lose, and returns the start of its line.
    fn begin(&mut self, item: &XibItem, node: &str) -> String {
        if item.is_alternate {
            self.note(&item.title, "was an alternate item, shown only while a modifier is held; here it always shows");
        }
        for extra in &item.extras {
            self.note(&item.title, &format!("had {extra}, which the hosts can't show"));
        }
        if item.is_hidden {
            self.note(&item.title, "was hidden, and is commented out; to show it at times, use a binding's `visible:`");
        }
        format!("{}{node}", if item.is_hidden { "/- " } else { "" })
    }

    fn label(&mut self, item: &XibItem) -> String {
        let title = item.title.replace(APP_NAME, self.app_name);
        if title.chars().all(|character| character.is_whitespace() || is_invisible(character)) {
            self.note("", "needs a label, and has been given one");
            return "Untitled".to_owned();
        }
        if title.contains(is_newline) {
            self.note(&item.title, "had several lines, which are joined");
        }
        title.replace(is_newline, " ")
    }

    fn icon(&mut self, item: &XibItem) -> String {
        match &item.image {
            Some(Image::Symbol(name)) => return format!(" symbol={}", quote::value(name, Version::Two)),
            Some(Image::Named(name)) => self.note(
                &item.title,
                &format!("had the image {}; add it to the pubspec and name it with `asset=`", cited(name)),
            ),
            None => {}
        }
        String::new()
    }

    fn id(&mut self, menu: &str, title: &str) -> String {
        let base = Id::from_labels([menu, &title.replace(APP_NAME, "")]).map_or("item".to_owned(), |id| id.to_string());
        let mut numbered = [base.clone()].into_iter().chain((2..).map(|number| format!("{base}-{number}")));
        let free = numbered.find(|text| Id::new(text).is_some_and(|id| self.dart_names.insert(id.dart_name())));
        quote::value(&free.unwrap_or_default(), Version::Two)
    }

    fn menu(&mut self, item: &XibItem, submenu: &Submenu, identifier: Option<Identifier>, name: &str) {
        if self.depth == limits::DEPTH {
            return self.note(&item.title, "is nested too deeply, and is left out");
        }
        let mut line = format!("{} {}", self.begin(item, "menu"), quoted(&self.label(item)));
        if let Some(identifier) = identifier {
            line += &format!(" identifier={}", identifier.name());
            if self.contested.contains(&identifier) && host::ipados_can_empty(identifier) {
                line += " remove-defaults=#true";
            }
        }
        line += &self.icon(item);
        if !item.is_enabled || item.state.is_some() || item.shortcut != Ok(None) {
            self.note(&item.title, "was disabled, ticked or had a shortcut, which a menu can't");
        }
        // AppKit fills the recent documents, and an app must have filled a menu that it left empty.
        let is_filled_later =
            identifier.is_none() && (submenu.items.is_empty() || submenu.system_name.as_deref() == Some(RECENT));
        if submenu.items.is_empty() && !is_filled_later {
            return self.line(&line);
        }

        self.line(&format!("{line} {{"));
        (self.depth, self.hidden) = (self.depth + 1, self.hidden + usize::from(item.is_hidden));
        if is_filled_later {
            self.note(&item.title, "was filled at run time; fill this slot with a binding's `items:`");
            let id = self.id(name, "items");
            self.line(&format!("slot {id}"));
            if submenu.items.first().is_some_and(|first| !first.is_separator) {
                self.line("separator");
            }
        }
        submenu.items.iter().for_each(|child| self.child(child, name));
        (self.depth, self.hidden) = (self.depth - 1, self.hidden - usize::from(item.is_hidden));
        self.line("}");
    }

    fn child(&mut self, item: &XibItem, menu: &str) {
        let provided = Provided::ALL.iter().find(|provided| item.action.as_deref() == Some(provided.action()));
        match (&item.submenu, provided) {
            _ if item.is_separator => self.line(if item.is_hidden { "/- separator" } else { "separator" }),
            (Some(submenu), _) => {
                let is_services =
                    submenu.system_name.as_deref() == Some("services") && self.identifiers.insert(Identifier::Services);
                // One word of the menu is enough to begin its ids: `spelling.check-document-now`.
                let first_word = item.title.split_whitespace().next().unwrap_or(menu);
                let name = if submenu.system_name.as_deref() == Some(RECENT) { "recent" } else { first_word };
                self.menu(item, submenu, is_services.then_some(Identifier::Services), name);
            }
            // The host copies the whole item from the xib, so its title and shortcut need no words here.
            (None, Some(provided)) => {
                let line = format!("{} {}", self.begin(item, "provided"), provided.name());
                self.line(&line);
            }
            (None, None) => self.item(item, menu),
        }
    }

    fn shortcut(&mut self, item: &XibItem) -> Option<Shortcut> {
        let shortcut = item
            .shortcut
            .clone()
            .map_err(|key| self.note(&item.title, &format!("had {key}, which the hosts can't map")))
            .ok()??;
        if item.is_hidden || self.hidden > 0 || self.shortcuts.insert(shortcut) {
            return Some(shortcut);
        }
        self.note(&item.title, &format!("had the shortcut {shortcut}, which an earlier item has too"));
        None
    }

    fn item(&mut self, item: &XibItem, menu: &str) {
        let mut line = self.begin(item, "item");
        let (label, shortcut) = (self.label(item), self.shortcut(item));
        // A role always has its shortcut, so an item without one can't be that role.
        let plays = |role: &Role| {
            item.action.as_deref() == Some(role.action()) && (shortcut.is_some() || role.shortcut().is_none())
        };
        let role = Role::ALL.iter().copied().find(plays);
        if role.is_none_or(|role| role.label() != label) {
            line += &format!(" {}", quoted(&label));
        }
        line.extend(role.map(|role| format!(" role={}", role.name())));
        if !role.is_some_and(|role| self.roles.insert(role)) {
            line += &format!(" id={}", self.id(menu, &item.title));
        }

        let keys = shortcut.filter(|_| shortcut != role.and_then(Role::shortcut));
        let keys = keys.map(|keys| format!(" shortcut={}", quoted(&keys.spelling()))).unwrap_or_default();
        let mut rest = self.icon(item);
        match item.state.as_deref() {
            Some("on") => rest += " checked=#true",
            Some(_) => self.note(&item.title, "had a mixed state, and the hosts have only ticks"),
            None => {}
        }
        rest.extend((!item.is_enabled).then_some(" enabled=#false"));
        let was = item
            .action
            .as_ref()
            .filter(|_| role.is_none())
            .map(|action| format!(" // was {}", printable(action).trim_end()))
            .unwrap_or_default();

        let owner = shortcut
            .and_then(keys::ipados_menu)
            .filter(|owner| self.contested.contains(owner) && !host::ipados_can_empty(*owner));
        if owner.is_some() && role.is_none() {
            self.line("// iPadOS keeps this shortcut for itself.");
            self.line(&format!("{line}{keys}{rest} platform=macos{was}"));
            self.line(&format!("{line}{rest} platform=ipados"));
        } else {
            self.line(&format!("{line}{keys}{rest}{was}"));
        }
    }
}
