//! Standard output for results, and standard error for everything else.

use std::io::{self, IsTerminal, Write};

use crate::diagnostic::wording::printable;
use crate::diagnostic::{Diagnostic, terminal};
use crate::error::Error;

pub fn has_colour() -> bool {
    let is_set = |name| std::env::var_os(name).filter(|value| !value.is_empty());
    io::stderr().is_terminal() && is_set("NO_COLOR").is_none() && is_set("TERM").is_none_or(|name| name != "dumb")
}

/// A closed pipe is no error: a reader such as `head` has had all that it wants.
pub fn print(output: impl AsRef<[u8]>) -> Result<(), Error> {
    let mut stdout = io::stdout().lock();
    match stdout.write_all(output.as_ref()).and_then(|()| stdout.flush()) {
        Err(cause) if cause.kind() != io::ErrorKind::BrokenPipe => {
            Err(Error::io("write to", "standard output", &cause))
        }
        _ => Ok(()),
    }
}

/// Text that is already safe for a terminal.
pub fn show(text: &str) {
    // A Windows console prints escape codes as text until they are switched on. This stream switches
    // them on, or sets the colours by the console's own calls if it is too old for that.
    let mut stderr = anstream::AutoStream::always(io::stderr().lock());
    // There is nowhere left to report a failure.
    let _ = stderr.write_all(text.as_bytes());
}

pub fn say(line: &str) {
    show(&(printable(line) + "\n"));
}

pub fn report(diagnostics: &[Diagnostic]) {
    show(&terminal::render(diagnostics, has_colour()));
}
