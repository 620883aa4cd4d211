//! The package in `static/dart`, as the few files that an app gets.

use include_dir::{Dir, DirEntry, include_dir};

use super::join::{Library, join};
use super::{CONSTANTS, DartFile, header};
use crate::project::Project;
use crate::project::pubspec::{PLUGIN, Pubspec};

static PACKAGE: Dir = include_dir!("$CARGO_MANIFEST_DIR/static/dart/lib");

const ENTRY: &str = "menus.dart";

/// Each file of an app, after the start of the paths that are joined into it.
const DESTINATIONS: &[(&str, &str)] = &[
    ("menuc_runtime.dart", ENTRY),
    ("src/app/", CONSTANTS),
    ("src/core", "runtime/core.dart"),
    ("src/packages/", "runtime/packages.dart"),
    ("src/system/io.dart", "runtime/io.dart"),
    ("src/system/web.dart", "runtime/web.dart"),
    ("src/widgets/", "runtime/widgets.dart"),
];

/// Every file but the constants. `more_exports` are for the one that the app imports.
pub fn files(project: Option<&Project>, more_exports: &str) -> Vec<DartFile> {
    let pubspec = project.and_then(|project| project.pubspec.as_deref());
    let mut libraries = Vec::new();
    collect(&PACKAGE, &mut libraries);
    libraries.retain(|library| is_wanted(library.path, pubspec));

    let names = DESTINATIONS.iter().map(|(_, name)| *name).filter(|name| *name != CONSTANTS);
    let file = |name: &'static str| {
        let own: Vec<_> = libraries.extract_if(.., |library| destination(library.path) == name).collect();
        let about =
            if name == ENTRY { "/// The app's menus. This is the one file to import.\nlibrary;\n\n" } else { "" };
        let code = join(&own, |path| uri_from(name, destination(path)));
        let end = if name == ENTRY { more_exports } else { "" };
        DartFile { name, text: header::write(name) + about + &code + end }
    };
    names.map(file).collect()
}

fn collect(folder: &Dir<'static>, libraries: &mut Vec<Library<'static>>) {
    for entry in folder.entries() {
        match entry {
            DirEntry::Dir(inner) => collect(inner, libraries),
            DirEntry::File(file) => {
                // An editor's backup is no source.
                let Some(path) = file.path().to_str().filter(|path| path.ends_with(".dart")) else { continue };
                libraries.push(Library { path, text: file.contents_utf8().expect("the sources are UTF-8") });
            }
        }
    }
}

/// Dart lets an app import only the packages that it depends on. So `src/packages` has `NAME.dart` for
/// an app with the package, and `without_NAME.dart` for any other.
fn is_wanted(path: &str, pubspec: Option<&Pubspec>) -> bool {
    let Some(name) = path.strip_prefix("src/packages/").and_then(|file| file.strip_suffix(".dart")) else {
        return true;
    };
    let depends_on = |package: &str| pubspec.map_or(package == PLUGIN, |pubspec| pubspec.depends_on(package));
    match name.strip_prefix("without_") {
        Some(package) => !depends_on(package),
        None => depends_on(name),
    }
}

fn destination(path: &str) -> &'static str {
    let found = DESTINATIONS.iter().find(|(start, _)| path.starts_with(start));
    found.unwrap_or_else(|| panic!("{path} is in no folder that is joined")).1
}

/// None for a file's way to itself.
fn uri_from(file: &str, target: &str) -> Option<String> {
    let uri = match (file.strip_prefix("runtime/"), target.strip_prefix("runtime/")) {
        (Some(_), Some(sibling)) => sibling.to_owned(),
        (Some(_), None) => format!("../{target}"),
        (None, _) => target.to_owned(),
    };
    (file != target).then_some(uri)
}
