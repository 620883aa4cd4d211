//! What a `use` comes to on a platform.

use foldhash::HashMap;

use super::item::{Content, Item, Keys, UsedItem};
use super::origin::Origin;
use super::tree::{Node, Resolved};
use crate::model::{Bar, Id};
use crate::source::Spanned;

/// The items of one platform's bar that some pop-up uses, by id.
#[derive(Default)]
pub struct UsedItems<'t, 'a>(HashMap<&'a str, Option<&'t Item<'a>>>);

impl<'t, 'a> UsedItems<'t, 'a> {
    pub fn find(written: &'a Bar, bar: &'t Resolved<'a>) -> Self {
        let mut items = HashMap::default();
        for popup in &written.popups {
            popup
                .entry
                .walk(None, &mut |visit| items.extend(visit.entry.used_id().map(|id| (id.value.as_str(), None))));
        }
        if !items.is_empty() {
            bar.for_each_node(|node| {
                if let Node::Item(item) = node
                    && let Some(place) = items.get_mut(item.id())
                {
                    place.get_or_insert(item);
                }
            });
        }
        Self(items)
    }

    /// None if the bar lacks the item here.
    pub fn place(&self, origin: Origin<'a>, id: &'a Spanned<Id>) -> Option<Item<'a>> {
        let item = (*self.0.get(id.value.as_str())?)?;
        // No written id has a colon, so none of the pop-up's own can clash with this.
        let used =
            UsedItem { id: format!("use:{}", id.value), label: item.label().to_owned(), entry: item.origin.entry };
        let keys = item.keys().map(|keys| Box::new(Keys { span: &id.span, ..keys }));
        Some(Item { origin, content: Content::Used(Box::new(used)), keys })
    }
}
