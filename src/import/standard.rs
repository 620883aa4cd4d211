//! Which of a xib's menus and items are the system's own.

use crate::model::{Identifier, Provided, Role, Shortcut, Vocabulary};
use crate::project::xcode::xib::{MainMenu, Submenu, XibItem};

/// Actions that identify a standard menu whose title isn't English.
const IDENTIFYING_ACTIONS: [(Identifier, &str); 4] = [
    (Identifier::File, "newDocument:"),
    (Identifier::File, "performClose:"),
    (Identifier::Edit, "copy:"),
    (Identifier::View, "toggleFullScreen:"),
];

/// The identifier of the bar's menu at `index`.
pub fn menu(item: &XibItem, submenu: &Submenu, index: usize) -> Option<Identifier> {
    // macOS makes the first menu the application's, whatever it is called.
    let by_system_name = if index == 0 {
        Some(Identifier::Application)
    } else {
        submenu.system_name.as_deref().and_then(Identifier::named)
    };
    let by_title = || Identifier::ALL.iter().copied().find(|identifier| identifier.title() == item.title);
    let has = |action: &str| submenu.items.iter().any(|child| child.action.as_deref() == Some(action));
    by_system_name
        .or_else(by_title)
        .or_else(|| IDENTIFYING_ACTIONS.iter().find(|(_, action)| has(action)).map(|(identifier, _)| *identifier))
}

/// The role that does just what `item` did, with `shortcut` as its keys.
pub fn role(item: &XibItem, shortcut: Option<Shortcut>) -> Option<Role> {
    // A tag or a target makes a command of its own, as "Copy as CSV" is beside Copy.
    if item.tag.is_some() || item.has_own_target {
        return None;
    }
    let role = Role::ALL.iter().copied().find(|role| item.action.as_deref() == Some(role.action()))?;
    // A role always has its shortcut, so an item without one can't be that role.
    (shortcut.is_some() || role.shortcut().is_none()).then_some(role)
}

/// For each provided item that a xib has, the item that the host would copy.
pub struct Originals<'a>(Vec<(Provided, &'a XibItem)>);

impl<'a> Originals<'a> {
    pub fn of(main_menu: &'a MainMenu) -> Self {
        Self(Provided::ALL.iter().filter_map(|&provided| Some((provided, main_menu.provided(provided)?))).collect())
    }

    /// The provided item that would be the same as `item`. One that only shares its action is not.
    pub fn provided(&self, item: &XibItem) -> Option<Provided> {
        let (provided, original) = self.0.iter().find(|(_, original)| original.action == item.action)?;
        let is_alike = original.title == item.title && original.shortcut == item.shortcut && original.tag == item.tag;
        is_alike.then_some(*provided)
    }
}
