//! Menus that a host would move, merge or leave hollow.

use super::Subject;
use crate::diagnostic::wording::cited;
use crate::diagnostic::{Code, Diagnostic};
use crate::host::{self, PLACES};
use crate::model::{Entry, EntryKind, Identifier, Menu, Platform, Platforms, Visit, Vocabulary};
use crate::project::{provided_item, xcode};

fn menus<'a>(subject: &Subject<'a>) -> impl Iterator<Item = (Visit<'a>, &'a Menu)> {
    subject.targeted().filter_map(|visit| Some((visit, visit.entry.menu()?)))
}

fn top_level<'a>(subject: &Subject<'a>, platform: Platform) -> Vec<&'a Menu> {
    subject.bar.top_level().filter(|entry| entry.sent_to().has(platform)).filter_map(Entry::menu).collect()
}

/// Each menu that `find` gives for some targeted platform, once, with those platforms.
fn across_targets<'a>(subject: &Subject<'a>, find: impl Fn(Platform) -> Vec<&'a Menu>) -> Vec<(&'a Menu, Platforms)> {
    let mut found: Vec<(&Menu, Platforms)> = subject
        .targets
        .iter()
        .flat_map(|platform| find(platform).into_iter().map(move |menu| (menu, platform.into())))
        .collect();
    found.sort_by_key(|(menu, _)| std::ptr::from_ref(*menu));
    found.dedup_by(|(menu, platforms), (kept, all)| {
        let same = std::ptr::eq(*menu, *kept);
        if same {
            *all = *all | *platforms;
        }
        same
    });
    found
}

pub fn application_menu(subject: &Subject, diagnostics: &mut Vec<Diagnostic>) {
    let stand_in = |platform| {
        let menus = top_level(subject, platform);
        // macOS sorts the menus before it takes the first, and iPadOS doesn't.
        let first =
            menus.iter().min_by_key(|menu| if platform == Platform::Macos { host::place(menu.standard()) } else { 0 });
        first.filter(|_| !menus.iter().any(|menu| menu.is(Identifier::Application))).into_iter().copied().collect()
    };
    for (menu, platforms) in across_targets(subject, stand_in) {
        let message = format!(
            "there is no application menu, so on {platforms} {} would take its place",
            cited(&menu.label.text.value)
        );
        let warning = Diagnostic::new(Code::NoApplicationMenu, &menu.label.text.span, message);
        diagnostics
            .push(warning.with_help("begin the bar with a menu that has the app's name and identifier=application"));
    }
}

pub fn order(subject: &Subject, diagnostics: &mut Vec<Diagnostic>) {
    for (menu, platforms) in across_targets(subject, |platform| out_of_order(&top_level(subject, platform))) {
        let message = format!("{platforms} would move {} to another place in the bar", cited(&menu.label.text.value));
        let help = "order the menus application, file, edit, format, view, your own, window, help; files are read in the order of their names";
        diagnostics.push(Diagnostic::new(Code::MenuOrder, &menu.label.text.span, message).with_help(help));
    }
}

/// The fewest menus that must move: those outside the longest run that is in the hosts' order.
fn out_of_order<'a>(menus: &[&'a Menu]) -> Vec<&'a Menu> {
    // For each place, the longest run so far that ends there: its length, and its last menu.
    let mut runs: [(usize, Option<usize>); PLACES] = Default::default();
    let longest =
        |runs: &[(usize, Option<usize>)]| runs.iter().copied().max_by_key(|(length, _)| *length).unwrap_or_default();
    let mut previous = Vec::with_capacity(menus.len());
    for (index, menu) in menus.iter().enumerate() {
        let place = host::place(menu.standard());
        let (length, last) = longest(&runs[..=place]);
        previous.push(last);
        runs[place] = (length + 1, Some(index));
    }
    let mut stays = vec![false; menus.len()];
    std::iter::successors(longest(&runs).1, |&index| previous[index]).for_each(|index| stays[index] = true);
    menus.iter().zip(stays).filter(|(_, stays)| !stays).map(|(menu, _)| *menu).collect()
}

pub fn empty_menus(subject: &Subject, diagnostics: &mut Vec<Diagnostic>) {
    fn content(entries: &[Entry], platforms: fn(&Entry) -> Platforms) -> Platforms {
        entries.iter().fold(Platforms::NONE, |all, entry| match &entry.kind {
            EntryKind::Separator => all,
            EntryKind::Group(members) => all | content(members, platforms),
            _ => all | platforms(entry),
        })
    }
    for (visit, menu) in menus(subject).filter(|(_, menu)| menu.identifier.is_none()) {
        // A submenu of provided items is left out on iPadOS, but a top-level menu stays.
        let or_left_out = |entry: &Entry| {
            if entry.needs_macos() { entry.platforms | Platform::Ipados.into() } else { entry.platforms }
        };
        let filled = content(&menu.children, if visit.parent.is_some() { or_left_out } else { Entry::sent_to });
        let empty = visit.platforms.filter(|platform| !filled.has(platform));
        if !empty.is_empty() {
            let message =
                format!("{} is empty on {empty}, so it would open onto nothing", cited(&menu.label.text.value));
            let help = "give it items, or a `slot` for the app to fill, or keep it from this platform with `platform=`";
            diagnostics.push(Diagnostic::new(Code::EmptyMenu, &menu.label.text.span, message).with_help(help));
        }
    }
}

pub fn never_shown(subject: &Subject, diagnostics: &mut Vec<Diagnostic>) {
    fn visit(entry: &Entry, diagnostics: &mut Vec<Diagnostic>) {
        if !entry.sent_to().is_empty() {
            return entry.children().iter().for_each(|child| visit(child, diagnostics));
        }
        let (message, help) = if entry.platforms.is_empty() {
            (
                "this is on no platform, because a node around it is kept to the other one",
                "remove one `platform=`, or move this node",
            )
        } else {
            (
                "this is kept to iPadOS, which has no provided items or Services menu",
                "remove it, or write an `item` of your own",
            )
        };
        diagnostics.push(
            Diagnostic::new(Code::NeverShown, entry.restriction.as_ref().unwrap_or(&entry.span), message)
                .with_help(help),
        );
    }
    subject.bar.top_level().for_each(|entry| visit(entry, diagnostics));
}

pub fn remove_defaults(subject: &Subject, diagnostics: &mut Vec<Diagnostic>) {
    let can_be_emptied = |(visit, menu): &(Visit, &Menu)| {
        visit.entry.platforms.has(Platform::Ipados) && menu.standard().is_some_and(host::ipados_can_empty)
    };
    for (_, menu) in menus(subject).filter(|menu| !can_be_emptied(menu)) {
        diagnostics.extend(menu.remove_defaults.as_ref().map(|span| {
            let warning = Diagnostic::new(
                Code::IneffectiveProperty,
                span,
                "`remove-defaults` has no effect on this menu, on macOS or iPadOS",
            );
            warning
                .with_help("remove it: it empties only the file, edit, format, view, window and help menus of iPadOS")
        }));
    }
}

pub fn nested_standard_menus(subject: &Subject, diagnostics: &mut Vec<Diagnostic>) {
    for (visit, menu) in menus(subject).filter(|(visit, menu)| visit.parent.is_some() && !menu.is(Identifier::Services))
    {
        diagnostics.extend(menu.identifier.as_ref().map(|identifier| {
            let message = format!(
                "{} would treat this nested {} menu as an ordinary submenu",
                visit.platforms,
                identifier.value.name()
            );
            Diagnostic::new(Code::NestedStandardMenu, &identifier.span, message)
                .with_help("move it to the top level, or remove `identifier=`")
        }));
    }
}

pub fn standard_menu_icons(subject: &Subject, diagnostics: &mut Vec<Diagnostic>) {
    for (visit, menu) in menus(subject).filter(|(_, menu)| menu.identifier.is_some()) {
        diagnostics.extend(menu.icon.as_ref().map(|icon| {
            let message = format!("a standard menu has no icon of yours on {}", visit.platforms);
            Diagnostic::new(Code::StandardMenuIcon, &icon.span, message).with_help("remove the icon")
        }));
    }
}

pub fn standard_menu_labels(subject: &Subject, diagnostics: &mut Vec<Diagnostic>) {
    for (_, menu) in menus(subject).filter(|(visit, _)| visit.parent.is_none() && visit.platforms.has(Platform::Ipados))
    {
        let label = &menu.label.text;
        let (message, help) = match menu.standard() {
            Some(Identifier::Application) => continue,
            Some(identifier) if *label.value != *identifier.title() && menu.label.l10n.is_none() => (
                format!("iPadOS keeps its own title for the {} menu, and would not show {}", identifier.title(), cited(&label.value)),
                "if yours is that title in your language, add `allow=standard-menu-label`; otherwise remove `identifier=`".to_owned(),
            ),
            Some(_) => continue,
            None => match Identifier::ALL.iter().find(|kept| host::ipados_keeps(**kept) && *kept.title() == *label.value) {
                Some(kept) if subject.is_whole => {
                    (format!("iPadOS would show its own {} menu beside this one", kept.title()), format!("add identifier={} to merge the two", kept.name()))
                }
                _ => continue,
            },
        };
        diagnostics.push(Diagnostic::new(Code::StandardMenuLabel, &label.span, message).with_help(help));
    }
}

pub fn provided_items(subject: &Subject, diagnostics: &mut Vec<Diagnostic>) {
    for visit in subject.targeted() {
        let EntryKind::Provided(provided) = &visit.entry.kind else { continue };
        if provided_item(subject.project, provided.value).is_none() {
            let message = format!(
                "macOS would leave `{}` out, because the app's MainMenu.xib has no such item to copy",
                provided.value.name()
            );
            let help = format!(
                "add an item with the action `{}` to {}, or remove this line",
                provided.value.action(),
                xcode::MAIN_MENU
            );
            diagnostics.push(Diagnostic::new(Code::MissingProvidedItem, &provided.span, message).with_help(help));
        }
    }
}

pub fn ellipses(subject: &Subject, diagnostics: &mut Vec<Diagnostic>) {
    for (visit, label) in subject.targeted().filter_map(|visit| Some((visit, &visit.entry.label()?.text))) {
        if label.value.contains("...") {
            let message = format!("menus on {} use the ellipsis character, not three dots", visit.platforms);
            let warning = Diagnostic::new(Code::ThreeDots, &label.span, message)
                .with_help(r"write `…`, which is Option-; on a US keyboard, or \u{2026}");
            let fixed = label.span.text().replace("...", "…");
            diagnostics.push(if fixed == label.span.text() { warning } else { warning.with_fix(fixed) });
        }
    }
}
