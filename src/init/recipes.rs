//! The parts of the manual that this app will need.

use super::App;
use crate::model::Platforms;

const RIVERPOD: [&str; 3] = ["flutter_riverpod", "hooks_riverpod", "riverpod"];

pub fn notes(app: &App, targets: Platforms) -> Vec<String> {
    let mut notes = Vec::new();
    let in_window = targets.whose_host(|host| host.is_drawn());
    if let Some(place) = app.code.own_title_bar.as_ref().filter(|_| !in_window.is_empty()) {
        notes.push(format!(
            "the app has its own title bar, going by {place}; to have the menus in it on {in_window}, give MenucBar \
             `showBar: false` and put `MenucMenuBar()` in the title bar, as menuc's docs/layouts.md shows"
        ));
    }
    if RIVERPOD.iter().any(|package| app.pubspec.depends_on(package)) {
        notes.push(
            "the app uses Riverpod, and `bindMenus` has no `ref`; bind an item that needs one with `MenucBindings`, \
             as menuc's docs/flutter.md#bind-a-command-on-the-screen-that-owns-it shows"
                .to_owned(),
        );
    }
    notes
}
