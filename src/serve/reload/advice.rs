//! What would keep this project's app from showing live menus.

use crate::checks::plugin::PluginFeatures;
use crate::compiler::Compilation;
use crate::invocation::menuc;
use crate::project::pubspec::PLUGIN;
use crate::project::xcode::entitlements::{self, MissingPermission, NETWORK_CLIENT};
use crate::project::{Cache, Loader};
use crate::source::Disk;

pub fn for_setup(compilation: &Compilation) -> Vec<String> {
    let Some(project) = &compilation.project else { return Vec::new() };
    let mut advice = Vec::new();
    if let Some(features) = compilation.missing_plugin_features().filter(PluginFeatures::is_needed) {
        advice.push(format!(
            "the app doesn't depend on the plugin, which would add {features}{}; run `flutter pub add {PLUGIN}`",
            features.what_works_without()
        ));
    }
    let mut cache = Cache::default();
    let loader = Loader::new(&Disk, &project.root, &mut cache);
    for missing in entitlements::missing_permissions(&loader, &project.root) {
        advice.push(match missing {
            MissingPermission::Grantable(grant) => format!(
                "{} lacks {NETWORK_CLIENT}, so a sandboxed debug build can't connect; `{} init` adds it",
                loader.name(&grant.path),
                menuc()
            ),
            MissingPermission::ByHand(what_to_do) => what_to_do,
        });
    }
    advice
}
