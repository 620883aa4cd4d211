//! Reading the files of one compile.

use std::any::Any;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::io;
use std::path::Path;
use std::sync::Arc;

use super::cache::{Cache, Parsed, Reading};
use super::decode::decode;
use crate::diagnostic::Diagnostic;
use crate::error::Error;
use crate::source::{Files, Source, paths};

/// One compile's view of the files.
pub struct Loader<'a> {
    pub files: &'a dyn Files,
    pub working_folder: &'a Path,
    cache: &'a mut Cache,
}

impl<'a> Loader<'a> {
    pub fn new(files: &'a dyn Files, working_folder: &'a Path, cache: &'a mut Cache) -> Self {
        cache.sweep();
        Self { files, working_folder, cache }
    }

    pub fn name(&self, path: &Path) -> String {
        paths::shown(self.working_folder, path)
    }

    pub fn read(&self, path: &Path) -> Result<Vec<u8>, Error> {
        self.files.read(path).map_err(|cause| Error::io("read", self.name(path), &cause))
    }

    /// The text of a file, if it is there and can be read.
    pub fn text(&self, path: &Path) -> Option<String> {
        let (text, _) = crate::source::encoding::decode(&self.files.read(path).ok()?).ok()?;
        Some(text)
    }

    /// A file that need not exist. A fault in it goes to `diagnostics`.
    pub fn optional<T: Any + Send + Sync>(
        &mut self,
        path: &Path,
        diagnostics: &mut Vec<Diagnostic>,
        parse: impl FnOnce(&Arc<Source>) -> Result<T, Diagnostic>,
    ) -> Result<Option<Arc<T>>, Error> {
        self.optional_with(path, (), diagnostics, parse)
    }

    /// The same, for a `parse` that depends on `settings`: the file is parsed again when they change.
    pub fn optional_with<T: Any + Send + Sync>(
        &mut self,
        path: &Path,
        settings: impl Hash,
        diagnostics: &mut Vec<Diagnostic>,
        parse: impl FnOnce(&Arc<Source>) -> Result<T, Diagnostic>,
    ) -> Result<Option<Arc<T>>, Error> {
        match self.files.read(path) {
            Ok(bytes) => {
                Ok(self.parse_with(path, bytes, settings, parse).map_err(|fault| diagnostics.push(fault)).ok())
            }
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
        self.parse_with(path, bytes, (), parse)
    }

    fn parse_with<T: Any + Send + Sync>(
        &mut self,
        path: &Path,
        bytes: Vec<u8>,
        settings: impl Hash,
        parse: impl FnOnce(&Arc<Source>) -> Result<T, Diagnostic>,
    ) -> Parsed<T> {
        let mut hasher = DefaultHasher::new();
        settings.hash(&mut hasher);
        let reading = Reading { name: self.name(path), settings: hasher.finish() };
        if let Some(parsed) = self.cache.get(path, &reading, &bytes) {
            return parsed;
        }
        let parsed = decode(path, &reading.name, &bytes).and_then(|source| parse(&source)).map(Arc::new);
        self.cache.insert(path, reading, bytes, parsed.clone());
        parsed
    }
}
