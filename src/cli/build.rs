//! `menuc build`.

use super::Outcome;
use super::arguments::Build;
use crate::compiler::Compiler;
use crate::console;
use crate::diagnostic::terminal::tally;
use crate::diagnostic::wording::{cited, count, list, printable_json};
use crate::error::Error;
use crate::invocation::menuc;
use crate::model::DEFAULT_PLATFORM;
use crate::output::dart::{Update, former_outputs, refuse_newer};
use crate::output::payload::Payload;
use crate::output::removed::{Removed, clear_leftovers_in_project};
use crate::source::Disk;
use crate::source::paths;

pub fn run(arguments: &Build) -> Result<Outcome, Error> {
    if arguments.print && arguments.bar.platform.len() > 1 {
        return Err(Error::new("--print shows one platform").with_help("give --platform once"));
    }
    let options = arguments.bar.options()?;
    let compilation = Compiler::new().compile(&Disk, &options)?;
    console::report(compilation.diagnostics());
    if arguments.bar.judge(&compilation) == Outcome::Failed {
        console::say(&format!("{}; nothing was written", tally(compilation.diagnostics())));
        return Ok(Outcome::Failed);
    }

    if arguments.print {
        let platform = arguments.bar.platform.first().copied().unwrap_or(DEFAULT_PLATFORM);
        let locale = arguments.locale.as_deref();
        let mut payload = compilation.payload_tree(platform, locale);
        if let Some(name) = &arguments.popup {
            payload = popup_named(name, compilation.popup_payloads(&payload.bar, locale))?;
        }
        console::print(printable_json(&serde_json::to_string_pretty(&payload).expect("a payload serialises")) + "\n")?;
        return Ok(Outcome::Passed);
    }

    let base = &options.working_folder;
    let layout = &compilation.layout;
    let out = arguments.out.as_ref().map_or_else(|| layout.out.clone(), |out| paths::absolute(&Disk, base, out));
    // `--check` too, because this menuc can't tell whether a newer one's Dart is stale.
    refuse_newer(&Disk, base, &out)?;
    let update = Update::plan(&Disk, &out, compilation.dart().unwrap_or_default());
    let folder = paths::shown(base, &out);
    if !arguments.check {
        let name = |removed: Removed| console::say(&removed.describe(base));
        update.apply(base, name)?;
        clear_leftovers_in_project(layout, &compilation.bar).into_iter().for_each(name);
    }

    let mut outcome = Outcome::Passed;
    if update.is_empty() {
        console::say(&format!("{folder} is up to date"));
    } else if arguments.check {
        update.stale().for_each(|path| console::say(&format!("{} is stale", paths::shown(base, path))));
        console::say(&format!("run `{} build` to bring the Dart up to date", menuc()));
        outcome = Outcome::Failed;
    } else if update.write_count() > 0 {
        console::say(&format!("wrote {} in {folder}", count(update.write_count(), "file")));
        if arguments.out.is_none() && layout.is_project && !layout.is_whole_bar(&Disk) {
            console::say(&format!(
                "{} is not the project's whole bar, so the Dart now has its ids alone; `{} build` brings back the rest",
                paths::shown(base, &layout.menus),
                menuc()
            ));
        }
    }
    if arguments.out.is_none() {
        former_outputs(base, layout).iter().for_each(|note| console::say(&format!("note: {note}")));
    }
    Ok(outcome)
}

fn popup_named<'a>(name: &str, popups: Vec<Payload<'a>>) -> Result<Payload<'a>, Error> {
    let help = if popups.is_empty() {
        "the menus have no `popup`".to_owned()
    } else {
        format!("the menus have {}", list(popups.iter().map(|popup| cited(popup.name())), "and"))
    };
    let found = popups.into_iter().find(|popup| popup.name() == name);
    found.ok_or_else(|| Error::new(format!("there is no pop-up called {}", cited(name))).with_help(help))
}
