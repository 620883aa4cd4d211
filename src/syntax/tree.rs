//! KDL nodes, with the place of every word.

use std::ops::Range;
use std::sync::Arc;

use super::Version;
use super::lexer::Strings;

#[derive(Debug)]
pub struct Document {
    pub nodes: Vec<Node>,
    pub version: Version,
    /// How its tokens were told apart.
    pub strings: Strings,
}

#[derive(Debug)]
pub struct Node {
    pub name: Word,
    pub entries: Vec<NodeEntry>,
    /// After parsing there is at most one.
    pub blocks: Vec<Block>,
    /// The names in `(type)` annotations anywhere on the node.
    pub annotations: Vec<Word>,
    pub range: Range<usize>,
    pub slashdashed: bool,
    /// A reported syntax error swallowed part of it, so nothing should be called missing.
    pub damaged: bool,
}

/// An argument, or with a key a property.
#[derive(Debug)]
pub struct NodeEntry {
    pub key: Option<Word>,
    pub value: Word,
    pub slashdashed: bool,
}

#[derive(Debug)]
pub struct Block {
    pub nodes: Vec<Node>,
    pub slashdashed: bool,
}

#[derive(Debug)]
pub struct Word {
    pub range: Range<usize>,
    /// None before it is parsed, and afterwards if it is not a valid value.
    pub value: Option<Value>,
    /// It has been reported, and the value is what the author seemed to mean.
    pub mended: bool,
    /// If its spelling is not KDL, the place of the report among the parser's diagnostics.
    pub report: Option<usize>,
}

#[derive(Debug, Clone, PartialEq)]
pub enum Value {
    Text(Arc<str>),
    Boolean(bool),
    Number,
    Null,
}

impl Node {
    pub fn new(name: Word) -> Self {
        Self {
            range: name.range.clone(),
            name,
            entries: Vec::new(),
            blocks: Vec::new(),
            annotations: Vec::new(),
            slashdashed: false,
            damaged: false,
        }
    }

    pub fn children(&self) -> &[Node] {
        self.blocks.first().map_or(&[], |block| &block.nodes)
    }

    pub fn arguments(&self) -> impl Iterator<Item = &Word> {
        self.entries.iter().filter(|entry| entry.key.is_none()).map(|entry| &entry.value)
    }

    /// The value that counts: the last with this key.
    pub fn property(&self, key: &str) -> Option<&Word> {
        let has_key = |entry: &&NodeEntry| entry.key.as_ref().and_then(Word::text) == Some(key);
        self.entries.iter().rfind(has_key).map(|entry| &entry.value)
    }
}

impl Word {
    pub fn unread(range: Range<usize>) -> Self {
        Self { range, value: None, mended: false, report: None }
    }

    pub fn mended(range: Range<usize>, text: &str) -> Self {
        Self { range, value: Some(Value::Text(text.into())), mended: true, report: None }
    }

    pub fn text(&self) -> Option<&str> {
        if let Some(Value::Text(text)) = &self.value { Some(text) } else { None }
    }
}
