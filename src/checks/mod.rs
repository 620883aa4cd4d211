//! What can be judged only from the whole bar, the project or the hosts.
//!
//! To add a check: write its function, list it below, give it a `Code`, and give that a section in
//! `docs/diagnostics.md`.

mod assets;
mod duplicates;
mod messages;
mod shortcuts;
mod structure;
mod symbols;

use crate::diagnostic::Diagnostic;
use crate::model::{Bar, Platforms, Visit};
use crate::project::Project;
use crate::source::Files;

type Check = fn(&Subject, &mut Vec<Diagnostic>);

const CHECKS: &[Check] = &[
    duplicates::ids,
    duplicates::dart_names,
    duplicates::identifiers,
    duplicates::shortcuts,
    shortcuts::reach_their_items,
    symbols::exist,
    assets::can_be_shown,
    messages::are_labels,
    structure::nested_standard_menus,
    structure::standard_menu_icons,
    structure::standard_menu_labels,
    structure::provided_items,
    structure::ellipses,
];

/// Checks that would cry wolf about a bar from which an error has dropped something.
const CHECKS_OF_A_WHOLE_BAR: &[Check] = &[
    structure::application_menu,
    structure::order,
    structure::empty_menus,
    structure::never_shown,
    structure::remove_defaults,
];

pub struct Subject<'a> {
    pub bar: &'a Bar,
    pub visits: Vec<Visit<'a>>,
    /// Warnings are about these platforms. Errors are about all, since all are compiled.
    pub targets: Platforms,
    pub project: Option<&'a Project>,
    pub files: &'a dyn Files,
    /// No error has dropped anything from the bar.
    pub is_whole: bool,
}

impl<'a> Subject<'a> {
    /// The entries that a targeted platform is sent, each with those platforms alone.
    fn targeted(&self) -> impl Iterator<Item = Visit<'a>> {
        let narrowed = self.visits.iter().map(|visit| Visit { platforms: visit.platforms & self.targets, ..*visit });
        narrowed.filter(|visit| !visit.platforms.is_empty())
    }
}

pub fn run(subject: &Subject, diagnostics: &mut Vec<Diagnostic>) {
    let more = if subject.is_whole { CHECKS_OF_A_WHOLE_BAR } else { &[] };
    CHECKS.iter().chain(more).for_each(|check| check(subject, diagnostics));
}
