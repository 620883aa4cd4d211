//! A xib item's key equivalent, as a shortcut.

use roxmltree::Node;

use super::{keyed, text};
use crate::model::{Key, Modifiers, Shortcut};

/// As an error, a description of a key or modifier that shortcuts can't have.
pub fn shortcut(element: Node) -> Result<Option<Shortcut>, String> {
    let Some(equivalent) = text(element, "keyEquivalent").filter(|key| !key.is_empty()) else { return Ok(None) };
    // No mask means Command, and an empty one means no modifier.
    let mut modifiers = Modifiers::COMMAND;
    if let Some(mask) = keyed(element, "keyEquivalentModifierMask") {
        if mask.attribute("function") == Some("YES") && equivalent.is_ascii() {
            return Err(format!("a shortcut with the Fn key and {equivalent:?}"));
        }
        let held =
            mask.attributes().filter(|flag| flag.value() == "YES").filter_map(|flag| Modifiers::named(flag.name()));
        modifiers = held.fold(Modifiers::default(), Modifiers::with);
    }
    let character: char = equivalent.parse().map_err(|_| format!("the key equivalent {equivalent:?}"))?;
    if character.is_uppercase() || character == '\u{19}' {
        modifiers = modifiers.with(Modifiers::SHIFT);
    }
    let key = key(character).ok_or_else(|| format!("a shortcut on the key U+{:04X}", u32::from(character)))?;
    Ok(Some(Shortcut { modifiers, key }))
}

/// AppKit names keys that type nothing by control characters and private code points.
fn key(character: char) -> Option<Key> {
    Key::named(match character {
        '\u{8}' => "backspace",
        '\t' | '\u{19}' => "tab",
        '\r' | '\n' | '\u{3}' => "enter",
        '\u{1b}' => "escape",
        ' ' => "space",
        '\u{7f}' | '\u{f728}' => "delete",
        '\u{f700}' | '\u{1e}' => "up",
        '\u{f701}' | '\u{1f}' => "down",
        '\u{f702}' | '\u{1c}' => "left",
        '\u{f703}' | '\u{1d}' => "right",
        '\u{f729}' => "home",
        '\u{f72b}' => "end",
        '\u{f72c}' => "pageup",
        '\u{f72d}' => "pagedown",
        '\u{f704}'..='\u{f726}' => return Key::named(&format!("f{}", u32::from(character) - 0xf703)),
        '\u{e000}'..='\u{f8ff}' => return None,
        _ => return Key::named(&character.to_lowercase().to_string()),
    })
}
