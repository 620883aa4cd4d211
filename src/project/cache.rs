//! Remembering what each file was parsed into, for as long as its bytes stay the same.

use std::any::Any;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use foldhash::HashMap;

use crate::diagnostic::Diagnostic;

pub type Parsed<T> = Result<Arc<T>, Diagnostic>;

/// Bytes are compared, never time stamps, which two quick saves can share.
#[derive(Debug, Default)]
pub struct Cache {
    entries: HashMap<PathBuf, CachedFile>,
}

#[derive(Debug)]
struct CachedFile {
    bytes: Vec<u8>,
    reading: Reading,
    parsed: Parsed<dyn Any + Send + Sync>,
    is_used: bool,
}

/// What a result depends on, besides the file's bytes.
#[derive(Debug, PartialEq, Eq)]
pub struct Reading {
    /// The name in the result's spans, which changes with the working folder.
    pub name: String,
    /// A hash of the settings that it was parsed with.
    pub settings: u64,
}

impl Cache {
    /// Forgets the files that nobody has asked for since the last sweep.
    pub fn sweep(&mut self) {
        self.entries.retain(|_, entry| std::mem::take(&mut entry.is_used));
    }

    pub fn get<T: Any + Send + Sync>(&mut self, path: &Path, reading: &Reading, bytes: &[u8]) -> Option<Parsed<T>> {
        let entry = self.entries.get_mut(path).filter(|entry| entry.bytes == bytes && entry.reading == *reading)?;
        entry.is_used = true;
        match entry.parsed.clone() {
            Ok(parsed) => parsed.downcast().ok().map(Ok),
            Err(fault) => Some(Err(fault)),
        }
    }

    pub fn insert<T: Any + Send + Sync>(&mut self, path: &Path, reading: Reading, bytes: Vec<u8>, parsed: Parsed<T>) {
        let parsed = parsed.map(|parsed| parsed as _);
        self.entries.insert(path.to_owned(), CachedFile { bytes, reading, parsed, is_used: true });
    }
}
