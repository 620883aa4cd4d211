//! The server's terminal output, on a thread of its own so that a paused terminal stalls nothing.

use std::sync::mpsc::{self, SyncSender};

use crate::console;
use crate::diagnostic::wording::printable;

/// Lines beyond this many unwritten ones are dropped.
const BACKLOG: usize = 1024;

#[derive(Clone)]
pub struct Log(SyncSender<LogRequest>);

enum LogRequest {
    Text(String),
    Flush(SyncSender<()>),
}

impl Log {
    pub fn start() -> Self {
        let (sender, entries) = mpsc::sync_channel(BACKLOG);
        std::thread::spawn(move || {
            for entry in entries {
                match entry {
                    LogRequest::Text(text) => console::show(&text),
                    LogRequest::Flush(done) => drop(done.send(())),
                }
            }
        });
        Self(sender)
    }

    pub fn line(&self, line: &str) {
        self.text(printable(line) + "\n");
    }

    /// Text that is already safe for a terminal.
    pub fn text(&self, text: String) {
        let _ = self.0.try_send(LogRequest::Text(text));
    }

    /// Waits a moment for everything so far to be written.
    pub fn flush(&self) {
        let (done, written) = mpsc::sync_channel(1);
        if self.0.try_send(LogRequest::Flush(done)).is_ok() {
            let _ = written.recv_timeout(super::SHUTDOWN_TIMEOUT);
        }
    }
}
