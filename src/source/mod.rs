//! Files and their text: the first stage of the pipeline.

pub mod encoding;
mod files;
pub mod limits;
pub mod paths;
mod span;
mod text;

pub use files::{Disk, FileKind, Files, MemoryFiles};
pub use span::{Span, Spanned};
pub use text::{Columns, Source};
