//! `allow=`: where each warning is silenced.

use std::collections::HashMap;
use std::ops::Range;

use crate::diagnostic::wording::cited;
use crate::diagnostic::{Code, Diagnostic, Severity, suggest};
use crate::invocation::as_typed;
use crate::reader::Reader;
use crate::syntax::Word;

/// For each code, the nodes of one file that silence it: in order, and never nested.
#[derive(Debug, Default)]
pub struct Allowances(HashMap<Code, Vec<Range<usize>>>);

impl Allowances {
    /// Takes the `allow=` of a node. Nodes come in source order, parents first.
    pub(super) fn read(&mut self, reader: &mut Reader, word: &Word, node: Range<usize>) {
        let Some(text) = reader.text(word, "list of codes") else { return };
        let names = text.value.split(|character: char| character.is_whitespace() || character == ',');
        for name in names.filter(|name| !name.is_empty()).take(Code::ALL.len()) {
            let warning = |message: String| Diagnostic::new(Code::UnknownWarning, &text.span, message);
            let warning =
                match Code::named(name) {
                    Some(code) if code.severity() == Severity::Warning => {
                        let nodes = self.0.entry(code).or_default();
                        if nodes.last().is_none_or(|last| last.end <= node.start) {
                            nodes.push(node.clone());
                        }
                        continue;
                    }
                    Some(_) => warning(format!("`{name}` is an error, and only warnings can be allowed"))
                        .with_help("remove it from `allow=`"),
                    None => {
                        let warning = warning(format!("there is no warning called {}", cited(name)));
                        match suggest::nearest(name, Code::warnings().map(Code::name)).zip(reader.find(word, name)) {
                            Some((near, range)) => warning
                                .with_help(format!("did you mean `{}`?", near.name))
                                .with_edit(range, near.name, near.certainty()),
                            None => warning.with_help(as_typed("`menuc explain` lists every code")),
                        }
                    }
                };
            reader.reject::<()>(word, warning);
        }
    }

    /// Whether a diagnostic about this file is silenced.
    pub fn silence(&self, diagnostic: &Diagnostic) -> bool {
        let at = diagnostic.span.range.start;
        self.0.get(&diagnostic.code).is_some_and(|nodes| {
            nodes.get(nodes.partition_point(|node| node.end <= at)).is_some_and(|node| node.contains(&at))
        })
    }
}
