//! The values of a JSON or YAML file, with their places.
//!
//! Nodes lie in one list and refer to each other by number. So a YAML alias copies nothing, no small
//! file grows huge, and no depth of nesting costs any stack.

use std::ops::Range;
use std::sync::Arc;

#[derive(Debug, Default)]
pub struct Tree {
    nodes: Vec<Stored>,
    /// None for an empty file.
    pub(super) root: Option<Id>,
}

#[derive(Debug, Clone, Copy)]
pub struct Id(usize);

#[derive(Debug)]
struct Stored {
    value: Value,
    range: Range<usize>,
}

#[derive(Debug)]
pub enum Value {
    Null,
    Boolean(bool),
    /// As it is written.
    Number(Arc<str>),
    Text(Arc<str>),
    List(Vec<Id>),
    Map(Vec<Member>),
}

#[derive(Debug)]
pub struct Member {
    pub key: Arc<str>,
    pub value: Id,
}

/// A value in its tree.
#[derive(Debug, Clone, Copy)]
pub struct Node<'a> {
    tree: &'a Tree,
    id: Id,
}

impl Tree {
    pub(super) fn add(&mut self, value: Value, range: Range<usize>) -> Id {
        self.nodes.push(Stored { value, range });
        Id(self.nodes.len() - 1)
    }

    pub(super) fn node(&self, id: Id) -> Node<'_> {
        Node { tree: self, id }
    }

    pub fn root(&self) -> Option<Node<'_>> {
        self.root.map(|id| self.node(id))
    }

    pub fn at(&self, path: &[&str]) -> Option<Node<'_>> {
        self.root()?.at(path)
    }

    pub fn text(&self, path: &[&str]) -> Option<&str> {
        self.at(path)?.text()
    }

    /// Every node once, however many aliases lead to it.
    pub fn all(&self) -> impl Iterator<Item = Node<'_>> {
        (0..self.nodes.len()).map(|index| self.node(Id(index)))
    }
}

impl<'a> Node<'a> {
    pub fn value(self) -> &'a Value {
        &self.tree.nodes[self.id.0].value
    }

    pub fn range(self) -> Range<usize> {
        self.tree.nodes[self.id.0].range.clone()
    }

    /// A string, or a number as it is written.
    pub fn text(self) -> Option<&'a str> {
        match self.value() {
            Value::Text(text) | Value::Number(text) => Some(text),
            _ => None,
        }
    }

    pub fn is_true(self) -> bool {
        matches!(self.value(), Value::Boolean(true))
    }

    /// The keys and values of a map. Anything else has none.
    pub fn members(self) -> impl Iterator<Item = (&'a str, Self)> {
        let members = if let Value::Map(members) = self.value() { &members[..] } else { &[] };
        members.iter().map(move |member| (&*member.key, self.tree.node(member.value)))
    }

    /// The values of a list. Anything else has none.
    pub fn elements(self) -> impl Iterator<Item = Self> {
        let elements = if let Value::List(elements) = self.value() { &elements[..] } else { &[] };
        elements.iter().map(move |&id| self.tree.node(id))
    }

    pub fn get(self, key: &str) -> Option<Self> {
        self.members().find(|(name, _)| *name == key).map(|(_, value)| value)
    }

    pub fn at(self, path: &[&str]) -> Option<Self> {
        path.iter().try_fold(self, |node, key| node.get(key))
    }

    /// The strings in the list at `path`.
    pub fn texts(self, path: &[&str]) -> impl Iterator<Item = &'a str> + use<'a> {
        self.at(path).into_iter().flat_map(Self::elements).filter_map(Self::text)
    }
}
