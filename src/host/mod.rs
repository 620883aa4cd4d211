//! What the plugin's native hosts do with a payload, written once for the checks, the editor and
//! the preview. The facts come from reading the plugin's Swift; `docs/hosts.md` gives them in prose.

pub mod keys;
pub mod symbols;

use std::fmt;
use std::path::Path;
use std::str::FromStr;

use crate::model::Identifier;
use crate::source::paths::has_extension;

/// How many places there are in the order of top-level menus.
pub const PLACES: usize = 9;

/// A top-level menu's place in the bar, whatever its place in the payload. Custom menus share one.
pub fn place(identifier: Option<Identifier>) -> usize {
    match identifier {
        Some(Identifier::Application) => 0,
        Some(Identifier::File) => 1,
        Some(Identifier::Edit) => 2,
        Some(Identifier::Format) => 3,
        Some(Identifier::View) => 4,
        None => 5,
        Some(Identifier::Services) => 6,
        Some(Identifier::Window) => 7,
        Some(Identifier::Help) => 8,
    }
}

/// Whether iPadOS shows its own menu of this kind even when the payload has none.
pub fn ipados_keeps(identifier: Identifier) -> bool {
    matches!(identifier, Identifier::Application | Identifier::Window | Identifier::Help)
}

/// Whether `removeDefaults` empties iPadOS's menu of this kind. macOS has no defaults to remove.
pub fn ipados_can_empty(identifier: Identifier) -> bool {
    !matches!(identifier, Identifier::Application | Identifier::Services)
}

/// The media type of an asset that the hosts can draw.
pub fn image_type(path: &str) -> Option<&'static str> {
    let types = [("png", "image/png"), ("jpg", "image/jpeg"), ("jpeg", "image/jpeg"), ("pdf", "application/pdf")];
    types.into_iter().find(|(extension, _)| has_extension(Path::new(path), extension)).map(|(_, media_type)| media_type)
}

/// The major and minor version of a system or of the plugin.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Release(pub u32, pub u32);

impl FromStr for Release {
    type Err = std::num::ParseIntError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let mut numbers = text.split('.');
        Ok(Self(numbers.next().unwrap_or_default().parse()?, numbers.next().unwrap_or("0").parse()?))
    }
}

impl fmt::Display for Release {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}.{}", self.0, self.1)
    }
}
