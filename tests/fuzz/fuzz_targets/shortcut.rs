//! Any text as a shortcut gives a shortcut or one error.

#![no_main]

use menuc::{Compiler, MemoryFiles, Options, Platform};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let spelt: String = text
        .chars()
        .take(200)
        .map(|c| if c.is_ascii_alphanumeric() { c.into() } else { c.escape_unicode().to_string() })
        .collect();
    let mut files = MemoryFiles::new();
    files.insert("/app/menus/bar.kdl", format!("menu A identifier=application {{ item B id=b shortcut=\"{spelt}\" }}"));
    let compilation = Compiler::new().compile(&files, &Options::new("/app")).unwrap();
    match compilation.payload(Platform::Macos, None) {
        Some(payload) => assert!(payload.contains("shortcutModifiers")),
        None => assert!(matches!(compilation.diagnostics(), [only] if only.code() == "bad-shortcut")),
    }
});
