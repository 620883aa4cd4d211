//! The icons of the preview: drawings for symbols, and the app's own images.

use std::collections::BTreeMap;

use serde_json::{Value, json};

use super::substitutes;
use crate::compiler::Compilation;
use crate::host::symbols::Symbol;
use crate::host::{self, Icons};
use crate::model::{Entry, Icon};
use crate::project::Project;
use crate::project::assets;
use crate::serve::watch::inputs;
use crate::source::{Disk, Files};

/// Describes icons to the page, and gathers the drawings that they need.
pub struct IconSet<'a> {
    pub project: Option<&'a Project>,
    /// SVG for each symbol in use.
    pub drawings: BTreeMap<String, String>,
}

impl IconSet<'_> {
    /// None if the host would show nothing.
    pub fn icon(&mut self, icon: &Icon, host: &Icons) -> Option<Value> {
        match icon {
            Icon::Symbol(name) if host.symbols.is_some() => Symbol::named(name).map(|_| self.drawing(name, name)),
            Icon::Asset { path, monochrome } if host.draws_format_of(path) => self.asset(path, *monochrome),
            _ => None,
        }
    }

    fn asset(&mut self, path: &str, monochrome: bool) -> Option<Value> {
        // Another package's files are not ours to read.
        let Some(project) = self.project.filter(|_| !path.starts_with("packages/")) else {
            return Some(self.drawing("photo", path));
        };
        if project.pubspec.as_ref().is_some_and(|pubspec| !pubspec.assets.declares(&Disk, &project.root, path)) {
            return None;
        }
        let (media_type, bytes) = read_asset(project, path)?;
        Some(if media_type.starts_with("image/") {
            json!({ "asset": path, "monochrome": monochrome, "version": format!("{:x}", inputs::hash(&bytes)) })
        } else {
            // A browser draws no PDF as an image.
            self.drawing("photo", path)
        })
    }

    pub fn drawing(&mut self, symbol: &str, stands_for: &str) -> Value {
        self.drawings.entry(symbol.to_owned()).or_insert_with(|| substitutes::approximate(symbol));
        json!({ "drawing": symbol, "standsFor": stands_for })
    }
}

/// The media type and bytes of an asset, if the bar names it.
pub fn named_asset(compilation: &Compilation, name: &str) -> Option<(&'static str, Vec<u8>)> {
    let is_named = |entry: &Entry| matches!(entry.icon().map(|icon| &icon.value), Some(Icon::Asset { path, .. }) if **path == *name);
    compilation.bar.walk().iter().find(|visit| is_named(visit.entry))?;
    read_asset(compilation.project.as_ref()?, name)
}

/// Flutter follows a link out of the project. One that came with someone else's code could lead to any
/// file on this machine, so what it leads to must really be an image.
fn read_asset(project: &Project, name: &str) -> Option<(&'static str, Vec<u8>)> {
    let media_type = host::image_type(name)?;
    let file = Disk.real_path(&assets::file(&Disk, &project.root, name)?);
    let bytes = Disk.read(&file).ok()?;
    let is_inside = file.starts_with(Disk.real_path(&project.root));
    (is_inside || host::looks_like_its_name(name, &bytes)).then_some((media_type, bytes))
}
