//! Reading YAML, as Dart's `yaml` package does: version 1.2, with aliases and without merge keys.

use std::collections::HashMap;
use std::sync::Arc;

use saphyr_parser::{Event, Marker, Parser, ScalarStyle, ScanError};

use super::tree::{Id, Member, Node, Tree, Value};
use crate::diagnostic::wording::cited;
use crate::diagnostic::{Code, Diagnostic};
use crate::source::{Columns, Source};

const NO_BREAK_SPACE: char = '\u{a0}';

/// A file of settings. No-break spaces come from pasting a web page, and are read as ordinary spaces.
pub fn parse_settings(source: &Arc<Source>) -> Result<Tree, Diagnostic> {
    parse(source, &with_plain_line_ends(&source.text).replace(NO_BREAK_SPACE, " "))
}

/// A file of messages, in which a no-break space is meant: French has one before a colon.
pub fn parse_messages(source: &Arc<Source>) -> Result<Tree, Diagnostic> {
    let text = with_plain_line_ends(&source.text);
    let tree = parse(source, &text.split_inclusive('\n').map(with_plain_layout).collect::<String>())?;
    let repeated = tree.all().find_map(|map| repeated_key(source, map));
    repeated.map_or(Ok(tree), Err)
}

/// Dart refuses such a map, and which of the two was meant can't be told.
fn repeated_key(source: &Arc<Source>, map: Node) -> Option<Diagnostic> {
    let mut seen = HashMap::new();
    map.members().find_map(|(key, value)| {
        let first = seen.insert(key, value)?;
        let message = format!("the key {} is here twice", cited(key));
        let error = Diagnostic::new(Code::BadProjectFile, &source.span(value.range()), message);
        Some(error.with_related(&source.span(first.range()), "its first value").with_help("remove one of the two"))
    })
}

fn with_plain_line_ends(text: &str) -> String {
    text.replace("\r\n", "\n").replace('\r', "\n")
}

/// A line with ordinary spaces in its indent and after its key.
fn with_plain_layout(line: &str) -> String {
    let is_space = |character| matches!(character, ' ' | '\t' | NO_BREAK_SPACE);
    let content = line.trim_start_matches(is_space);
    let value = match content.split_once(':') {
        Some((key, value)) if !key.contains(is_space) => value.trim_start_matches(is_space),
        _ => content,
    };
    line[..line.len() - value.len()].replace(NO_BREAK_SPACE, " ") + value
}

/// Some editors indent with tabs.
fn without_tabs(line: &str) -> String {
    let content = line.trim_start_matches([' ', '\t']);
    line[..line.len() - content.len()].replace('\t', "    ") + content
}

/// `text` has the lines of `source`.
fn parse(source: &Arc<Source>, text: &str) -> Result<Tree, Diagnostic> {
    let mut result = Builder::new(source).build(text);
    if result.is_err() && text.contains('\t') {
        result = Builder::new(source).build(&text.split_inclusive('\n').map(without_tabs).collect::<String>());
    }
    result.map_err(|error| {
        let is_indented_with = |character| text.lines().any(|line| line.starts_with(character));
        let help = if is_indented_with('\t') && is_indented_with(' ') {
            "some lines are indented with tabs and some with spaces, so indent them all with spaces"
        } else {
            "mend the file; Flutter can't read it either"
        };
        let at = source.offset(error.marker().line().saturating_sub(1), error.marker().col(), Columns::Characters);
        Diagnostic::new(Code::BadProjectFile, &source.span(at..at), format!("this is not valid YAML: {}", error.info()))
            .with_help(help)
    })
}

struct Builder<'a> {
    source: &'a Source,
    tree: Tree,
    /// The lists and maps that have begun and not ended, outermost first.
    open: Vec<Open>,
    anchors: HashMap<usize, Id>,
    last_position: TextPosition,
}

struct Open {
    /// In a map, keys and values by turns.
    children: Vec<Id>,
    anchor: usize,
    start: usize,
}

#[derive(Default)]
struct TextPosition {
    line: usize,
    column: usize,
    offset: usize,
}

impl<'a> Builder<'a> {
    fn new(source: &'a Source) -> Self {
        Self {
            source,
            tree: Tree::default(),
            open: Vec::new(),
            anchors: HashMap::new(),
            last_position: TextPosition::default(),
        }
    }

    fn build(mut self, text: &str) -> Result<Tree, ScanError> {
        for event in Parser::new_from_str(text) {
            let (event, span) = event?;
            match event {
                Event::Scalar(text, style, anchor, tag) => {
                    let is_plain = style == ScalarStyle::Plain && tag.is_none();
                    let value = if is_plain { plain_scalar(&text) } else { Value::Text(text.into()) };
                    let start = self.offset(span.start);
                    let end = self.offset(span.end).max(start);
                    let id = self.tree.add(value, start..end);
                    self.finish(id, anchor);
                }
                Event::Alias(anchor) => {
                    // An alias inside its own anchor has no value yet.
                    let id = self.anchors.get(&anchor).copied().unwrap_or_else(|| self.tree.add(Value::Null, 0..0));
                    self.attach(id);
                }
                Event::SequenceStart(anchor, _) | Event::MappingStart(anchor, _) => {
                    let start = self.offset(span.start);
                    self.open.push(Open { children: Vec::new(), anchor, start });
                }
                Event::SequenceEnd | Event::MappingEnd => {
                    let Some(Open { children, anchor, start }) = self.open.pop() else { continue };
                    let value = if event == Event::SequenceEnd { Value::List(children) } else { self.map(&children) };
                    let id = self.tree.add(value, start..start);
                    self.finish(id, anchor);
                }
                _ => {}
            }
        }
        Ok(self.tree)
    }

    fn finish(&mut self, id: Id, anchor: usize) {
        self.anchors.insert(anchor, id);
        self.attach(id);
    }

    /// Of several documents, the first with anything in it counts.
    fn attach(&mut self, id: Id) {
        match self.open.last_mut() {
            Some(parent) => parent.children.push(id),
            None if matches!(self.tree.node(id).value(), Value::Null) => {}
            None => self.tree.root = self.tree.root.or(Some(id)),
        }
    }

    fn map(&self, children: &[Id]) -> Value {
        let (pairs, _) = children.as_chunks();
        let member = |&[key, value]: &[Id; 2]| {
            let key = match self.tree.node(key).value() {
                Value::Text(text) | Value::Number(text) => Arc::clone(text),
                Value::Boolean(boolean) => boolean.to_string().into(),
                _ => "null".into(),
            };
            Member { key, value }
        };
        Value::Map(pairs.iter().map(member).collect())
    }

    /// Goes on from the last place, so that a file on one line takes no longer than any other.
    fn offset(&mut self, marker: Marker) -> usize {
        let (line, column) = (marker.line().saturating_sub(1), marker.col());
        let bytes = self.source.line(line);
        if line != self.last_position.line || column < self.last_position.column {
            self.last_position = TextPosition { line, column: 0, offset: bytes.start };
        }
        let TextPosition { column: passed, offset, .. } = self.last_position;
        let skipped = self.source.text[offset..bytes.end].chars().take(column - passed);
        self.last_position = TextPosition { line, column, offset: offset + skipped.map(char::len_utf8).sum::<usize>() };
        self.last_position.offset
    }
}

fn plain_scalar(text: &str) -> Value {
    match text {
        "" | "~" | "null" | "Null" | "NULL" => Value::Null,
        "true" | "True" | "TRUE" => Value::Boolean(true),
        "false" | "False" | "FALSE" => Value::Boolean(false),
        _ => Value::Text(text.into()),
    }
}
