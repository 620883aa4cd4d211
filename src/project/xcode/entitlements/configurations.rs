//! Which entitlements file each build configuration of the macOS project signs with.

use std::path::{Path, PathBuf};

use crate::project::Loader;
use crate::project::xcode::pbxproj::Value;
use crate::project::xcode::settings::Settings;
use crate::source::paths::absolute;

const FOLDER: &str = "macos";
const PROJECT: &str = "Runner.xcodeproj/project.pbxproj";
const SETTING: &str = "CODE_SIGN_ENTITLEMENTS";
const APPLICATION: &str = "com.apple.product-type.application";

/// Far deeper than any real project's groups. It stops one that is inside itself.
const DEEPEST_GROUP: usize = 32;

pub struct Configuration {
    pub name: String,
    pub purpose: Purpose,
    /// As an error, why the file is not known.
    pub entitlements: Result<PathBuf, String>,
}

#[derive(PartialEq, Eq)]
pub enum Purpose {
    DebugOfApp,
    /// Profile, or the Debug of another target, such as an extension.
    OtherDevelopment,
    /// Any other, such as `Staging`, since it may be shipped.
    Release,
}

impl Purpose {
    /// Flutter finds a flavor's configuration, such as `Debug-dev`, by these words in any letter case.
    fn of(name: &str, is_of_app: bool) -> Self {
        let has = |word| name.to_lowercase().contains(word);
        if has("release") || !(has("debug") || has("profile")) {
            Self::Release
        } else if has("debug") && is_of_app {
            Self::DebugOfApp
        } else {
            Self::OtherDevelopment
        }
    }
}

/// Those that have entitlements, or why the project can't be read.
pub fn read(loader: &Loader, root: &Path) -> Result<Vec<Configuration>, String> {
    let folder = root.join(FOLDER);
    let file = folder.join(PROJECT);
    if loader.files.kind(&file).is_none() {
        return Ok(of_template(&folder));
    }
    let unreadable = || format!("{} can't be read as an Xcode project", loader.name(&file));
    let document = loader.text(&file).and_then(|text| Value::parse(&text)).ok_or_else(unreadable)?;
    let project = Project { loader, folder: &folder, objects: document.get("objects").unwrap_or(&document) };
    if project.all("XCBuildConfiguration").next().is_none() {
        return Ok(of_template(&folder));
    }
    Ok(project.configurations())
}

/// As `flutter create` sets them.
fn of_template(folder: &Path) -> Vec<Configuration> {
    let configuration = |name: &str, file| Configuration {
        name: name.to_owned(),
        purpose: Purpose::of(name, true),
        entitlements: Ok(folder.join("Runner").join(file)),
    };
    vec![configuration("Debug", "DebugProfile.entitlements"), configuration("Release", "Release.entitlements")]
}

struct Project<'a> {
    loader: &'a Loader<'a>,
    /// Xcode's `SRCROOT`.
    folder: &'a Path,
    /// By id.
    objects: &'a Value,
}

impl Project<'_> {
    fn all(&self, kind: &str) -> impl Iterator<Item = &Value> {
        self.objects.entries().map(|(_, object)| object).filter(move |object| object.text("isa") == Some(kind))
    }

    /// The configurations of a target, or of the project itself.
    fn listed_by(&self, owner: &Value) -> impl Iterator<Item = &Value> {
        let list = owner.text("buildConfigurationList").and_then(|id| self.objects.get(id));
        list.into_iter().flat_map(|list| list.texts("buildConfigurations")).filter_map(|id| self.objects.get(id))
    }

    fn configurations(&self) -> Vec<Configuration> {
        let targets: Vec<_> = self.all("PBXNativeTarget").collect();
        if targets.is_empty() {
            return self.all("XCBuildConfiguration").filter_map(|own| self.configuration(None, own)).collect();
        }
        let of_target = |target| self.listed_by(target).filter_map(move |own| self.configuration(Some(target), own));
        targets.into_iter().flat_map(of_target).collect()
    }

    fn configuration(&self, target: Option<&Value>, own: &Value) -> Option<Configuration> {
        let name = own.text("name")?;
        let mut settings = Settings::default();
        // Every path is taken from the project's folder anyway.
        for folder in ["SRCROOT", "SOURCE_ROOT", "PROJECT_DIR"] {
            settings.set(folder, ".", name);
        }
        settings.set("CONFIGURATION", name, name);
        settings.set("PROJECT_NAME", "Runner", name);
        settings.set("TARGET_NAME", target.and_then(|target| target.text("name")).unwrap_or("Runner"), name);

        let of_project = self.all("PBXProject").flat_map(|project| self.listed_by(project));
        for layer in of_project.filter(|layer| layer.text("name") == Some(name)).chain([own]) {
            if let Some(file) = self.xcconfig(layer) {
                settings.include(self.loader, &file, name, &mut Vec::new());
            }
            for (key, value) in layer.get("buildSettings").into_iter().flat_map(Value::entries) {
                settings.set(key, value.as_text().unwrap_or_default(), name);
            }
        }

        let file = settings.get(SETTING).filter(|file| !file.as_ref().is_ok_and(String::is_empty))?;
        let is_of_app = target.is_none_or(|target| target.text("productType").is_none_or(|kind| kind == APPLICATION));
        Some(Configuration {
            name: name.to_owned(),
            purpose: Purpose::of(name, is_of_app),
            entitlements: file.map(|file| absolute(self.loader.files, self.folder, Path::new(&file))),
        })
    }

    /// The file that a configuration is based on. From Xcode 16, it may be named from a folder.
    fn xcconfig(&self, configuration: &Value) -> Option<PathBuf> {
        if let Some(file) = configuration.text("baseConfigurationReference") {
            return self.path(file, 0);
        }
        let folder = self.path(configuration.text("baseConfigurationReferenceAnchor")?, 0)?;
        Some(folder.join(configuration.text("baseConfigurationReferenceRelativePath")?))
    }

    /// Where a file or a group is. Most are named from the group that holds them.
    fn path(&self, id: &str, depth: usize) -> Option<PathBuf> {
        let object = self.objects.get(id).filter(|_| depth < DEEPEST_GROUP)?;
        let group = self.objects.entries().find(|(_, group)| group.texts("children").any(|child| child == id));
        let base = match group.filter(|_| object.text("sourceTree") == Some("<group>")) {
            Some((group, _)) => self.path(group, depth + 1)?,
            None => self.folder.to_owned(),
        };
        Some(absolute(self.loader.files, &base, Path::new(object.text("path").unwrap_or_default())))
    }
}
