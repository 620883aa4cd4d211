//! Shortcuts that would never reach their item.

use std::collections::{BTreeMap, HashMap};

use super::Subject;
use crate::diagnostic::{Code, Diagnostic};
use crate::host::keys::{NAMED_KEYS_SINCE, Press, Support};
use crate::host::{Release, SystemMenu};
use crate::model::{Platform, Platforms, Vocabulary};
use crate::project::pubspec::PLUGIN;
use crate::resolve::{Provided, Resolved};
use crate::source::Span;

/// Why a shortcut fails on one platform.
enum Fault<'a> {
    Reserved { by: &'static str, purpose: &'static str },
    OfProvidedItem(&'a Provided<'a>),
    KeyNeverMapped,
    KeyNotMappedBy { plugin: Release },
    InSystemMenu(&'static SystemMenu),
    TypesText,
}

struct Finding<'a> {
    fault: Fault<'a>,
    press: Press,
    span: &'a Span,
    platform: Platform,
}

pub fn reach_their_items(subject: &Subject, diagnostics: &mut Vec<Diagnostic>) {
    let mut by_entry: BTreeMap<usize, Vec<Finding>> = BTreeMap::new();
    for bar in subject.targeted_bars() {
        let provided = bar.provided_items().into_iter().filter_map(|item| Some((item.press?, item))).collect();
        for item in bar.items() {
            let Some((press, keys)) = item.press().zip(item.keys) else { continue };
            if let Some(fault) = fault(subject, bar, &provided, press) {
                let finding = Finding { fault, press, span: keys.span, platform: bar.platform };
                by_entry.entry(item.origin.index).or_default().push(finding);
            }
        }
    }
    for findings in by_entry.into_values() {
        // One reason is enough to choose another shortcut.
        let Some(gravest) = findings.iter().min_by_key(|finding| finding.fault.rank()) else { continue };
        let alike = findings.iter().filter(|finding| finding.fault.rank() == gravest.fault.rank());
        diagnostics.push(gravest.warning(alike.map(|finding| finding.platform).collect()));
    }
}

fn fault<'a>(
    subject: &Subject,
    bar: &Resolved,
    provided: &HashMap<Press, &'a Provided<'a>>,
    press: Press,
) -> Option<Fault<'a>> {
    let host = bar.host();
    if let Some(reserved) = host.keyboard.reservation(press) {
        return Some(Fault::Reserved { by: reserved.by, purpose: reserved.purpose });
    }
    if let Some(owner) = provided.get(&press) {
        return Some(Fault::OfProvidedItem(owner));
    }
    let support = (host.keyboard.support)(press.key());
    if support == Support::Never {
        return Some(Fault::KeyNeverMapped);
    }
    let plugin = subject.project.and_then(|project| project.plugin);
    if let Some(plugin) = plugin.filter(|_| !support.holds_for(plugin)) {
        return Some(Fault::KeyNotMappedBy { plugin });
    }
    if let Some(menu) = host.system_menu_with(press).filter(|menu| bar.keeps_items_of(menu)) {
        let error_may_hide_remove_defaults =
            !subject.is_whole && menu.can_be_emptied && bar.standard_menu(menu.identifier).is_some();
        if !error_may_hide_remove_defaults {
            return Some(Fault::InSystemMenu(menu));
        }
    }
    host.keyboard.types_text(press).then_some(Fault::TypesText)
}

impl Fault<'_> {
    /// The lowest is the one to report.
    fn rank(&self) -> u8 {
        match self {
            Self::Reserved { .. } => 0,
            Self::OfProvidedItem(_) => 1,
            Self::KeyNeverMapped => 2,
            Self::KeyNotMappedBy { .. } => 3,
            Self::InSystemMenu(_) => 4,
            Self::TypesText => 5,
        }
    }
}

impl Finding<'_> {
    /// `platforms` are all that have this kind of fault.
    fn warning(&self, platforms: Platforms) -> Diagnostic {
        let Self { press, platform, .. } = *self;
        let keys = platform.host().keyboard.spell(press);
        let warning = |code, message: String| Diagnostic::new(code, self.span, message);
        let unmapped = |cause: &str| {
            let key = press.key().name();
            warning(
                Code::UnmappedKey,
                format!("{cause} can't map the key `{key}`, so on {platforms} this item has no shortcut"),
            )
        };
        match self.fault {
            Fault::Reserved { by, purpose } => {
                warning(Code::SystemShortcut, format!("{by} keeps {keys} for {purpose}"))
                    .with_help("choose another shortcut: the app never sees this one")
            }
            Fault::OfProvidedItem(owner) => {
                let name = owner.kind.value.name();
                warning(
                    Code::ProvidedShortcut,
                    format!("on {platform}, {keys} already belongs to the provided item `{name}`"),
                )
                .with_label("used again here")
                .with_related(&owner.kind.span, "this item comes with it")
                .with_help("choose another shortcut, or remove the provided item")
            }
            Fault::KeyNeverMapped => {
                unmapped("the host").with_help("choose another key, or handle this one with Flutter's `Shortcuts`")
            }
            Fault::KeyNotMappedBy { plugin } => unmapped(&format!("{PLUGIN} {plugin}, as locked in pubspec.lock,"))
                .with_help(format!(
                    "upgrade the plugin to {NAMED_KEYS_SINCE}.0 or later, or choose a key that types a character"
                )),
            Fault::InSystemMenu(menu) => {
                let (title, name) = (menu.identifier.title(), menu.identifier.name());
                let message = format!(
                    "on {platform}, the system's {title} menu has {keys}, and a clash is reported to drop your whole menu"
                );
                let help = if menu.can_be_emptied {
                    format!(
                        "switch on `remove-defaults` for the menu with identifier={name}, or choose another shortcut"
                    )
                } else {
                    "keep this item to `platform=macos` and give iPadOS one without the shortcut, or choose another"
                        .to_owned()
                };
                warning(Code::SystemShortcut, message).with_help(help)
            }
            Fault::TypesText => {
                let message =
                    format!("{keys} also types text, so on {platforms} the menu and a text field compete for it");
                warning(Code::TypingKey, message).with_help("add `cmd` or `ctrl`")
            }
        }
    }
}
