//! What a host ignores about a menu with an `identifier`.

use super::Subject;
use crate::diagnostic::wording::cited;
use crate::diagnostic::{Code, Diagnostic};
use crate::host::Host;
use crate::model::{Identifier, Markup, Menu, Platform, Platforms, Term, Vocabulary};
use crate::resolve::Resolved;

/// The targeted platforms that give an identifier a meaning of their own.
fn with_standard_menus(subject: &Subject) -> Platforms {
    subject.targets.whose_host(|host| host.order.is_some())
}

pub fn are_at_the_top(subject: &Subject, diagnostics: &mut Vec<Diagnostic>) {
    for shown in subject.shown_on(with_standard_menus(subject)).filter(|shown| shown.parent.is_some()) {
        let Some(identifier) = shown.entry.menu().and_then(|menu| menu.identifier.as_ref()) else { continue };
        if identifier.value != Identifier::Services {
            let (platforms, name) = (shown.platforms, identifier.value.name());
            let message = format!("{platforms} would treat this nested {name} menu as an ordinary submenu");
            let help = "move it to the top level, or remove `identifier=`";
            diagnostics.push(Diagnostic::new(Code::NestedStandardMenu, &identifier.span, message).with_help(help));
        }
    }
}

pub fn have_no_icons(subject: &Subject, diagnostics: &mut Vec<Diagnostic>) {
    for shown in subject.targeted() {
        let Some(Menu { identifier: Some(_), icon: Some(icon), .. }) = shown.entry.menu() else { continue };
        let platforms = shown.platforms.whose_host(|host| host.icons.has_kind_of(&icon.value));
        if !platforms.is_empty() {
            let message = format!("a standard menu has no icon of yours on {platforms}");
            diagnostics.push(Diagnostic::new(Code::StandardMenuIcon, &icon.span, message).with_help("remove the icon"));
        }
    }
}

pub fn can_be_emptied(subject: &Subject, diagnostics: &mut Vec<Diagnostic>) {
    for shown in subject.shown_on(with_standard_menus(subject)) {
        let Some(menu @ Menu { remove_defaults: Some(span), .. }) = shown.entry.menu() else { continue };
        let empties_it = |host: &Host| {
            let system_menu = menu.standard().and_then(|identifier| host.system_menu(identifier));
            system_menu.is_some_and(|system_menu| system_menu.can_be_emptied)
        };
        // It may be meant for a platform that is not targeted today.
        if shown.entry.platforms.whose_host(empties_it).is_empty() {
            let message = "`remove-defaults` has no effect on this menu, on macOS or iPadOS";
            let help = "remove it: it empties only the file, edit, format, view, window and help menus of iPadOS";
            diagnostics.push(Diagnostic::new(Code::IneffectiveProperty, span, message).with_help(help));
        }
    }
}

pub fn keep_their_titles(subject: &Subject, diagnostics: &mut Vec<Diagnostic>) {
    for bar in subject.targeted_bars() {
        for menu in bar.menus.iter().map(|menu| menu.written) {
            diagnostics.extend(match menu.standard() {
                Some(identifier) => retitled(bar, menu, identifier),
                // The menu may have an identifier that a syntax error has hidden.
                None if !subject.is_whole => None,
                None => doubled(bar.platform, menu),
            });
        }
    }
}

fn retitled(bar: &Resolved, menu: &Menu, identifier: Identifier) -> Option<Diagnostic> {
    let platform = bar.platform;
    platform.host().system_menu(identifier)?;
    let (label, title) = (&menu.label.text, identifier.title());
    // Markup has a warning of its own.
    let markup = Markup::find(&label.value);
    let text = markup.as_ref().map_or(&*label.value, |markup| &markup.plain);
    let is_usual = text == title || bar.language.has_word(Term::Menu(identifier), text);
    if identifier == Identifier::Application || is_usual || menu.label.l10n.is_some() {
        return None;
    }
    let message =
        format!("{platform} keeps its own title for the {title} menu, and would not show {}", cited(&label.value));
    let help =
        "if yours is that title in your language, add `allow=standard-menu-label`; otherwise remove `identifier=`";
    Some(Diagnostic::new(Code::StandardMenuLabel, &label.span, message).with_help(help))
}

fn doubled(platform: Platform, menu: &Menu) -> Option<Diagnostic> {
    let label = &menu.label.text;
    let permanent = platform.host().system_menus.iter().filter(|menu| menu.is_permanent);
    let identifier = permanent.map(|menu| menu.identifier).find(|identifier| *identifier.title() == *label.value)?;
    let message = format!("{platform} would show its own {} menu beside this one", identifier.title());
    let help = format!("add identifier={} to merge the two", identifier.name());
    Some(Diagnostic::new(Code::StandardMenuLabel, &label.span, message).with_help(help))
}
