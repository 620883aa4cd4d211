//! `menuc check`.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::Arc;

use super::Outcome;
use super::arguments::{Check, Format};
use crate::compiler::{Compilation, Compiler, Options};
use crate::console;
use crate::diagnostic::terminal::tally;
use crate::diagnostic::wording::count;
use crate::diagnostic::{Diagnostic, fix, lines};
use crate::error::Error;
use crate::output::atomic;
use crate::source::Disk;
use crate::source::{Overlay, Source};

/// One fix can uncover another, as straightening the quotes of `'true'` does.
const ROUNDS_OF_FIXES: usize = 8;

pub fn run(arguments: &Check) -> Result<Outcome, Error> {
    let options = arguments.bar.options()?;
    let mut compiler = Compiler::new();
    if arguments.fix {
        fix_files(&mut compiler, &options)?;
    }
    let compilation = compiler.compile(&Disk, &options)?;

    let diagnostics = compilation.diagnostics();
    let print = |line: fn(&Diagnostic) -> String| {
        console::print(diagnostics.iter().map(|each| line(each) + "\n").collect::<String>())
    };
    match arguments.format {
        Format::Short => print(lines::short)?,
        Format::Github => print(lines::github)?,
        Format::Json => print(lines::json)?,
        Format::Human => {
            console::report(diagnostics);
            console::say(&summary(&compilation));
        }
    }
    Ok(arguments.bar.judge(&compilation))
}

fn summary(compilation: &Compilation) -> String {
    let found = tally(compilation.diagnostics());
    match compilation.diagnostics().iter().filter_map(Diagnostic::certain_fix).count() {
        0 => format!(
            "{found} in {}, for {}",
            count(compilation.bar.top_level().count(), "menu"),
            compilation.layout.targets
        ),
        fixes => format!("{found}; `menuc check --fix` mends {fixes}"),
    }
}

/// Fixes in memory, round by round, and then writes each file whose fixes came to an end. In one
/// where they didn't, menuc has misread something, and would only have made it worse.
fn fix_files(compiler: &mut Compiler, options: &Options) -> Result<(), Error> {
    let mut files = Overlay::default();
    let mut mended: BTreeMap<PathBuf, Mended> = BTreeMap::new();
    for round in 1..=ROUNDS_OF_FIXES {
        let compilation = compiler.compile(&files, options)?;
        let mut has_changed = false;
        for of_one_file in compilation.diagnostics().chunk_by(|one, next| one.span.shares_file_with(&next.span)) {
            let source = &of_one_file[0].span.source;
            let (text, applied) = fix::apply(&source.text, of_one_file.iter().filter_map(Diagnostic::certain_fix));
            if text == source.text {
                continue;
            }
            has_changed = true;
            files.insert(&source.path, &text);
            let file = mended.entry(source.path.clone()).or_insert_with(|| Mended {
                original: Arc::clone(source),
                text: String::new(),
                fixes: 0,
            });
            (file.text, file.fixes) = (text, file.fixes + applied);
            if round == ROUNDS_OF_FIXES {
                console::say(&format!("left {} as it is, because its fixes keep leading to more", source.name));
                mended.remove(&source.path);
            }
        }
        if !has_changed {
            break;
        }
    }
    let contents: Vec<_> =
        mended.iter().map(|(path, file)| (path.clone(), file.original.encoding.encode(&file.text))).collect();
    atomic::all_or_none(&options.working_folder, &contents)?;
    for file in mended.values() {
        console::say(&format!("fixed {} in {}", count(file.fixes, "problem"), file.original.name));
    }
    Ok(())
}

struct Mended {
    original: Arc<Source>,
    text: String,
    fixes: usize,
}
