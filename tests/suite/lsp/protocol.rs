//! `menuc lsp` against the protocol's specification, and with each system of translations.

use std::path::Path;

use serde_json::{Value, json};

use crate::support::editor::{Editor, uri};
use crate::support::{App, PUBSPEC, bar};
use crate::translations::systems;

fn at(path: &Path, line: usize, character: usize) -> Value {
    let position = json!({ "line": line, "character": character });
    let range = json!({ "start": position, "end": position });
    let context = json!({ "diagnostics": [], "triggerKind": 1 });
    json!({ "textDocument": { "uri": uri(path) }, "position": position, "range": range, "context": context })
}

#[test]
fn nothing_happens_before_initialize_or_after_shutdown() {
    let (app, mut editor) = (App::flutter(), Editor::uninitialized());
    let path = app.path("menus/a.kdl");
    editor.open(&path, "oops");
    for method in ["textDocument/hover", "shutdown"] {
        assert_eq!(editor.request(method, at(&path, 0, 0))["error"]["code"], -32002);
    }
    assert_eq!(editor.initialize(json!({}))["hoverProvider"], true);
    assert_eq!(editor.request("initialize", json!({ "capabilities": {} }))["error"]["code"], -32600);
    editor.request("shutdown", json!(null));
    editor.open(&path, "oops");
    assert_eq!(editor.request("textDocument/hover", at(&path, 0, 0))["error"]["code"], -32600);
    assert!(editor.published.is_empty());
}

#[test]
fn an_editor_that_declares_nothing_gets_a_flat_outline_and_no_fixes() {
    let (app, mut editor) = (App::flutter(), Editor::uninitialized());
    let path = app.path("menus/a.kdl");
    assert_eq!(editor.initialize(json!({}))["codeActionProvider"], false);
    editor.open(&path, &bar("item \"Open...\" id=a"));
    let symbols = editor.request("textDocument/documentSymbol", at(&path, 0, 0))["result"].clone();
    let range = json!({ "start": { "line": 1, "character": 4 }, "end": { "line": 1, "character": 23 } });
    let location = json!({ "uri": uri(&path), "range": range });
    assert_eq!(symbols[1], json!({ "name": "Open...", "kind": 12, "containerName": "Notes", "location": location }));
    assert_eq!(editor.request("textDocument/codeAction", at(&path, 1, 10))["result"], json!([]));
}

#[test]
fn an_editor_without_code_actions_gets_a_command_that_applies_the_fix() {
    let (app, mut editor) = (App::flutter(), Editor::uninitialized());
    let path = app.path("menus/a.kdl");
    let offered = editor.initialize(json!({ "workspace": { "applyEdit": true } }));
    editor.open(&path, &bar("item \"Open...\" id=a"));
    let command = editor.request("textDocument/codeAction", at(&path, 1, 10))["result"][0].clone();
    assert_eq!(offered["executeCommandProvider"]["commands"], json!([command["command"]]));

    editor.send(
        &json!({ "jsonrpc": "2.0", "id": "run", "method": "workspace/executeCommand", "params": command }).to_string(),
    );
    let request = editor.receive();
    assert_eq!(request["method"], "workspace/applyEdit");
    assert_eq!(request["params"]["edit"]["changes"][uri(&path)][0]["newText"], "\"Open…\"");
    assert_eq!(editor.request("workspace/executeCommand", json!({ "command": "other" }))["error"]["code"], -32602);
}

#[test]
fn fixes_are_offered_only_when_their_kind_is_asked_for() {
    let (app, mut editor) = (App::flutter(), Editor::start());
    let path = app.path("menus/a.kdl");
    editor.open(&path, &bar("item \"Open...\" id=a"));
    for (kind, count) in [("quickfix", 1), ("source.organizeImports", 0)] {
        let mut params = at(&path, 1, 10);
        params["context"]["only"] = json!([kind]);
        let actions = editor.request("textDocument/codeAction", params)["result"].as_array().unwrap().clone();
        assert_eq!(actions.len(), count, "{kind}");
        assert!(actions.iter().all(|action| action.get("isPreferred").is_none()));
    }
}

#[test]
fn a_completion_replaces_text_on_the_cursors_line_alone() {
    let (app, mut editor) = (App::flutter(), Editor::start());
    let path = app.path("menus/a.kdl");
    let mut ranges = 0;
    for value in ["\"co\nitem \"B\"", "\"co\\\n  py\"", "\"co\\\r\n  py", "\"\"\"\nco\n\"\"\""] {
        let text = format!("menu A {{\nitem role={value}\n}}\n");
        editor.open(&path, &text);
        for (line, content) in text.lines().enumerate() {
            for character in 0..=content.len() {
                let list = editor.request("textDocument/completion", at(&path, line, character));
                let Some(range) = list.pointer("/result/items/0/textEdit/range") else { continue };
                assert!(range["start"]["line"] == line && range["end"]["line"] == line, "{text:?}: {range}");
                ranges += 1;
            }
        }
    }
    assert!(ranges > 40, "only {ranges} completions");
}

#[test]
fn a_uri_has_its_brackets_encoded() {
    let app = App::empty().with("[app]/pubspec.yaml", PUBSPEC).with("[app]/lib/l10n/app_en.arb", r#"{"open": "Open"}"#);
    let (path, mut editor) = (app.path("[app]/menus/a.kdl"), Editor::start());
    editor.open(&path, &bar("item A id=a l10n=open"));
    let target = editor.request("textDocument/definition", at(&path, 1, 22))["result"]["uri"].clone();
    assert!(target.as_str().unwrap().ends_with("/%5Bapp%5D/lib/l10n/app_en.arb"), "{target}");
}

#[test]
fn nested_messages_have_completion_hover_and_definitions() {
    let yaml = "# Café\r\nmenu:\r\n  named: Open {name} $name\r\n  öffnen: 1\r\n  open: Open\r\n";
    let json = "{\"menu\": {\n\"named\": \"{} $name\", \"öffnen\": \"1\",\n\n\n        \"open\":\n\"Open\"}}";
    for (settings, file, start) in [
        (("slang.yaml", "input_file_pattern: .i18n.yaml"), ("lib/en.i18n.yaml", yaml), [4, 8]),
        (("menuc.kdl", "translations i18n"), ("i18n/en.json", json), [5, 0]),
    ] {
        let app = systems::app("menu.open", &[settings, file]);
        let (path, mut editor) = (app.path("menus/bar.kdl"), Editor::start());
        // A bar that names no message yet has not had its translations read.
        for text in ["item A id=a l10n=", "item A id=a l10n=menu.open"] {
            editor.open(&path, &bar(text));
            let offers = editor.request("textDocument/completion", at(&path, 1, 21))["result"]["items"].clone();
            let keys: Vec<_> =
                offers.as_array().unwrap().iter().map(|offer| offer["label"].as_str().unwrap()).collect();
            assert_eq!(keys, ["menu.open", "menu.öffnen"]);
        }
        let hover = editor.request("textDocument/hover", at(&path, 1, 22));
        assert_eq!(hover["result"]["contents"]["value"], "- `en`: `Open`\n");
        let target = editor.request("textDocument/definition", at(&path, 1, 22))["result"].clone();
        assert_eq!(target["uri"], uri(&app.path(file.0)));
        assert_eq!([&target["range"]["start"]["line"], &target["range"]["start"]["character"]], start);
    }
}
