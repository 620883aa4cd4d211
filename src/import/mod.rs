//! From a xib's main menu to KDL.

mod ids;
mod item;
mod radio;
mod standard;
pub mod stock;
mod system_shortcuts;

use std::collections::HashSet;

pub use item::no_shortcut_on;

use ids::Ids;
use standard::Originals;
use system_shortcuts::SystemShortcuts;

use crate::diagnostic::wording::{cited, is_invisible, printable};
use crate::model::{Id, Identifier, Platforms, Role, Shortcut, Vocabulary};
use crate::project::xcode::xib::{Binding, Image, MainMenu, Submenu, XibItem};
use crate::source::limits;
use crate::syntax::Version;
use crate::syntax::lexer::is_newline;
use crate::syntax::quote::{self, quoted};

/// What stands for the app's name in Flutter's template.
pub const APP_NAME: &str = "APP_NAME";

/// AppKit's name for Open Recent.
const RECENT: &str = "recentDocuments";

/// The action that AppKit gives every item with a submenu.
const OPEN_SUBMENU: &str = "submenuAction:";

pub struct Imported {
    pub menus: Vec<TopMenu>,
    /// What KDL can't express. Each is a comment in the KDL too.
    pub notes: Vec<String>,
    pub commands: Vec<Command>,
}

/// An item that is neither a role nor provided, and so does nothing until the app binds it.
pub struct Command {
    pub label: String,
    /// The selector that it sent.
    pub action: Option<String>,
    /// Whether native code may have run when it was chosen.
    pub is_wired: bool,
}

pub struct TopMenu {
    pub identifier: Option<Identifier>,
    /// A word for a file's name.
    pub name: String,
    pub kdl: String,
}

pub fn import(main_menu: &MainMenu, app_name: Option<&str>, targets: Platforms) -> Imported {
    let mut importer = Importer::new(main_menu, app_name.unwrap_or(APP_NAME), targets);
    let mut menus: Vec<TopMenu> = Vec::new();
    for title in &main_menu.other_menus {
        importer.note(title, "is a menu outside the menu bar, and is left out");
    }
    for (index, item) in main_menu.items.iter().enumerate() {
        let Some(submenu) = &item.submenu else {
            importer.note(&item.title, "is in the bar itself, where only menus can stand, and is left out");
            continue;
        };
        let identifier = standard::menu(item, submenu, index)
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
    Imported { menus, notes: importer.notes, commands: importer.commands }
}

/// A title on one line, with no control characters.
fn as_label(title: &str) -> String {
    title.replace(is_stray_control, "").replace(|character| character == '\t' || is_newline(character), " ")
}

/// Tabs and line breaks part words. The other controls stand for nothing in a title.
fn is_stray_control(character: char) -> bool {
    character.is_control() && !character.is_whitespace()
}

struct Importer<'a> {
    app_name: &'a str,
    system_shortcuts: SystemShortcuts,
    originals: Originals<'a>,
    identifiers: HashSet<Identifier>,
    ids: Ids,
    roles: HashSet<Role>,
    shortcuts: HashSet<Shortcut>,
    /// How many hidden items enclose the current one. Items inside them are left out, so they can't clash.
    hidden: usize,
    depth: usize,
    kdl: String,
    notes: Vec<String>,
    commands: Vec<Command>,
}

impl<'a> Importer<'a> {
    fn new(main_menu: &'a MainMenu, app_name: &'a str, targets: Platforms) -> Self {
        Self {
            app_name,
            system_shortcuts: SystemShortcuts::of(&main_menu.items, targets),
            originals: Originals::of(main_menu),
            identifiers: HashSet::new(),
            ids: Ids::new(),
            roles: HashSet::new(),
            shortcuts: HashSet::new(),
            hidden: 0,
            depth: 0,
            kdl: String::new(),
            notes: Vec::new(),
            commands: Vec::new(),
        }
    }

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
            self.note(&item.title, &format!("had {extra}, which a Flutter menu can't show"));
        }
        for Binding { property, key_path } in &item.bindings {
            let loss =
                format!("had its {} bound to {}, which is now up to the app's Dart", cited(property), cited(key_path));
            self.note(&item.title, &loss);
        }
        if item.is_hidden && !item.is_separator {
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
        if title.contains(is_stray_control) {
            self.note(&item.title, "had control characters, which are left out");
        }
        as_label(&title)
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
        quote::value(&self.ids.next(menu, &as_label(title).replace(APP_NAME, "")), Version::Two)
    }

    fn menu(&mut self, item: &XibItem, submenu: &Submenu, identifier: Option<Identifier>, name: &str) {
        if self.depth == limits::DEPTH {
            return self.note(&item.title, "is nested too deeply, and is left out");
        }
        let mut line = format!("{} {}", self.begin(item, "menu"), quoted(&self.label(item)));
        if let Some(identifier) = identifier {
            line += &format!(" identifier={}", identifier.name());
            if self.system_shortcuts.must_empty(identifier) {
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
        if submenu.has_delegate && !is_filled_later {
            self.note(&item.title, "had a delegate, which may have changed its items; add a `slot` for any that vary");
        }
        let was = if item.action.as_deref() == Some(OPEN_SUBMENU) { item::tag(item) } else { item::history(item) };
        if submenu.items.is_empty() && !is_filled_later {
            return self.line(&(line + &was));
        }

        self.line(&format!("{line} {{{was}"));
        (self.depth, self.hidden) = (self.depth + 1, self.hidden + usize::from(item.is_hidden));
        if is_filled_later {
            self.note(&item.title, "was filled at run time; fill this slot with a binding's `items:`");
            let id = self.id(name, "items");
            self.line(&format!("slot {id}"));
            if submenu.items.first().is_some_and(|first| !first.is_separator) {
                self.line("separator");
            }
        }
        for section in submenu.items.chunk_by(|one, next| !one.is_separator && !next.is_separator) {
            self.section(section, name);
        }
        (self.depth, self.hidden) = (self.depth - 1, self.hidden - usize::from(item.is_hidden));
        self.line("}");
    }

    fn section(&mut self, items: &[XibItem], menu: &str) {
        if self.depth == limits::DEPTH || !radio::is_group(items) {
            return items.iter().for_each(|item| self.child(item, menu));
        }
        self.line("group radio=#true {");
        self.depth += 1;
        items.iter().for_each(|item| self.item(item, menu));
        self.depth -= 1;
        self.line("}");
    }

    fn child(&mut self, item: &XibItem, menu: &str) {
        match (&item.submenu, self.originals.provided(item)) {
            _ if item.is_separator => {
                let line = self.begin(item, "separator") + &item::tag(item);
                self.line(&line);
            }
            (Some(submenu), _) => {
                let is_services = submenu.system_name.as_deref() == Some("services")
                    && (item.is_hidden || self.hidden > 0 || self.identifiers.insert(Identifier::Services));
                // One word of the menu is enough to begin its ids: `spelling.check-document-now`.
                let first_word = item.title.split_whitespace().next().unwrap_or(menu);
                let name = if submenu.system_name.as_deref() == Some(RECENT) { "recent" } else { first_word };
                self.menu(item, submenu, is_services.then_some(Identifier::Services), name);
            }
            // The host copies the whole item from the xib, so its title and shortcut need no words here.
            (None, Some(provided)) if !item.is_shortcut_only => {
                let line = format!("{} {}{}", self.begin(item, "provided"), provided.name(), item::tag(item));
                self.line(&line);
            }
            (None, _) => self.item(item, menu),
        }
    }
}
