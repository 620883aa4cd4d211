//! The first menus of an app that has none: those of its xib, or else a starter bar.

use super::draft::Draft;
use super::native::{self, NativeCode};
use super::{App, settle};
use crate::diagnostic::wording::{cited, count};
use crate::error::Error;
use crate::import::{APP_NAME, Imported, TopMenu, import, stock};
use crate::invocation::menuc;
use crate::model::{DEFAULT_PLATFORM, Identifier, Platform, Platforms, Provided, Vocabulary};
use crate::project::xcode;
use crate::project::xcode::xib::{self, MainMenu};
use crate::source::paths::has_extension;
use crate::syntax::{Version, quote};

const STARTER: [(Identifier, &str); 6] = [
    (Identifier::Application, include_str!("../../static/init/app.kdl")),
    (Identifier::File, include_str!("../../static/init/file.kdl")),
    (Identifier::Edit, include_str!("../../static/init/edit.kdl")),
    (Identifier::View, include_str!("../../static/init/view.kdl")),
    (Identifier::Window, include_str!("../../static/init/window.kdl")),
    (Identifier::Help, include_str!("../../static/init/help.kdl")),
];

/// The menus into which a platform with no application menu moves Quit and About.
const HOMES: [Identifier; 2] = [Identifier::File, Identifier::Help];

/// Menu files that have no warning on any of `platforms`.
pub fn first(app: &App, platforms: Platforms, notes: &mut Vec<String>) -> Result<Draft, Error> {
    let name = app_name(app);
    let menus = match main_menu(app, notes)? {
        Some(xib) => from_xib(app, xib, &name, platforms, notes),
        None => starter(&name).collect(),
    };
    notes.extend(native::lost_translations(app.loader, &app.layout.root));

    let mut draft = Draft::default();
    let place = &app.layout.menus;
    if has_extension(place, "kdl") {
        draft.add(place.clone(), menus.into_iter().map(|menu| menu.kdl).collect::<Vec<_>>().join("\n"));
    } else {
        let digits = menus.len().to_string().len();
        for (menu, number) in menus.into_iter().zip(1..) {
            draft.add(place.join(format!("{number:0digits$}0-{}.kdl", menu.name)), menu.kdl);
        }
    }
    settle::for_platforms(&mut draft, app.options, platforms, notes)?;
    Ok(draft)
}

fn app_name(app: &App) -> String {
    let product_name = xcode::product_name(app.loader, &app.layout.root);
    product_name.as_deref().or(app.pubspec.name.as_deref()).unwrap_or("App").to_owned()
}

fn starter(app_name: &str) -> impl Iterator<Item = TopMenu> {
    STARTER.into_iter().map(move |(identifier, kdl)| {
        // Git on Windows may have checked the files out with CRLF.
        standard(identifier, kdl.replace("\r\n", "\n").replace(&quote::quoted(APP_NAME), &quote::quoted(app_name)))
    })
}

fn standard(identifier: Identifier, kdl: String) -> TopMenu {
    TopMenu { identifier: Some(identifier), name: identifier.short_name().to_owned(), kdl }
}

/// The bar of the app's xib, if it has one with a menu in it.
fn main_menu(app: &App, notes: &mut Vec<String>) -> Result<Option<MainMenu>, Error> {
    let path = app.layout.root.join(xcode::MAIN_MENU);
    if app.loader.files.kind(&path).is_none() {
        return Ok(None);
    }
    let name = app.loader.name(&path);
    let found = xib::source(&path, &name, &app.loader.read(&path)?).and_then(|source| MainMenu::find(&source));
    let found = found.map_err(|fault| fault.to_error())?;
    let found = found.filter(|bar| bar.items.iter().any(|item| item.submenu.is_some()));
    if found.is_none() {
        notes.push(format!(
            "{name} has no menus, and macOS copies each `provided` item from it, so About, Quit and the like don't \
             show on a Mac; put back the main menu from a new Flutter app's xib, or write items of your own for them"
        ));
    }
    Ok(found)
}

fn from_xib(app: &App, mut xib: MainMenu, name: &str, platforms: Platforms, notes: &mut Vec<String>) -> Vec<TopMenu> {
    let shown = app.loader.name(&app.layout.root.join(xcode::MAIN_MENU));
    let native = NativeCode::read(app.loader, &app.layout.root);

    let left_out = stock::remove(&mut xib.items, &|action| native.handler(action).is_some());
    if let Some(example) = left_out.last() {
        notes.push(format!(
            "left out {} of Flutter's template that Flutter has nothing behind, such as {}; \
             `{} import {shown}` prints every item",
            count(left_out.len(), "item"),
            cited(example),
            menuc()
        ));
    }
    let mut imported = import(&xib, Some(name), platforms);
    notes.append(&mut imported.notes);
    notes.extend(native.losses(&imported.commands));

    notes.extend(missing_basics(&xib, &imported, &shown));

    let mut menus = imported.menus;
    let place = |menu: &TopMenu| DEFAULT_PLATFORM.host().place(menu.identifier);
    if !menus.is_sorted_by_key(place) {
        notes.push("the menus are numbered in the order in which macOS shows them, which is not the xib's".to_owned());
    }
    let is_missing = |identifier: &Identifier| menus.iter().all(|menu| menu.identifier != Some(*identifier));
    let missing: Vec<_> = HOMES.into_iter().filter(is_missing).collect();
    if imported.commands.is_empty() {
        menus.extend(starter(name).filter(|menu| menu.identifier.is_some_and(|own| missing.contains(&own))));
    } else {
        // An app with commands of its own needs no examples, and its Mac bar stays as it was.
        menus.extend(missing.into_iter().filter_map(|identifier| empty_home(identifier, platforms)));
    }
    menus.sort_by_key(place);
    menus
}

/// A note for each thing that users look for in any bar, and that the xib lacks.
fn missing_basics(xib: &MainMenu, imported: &Imported, xib_name: &str) -> Vec<String> {
    let mut notes = Vec::new();
    for (provided, word, id) in [(Provided::About, "About", "app.about"), (Provided::Quit, "Quit", "app.quit")] {
        let has_own = imported.commands.iter().any(|command| command.label.starts_with(word));
        if xib.provided(provided).is_none() && !has_own {
            notes.push(format!(
                "{xib_name} has no {word}, so the bar has none on any platform; to have one, add \
                 `item \"{word}\" id={id}` to the application menu, and bind it"
            ));
        }
    }
    if imported.menus.iter().all(|menu| menu.identifier != Some(Identifier::Edit)) {
        notes.push(format!(
            "{xib_name} has no Edit menu, so the bar has none on any platform; to have one, add \
             `menu \"Edit\" identifier=edit remove-defaults=#true {{ item role=cut; item role=copy; item role=paste }}` \
             to a menu file"
        ));
    }
    notes
}

/// A menu that is only on the platforms that move something into it, if there are any.
fn empty_home(identifier: Identifier, platforms: Platforms) -> Option<TopMenu> {
    let users = platforms.whose_host(|host| host.ordinary_items().iter().any(|item| item.home == identifier));
    let names: Vec<_> = users.iter().map(Platform::name).collect();
    let kdl = format!(
        "// On {users}, this gets items from the application menu. Remove `platform=` to have it everywhere.\n\
         menu {} identifier={} platform={}\n",
        quote::quoted(identifier.title()),
        identifier.name(),
        quote::value(&names.join(" "), Version::Two)
    );
    (!users.is_empty()).then(|| standard(identifier, kdl))
}
