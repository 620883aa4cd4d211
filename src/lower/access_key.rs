//! `access-key=`, and the markup that other toolkits have in its place.

use super::Lowering;
use super::fields::Fields;
use crate::diagnostic::wording::cited;
use crate::diagnostic::{Code, Diagnostic};
use crate::model::schema::Property;
use crate::model::{AccessKey, Label, Markup};
use crate::source::Spanned;
use crate::syntax::quote;

impl Lowering<'_> {
    pub(super) fn access_key(&mut self, fields: &Fields) -> Option<Spanned<AccessKey>> {
        let word = fields.get(Property::AccessKey)?;
        let Spanned { value: text, span } = self.reader.text(word, "access key")?;
        if let Some(key) = one_key(&text) {
            return Some(span.with(key));
        }
        let error = Diagnostic::new(Code::BadAccessKey, &span, format!("{} can't be an access key", cited(&text)));
        // As in `alt+f` and `&F`.
        let meant = text.rsplit(['+', '&', '_']).next().and_then(|last| one_key(last.trim()));
        let error = match meant {
            Some(key) => error.with_help(format!("write only the letter, `{key}`")).with_guess(self.spelling(key)),
            None if text.parse().is_ok_and(char::is_alphabetic) => {
                error.with_help("choose a plain letter, which needs no accent key or input method")
            }
            None => error.with_help("write one letter or digit of the label"),
        };
        self.reader.reject(word, error)
    }

    /// `wants_key` is whether the fix should add `access-key=`.
    pub(super) fn report_markup(&mut self, fields: &Fields, label: &Label, wants_key: bool) {
        let Some((word, markup)) = fields.argument.zip(Markup::find(&label.text.value)) else { return };
        let mut replacement = quote::quoted(&markup.plain);
        if let Some(key) = markup.key.filter(|_| wants_key && fields.lacks(Property::AccessKey)) {
            replacement += &format!(" access-key={}", self.spelling(key));
        }
        let message =
            format!("the `{}` in {} marks no letter here, and would show", markup.sign, cited(&label.text.value));
        let help = match markup.key {
            Some(_) => format!("write {}", cited(&replacement)),
            None => format!("write {}, and name a plain letter with `access-key=`", cited(&replacement)),
        };
        let warning = Diagnostic::new(Code::LabelMarkup, &label.text.span, message).with_help(help);
        self.reader.reject::<()>(word, warning.with_replacement(replacement, markup.certainty));
    }

    fn spelling(&self, key: AccessKey) -> String {
        quote::value(&key.to_string(), self.reader.version)
    }
}

fn one_key(text: &str) -> Option<AccessKey> {
    AccessKey::new(text.parse().ok()?)
}
