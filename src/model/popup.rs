//! A menu that opens on a right click or from a button, and is not in the bar.

use super::{Entry, Id};
use crate::source::Spanned;

#[derive(Debug)]
pub struct Popup {
    pub name: Spanned<Id>,
    /// Its content, as a menu whose label is the name.
    pub entry: Entry,
}

impl Popup {
    /// Its constant in `MenucPopups`.
    pub fn dart_name(&self) -> String {
        self.name.value.camel_case()
    }

    /// The Dart enum of the ids in a pop-up of this name, or in the bar.
    pub fn enum_name(name: Option<&Id>) -> String {
        let Some(name) = name else { return "MenuId".to_owned() };
        let mut name = name.camel_case();
        name[..1].make_ascii_uppercase();
        name + "PopupId"
    }
}
