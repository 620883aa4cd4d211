//! Which files Flutter bundles as an app's assets, and under what names.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use percent_encoding::{AsciiSet, CONTROLS, percent_decode_str, utf8_percent_encode};
use unicode_normalization::UnicodeNormalization;

use super::formats::tree::Node;
use crate::model::{Platform, Platforms};
use crate::source::{FileKind, Files};

/// What Dart's `Uri` escapes in a path, besides all that is not ASCII.
const ESCAPED: &AsciiSet = &CONTROLS
    .add(b' ')
    .add(b'"')
    .add(b'#')
    .add(b'%')
    .add(b'<')
    .add(b'>')
    .add(b'?')
    .add(b'[')
    .add(b'\\')
    .add(b']')
    .add(b'^')
    .add(b'`')
    .add(b'{')
    .add(b'|')
    .add(b'}');

/// No app has more flavors, and with YAML's aliases a small file could name millions.
const MOST_IN_A_LIST: usize = 256;

/// The pubspec's `flutter:` `assets:`.
#[derive(Debug, Default)]
pub struct Manifest {
    /// By file, or by folder with its closing `/`.
    entries: BTreeMap<String, Vec<Declaration>>,
    default_flavor: Option<String>,
}

#[derive(Debug)]
struct Declaration {
    platforms: Platforms,
    /// Empty if every build has the asset.
    flavors: Vec<String>,
}

/// Which builds for a platform have an asset.
#[derive(Debug, PartialEq, Eq)]
pub enum Bundling<'a> {
    /// Every build, or the one that names no flavor.
    Bundled,
    OnlyForFlavors(&'a [String]),
    OnlyForOtherPlatforms,
    Undeclared,
}

impl Manifest {
    /// `flutter` is that section of the pubspec.
    pub(super) fn read(flutter: Node) -> Self {
        let mut entries: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for node in flutter.get("assets").into_iter().flat_map(Node::elements) {
            // Flutter takes a plain entry for a URI, and a `path:` as it is written.
            let path = match node.text() {
                Some(uri) => percent_decode_str(uri).decode_utf8_lossy().replace('\\', "/"),
                None => node.get("path").and_then(Node::text).unwrap_or_default().to_owned(),
            };
            if !path.trim().is_empty() {
                let path = path.trim().trim_start_matches("./").nfc().collect();
                entries.entry(path).or_default().push(Declaration::read(node));
            }
        }
        Self { entries, default_flavor: flutter.get("default-flavor").and_then(Node::text).map(str::to_owned) }
    }

    /// The declared files, and the declared folders with their closing `/`.
    pub fn paths(&self) -> impl Iterator<Item = &str> {
        self.entries.keys().map(String::as_str)
    }

    /// Whether a platform's bundle has the file `asset` of the project at `root`.
    pub fn bundling(&self, files: &dyn Files, root: &Path, asset: &str, platform: Platform) -> Bundling<'_> {
        let asset: String = asset.nfc().collect();
        // A folder's entry doesn't reach into its subfolders, except for the variants of the files in it.
        let mut paths = vec![asset.as_str(), folder_of(&asset)];
        let main = main_asset(&asset);
        if let Some(main) = &main {
            paths.push(main);
            paths.extend((files.kind(&root.join(main)) == Some(FileKind::File)).then(|| folder_of(main)));
        }
        let entries: Vec<_> = paths.into_iter().filter_map(|path| self.entries.get(path)).flatten().collect();
        let mut for_platform = entries.iter().filter(|entry| entry.platforms.has(platform));
        let has_default = |entry: &Declaration| self.default_flavor.iter().any(|flavor| entry.flavors.contains(flavor));
        if for_platform.clone().any(|entry| entry.flavors.is_empty() || has_default(entry)) {
            return Bundling::Bundled;
        }
        match for_platform.next() {
            Some(entry) => Bundling::OnlyForFlavors(&entry.flavors),
            None if entries.is_empty() => Bundling::Undeclared,
            None => Bundling::OnlyForOtherPlatforms,
        }
    }

    /// Whether some build has this file.
    pub fn declares(&self, files: &dyn Files, root: &Path, asset: &str) -> bool {
        Platforms::ALL.iter().any(|platform| {
            matches!(self.bundling(files, root, asset, platform), Bundling::Bundled | Bundling::OnlyForFlavors(_))
        })
    }
}

impl Declaration {
    fn read(node: Node) -> Self {
        let names: Vec<_> = node.texts(&["platforms"]).take(MOST_IN_A_LIST).collect();
        Self {
            // Flutter calls a platform by the name of its folder.
            platforms: Platforms::ALL.whose_host(|host| names.is_empty() || names.contains(&host.folder)),
            flavors: node.texts(&["flavors"]).take(MOST_IN_A_LIST).map(str::to_owned).collect(),
        }
    }
}

/// With its closing `/`, or empty for the project's own folder.
fn folder_of(asset: &str) -> &str {
    asset.rfind('/').map_or("", |slash| &asset[..=slash])
}

/// `assets/star.png`, for its variant `assets/2.0x/star.png`.
fn main_asset(variant: &str) -> Option<String> {
    let (folder, name) = variant.rsplit_once('/')?;
    is_resolution(folder).then(|| format!("{}{name}", folder_of(folder)))
}

/// Whether a folder's name ends as `2x` and `1.5x` do.
fn is_resolution(folder: &str) -> bool {
    let scale = folder.strip_suffix('x').unwrap_or_default();
    scale.strip_suffix('.').unwrap_or(scale).ends_with(|last: char| last.is_ascii_digit())
}

/// The variants that an asset has for other resolutions, in order.
pub fn variants(files: &dyn Files, root: &Path, asset: &str) -> Vec<String> {
    let (folder, name) = asset.split_at(folder_of(asset).len());
    let listing = files.list(&root.join(folder)).unwrap_or_default();
    let resolutions = listing.iter().filter_map(|each| each.to_str()).filter(|each| is_resolution(each));
    let mut variants: Vec<_> = resolutions.map(|resolution| format!("{folder}{resolution}/{name}")).collect();
    variants.retain(|variant| files.kind(&root.join(variant)) == Some(FileKind::File));
    variants.sort();
    variants
}

/// The name of an asset's file in the bundle. A path that leaves the project is in no bundle, and stays as it is.
pub fn bundled_name(asset: &str) -> Cow<'_, str> {
    if leaves_project(asset) { asset.into() } else { utf8_percent_encode(asset, ESCAPED).into() }
}

/// The file of an asset, if it is there. It may be a link to a file elsewhere, which Flutter follows.
pub fn file(files: &dyn Files, root: &Path, asset: &str) -> Option<PathBuf> {
    let path = root.join(asset);
    (!leaves_project(asset) && files.kind(&path) == Some(FileKind::File)).then_some(path)
}

pub fn leaves_project(asset: &str) -> bool {
    let has_drive = asset.as_bytes().get(1) == Some(&b':');
    has_drive || asset.starts_with(['/', '\\', '~']) || asset.split(['/', '\\']).any(|part| part == "..")
}
