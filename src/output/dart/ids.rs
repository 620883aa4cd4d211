//! The enum of the ids in the bar, or in a pop-up.

use std::fmt::Write;

use crate::diagnostic::wording::is_unprintable;
use crate::model::{EntryKind, Id, Visit, Vocabulary};

/// Writes the enum, after the first line of its doc comment. Returns the entries of a map from id to value.
pub fn write_enum<'a>(dart: &mut String, owner: &str, ids: impl Iterator<Item = (&'a Id, Visit<'a>)>) -> Vec<String> {
    let (mut values, mut aliases, mut by_id) = (String::new(), String::new(), Vec::new());
    for (id, visit) in ids {
        let entry = visit.entry;
        let name = id.dart_name();
        // In a code span, nothing in a label is a link, markup or a directive to dartdoc.
        let label = entry
            .label()
            .map(|label| label.text.value.replace(|c| is_unprintable(c) || c == '`', " ").replace("{@", "{ @"));
        let about = match (&entry.kind, label) {
            (_, Some(label)) => format!("`{}`", label.trim()),
            (EntryKind::Provided(provided), _) => format!("The provided item `{}`", provided.kind.value.name()),
            _ => "A slot".to_owned(),
        };
        let _ = writeln!(values, "  /// {about}, `{id}`.\n  {name},");
        by_id.push(format!("'{id}': {owner}.{name}"));
        if let Some(alias) = Id::dart_alias(&name) {
            let _ = writeln!(aliases, "\n  /// The same as `{name}`, which an async function can't name.");
            let _ = writeln!(aliases, "  static const {alias} = {name};");
        }
    }
    if values.is_empty() {
        *dart += "///\n/// There are none yet, and Dart has no empty enum.\n";
        let _ = writeln!(dart, "sealed class {owner} implements Enum {{\n  static const values = <{owner}>[];\n}}");
    } else {
        let end_of_values = if aliases.is_empty() { "" } else { "  ;\n" };
        let _ = writeln!(dart, "enum {owner} {{\n{values}{end_of_values}{aliases}}}");
    }
    by_id
}
