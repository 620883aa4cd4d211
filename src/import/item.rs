//! An item that is a command, and the comment that says what any item was.

use super::{Command, Importer, standard};
use crate::diagnostic::wording::printable;
use crate::model::schema::Property;
use crate::model::{Platforms, Role, Shortcut, Vocabulary};
use crate::project::xcode::xib::XibItem;
use crate::syntax::quote::quoted;

/// AppKit's actions that go one step further each time, and whose shortcuts users hold down.
const STEPWISE_ACTIONS: [&str; 5] = ["zoomIn:", "zoomOut:", "makeTextLarger:", "makeTextSmaller:", "modifyFont:"];

impl Importer<'_> {
    pub(super) fn item(&mut self, item: &XibItem, menu: &str) {
        let mut head = self.begin(item, "item");
        let (label, shortcut) = (self.label(item), self.shortcut(item));
        let role = standard::role(item, shortcut);
        if role.is_none_or(|role| role.label() != label) {
            head += &format!(" {}", quoted(&label));
        }
        head.extend(role.map(|role| format!(" role={}", role.name())));
        if !role.is_some_and(|role| self.roles.insert(role)) {
            head += &format!(" id={}", self.id(menu, &item.title));
        }
        if role.is_none() && !item.is_hidden && self.hidden == 0 {
            self.commands.push(Command { label, action: item.action.clone(), is_wired: is_wired(item) });
        }
        let keys = shortcut.filter(|_| shortcut != role.and_then(Role::shortcut));
        let keys = keys.map(|keys| format!(" shortcut={}", quoted(&keys.spelling()))).unwrap_or_default();
        let is_stepwise = item.action.as_deref().is_some_and(|action| STEPWISE_ACTIONS.contains(&action));
        let repeat = if is_stepwise && shortcut.is_some() { " repeat=#true" } else { "" };
        let look = self.look(item);
        let was = if role.is_some() { String::new() } else { history(item) };

        let keepers =
            shortcut.filter(|_| role.is_none()).map_or(Platforms::NONE, |keys| self.system_shortcuts.keeping(keys));
        if !keepers.is_empty() {
            self.line(&format!("// {keepers} keeps this shortcut for itself."));
        }
        self.line(&format!("{head}{keys}{}{repeat}{look}{was}", no_shortcut_on(keepers)));
    }

    /// The properties for its icon and its state.
    fn look(&mut self, item: &XibItem) -> String {
        let mut properties = if item.is_shortcut_only { " hidden=#true".to_owned() } else { self.icon(item) };
        match item.state.as_deref().filter(|_| !item.is_shortcut_only) {
            Some("on") => properties += " checked=#true",
            Some(_) => self.note(&item.title, "had a mixed state, and a Flutter menu has only ticks"),
            None => {}
        }
        if !item.is_enabled {
            properties += " enabled=#false";
        }
        properties
    }

    fn shortcut(&mut self, item: &XibItem) -> Option<Shortcut> {
        let shortcut = item
            .shortcut
            .clone()
            .map_err(|key| self.note(&item.title, &format!("had {key}, which a Flutter menu can't use")))
            .ok()??;
        if item.is_hidden || self.hidden > 0 || self.shortcuts.insert(shortcut) {
            return Some(shortcut);
        }
        self.note(&item.title, &format!("had the shortcut {shortcut}, which an earlier item has too"));
        None
    }
}

/// Whether native code may run when it is chosen.
pub fn is_wired(item: &XibItem) -> bool {
    item.action.is_some() || item.segue.is_some() || item.has_outlet || !item.bindings.is_empty()
}

/// The properties that take an item's shortcut away on these platforms, each after a space.
pub fn no_shortcut_on(platforms: Platforms) -> String {
    platforms.iter().map(|platform| format!(" {}=none", Property::shortcut_on(platform).name())).collect()
}

/// The comment to end a line with: what choosing the item did, for whoever writes its Dart.
pub fn history(item: &XibItem) -> String {
    let segue = item.segue.as_ref().map(|kind| format!("a segue ({kind})"));
    match (item.action.clone().or(segue), &item.tag) {
        (Some(action), Some(tag)) => comment(&format!("was {action} with tag {tag}")),
        (Some(action), None) => comment(&format!("was {action}")),
        (None, _) => tag(item),
    }
}

/// The comment that gives an item's tag, for an item whose action needs no comment.
pub fn tag(item: &XibItem) -> String {
    item.tag.as_ref().map(|tag| comment(&format!("had tag {tag}"))).unwrap_or_default()
}

fn comment(text: &str) -> String {
    format!(" // {}", printable(text).trim_end())
}
