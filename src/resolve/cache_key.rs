//! Recognising a top-level menu that resolves as it did in an earlier compile.

use std::sync::Arc;

use super::tree::{Menu, Node};
use crate::source::{Source, SourceId};

/// Everything that a menu is made from. On one platform, menus with equal keys have the same payload.
#[derive(Debug, PartialEq, Eq, Hash)]
pub struct CacheKey {
    /// An id is unique only while its text exists, so keep the menu's [`Menu::source`] with the key.
    source: SourceId,
    start: usize,
    /// Its own and its submenus', which may come from its place in the bar.
    menu_ids: Vec<String>,
}

impl Menu<'_> {
    pub fn source(&self) -> &Arc<Source> {
        &self.origin.entry.span.source
    }

    /// None for a menu that can change with the rest of the bar: a standard one, which may be given
    /// the application menu's items, or one with a standard label, which follows the language and
    /// may have the app's name.
    pub fn cache_key(&self) -> Option<CacheKey> {
        if self.written.identifier.is_some() {
            return None;
        }
        let mut menu_ids = Vec::new();
        let mut menus = vec![self];
        while let Some(menu) = menus.pop() {
            menu_ids.push(menu.id.to_string());
            for node in menu.sections.iter().flatten() {
                if node.origin().entry.standard_label().is_some() {
                    return None;
                }
                if let Node::Menu(submenu) = node {
                    menus.push(submenu);
                }
            }
        }
        Some(CacheKey { source: self.source().id(), start: self.origin.entry.span.range.start, menu_ids })
    }
}
