//! What `menuc init` would do to an app, worked out before anything is written.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use crate::compiler::{Compilation, Compiler, Options};
use crate::diagnostic::{Edit, fix};
use crate::error::Error;
use crate::import::{APP_NAME, import};
use crate::model::{DEFAULT_PLATFORM, Entry, EntryKind};
use crate::output::dart::Update;
use crate::project::pubspec::{self, Pubspec};
use crate::project::xib::MainMenu;
use crate::project::{Cache, Layout, Loader, decode, entitlements, xcode};
use crate::source::paths::has_extension;
use crate::source::{Files, Overlay};
use crate::syntax::lexer::{self, Kind};
use crate::syntax::{Version, quote};

const STARTER: [(&str, &str); 4] = [
    ("10-app.kdl", include_str!("../../static/init/10-app.kdl")),
    ("20-file.kdl", include_str!("../../static/init/20-file.kdl")),
    ("30-edit.kdl", include_str!("../../static/init/30-edit.kdl")),
    ("40-window.kdl", include_str!("../../static/init/40-window.kdl")),
];

const MAIN: &str = include_str!("../../static/init/main.dart");

pub struct Plan {
    /// New menu files, and the entitlements if they change.
    pub files: Vec<(PathBuf, Vec<u8>)>,
    /// The Dart that is missing or stale.
    pub dart: Update,
    pub notes: Vec<String>,
    /// The bar as it will be.
    pub compilation: Compilation,
    /// The text of `lib/main.dart`.
    current_main: String,
}

impl Plan {
    pub fn new(files: &dyn Files, options: &Options) -> Result<Self, Error> {
        let mut cache = Cache::default();
        let mut loader = Loader::new(files, &options.working_folder, &mut cache);
        let mut faults = Vec::new();
        let layout = Layout::find(&mut loader, options.path.as_deref(), &mut faults)?;
        let pubspec = loader.optional(&layout.root.join(pubspec::FILE), &mut faults, Pubspec::parse)?;
        if let Some(fault) = faults.first() {
            return Err(fault.to_error());
        }
        let Some(pubspec) = pubspec.filter(|pubspec| pubspec.is_flutter) else {
            let reason = if layout.is_project {
                "its pubspec.yaml doesn't depend on Flutter"
            } else {
                "there is no pubspec.yaml here or above"
            };
            return Err(Error::new(format!("this is not a Flutter app: {reason}"))
                .with_help("run `menuc init` in an app made by `flutter create`"));
        };

        let mut notes = Vec::new();
        let has_menus = files.kind(&layout.menus).is_some() && !layout.menu_files(&loader)?.is_empty();
        let mut menus = if has_menus { BTreeMap::new() } else { first_menus(&loader, &layout, &pubspec, &mut notes)? };
        let mut compilation = compile(&menus, options)?;
        if !has_menus && !compilation.diagnostics().is_empty() {
            settle_warnings(&compilation, &mut menus, &mut notes);
            compilation = compile(&menus, options)?;
        }

        let mut files: Vec<_> = menus.into_iter().map(|(path, text)| (path, text.into_bytes())).collect();
        files.extend(entitlement(&loader, &layout.root, &mut notes)?);
        let generated = compilation.dart().unwrap_or_default();
        let dart = Update::plan(loader.files, &layout.out, generated);
        dart.refuse_foreign(loader.files, &options.working_folder)?;
        let current_main = loader.text(&layout.root.join("lib/main.dart")).unwrap_or_default();
        Ok(Self { files, dart, notes, compilation, current_main })
    }

    /// The Dart to paste into `lib/main.dart`, unless the app has its delegate already.
    pub fn main_dart(&self) -> Option<String> {
        let layout = &self.compilation.layout;
        let current = &self.current_main;
        let ids = self.compilation.bar.menu_ids();
        let arms =
            ids.map(|(id, entry)| format!("    MenuId.{} => {},\n", id.dart_name(), first_binding(entry, id.as_str())));
        let out = layout.out.strip_prefix(layout.root.join("lib")).map_or_else(
            |_| Path::new("..").join(layout.out.strip_prefix(&layout.root).unwrap_or(&layout.out)),
            Path::to_owned,
        );
        let import = crate::source::paths::shown(Path::new(""), &out.join("menus.dart"));
        let main = MAIN
            .replace("\r\n", "\n")
            .replace("menus/menus.dart", &import)
            .replace("    // ARMS\n", &arms.collect::<String>());
        (!current.contains("MenucDelegate"))
            .then(|| main.replace("const MyApp()", root_widget(current).unwrap_or("const MyApp()")))
    }
}

fn compile(menus: &BTreeMap<PathBuf, String>, options: &Options) -> Result<Compilation, Error> {
    let mut files = Overlay::default();
    menus.iter().for_each(|(path, text)| files.insert(path, text));
    Compiler::new().compile(&files, options)
}

fn first_menus(
    loader: &Loader,
    layout: &Layout,
    pubspec: &Pubspec,
    notes: &mut Vec<String>,
) -> Result<BTreeMap<PathBuf, String>, Error> {
    let app_info = loader.text(&xcode::app_info_file(&layout.root)).unwrap_or_default();
    let product_name =
        xcode::settings(&app_info, "PRODUCT_NAME").last().filter(|name| !name.is_empty() && !name.contains('$'));
    let name = product_name.or(pubspec.name.as_deref()).unwrap_or("App");

    let xib = layout.root.join(xcode::MAIN_MENU);
    let files: Vec<(String, String)> = if loader.files.kind(&xib).is_none() {
        STARTER
            .iter()
            .map(|(file, kdl)| (file.to_string(), kdl.replace(&quote::quoted(APP_NAME), &quote::quoted(name))))
            .collect()
    } else {
        let mut imported = import(
            &MainMenu::read(&xib, &loader.name(&xib), &loader.read(&xib)?).map_err(|fault| fault.to_error())?,
            Some(name),
            layout.targets,
        );
        notes.append(&mut imported.notes);
        if !imported.menus.is_sorted_by_key(|menu| DEFAULT_PLATFORM.host().place(menu.identifier)) {
            notes.push("the menus are numbered in the order that the hosts impose, which is not the xib's".to_owned());
            imported.menus.sort_by_key(|menu| DEFAULT_PLATFORM.host().place(menu.identifier));
        }
        let digits = imported.menus.len().to_string().len();
        imported
            .menus
            .into_iter()
            .zip(1..)
            .map(|(menu, number)| (format!("{number:0digits$}0-{}.kdl", menu.name), menu.kdl))
            .collect()
    };
    Ok(if has_extension(&layout.menus, "kdl") {
        [(layout.menus.clone(), files.into_iter().map(|(_, kdl)| kdl).collect::<Vec<_>>().join("\n"))].into()
    } else {
        files.into_iter().map(|(file, kdl)| (layout.menus.join(file), kdl)).collect()
    })
}

/// An app's own menus may have things that a host drops. Each is fixed or else allowed, and noted.
fn settle_warnings(compilation: &Compilation, menus: &mut BTreeMap<PathBuf, String>, notes: &mut Vec<String>) {
    for (path, text) in menus {
        let mut fixes = Vec::new();
        let mut allowed: BTreeMap<usize, BTreeSet<&str>> = BTreeMap::new();
        for warning in
            compilation.diagnostics().iter().filter(|each| each.span.source.path == *path && !each.is_error())
        {
            let certain = warning.certain_fix();
            notes.push(format!(
                "{}:{}: {} ({})",
                warning.file(),
                warning.line(),
                warning.message(),
                if certain.is_some() { "changed" } else { "allowed" }
            ));
            match certain {
                Some(fix) => fixes.push(fix),
                None => drop(
                    allowed
                        .entry(end_of_properties(text, warning.span.range.start))
                        .or_default()
                        .insert(warning.code()),
                ),
            }
        }
        let allowances = allowed.into_iter().map(|(end, codes)| {
            let text = format!(" allow={}", quote::value(&Vec::from_iter(codes).join(" "), Version::Two));
            Edit { range: end..end, text }
        });
        let mut edits: Vec<_> = fixes.into_iter().flat_map(|fix| fix.edits.clone()).chain(allowances).collect();
        edits.sort_by_key(|edit| edit.range.start);
        *text = fix::edited(text, &edits);
    }
}

fn end_of_properties(kdl: &str, from: usize) -> usize {
    let in_node =
        lexer::tokens(&kdl[from..]).take_while(|token| !token.kind.ends_node() && token.kind != Kind::OpenBrace);
    from + in_node.filter(|token| token.kind.is_word()).last().map_or(0, |word| word.end)
}

fn entitlement(loader: &Loader, root: &Path, notes: &mut Vec<String>) -> Result<Option<(PathBuf, Vec<u8>)>, Error> {
    let path = root.join(entitlements::FILE);
    if loader.files.kind(&path).is_none() {
        return Ok(None);
    }
    let old = loader.read(&path)?;
    let source = decode(&path, entitlements::FILE, &old).map_err(|fault| fault.message.into_string());
    match source.and_then(|source| Ok(source.encoding.encode(&entitlements::granting_network_client(&source.text)?))) {
        Ok(new) => Ok((new != old).then_some((path, new))),
        Err(reason) => {
            notes.push(format!(
                "add {} to {} in Xcode; menuc can't, because {reason}",
                entitlements::NETWORK_CLIENT,
                entitlements::FILE
            ));
            Ok(None)
        }
    }
}

fn first_binding(entry: &Entry, id: &str) -> String {
    match &entry.kind {
        EntryKind::Item(item) if item.role.is_none() => format!("_todo('{id}')"),
        EntryKind::Slot(_) => "const MenuBinding(items: [])".to_owned(),
        _ => "const MenuBinding()".to_owned(),
    }
}

/// What the app gives to `runApp`, if that is a plain call on one line.
fn root_widget(main: &str) -> Option<&str> {
    let call = main.lines().find_map(|line| {
        line.trim().trim_start_matches("void main() => ").strip_prefix("runApp(")?.strip_suffix(");")
    })?;
    call.ends_with("()").then_some(call).filter(|call| !call.contains(char::is_control))
}
