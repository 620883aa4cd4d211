//! `menus.g.dart`: the ids, and each platform's bar as constants.

use std::fmt::Write;

use super::literal::{Lines, constant};
use super::platforms;
use crate::diagnostic::wording::is_unprintable;
use crate::model::{Bar, EntryKind, Id, Platform, Platforms, Vocabulary};
use crate::output::payload::Payload;
use crate::project::Project;

/// A little more than a usual item takes for one platform, with its share of the ids.
const BYTES_PER_ENTRY: usize = 160;

pub fn write<'a>(
    dart: &mut String,
    bar: &Bar,
    project: Option<&Project>,
    platforms: Platforms,
    payload_for: impl Fn(Platform) -> Payload<'a>,
) {
    // Growing by doubling would leave holes in the server's heap that are as large as the text.
    dart.reserve(bar.walk().len() * platforms.iter().count() * BYTES_PER_ENTRY);
    *dart += "import 'runtime/core.dart';\n\n";
    ids(dart, bar);
    let about = "The name in `pubspec.yaml`, by which a dev server knows its own app.";
    constant(dart, about, "String? menucProject = ", &project.and_then(Project::name), Lines::ForMaps);
    platforms::write(dart, platforms, payload_for);
}

fn ids(dart: &mut String, bar: &Bar) {
    let (mut values, mut aliases, mut by_id) = (String::new(), String::new(), String::new());
    for (id, visit) in bar.menu_ids() {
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
        let _ = writeln!(by_id, "  '{id}': MenuId.{name},");
        if let Some(alias) = Id::dart_alias(&name) {
            let _ = writeln!(aliases, "\n  /// The same as `{name}`, which an async function can't name.");
            let _ = writeln!(aliases, "  static const {alias} = {name};");
        }
    }
    *dart += "/// Every id written in the menus.\n";
    if values.is_empty() {
        *dart += "///\n/// There are none yet, and Dart has no empty enum.\n";
        *dart += "sealed class MenuId implements Enum {\n  static const values = <MenuId>[];\n}\n";
    } else {
        let end_of_values = if aliases.is_empty() { "" } else { "  ;\n" };
        let _ = writeln!(dart, "enum MenuId {{\n{values}{end_of_values}{aliases}}}");
    }
    let _ =
        writeln!(dart, "\n/// Each [MenuId] by its id in the menus.\nconst menuIds = <String, MenuId>{{\n{by_id}}};");
}
