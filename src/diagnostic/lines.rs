//! The formats that give each diagnostic one line.

use serde::Serialize;

use super::Diagnostic;
use super::wording::{printable, printable_json};

/// `file:line:column: severity[code]: message`
pub fn short(diagnostic: &Diagnostic) -> String {
    let (line, column) = diagnostic.span.position();
    let (file, severity, code) = (diagnostic.file(), diagnostic.severity(), diagnostic.code());
    printable(&format!("{file}:{line}:{column}: {severity}[{code}]: {}", diagnostic.message))
}

/// A GitHub Actions annotation.
pub fn github(diagnostic: &Diagnostic) -> String {
    let data = |text: &str| printable(text).replace('%', "%25");
    let file = diagnostic.file().replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A");
    let file = printable(&file).replace(':', "%3A").replace(',', "%2C");
    let (line, column) = diagnostic.span.position();
    let body: Vec<_> = paragraphs(diagnostic).map(|paragraph| data(&paragraph)).collect();
    let (severity, code) = (diagnostic.severity(), diagnostic.code());
    format!("::{severity} file={file},line={line},col={column},title=menuc {code}::{}", body.join("%0A"))
}

fn paragraphs(diagnostic: &Diagnostic) -> impl Iterator<Item = String> {
    let related = diagnostic.related.iter().map(|(span, label)| {
        let (line, column) = span.position();
        format!("{label}: {}:{line}:{column}", span.source.name)
    });
    let help = diagnostic.help.iter().map(|help| format!("help: {help}"));
    [diagnostic.message.to_string()].into_iter().chain(related).chain(help)
}

/// The object of `--format json` and of `Menuc.Diagnostics`.
#[derive(Serialize)]
pub struct Json<'a> {
    severity: String,
    code: &'static str,
    message: &'a str,
    help: Option<&'a str>,
    file: &'a str,
    line: usize,
    column: usize,
    related: Vec<Related<'a>>,
}

#[derive(Serialize)]
struct Related<'a> {
    message: &'static str,
    file: &'a str,
    line: usize,
    column: usize,
}

impl<'a> From<&'a Diagnostic> for Json<'a> {
    fn from(diagnostic: &'a Diagnostic) -> Self {
        let (line, column) = diagnostic.span.position();
        let related = diagnostic.related.iter().map(|(span, message)| {
            let (line, column) = span.position();
            Related { message, file: &span.source.name, line, column }
        });
        Self {
            severity: diagnostic.severity().to_string(),
            code: diagnostic.code(),
            message: &diagnostic.message,
            help: diagnostic.help(),
            file: diagnostic.file(),
            line,
            column,
            related: related.collect(),
        }
    }
}

pub fn json(diagnostic: &Diagnostic) -> String {
    printable_json(&serde_json::to_string(&Json::from(diagnostic)).expect("strings and numbers serialise"))
}
