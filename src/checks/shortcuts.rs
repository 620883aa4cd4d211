//! Shortcuts that would never reach their item.

use std::collections::{BTreeMap, HashMap};

use super::Subject;
use crate::diagnostic::wording::list;
use crate::diagnostic::{Code, Diagnostic};
use crate::host::keys::{Keyboard, NAMED_KEYS_SINCE, Support};
use crate::host::press::Press;
use crate::host::{Release, SystemMenu};
use crate::model::schema::Property;
use crate::model::{Platform, Platforms, Vocabulary};
use crate::project::pubspec::PLUGIN;
use crate::resolve::{Item, Keys, Provided, Resolved};

/// Why a shortcut fails on one platform.
enum Fault<'a> {
    Reserved { by: &'static str, purpose: &'static str },
    OfProvidedItem(&'a Provided<'a>),
    KeyNeverMapped,
    KeyNotReported,
    KeyNotMappedBy { plugin: Release },
    InSystemMenu(&'static SystemMenu),
    HiddenUnderSystemMenu(&'static SystemMenu),
    TypesText,
    IsAltGr,
    TakesKeyFromWidgets,
    CommandIsControl,
}

struct Finding<'a> {
    fault: Fault<'a>,
    keys: Keys<'a>,
    platform: Platform,
    keyboard: &'static Keyboard,
}

pub fn reach_their_items(subject: &Subject, diagnostics: &mut Vec<Diagnostic>) {
    // By item, and then by the property that the shortcut is written in.
    let mut by_place: BTreeMap<(usize, usize), Vec<Finding>> = BTreeMap::new();
    for bar in subject.targeted_trees() {
        let provided = bar.provided_items().into_iter().filter_map(|item| Some((item.keys?.press?, item))).collect();
        // The shortcut of a `use` is judged in the bar.
        for item in bar.items_with_keys().into_iter().filter(|item| item.uses().is_none()) {
            let Some(keys) = item.keys() else { continue };
            let finding_on = |keyboard: &'static Keyboard| {
                let fault = match item.press_on(keyboard) {
                    Some(press) => fault(subject, bar, keyboard, &provided, item, press)?,
                    None => Fault::CommandIsControl,
                };
                Some(Finding { fault, keys, platform: bar.platform, keyboard })
            };
            if let Some(finding) = bar.host().keyboards().find_map(finding_on) {
                let place = (item.origin.index, keys.span.range.start);
                by_place.entry(place).or_default().push(finding);
            }
        }
    }
    by_place.into_values().for_each(|findings| report(findings, diagnostics));
}

/// One reason is enough to choose another shortcut, so only the worst is reported for each kind of keyboard.
fn report(mut findings: Vec<Finding>, diagnostics: &mut Vec<Diagnostic>) {
    let notation = |platform: Platform| platform.host().keyboard.notation;
    while let Some(gravest) = findings.iter().min_by_key(|finding| finding.fault.rank()) {
        let alike = findings.iter().filter(|finding| finding.fault.rank() == gravest.fault.rank());
        let platforms: Platforms = alike.map(|finding| finding.platform).collect();
        diagnostics.push(gravest.warning(platforms));
        findings.retain(|finding| platforms.iter().all(|told| notation(told) != notation(finding.platform)));
    }
}

/// "`shortcut-windows=` and `shortcut-linux=`"
pub(super) fn properties_for(platforms: Platforms) -> String {
    list(platforms.iter().map(|platform| format!("`{}=`", Property::shortcut_on(platform).name())), "and")
}

fn fault<'a>(
    subject: &Subject,
    bar: &Resolved,
    keyboard: &Keyboard,
    provided: &HashMap<Press, &'a Provided<'a>>,
    item: &Item,
    press: Press,
) -> Option<Fault<'a>> {
    let host = bar.host();
    if let Some(reserved) = keyboard.reservation(press) {
        return Some(Fault::Reserved { by: reserved.by, purpose: reserved.purpose });
    }
    if let Some(owner) = provided.get(&press) {
        return Some(Fault::OfProvidedItem(owner));
    }
    if keyboard.cannot_report(press) {
        return Some(Fault::KeyNotReported);
    }
    // The limits of the system's menus don't apply to a shortcut that the runtime answers itself.
    let is_in_bar =
        bar.popup.is_none() && !subject.project.is_some_and(|project| project.lacks_plugin_for_bar(bar.platform));
    let is_in_menu = is_in_bar && !item.is_hidden();
    let support = if is_in_menu { (keyboard.support)(press.key) } else { Support::Always };
    if support == Support::Never {
        return Some(Fault::KeyNeverMapped);
    }
    let plugin = subject.project.and_then(|project| project.plugin);
    if let Some(plugin) = plugin.filter(|_| !support.holds_for(plugin)) {
        return Some(Fault::KeyNotMappedBy { plugin });
    }
    if let Some(menu) = host.system_menu_with(press).filter(|menu| is_in_bar && bar.keeps_items_of(menu)) {
        let error_may_hide_remove_defaults =
            !subject.is_whole && menu.can_be_emptied && bar.standard_menu(menu.identifier).is_some();
        if !error_may_hide_remove_defaults {
            return Some(if is_in_menu { Fault::InSystemMenu(menu) } else { Fault::HiddenUnderSystemMenu(menu) });
        }
    }
    if keyboard.types_text(press) {
        return Some(Fault::TypesText);
    }
    if keyboard.is_alt_gr(press) {
        return Some(Fault::IsAltGr);
    }
    (is_in_menu && keyboard.takes_key_from_widgets(press)).then_some(Fault::TakesKeyFromWidgets)
}

impl Fault<'_> {
    /// The lowest is the one to report.
    fn rank(&self) -> u8 {
        match self {
            Self::Reserved { .. } => 0,
            Self::OfProvidedItem(_) => 1,
            Self::KeyNeverMapped => 2,
            Self::KeyNotMappedBy { .. } => 3,
            Self::InSystemMenu(_) | Self::HiddenUnderSystemMenu(_) => 4,
            Self::KeyNotReported => 5,
            Self::TypesText => 6,
            Self::IsAltGr => 7,
            Self::TakesKeyFromWidgets => 8,
            Self::CommandIsControl => 9,
        }
    }
}

impl Finding<'_> {
    /// `platforms` are all that have this kind of fault.
    fn warning(&self, platforms: Platforms) -> Diagnostic {
        let Self { keys: Keys { written, span, .. }, platform, keyboard, .. } = *self;
        let keys =
            keyboard.press(written).map_or_else(|| written.to_string(), |press| keyboard.spell(press).to_string());
        let properties = properties_for(platforms);
        let warning = |code, message: String| Diagnostic::new(code, span, message);
        let unmapped = |cause: &str, outcome: &str| {
            let key = written.key.name();
            warning(Code::UnmappedKey, format!("{cause} can't map the key `{key}`, so {outcome}"))
        };
        match self.fault {
            Fault::Reserved { by, purpose } => {
                warning(Code::SystemShortcut, format!("{by} keeps {keys} for {purpose}"))
                    .with_help(format!("choose another shortcut, or replace it there with {properties}"))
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
            Fault::KeyNeverMapped => unmapped(&platforms.to_string(), "this item has no shortcut there")
                .with_help("choose another key, or handle this one with Flutter's `Shortcuts`"),
            Fault::KeyNotReported => {
                let message = format!(
                    "on {platforms}, Flutter reports {keys} as a key of the US layout, so it would never reach this item"
                );
                warning(Code::UnmappedKey, message)
                    .with_help(format!("give it an ASCII key there, or `none`, with {properties}"))
            }
            Fault::KeyNotMappedBy { plugin } => unmapped(
                &format!("{PLUGIN} {plugin}, as locked in pubspec.lock,"),
                &format!("on {platforms} this item has no shortcut"),
            )
            .with_help(format!(
                "upgrade the plugin to {NAMED_KEYS_SINCE}.0 or later, or choose a key that types a character"
            )),
            Fault::InSystemMenu(menu) | Fault::HiddenUnderSystemMenu(menu) => {
                let (title, name) = (menu.identifier.title(), menu.identifier.name());
                let mut message = format!("on {platform}, the system's {title} menu has {keys}");
                if matches!(self.fault, Fault::InSystemMenu(_)) {
                    message += ", and a clash is reported to drop your whole menu";
                }
                let help = if menu.can_be_emptied {
                    format!(
                        "switch on `remove-defaults` for the menu with identifier={name}, or choose another shortcut"
                    )
                } else {
                    format!("add `{}=none`, or choose another shortcut", Property::shortcut_on(platform).name())
                };
                warning(Code::SystemShortcut, message).with_help(help)
            }
            Fault::TypesText => {
                let message =
                    format!("{keys} also types text, so on {platforms} the menu and a text field compete for it");
                warning(Code::TypingKey, message).with_help("add `cmd` or `ctrl`")
            }
            Fault::IsAltGr => {
                let message = format!(
                    "on {platforms}, Ctrl+Alt is AltGr on many keyboards, so {keys} may be how a character is typed"
                );
                warning(Code::TypingKey, message)
                    .with_help(format!("give this item another shortcut there with {properties}"))
            }
            Fault::TakesKeyFromWidgets => {
                let key = written.key.title();
                let message = format!(
                    "on {platforms} the menu takes {key} before Flutter sees it, so text fields and dialogs lose it"
                );
                warning(Code::BareKey, message)
                    .with_help("add a modifier, or handle this key with Flutter's `Shortcuts`")
            }
            Fault::CommandIsControl => {
                let message =
                    format!("Command and Control are both Ctrl on {platforms}, so this item has no shortcut there");
                warning(Code::UnmappedKey, message)
                    .with_help(format!("give it one there, or `none`, with {properties}"))
            }
        }
    }
}
