//! Any bytes compile without a panic, and formatting is stable and changes no payload.

#![no_main]

use menuc::{Compiler, MemoryFiles, Options, Platform};

fn payload(bytes: &[u8]) -> Option<String> {
    let mut files = MemoryFiles::new();
    files.insert("/app/menus/bar.kdl", bytes);
    let compilation = Compiler::new().compile(&files, &Options::new("/app")).unwrap();
    compilation.diagnostics().iter().for_each(|diagnostic| drop(diagnostic.to_string()));
    compilation.payload(Platform::Macos, None)
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let before = payload(bytes);
    if let Some(formatted) =
        str::from_utf8(bytes).ok().filter(|text| !text.contains('\0')).and_then(|text| menuc::format(text).ok())
    {
        assert_eq!(menuc::format(&formatted).as_ref(), Ok(&formatted));
        assert_eq!(payload(formatted.as_bytes()), before);
    }
});
