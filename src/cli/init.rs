//! `menuc init`.

use super::{Outcome, options};
use crate::console;
use crate::diagnostic::terminal::tally;
use crate::diagnostic::wording::{count, printable};
use crate::error::Error;
use crate::init::Plan;
use crate::output::atomic;
use crate::project::entitlements;
use crate::project::pubspec::PLUGIN;
use crate::source::Disk;
use crate::source::paths;

pub fn run(dry_run: bool) -> Result<Outcome, Error> {
    let options = options(None)?;
    let base = &options.working_folder;
    let plan = Plan::new(&Disk, &options)?;
    let diagnostics = plan.compilation.diagnostics();
    console::report(diagnostics);
    if plan.compilation.has_errors() {
        console::say(&format!("{}; nothing was written", tally(diagnostics)));
        return Ok(Outcome::Failed);
    }
    if !dry_run {
        plan.dart.apply(base)?;
        atomic::all_or_none(base, &plan.files)?;
    }

    let (write, add) = if dry_run { ("would write", "would add") } else { ("wrote", "added") };
    let done = plan.files.iter().map(|(path, _)| match paths::shown(base, path) {
        name if path.ends_with(entitlements::FILE) => format!("{add} {} to {name}", entitlements::NETWORK_CLIENT),
        name => format!("{write} {name}"),
    });
    let out = paths::shown(base, &plan.compilation.layout.out);
    let dart =
        (!plan.dart.is_empty()).then(|| format!("{write} {} in {out}", count(plan.dart.stale().count(), "Dart file")));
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
        .filter(|pubspec| !pubspec.depends_on(PLUGIN))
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
