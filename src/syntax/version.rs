//! Which KDL a file is written in.

use std::cmp::Ordering;

use super::Lexicon;
use super::literal::grammar;
use super::tree::{Node, NodeEntry};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Version {
    One,
    Two,
}

impl Version {
    /// A `/- kdl-version N` marker decides. Otherwise each node votes, so that a single slip can't
    /// make the rest of the file wrong.
    pub fn of(text: &str, nodes: &[Node], lexicon: Lexicon) -> Self {
        Self::declared(text, nodes).unwrap_or_else(|| {
            let mut poll = Votes::default();
            poll.count(text, nodes, lexicon);
            poll.result()
        })
    }

    fn declared(text: &str, nodes: &[Node]) -> Option<Self> {
        let marker =
            nodes.first().filter(|node| node.slashdashed && &text[node.name.range.clone()] == "kdl-version")?;
        match &text[marker.arguments().next()?.range.clone()] {
            "1" => Some(Self::One),
            "2" => Some(Self::Two),
            _ => None,
        }
    }

    pub fn boolean(self, value: bool) -> &'static str {
        let keyword = if value { "#true" } else { "#false" };
        if self == Self::One { &keyword[1..] } else { keyword }
    }
}

/// What the spelling of a value says about the version.
#[derive(Clone, Copy)]
enum Spelling {
    /// A keyword or a kind of string that only this version has.
    Peculiar(Version),
    /// Text without quotes: KDL 2, or KDL 1 with a slip.
    Bare,
    Quoted,
    Number,
}

impl Spelling {
    fn of(word: &str) -> Self {
        match word.as_bytes() {
            b"true" | b"false" | b"null" => Self::Peculiar(Version::One),
            [b'r', b'"' | b'#', ..] if word.contains('"') => Self::Peculiar(Version::One),
            [b'#', ..] | [b'"', b'"', b'"', ..] => Self::Peculiar(Version::Two),
            [b'"', ..] if grammar::is_legacy_string(word) => Self::Peculiar(Version::One),
            [b'"', ..] => Self::Quoted,
            [b'0'..=b'9', ..] | [b'+' | b'-', b'0'..=b'9', ..] => Self::Number,
            _ => Self::Bare,
        }
    }

    /// A name may be bare in either version, so most say nothing.
    fn of_name(word: &str) -> Option<Self> {
        if word.contains('"') {
            Some(Self::of(word))
        } else {
            grammar::is_legacy_name(word).then_some(Self::Peculiar(Version::One))
        }
    }

    fn vote(self) -> Option<Version> {
        match self {
            Self::Peculiar(version) => Some(version),
            Self::Bare => Some(Version::Two),
            Self::Quoted | Self::Number => None,
        }
    }
}

#[derive(Default)]
struct Votes {
    nodes_for_one: usize,
    nodes_for_two: usize,
    /// The version of the first spelling that is peculiar to one.
    first_peculiar: Option<Version>,
    has_spelling_peculiar_to_two: bool,
    /// Ids and the like, which KDL 2 would leave bare.
    quoted_names: usize,
    bare_names: usize,
}

impl Votes {
    fn count(&mut self, text: &str, nodes: &[Node], lexicon: Lexicon) {
        for node in nodes {
            let (mut is_for_one, mut is_for_two) = (false, false);
            let mut cast = |spelling: Spelling| {
                is_for_one |= spelling.vote() == Some(Version::One);
                is_for_two |= spelling.vote() == Some(Version::Two);
            };
            let keys = node.entries.iter().filter_map(|entry| entry.key.as_ref());
            let names = node.annotations.iter().chain([&node.name]).chain(keys).filter(|name| !name.mended);
            names.filter_map(|name| Spelling::of_name(&text[name.range.clone()])).for_each(&mut cast);
            for entry in node.entries.iter().filter(|entry| !entry.value.mended) {
                let spelling = Spelling::of(&text[entry.value.range.clone()]);
                cast(spelling);
                self.note(spelling, || holds_name(text, entry, lexicon));
            }
            self.nodes_for_one += usize::from(is_for_one);
            self.nodes_for_two += usize::from(is_for_two);
            for block in &node.blocks {
                self.count(text, &block.nodes, lexicon);
            }
        }
    }

    /// Keeps what would break a tie.
    fn note(&mut self, spelling: Spelling, is_name: impl Fn() -> bool) {
        match spelling {
            Spelling::Peculiar(version) => {
                self.first_peculiar.get_or_insert(version);
                self.has_spelling_peculiar_to_two |= version == Version::Two;
            }
            Spelling::Quoted if is_name() => self.quoted_names += 1,
            Spelling::Bare if is_name() => self.bare_names += 1,
            _ => {}
        }
    }

    fn result(&self) -> Version {
        match self.nodes_for_one.cmp(&self.nodes_for_two) {
            Ordering::Greater => Version::One,
            Ordering::Less => Version::Two,
            Ordering::Equal => self.tie_break(),
        }
    }

    fn tie_break(&self) -> Version {
        match self.first_peculiar {
            Some(first) if self.has_spelling_peculiar_to_two => first,
            // Bare text is the only sign of KDL 2 here. If most names are quoted, it is KDL 1 with quotes missing.
            Some(_) if self.quoted_names > self.bare_names => Version::One,
            _ => Version::Two,
        }
    }
}

fn holds_name(text: &str, entry: &NodeEntry, lexicon: Lexicon) -> bool {
    entry.key.as_ref().is_some_and(|key| (lexicon.takes_name)(&text[key.range.clone()]))
}
