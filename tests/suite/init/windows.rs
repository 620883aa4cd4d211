//! `menuc init`: the patch for the Windows runner.

use std::fs;

use super::files::{app_for, init};
use crate::support::{App, Run, repository};

pub const WINDOW: &str = "windows/runner/flutter_window.cpp";
const BASE_WINDOW: &str = "windows/runner/win32_window.cpp";

const BEEP: &str = "case WM_MENUCHAR: return MAKELRESULT(0, MNC_CLOSE);\n";
const KEYS: &str = "case WM_SYSCOMMAND: if ((wparam & 0xFFF0) == SC_KEYMENU && lparam != ' ') return 0; break;\n";
const KEYS_IN_OWN_CASE: &str = "if ((wparam & 0xFFF0) == SC_KEYMENU && lparam != ' ') return 0;\n";
const OWN_CASE: &str = "case WM_SYSCOMMAND: {\n  if (wparam == SC_MINIMIZE) Hide();\n  break;\n}\n";

pub fn whole_patch() -> String {
    [BEEP, KEYS].concat()
}

/// The message handler of `class`, with these cases from line 5 on.
fn handler(class: &str, cases: &str) -> String {
    format!(
        "LRESULT\n{class}::MessageHandler(HWND hwnd, UINT const message, WPARAM const wparam, LPARAM const lparam) {{\n\
         if (closed_) {{ return 0; }}\nswitch (message) {{\n{cases}case WM_FONTCHANGE:\n  break;\n}}\n\
         return DefWindowProc(hwnd, message, wparam, lparam);\n}}\n"
    )
}

fn window(cases: &str) -> String {
    handler("FlutterWindow", cases)
}

fn app_with(window: impl AsRef<[u8]>) -> App {
    app_for("windows").with(WINDOW, window)
}

/// The C++ in the notes, a line for each.
fn code(run: &Run) -> String {
    run.stderr.lines().filter_map(|note| note.split('`').nth(1)).flat_map(|code| [code, "\n"]).collect()
}

fn advice(app: &App) -> String {
    code(&app.run("init --dry-run").exits(0))
}

#[test]
fn a_new_runner_is_told_the_whole_patch_and_is_not_edited() {
    let app = app_with(window(""));
    let run = init(&app).says("note: Windows beeps").says("note: after a tap on Alt or F10").says(WINDOW);
    assert_eq!(code(&run), whole_patch());
    assert_eq!(app.read(WINDOW), window(""));

    app.write(WINDOW, window(&code(&run)));
    assert_eq!(init(&app).stderr, "");
}

#[test]
fn the_manual_and_init_give_the_same_code() {
    let manual = fs::read_to_string(repository("docs/menus.md")).unwrap().replace("\r\n", "\n");
    let blocks = manual.split("```").filter_map(|block| block.strip_prefix("cpp\n"));
    // A note has its case on one line.
    let blocks: Vec<_> = blocks.map(|block| block.replace("\n  ", " ")).collect();
    assert_eq!(blocks, [advice(&app_with(window("")))]);
}

#[test]
fn an_app_that_has_its_menus_and_one_half_is_told_only_the_other() {
    let app = app_with(window(&whole_patch()));
    init(&app);
    for [present, missing] in [[BEEP, KEYS], [KEYS, BEEP]] {
        app.write(WINDOW, window(present));
        let before = app.state();
        let run = app.run("init --dry-run").exits(0);
        assert_eq!(code(&run), missing);
        assert_eq!(run.stderr.matches("note:").count(), 1, "{}", run.stderr);
        assert_eq!(app.state(), before);
    }
}

#[test]
fn either_half_counts_in_the_base_window() {
    let advice_with = |own, base| advice(&app_with(window(own)).with(BASE_WINDOW, handler("Win32Window", base)));
    let whole = whole_patch();
    assert_eq!(advice_with("", &whole), "");
    assert_eq!(advice_with(BEEP, KEYS), "");
    assert_eq!(advice_with("", BEEP), KEYS);
    assert_eq!(advice_with("", KEYS), BEEP);
}

#[test]
fn a_handler_with_its_own_case_gets_no_second_one() {
    let app = app_with(window(OWN_CASE));
    let run = init(&app).says(&format!("your case for WM_SYSCOMMAND, at {WINDOW}:5\n"));
    assert_eq!(code(&run), [BEEP, KEYS_IN_OWN_CASE].concat());

    app.write(WINDOW, window(&[BEEP, &OWN_CASE.replace("{\n", &format!("{{\n{KEYS_IN_OWN_CASE}"))].concat()));
    assert_eq!(init(&app).stderr, "");
}

#[test]
fn a_case_in_another_function_or_in_a_comment_is_no_obstacle() {
    let other = handler("TrayWindow", OWN_CASE);
    for app in [
        app_with(window(BEEP)).with(BASE_WINDOW, handler("Win32Window", OWN_CASE)),
        app_with(format!("{other}{}{other}", window(BEEP))),
        app_with(window(&format!("{BEEP}/* {OWN_CASE} */"))),
    ] {
        assert_eq!(advice(&app), KEYS);
    }
}

#[test]
fn a_patch_that_does_not_run_is_missing() {
    let patch = whole_patch();
    for cases in [
        patch.lines().flat_map(|line| ["// ", line, "\n"]).collect(),
        format!("/*\n{patch}*/\n"),
        format!("/*/ {patch}"),
        format!("#if 0\n{patch}#endif\n"),
        format!("# if 0 // It isn't needed.\nIt's off.\n#ifdef A\n#else\n#endif\n{patch}#endif\n"),
        format!("auto text = LR\"cpp()\"\n{patch})cpp\";\n"),
        "Log(\"\\\" case WM_MENUCHAR: wparam == SC_KEYMENU\");\n".to_owned(),
        "PostMessage(hwnd, WM_SYSCOMMAND, SC_KEYMENU, ' ');\n".to_owned(),
        "case MY_WM_MENUCHAR: return wparam == SC_KEYMENU_2;\n".to_owned(),
    ] {
        assert_eq!(advice(&app_with(window(&cases))), patch, "{cases}");
    }
}

#[test]
fn a_patch_counts_however_it_is_written_and_whatever_precedes_it() {
    let patch = whole_patch();
    let one_line = patch.replace('\n', " ");
    for cases in [
        format!("/* Menus. */ Open(\"https://example.com/*\", '\"', 1'000); {one_line}"),
        format!("// See assets/*\n{patch}"),
        format!("#if 0\n#endif\n{patch}"),
        format!("#if 0\n#else\n{patch}#endif\n"),
        format!("#ifdef MENUS\n{patch}#endif\n"),
        "case (WM_MENUCHAR): case WM_SYSCOMMAND: switch (wparam & 0xfff0) { case SC_KEYMENU: return 0; }".to_owned(),
        "if (WM_MENUCHAR == message || (message == WM_SYSCOMMAND && wparam==SC_KEYMENU)) return 0;".to_owned(),
    ] {
        assert_eq!(advice(&app_with(window(&cases))), "", "{cases}");
    }
}

#[test]
fn a_runner_reads_the_same_however_it_was_saved() {
    let text = window(&format!("{OWN_CASE}// Café: {KEYS_IN_OWN_CASE}{BEEP}")).replace('\n', "\r\n");
    let marked = format!("\u{feff}{text}");
    let utf16 = marked.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let latin1 = text.chars().map(|character| u8::try_from(character).unwrap()).collect();
    for bytes in [text.into_bytes(), marked.into_bytes(), utf16, latin1] {
        let app = app_with(&bytes);
        assert_eq!(code(&init(&app).says(&format!("{WINDOW}:5\n"))), KEYS_IN_OWN_CASE);
        assert_eq!(fs::read(app.path(WINDOW)).unwrap(), bytes);
    }
}

#[test]
fn an_app_with_no_bar_on_windows_is_told_nothing() {
    let no_windows_bar = app_for("linux windows").with(WINDOW, "").with("menuc.kdl", "platforms linux");
    let no_windows_app = app_for("linux").with("menuc.kdl", "platforms linux windows");
    for app in [no_windows_bar, no_windows_app] {
        assert!(!app.run("init").exits(0).stderr.contains(WINDOW));
    }
}
