//! The command line.

mod arguments;
mod build;
mod check;
mod explain;
mod fmt;
mod import;
mod init;
mod workspace;

use std::path::PathBuf;
use std::process::ExitCode;

use clap::CommandFactory;

use crate::compiler::{Compilation, Options};
use crate::diagnostic::terminal;
use crate::error::Error;
use crate::source::{Disk, paths};
use crate::{console, lsp, serve};
use arguments::{Arguments, Bar, Command};

/// How a command that ran to its end came out.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Outcome {
    Passed,
    Failed,
}

/// Runs the `menuc` command with this process's arguments.
pub fn run() -> ExitCode {
    match dispatch(Arguments::read().command).map_err(workspace::point_to_apps) {
        Ok(Outcome::Passed) => ExitCode::SUCCESS,
        Ok(Outcome::Failed) => ExitCode::from(1),
        Err(error) => {
            console::show(&terminal::render_error(&error, console::has_colour()));
            ExitCode::from(2)
        }
    }
}

fn dispatch(command: Command) -> Result<Outcome, Error> {
    match command {
        Command::Build(arguments) => return build::run(&arguments),
        Command::Check(arguments) => return check::run(&arguments),
        Command::Fmt(arguments) => return fmt::run(&arguments),
        Command::Serve(arguments) => {
            let options = options(arguments.path)?.platforms(arguments.platform);
            let out = arguments.out.map(|out| paths::absolute(&Disk, &options.working_folder, &out));
            let arguments::Serve { host, port, open, poll, .. } = arguments;
            serve::run(serve::Settings { options, out, host, port, open, poll })?;
        }
        Command::Init { folder, dry_run } => return init::run(folder, dry_run),
        Command::Import { file } => import::run(&file)?,
        Command::Lsp { .. } => return Ok(if lsp::run()? { Outcome::Passed } else { Outcome::Failed }),
        Command::Explain { code } => explain::run(code.as_deref())?,
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "menuc", &mut script);
            console::print(script)?;
        }
    }
    Ok(Outcome::Passed)
}

fn options(path: Option<PathBuf>) -> Result<Options, Error> {
    let working_folder = std::env::current_dir().map_err(|cause| Error::io("find", "the working folder", &cause))?;
    Ok(Options { path, ..Options::new(working_folder) })
}

impl Bar {
    fn options(&self) -> Result<Options, Error> {
        Ok(options(self.path.clone())?.platforms(self.platform.iter().copied()))
    }

    fn judge(&self, compilation: &Compilation) -> Outcome {
        let denied = self.deny_warnings && !compilation.diagnostics().is_empty();
        if denied || compilation.has_errors() { Outcome::Failed } else { Outcome::Passed }
    }
}
