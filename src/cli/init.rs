//! `menuc init`.

use std::path::{Path, PathBuf};

use super::{Outcome, options};
use crate::console;
use crate::diagnostic::terminal::tally;
use crate::diagnostic::wording::printable;
use crate::error::Error;
use crate::init::Plan;
use crate::project::xcode::entitlements::NETWORK_CLIENT;
use crate::source::{Disk, paths};

pub fn run(folder: Option<PathBuf>, dry_run: bool) -> Result<Outcome, Error> {
    let options = options(folder)?;
    let base = &options.working_folder;
    let plan = Plan::new(&Disk, &options)?;
    let diagnostics = plan.compilation.diagnostics();
    console::report(diagnostics);
    if plan.compilation.has_errors() {
        console::say(&format!("{}; nothing was written", tally(diagnostics)));
        return Ok(Outcome::Failed);
    }
    if !dry_run {
        plan.apply(base, |removed| console::say(&removed.describe(base)))?;
    }

    console::print(changes(&plan, base, dry_run))?;
    plan.notes.iter().for_each(|note| console::say(&format!("note: {note}")));
    if !dry_run {
        console::print(heading(&plan.compilation.layout.root, base) + &numbered(&plan.steps))?;
    }
    Ok(Outcome::Passed)
}

fn changes(plan: &Plan, base: &Path, dry_run: bool) -> String {
    let (write, add) = if dry_run { ("would write", "would add") } else { ("wrote", "added") };
    let mut lines = Vec::new();
    for (path, _) in plan.draft.files() {
        lines.push(format!("{write} {}", paths::shown(base, path)));
    }
    if plan.dart.write_count() > 0 {
        let out = paths::shown(base, &plan.compilation.layout.out);
        lines.push(format!("{write} the generated Dart in {out}/"));
    }
    if dry_run {
        lines.extend(plan.dart.obsolete().map(|path| format!("would remove {}", paths::shown(base, path))));
    }
    for grant in &plan.grants {
        lines.push(format!("{add} {NETWORK_CLIENT} to {}, for live reload", paths::shown(base, &grant.path)));
    }
    if lines.is_empty() && plan.dart.is_empty() {
        lines.push("this app has its files already, and nothing was changed".to_owned());
    }
    lines.iter().map(|line| printable(line) + "\n").collect()
}

fn heading(app: &Path, base: &Path) -> String {
    if base.starts_with(app) {
        return "\nWhat is left to do:\n".to_owned();
    }
    format!("\nWhat is left to do, with each command run in {}:\n", printable(&paths::shown(base, app)))
}

fn numbered(steps: &[String]) -> String {
    let mut text = String::new();
    for (step, number) in steps.iter().zip(1..) {
        text += "\n";
        for (index, line) in step.lines().enumerate() {
            let margin = if index == 0 { format!("{number}.") } else { String::new() };
            text += format!("{margin:3}{line}").trim_end();
            text += "\n";
        }
    }
    text
}
