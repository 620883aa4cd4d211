//! The user's own Dart file, which says what each item does.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};

use super::App;
use super::draft::{Draft, is_taken};
use crate::diagnostic::wording::printable;
use crate::error::Error;
use crate::host::Release;
use crate::model::{Bar, Entry, EntryKind};
use crate::project::decode;
use crate::project::pubspec::{self, Pubspec};
use crate::source::paths;

const TEMPLATE: &str = include_str!("../../static/init/menu_bindings.dart");

const FILE: &str = "lib/menu_bindings.dart";

/// For an app that has a file of the usual name for something else, as those that use GetX may.
const SPARE_FILE: &str = "lib/menuc_bindings.dart";

const SWITCH_EXPRESSIONS_SINCE: Release = Release(3, 0);

/// What is left is safe in a URI and in a Dart string.
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'/').remove(b'.').remove(b'_').remove(b'-');

pub enum Bindings {
    /// The app shows its menus already.
    InUse,
    /// The generated Dart is in no package's `lib/`, so nothing can import it.
    Unreachable,
    Ready {
        file: PathBuf,
        /// The URIs that give a file `bindMenus` and `MenucBar`.
        imports: Vec<String>,
        /// The items that do nothing yet, as "File > New". Unknown, and empty, for a file that was there already.
        unbound: Vec<String>,
    },
}

/// Finds the app's `bindMenus`, or else adds one to the draft.
pub fn provide(app: &App, bar: &Bar, draft: &mut Draft, notes: &mut Vec<String>) -> Result<Bindings, Error> {
    if app.code.has_delegate || app.code.has_bar {
        return Ok(Bindings::InUse);
    }
    let Some(menus) = package_uri(app, &app.layout.out.join("menus.dart")) else { return Ok(Bindings::Unreachable) };
    if let Some(found) = &app.code.bindings {
        let imports = package_uri(app, &found.file).into_iter().chain((!found.exports_bar).then_some(menus));
        return Ok(Bindings::Ready { file: found.file.clone(), imports: imports.collect(), unbound: Vec::new() });
    }

    let usual = app.layout.root.join(FILE);
    let file = if is_taken(app.loader.files, &usual) {
        notes.push(format!("{FILE} is yours and has no `bindMenus`, so the bindings are in {SPARE_FILE}"));
        app.layout.root.join(SPARE_FILE)
    } else {
        usual
    };
    let Some(import) = package_uri(app, &file) else { return Ok(Bindings::Unreachable) };

    // In the order that the lint `directives_ordering` asks for.
    let imports = BTreeSet::from(["package:flutter/widgets.dart", &menus]);
    let imports: String = imports.iter().map(|uri| format!("import '{uri}';\n")).collect();
    let cases = Case::all(bar);
    let lines: String = cases.iter().map(Case::dart).collect();
    // Git on Windows may have checked the template out with CRLF.
    let template = TEMPLATE.replace("\r\n", "\n");
    let mut text = template.replace("MENUS", &menus).replace("// IMPORTS\n", &imports).replace("  // CASES\n", &lines);
    if let Some(bound) = app.pubspec.sdk_lower_bound().filter(|bound| *bound < SWITCH_EXPRESSIONS_SINCE) {
        let version = format!("// @dart={SWITCH_EXPRESSIONS_SINCE}");
        notes.push(format!(
            "the SDK bound in pubspec.yaml allows Dart {bound}, which is too low for a `switch` expression, so {} \
             begins with `{version}`; remove that line once you have raised `sdk:` to ^{SWITCH_EXPRESSIONS_SINCE}.0",
            app.loader.name(&file)
        ));
        text = format!("{version}\n{text}");
    }
    draft.add(file.clone(), text);
    let unbound = cases.into_iter().filter(Case::needs_handler).map(|case| case.title).collect();
    Ok(Bindings::Ready { file, imports: vec![import], unbound })
}

/// How Dart imports a file in the `lib/` of this app, or of another package beside it.
fn package_uri(app: &App, file: &Path) -> Option<String> {
    file.ancestors().filter(|folder| folder.ends_with("lib")).find_map(|lib| {
        let manifest = lib.with_file_name(pubspec::FILE);
        let source = decode(&manifest, pubspec::FILE, &app.loader.read(&manifest).ok()?).ok()?;
        let path = format!("{}/{}", Pubspec::parse(&source).ok()?.name?, paths::shown(lib, file));
        Some(format!("package:{}", utf8_percent_encode(&path, ESCAPED)))
    })
}

/// One value of `MenuId`, by the first entry that has it.
struct Case<'a> {
    name: String,
    /// "File > New", or just the menu for a slot.
    title: String,
    entry: &'a Entry,
}

impl<'a> Case<'a> {
    fn all(bar: &'a Bar) -> Vec<Self> {
        let mut cases = Vec::new();
        for (id, visit) in bar.menu_ids() {
            let labels = visit.parent.map(|menu| &menu.label).into_iter().chain(visit.entry.label());
            let title = labels.map(|label| &*label.text.value).collect::<Vec<_>>().join(" > ");
            cases.push(Self { name: id.dart_name(), title: printable(&title), entry: visit.entry });
        }
        cases
    }

    fn needs_handler(&self) -> bool {
        self.entry.item().is_some_and(|item| item.role.is_none())
    }

    fn dart(&self) -> String {
        let Self { name, title, entry } = self;
        let reminder = match &entry.kind {
            EntryKind::Item(item) if self.needs_handler() => {
                let more = if item.enabled { "" } else { " and `enabled: true`" };
                format!("  // TODO: {title} is grey until you give it `onSelected:`{more}.\n")
            }
            EntryKind::Slot(_) => format!("  // TODO: This part of {title} is empty until you give it `items:`.\n"),
            _ => String::new(),
        };
        format!("{reminder}  MenuId.{name} => const MenuBinding(),\n")
    }
}
