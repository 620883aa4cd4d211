//! `menuc fmt`.

use std::io::Read;
use std::path::{Path, PathBuf};

use super::arguments::Fmt;
use super::{Outcome, options};
use crate::console;
use crate::diagnostic::Diagnostic;
use crate::error::Error;
use crate::model::schema::LEXICON;
use crate::output::atomic;
use crate::project::{Cache, Layout, Loader, decode};
use crate::source::Disk;
use crate::source::limits;
use crate::syntax::format::format;

const STANDARD_INPUT: &str = "<stdin>";

pub fn run(arguments: &Fmt) -> Result<Outcome, Error> {
    let paths =
        if arguments.paths.is_empty() { vec![None] } else { arguments.paths.iter().cloned().map(Some).collect() };
    let mut errors = Vec::new();
    let mut changed = false;
    for path in paths {
        changed |= if path.as_deref() == Some(Path::new("-")) {
            standard_input(arguments.check, &mut errors)?
        } else {
            in_place(path, arguments.check, &mut errors)?
        };
    }
    console::report(&errors);
    Ok(if !errors.is_empty() || arguments.check && changed { Outcome::Failed } else { Outcome::Passed })
}

/// Returns whether the input was not yet formatted.
fn standard_input(check: bool, errors: &mut Vec<Diagnostic>) -> Result<bool, Error> {
    let mut bytes = Vec::new();
    let mut input = std::io::stdin().take(limits::BYTES as u64 + 1);
    input.read_to_end(&mut bytes).map_err(|cause| Error::io("read", "standard input", &cause))?;
    let Some(new) = formatted(Path::new(STANDARD_INPUT), STANDARD_INPUT, &bytes, errors) else { return Ok(false) };
    if !check {
        console::print(&new)?;
    } else if new != bytes {
        console::say("standard input is not formatted");
    }
    Ok(new != bytes)
}

/// Returns whether any file was not yet formatted.
fn in_place(path: Option<PathBuf>, check: bool, errors: &mut Vec<Diagnostic>) -> Result<bool, Error> {
    let options = options(path)?;
    let mut cache = Cache::default();
    let mut loader = Loader::new(&Disk, &options.working_folder, &mut cache);
    let layout = Layout::find(&mut loader, options.path.as_deref(), errors)?;
    let mut changed = false;
    for path in layout.menu_files(&loader)? {
        let (name, bytes) = (loader.name(&path), loader.read(&path)?);
        let Some(new) = formatted(&path, &name, &bytes, errors).filter(|new| *new != bytes) else { continue };
        changed = true;
        if check {
            console::say(&format!("{name} is not formatted"));
        } else {
            atomic::all_or_none(&options.working_folder, &[(path, new)])?;
            console::say(&format!("formatted {name}"));
        }
    }
    Ok(changed)
}

fn formatted(path: &Path, name: &str, bytes: &[u8], errors: &mut Vec<Diagnostic>) -> Option<Vec<u8>> {
    let source = decode(path, name, bytes).map_err(|fault| errors.push(fault)).ok()?;
    let text = format(&source, LEXICON).map_err(|faults| errors.extend(faults)).ok()?;
    Some(source.encoding.encode(&text))
}
