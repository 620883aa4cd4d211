//! The language server: the same compiler, reading an editor's unsaved text.

mod actions;
mod capabilities;
mod completion;
mod cursor;
mod diagnostics;
mod editor;
mod hover;
mod navigation;
mod positions;
mod transport;
mod uri;
mod workspace;

use std::panic::{AssertUnwindSafe, catch_unwind};

use gen_lsp_types as lsp;
use lsp_server::{ErrorCode, Message, Notification, Request, Response};
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

use crate::error::Error;
use diagnostics::Published;
use editor::Editor;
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
        match message {
            Message::Notification(Notification { method, .. }) if method == "exit" => {
                return Ok(matches!(server.phase, Phase::ShutDown));
            }
            // A notification gets no response, even when it fails.
            Message::Notification(notification) => drop(guarded(|| server.notice(notification))),
            Message::Request(Request { id, method, params }) => {
                let response = match guarded(|| server.answer(&method, params)) {
                    Ok(result) => Response::new_ok(id, result),
                    Err(Refusal { code, reason }) => Response::new_err(id, code as i32, reason),
                };
                server.outbox.push(response.into());
            }
            Message::Response(_) => {}
        }
        server.outbox.drain(..).try_for_each(|message| transport::send(&message))?;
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
    phase: Phase,
    outbox: Vec<Message>,
    requests_sent: i32,
}

#[derive(Default, Clone, Copy)]
enum Phase {
    #[default]
    Starting,
    Serving(Editor),
    ShutDown,
}

fn parse<Params: DeserializeOwned>(params: Value) -> Result<Params, Refusal> {
    serde_json::from_value(params).map_err(|fault| Refusal::new(ErrorCode::InvalidParams, fault.to_string()))
}

impl Server {
    fn answer(&mut self, method: &str, params: Value) -> Result<Value, Refusal> {
        let editor = match self.phase {
            Phase::Serving(editor) => editor,
            Phase::Starting if method == "initialize" => return Ok(self.initialize(&params)),
            Phase::Starting => return Err(Refusal::new(ErrorCode::ServerNotInitialized, "send `initialize` first")),
            Phase::ShutDown => return Err(Refusal::new(ErrorCode::InvalidRequest, "the server has been shut down")),
        };
        match method {
            "initialize" => Err(Refusal::new(ErrorCode::InvalidRequest, "the server is already initialized")),
            "shutdown" => {
                self.phase = Phase::ShutDown;
                Ok(Value::Null)
            }
            "textDocument/completion" => self.reply(params, completion::complete),
            "textDocument/hover" => self.reply(params, hover::hover),
            "textDocument/definition" => self.reply(params, navigation::definition),
            "textDocument/documentSymbol" if editor.has_nested_symbols => self.reply(params, navigation::outline),
            "textDocument/documentSymbol" => self.reply(params, navigation::flat_outline),
            "textDocument/codeAction" => {
                self.reply(params, |workspace, params| actions::quick_fixes(workspace, params, editor.fixes))
            }
            "workspace/executeCommand" => {
                let edit = actions::edit_of_command(parse(params)?);
                let edit =
                    edit.ok_or_else(|| Refusal::new(ErrorCode::InvalidParams, "this is not one of menuc's fixes"))?;
                self.request("workspace/applyEdit", json!({ "edit": edit }));
                Ok(Value::Null)
            }
            "textDocument/formatting" => self.reply(params, actions::formatting),
            _ => Err(Refusal::new(ErrorCode::MethodNotFound, format!("menuc doesn't offer {method}"))),
        }
    }

    fn initialize(&mut self, params: &Value) -> Value {
        let editor = Editor::new(&params["capabilities"]);
        self.phase = Phase::Serving(editor);
        let about = json!({ "name": "menuc", "version": env!("CARGO_PKG_VERSION") });
        json!({ "capabilities": capabilities::offered_to(editor), "serverInfo": about })
    }

    /// Nothing depends on the editor's answer.
    fn request(&mut self, method: &str, params: Value) {
        self.requests_sent += 1;
        let id = format!("menuc-{}", self.requests_sent);
        self.outbox.push(Request::new(id.into(), method.to_owned(), params).into());
    }

    fn reply<Params: DeserializeOwned, Answer: Serialize>(
        &self,
        params: Value,
        handler: impl FnOnce(&Workspace, Params) -> Option<Answer>,
    ) -> Result<Value, Refusal> {
        Ok(json!(handler(&self.workspace, parse(params)?)))
    }

    fn notice(&mut self, Notification { method, params }: Notification) -> Result<(), Refusal> {
        let Phase::Serving(editor) = self.phase else { return Ok(()) };
        let edited = match method.as_str() {
            "initialized" if editor.can_watch_files => {
                self.request("client/registerCapability", capabilities::watch_registration());
                return Ok(());
            }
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
            _ => return Ok(()),
        };
        self.workspace.compile(edited.as_ref());
        for news in self.published.update(&self.workspace, edited.as_ref()) {
            self.outbox.push(Notification::new("textDocument/publishDiagnostics".to_owned(), news).into());
        }
        Ok(())
    }
}
