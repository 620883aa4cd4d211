//! The sections of a xib's menu that are radio groups.

use super::standard;
use crate::project::xcode::xib::XibItem;

/// A xib has no mark for one. AppKit's idiom is a section whose items all send one action, and of
/// which just one is ticked.
pub fn is_group(section: &[XibItem]) -> bool {
    let [first, _, ..] = section else { return false };
    let is_choice = |item: &XibItem| {
        let has_row = !item.is_hidden && !item.is_shortcut_only && !item.is_alternate;
        let is_role = standard::role(item, item.shortcut.clone().ok().flatten()).is_some();
        has_row && !is_role && item.submenu.is_none() && item.action.is_some() && item.action == first.action
    };
    let states: Vec<_> = section.iter().filter_map(|item| item.state.as_deref()).collect();
    states == ["on"] && section.iter().all(is_choice)
}
