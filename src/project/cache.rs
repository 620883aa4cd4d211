//! Reading and decoding files, and parsing each again only when its bytes have changed.

use std::any::Any;
use std::collections::HashMap;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::Error;
use crate::diagnostic::{Code, Diagnostic};
use crate::source::{Files, Source, encoding, limits, paths};

type Parsed<T> = Result<Arc<T>, Diagnostic>;

/// What each file of the last compile was parsed into. Bytes are compared, never time stamps, which
/// two quick saves can share.
#[derive(Debug, Default)]
pub struct Cache {
    entries: HashMap<PathBuf, Entry>,
}

#[derive(Debug)]
struct Entry {
    bytes: Vec<u8>,
    name: String,
    parsed: Parsed<dyn Any + Send + Sync>,
    used: bool,
}

/// One compile's view of the files.
pub struct Loader<'a> {
    pub files: &'a dyn Files,
    working_folder: &'a Path,
    cache: &'a mut Cache,
}

impl<'a> Loader<'a> {
    pub fn new(files: &'a dyn Files, working_folder: &'a Path, cache: &'a mut Cache) -> Self {
        cache.entries.retain(|_, entry| std::mem::take(&mut entry.used));
        Self { files, working_folder, cache }
    }

    pub fn name(&self, path: &Path) -> String {
        paths::shown(self.working_folder, path)
    }

    pub fn read(&self, path: &Path) -> Result<Vec<u8>, Error> {
        self.files.read(path).map_err(|cause| Error::io("read", self.name(path), &cause))
    }

    /// A file that need not exist. A fault in it goes to `diagnostics`.
    pub fn optional<T: Any + Send + Sync>(
        &mut self,
        path: &Path,
        diagnostics: &mut Vec<Diagnostic>,
        parse: impl FnOnce(&Arc<Source>) -> Result<T, Diagnostic>,
    ) -> Result<Option<Arc<T>>, Error> {
        match self.files.read(path) {
            Ok(bytes) => Ok(self.parse(path, bytes, parse).map_err(|fault| diagnostics.push(fault)).ok()),
            Err(cause) if matches!(cause.kind(), io::ErrorKind::NotFound | io::ErrorKind::NotADirectory) => Ok(None),
            Err(cause) => Err(Error::io("read", self.name(path), &cause)),
        }
    }

    pub fn parse<T: Any + Send + Sync>(
        &mut self,
        path: &Path,
        bytes: Vec<u8>,
        parse: impl FnOnce(&Arc<Source>) -> Result<T, Diagnostic>,
    ) -> Parsed<T> {
        let name = self.name(path);
        if let Some(entry) = self.cache.entries.get_mut(path).filter(|entry| entry.bytes == bytes && entry.name == name)
        {
            entry.used = true;
            if let Ok(parsed) = entry.parsed.clone()?.downcast() {
                return Ok(parsed);
            }
        }
        let parsed = Self::decode(path, &name, &bytes).and_then(|source| parse(&source)).map(Arc::new);
        let entry = Entry { bytes, name, parsed: parsed.clone().map(|parsed| parsed as _), used: true };
        self.cache.entries.insert(path.to_owned(), entry);
        parsed
    }

    /// The one place where bytes become text.
    pub fn decode(path: &Path, name: &str, bytes: &[u8]) -> Result<Arc<Source>, Diagnostic> {
        let source = |text, encoding| Source::new(path.to_owned(), name.to_owned(), text, encoding);
        if bytes.len() > limits::BYTES {
            return Err(Self::too_large(path, name, "this file is"));
        }
        encoding::decode(bytes).map(|(text, encoding)| source(text, encoding)).map_err(|fault| {
            let span = source(fault.lossy, Default::default()).span(fault.offset..fault.offset);
            let message =
                format!("this file is {}, and line {} can't be read as UTF-8", fault.nature, span.position().0);
            Diagnostic::new(Code::Encoding, &span, message).with_help("save it with the encoding UTF-8")
        })
    }

    pub fn too_large(path: &Path, name: &str, subject: &str) -> Diagnostic {
        let span = Source::new(path.to_owned(), name.to_owned(), String::new(), Default::default()).span(0..0);
        let error = Diagnostic::new(
            Code::Limit,
            &span,
            format!("{subject} larger than the limit of {} MiB", limits::BYTES >> 20),
        );
        error.with_help("check that menuc is pointed at the right files")
    }
}
