//! Tests of the real binary, and of the library's public face. `tests/run` installs what they need.

mod commands;
mod dart;
mod diagnostics;
mod docs;
mod init;
mod language;
mod lsp;
mod platforms;
mod project;
mod serve;
mod support;
mod translations;
