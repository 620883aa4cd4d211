//! Asset icons that a host won't find or won't draw.

use std::collections::{BTreeMap, HashMap};
use std::path::{Path, PathBuf};

use unicode_normalization::UnicodeNormalization;

use super::Subject;
use crate::diagnostic::suggest::SearchBudget;
use crate::diagnostic::wording::{cited, list};
use crate::diagnostic::{Code, Diagnostic};
use crate::host::Surface;
use crate::model::{Icon, Platform, Platforms};
use crate::project::assets::{self, Bundling, leaves_project};
use crate::project::{Project, xcode};
use crate::source::{FileKind, Files, Span};
use crate::syntax::quote::quoted;

pub fn can_be_shown(subject: &Subject, diagnostics: &mut Vec<Diagnostic>) {
    let mut finder = Finder { files: subject.files, folders: HashMap::new(), budget: SearchBudget::default() };
    for shown in subject.targeted() {
        let Some((span, Icon::Asset { path, .. })) = shown.entry.icon().map(|icon| (&icon.span, &icon.value)) else {
            continue;
        };
        let menu = shown.entry.menu();
        if menu.is_some_and(|menu| menu.identifier.is_some()) {
            continue;
        }
        let asset = Asset { path, span, platforms: shown.platforms, surface: shown.surface() };
        let warning = asset.wrong_format().or_else(|| finder.check(subject.project?, &asset));
        diagnostics.extend(warning.or_else(|| menu.and_then(|_| asset.on_a_menu())));
    }
}

struct Asset<'a> {
    path: &'a str,
    span: &'a Span,
    platforms: Platforms,
    surface: Surface,
}

impl Asset<'_> {
    fn warning(&self, code: Code, fault: &str) -> Diagnostic {
        Diagnostic::new(
            code,
            self.span,
            format!("{} {fault}, so {} would show no icon", cited(self.path), self.platforms),
        )
    }

    fn wrong_format(&self) -> Option<Diagnostic> {
        let platforms = self.platforms.whose_host(|host| !host.icons_in(self.surface).draws_format_of(self.path));
        let formats = platforms.iter().next()?.host().icons_in(self.surface).formats.iter();
        let everywhere = formats.filter(|format| {
            self.platforms.iter().all(|each| each.host().icons_in(self.surface).formats.contains(format))
        });
        let help = format!("use a {} file", list(everywhere.map(|format| format.name), "or"));
        Some(
            Self { platforms, ..*self }
                .warning(Code::AssetFormat, "is in a format that menus can't draw")
                .with_help(help),
        )
    }

    fn on_a_menu(&self) -> Option<Diagnostic> {
        let platform =
            self.platforms.whose_host(|host| !host.icons_in(self.surface).has_assets_on_menus).iter().next()?;
        let message = format!("{platform} finds no asset for a menu, so it would show no icon");
        Some(
            Diagnostic::new(Code::SubmenuAsset, self.span, message)
                .with_help("use `symbol=` here; assets work on items"),
        )
    }

    fn outside(&self) -> Diagnostic {
        self.warning(Code::OutsideAsset, "is outside the project")
            .with_help("copy it into the project, and give its path from the folder of pubspec.yaml")
    }
}

/// Looks names up in listings, because macOS finds a file in any letter case and an iPad doesn't.
struct Finder<'a> {
    files: &'a dyn Files,
    /// For each folder, its names by their lower-case form.
    folders: HashMap<PathBuf, BTreeMap<String, Vec<String>>>,
    budget: SearchBudget,
}

impl Finder<'_> {
    fn check(&mut self, project: &Project, asset: &Asset) -> Option<Diagnostic> {
        if leaves_project(asset.path) {
            return Some(asset.outside());
        }
        // Another package's asset is declared in that package's pubspec.
        if asset.path.starts_with("packages/") {
            return None;
        }
        let on_disk = match self.find(&project.root, asset.path) {
            Ok(on_disk) => on_disk,
            Err(help) => return self.missing(project, asset, help),
        };
        if !on_disk.nfc().eq(asset.path.nfc()) {
            let fault = if on_disk.eq_ignore_ascii_case(asset.path) {
                "is in another letter case on disk"
            } else {
                "is not spelt as Flutter names the file"
            };
            return Some(
                asset
                    .warning(Code::AssetCase, fault)
                    .with_help(format!("write {}", cited(&on_disk)))
                    .with_fix(quoted(&on_disk)),
            );
        }
        self.unbundled(project, asset)
    }

    /// Flutter's own images fall back to a variant for another resolution, but a menu opens only the named file.
    fn missing(&self, project: &Project, asset: &Asset, help: String) -> Option<Diagnostic> {
        let variants = assets::variants(self.files, &project.root, asset.path);
        let Some(variant) = variants.first() else {
            return Some(asset.warning(Code::MissingAsset, "doesn't exist").with_help(help));
        };
        let platforms = asset.platforms.whose_host(|host| !host.is_drawn_in(asset.surface));
        if platforms.is_empty() {
            return self.unbundled(project, &Asset { path: variant, ..*asset });
        }
        let warning = Asset { platforms, ..*asset }.warning(Code::MissingAsset, "exists only for other resolutions");
        Some(warning.with_help(format!("add the file, or write {}", cited(variant))).with_guess(quoted(variant)))
    }

    /// One warning, about the platforms whose bundles lack the asset for one reason.
    fn unbundled(&self, project: &Project, asset: &Asset) -> Option<Diagnostic> {
        let manifest = &project.pubspec.as_ref()?.assets;
        let bundling = |platform| match manifest.bundling(self.files, &project.root, asset.path, platform) {
            Bundling::OnlyForFlavors(flavors) if self.are_all_flavors(project, platform, flavors) => Bundling::Bundled,
            bundling => bundling,
        };
        let reason = asset.platforms.iter().map(bundling).find(|bundling| *bundling != Bundling::Bundled)?;
        let platforms = asset.platforms.filter(|platform| bundling(platform) == reason);
        let warning = |fault: &str| Asset { platforms, ..*asset }.warning(Code::UndeclaredAsset, fault);
        Some(match reason {
            Bundling::OnlyForOtherPlatforms => {
                let names = list(platforms.iter().map(|platform| cited(platform.host().folder)), "and");
                warning("is bundled only for other platforms")
                    .with_help(format!("add {names} to its `platforms:` in pubspec.yaml"))
            }
            Bundling::OnlyForFlavors(flavors) => {
                let names = list(flavors.iter().map(|flavor| cited(flavor)), "or");
                warning(&format!("is left out of a build whose flavor is not {names}"))
                    .with_help("remove its `flavors:` in pubspec.yaml, or name one of them as `default-flavor:`")
            }
            _ => warning("is not declared in pubspec.yaml").with_help(format!(
                "add {} or its own folder, with a closing `/`, under `flutter:` `assets:`",
                cited(asset.path)
            )),
        })
    }

    fn are_all_flavors(&self, project: &Project, platform: Platform, flavors: &[String]) -> bool {
        let all = xcode::flavors(self.files, &project.root, platform);
        !all.is_empty() && all.iter().all(|scheme| flavors.iter().any(|flavor| flavor.eq_ignore_ascii_case(scheme)))
    }

    /// The asset's path as the disk spells it, or else what to tell the author.
    fn find(&mut self, root: &Path, asset: &str) -> Result<String, String> {
        let fold = |name: &str| name.nfc().collect::<String>().to_lowercase();
        let advice = "add the file, or correct the path, which starts at the folder of pubspec.yaml";
        let mut found: Vec<String> = Vec::new();
        let mut path = root.to_owned();
        for part in asset.split(['/', '\\']).filter(|part| !matches!(*part, "" | ".")) {
            let names = self.folders.entry(path.clone()).or_insert_with(|| {
                let mut listing = self.files.list(&path).unwrap_or_default();
                listing.sort();
                let mut names: BTreeMap<_, Vec<_>> = BTreeMap::new();
                for name in listing.iter().map(|name| name.to_string_lossy()) {
                    names.entry(fold(&name)).or_default().push(name.into_owned());
                }
                names
            });
            let Some(spellings) = names.get(&fold(part)) else {
                let all = names.values().flatten().map(String::as_str);
                return Err(self
                    .budget
                    .nearest(part, all)
                    .map_or(advice.to_owned(), |near| format!("did you mean {} for {}?", cited(near), cited(part))));
            };
            let name = spellings.iter().find(|name| *name == part).unwrap_or(&spellings[0]);
            path.push(name);
            found.push(name.clone());
        }
        if self.files.kind(&path) == Some(FileKind::File) { Ok(found.join("/")) } else { Err(advice.to_owned()) }
    }
}
