//! Between byte offsets and the protocol's lines and UTF-16 columns.

use std::ops::Range;

use gen_lsp_types as lsp;

use crate::source::{Columns, Source};

pub fn offset(source: &Source, position: lsp::Position) -> usize {
    source.offset(position.line as usize, position.character as usize, Columns::Utf16)
}

pub fn range(source: &Source, bytes: &Range<usize>) -> lsp::Range {
    let position = |offset| {
        let (line, column) = source.position(offset, Columns::Utf16);
        lsp::Position { line: line as u32, character: column as u32 }
    };
    lsp::Range { start: position(bytes.start), end: position(bytes.end) }
}

pub fn edit(source: &Source, bytes: &Range<usize>, new_text: String) -> lsp::TextEdit {
    lsp::TextEdit { range: range(source, bytes), new_text }
}
