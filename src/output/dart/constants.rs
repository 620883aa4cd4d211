//! `menus.g.dart`: the ids, and each platform's bar as constants.

use std::borrow::Borrow;
use std::fmt::Write;

use serde::Serialize;
use serde_json::{Value, json};

use crate::diagnostic::wording::{is_invisible, is_unprintable};
use crate::model::{Bar, EntryKind, Platform, Vocabulary};
use crate::output::payload::Payload;
use crate::project::Project;

pub fn text<'a>(bar: &Bar, project: Option<&Project>, payloads: impl Iterator<Item = Payload<'a>>) -> String {
    let mut dart = String::new();
    ids(&mut dart, bar);
    dart += "\n/// The name in `pubspec.yaml`, by which a dev server knows its own app.\nconst String? menucProject = ";
    literal(&mut dart, &project.and_then(Project::name).into(), None);
    dart += ";\n";
    let mut platforms = Vec::new();
    for payload in payloads {
        let platform = payload.bar.platform;
        platforms.push(platform);
        let name = platform.name();
        let about = format!("The argument of `Menu.Set` on {platform}.");
        // A menu at a time, since the whole payload as a `Value` would be the server's peak of memory.
        let _ = write!(dart, "\n/// {about}\nconst {name}Menus = <String, Object?>{{\n  'menus': ");
        list(&mut dart, payload.menus().map(|menu| json!(menu)), Some(1));
        dart += ",\n};\n";
        let about = format!("The role of each item that has one on {platform}, by id.");
        constant(&mut dart, &about, &format!("{name}Roles = <String, String>"), &payload.roles());
        let about = format!("The labels on {platform}, by locale and then by id.");
        constant(
            &mut dart,
            &about,
            &format!("{name}Translations = <String, Map<String, String>>"),
            &payload.translations(),
        );
    }
    lookup(&mut dart, &platforms);
    dart
}

/// The runtime can't name a constant that may not be there, so it asks this function.
fn lookup(dart: &mut String, platforms: &[Platform]) {
    *dart += "\n/// The constants of a platform, or null if it was not compiled.\n";
    *dart +=
        "({Map<String, Object?> menus, Map<String, String> roles, Map<String, Map<String, String>> translations})?\n";
    *dart += "compiledFor(String platform) => switch (platform) {\n";
    for name in platforms.iter().map(|platform| platform.name()) {
        let _ =
            writeln!(dart, "  '{name}' => (menus: {name}Menus, roles: {name}Roles, translations: {name}Translations),");
    }
    *dart += "  _ => null,\n};\n";
}

fn ids(dart: &mut String, bar: &Bar) {
    let (mut values, mut aliases, mut by_id) = (String::new(), String::new(), String::new());
    for (id, entry) in bar.menu_ids() {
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
        if let Some(alias) = id.dart_alias() {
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

fn constant(dart: &mut String, about: &str, head: &str, value: &impl Serialize) {
    let _ = write!(dart, "\n/// {about}\nconst {head}");
    literal(dart, &json!(value), Some(0));
    *dart += ";\n";
}

/// Writes a value on one line if it has no `depth`. So that a diff shows one line for one item, a
/// node without children always gets none.
fn literal(dart: &mut String, value: &Value, depth: Option<usize>) {
    match value {
        Value::String(text) => string(dart, text),
        Value::Array(elements) => list(dart, elements.iter(), depth),
        Value::Object(fields) => {
            let is_childless_node = fields.contains_key("kind") && !fields.contains_key("children");
            dart.push('{');
            members(
                dart,
                fields.iter().map(|(key, value)| (Some(key.as_str()), value)),
                depth.filter(|_| !is_childless_node),
            );
            dart.push('}');
        }
        Value::Null | Value::Bool(_) | Value::Number(_) => drop(write!(dart, "{value}")),
    }
}

fn list(dart: &mut String, nodes: impl ExactSizeIterator<Item = impl Borrow<Value>>, depth: Option<usize>) {
    *dart += "<Map<String, Object?>>[";
    members(dart, nodes.map(|node| (None, node)), depth);
    dart.push(']');
}

fn members<'a>(
    dart: &mut String,
    members: impl ExactSizeIterator<Item = (Option<&'a str>, impl Borrow<Value>)>,
    depth: Option<usize>,
) {
    let depth = depth.filter(|_| members.len() > 0);
    let new_line =
        |dart: &mut String, depth: usize| dart.extend(["\n"].into_iter().chain(std::iter::repeat_n("  ", depth)));
    for (index, (key, value)) in members.enumerate() {
        match depth {
            Some(depth) => new_line(dart, depth + 1),
            None if index > 0 => *dart += ", ",
            None => {}
        }
        if let Some(key) = key {
            string(dart, key);
            *dart += ": ";
        }
        literal(dart, value.borrow(), depth.map(|depth| depth + 1));
        dart.extend(depth.map(|_| ','));
    }
    if let Some(depth) = depth {
        new_line(dart, depth);
    }
}

fn string(dart: &mut String, text: &str) {
    dart.push('\'');
    for character in text.chars() {
        match character {
            '\'' | '\\' | '$' => dart.extend(['\\', character]),
            ' '..='~' => dart.push(character),
            _ if is_unprintable(character) || is_invisible(character) => dart.extend(character.escape_unicode()),
            _ => dart.push(character),
        }
    }
    dart.push('\'');
}
