//! Diagnostics in the protocol's terms.

use std::collections::HashMap;

use gen_lsp_types::{self as lsp, Uri};

use super::positions;
use super::workspace::Workspace;
use crate::compiler::Compilation;
use crate::diagnostic::Diagnostic;
use crate::error::Error;
use crate::source::Span;

/// Editors grow slow with many more.
const MOST_IN_A_FILE: usize = 500;

type ByFile = HashMap<Uri, Vec<lsp::Diagnostic>>;

/// The diagnostics that the editor has been sent.
#[derive(Default)]
pub struct Published(ByFile);

impl Published {
    /// Takes in the workspace's last compile, and returns the diagnostics that have changed.
    /// Those of the `edited` file are always among them, for editors that wait for an answer.
    pub fn update(&mut self, workspace: &Workspace, edited: Option<&Uri>) -> Vec<lsp::PublishDiagnosticsParams> {
        let previous = std::mem::replace(&mut self.0, by_file(workspace));
        let current = &self.0;
        let mut uris: Vec<_> = previous.keys().chain(current.keys()).collect();
        uris.retain(|uri| previous.get(*uri) != current.get(*uri));
        uris.extend(edited.filter(|uri| workspace.open(uri).is_some()));
        uris.sort_by_key(|uri| &uri.0);
        uris.dedup();
        let news = uris.into_iter().map(|uri| lsp::PublishDiagnosticsParams {
            uri: uri.clone(),
            version: workspace.version(uri),
            diagnostics: current.get(uri).cloned().unwrap_or_default(),
        });
        news.collect()
    }
}

fn by_file(workspace: &Workspace) -> ByFile {
    let mut all = ByFile::new();
    for outcome in workspace.outcomes() {
        match outcome.result {
            Ok(compilation) => gather(workspace, compilation, &mut all),
            Err(error) => all.extend(outcome.open_files.into_iter().map(|uri| (uri.clone(), vec![failure(error)]))),
        }
    }
    all
}

fn gather(workspace: &Workspace, compilation: &Compilation, into: &mut ByFile) {
    let mut uris = HashMap::new();
    for diagnostic in compilation.diagnostics() {
        // A clash shows in both its files, since either may be the one being edited.
        let elsewhere =
            diagnostic.related.iter().map(|(span, _)| span).filter(|span| !span.shares_file_with(&diagnostic.span));
        for span in [&diagnostic.span].into_iter().chain(elsewhere) {
            let Some(uri) = uris.entry(&span.source.path).or_insert_with(|| workspace.uri(&span.source.path)) else {
                continue;
            };
            let list = into.entry(uri.clone()).or_default();
            if list.len() < MOST_IN_A_FILE {
                list.push(convert(workspace, diagnostic, span));
            }
        }
    }
}

/// The diagnostic as seen from one of its places, with links to the others.
pub fn convert(workspace: &Workspace, diagnostic: &Diagnostic, at: &Span) -> lsp::Diagnostic {
    let places = [(&diagnostic.span, diagnostic.label.unwrap_or("reported here"))]
        .into_iter()
        .chain(diagnostic.related.iter().map(|(span, label)| (span, *label)));
    let links = places.filter(|(span, _)| *span != at).filter_map(|(span, label)| {
        Some(lsp::DiagnosticRelatedInformation { location: workspace.location(span)?, message: label.to_owned() })
    });
    lsp::Diagnostic {
        range: positions::range(&at.source, &at.range),
        severity: Some(if diagnostic.is_error() {
            lsp::DiagnosticSeverity::Error
        } else {
            lsp::DiagnosticSeverity::Warning
        }),
        code: Some(lsp::Code::String(diagnostic.code().to_owned())),
        related_information: Some(links.collect::<Vec<_>>()).filter(|links| !links.is_empty()),
        ..with_message(diagnostic.message(), diagnostic.help())
    }
}

/// A file that can't be read stops the whole bar, so this goes to the top of each open file.
fn failure(error: &Error) -> lsp::Diagnostic {
    lsp::Diagnostic { severity: Some(lsp::DiagnosticSeverity::Error), ..with_message(&error.to_string(), error.help()) }
}

fn with_message(message: &str, help: Option<&str>) -> lsp::Diagnostic {
    let message = help.map_or_else(|| message.to_owned(), |help| format!("{message}\nhelp: {help}"));
    lsp::Diagnostic { source: Some("menuc".to_owned()), message: lsp::Message::String(message), ..Default::default() }
}
