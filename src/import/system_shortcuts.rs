//! The hosts' own menus, whose shortcuts an imported bar may have too.

use std::collections::HashSet;

use crate::host::{Host, SystemMenu};
use crate::model::{Identifier, Platforms, Shortcut};
use crate::project::xcode::xib::XibItem;

pub struct SystemShortcuts {
    targets: Platforms,
    /// The system menus that give the bar their shortcuts once they are emptied.
    to_empty: HashSet<Identifier>,
}

impl SystemShortcuts {
    pub fn of(items: &[XibItem], targets: Platforms) -> Self {
        let mut system_shortcuts = Self { targets, to_empty: HashSet::new() };
        system_shortcuts.gather(items);
        system_shortcuts
    }

    fn gather(&mut self, items: &[XibItem]) {
        for item in items {
            if let Ok(Some(shortcut)) = item.shortcut {
                let owners = self.targets.iter().filter_map(|platform| owner(platform.host(), shortcut));
                self.to_empty.extend(owners.filter(|menu| menu.can_be_emptied).map(|menu| menu.identifier));
            }
            if let Some(submenu) = &item.submenu {
                self.gather(&submenu.items);
            }
        }
    }

    /// Whether this menu needs `remove-defaults` for the bar to have its shortcuts.
    pub fn must_empty(&self, identifier: Identifier) -> bool {
        self.to_empty.contains(&identifier)
    }

    /// The targeted platforms that keep a shortcut whatever the bar does.
    pub fn keeping(&self, shortcut: Shortcut) -> Platforms {
        self.targets.whose_host(|host| owner(host, shortcut).is_some_and(|menu| !menu.can_be_emptied))
    }
}

fn owner(host: &Host, shortcut: Shortcut) -> Option<&SystemMenu> {
    host.system_menu_with(host.keyboard.press(shortcut)?)
}
