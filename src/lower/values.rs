//! The values that only menus have.

use std::sync::Arc;

use crate::diagnostic::wording::{cited, is_invisible};
use crate::diagnostic::{Certainty, Code, Diagnostic, suggest};
use crate::model::{Id, Provided, Role, Vocabulary};
use crate::reader::Reader;
use crate::source::Spanned;
use crate::syntax::lexer::is_newline;
use crate::syntax::{Node, Word, quote};

impl Reader<'_> {
    pub fn label(&mut self, word: &Word) -> Option<Spanned<Arc<str>>> {
        let label = self.text(word, "label")?;
        let (message, help) =
            if label.value.chars().all(|character| character.is_whitespace() || is_invisible(character)) {
                ("this label is empty", "give it some text; for a dividing line, write `separator`")
            } else if label.value.contains(is_newline) {
                ("a label is one line of text", r"remove the line break; for a backslash before `n` or `r`, double it")
            } else {
                return Some(label);
            };
        self.reject(word, Diagnostic::new(Code::BadLabel, &label.span, message).with_help(help))
    }

    pub fn id(&mut self, word: &Word) -> Option<Spanned<Id>> {
        let Spanned { value: text, span } = self.text(word, "id")?;
        if let Some(id) = Id::new(&text) {
            return Some(span.with(id));
        }
        if let Some(id) = Id::new(text.replace(is_invisible, "").trim()) {
            let error = Diagnostic::new(
                Code::InvisibleCharacter,
                &span,
                format!("the id {} has an invisible character in it", cited(&text)),
            );
            let spelling = quote::value(id.as_str(), self.version);
            self.reject::<()>(word, error.with_help(format!("write it afresh as {spelling}")).with_fix(spelling));
            return Some(span.with(id));
        }
        let error = Diagnostic::new(Code::BadId, &span, format!("{} can't be an id", cited(&text)));
        let rule = "an id is words of ASCII letters and digits joined by `.`, `-` or `_`, and begins with a letter";
        let error = match Id::from_labels(text.split('.')) {
            Some(id) => error
                .with_help(format!("{rule}; try {}", cited(id.as_str())))
                .with_guess(quote::value(id.as_str(), self.version)),
            None => error.with_help(rule),
        };
        self.reject(word, error)
    }

    pub fn provided(&mut self, word: &Word, node: &Node) -> Option<Spanned<Provided>> {
        let name = word.text().unwrap_or_default();
        let value = |text| quote::value(text, self.version);
        let services = suggest::nearest(name, ["services", "services-submenu", "services-menu"]);
        let (kind, rest, certainty) = match services {
            Some(near) => ("menu", format!("\"Services\" identifier={}", value("services")), near.certainty()),
            None if Role::named(name).is_some() => ("item", format!("role={}", value(name)), Certainty::Certain),
            None => return self.choice(word),
        };
        let error =
            Diagnostic::new(Code::UnknownValue, &self.span(word), format!("no platform provides {}", cited(name)));
        let error = error.with_help(format!("write `{kind} {rest}`"));
        self.reject(word, error.with_edit(node.name.range.clone(), kind, certainty).with_replacement(rest, certainty))
    }
}
