//! Changing imported menus until they build with no warning. Every kind of change gets a note.

use std::collections::{BTreeMap, BTreeSet};

use super::draft::{Change, Draft};
use super::shortcuts;
use crate::compiler::Options;
use crate::diagnostic::Diagnostic;
use crate::error::Error;
use crate::model::Platforms;
use crate::syntax::{Version, quote};

pub fn for_platforms(
    draft: &mut Draft,
    options: &Options,
    platforms: Platforms,
    notes: &mut Vec<String>,
) -> Result<(), Error> {
    shortcuts::drop_unusable(draft, options, platforms, notes)?;
    let compilation = draft.compile(&options.clone().platforms(platforms.iter()))?;
    let is_ours = |each: &&Diagnostic| !each.is_error() && draft.has(&each.span.source.path);

    let mut changes = Vec::new();
    let mut unfixable = Vec::new();
    for warning in compilation.diagnostics().iter().filter(is_ours) {
        let Some(fix) = warning.certain_fix() else {
            unfixable.push(warning);
            continue;
        };
        let file = &warning.span.source.path;
        changes.extend(fix.edits().iter().map(|edit| Change { file: file.clone(), edit: edit.clone() }));
        notes.push(note(warning, "corrected it"));
    }
    changes.extend(allowances(&unfixable));
    notes.extend(notes_on_allowed(&unfixable));
    draft.change(changes);
    Ok(())
}

/// One `allow=` for each node. The importer writes one node a line.
fn allowances(warnings: &[&Diagnostic]) -> Vec<Change> {
    let mut by_line: BTreeMap<_, Vec<&Diagnostic>> = BTreeMap::new();
    for &warning in warnings {
        by_line.entry((warning.file(), warning.line())).or_default().push(warning);
    }
    let allow = |of_node: Vec<&Diagnostic>| {
        let codes: BTreeSet<_> = of_node.iter().map(|warning| warning.code()).collect();
        let codes = quote::value(&Vec::from_iter(codes).join(" "), Version::Two);
        Change::appending(&of_node[0].span, format!(" allow={codes}"))
    };
    by_line.into_values().map(allow).collect()
}

/// One for each code, since a bar that has a warning tends to have it many times.
fn notes_on_allowed(warnings: &[&Diagnostic]) -> Vec<String> {
    let mut seen = BTreeSet::new();
    let note_on = |first: &&Diagnostic| {
        let more = match warnings.iter().filter(|warning| warning.code == first.code).count() {
            1 => String::new(),
            all => format!(" and {} more like it", all - 1),
        };
        note(first, &format!("kept it{more}, with `allow={}`", first.code()))
    };
    warnings.iter().filter(|warning| seen.insert(warning.code())).map(note_on).collect()
}

fn note(warning: &Diagnostic, remedy: &str) -> String {
    format!("{}:{}: {}; {remedy}", warning.file(), warning.line(), warning.message())
}
