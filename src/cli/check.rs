//! `menuc check`.

use super::Outcome;
use super::arguments::{Check, Format};
use crate::diagnostic::terminal::tally;
use crate::diagnostic::wording::count;
use crate::diagnostic::{Diagnostic, Fix, fix, lines};
use crate::output::write;
use crate::{Compilation, Compiler, Disk, Error, Options, console};

/// One fix can uncover another, as straightening the quotes of `'true'` does.
const ROUNDS_OF_FIXES: usize = 8;

pub fn run(arguments: &Check) -> Result<Outcome, Error> {
    let options = arguments.bar.options()?;
    let mut compiler = Compiler::new();
    let mut compilation = compiler.compile(&Disk, &options)?;
    for _ in 0..ROUNDS_OF_FIXES {
        if !(arguments.fix && apply_fixes(&compilation, &options)?) {
            break;
        }
        compilation = compiler.compile(&Disk, &options)?;
    }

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
    match compilation.diagnostics().iter().filter_map(certain_fix).count() {
        0 => format!(
            "{found} in {}, for {}",
            count(compilation.bar.top_level().count(), "menu"),
            compilation.layout.targets
        ),
        fixes => format!("{found}; `menuc check --fix` mends {fixes}"),
    }
}

fn certain_fix(diagnostic: &Diagnostic) -> Option<&Fix> {
    diagnostic.fix.as_deref().filter(|fix| fix.certain)
}

/// Returns whether any file changed.
fn apply_fixes(compilation: &Compilation, options: &Options) -> Result<bool, Error> {
    let mut files = Vec::new();
    let mut news = Vec::new();
    for of_one_file in compilation.diagnostics().chunk_by(|one, next| one.span.shares_file_with(&next.span)) {
        let source = &of_one_file[0].span.source;
        let (text, applied) = fix::apply(&source.text, of_one_file.iter().filter_map(certain_fix));
        if text != source.text {
            files.push((source.path.clone(), source.encoding.encode(&text)));
            news.push(format!("fixed {} in {}", count(applied, "problem"), source.name));
        }
    }
    write::all_or_none(&options.working_folder, &files)?;
    news.iter().for_each(|line| console::say(line));
    Ok(!files.is_empty())
}
