//! What can be judged only from the whole bar, the project or the hosts.
//!
//! To add a check: write its function, list it below, give it a `Code`, and give that a section in
//! `docs/diagnostics.md`.

mod access_keys;
mod assets;
mod duplicates;
mod labels;
mod messages;
pub mod plugin;
mod popups;
mod shortcuts;
mod standard_menus;
mod structure;
mod subject;
mod symbols;

pub use subject::{Subject, entries};

use crate::diagnostic::Diagnostic;

type Check = fn(&Subject, &mut Vec<Diagnostic>);

const CHECKS: &[Check] = &[
    duplicates::ids,
    duplicates::identifiers,
    duplicates::shortcuts,
    duplicates::popup_names,
    duplicates::uses,
    shortcuts::reach_their_items,
    symbols::exist,
    assets::can_be_shown,
    messages::are_found,
    messages::are_labels,
    standard_menus::are_at_the_top,
    standard_menus::have_no_icons,
    standard_menus::keep_their_titles,
    structure::provided_items,
    structure::services,
    labels::ellipses,
    access_keys::are_free,
    access_keys::are_not_marked_in_translations,
];

/// Checks that would give false reports about a bar from which an error has dropped something.
const CHECKS_OF_A_WHOLE_BAR: &[Check] = &[
    structure::application_menu,
    structure::order,
    structure::empty_menus,
    structure::never_shown,
    popups::use_items_of_the_bar,
    popups::have_content,
    standard_menus::can_be_emptied,
    access_keys::are_in_their_labels,
];

/// Adds what the checks find, and takes out every warning that the author allows.
pub fn run(subject: &Subject, is_allowed: impl Fn(&Diagnostic) -> bool, diagnostics: &mut Vec<Diagnostic>) {
    let more = if subject.is_whole { CHECKS_OF_A_WHOLE_BAR } else { &[] };
    CHECKS.iter().chain(more).for_each(|check| check(subject, diagnostics));
    diagnostics.extend(messages::unfinished_locales(subject, &is_allowed));
    diagnostics.retain(|diagnostic| !is_allowed(diagnostic));
}
