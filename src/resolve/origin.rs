//! Where a resolved node was written.

use crate::model::Entry;

/// The entry that a node comes from.
#[derive(Debug, Clone, Copy)]
pub struct Origin<'a> {
    pub entry: &'a Entry,
    /// Its place in [`Bar::walk`](crate::model::Bar::walk), which is the same on every platform.
    pub index: usize,
}
