//! The one reader of `project.pbxproj`: its build configurations, and the settings of each.

use std::path::{Path, PathBuf};

use super::pbxproj::Value;
use super::settings::Settings;
use crate::project::Loader;
use crate::source::Files;
use crate::source::paths::absolute;

/// Flutter's name for the project, and for the app's target and scheme.
pub const RUNNER: &str = "Runner";
const APPLICATION: &str = "com.apple.product-type.application";

/// Far deeper than any real project's groups. It stops one that is inside itself.
const DEEPEST_GROUP: usize = 32;

pub struct XcodeProject {
    document: Value,
}

/// One build configuration of one target.
pub struct Configuration<'a> {
    pub name: &'a str,
    pub target_name: &'a str,
    /// False for a target such as an extension or the tests.
    pub is_of_app: bool,
    project: &'a XcodeProject,
    /// The project's configuration of this name, and then the target's, which overrides it.
    layers: Vec<&'a Value>,
}

impl XcodeProject {
    pub fn parse(text: &str) -> Option<Self> {
        Value::parse(text).map(|document| Self { document })
    }

    pub fn has_configurations(&self) -> bool {
        self.all("XCBuildConfiguration").next().is_some()
    }

    /// The configurations of every target. In a project with no targets, all are taken to be the app's.
    pub fn configurations(&self) -> Vec<Configuration<'_>> {
        let targets: Vec<_> = self.all("PBXNativeTarget").collect();
        if targets.is_empty() {
            return self.all("XCBuildConfiguration").filter_map(|own| self.configuration(None, own)).collect();
        }
        let of_target = |target| self.listed_by(target).filter_map(move |own| self.configuration(Some(target), own));
        targets.into_iter().flat_map(of_target).collect()
    }

    fn configuration<'a>(&'a self, target: Option<&'a Value>, own: &'a Value) -> Option<Configuration<'a>> {
        let name = own.text("name")?;
        let of_project = self.all("PBXProject").flat_map(|project| self.listed_by(project));
        Some(Configuration {
            name,
            target_name: target.and_then(|target| target.text("name")).unwrap_or(RUNNER),
            is_of_app: target.and_then(|target| target.text("productType")).is_none_or(|kind| kind == APPLICATION),
            project: self,
            layers: of_project.filter(|layer| layer.text("name") == Some(name)).chain([own]).collect(),
        })
    }

    /// A dictionary of everything in the project, by id.
    fn objects(&self) -> &Value {
        self.document.get("objects").unwrap_or(&self.document)
    }

    fn all(&self, kind: &str) -> impl Iterator<Item = &Value> {
        self.objects().entries().map(|(_, object)| object).filter(move |object| object.text("isa") == Some(kind))
    }

    /// The configurations of a target, or of the project itself.
    fn listed_by(&self, owner: &Value) -> impl Iterator<Item = &Value> {
        let list = owner.text("buildConfigurationList").and_then(|id| self.objects().get(id));
        list.into_iter().flat_map(|list| list.texts("buildConfigurations")).filter_map(|id| self.objects().get(id))
    }

    /// The file that a configuration is based on. From Xcode 16, it may be named from a folder.
    fn xcconfig(&self, files: &dyn Files, folder: &Path, configuration: &Value) -> Option<PathBuf> {
        if let Some(file) = configuration.text("baseConfigurationReference") {
            return self.path(files, folder, file, 0);
        }
        let anchor = self.path(files, folder, configuration.text("baseConfigurationReferenceAnchor")?, 0)?;
        Some(anchor.join(configuration.text("baseConfigurationReferenceRelativePath")?))
    }

    /// Where a file or a group is. Most are named from the group that holds them.
    fn path(&self, files: &dyn Files, folder: &Path, id: &str, depth: usize) -> Option<PathBuf> {
        let object = self.objects().get(id).filter(|_| depth < DEEPEST_GROUP)?;
        let group = self.objects().entries().find(|(_, group)| group.texts("children").any(|child| child == id));
        let base = match group.filter(|_| object.text("sourceTree") == Some("<group>")) {
            Some((group, _)) => self.path(files, folder, group, depth + 1)?,
            None => folder.to_owned(),
        };
        Some(absolute(files, &base, Path::new(object.text("path").unwrap_or_default())))
    }
}

impl<'a> Configuration<'a> {
    /// The settings that `project.pbxproj` itself holds, in a build with this SDK.
    pub fn settings(&self, sdk: &'a str) -> Settings<'a> {
        let mut settings = self.built_in_settings(sdk);
        self.layers.iter().for_each(|layer| add_layer(&mut settings, layer));
        settings
    }

    /// The same, with the xcconfig files that it is based on. `folder` is the one that holds the project.
    pub fn settings_with_xcconfigs(&self, sdk: &'a str, loader: &Loader, folder: &Path) -> Settings<'a> {
        let mut settings = self.built_in_settings(sdk);
        for layer in &self.layers {
            if let Some(file) = self.project.xcconfig(loader.files, folder, layer) {
                settings.include(loader, &file, &mut Vec::new());
            }
            add_layer(&mut settings, layer);
        }
        settings
    }

    fn built_in_settings(&self, sdk: &'a str) -> Settings<'a> {
        let mut settings = Settings::new(sdk, self.name);
        // Every path is taken from the project's folder anyway.
        for folder in ["SRCROOT", "SOURCE_ROOT", "PROJECT_DIR"] {
            settings.set(folder, ".");
        }
        settings.set("CONFIGURATION", self.name);
        settings.set("PROJECT_NAME", RUNNER);
        settings.set("TARGET_NAME", self.target_name);
        settings
    }
}

fn add_layer(settings: &mut Settings, layer: &Value) {
    for (key, value) in layer.get("buildSettings").into_iter().flat_map(Value::entries) {
        settings.set(key, value.as_text().unwrap_or_default());
    }
}
