//! What would keep this project's app from showing live menus.

use crate::compiler::Compilation;
use crate::project::entitlements::{self, NETWORK_CLIENT};
use crate::project::pubspec::PLUGIN;

pub fn for_setup(compilation: &Compilation) -> Vec<String> {
    let Some(project) = &compilation.project else { return Vec::new() };
    let mut advice = Vec::new();
    if project.pubspec.as_ref().is_some_and(|pubspec| !pubspec.depends_on(PLUGIN)) {
        advice
            .push(format!("the app doesn't depend on the plugin that shows its menus; run `flutter pub add {PLUGIN}`"));
    }
    let granted = |text: &str| entitlements::granting_network_client(text).is_ok_and(|granting| granting == text);
    if std::fs::read_to_string(project.root.join(entitlements::FILE)).is_ok_and(|text| !granted(&text)) {
        advice.push(format!(
            "{} lacks {NETWORK_CLIENT}, so a debug build can't connect; `menuc init` adds it",
            entitlements::FILE
        ));
    }
    advice
}
