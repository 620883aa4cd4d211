//! Edits: quick fixes and formatting.

use gen_lsp_types::{self as lsp, CodeActionKind, CodeActionResponse};
use serde_json::json;

use super::editor::Fixes;
use super::workspace::Workspace;
use super::{diagnostics, positions};
use crate::model::schema::LEXICON;
use crate::syntax::format::format;

/// The command for editors that take no code actions. Its argument is the edit.
pub const APPLY_FIX: &str = "menuc.applyFix";

pub fn quick_fixes(
    workspace: &Workspace,
    params: lsp::CodeActionParams,
    form: Fixes,
) -> Option<Vec<CodeActionResponse>> {
    // Kinds form a hierarchy, and the empty kind includes all the others.
    let has_fixes = |kind: &CodeActionKind| matches!(kind, CodeActionKind::QuickFix | CodeActionKind::Empty);
    if params.context.only.is_some_and(|kinds| !kinds.is_empty() && !kinds.iter().any(has_fixes)) {
        return Some(Vec::new());
    }
    let uri = params.text_document.uri;
    let all = workspace.open(&uri)?.compilation?.diagnostics();
    let lines = params.range.start.line as usize..=params.range.end.line as usize;
    let here = all.iter().filter(|each| {
        lines.contains(&(each.line() - 1)) && workspace.uri(&each.span.source.path).as_ref() == Some(&uri)
    });
    let actions = here.filter_map(|diagnostic| {
        let fix = diagnostic.fix.as_ref()?;
        let edits =
            fix.edits.iter().map(|edit| positions::edit(&diagnostic.span.source, &edit.range, edit.text.clone()));
        let title = match diagnostic.help().unwrap_or(diagnostic.message()) {
            help if help.starts_with("did you mean") => format!("Change to `{}`", fix.edits[0].text),
            help => format!("Fix: {help}"),
        };
        let edit = lsp::WorkspaceEdit { changes: Some([(uri.clone(), edits.collect())].into()), ..Default::default() };
        match form {
            Fixes::Actions { can_prefer } => Some(CodeActionResponse::CodeAction(lsp::CodeAction {
                title,
                kind: Some(CodeActionKind::QuickFix),
                diagnostics: Some(vec![diagnostics::convert(workspace, diagnostic, &diagnostic.span)]),
                is_preferred: can_prefer.then_some(fix.is_certain()),
                edit: Some(edit),
                ..Default::default()
            })),
            Fixes::Commands => Some(CodeActionResponse::Command(lsp::Command {
                title,
                tooltip: None,
                command: APPLY_FIX.to_owned(),
                arguments: Some(vec![json!(edit)]),
            })),
            Fixes::None => None,
        }
    });
    Some(actions.collect())
}

pub fn edit_of_command(params: lsp::ExecuteCommandParams) -> Option<lsp::WorkspaceEdit> {
    let argument = params.arguments?.pop().filter(|_| params.command == APPLY_FIX)?;
    serde_json::from_value(argument).ok()
}

/// One edit of the lines that change, so that the cursor and the marks elsewhere stay put.
pub fn formatting(workspace: &Workspace, params: lsp::DocumentFormattingParams) -> Option<Vec<lsp::TextEdit>> {
    let source = workspace.open(&params.text_document.uri)?.source;
    let (old, new) = (&source.text, &format(source, LEXICON).ok()?);
    if old == new {
        return Some(Vec::new());
    }
    let shared = |(old, new): (&str, &str)| (old == new).then_some(old.len());
    let head: usize = old.split_inclusive('\n').zip(new.split_inclusive('\n')).map_while(shared).sum();
    let tail: usize =
        old[head..].split_inclusive('\n').rev().zip(new[head..].split_inclusive('\n').rev()).map_while(shared).sum();
    Some(vec![positions::edit(source, &(head..old.len() - tail), new[head..new.len() - tail].to_owned())])
}
