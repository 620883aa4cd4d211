//! `menuc init` and `menuc import`.

use std::path::Path;

use super::{Outcome, options};
use crate::diagnostic::terminal::tally;
use crate::diagnostic::wording::{count, printable};
use crate::import::init::{Plan, refusal};
use crate::output::write;
use crate::project::entitlements;
use crate::project::pubspec::PLUGIN;
use crate::project::xib::MainMenu;
use crate::source::paths;
use crate::{Disk, Error, Files, Platform, console, import};

pub fn init(dry_run: bool) -> Result<Outcome, Error> {
    let options = options(None)?;
    let base = &options.working_folder;
    let plan = Plan::new(&options)?;
    let diagnostics = plan.compilation.diagnostics();
    console::report(diagnostics);
    if plan.compilation.has_errors() {
        console::say(&format!("{}; nothing was written", tally(diagnostics)));
        return Ok(Outcome::Failed);
    }
    if !dry_run {
        write::all_or_none(base, &[&plan.files[..], &plan.dart].concat())?;
    }

    let (write, add) = if dry_run { ("would write", "would add") } else { ("wrote", "added") };
    let done = plan.files.iter().map(|(path, _)| match paths::shown(base, path) {
        name if path.ends_with(entitlements::FILE) => format!("{add} {} to {name}", entitlements::NETWORK_CLIENT),
        name => format!("{write} {name}"),
    });
    let out = paths::shown(base, &plan.compilation.layout.out);
    let dart = (!plan.dart.is_empty()).then(|| format!("{write} {} in {out}", count(plan.dart.len(), "Dart file")));
    let lines: String = done.chain(dart).map(|line| printable(&line) + "\n").collect();
    console::print(if lines.is_empty() { "this app is set up already, and nothing was changed\n" } else { &lines })?;
    plan.notes.iter().for_each(|note| console::say(&format!("note: {note}")));
    if !dry_run {
        console::print(next_steps(&plan))?;
    }
    Ok(Outcome::Passed)
}

fn next_steps(plan: &Plan) -> String {
    let pubspec = plan.compilation.project.as_ref().and_then(|project| project.pubspec.as_ref());
    let plugin = pubspec
        .filter(|pubspec| !pubspec.has_plugin)
        .map(|_| format!("Add the plugin that shows the menus:\n\n    flutter pub add {PLUGIN}\n"));
    let main = plan.main_dart().map(|dart| {
        let indented: String = dart.lines().map(|line| format!("    {line}").trim_end().to_owned() + "\n").collect();
        format!("In lib/main.dart, put this in place of main(), with the imports at the top:\n\n{indented}")
    });
    let serve = "Start `menuc serve --open` and `flutter run`, then edit the menus.\n".to_owned();
    let steps =
        plugin.into_iter().chain(main).chain([serve]).zip(1..).map(|(step, number)| format!("\n{number}. {step}"));
    format!("\nWhat is left to do:\n{}", steps.collect::<String>())
}

pub fn import(file: &Path) -> Result<(), Error> {
    let name = file.to_string_lossy();
    // A nib may be a folder of archives.
    let bytes = if paths::has_extension(file, "nib") && file.is_dir() {
        b"bplist".to_vec()
    } else {
        Disk.read(file).map_err(|cause| Error::io("read", &name, &cause))?
    };
    let main_menu = MainMenu::read(file, &name, &bytes).map_err(|fault| refusal(&fault))?;
    let imported = import::import(&main_menu, None, Platform::Macos.into());
    imported.notes.iter().for_each(|note| console::say(&format!("note: {note}")));
    console::print(imported.menus.into_iter().map(|menu| menu.kdl).collect::<Vec<_>>().join("\n"))
}
