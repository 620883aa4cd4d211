//! What a value that a node has no place for was meant to be.

use crate::diagnostic::wording::cited;
use crate::diagnostic::{Certainty, Code, Diagnostic};
use crate::model::Vocabulary;
use crate::model::schema::{Argument, NodeKind, Property};
use crate::reader::Reader;
use crate::syntax::{Node, Word, quote};

/// The error for the entry at `index`, which is an argument too many.
pub fn argument(reader: &Reader, node: &Node, kind: NodeKind, index: usize) -> Diagnostic {
    let word = &node.entries[index].value;
    let span = reader.span(word);
    let message = format!("{} is one value too many for `{}`", cited(span.text()), kind.name());
    let error = Diagnostic::new(Code::ExtraArgument, &span, message);
    let mut following =
        node.entries[index + 1..].iter().take_while(|entry| entry.key.is_none()).map(|entry| &entry.value);
    let is_bare = |word: &&Word| !reader.span(word).text().contains('"');

    if let Some(property) = Property::named(span.text()) {
        let name = property.name();
        let help = format!("write `{name}=` and then its value");
        return match following.next() {
            Some(value) => error.with_help(help).with_edit(word.range.end..value.range.start, "=", Certainty::Guess),
            None if property.is_boolean() => {
                let whole = format!("{name}={}", reader.version.boolean(true));
                error.with_help(format!("write {whole}")).with_guess(whole)
            }
            None => error.with_help(help),
        };
    }
    if NodeKind::named(span.text()).is_some() {
        return error.with_help("begin each node on a new line, or put `;` between them");
    }
    let before = index.checked_sub(1).map(|before| &node.entries[before].value);
    let Some(first) = before.filter(|before| is_bare(before) && is_bare(&word)) else {
        return error.with_help(format!("write `{}`; anything more is a property, as name=value", kind.example()));
    };
    let last = following.take_while(is_bare).last().unwrap_or(word);
    let whole = first.range.start..last.range.end;
    let text = &span.source.text[whole.clone()];
    let begins_with_label = kind.argument() == Some(Argument::Label) && index == 1 && node.entries[0].key.is_none();
    // In `menu File file`, the last word may be a value that has lost its `id=` or `identifier=`.
    let may_end_in_name = reader.span(last).text().starts_with(|first: char| first.is_ascii_lowercase())
        && (kind == NodeKind::Menu || node.property(Property::Id.name()).is_none());
    let is_label = begins_with_label && !may_end_in_name && is_only_a_label(text);
    let string = quote::quoted(text);
    let help = format!("text with spaces needs quotes: {}", cited(&string));
    error.with_help(help).with_edit(whole, string, Certainty::certain_if(is_label))
}

/// Whether `text` is ordinary words, none of which could be what is left of a property or a node.
fn is_only_a_label(text: &str) -> bool {
    let is_ordinary = |word: &str| {
        let word = word.trim_end_matches(['…', '.']);
        word.starts_with(char::is_alphanumeric)
            && word.chars().all(|character| character.is_alphanumeric() || matches!(character, '\'' | '’'))
    };
    let is_ours = |word: &str| Property::names().chain(NodeKind::names()).any(|name| word.starts_with(name));
    text.split(' ').all(is_ordinary) && !text.split(' ').skip(1).any(is_ours)
}
