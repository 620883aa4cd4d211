//! The app's Xcode projects: where Flutter keeps them, and what they say.

mod deployment;
pub mod entitlements;
mod pbxproj;
mod project;
mod settings;
pub mod xib;

use std::path::{Path, PathBuf};

pub use deployment::Deployment;

use super::loader::Loader;
use crate::model::Platform;
use crate::source::Files;
use project::RUNNER;
use settings::Settings;

pub const MAIN_MENU: &str = "macos/Runner/Base.lproj/MainMenu.xib";
const APP_INFO: &str = "macos/Runner/Configs/AppInfo.xcconfig";
const PROJECT: &str = "Runner.xcodeproj";
const MACOS_SDK: &str = "macosx";

pub fn folder(root: &Path, platform: Platform) -> PathBuf {
    root.join(platform.host().folder)
}

fn project_file(folder: &Path) -> PathBuf {
    folder.join(PROJECT).join("project.pbxproj")
}

/// The name of the Mac app, if `AppInfo.xcconfig` spells it out.
pub fn product_name(loader: &Loader, root: &Path) -> Option<String> {
    let mut settings = Settings::new(MACOS_SDK, "Release");
    settings.include(loader, &root.join(APP_INFO), &mut Vec::new());
    settings.unexpanded("PRODUCT_NAME").filter(|name| !name.is_empty() && !name.contains('$'))
}

/// The flavors that an app can be built in for a platform, which are its schemes but for Flutter's own.
pub fn flavors(files: &dyn Files, root: &Path, platform: Platform) -> Vec<String> {
    let schemes = files.list(&folder(root, platform).join(PROJECT).join("xcshareddata/xcschemes")).unwrap_or_default();
    let names = schemes.iter().filter_map(|scheme| scheme.to_str()?.strip_suffix(".xcscheme"));
    names.filter(|name| *name != RUNNER).map(str::to_owned).collect()
}
