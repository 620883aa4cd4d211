//! Failures that stop a command, as opposed to mistakes in the menus.

use std::fmt;
use std::io;

/// A file could not be read or written, or a command was asked for the impossible.
///
/// Mistakes in the menus are not errors of this type: they are
/// [`Diagnostic`](crate::Diagnostic)s of a compilation that ran to its end.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Error {
    message: String,
    help: Option<String>,
}

impl Error {
    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), help: None }
    }

    /// "cannot `verb` `name`", with the system's reason.
    pub(crate) fn io(verb: &str, name: impl fmt::Display, cause: &io::Error) -> Self {
        Self::new(format!("cannot {verb} {name}: {cause}"))
    }

    pub(crate) fn with_help(mut self, help: impl Into<String>) -> Self {
        self.help = Some(help.into());
        self
    }

    /// What to do about it.
    pub fn help(&self) -> Option<&str> {
        self.help.as_deref()
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}
