//! Which KDL a file is written in.

use std::cmp::Ordering;

use super::lexer::is_newline;
use super::tree::{Entry, Node};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Version {
    One,
    Two,
}

impl Version {
    /// A `/- kdl-version N` marker decides. Otherwise each node votes, so that a single slip can't
    /// make the rest of the file wrong.
    pub fn of(text: &str, nodes: &[Node]) -> Self {
        let marker = nodes.first().filter(|node| node.slashdashed && &text[node.name.range.clone()] == "kdl-version");
        match marker.and_then(|node| node.arguments().next()).map(|word| &text[word.range.clone()]) {
            Some("1") => Self::One,
            Some("2") => Self::Two,
            _ => {
                let mut poll = Poll::default();
                poll.count(text, nodes);
                poll.result()
            }
        }
    }

    pub fn boolean(self, value: bool) -> &'static str {
        let keyword = if value { "#true" } else { "#false" };
        if self == Self::One { &keyword[1..] } else { keyword }
    }
}

#[derive(Default)]
struct Poll {
    votes: [usize; 2],
    /// The version of the first keyword or raw string.
    first_mark: Option<Version>,
    marks: [bool; 2],
    /// Names in quotes that KDL 2 would not need, less those left bare.
    quoted_names: isize,
}

impl Poll {
    fn count(&mut self, text: &str, nodes: &[Node]) {
        for node in nodes {
            let mut ballot = [false; 2];
            for entry in node.entries.iter().filter(|entry| !entry.value.mended) {
                if let Some(version) = self.evidence(text, entry) {
                    ballot[version as usize] = true;
                }
            }
            self.votes = [0, 1].map(|version| self.votes[version] + usize::from(ballot[version]));
            node.blocks.iter().for_each(|block| self.count(text, &block.nodes));
        }
    }

    fn evidence(&mut self, text: &str, entry: &Entry) -> Option<Version> {
        let word = &text[entry.value.range.clone()];
        let is_name =
            entry.key.as_ref().is_some_and(|key| matches!(&text[key.range.clone()], "id" | "identifier" | "role"));
        let mark = match word.as_bytes() {
            b"true" | b"false" | b"null" => Version::One,
            [b'r', b'"' | b'#', ..] if word.contains('"') => Version::One,
            [b'#', ..] | [b'"', b'"', b'"', ..] => Version::Two,
            [b'"', ..] if word.contains(is_newline) && !word.contains('\\') => Version::One,
            [b'"', ..] if word.contains('/') && word.contains(r"\/") && !word.contains(r"\\/") => Version::One,
            [b'"', ..] => {
                self.quoted_names += isize::from(is_name);
                return None;
            }
            [b'0'..=b'9', ..] | [b'+' | b'-', b'0'..=b'9', ..] => return None,
            _ => {
                self.quoted_names -= isize::from(is_name);
                return Some(Version::Two);
            }
        };
        self.first_mark.get_or_insert(mark);
        self.marks[mark as usize] = true;
        Some(mark)
    }

    fn result(&self) -> Version {
        match (self.votes[0].cmp(&self.votes[1]), self.marks) {
            (Ordering::Greater, _) => Version::One,
            (Ordering::Equal, [true, true]) => self.first_mark.unwrap_or(Version::Two),
            (Ordering::Equal, [true, false]) if self.quoted_names > 0 => Version::One,
            _ => Version::Two,
        }
    }
}
