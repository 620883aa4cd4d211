//! SF Symbols that a device won't have.

use foldhash::{HashMap, HashMapExt};

use super::Subject;
use crate::diagnostic::suggest::Ration;
use crate::diagnostic::wording::{cited, list};
use crate::diagnostic::{Code, Diagnostic};
use crate::host::Release;
use crate::host::symbols::Symbol;
use crate::model::{Icon, Platform, Platforms};
use crate::source::Span;
use crate::syntax::quote;

pub fn exist(subject: &Subject, diagnostics: &mut Vec<Diagnostic>) {
    let mut ration = Ration::default();
    // A large bar repeats its symbols, and this map is far quicker than a search of the table.
    let mut searched = HashMap::new();
    for shown in subject.shown_on(subject.targets.whose_host(|host| host.icons.symbols.is_some())) {
        let Some((span, Icon::Symbol(name))) = shown.entry.icon().map(|icon| (&icon.span, &icon.value)) else {
            continue;
        };
        diagnostics.extend(match *searched.entry(name).or_insert_with(|| Symbol::named(name)) {
            Some(symbol) => too_new(subject, symbol, span, shown.platforms),
            None => Some(unknown(name, span, shown.platforms, &mut ration)),
        });
    }
}

fn unknown(name: &str, span: &Span, platforms: Platforms, ration: &mut Ration) -> Diagnostic {
    let message = format!("there is no SF Symbol called {}, so {platforms} would show no icon", cited(name));
    let warning = Diagnostic::new(Code::UnknownSymbol, span, message);
    match ration.nearest(name, Symbol::all().map(Symbol::name)) {
        Some(near) => warning.with_help(format!("did you mean `{near}`?")).with_guess(quote::like(span.text(), near)),
        None => warning.with_help("look its name up in Apple's SF Symbols app"),
    }
}

/// A platform on which the app runs on systems older than a symbol.
struct Gap {
    platform: Platform,
    needs: Release,
    target: Release,
}

fn too_new(subject: &Subject, symbol: Symbol, span: &Span, platforms: Platforms) -> Option<Diagnostic> {
    let mut gaps = Vec::new();
    for &(platform, target) in &subject.project?.deployment_targets {
        // On a system too old for the host to show any symbol, no other choice would do better.
        let oldest = platform.host().icons.symbols.as_ref().map_or(target, |symbols| symbols.since.max(target));
        if let Some(needs) = symbol.since(platform).filter(|&needs| platforms.has(platform) && needs > oldest) {
            gaps.push(Gap { platform, needs, target });
        }
    }
    if gaps.is_empty() {
        return None;
    }
    let needs = list(gaps.iter().map(|gap| format!("{} {}", gap.platform, gap.needs)), "and");
    let runs = list(gaps.iter().map(|gap| format!("{} {}", gap.platform, gap.target)), "and");
    let settings = list(gaps.iter().filter_map(|gap| gap.platform.host().deployment_setting), "and");
    let message = format!("`{}` needs {needs}, but the app's deployment target is {runs}", symbol.name());
    let help = format!(
        "choose an older symbol, raise {settings}, or accept no icon on older systems with `allow=newer-symbol`"
    );
    Some(Diagnostic::new(Code::NewerSymbol, span, message).with_help(help))
}
