//! Menus and items that a platform would move, show empty or leave out.

use super::Subject;
use crate::diagnostic::wording::cited;
use crate::diagnostic::{Code, Diagnostic};
use crate::model::{Entry, Platforms, Vocabulary};
use crate::project::pubspec::PLUGIN;
use crate::project::xcode;
use crate::resolve::{Menu, Resolved};

pub fn application_menu(subject: &Subject, diagnostics: &mut Vec<Diagnostic>) {
    for (menu, platforms) in subject.menus_where(Resolved::stand_in_for_application) {
        let label = &menu.label.text;
        let message =
            format!("there is no application menu, so on {platforms} {} would take its place", cited(&label.value));
        let help = "begin the bar with a menu that has the app's name and identifier=application";
        diagnostics.push(Diagnostic::new(Code::NoApplicationMenu, &label.span, message).with_help(help));
    }
}

pub fn order(subject: &Subject, diagnostics: &mut Vec<Diagnostic>) {
    for (menu, platforms) in subject.menus_where(Resolved::out_of_order) {
        let message = format!("{platforms} would move {} to another place in the bar", cited(&menu.label.text.value));
        let help = "order the menus application, file, edit, format, view, your own, window, help; files are read in the order of their names";
        diagnostics.push(Diagnostic::new(Code::MenuOrder, &menu.label.text.span, message).with_help(help));
    }
}

pub fn empty_menus(subject: &Subject, diagnostics: &mut Vec<Diagnostic>) {
    // The system fills a standard menu.
    let stays_empty = |menu: &&Menu| menu.stays_empty() && menu.written.identifier.is_none();
    for (menu, platforms) in subject.menus_where(|bar| bar.all_menus().into_iter().filter(stays_empty)) {
        let label = &menu.label.text;
        let message = format!("{} is empty on {platforms}, so it would open onto nothing", cited(&label.value));
        let help = "give it items, or a `slot` for the app to fill, or keep it from this platform with `platform=`";
        diagnostics.push(Diagnostic::new(Code::EmptyMenu, &label.span, message).with_help(help));
    }
}

pub fn never_shown(subject: &Subject, diagnostics: &mut Vec<Diagnostic>) {
    fn visit(entry: &Entry, targets: Platforms, diagnostics: &mut Vec<Diagnostic>) {
        let warning = |message: &str, help: &str| {
            Diagnostic::new(Code::NeverShown, entry.restriction.as_ref().unwrap_or(&entry.span), message)
                .with_help(help)
        };
        let kept_to = entry.platforms & targets;
        if entry.platforms.is_empty() {
            let message = "this is on no platform, because a node around it is kept to another";
            diagnostics.push(warning(message, "remove one `platform=`, or move this node"));
        } else if entry.platforms.iter().any(|platform| platform.host().supports(entry)) {
            entry.children().iter().for_each(|child| visit(child, targets, diagnostics));
        } else if !kept_to.is_empty() {
            let thing = if entry.menu().is_some() { "Services menu" } else { "such provided item" };
            let message = format!("this is kept to {kept_to}, where there is no {thing}");
            diagnostics.push(warning(&message, "remove it, or write an `item` of your own"));
        }
    }
    subject.bar.outermost().for_each(|entry| visit(entry, subject.targets, diagnostics));
}

pub fn provided_items(subject: &Subject, diagnostics: &mut Vec<Diagnostic>) {
    for bar in subject.targeted_bars() {
        for kind in bar.provided_items().into_iter().filter(|item| item.title.is_none()).map(|item| item.kind) {
            let (platform, name, action) = (bar.platform, kind.value.name(), kind.value.action());
            let message =
                format!("{platform} would leave `{name}` out, because the app's MainMenu.xib has no such item to copy");
            let help = format!("add an item with the action `{action}` to {}, or remove this line", xcode::MAIN_MENU);
            diagnostics.push(Diagnostic::new(Code::MissingProvidedItem, &kind.span, message).with_help(help));
        }
    }
}

pub fn services(subject: &Subject, diagnostics: &mut Vec<Diagnostic>) {
    let Some(project) = subject.project else { return };
    // No resolved bar has such a menu, so this goes by the platforms that it was written for.
    for entry in subject.entries.iter().map(|shown| shown.entry) {
        let Some(identifier) = entry.menu().and_then(|menu| menu.identifier.as_ref()) else { continue };
        let platforms = (entry.platforms & subject.targets).filter(|each| project.lacks_services_for(entry, each));
        if platforms.is_empty() {
            continue;
        }
        let message = format!(
            "the Services menu is left out on {platforms}, because the app's MainMenu.xib has none for Flutter to copy"
        );
        let help = format!(
            "put Services back in the first menu of {}, or run `flutter pub add {PLUGIN}`, or remove this menu",
            xcode::MAIN_MENU
        );
        diagnostics.push(Diagnostic::new(Code::MissingProvidedItem, &identifier.span, message).with_help(help));
    }
}
