//! Two entries with one name or one shortcut.

use std::hash::Hash;

use foldhash::{HashMap, HashMapExt, HashSet, HashSetExt};

use super::Subject;
use crate::diagnostic::{Code, Diagnostic};
use crate::model::{Entry, Platform, Platforms, Vocabulary};
use crate::source::{Span, Spanned};

pub fn ids(subject: &Subject, diagnostics: &mut Vec<Diagnostic>) {
    for (first, again) in clashes(subject, Entry::id) {
        let error =
            clash(Code::DuplicateId, &first.span, &again.span, format!("the id `{}` is already taken", again.value));
        diagnostics.push(error.with_help("give one of the two another `id=`"));
    }
}

pub fn identifiers(subject: &Subject, diagnostics: &mut Vec<Diagnostic>) {
    for (first, again) in clashes(subject, |entry| entry.menu()?.identifier.as_ref()) {
        let message = format!("there is already a menu with the identifier `{}`", again.value.name());
        let error = clash(Code::DuplicateIdentifier, &first.span, &again.span, message);
        diagnostics.push(error.with_help("merge the two menus, or remove `identifier=` from one"));
    }
}

pub fn shortcuts(subject: &Subject, diagnostics: &mut Vec<Diagnostic>) {
    let mut reported = HashSet::new();
    for bar in &subject.bars {
        let mut owners = HashMap::new();
        for item in bar.items() {
            let Some((press, keys)) = item.press().zip(item.keys) else { continue };
            let first = *owners.entry(press).or_insert(keys.span);
            if first != keys.span && reported.insert(item.origin.index) {
                let message = format!("{} is already taken", bar.host().keyboard.spell(press));
                let error = clash(Code::DuplicateShortcut, first, keys.span, message);
                diagnostics.push(error.with_help("give one of the two another shortcut"));
            }
        }
    }
}

/// One enum serves every platform, so this holds across them.
pub fn dart_names(subject: &Subject, diagnostics: &mut Vec<Diagnostic>) {
    let mut seen = HashMap::with_capacity(subject.entries.len());
    for id in subject.entries.iter().filter_map(|shown| shown.entry.written_id()) {
        let first = *seen.entry(id.value.dart_name()).or_insert(id);
        if first.value != id.value {
            let message =
                format!("`{}` and `{}` are both `MenuId.{}` in Dart", first.value, id.value, id.value.dart_name());
            diagnostics.push(
                clash(Code::DuplicateDartName, &first.span, &id.span, message)
                    .with_help("give one of the two an id with other words"),
            );
        }
    }
}

fn clash(code: Code, first: &Span, again: &Span, message: String) -> Diagnostic {
    Diagnostic::new(code, again, message).with_label("used again here").with_related(first, "first used here")
}

/// Each value that repeats on some platform, after its first use there.
fn clashes<'a, T: Hash + Eq>(
    subject: &Subject<'a>,
    value: impl Fn(&'a Entry) -> Option<&'a Spanned<T>>,
) -> Vec<(&'a Spanned<T>, &'a Spanned<T>)> {
    let mut first_uses: HashMap<&T, [Option<&Spanned<T>>; Platform::ALL.len()]> = HashMap::new();
    let mut found = Vec::new();
    for shown in &subject.entries {
        let Some(this) = value(shown.entry).filter(|_| shown.platforms != Platforms::NONE) else { continue };
        let uses = first_uses.entry(&this.value).or_default();
        found.extend(shown.platforms.iter().find_map(|platform| uses[platform as usize]).map(|first| (first, this)));
        for platform in shown.platforms.iter() {
            uses[platform as usize].get_or_insert(this);
        }
    }
    found
}
