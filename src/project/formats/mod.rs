//! JSON and YAML, which are both read into one kind of tree.

pub mod json;
pub mod tree;
pub mod yaml;
