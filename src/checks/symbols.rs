//! SF Symbols that a device won't have.

use super::Subject;
use crate::diagnostic::suggest::Ration;
use crate::diagnostic::wording::{cited, list};
use crate::diagnostic::{Code, Diagnostic};
use crate::host::symbols::Symbol;
use crate::model::{Icon, Platforms};
use crate::project::xcode::target_setting;
use crate::source::Span;
use crate::syntax::quote;

pub fn exist(subject: &Subject, diagnostics: &mut Vec<Diagnostic>) {
    let mut ration = Ration::default();
    for visit in subject.targeted() {
        let Some((span, Icon::Symbol(name))) = visit.entry.icon().map(|icon| (&icon.span, &icon.value)) else {
            continue;
        };
        diagnostics.extend(match Symbol::named(name) {
            Some(symbol) => too_new(subject, symbol, span, visit.platforms),
            None => Some(unknown(name, span, visit.platforms, &mut ration)),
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

fn too_new(subject: &Subject, symbol: Symbol, span: &Span, platforms: Platforms) -> Option<Diagnostic> {
    let targets = subject.project?.deployment_targets.iter();
    let late: Vec<_> =
        targets.filter(|(platform, target)| platforms.has(*platform) && symbol.since(*platform) > *target).collect();
    (!late.is_empty()).then(|| {
        let needs = list(late.iter().map(|(platform, _)| format!("{platform} {}", symbol.since(*platform))), "and");
        let runs = list(late.iter().map(|(platform, target)| format!("{platform} {target}")), "and");
        let settings = list(late.iter().map(|(platform, _)| target_setting(*platform)), "and");
        let message = format!("`{}` needs {needs}, but the app's deployment target is {runs}", symbol.name());
        let help = format!(
            "choose an older symbol, raise {settings}, or accept no icon on older systems with `allow=newer-symbol`"
        );
        Diagnostic::new(Code::NewerSymbol, span, message).with_help(help)
    })
}
