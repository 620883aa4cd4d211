//! What the scanner must know of a language to recognise the slips made in it.

#[derive(Debug, Clone, Copy)]
pub struct Lexicon {
    pub is_node: fn(&str) -> bool,
    /// Whether a node of this name has children.
    pub is_parent: fn(&str) -> bool,
    pub is_top_level: fn(&str) -> bool,
    pub is_property: fn(&str) -> bool,
    /// Whether a property's value is a name, which KDL 2 would leave bare.
    pub takes_name: fn(&str) -> bool,
}
