//! The icons that a host can draw.

use std::path::Path;

use super::release::Release;
use super::symbols::Column;
use crate::model::Icon;
use crate::source::paths::has_extension;

pub struct Icons {
    /// None if it has no SF Symbols.
    pub symbols: Option<Symbols>,
    pub formats: &'static [Format],
    /// Whether it finds an asset for a submenu, and not only for an item.
    pub has_assets_on_menus: bool,
}

pub struct Symbols {
    /// Where `sf-symbols.tsv` has this system's releases.
    pub column: Column,
    /// The first release on which the host shows any.
    pub since: Release,
}

#[derive(PartialEq, Eq)]
pub struct Format {
    pub name: &'static str,
    extensions: &'static [&'static str],
    media_type: &'static str,
    /// How every such file begins.
    signature: &'static [u8],
}

pub const PNG: Format =
    Format { name: "PNG", extensions: &["png"], media_type: "image/png", signature: b"\x89PNG\r\n" };
pub const JPEG: Format =
    Format { name: "JPEG", extensions: &["jpg", "jpeg"], media_type: "image/jpeg", signature: b"\xff\xd8\xff" };
pub const PDF: Format =
    Format { name: "PDF", extensions: &["pdf"], media_type: "application/pdf", signature: b"%PDF-" };
pub const GIF: Format = Format { name: "GIF", extensions: &["gif"], media_type: "image/gif", signature: b"GIF8" };
pub const WEBP: Format = Format { name: "WebP", extensions: &["webp"], media_type: "image/webp", signature: b"RIFF" };
pub const BMP: Format = Format { name: "BMP", extensions: &["bmp"], media_type: "image/bmp", signature: b"BM" };

const FORMATS: &[Format] = &[PNG, JPEG, PDF, GIF, WEBP, BMP];

/// What Flutter draws, in a bar or in a pop-up.
pub const DRAWN: Icons = Icons { symbols: None, formats: &[PNG, JPEG, GIF, WEBP, BMP], has_assets_on_menus: true };

impl Format {
    fn is_that_of(&self, path: &str) -> bool {
        self.extensions.iter().any(|extension| has_extension(Path::new(path), extension))
    }
}

impl Icons {
    /// Whether it has icons of this kind at all.
    pub fn has_kind_of(&self, icon: &Icon) -> bool {
        match icon {
            Icon::Symbol(_) => self.symbols.is_some(),
            Icon::Asset { .. } => true,
        }
    }

    pub fn draws_format_of(&self, path: &str) -> bool {
        self.formats.iter().any(|format| format.is_that_of(path))
    }
}

/// The media type of an asset that some host can draw.
pub fn image_type(path: &str) -> Option<&'static str> {
    FORMATS.iter().find(|format| format.is_that_of(path)).map(|format| format.media_type)
}

/// Whether a file begins as an image of the format that its name says.
pub fn looks_like_its_name(path: &str, bytes: &[u8]) -> bool {
    FORMATS.iter().any(|format| format.is_that_of(path) && bytes.starts_with(format.signature))
}
