//! A file's text, and the lines and columns in it.

use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use super::Span;
use super::encoding::Encoding;

/// The decoded text of one file. Line endings are as the author saved them.
#[derive(Debug)]
pub struct Source {
    pub path: PathBuf,
    /// The path as reports show it.
    pub name: String,
    pub text: String,
    pub encoding: Encoding,
    index: OnceLock<Index>,
}

/// Tells apart the texts that exist at one time, even if they are equal.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct SourceId(usize);

/// What a column counts: people count characters, editors count UTF-16 units.
#[derive(Debug, Clone, Copy)]
pub enum Columns {
    Characters,
    Utf16,
}

/// Built on first use, since a clean compile never asks for a line.
#[derive(Debug)]
struct Index {
    line_starts: Vec<usize>,
    /// Running totals at each `STRIDE` bytes, which keep many reports on one huge line linear.
    totals: Vec<[usize; 2]>,
}

const STRIDE: usize = 256;

impl Columns {
    fn count(self, bytes: &[u8]) -> usize {
        let width = |byte: &u8| match (byte, self) {
            (0x80..0xc0, _) => 0,
            (0xf0.., Self::Utf16) => 2,
            _ => 1,
        };
        bytes.iter().map(width).sum()
    }
}

impl Source {
    pub fn new(path: PathBuf, name: String, text: String, encoding: Encoding) -> Arc<Self> {
        Arc::new(Self { path, name, text, encoding, index: OnceLock::new() })
    }

    /// For a report about a whole file whose text can't be had.
    pub fn unread(path: &Path, name: &str) -> Arc<Self> {
        Self::new(path.to_owned(), name.to_owned(), String::new(), Encoding::default())
    }

    /// Text that has no file: standard input, or KDL that menuc has just written.
    pub fn detached(name: &str, text: &str) -> Arc<Self> {
        Self::new(name.into(), name.to_owned(), text.to_owned(), Encoding::default())
    }

    pub fn id(self: &Arc<Self>) -> SourceId {
        SourceId(Arc::as_ptr(self).addr())
    }

    pub fn span(self: &Arc<Self>, range: Range<usize>) -> Span {
        Span { source: Arc::clone(self), range }
    }

    /// The line of a byte offset, from 0.
    pub fn line_of(&self, offset: usize) -> usize {
        self.index().line_starts.partition_point(|&start| start <= offset) - 1
    }

    /// The line and column of a byte offset, both from 0.
    pub fn position(&self, offset: usize, columns: Columns) -> (usize, usize) {
        let total = |offset: usize| {
            let stride = offset / STRIDE;
            self.index().totals[stride][columns as usize]
                + columns.count(&self.text.as_bytes()[stride * STRIDE..offset])
        };
        let line = self.line_of(offset);
        (line, total(offset) - total(self.index().line_starts[line]))
    }

    /// The byte offset of a position. A position beyond the end of its line, or of the text, gives that end.
    pub fn offset(&self, line: usize, column: usize, columns: Columns) -> usize {
        let range = self.line(line);
        let mut passed = 0;
        for (at, character) in self.text[range.clone()].char_indices() {
            if passed >= column {
                return range.start + at;
            }
            passed += columns.count(character.encode_utf8(&mut [0; 4]).as_bytes());
        }
        range.end
    }

    /// The bytes of a line, without its ending.
    pub fn line(&self, line: usize) -> Range<usize> {
        let start_of = |line: usize| self.index().line_starts.get(line).copied().unwrap_or(self.text.len());
        let start = start_of(line);
        start..start + self.text[start..start_of(line.saturating_add(1))].trim_end_matches(['\r', '\n']).len()
    }

    /// The line ending that the file uses first.
    pub fn newline(&self) -> &'static str {
        match self.text.as_bytes()[self.line(0).end..] {
            [b'\r', b'\n', ..] => "\r\n",
            [b'\r', ..] => "\r",
            _ => "\n",
        }
    }

    fn index(&self) -> &Index {
        self.index.get_or_init(|| {
            let bytes = self.text.as_bytes();
            let ends_line = |&at: &usize| bytes[at] == b'\n' || bytes[at] == b'\r' && bytes.get(at + 1) != Some(&b'\n');
            let mut line_starts = vec![0];
            line_starts.extend((0..bytes.len()).filter(ends_line).map(|at| at + 1));

            let mut total = [0, 0];
            let mut totals = vec![total];
            for stride in bytes.chunks(STRIDE) {
                for columns in [Columns::Characters, Columns::Utf16] {
                    total[columns as usize] += columns.count(stride);
                }
                totals.push(total);
            }
            Index { line_starts, totals }
        })
    }
}
