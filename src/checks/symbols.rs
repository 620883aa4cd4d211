//! SF Symbols that a device won't have.

use foldhash::{HashMap, HashMapExt};

use super::Subject;
use crate::diagnostic::suggest::SearchBudget;
use crate::diagnostic::wording::{cited, list};
use crate::diagnostic::{Code, Diagnostic};
use crate::host::Release;
use crate::host::symbols::Symbol;
use crate::model::{Icon, Platform, Platforms};
use crate::source::Span;
use crate::syntax::quote;

pub fn exist(subject: &Subject, diagnostics: &mut Vec<Diagnostic>) {
    let mut budget = SearchBudget::default();
    // A large bar repeats its symbols, and this map is far quicker than a search of the table.
    let mut searched = HashMap::new();
    for shown in subject.shown_on(subject.targets.whose_host(|host| host.icons.symbols.is_some())) {
        // No symbol shows in a pop-up, and that has a warning of its own.
        let icon = shown.entry.icon().filter(|_| shown.popup.is_none());
        let Some((span, Icon::Symbol(name))) = icon.map(|icon| (&icon.span, &icon.value)) else {
            continue;
        };
        diagnostics.extend(match *searched.entry(name).or_insert_with(|| Symbol::named(name)) {
            Some(symbol) => too_new(subject, symbol, span, shown.platforms),
            None => Some(unknown(name, span, shown.platforms, &mut budget)),
        });
    }
}

fn unknown(name: &str, span: &Span, platforms: Platforms, budget: &mut SearchBudget) -> Diagnostic {
    let message = format!("there is no SF Symbol called {}, so {platforms} would show no icon", cited(name));
    let warning = Diagnostic::new(Code::UnknownSymbol, span, message);
    match budget.nearest(name, Symbol::all().map(Symbol::name)) {
        Some(near) => warning.with_help(format!("did you mean `{near}`?")).with_guess(quote::like(span.text(), near)),
        None => warning.with_help("look its name up in Apple's SF Symbols app"),
    }
}

/// A platform on which the app runs on systems older than a symbol.
struct OldTarget {
    platform: Platform,
    needs: Release,
    target: Release,
}

fn too_new(subject: &Subject, symbol: Symbol, span: &Span, platforms: Platforms) -> Option<Diagnostic> {
    let mut old_targets = Vec::new();
    for &(platform, target) in &subject.project?.deployment_targets {
        // On a system too old for the host to show any symbol, no other choice would do better.
        let oldest = platform.host().icons.symbols.as_ref().map_or(target, |symbols| symbols.since.max(target));
        if let Some(needs) = symbol.since(platform).filter(|&needs| platforms.has(platform) && needs > oldest) {
            old_targets.push(OldTarget { platform, needs, target });
        }
    }
    if old_targets.is_empty() {
        return None;
    }
    let needs = list(old_targets.iter().map(|old| format!("{} {}", old.platform, old.needs)), "and");
    let runs = list(old_targets.iter().map(|old| format!("{} {}", old.platform, old.target)), "and");
    let settings = list(old_targets.iter().filter_map(|old| old.platform.host().deployment_setting), "and");
    let message = format!("`{}` needs {needs}, but the app's deployment target is {runs}", symbol.name());
    let help = format!(
        "choose an older symbol, raise {settings}, or accept no icon on older systems with `allow=newer-symbol`"
    );
    Some(Diagnostic::new(Code::NewerSymbol, span, message).with_help(help))
}
