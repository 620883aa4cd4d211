//! Showing each warning once, so that one left standing isn't shown at every save.

use std::collections::HashMap;

use crate::compiler::Compilation;
use crate::diagnostic::Diagnostic;

/// A warning without its position, which any edit above it changes.
#[derive(PartialEq, Eq, Hash)]
struct WarningKey {
    file: String,
    message: String,
    text: String,
}

/// The warnings that have been shown and still stand, each with how many there are of it.
#[derive(Default)]
pub struct ShownWarnings(HashMap<WarningKey, usize>);

impl ShownWarnings {
    /// The errors, and the warnings that are not yet shown. Those count as shown from now on.
    pub fn take_news(&mut self, compilation: &Compilation) -> Vec<Diagnostic> {
        let mut standing = HashMap::new();
        let mut news = Vec::new();
        for diagnostic in compilation.diagnostics() {
            if diagnostic.is_error() || self.count(diagnostic, &mut standing) {
                news.push(diagnostic.clone());
            }
        }
        // An error can hide a warning, which should not be shown again when the error is mended.
        if compilation.has_errors() {
            for (key, shown) in self.0.drain() {
                let count = standing.entry(key).or_default();
                *count = shown.max(*count);
            }
        }
        self.0 = standing;
        news
    }

    /// Adds `warning` to `standing`, and returns whether that makes more of it than have been shown.
    fn count(&self, warning: &Diagnostic, standing: &mut HashMap<WarningKey, usize>) -> bool {
        let key = WarningKey {
            file: warning.file().to_owned(),
            message: warning.message().to_owned(),
            text: warning.span.text().to_owned(),
        };
        let shown = self.0.get(&key).copied().unwrap_or(0);
        let count = standing.entry(key).or_default();
        *count += 1;
        *count > shown
    }
}
