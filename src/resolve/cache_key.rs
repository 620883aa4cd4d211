//! Recognising a top-level menu that resolves as it did in an earlier compile.

use std::sync::Arc;

use super::item::Content;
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
    /// the application menu's items, or one with an item such as About, which has the app's name.
    pub fn cache_key(&self) -> Option<CacheKey> {
        if self.written.identifier.is_some() {
            return None;
        }
        let mut menu_ids = Vec::new();
        let mut menus = vec![self];
        while let Some(menu) = menus.pop() {
            menu_ids.push(menu.id.to_string());
            for node in menu.sections.iter().flatten() {
                match node {
                    Node::Menu(submenu) => menus.push(submenu),
                    Node::Item(item) if matches!(item.content, Content::Ordinary(_)) => return None,
                    _ => {}
                }
            }
        }
        Some(CacheKey { source: self.source().id(), start: self.origin.entry.span.range.start, menu_ids })
    }
}
