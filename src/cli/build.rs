//! `menuc build`.

use super::Outcome;
use super::arguments::Build;
use crate::compiler::Compiler;
use crate::console;
use crate::diagnostic::terminal::tally;
use crate::diagnostic::wording::{count, printable_json};
use crate::error::Error;
use crate::model::DEFAULT_PLATFORM;
use crate::output::dart::Update;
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
        let payload = compilation.payload_tree(platform, arguments.locale.as_deref());
        console::print(printable_json(&serde_json::to_string_pretty(&payload).expect("a payload serialises")) + "\n")?;
        return Ok(Outcome::Passed);
    }

    let base = &options.working_folder;
    let out =
        arguments.out.as_ref().map_or_else(|| compilation.layout.out.clone(), |out| paths::absolute(&Disk, base, out));
    let update = Update::plan(&Disk, &out, compilation.dart().unwrap_or_default());
    let folder = paths::shown(base, &out);
    if update.is_empty() {
        console::say(&format!("{folder} is up to date"));
    } else if arguments.check {
        update.stale().for_each(|path| console::say(&format!("{} is stale", paths::shown(base, path))));
        console::say("run `menuc build` to bring the Dart up to date");
        return Ok(Outcome::Failed);
    } else {
        update.apply(base)?;
        let written = update.stale().count() - update.obsolete().count();
        if written > 0 {
            console::say(&format!("wrote {} in {folder}", count(written, "file")));
        }
        for path in update.obsolete() {
            console::say(&format!("removed {}, which menuc no longer writes", paths::shown(base, path)));
        }
        let layout = &compilation.layout;
        if arguments.out.is_none() && layout.is_project && !layout.is_whole_bar(&Disk) {
            console::say(&format!(
                "{} is not the project's whole bar, so the Dart now has its ids alone; `menuc build` brings back the rest",
                paths::shown(base, &layout.menus)
            ));
        }
    }
    Ok(Outcome::Passed)
}
