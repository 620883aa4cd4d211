//! What the plugin would add to an app that doesn't depend on it.

use std::fmt;

use crate::host::FromPlugin;
use crate::model::{Platform, Platforms};
use crate::project::Project;
use crate::project::pubspec::PLUGIN;
use crate::resolve::Resolved;

/// It displays as a phrase: "the menu bar on iPadOS".
pub struct PluginFeatures {
    whole_bar: Platforms,
    icons_and_ticks: Platforms,
    /// Whether the bar has icons that only the plugin would show.
    has_icons: bool,
}

impl PluginFeatures {
    /// None if the app has the plugin, or targets no platform that the plugin serves.
    pub fn missing_from<'a>(
        project: &Project,
        targets: Platforms,
        resolved: impl Fn(Platform) -> Resolved<'a>,
    ) -> Option<Self> {
        let pubspec = project.pubspec.as_ref()?;
        let platforms_lacking = |what| targets.whose_host(|host| host.from_plugin == what);
        let (whole_bar, icons_and_ticks) =
            (platforms_lacking(FromPlugin::WholeBar), platforms_lacking(FromPlugin::IconsAndTicks));
        if pubspec.depends_on(PLUGIN) || (whole_bar | icons_and_ticks).is_empty() {
            return None;
        }
        let has_icons = icons_and_ticks.iter().any(|platform| has_icons(&resolved(platform)));
        Some(Self { whole_bar, icons_and_ticks, has_icons })
    }

    /// Words to end a sentence about it with, so that nobody adds the plugin for shortcuts alone.
    pub fn what_works_without(&self) -> &'static str {
        if self.whole_bar.is_empty() { "" } else { " (shortcuts work without it)" }
    }

    /// Whether something in the menu files doesn't show without the plugin.
    pub fn is_needed(&self) -> bool {
        !self.whole_bar.is_empty() || self.has_icons
    }
}

fn has_icons(bar: &Resolved) -> bool {
    !bar.items_where(|item| item.icon().is_some()).is_empty() || bar.all_menus().iter().any(|menu| menu.icon.is_some())
}

impl fmt::Display for PluginFeatures {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let parts = [("the menu bar", self.whole_bar), ("icons and native ticks", self.icons_and_ticks)];
        let missing = parts.iter().filter(|(_, platforms)| !platforms.is_empty());
        let phrases: Vec<_> = missing.map(|(what, platforms)| format!("{what} on {platforms}")).collect();
        f.write_str(&phrases.join(", and "))
    }
}
