//! Tests of the real binary, and of the library's public face. `tests/run` installs what they need.

mod commands;
mod dart;
mod dart_names;
mod desktop;
mod diagnostic_api;
mod diagnostics;
mod docs;
mod encodings;
mod formatting;
mod guards;
mod hosts;
mod import;
mod init;
mod language;
mod limits;
mod live_dart;
mod lsp;
mod properties;
mod resolving;
mod serving;
mod slips;
mod support;
mod translations;
mod watching;
mod watching_links;
mod watching_strays;
