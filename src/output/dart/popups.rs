//! What the generated Dart says about pop-ups.

use std::collections::BTreeMap;
use std::fmt::Write;

use serde::Serialize;

use super::literal::{self, Lines};
use super::messages::Messages;
use super::{CONSTANTS, ids};
use crate::model::{Bar, Platform, Popup};
use crate::output::details::details;
use crate::output::payload::Payload;

fn enum_name(popup: &Popup) -> String {
    Popup::enum_name(Some(&popup.name.value))
}

/// The directive by which an app sees each pop-up's enum.
pub fn export(bar: &Bar) -> String {
    let names: Vec<_> = bar.popups.iter().map(|popup| enum_name(popup)).collect();
    if names.is_empty() { String::new() } else { format!("export '{CONSTANTS}' show {};\n", names.join(", ")) }
}

/// Writes each pop-up's enum, and `MenucPopups`.
pub fn declare(dart: &mut String, bar: &Bar) {
    let mut members = Vec::new();
    for popup in &bar.popups {
        let (name, owner) = (&popup.name.value, enum_name(popup));
        let _ = writeln!(dart, "\n/// Every id written in the pop-up `{name}`.");
        let by_id = ids::write_enum(dart, &owner, popup.ids());
        let entries: String = by_id.iter().map(|entry| format!("\n    {entry},")).collect();
        let end = if entries.is_empty() { "" } else { "\n  " };
        members.push(format!(
            "\n  /// The pop-up `{name}`, whose ids are the values of [{owner}].\n  \
             static const {} = MenucPopup<{owner}>('{name}', {{{entries}{end}}});\n",
            popup.dart_name()
        ));
    }
    *dart += "\n/// Every `popup` written in the menus.\n";
    let _ = writeln!(dart, "abstract final class MenucPopups {{{}}}", members.concat());
}

/// Writes the constants of a platform's pop-ups, and returns the argument of `AppPlatform` that names them.
pub fn constants(dart: &mut String, platform: Platform, popups: &[Payload], messages: &mut Messages) -> Option<String> {
    let mut present = popups.iter().filter(|payload| !payload.bar.menus.is_empty()).peekable();
    present.peek()?;
    let constant = format!("_{}Popups", platform.name());
    let _ = writeln!(dart, "\n/// The pop-ups on {platform}, by name.\nconst {constant} = <String, BarConstants>{{");
    for payload in present {
        let _ = writeln!(dart, "  '{}': BarConstants(", payload.name());
        argument(dart, "menus", payload, Lines::ForLists);
        map_argument(dart, "roles", &payload.roles(), Lines::ForMaps);
        map_argument(dart, "details", &details(&payload.bar), Lines::ForMaps);
        map_argument(dart, "hidden", &payload.hidden(), Lines::ForLists);
        let keys = messages.add(payload);
        map_argument(dart, "messageKeys", &keys, Lines::ForMaps);
        *dart += "    messages: _messages,\n";
        if messages.has_letters(keys.values()) {
            *dart += "    letters: _letters,\n";
        }
        *dart += "  ),\n";
    }
    *dart += "};\n";
    Some(format!("popups: {constant}"))
}

/// An empty map is the default.
fn map_argument(dart: &mut String, name: &str, map: &BTreeMap<&str, impl Serialize>, lines: Lines) {
    if !map.is_empty() {
        argument(dart, name, map, lines);
    }
}

fn argument(dart: &mut String, name: &str, value: &impl Serialize, lines: Lines) {
    let _ = write!(dart, "    {name}: ");
    literal::write(dart, value, lines, 2);
    *dart += ",\n";
}
