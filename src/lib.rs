//! The compiler behind the `menuc` command: menu bars written in KDL become the payload of the
//! `enhanced_platform_menu` channel, and Dart.
//!
//! ```
//! use menuc::{Compiler, MemoryFiles, Options, Platform};
//!
//! let mut files = MemoryFiles::new();
//! files.insert("/app/menus/bar.kdl", r#"menu "Notes" identifier=application { provided quit }"#);
//!
//! let compilation = Compiler::new().compile(&files, &Options::new("/app"))?;
//! assert!(compilation.diagnostics().is_empty());
//! assert!(compilation.payload(Platform::Macos, None).unwrap().contains(r#""type":"quit""#));
//! # Ok::<(), menuc::Error>(())
//! ```
//!
//! `docs/architecture.md` maps the modules.

mod checks;
mod cli;
mod compiler;
mod console;
mod diagnostic;
mod error;
mod host;
mod import;
mod init;
mod invocation;
mod lower;
mod lsp;
mod model;
mod output;
mod project;
mod reader;
mod resolve;
mod serve;
mod source;
mod syntax;

pub use cli::run;
pub use compiler::{Compilation, Compiler, Options, Parsed};
pub use diagnostic::{Diagnostic, Edit, Fix, Related, Severity};
pub use error::Error;
pub use model::Platform;
pub use output::dart::DartFile;
pub use source::{Disk, FileKind, Files, MemoryFiles};

/// KDL in the style of `menuc fmt`, or its syntax errors.
pub fn format(text: &str) -> Result<String, Vec<Diagnostic>> {
    let unmarked = text.strip_prefix('\u{feff}').unwrap_or(text);
    let formatted = syntax::format::format(&source::Source::detached("<text>", unmarked), model::schema::LEXICON)?;
    Ok([&text[..text.len() - unmarked.len()], &formatted].concat())
}
