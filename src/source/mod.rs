//! Files and their text: the first stage of the pipeline.

pub mod encoding;
mod files;
pub mod limits;
mod overlay;
pub mod paths;
mod placements;
mod span;
pub mod special;
mod text;

pub use files::{Disk, FileKind, Files, MemoryFiles};
pub use overlay::Overlay;
pub use placements::Placements;
pub use span::{Span, Spanned};
pub use text::{Columns, Source, SourceId};
