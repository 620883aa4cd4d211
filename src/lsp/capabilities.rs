//! What the server offers an editor, and asks of it.

use gen_lsp_types as lsp;
use serde_json::{Value, json};

use super::actions::APPLY_FIX;
use super::editor::{Editor, Fixes};

/// Every kind of file that a compile reads or looks for.
const WATCHED: &str = "**/*.{kdl,arb,json,yaml,yml,lock,xib,pbxproj,xcscheme,png,jpg,jpeg,pdf,gif,webp,bmp}";

pub fn offered_to(editor: Editor) -> Value {
    let mut offered = json!({
        "textDocumentSync": { "openClose": true, "change": lsp::TextDocumentSyncKind::Full, "save": true },
        "completionProvider": { "triggerCharacters": ["=", "\"", "+", ".", "/"] },
        "hoverProvider": true,
        "definitionProvider": true,
        "documentSymbolProvider": true,
        "documentFormattingProvider": true,
    });
    offered["codeActionProvider"] = match editor.fixes {
        Fixes::Actions { .. } => json!({ "codeActionKinds": [lsp::CodeActionKind::QuickFix] }),
        Fixes::Commands => true.into(),
        Fixes::None => false.into(),
    };
    if editor.fixes == Fixes::Commands {
        offered["executeCommandProvider"] = json!({ "commands": [APPLY_FIX] });
    }
    offered
}

/// Asks to hear of changes to the files that diagnostics depend on but that are not open.
pub fn watch_registration() -> Value {
    let options = json!({ "watchers": [{ "globPattern": WATCHED }] });
    json!({ "registrations": [{ "id": "files", "method": "workspace/didChangeWatchedFiles", "registerOptions": options }] })
}
