//! Reading a JSON object, as ARB files and most other translation files are.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde_json::value::RawValue;

use super::tree::{Id, Member, Tree, Value};
use crate::diagnostic::{Code, Diagnostic};
use crate::source::Source;

/// Of two members with one key the last counts, as in Dart.
type Object<'a> = BTreeMap<String, &'a RawValue>;

/// A blank file is an empty tree. `format` is what a report calls the file, such as "ARB".
///
/// Only `levels` of objects and arrays are kept, and deeper ones look empty. Each level reads its text again.
pub fn parse(source: &Arc<Source>, format: &str, levels: usize) -> Result<Tree, Diagnostic> {
    if source.text.trim().is_empty() {
        return Ok(Tree::default());
    }
    let json = with_plain_spaces(&source.text);
    let object: Object = serde_json::from_str(&json).map_err(|error| {
        let line = source.line(error.line().saturating_sub(1));
        let at = source.text.floor_char_boundary((line.start + error.column().saturating_sub(1)).min(line.end));
        let reason = error.to_string();
        let reason = reason.split(" at line").next().unwrap_or(&reason);
        Diagnostic::new(
            Code::BadProjectFile,
            &source.span(at..at),
            format!("this is not a valid {format} file: {reason}"),
        )
        .with_help("the file must be one JSON object, with no comments or trailing commas")
    })?;
    let mut builder = Builder { json: &json, levels, tree: Tree::default() };
    let root = builder.map(object, 1);
    builder.tree.root = Some(builder.tree.add(root, 0..0));
    Ok(builder.tree)
}

/// serde_json tells no places, but a raw value is a slice of the text, and so has one.
struct Builder<'a> {
    json: &'a str,
    levels: usize,
    tree: Tree,
}

impl Builder<'_> {
    fn map(&mut self, object: Object, depth: usize) -> Value {
        let members = object.into_iter().map(|(key, raw)| Member { key: key.into(), value: self.add(raw, depth) });
        Value::Map(members.collect())
    }

    /// `depth` counts the objects and arrays around it.
    fn add(&mut self, raw: &RawValue, depth: usize) -> Id {
        let text = raw.get();
        let value = match text.as_bytes()[0] {
            b'n' => Value::Null,
            b't' => Value::Boolean(true),
            b'f' => Value::Boolean(false),
            b'"' => Value::Text(string(text).into()),
            b'{' | b'[' if depth >= self.levels => Value::List(Vec::new()),
            b'{' => self.map(serde_json::from_str(text).unwrap_or_default(), depth + 1),
            b'[' => {
                let elements: Vec<&RawValue> = serde_json::from_str(text).unwrap_or_default();
                Value::List(elements.into_iter().map(|element| self.add(element, depth + 1)).collect())
            }
            _ => Value::Number(text.into()),
        };
        let start = text.as_ptr().addr() - self.json.as_ptr().addr();
        self.tree.add(value, start..start + text.len())
    }
}

/// A string with half a surrogate pair, which Dart takes but no host can show, counts as blank.
fn string(literal: &str) -> String {
    serde_json::from_str(literal).unwrap_or_default()
}

/// The same bytes at the same offsets, but with ordinary spaces and line ends between the strings.
fn with_plain_spaces(text: &str) -> String {
    let mut json = String::with_capacity(text.len());
    let (mut in_string, mut escaped) = (false, false);
    for (at, character) in text.char_indices() {
        match character {
            '\r' if !text[at..].starts_with("\r\n") => json.push('\n'),
            _ if !in_string && character.is_whitespace() && !character.is_ascii() => {
                json.push_str(&"   "[..character.len_utf8()])
            }
            _ => json.push(character),
        }
        in_string ^= character == '"' && !escaped;
        escaped = character == '\\' && !escaped;
    }
    json
}
