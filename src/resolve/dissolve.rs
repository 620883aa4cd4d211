//! Moves the application menu's content to where the users of a platform without one look for it.

use super::tree::{Node, Resolved};
use crate::model::{self, EntryKind, Identifier};

pub fn dissolve_application_menu(bar: &mut Resolved) {
    let position = |bar: &Resolved, identifier| bar.menus.iter().position(|menu| menu.written.is(identifier));
    let Some(application) = position(bar, Identifier::Application) else { return };
    // Content stays where it is if the bar lacks the menu that it would move to.
    let destination = |bar: &Resolved, identifier| position(bar, identifier).unwrap_or(application);

    let mut provided = Vec::new();
    let file = destination(bar, Identifier::File);
    for mut section in std::mem::take(&mut bar.menus[application].sections) {
        provided.extend(section.extract_if(.., |node| provided_kind(node).is_some()));
        if !section.is_empty() {
            bar.menus[file].sections.push(section);
        }
    }
    for ordinary in bar.host().ordinary_items() {
        let section: Vec<_> = provided.extract_if(.., |node| provided_kind(node) == Some(ordinary.kind)).collect();
        if !section.is_empty() {
            let home = destination(bar, ordinary.home);
            bar.menus[home].sections.push(section);
        }
    }
}

fn provided_kind(node: &Node) -> Option<model::Provided> {
    match &node.origin().entry.kind {
        EntryKind::Provided(provided) => Some(provided.kind.value),
        _ => None,
    }
}
