//! What Flutter's engine passes on to a platform's screen reader. `docs/screen-readers.md` says how each fact is known.

/// The default is macOS, whose engine passes on the least.
#[derive(Clone, Copy, Default)]
pub struct Reader {
    /// Whether it goes to a node that says it has the focus. If not, it has to be told by announcements.
    pub follows_focus: bool,
    /// Whether it says that a node is a menu, or opens one.
    pub has_menu_roles: bool,
    /// Whether it speaks a node's hint, and that a node is disabled.
    pub speaks_details: bool,
    /// Whether it goes into a new route, and speaks its name.
    pub follows_routes: bool,
    /// Whether the engine keeps the nodes that have gone, with the focus that they last had. Orca then compares
    /// an old node with a new one of the same name, and that blocks the engine for 25 seconds.
    pub keeps_old_nodes: bool,
}

impl Reader {
    pub fn of_phone() -> Self {
        Self { speaks_details: true, follows_routes: true, ..Self::default() }
    }

    pub fn of_pc() -> Self {
        Self { follows_focus: true, ..Self::default() }
    }
}
