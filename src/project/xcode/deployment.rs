//! The systems and devices that an app is built for.

use std::path::Path;
use std::sync::Arc;

use super::project::{RUNNER, XcodeProject};
use super::{folder, project_file};
use crate::host::Release;
use crate::model::Platform;
use crate::project::Loader;

/// An iPhone, in `TARGETED_DEVICE_FAMILY`. An iPad is 2.
const IPHONE: &str = "1";

#[derive(Default)]
pub struct Deployment {
    /// The oldest system that any configuration of the app is built for.
    pub target: Option<Release>,
    /// Such an app runs on an iPad as it would on an iPhone, with no menu bar of its own.
    pub is_for_iphone_alone: bool,
}

impl Deployment {
    /// A tool writes the file, so one that can't be read only costs the checks that need it.
    ///
    /// Every compile asks for this, so it reads no xcconfig file. Xcode's General tab writes to the project itself.
    pub fn read(loader: &mut Loader, root: &Path, platform: Platform) -> Option<Arc<Self>> {
        let setting = platform.host().deployment_setting?;
        let parse = |text: &str| XcodeProject::parse(text).map(|project| Self::of(&project, setting));
        let file = project_file(&folder(root, platform));
        loader.optional(&file, &mut Vec::new(), |source| Ok(parse(&source.text).unwrap_or_default())).ok()?
    }

    fn of(project: &XcodeProject, target_setting: &str) -> Self {
        let mut configurations = project.configurations();
        configurations.retain(|each| each.is_of_app);
        // A watch app or a login item is an application too.
        if configurations.iter().any(|each| each.target_name == RUNNER) {
            configurations.retain(|each| each.target_name == RUNNER);
        }
        // Xcode names the setting after its SDK.
        let sdk = target_setting.trim_end_matches("_DEPLOYMENT_TARGET").to_lowercase();
        let settings: Vec<_> = configurations.iter().map(|each| each.settings(&sdk)).collect();
        let targets = settings.iter().filter_map(|each| each.get(target_setting)?.ok()?.parse().ok());
        let families: Vec<_> = settings.iter().filter_map(|each| each.get("TARGETED_DEVICE_FAMILY")).collect();
        Self {
            target: targets.min(),
            is_for_iphone_alone: !families.is_empty() && families.iter().all(|family| family.as_deref() == Ok(IPHONE)),
        }
    }
}
