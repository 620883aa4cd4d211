//! The Dart that an app compiles in: the generated constants, and the runtime.

mod constants;
mod former;
mod header;
mod ids;
mod join;
mod literal;
mod messages;
mod platforms;
mod popups;
mod runtime;
mod update;

pub use former::former_outputs;
pub use update::{Update, refuse_newer};

use super::payload::Payload;
use crate::model::{Bar, Platform, Platforms};
use crate::project::Project;
use crate::resolve::Resolved;

pub const CONSTANTS: &str = "menus.g.dart";

/// One file of a build.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct DartFile {
    /// Its path below the output folder, with `/` between the parts.
    pub name: &'static str,
    /// Its content.
    pub text: String,
}

pub fn files<'a>(
    bar: &Bar,
    project: Option<&Project>,
    platforms: Platforms,
    payload_for: impl Fn(Platform) -> Payload<'a>,
    popups_for: impl Fn(&Resolved<'a>) -> Vec<Payload<'a>>,
) -> Vec<DartFile> {
    let mut constants = DartFile { name: CONSTANTS, text: header::write(CONSTANTS) };
    constants::write(&mut constants.text, bar, project, platforms, payload_for, popups_for);
    let mut files = vec![constants];
    files.extend(runtime::files(project, &popups::export(bar)));
    files
}
