//! What a Mac app's native files did for its menus, which stops when menuc's bar replaces the xib's.

use std::path::Path;

use super::sources::{self, FileLine, SourceFile};
use crate::diagnostic::wording::{cited, list};
use crate::import::Command;
use crate::project::Loader;

const FOLDER: &str = "macos";

/// The folders of `macos/` that hold other people's code.
const FOREIGN: &[&str] = &["Pods", "Flutter", "build"];

/// The ways in which a language's folder can translate the main menu.
const TRANSLATIONS: [&str; 3] = ["MainMenu.strings", "MainMenu.xcstrings", "MainMenu.xib"];

/// The app's own Swift and Objective-C.
pub struct NativeCode(Vec<SourceFile>);

impl NativeCode {
    pub fn read(loader: &Loader, root: &Path) -> Self {
        Self(sources::read(loader, &root.join(FOLDER), &["swift", "m", "mm"], FOREIGN))
    }

    /// Where the app answers an action such as `openChat:`.
    pub fn handler(&self, action: &str) -> Option<FileLine> {
        let name = action.trim_end_matches(':');
        // Swift's `func open(sender:)` is `openWithSender:` to a xib.
        let swift_name = name.strip_suffix("WithSender").unwrap_or(name);
        let declarations = [format!("func {swift_name}("), format!("Action){action}"), format!("void){action}")];
        declarations.iter().find_map(|declaration| self.find(declaration))
    }

    fn find(&self, text: &str) -> Option<FileLine> {
        self.0.iter().find_map(|file| file.find(text))
    }

    /// A note for each thing that the native side did, and will no longer do.
    pub fn losses(&self, commands: &[Command]) -> Vec<String> {
        let mut notes = Vec::new();
        let mut others = Vec::new();
        for command in commands.iter().filter(|command| command.is_wired) {
            let label = cited(&command.label);
            match command.action.as_deref().and_then(|action| Some((cited(action), self.handler(action)?))) {
                Some((action, place)) => notes.push(format!(
                    "{label} stops working: it ran the app's own {action} at {place}, and is grey until you bind it \
                     to Dart that does the same, or that calls the Swift through a MethodChannel"
                )),
                None => others.push(label),
            }
        }
        if !others.is_empty() {
            notes.push(format!(
                "what AppKit or the app's Swift did for {} stops working; such an item is grey until you bind it in Dart",
                list(others, "and")
            ));
        }
        if let Some(place) = self.find(".mainMenu") {
            notes.push(format!(
                "{place} uses the app's main menu; what it adds or changes is lost when menuc's bar shows"
            ));
        }
        notes
    }
}

/// A note, if the xib is translated.
pub fn lost_translations(loader: &Loader, root: &Path) -> Option<String> {
    let runner = root.join(FOLDER).join("Runner");
    let mut languages = loader.files.list(&runner).ok()?;
    languages.retain(|name| name.to_string_lossy().ends_with(".lproj") && name != "Base.lproj");
    languages.sort();
    let candidates = languages.iter().flat_map(|language| TRANSLATIONS.map(|file| runner.join(language).join(file)));
    let files: Vec<_> = candidates.filter(|file| loader.files.kind(file).is_some()).collect();
    let more = match files.len() {
        0 => return None,
        1 => String::new(),
        all => format!(" and {} more like it", all - 1),
    };
    Some(format!(
        "the translations in {}{more} stop working, except on `provided` items; \
         move them to the app's Flutter translations, and name each with `l10n=KEY` on its item or menu",
        loader.name(&files[0])
    ))
}
