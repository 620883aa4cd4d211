//! Which entitlements file each build configuration of the macOS project signs with.

use std::path::{Path, PathBuf};

use crate::project::Loader;
use crate::project::xcode::project::{self, XcodeProject};
use crate::project::xcode::{MACOS_SDK, project_file};
use crate::source::paths::absolute;

const FOLDER: &str = "macos";
const SETTING: &str = "CODE_SIGN_ENTITLEMENTS";

pub struct Configuration {
    pub name: String,
    pub purpose: Purpose,
    /// As an error, why the file is not known.
    pub entitlements: Result<PathBuf, String>,
    /// Whether a build setting turns the sandbox on, so that the file needn't.
    pub has_sandbox_setting: bool,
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
    let file = project_file(&folder);
    if loader.files.kind(&file).is_none() {
        return Ok(of_template(&folder));
    }
    let unreadable = || format!("{} can't be read as an Xcode project", loader.name(&file));
    let project = loader.text(&file).and_then(|text| XcodeProject::parse(&text)).ok_or_else(unreadable)?;
    if !project.has_configurations() {
        return Ok(of_template(&folder));
    }
    Ok(project.configurations().iter().filter_map(|each| with_entitlements(loader, &folder, each)).collect())
}

fn with_entitlements(loader: &Loader, folder: &Path, configuration: &project::Configuration) -> Option<Configuration> {
    let settings = configuration.settings_with_xcconfigs(MACOS_SDK, loader, folder);
    let file = settings.get(SETTING).filter(|file| !file.as_ref().is_ok_and(String::is_empty))?;
    Some(Configuration {
        name: configuration.name.to_owned(),
        purpose: Purpose::of(configuration.name, configuration.is_of_app),
        entitlements: file.map(|file| absolute(loader.files, folder, Path::new(&file))),
        has_sandbox_setting: settings
            .get("ENABLE_APP_SANDBOX")
            .is_some_and(|value| value.is_ok_and(|value| value == "YES")),
    })
}

/// As `flutter create` sets them.
fn of_template(folder: &Path) -> Vec<Configuration> {
    let configuration = |name: &str, file| Configuration {
        name: name.to_owned(),
        purpose: Purpose::of(name, true),
        entitlements: Ok(folder.join("Runner").join(file)),
        has_sandbox_setting: false,
    };
    vec![configuration("Debug", "DebugProfile.entitlements"), configuration("Release", "Release.entitlements")]
}
