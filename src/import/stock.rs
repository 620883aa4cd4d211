//! The items of Flutter's template that have nothing behind them in a Flutter app.

use super::item::is_wired;
use crate::project::xcode::xib::XibItem;

/// The template's one item with no action at all.
const PREFERENCES: &str = "Preferences…";

/// Commands of AppKit's own text views, which Flutter's text fields are not.
const TEXT_VIEW_ACTIONS: &[&str] = &[
    "capitalizeWord:",
    "centerSelectionInVisibleArea:",
    "checkSpelling:",
    "lowercaseWord:",
    "orderFrontSubstitutionsPanel:",
    "pasteAsPlainText:",
    "performFindPanelAction:",
    "showGuessPanel:",
    "toggleAutomaticDashSubstitution:",
    "toggleAutomaticDataDetection:",
    "toggleAutomaticLinkDetection:",
    "toggleAutomaticQuoteSubstitution:",
    "toggleAutomaticSpellingCorrection:",
    "toggleAutomaticTextReplacement:",
    "toggleContinuousSpellChecking:",
    "toggleGrammarChecking:",
    "toggleSmartInsertDelete:",
    "uppercaseWord:",
];

/// Takes them out, with the menus and separators that only they needed, and returns their titles.
///
/// `is_implemented` says whether the app's own code answers an action, which makes the item the app's.
pub fn remove(items: &mut Vec<XibItem>, is_implemented: &impl Fn(&str) -> bool) -> Vec<String> {
    let mut removed = Vec::new();
    let length = items.len();
    items.retain_mut(|item| match &mut item.submenu {
        Some(submenu) => {
            let within = remove(&mut submenu.items, is_implemented);
            let is_emptied = !within.is_empty() && submenu.items.is_empty() && submenu.system_name.is_none();
            removed.extend(within);
            !is_emptied
        }
        None => {
            let is_stock = is_stock(item, is_implemented);
            removed.extend(is_stock.then(|| item.title.clone()));
            !is_stock
        }
    });
    if items.len() < length {
        items.dedup_by(|next, item| next.is_separator && item.is_separator);
        items.pop_if(|last| last.is_separator);
        if items.first().is_some_and(|first| first.is_separator) {
            items.remove(0);
        }
    }
    removed
}

fn is_stock(item: &XibItem, is_implemented: &impl Fn(&str) -> bool) -> bool {
    match item.action.as_deref() {
        Some(action) => {
            TEXT_VIEW_ACTIONS.contains(&action) && !item.has_own_target && !item.has_outlet && !is_implemented(action)
        }
        None => item.title == PREFERENCES && !is_wired(item),
    }
}
