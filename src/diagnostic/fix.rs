//! Applying the edits that diagnostics carry.

use std::collections::BTreeMap;

use super::{Edit, Fix};

/// `text` with as many of `fixes` as don't touch one another, and how many that was.
///
/// A fix is applied whole or not at all.
pub fn apply<'a>(text: &str, fixes: impl IntoIterator<Item = &'a Fix>) -> (String, usize) {
    let mut taken: BTreeMap<usize, &Edit> = BTreeMap::new();
    let mut applied = 0;
    for fix in fixes {
        let touches_another = |edit: &Edit| {
            let nearest = taken.range(..=edit.range.end).next_back();
            nearest.is_some_and(|(_, other)| other.range.end >= edit.range.start)
        };
        if !fix.edits.iter().any(touches_another) {
            taken.extend(fix.edits.iter().map(|edit| (edit.range.start, edit)));
            applied += 1;
        }
    }

    (edited(text, taken.into_values()), applied)
}

/// `text` after `edits`, which are in order.
pub fn edited<'a>(text: &str, edits: impl IntoIterator<Item = &'a Edit>) -> String {
    let mut fixed = String::with_capacity(text.len());
    let mut copied = 0;
    for edit in edits {
        fixed.extend([&text[copied..edit.range.start.max(copied)], &edit.text]);
        copied = copied.max(edit.range.end);
    }
    fixed + &text[copied..]
}
