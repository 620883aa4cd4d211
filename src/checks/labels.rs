//! Labels that are not in a platform's style.

use super::Subject;
use crate::diagnostic::{Code, Diagnostic};

pub fn ellipses(subject: &Subject, diagnostics: &mut Vec<Diagnostic>) {
    for shown in subject.shown_on(subject.targets.whose_host(|host| host.wants_ellipsis)) {
        let Some(label) = shown.entry.label().map(|label| &label.text) else { continue };
        if label.value.contains("...") {
            let message = format!("menus on {} use the ellipsis character, not three dots", shown.platforms);
            let warning = Diagnostic::new(Code::ThreeDots, &label.span, message)
                .with_help(r"write `…`, which is Option-; on a US keyboard, or \u{2026}");
            let fixed = label.span.text().replace("...", "…");
            diagnostics.push(if fixed == label.span.text() { warning } else { warning.with_fix(fixed) });
        }
    }
}
