//! The one place where bytes become text.

use std::path::Path;
use std::sync::Arc;

use crate::diagnostic::{Code, Diagnostic};
use crate::source::{Source, encoding, limits};

pub fn decode(path: &Path, name: &str, bytes: &[u8]) -> Result<Arc<Source>, Diagnostic> {
    let source = |text, encoding| Source::new(path.to_owned(), name.to_owned(), text, encoding);
    if bytes.len() > limits::BYTES {
        return Err(too_large(path, name, "this file is"));
    }
    encoding::decode(bytes).map(|(text, encoding)| source(text, encoding)).map_err(|fault| {
        let span = source(fault.lossy, Default::default()).span(fault.offset..fault.offset);
        let message = format!("this file is {}, and line {} can't be read as UTF-8", fault.nature, span.position().0);
        Diagnostic::new(Code::Encoding, &span, message).with_help("save it with the encoding UTF-8")
    })
}

pub fn too_large(path: &Path, name: &str, subject: &str) -> Diagnostic {
    let span = Source::unread(path, name).span(0..0);
    let error =
        Diagnostic::new(Code::Limit, &span, format!("{subject} larger than the limit of {} MiB", limits::BYTES >> 20));
    error.with_help("check that menuc is pointed at the right files")
}
