//! The Dart that an app compiles in: the generated constants, and the runtime.

mod constants;
mod literal;
mod runtime;
mod update;

pub use update::Update;

use super::payload::Payload;
use crate::model::Bar;
use crate::project::Project;

const CONSTANTS: &str = "menus.g.dart";

/// One file of a build.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct DartFile {
    /// Its path below the output folder, with `/` between the parts.
    pub name: &'static str,
    /// Its content.
    pub text: String,
}

pub fn files<'a>(bar: &Bar, project: Option<&Project>, payloads: impl Iterator<Item = Payload<'a>>) -> Vec<DartFile> {
    let mut files = vec![runtime::generated(CONSTANTS, &constants::text(bar, project, payloads))];
    files.extend(runtime::files(project));
    files
}
