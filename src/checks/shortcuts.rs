//! Shortcuts that would never reach their item.

use std::collections::HashMap;

use super::Subject;
use crate::diagnostic::{Code, Diagnostic};
use crate::host::keys::{self, NAMED_KEYS_SINCE, Support};
use crate::host::{ipados_can_empty, ipados_keeps};
use crate::model::{EntryKind, Identifier, Platform, Platforms, Provided, Shortcut, Vocabulary};
use crate::project::provided_item;
use crate::project::pubspec::PLUGIN;
use crate::source::Spanned;

pub fn reach_their_items(subject: &Subject, diagnostics: &mut Vec<Diagnostic>) {
    let provided = provided_shortcuts(subject);
    let system_menus = remaining_ipados_menus(subject);
    for visit in subject.targeted() {
        let Some(shortcut) = visit.entry.shortcut() else { continue };
        let on = |platform| visit.platforms.has(platform).then_some(shortcut);
        // One reason is enough to choose another shortcut.
        let warning = on(Platform::Macos)
            .and_then(|shortcut| taken_by_macos(shortcut).or_else(|| taken_by_provided_item(shortcut, &provided)))
            .or_else(|| unmapped(subject, shortcut, visit.platforms))
            .or_else(|| taken_by_ipados(on(Platform::Ipados)?, &system_menus))
            .or_else(|| types_text(shortcut, visit.platforms));
        diagnostics.extend(warning);
    }
}

fn provided_shortcuts<'a>(subject: &Subject<'a>) -> HashMap<Shortcut, &'a Spanned<Provided>> {
    let shortcuts: HashMap<_, _> = Provided::ALL
        .iter()
        .filter_map(|&each| Some((each, provided_item(subject.project, each)?.shortcut?)))
        .collect();
    let with_shortcut = subject.targeted().filter_map(|visit| match &visit.entry.kind {
        EntryKind::Provided(provided) => Some((*shortcuts.get(&provided.value)?, provided)),
        _ => None,
    });
    with_shortcut.collect()
}

/// The system menus that still have their own items once the payload is merged in.
fn remaining_ipados_menus(subject: &Subject) -> Vec<Identifier> {
    let ours: Vec<_> = subject
        .bar
        .top_level()
        .filter(|entry| entry.platforms.has(Platform::Ipados))
        .filter_map(|entry| entry.menu())
        .collect();
    let remains = |&identifier: &Identifier| match ours.iter().find(|menu| menu.is(identifier)) {
        // An error may have swallowed the `remove-defaults`.
        Some(menu) => !ipados_can_empty(identifier) || menu.remove_defaults.is_none() && subject.is_whole,
        None => ipados_keeps(identifier),
    };
    Identifier::ALL.iter().copied().filter(remains).collect()
}

fn taken_by_macos(shortcut: &Spanned<Shortcut>) -> Option<Diagnostic> {
    let message = format!("macOS keeps {} for {}", shortcut.value, keys::macos_use(shortcut.value)?);
    Some(
        Diagnostic::new(Code::SystemShortcut, &shortcut.span, message)
            .with_help("choose another shortcut: the app never sees this one"),
    )
}

fn taken_by_provided_item(
    shortcut: &Spanned<Shortcut>,
    provided: &HashMap<Shortcut, &Spanned<Provided>>,
) -> Option<Diagnostic> {
    let owner = provided.get(&shortcut.value)?;
    let message = format!("on macOS, {} already belongs to the provided item `{}`", shortcut.value, owner.value.name());
    let warning = Diagnostic::new(Code::ProvidedShortcut, &shortcut.span, message).with_label("used again here");
    Some(
        warning
            .with_related(&owner.span, "this item comes with it")
            .with_help("choose another shortcut, or remove the provided item"),
    )
}

fn unmapped(subject: &Subject, shortcut: &Spanned<Shortcut>, platforms: Platforms) -> Option<Diagnostic> {
    let key = shortcut.value.key;
    let plugin = subject.project.and_then(|project| project.plugin);
    let never = platforms.filter(|platform| keys::support(key, platform) == Support::Never);
    let not_yet = platforms.filter(|platform| !keys::support(key, platform).holds_for(plugin));
    let warning = |cause: String, platforms: Platforms| {
        let message =
            format!("{cause} can't map the key `{}`, so on {platforms} this item has no shortcut", key.name());
        Diagnostic::new(Code::UnmappedKey, &shortcut.span, message)
    };
    if !never.is_empty() {
        return Some(
            warning("the host".to_owned(), never)
                .with_help("choose another key, or handle this one with Flutter's `Shortcuts`"),
        );
    }
    let plugin = plugin.filter(|_| !not_yet.is_empty())?;
    let help = format!("upgrade the plugin to {NAMED_KEYS_SINCE}.0 or later, or choose a key that types a character");
    Some(warning(format!("{PLUGIN} {plugin}, as locked in pubspec.lock,"), not_yet).with_help(help))
}

fn taken_by_ipados(shortcut: &Spanned<Shortcut>, system_menus: &[Identifier]) -> Option<Diagnostic> {
    let owner = keys::ipados_menu(shortcut.value).filter(|owner| system_menus.contains(owner))?;
    let message = format!(
        "on iPadOS, the system's {} menu has {}, and a clash is reported to drop your whole menu",
        owner.title(),
        shortcut.value
    );
    let help = if ipados_can_empty(owner) {
        format!("switch on `remove-defaults` for the menu with identifier={}, or choose another shortcut", owner.name())
    } else {
        "keep this item to `platform=macos` and give iPadOS one without the shortcut, or choose another".to_owned()
    };
    Some(Diagnostic::new(Code::SystemShortcut, &shortcut.span, message).with_help(help))
}

fn types_text(shortcut: &Spanned<Shortcut>, platforms: Platforms) -> Option<Diagnostic> {
    shortcut.value.types_text().then(|| {
        let message =
            format!("{} also types text, so on {platforms} the menu and a text field compete for it", shortcut.value);
        Diagnostic::new(Code::TypingKey, &shortcut.span, message).with_help("add `cmd` or `ctrl`")
    })
}
