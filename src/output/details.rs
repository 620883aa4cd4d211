//! What the runtime needs to know about a row, and the plugin's payload has no key for.

use std::collections::BTreeMap;
use std::ops::Not;

use serde::Serialize;

use crate::resolve::{Item, Resolved};

#[derive(Default, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Details {
    /// The payload says `checked: false` for every item, so a screen reader couldn't tell a toggle.
    #[serde(skip_serializing_if = "Not::not")]
    checkable: bool,
}

impl Details {
    fn of(item: &Item) -> Self {
        Self { checkable: item.is_checkable() && !item.is_checked() }
    }
}

/// By id, for the rows that have any.
pub fn details<'b>(bar: &'b Resolved) -> BTreeMap<&'b str, Details> {
    let items = bar.items_where(|item| Details::of(item) != Details::default());
    items.into_iter().map(|item| (item.id(), Details::of(item))).collect()
}
