//! `menuc lsp`, over standard input and output.

use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::{Value, json};

use crate::support::editor::{Editor, uri};
use crate::support::{App, MENUC, Run, bar, eventually, files_below, repository};

fn position(text: &str, offset: usize) -> Value {
    let line_start = text[..offset].rfind('\n').map_or(0, |newline| newline + 1);
    json!({ "line": text[..offset].matches('\n').count(), "character": text[line_start..offset].encode_utf16().count() })
}

fn apply(text: &str, edits: &[Value]) -> String {
    let offset = |place: &Value| {
        (0..=text.len()).find(|&offset| text.is_char_boundary(offset) && position(text, offset) == *place).unwrap()
    };
    edits.iter().rev().fold(text.to_owned(), |mut new, edit| {
        new.replace_range(
            offset(&edit["range"]["start"])..offset(&edit["range"]["end"]),
            edit["newText"].as_str().unwrap(),
        );
        new
    })
}

fn ask(editor: &mut Editor, method: &str, path: &Path, mut params: Value) -> Value {
    params["textDocument"] = json!({ "uri": uri(path) });
    let response = editor.request(&format!("textDocument/{method}"), params);
    assert!(response.get("error").is_none(), "{response}");
    response["result"].clone()
}

/// What has been published for a file, once the server has caught up.
fn published(editor: &mut Editor, path: &Path) -> Value {
    editor.request("menuc/nothing", json!({}));
    editor.published.get(&uri(path)).cloned().unwrap_or_default()
}

/// An unsaved file in a Flutter app, with the cursor at its `|`.
struct Typing {
    app: App,
    editor: Editor,
    path: PathBuf,
    text: String,
    cursor: Value,
}

impl Typing {
    fn new(marked: &str) -> Self {
        let (app, mut editor, text) = (App::flutter(), Editor::start(), marked.replace('|', ""));
        let path = app.path("menus/new.kdl");
        editor.open(&path, &text);
        Self { app, editor, path, cursor: position(&text, marked.find('|').unwrap()), text }
    }

    fn ask(&mut self, method: &str) -> Value {
        let params = json!({ "position": self.cursor, "range": { "start": self.cursor, "end": self.cursor }, "context": { "diagnostics": [], "triggerKind": 1 }, "options": { "tabSize": 2, "insertSpaces": false } });
        ask(&mut self.editor, method, &self.path, params)
    }

    fn offers(&mut self) -> Vec<Value> {
        self.ask("completion")["items"].as_array().cloned().unwrap_or_default()
    }
}

#[test]
fn a_clash_with_unsaved_text_shows_in_both_files_and_clears_in_both() {
    let app = App::flutter().with("menus/a.kdl", bar("item \"A\" id=a shortcut=\"cmd+k\"")).with("menus/b.kdl", "");
    let (a, b, mut editor) = (app.path("menus/a.kdl"), app.path("menus/b.kdl"), Editor::start());
    editor.open(&b, "menu \"😀é\" { item B id=b shortcut=\"⌘K\" }");
    let clash = &published(&mut editor, &b)[0];
    assert_eq!((&clash["code"], &clash["severity"]), (&json!("duplicate-shortcut"), &json!(1)));
    assert_eq!(
        clash["range"],
        json!({ "start": { "line": 0, "character": 34 }, "end": { "line": 0, "character": 38 } })
    );
    assert_eq!(clash["relatedInformation"][0]["location"]["uri"], uri(&a));
    assert_eq!(published(&mut editor, &a)[0]["relatedInformation"][0]["location"]["uri"], uri(&b));

    let edit = json!({ "range": { "start": { "line": 0, "character": 36 }, "end": { "line": 0, "character": 37 } }, "text": "J" });
    editor.notify(
        "textDocument/didChange",
        json!({ "textDocument": { "uri": uri(&b), "version": 2 }, "contentChanges": [edit] }),
    );
    assert_eq!((published(&mut editor, &a), published(&mut editor, &b)), (json!([]), json!([])));

    editor.change(&b, "menu {");
    assert_ne!(published(&mut editor, &b), json!([]));
    editor.notify("textDocument/didClose", json!({ "textDocument": { "uri": uri(&b) } }));
    assert_eq!(published(&mut editor, &b), json!([]));
}

#[test]
fn only_files_of_a_menu_bar_are_looked_at() {
    let (app, loose, mut editor) = (App::flutter().with("menus/a.kdl", bar("")), App::empty(), Editor::start());
    for (path, text, is_ours) in [
        (app.path("tool/config.kdl"), "menu \"x\" { oops", false),
        (app.path("menus/.old/a.kdl"), "oops", false),
        (app.path("menuc.kdl"), "oops", true),
        (loose.path("layout.kdl"), "pane   size=1", false),
        (loose.path("bar.kdl"), "menu \"A\" { oops }", true),
        (loose.path("menus/sub/a.kdl"), "oops", true),
    ] {
        editor.open(&path, text);
        assert_eq!(published(&mut editor, &path).is_array(), is_ours, "{path:?}");
        if !is_ours {
            assert_eq!(
                ask(&mut editor, "formatting", &path, json!({ "options": { "tabSize": 4, "insertSpaces": true } })),
                json!(null)
            );
        }
    }
}

#[test]
fn completion_finishes_what_is_half_typed() {
    for (typed, label, expected) in [
        ("it|", "item", "item"),
        ("provided hide-o|", "hide-other-applications", "provided hide-other-applications"),
        ("item \"😀\" sh|", "shortcut", "item \"😀\" shortcut="),
        ("item A \\\n  che|=#true", "checked", "item A \\\n  checked=#true"),
        ("item \"Open\" access-key=|", "p", "item \"Open\" access-key=p"),
        ("group ra|", "radio", "group radio="),
        ("item A hidden=|", "#true", "item A hidden=#true"),
        ("item A checked=|", "#true", "item A checked=#true"),
        ("item role=\"se|", "select-all", "item role=\"select-all"),
        ("menu A identifier=| {", "file", "menu A identifier=file {"),
        ("slot a platform=\"macos i|\"", "ipados", "slot a platform=\"macos ipados\""),
        ("slot a allow=ty|", "typing-key", "slot a allow=typing-key"),
        ("item A shortcut=\"cmd+pa|\"", "pagedown", "item A shortcut=\"cmd+pagedown\""),
        ("item A shortcut=\"c|+s\"", "cmd", "item A shortcut=\"cmd+s\""),
        ("item A symbol=circle|", "1.circle", "item A symbol=\"1.circle\""),
        ("item A asset=|", "assets/star.png", "item A asset=\"assets/star.png\""),
        ("item A l10n=menu|", "menuOpen", "item A l10n=menuOpen"),
    ] {
        let head = "menu Notes identifier=application {\n";
        let mut typing = Typing::new(&format!("{head}{typed}"));
        let offer = typing
            .offers()
            .into_iter()
            .find(|offer| offer["label"] == label)
            .unwrap_or_else(|| panic!("{typed} offers no {label}"));
        assert_eq!(apply(&typing.text, &[offer["textEdit"].clone()]), format!("{head}{expected}"));
    }
}

#[test]
fn completion_offers_only_what_can_stand_there() {
    let offers = |marked: &str| {
        Typing::new(marked)
            .offers()
            .iter()
            .map(|offer| offer["label"].as_str().unwrap().to_owned())
            .collect::<Vec<_>>()
            .join(" ")
    };
    assert_eq!(offers("|"), "menu popup");
    assert_eq!(
        offers("menu A {\n item B id=b | symbol=star checked=#true\n"),
        "role shortcut shortcut-macos shortcut-ipados shortcut-windows shortcut-linux shortcut-web shortcut-android enabled access-key repeat in-dialogs hidden l10n platform allow"
    );
    assert_eq!(offers("menu A { provided hide | }"), "platform allow");
    assert_eq!(offers("menu A { provided quit | }"), "id l10n platform allow");
    assert_eq!(offers("menu A { item B l10n=| }"), "menuBrowse menuOpen menuRecent");
    assert_eq!(offers("menu \"A\" remove-defaults=true { item \"B\" checked=| }"), "true false");
    assert_eq!(offers("menu A { // it|") + &offers("menu \"A|\""), "");
}

#[test]
fn hover_explains_the_word_under_it() {
    for (line, expected) in [
        ("sl|ot a", "`slot`: A place that the app fills"),
        ("item A i|d=a", "`id`: The name that Dart binds to"),
        ("item A id=de|fault", "`MenuId.default_` in Dart."),
        (
            "item A shortcut=\"shift+cmd+f1|3\"",
            "`⇧⌘F13`\n\n- macOS: works, with the plugin at 0.4 or later\n- iPadOS: its menus can't have this key",
        ),
        ("item A l10n=menuO|pen", "- `de`: `Öffnen…`\n- `en`: `Open…`\n"),
        ("item A symbol=gear|shape", "An SF Symbol, on macOS 11.0+ and iPadOS 14.0+."),
    ] {
        let hover = Typing::new(&bar(line)).ask("hover");
        assert!(
            hover["contents"]["value"].as_str().is_some_and(|value| value.starts_with(expected)),
            "{line}: {hover}"
        );
    }
}

#[test]
fn a_quick_fix_is_the_diagnostics_own_edit() {
    for (line, fixed) in
        [("item “😀 É|” id=a", "item \"😀 É\" id=a"), ("item \"Save| As…\"", "item \"Save As…\" id=app.save-as")]
    {
        let mut typing = Typing::new(&bar(line));
        let edits = typing.ask("codeAction")[0]["edit"]["changes"][uri(&typing.path)].clone();
        assert_eq!(apply(&typing.text, edits.as_array().unwrap()), bar(fixed));
    }
}

#[test]
fn definitions_lead_to_the_message_and_the_asset() {
    let mut typing = Typing::new(&bar("item A id=a l10n=menu|Browse"));
    let target = typing.ask("definition");
    assert_eq!(
        (&target["uri"], &target["range"]["start"]["line"]),
        (&json!(uri(&typing.app.path("lib/l10n/app_en.arb"))), &json!(2))
    );
    let mut typing = Typing::new(&bar("item A id=a asset=\"assets/st|ar.png\""));
    assert_eq!(typing.ask("definition")["uri"], uri(&typing.app.path("assets/star.png")));
}

#[test]
fn the_outline_is_the_bar_and_formatting_is_fmts() {
    let mut typing = Typing::new("|menu Edit {\ngroup { item role=copy }\n    menu Find { slot hits }\n}\n");
    let edit = &typing.ask("documentSymbol")[0];
    let names = [
        &edit["name"],
        &edit["children"][0]["name"],
        &edit["children"][0]["detail"],
        &edit["children"][1]["children"][0]["name"],
    ];
    assert_eq!(names, ["Edit", "Copy", "⌘C", "hits"]);
    assert_eq!(
        apply(&typing.text.clone(), typing.ask("formatting").as_array().unwrap()),
        menuc::format(&typing.text).unwrap()
    );
}

#[test]
fn hover_and_completion_answer_at_every_offset_of_good_and_broken_files() {
    let (app, mut editor) = (App::flutter(), Editor::start());
    let good = files_below(&repository("menus")).into_iter().map(|path| std::fs::read_to_string(path).unwrap());
    let broken = [
        "menu “😀 {\n item 'a' id= shortcut=\"cmd+\\\" l10n=\n}} = \\ (x",
        "= \"\"\"\n #\" /* \\\r\n",
        "menu{item a=b=\"c;;/-/-{ role=\"",
        "\"\\é",
    ];
    let mut answers = 0;
    for text in good.chain(broken.map(str::to_owned)) {
        let path = app.path("menus/a.kdl");
        editor.open(&path, &text);
        let beyond = [json!({ "line": 9999, "character": 9999 }), json!({ "line": 0, "character": 7 })];
        for position in (0..=text.len())
            .filter(|&offset| text.is_char_boundary(offset))
            .map(|offset| position(&text, offset))
            .chain(beyond)
        {
            for method in ["hover", "completion"] {
                answers += usize::from(!ask(&mut editor, method, &path, json!({ "position": position })).is_null());
            }
        }
    }
    assert!(answers > 5000, "only {answers} answers");
}

#[test]
fn malformed_messages_get_errors_and_the_server_lives_until_it_is_told() {
    let mut editor = Editor::start();
    for body in ["{not json", "[]", r#"{"id":{},"method":"x"}"#] {
        editor.send(body);
        assert_eq!(editor.receive(), json!({ "unreadable": true }));
    }
    editor.send_bytes(b"\xff rubbish\r\nContent-Length: 99999999999999999\r\n\r\n");
    editor.notify("textDocument/didOpen", json!({ "textDocument": 3 }));
    assert_eq!(editor.request("textDocument/hover", json!({ "position": "here" }))["error"]["code"], -32602);
    assert_eq!(editor.request("textDocument/rename", json!({}))["error"]["code"], -32601);
    assert_eq!(editor.request("shutdown", json!(null)).get("result"), Some(&json!(null)));
    editor.notify("exit", json!(null));
    eventually("the server to end", || editor.child.try_wait().unwrap().is_some());
    assert!(editor.child.wait().unwrap().success());
}

#[test]
fn neovim_with_the_documented_set_up_shows_a_diagnostic_and_applies_its_fix() {
    let page = std::fs::read_to_string(repository("docs/editors.md")).unwrap();
    let set_up = page.split_once("```lua\n").unwrap().1.split_once("```").unwrap().0;
    let app = App::flutter().with("menus/bar.kdl", bar("item \"😀\" id=a shorcut=\"cmd+k\"")).with("init.lua", set_up);
    let mut folders = vec![Path::new(MENUC).parent().unwrap().to_owned()];
    folders.extend(std::env::split_paths(&std::env::var_os("PATH").unwrap()));
    let path = std::env::join_paths(folders).unwrap();
    let mut neovim = Command::new("nvim");
    neovim
        .args(["--headless", "-n", "-i", "NONE", "-u", "init.lua", "menus/bar.kdl", "-S"])
        .arg(repository("tests/suite/fixtures/apply-fix.lua"));
    neovim
        .current_dir(app.path(""))
        .env("PATH", path)
        .env("XDG_CACHE_HOME", app.path("cache"))
        .env("XDG_STATE_HOME", app.path("state"));
    Run::of(&mut neovim, b"").exits(0).says("2:21 unknown-property");
    assert_eq!(app.read("menus/bar.kdl"), bar("item \"😀\" id=a shortcut=\"cmd+k\""));
}

#[test]
fn pop_ups_have_completion_hover_an_outline_and_definitions() {
    let head = bar("item \"Export…\" id=file.export shortcut=\"cmd+e\"\nslot recent");
    let typing = |popup: &str| Typing::new(&format!("{head}{popup}\n"));
    let offers =
        |popup| Vec::from_iter(typing(popup).offers().iter().map(|item| item["label"].as_str().unwrap().to_owned()));
    assert_eq!(offers("|"), ["menu", "popup"]);
    assert_eq!(offers("popup a { menu B { | } }"), ["menu", "item", "separator", "group", "slot", "use"]);
    assert_eq!(offers("popup a { use x }\nmenu B { | }"), ["menu", "item", "provided", "separator", "group", "slot"]);
    assert_eq!(offers("popup a { use fi| }"), ["file.export"]);
    assert!(!offers("popup a { menu B | }").contains(&"identifier".to_owned()));

    for (popup, words) in [
        ("popup note-r|ow { use file.export }", "`MenucPopups.noteRow` in Dart, and its ids are in `NoteRowPopupId`"),
        ("popup note { item A id=re|name }", "`NotePopupId.rename`"),
        ("popup note { use file.ex|port }", "- macOS: `Export…`, `⌘E`"),
        ("popup note { item A id=a shortcut=\"ctrl+t|ab\" }", "- macOS: works"),
    ] {
        let hover = typing(popup).ask("hover");
        assert!(hover["contents"]["value"].as_str().unwrap().contains(words), "{hover}");
    }

    let mut note = typing("popup note { use file.ex|port }");
    assert_eq!(note.ask("definition")["range"]["start"], position(&head, head.find("file.export").unwrap()));
    let outline = note.ask("documentSymbol");
    assert_eq!((&outline[1]["name"], &outline[1]["children"][0]["name"]), (&json!("note"), &json!("file.export")));
}
