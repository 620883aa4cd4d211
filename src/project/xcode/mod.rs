//! Where Flutter keeps an app's native projects, and what they say.

pub mod entitlements;
mod pbxproj;
mod settings;
pub mod xib;

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::loader::Loader;
use crate::host::Release;
use crate::model::Platform;
use crate::source::Files;

pub const MAIN_MENU: &str = "macos/Runner/Base.lproj/MainMenu.xib";
const APP_INFO: &str = "macos/Runner/Configs/AppInfo.xcconfig";
const PROJECT: &str = "Runner.xcodeproj";

/// An iPhone, in `TARGETED_DEVICE_FAMILY`. An iPad is 2.
const IPHONE: &str = "1";

pub fn folder(root: &Path, platform: Platform) -> PathBuf {
    root.join(platform.host().folder)
}

pub fn app_info_file(root: &Path) -> PathBuf {
    root.join(APP_INFO)
}

/// What a platform's `project.pbxproj` says.
pub struct XcodeProject {
    /// The oldest system that the app is built for.
    pub deployment_target: Option<Release>,
    /// Such an app runs on an iPad as it would on an iPhone, with no menu bar of its own.
    pub is_for_iphone_alone: bool,
}

impl XcodeProject {
    /// A tool writes the file, so one that can't be read only costs the checks that need it.
    pub fn read(loader: &mut Loader, root: &Path, platform: Platform) -> Option<Arc<Self>> {
        let setting = platform.host().deployment_setting?;
        let path = folder(root, platform).join(PROJECT).join("project.pbxproj");
        loader.optional(&path, &mut Vec::new(), |source| Ok(Self::parse(&source.text, setting))).ok()?
    }

    fn parse(project: &str, deployment_setting: &str) -> Self {
        let families = app_settings(project, "TARGETED_DEVICE_FAMILY", Some);
        Self {
            deployment_target: app_settings(project, deployment_setting, |value| value.parse().ok()).into_iter().min(),
            is_for_iphone_alone: !families.is_empty() && families.iter().all(|family| *family == IPHONE),
        }
    }
}

/// A build setting's value in each configuration of the app.
///
/// Xcode's General tab sets the app's own target and leaves the project's old value in place, so
/// configurations with an `INFOPLIST_FILE` of the Runner come first.
fn app_settings<'a, T>(project: &'a str, name: &'a str, parse: impl Fn(&'a str) -> Option<T>) -> Vec<T> {
    let is_of_app = |text: &&str| settings(text, "INFOPLIST_FILE").any(|file| file.starts_with("Runner/"));
    let configurations = project.split("isa = XCBuildConfiguration");
    let own: Vec<_> =
        configurations.filter(is_of_app).flat_map(|text| settings(text, name)).filter_map(&parse).collect();
    if own.is_empty() { settings(project, name).filter_map(parse).collect() } else { own }
}

/// The flavors that an app can be built in for a platform, which are its schemes but for Flutter's own.
pub fn flavors(files: &dyn Files, root: &Path, platform: Platform) -> Vec<String> {
    let schemes = files.list(&folder(root, platform).join(PROJECT).join("xcshareddata/xcschemes")).unwrap_or_default();
    let names = schemes.iter().filter_map(|scheme| scheme.to_str()?.strip_suffix(".xcscheme"));
    names.filter(|name| *name != "Runner").map(str::to_owned).collect()
}

/// The values of a build setting in a project or an xcconfig file.
pub fn settings<'a>(text: &'a str, name: &'a str) -> impl Iterator<Item = &'a str> {
    let statements = text.split([';', '{', '\n', '\r']).filter_map(|statement| statement.split_once('='));
    statements
        .filter(move |(key, _)| key.trim() == name)
        .map(|(_, value)| value.split("//").next().unwrap_or(value).trim().trim_matches('"'))
}
