//! What to tell the author of a shortcut that doesn't parse.

use crate::diagnostic::wording::cited;
use crate::diagnostic::{Certainty, Code, Diagnostic, suggest};
use crate::model::{Key, Modifiers, Shortcut, ShortcutError};
use crate::reader::Reader;
use crate::source::Spanned;
use crate::syntax::{Word, quote};

pub fn read(reader: &mut Reader, word: &Word) -> Option<Spanned<Shortcut>> {
    let Spanned { value: text, span } = reader.text(word, "shortcut")?;
    let fault = match text.parse() {
        Ok(shortcut) => return Some(span.with(shortcut)),
        Err(fault) => fault,
    };
    let error = |message: String| Diagnostic::new(Code::BadShortcut, &span, message);
    let unknown = |noun: &str, name: &str, near: Option<suggest::Suggestion>, otherwise: &str| {
        let error = error(format!("there is no {noun} called {}", cited(name)));
        match (near, reader.find(word, name)) {
            (Some(near), Some(range)) => {
                error.with_help(format!("did you mean `{}`?", near.name)).with_edit(range, near.name, near.certainty())
            }
            (Some(near), None) => error.with_help(format!("did you mean `{}`?", near.name)),
            (None, _) => error.with_help(otherwise),
        }
    };
    let whole = cited(&text);
    let diagnostic = match fault {
        ShortcutError::NoKey => error(format!("{whole} has no key"))
            .with_help("end it with one key, as in \"cmd+s\"; the plus key is \"cmd++\""),
        ShortcutError::Sequence => error(format!("{whole} is a sequence of key presses"))
            .with_help("a menu shortcut is one press; handle chords with Flutter's `Shortcuts`"),
        ShortcutError::TwoKeys => error(format!("{whole} has more than one key"))
            .with_help("a menu shortcut is modifiers and one key, not a chord"),
        ShortcutError::RepeatedModifier(name) => {
            error(format!("{whole} has the same modifier twice")).with_help(format!("remove {}", cited(&name)))
        }
        ShortcutError::WrongJoiner(meant) => {
            let string = quote::quoted(&meant.spelling());
            // In `cmd-left-shift`, `left` may say which Shift and not be the key.
            let last = text.trim_end().rsplit(['+', '-', '_', ' ']).next().unwrap_or_default().to_lowercase();
            let ends_with_key = Modifiers::named(&last).is_none() || Key::named(&last) == Some(meant.key);
            error("the parts of a shortcut are joined by `+`".to_owned())
                .with_help(format!("write {string}"))
                .with_replacement(string, Certainty::certain_if(ends_with_key))
        }
        ShortcutError::UnknownModifier(name) => unknown(
            "modifier",
            &name,
            suggest::nearest(&name, Modifiers::spellings()),
            "the usual modifiers are `cmd`, `shift`, `alt` and `ctrl`",
        ),
        ShortcutError::UnknownKey(name) => {
            let help = "a key is one character, `f1` to `f20`, or a name such as `enter`, `left` or `pageup`";
            unknown("key", &name, suggest::nearest(&name, Key::spellings()), help)
        }
    };
    reader.reject(word, diagnostic)
}
