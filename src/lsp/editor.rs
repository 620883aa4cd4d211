//! What the editor has said that it can do.

use serde_json::Value;

#[derive(Debug, Clone, Copy)]
pub struct Editor {
    pub can_watch_files: bool,
    /// Otherwise it takes an outline as a flat list.
    pub has_nested_symbols: bool,
    pub fixes: Fixes,
}

/// The form in which an editor takes a quick fix.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Fixes {
    /// As a code action with its edit.
    Actions {
        can_prefer: bool,
    },
    /// As a command, which the server carries out by asking the editor to apply the edit.
    Commands,
    None,
}

impl Editor {
    /// From the `capabilities` of `initialize`. One that is missing or malformed is one that it lacks.
    pub fn new(capabilities: &Value) -> Self {
        let (workspace, document) = (&capabilities["workspace"], &capabilities["textDocument"]);
        let fixes = if document["codeAction"]["codeActionLiteralSupport"].is_object() {
            Fixes::Actions { can_prefer: document["codeAction"]["isPreferredSupport"] == true }
        } else if workspace["applyEdit"] == true {
            Fixes::Commands
        } else {
            Fixes::None
        };
        Self {
            can_watch_files: workspace["didChangeWatchedFiles"]["dynamicRegistration"] == true,
            has_nested_symbols: document["documentSymbol"]["hierarchicalDocumentSymbolSupport"] == true,
            fixes,
        }
    }
}
