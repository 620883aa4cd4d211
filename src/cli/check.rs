//! `menuc check`.

use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;
use std::sync::Arc;

use super::Outcome;
use super::arguments::{Check, Format};
use super::fmt::{fail_with, is_menu_file};
use crate::compiler::{Compilation, Compiler, Options};
use crate::console;
use crate::diagnostic::terminal::tally;
use crate::diagnostic::wording::count;
use crate::diagnostic::{Diagnostic, Fix, fix, lines};
use crate::error::Error;
use crate::invocation::menuc;
use crate::output::atomic;
use crate::source::{Disk, Overlay, Source};

/// One fix can uncover another, as straightening the quotes of `'true'` does.
const ROUNDS_OF_FIXES: usize = 8;

pub fn run(arguments: &Check) -> Result<Outcome, Error> {
    let options = arguments.bar.options()?;
    let mut compiler = Compiler::new();
    let refusals = if arguments.fix { fix_files(&mut compiler, &options)? } else { Vec::new() };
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
    fail_with(refusals)?;
    Ok(arguments.bar.judge(&compilation))
}

fn summary(compilation: &Compilation) -> String {
    let found = tally(compilation.diagnostics());
    let fixable = certain_fixes(compilation).filter(|file| may_fix(compilation, file.source));
    match fixable.map(|file| file.fixes.len()).sum::<usize>() {
        0 => format!("{found} in {}, for {}", compilation.bar.summary(), compilation.layout.targets),
        fixes => format!("{found}; `{} check --fix` mends {fixes}", menuc()),
    }
}

/// The certain fixes of one file.
struct Fixable<'a> {
    source: &'a Arc<Source>,
    fixes: Vec<&'a Fix>,
}

fn certain_fixes(compilation: &Compilation) -> impl Iterator<Item = Fixable<'_>> {
    let by_file = compilation.diagnostics().chunk_by(|one, next| one.span.shares_file_with(&next.span));
    let files = by_file.map(|diagnostics| Fixable {
        source: &diagnostics[0].span.source,
        fixes: diagnostics.iter().filter_map(Diagnostic::certain_fix).collect(),
    });
    files.filter(|file| !file.fixes.is_empty())
}

/// Fixes are certain only in a file that really is a menu file or `menuc.kdl`, and not another program's KDL.
fn may_fix(compilation: &Compilation, source: &Arc<Source>) -> bool {
    compilation.layout.reads_as_settings(&source.path) || is_menu_file(source)
}

/// Returns why each file that could not be written was left.
fn fix_files(compiler: &mut Compiler, options: &Options) -> Result<Vec<Error>, Error> {
    let mut refusals = Vec::new();
    for (path, file) in fix_in_memory(compiler, options)? {
        match atomic::rewrite(&options.working_folder, &path, &file.original.encoding.encode(&file.text)) {
            Ok(()) => console::say(&format!("fixed {} in {}", count(file.fixes, "problem"), file.original.name)),
            Err(refusal) => refusals.push(refusal),
        }
    }
    Ok(refusals)
}

struct Mended {
    original: Arc<Source>,
    text: String,
    fixes: usize,
}

/// Fixes round by round, and returns each file whose fixes came to an end. In one where they
/// didn't, menuc has misread something, and would only have made it worse.
fn fix_in_memory(compiler: &mut Compiler, options: &Options) -> Result<BTreeMap<PathBuf, Mended>, Error> {
    let mut files = Overlay::default();
    let mut mended: BTreeMap<PathBuf, Mended> = BTreeMap::new();
    let mut foreign = BTreeSet::new();
    for round in 1..=ROUNDS_OF_FIXES {
        let compilation = compiler.compile(&files, options)?;
        let mut has_changed = false;
        for Fixable { source, fixes } in certain_fixes(&compilation) {
            if !mended.contains_key(&source.path) && !may_fix(&compilation, source) {
                foreign.insert(source.name.clone());
                continue;
            }
            let (text, applied) = fix::apply(&source.text, fixes);
            if text == source.text {
                continue;
            }
            has_changed = true;
            files.insert(&source.path, &text);
            let unmended = || Mended { original: Arc::clone(source), text: String::new(), fixes: 0 };
            let file = mended.entry(source.path.clone()).or_insert_with(unmended);
            file.text = text;
            file.fixes += applied;
            if round == ROUNDS_OF_FIXES {
                console::say(&format!("left {} as it is, because its fixes keep leading to more", source.name));
                mended.remove(&source.path);
            }
        }
        if !has_changed {
            break;
        }
    }
    for name in foreign {
        console::say(&format!("left {name} as it is, because it doesn't look like a menu file"));
    }
    Ok(mended)
}
