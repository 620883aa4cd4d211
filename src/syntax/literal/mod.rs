//! The value of each word, parsed by the kdl crate and remembered.

mod escapes;
mod fault;
pub(super) mod grammar;

use std::sync::Arc;

use foldhash::HashMap;
use kdl::{KdlEntry, KdlValue};

use super::Version;
use super::tree::{Node, Value, Word};
use crate::diagnostic::Diagnostic;
use crate::source::Source;

/// A word is forgotten when this many sweeps have passed without it. More than one, because half
/// a save briefly leaves a file empty.
const SWEEPS_REMEMBERED: u32 = 8;

/// The words parsed so far. The kdl crate is most of a compile's cost, and with these an edit
/// sends it only the words that are new.
#[derive(Debug, Default)]
pub struct Literals {
    by_version: [HashMap<Box<str>, (Value, u32)>; 2],
    sweep: u32,
}

impl Literals {
    /// Called once for each compile, so that words that are no longer used are forgotten.
    pub fn sweep(&mut self) {
        self.sweep = self.sweep.wrapping_add(1);
        if self.sweep.is_multiple_of(SWEEPS_REMEMBERED) {
            for words in &mut self.by_version {
                words.retain(|_, (_, used)| self.sweep.wrapping_sub(*used) <= SWEEPS_REMEMBERED);
            }
        }
    }

    /// Gives every word its value, then drops what is slashdashed.
    pub(super) fn read_nodes(
        &mut self,
        source: &Arc<Source>,
        version: Version,
        nodes: &mut Vec<Node>,
        diagnostics: &mut Vec<Diagnostic>,
    ) {
        for node in nodes.iter_mut() {
            let entries = node
                .entries
                .iter_mut()
                .flat_map(|entry| entry.key.iter_mut().map(|key| (key, true)).chain([(&mut entry.value, false)]));
            let names = node.annotations.iter_mut().chain([&mut node.name]).map(|name| (name, true));
            for (word, is_name) in names.chain(entries).filter(|(word, _)| !word.mended) {
                if let Some(fault) = self.read_word(source, version, word, is_name) {
                    word.report = Some(diagnostics.len());
                    diagnostics.push(fault);
                }
            }
            for block in &mut node.blocks {
                self.read_nodes(source, version, &mut block.nodes, diagnostics);
            }
            node.entries.retain(|entry| !entry.slashdashed);
            node.blocks.retain(|block| !block.slashdashed);
        }
        nodes.retain(|node| !node.slashdashed);
    }

    fn read_word(
        &mut self,
        source: &Arc<Source>,
        version: Version,
        word: &mut Word,
        is_name: bool,
    ) -> Option<Diagnostic> {
        let spelling = &source.text[word.range.clone()];
        if is_name && version == Version::One && grammar::is_legacy_name(spelling) {
            word.value = Some(Value::Text(spelling.into()));
            return None;
        }
        // KDL 1 has bare names but no bare values, so its other bare names are read as KDL 2's.
        let version = if is_name && !spelling.contains('"') { Version::Two } else { version };
        word.value = self.value(spelling, version).filter(|value| !is_name || matches!(value, Value::Text(_)));
        if word.value.is_some() {
            return None;
        }
        let (diagnostic, meant) = fault::explain(&source.span(word.range.clone()), version, is_name);
        (word.value, word.mended) = (meant, true);
        Some(diagnostic)
    }

    fn value(&mut self, spelling: &str, version: Version) -> Option<Value> {
        let words = &mut self.by_version[version as usize];
        if let Some((value, used)) = words.get_mut(spelling) {
            *used = self.sweep;
            return Some(value.clone());
        }
        let value = parse(spelling, version)?;
        words.insert(spelling.into(), (value.clone(), self.sweep));
        Some(value)
    }
}

fn parse(spelling: &str, version: Version) -> Option<Value> {
    // After an error the kdl crate reads on inside the word as though it were KDL, with no limit on
    // depth, so it gets only words without a known fault.
    if !grammar::seems_sound(spelling, version) {
        return None;
    }
    let entry = match version {
        Version::One => KdlEntry::parse_v1(spelling),
        Version::Two => KdlEntry::parse(spelling),
    };
    entry.ok().map(|entry| entry.value().into()).or_else(|| grammar::is_number(spelling).then_some(Value::Number))
}

impl From<&KdlValue> for Value {
    fn from(value: &KdlValue) -> Self {
        match value {
            KdlValue::String(text) => Self::Text(text.as_str().into()),
            KdlValue::Bool(value) => Self::Boolean(*value),
            KdlValue::Integer(_) | KdlValue::Float(_) => Self::Number,
            KdlValue::Null => Self::Null,
        }
    }
}
