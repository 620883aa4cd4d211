//! Where Flutter keeps an app's native projects, and what they say.

use std::path::{Path, PathBuf};

use crate::host::Release;
use crate::model::Platform;

pub const MAIN_MENU: &str = "macos/Runner/Base.lproj/MainMenu.xib";
const APP_INFO: &str = "macos/Runner/Configs/AppInfo.xcconfig";

pub fn folder(root: &Path, platform: Platform) -> PathBuf {
    root.join(platform.host().folder)
}

pub fn project_file(root: &Path, platform: Platform) -> PathBuf {
    folder(root, platform).join("Runner.xcodeproj/project.pbxproj")
}

pub fn app_info_file(root: &Path) -> PathBuf {
    root.join(APP_INFO)
}

/// The oldest system that the app is built for.
///
/// Xcode's "Minimum Deployments" field sets the app's own target and leaves the project's old value
/// in place, so configurations with an `INFOPLIST_FILE` of the Runner come first.
pub fn deployment_target(project: &str, platform: Platform) -> Option<Release> {
    let setting = platform.host().deployment_setting?;
    let oldest = |of_app: bool| {
        let configurations = project.split("isa = XCBuildConfiguration");
        let wanted = configurations
            .filter(|text| !of_app || settings(text, "INFOPLIST_FILE").any(|file| file.starts_with("Runner/")));
        wanted.flat_map(|text| settings(text, setting)).filter_map(|value| value.parse().ok()).min()
    };
    oldest(true).or_else(|| oldest(false))
}

/// The values of a build setting in a project or an xcconfig file.
pub fn settings<'a>(text: &'a str, name: &'a str) -> impl Iterator<Item = &'a str> {
    let statements = text.split([';', '{', '\n', '\r']).filter_map(|statement| statement.split_once('='));
    statements
        .filter(move |(key, _)| key.trim() == name)
        .map(|(_, value)| value.split("//").next().unwrap_or(value).trim().trim_matches('"'))
}
