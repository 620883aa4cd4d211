//! The language server: the same compiler, reading an editor's unsaved text.

mod actions;
mod completion;
mod cursor;
mod diagnostics;
mod hover;
mod navigation;
mod positions;
mod transport;
mod workspace;

use std::panic::{AssertUnwindSafe, catch_unwind};

use gen_lsp_types as lsp;
use lsp_server::{ErrorCode, Message, Notification, Request, Response};
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

use crate::error::Error;
use diagnostics::Published;
use workspace::Workspace;

/// Why a request gets no result.
struct Refusal {
    code: ErrorCode,
    reason: String,
}

impl Refusal {
    fn new(code: ErrorCode, reason: impl Into<String>) -> Self {
        Self { code, reason: reason.into() }
    }
}

/// Serves until the editor leaves, and returns whether it asked for that first.
pub fn run() -> Result<bool, Error> {
    let mut input = std::io::stdin().lock();
    let mut server = Server::default();
    while let Some(message) = transport::receive(&mut input)? {
        let replies = match message {
            Message::Notification(Notification { method, .. }) if method == "exit" => return Ok(server.is_shut_down),
            Message::Notification(notification) => guarded(|| server.notice(notification)).unwrap_or_default(),
            Message::Request(Request { id, method, params }) => {
                vec![match guarded(|| server.answer(&method, params)) {
                    Ok(result) => Response::new_ok(id, result).into(),
                    Err(Refusal { code, reason }) => Response::new_err(id, code as i32, reason).into(),
                }]
            }
            Message::Response(_) => Vec::new(),
        };
        replies.iter().try_for_each(transport::send)?;
    }
    Ok(true)
}

/// A fault of ours in one request must not cost the user the whole server.
fn guarded<T>(work: impl FnOnce() -> Result<T, Refusal>) -> Result<T, Refusal> {
    catch_unwind(AssertUnwindSafe(work))
        .unwrap_or_else(|_| Err(Refusal::new(ErrorCode::InternalError, "menuc panicked; see its log")))
}

#[derive(Default)]
struct Server {
    workspace: Workspace,
    published: Published,
    editor_can_watch: bool,
    is_shut_down: bool,
}

fn parse<Params: DeserializeOwned>(params: Value) -> Result<Params, Refusal> {
    serde_json::from_value(params).map_err(|fault| Refusal::new(ErrorCode::InvalidParams, fault.to_string()))
}

impl Server {
    fn answer(&mut self, method: &str, params: Value) -> Result<Value, Refusal> {
        match method {
            _ if self.is_shut_down => Err(Refusal::new(ErrorCode::InvalidRequest, "the server has been shut down")),
            "initialize" => {
                self.editor_can_watch =
                    params["capabilities"]["workspace"]["didChangeWatchedFiles"]["dynamicRegistration"] == true;
                Ok(
                    json!({ "capabilities": capabilities(), "serverInfo": { "name": "menuc", "version": env!("CARGO_PKG_VERSION") } }),
                )
            }
            "shutdown" => {
                self.is_shut_down = true;
                Ok(Value::Null)
            }
            "textDocument/completion" => self.reply(params, completion::complete),
            "textDocument/hover" => self.reply(params, hover::hover),
            "textDocument/definition" => self.reply(params, navigation::definition),
            "textDocument/documentSymbol" => self.reply(params, navigation::outline),
            "textDocument/codeAction" => self.reply(params, actions::quick_fixes),
            "textDocument/formatting" => self.reply(params, actions::formatting),
            _ => Err(Refusal::new(ErrorCode::MethodNotFound, format!("menuc doesn't offer {method}"))),
        }
    }

    fn reply<Params: DeserializeOwned, Answer: Serialize>(
        &self,
        params: Value,
        handler: fn(&Workspace, Params) -> Option<Answer>,
    ) -> Result<Value, Refusal> {
        Ok(json!(handler(&self.workspace, parse(params)?)))
    }

    fn notice(&mut self, Notification { method, params }: Notification) -> Result<Vec<Message>, Refusal> {
        let edited = match method.as_str() {
            "initialized" if self.editor_can_watch => return Ok(vec![watch_request()]),
            "textDocument/didOpen" => {
                let lsp::DidOpenTextDocumentParams { text_document } = parse(params)?;
                self.workspace.set(&text_document.uri, text_document.text, text_document.version);
                Some(text_document.uri)
            }
            "textDocument/didChange" => {
                let lsp::DidChangeTextDocumentParams { text_document, content_changes } = parse(params)?;
                let uri = text_document.text_document_identifier.uri;
                self.workspace.edit(&uri, content_changes, text_document.version);
                Some(uri)
            }
            "textDocument/didClose" => {
                self.workspace.close(&parse::<lsp::DidCloseTextDocumentParams>(params)?.text_document.uri);
                None
            }
            "textDocument/didSave" | "workspace/didChangeWatchedFiles" => None,
            _ => return Ok(Vec::new()),
        };
        self.workspace.compile(edited.as_ref());
        let news = self.published.update(&self.workspace, edited.as_ref());
        Ok(news
            .into_iter()
            .map(|params| Notification::new("textDocument/publishDiagnostics".to_owned(), params).into())
            .collect())
    }
}

fn capabilities() -> Value {
    json!({
        "textDocumentSync": { "openClose": true, "change": lsp::TextDocumentSyncKind::Full, "save": true },
        "completionProvider": { "triggerCharacters": ["=", "\"", "+", ".", "/"] },
        "hoverProvider": true,
        "definitionProvider": true,
        "documentSymbolProvider": true,
        "codeActionProvider": { "codeActionKinds": [lsp::CodeActionKind::QuickFix] },
        "documentFormattingProvider": true,
    })
}

/// Asks to hear of changes to the files that diagnostics depend on but that are not open.
fn watch_request() -> Message {
    let watchers = [json!({ "globPattern": "**/*.{kdl,arb,yaml,lock,xib,pbxproj,png,jpg,jpeg,pdf}" })];
    let registration = json!({ "id": "files", "method": "workspace/didChangeWatchedFiles", "registerOptions": { "watchers": watchers } });
    Request::new(
        "watch".to_owned().into(),
        "client/registerCapability".to_owned(),
        json!({ "registrations": [registration] }),
    )
    .into()
}
