//! Which of a xib's objects the app's native code is connected to.

use std::collections::HashSet;

use roxmltree::{Document, Node};

pub struct Wiring<'a> {
    targets: HashSet<&'a str>,
    outlets: HashSet<&'a str>,
}

impl<'a> Wiring<'a> {
    pub fn of(document: &'a Document) -> Self {
        let objects = document.descendants().filter(|object| !is_first_responder(object));
        let outlets = document.descendants().filter(|element| element.has_tag_name("outlet"));
        Self {
            targets: objects.filter_map(|object| object.attribute("id")).collect(),
            outlets: outlets.filter_map(|outlet| outlet.attribute("destination")).collect(),
        }
    }

    /// Whether this is an object that an action can go to, other than the first responder.
    pub fn is_target(&self, id: &str) -> bool {
        self.targets.contains(id)
    }

    pub fn has_outlet(&self, id: &str) -> bool {
        self.outlets.contains(id)
    }
}

fn is_first_responder(object: &Node) -> bool {
    object.attribute("id") == Some("-1")
        || object.attribute("sceneMemberID") == Some("firstResponder")
        || object.attribute("customClass") == Some("FirstResponder")
}
