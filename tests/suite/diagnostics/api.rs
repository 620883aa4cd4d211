//! What a program that uses the library can learn from a diagnostic.

use menuc::{Compiler, Diagnostic, MemoryFiles, Options};

const APPLICATION: &str = "menu \"Notes\" identifier=application { provided quit }\n";

fn only_diagnostic(menus: &[(&str, &str)]) -> Diagnostic {
    let mut files = MemoryFiles::new();
    files.insert("/app/menus/0.kdl", APPLICATION);
    for (name, text) in menus {
        files.insert(format!("/app/menus/{name}"), *text);
    }
    let compilation = Compiler::new().compile(&files, &Options::new("/app")).unwrap();
    let [diagnostic] = compilation.diagnostics() else { panic!("{:?}", compilation.diagnostics()) };
    diagnostic.clone()
}

#[test]
fn a_range_counts_the_bytes_of_the_text_without_its_byte_order_mark() {
    let diagnostic = only_diagnostic(&[("a.kdl", "\u{feff}menu \"É\" { item \"A\" id=a colour=red }")]);
    assert_eq!(diagnostic.range(), 26..32);
    assert_eq!(&diagnostic.source_text()[diagnostic.range()], "colour");
    assert!(diagnostic.fix().is_none());
    assert_eq!(diagnostic.related().count(), 0);
}

#[test]
fn the_edits_of_a_fix_mend_the_file() {
    let diagnostic = only_diagnostic(&[("a.kdl", "menu \"A\" [\n    item \"B\" id=b\n]\n")]);
    let fix = diagnostic.fix().unwrap();
    let mut text = diagnostic.source_text().to_owned();
    for edit in fix.edits().iter().rev() {
        text.replace_range(edit.range(), edit.text());
    }
    assert!(fix.is_certain());
    assert_eq!(text, "menu \"A\" {\n    item \"B\" id=b\n}\n");
}

#[test]
fn a_guess_is_not_certain() {
    let diagnostic = only_diagnostic(&[("a.kdl", "menu \"A\" { item \"B\" }")]);
    let fix = diagnostic.fix().unwrap();
    assert!(!fix.is_certain());
    assert_eq!(fix.edits()[0].text(), " id=a.b");
}

#[test]
fn a_clash_names_its_other_place() {
    let first = "menu \"A\" {\n    item \"One\" id=same\n}";
    let diagnostic = only_diagnostic(&[("a.kdl", first), ("b.kdl", "menu \"B\" { item \"Two\" id=same }")]);
    let related: Vec<_> = diagnostic.related().collect();
    let [other] = related[..] else { panic!("{related:?}") };
    assert!(diagnostic.file().ends_with("b.kdl") && other.file().ends_with("a.kdl"));
    assert_eq!((other.line(), other.column(), other.message()), (2, 19, "first used here"));
    assert_eq!(&first[other.range()], "same");
}
