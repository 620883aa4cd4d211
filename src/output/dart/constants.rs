//! `menus.g.dart`: the ids, and each platform's bar and pop-ups as constants.

use super::literal::{Lines, constant};
use super::{ids, platforms, popups};
use crate::model::{Bar, Icon, Platform, Platforms};
use crate::output::payload::Payload;
use crate::project::Project;
use crate::resolve::Resolved;

/// A little more than a usual item takes for one platform, with its share of the ids.
const BYTES_PER_ENTRY: usize = 160;

pub fn write<'a>(
    dart: &mut String,
    bar: &Bar,
    project: Option<&Project>,
    platforms: Platforms,
    payload_for: impl Fn(Platform) -> Payload<'a>,
    popups_for: impl Fn(&Resolved<'a>) -> Vec<Payload<'a>>,
) {
    // Growing by doubling would leave holes in the server's heap that are as large as the text.
    dart.reserve(bar.walk().len() * platforms.iter().count() * BYTES_PER_ENTRY);
    *dart += "import 'runtime/core.dart';\n\n";
    menu_ids(dart, bar);
    popups::declare(dart, bar);
    let about = "The name in `pubspec.yaml`, by which a dev server knows its own app.";
    constant(dart, about, "String? menucProject = ", &project.and_then(Project::name), Lines::ForMaps);
    let mut icons = bar.walk().into_iter().filter_map(|visit| visit.entry.icon());
    let has_images = icons.any(|icon| matches!(icon.value, Icon::Asset { .. }));
    constant(dart, "Whether any icon is an `asset=`.", "menucHasImages = ", &has_images, Lines::ForMaps);
    platforms::write(dart, platforms, payload_for, popups_for);
}

fn menu_ids(dart: &mut String, bar: &Bar) {
    *dart += "/// Every id written in the menus.\n";
    let by_id = ids::write_enum(dart, "MenuId", bar.menu_ids());
    *dart += "\n/// Each [MenuId] by its id in the menus.\nconst menuIds = <String, MenuId>{\n";
    by_id.iter().for_each(|entry| *dart += &format!("  {entry},\n"));
    *dart += "};\n";
}
