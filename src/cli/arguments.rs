//! The commands and their flags.

use std::path::PathBuf;

use clap::{Args, CommandFactory, FromArgMatches, Parser, Subcommand, ValueEnum};

use crate::invocation::{as_typed, menuc};
use crate::model::Platform;
use crate::project::translations::locale;

/// A compiler and live-reload dev server for the menus of Flutter apps on macOS, iPadOS, Windows, Linux, the web and Android
#[derive(Parser)]
#[command(
    name = "menuc",
    version,
    after_help = "Examples:
  menuc init     Set up the Flutter app in this folder
  menuc serve    Show each save in the running app and in a browser
  menuc build    Write the Dart

Exit status: 0 fine, 1 the menus have errors or a --check failed, 2 wrong usage or a file that can't be read or written"
)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

impl Arguments {
    /// This process's arguments. For `--help` or wrong usage, it prints the help and exits.
    pub fn read() -> Self {
        let command = with_examples_as_typed(Self::command()).mut_subcommands(with_examples_as_typed);
        Self::from_arg_matches(&command.bin_name(menuc()).get_matches()).unwrap_or_else(|error| error.exit())
    }
}

fn with_examples_as_typed(command: clap::Command) -> clap::Command {
    match command.get_after_help().map(ToString::to_string) {
        Some(examples) => command.after_help(as_typed(&examples)),
        None => command,
    }
}

#[derive(Subcommand)]
pub enum Command {
    /// Write the Dart for the menus
    #[command(after_help = "Examples:
  menuc build
  menuc build --check --deny-warnings
  menuc build --print --platform ipados --locale pt_BR
  menuc build --print --popup note")]
    Build(Build),

    /// Report mistakes in the menus
    #[command(after_help = "Examples:
  menuc check
  menuc check menus --format short
  menuc check --fix")]
    Check(Check),

    /// Watch the menus, and send each save to the running app and a preview
    #[command(after_help = "Examples:
  menuc serve --open
  menuc serve --host 0.0.0.0    For an iPad on the local network")]
    Serve(Serve),

    /// Set up a Flutter app: menus, Dart and the debug entitlement
    #[command(after_help = "Examples:\n  menuc init --dry-run\n  menuc init\n  menuc init apps/notes")]
    Init {
        /// The app's folder [default: the app that this folder is in]
        folder: Option<PathBuf>,

        /// Show the plan, and write nothing
        #[arg(long)]
        dry_run: bool,
    },

    /// Print the menu bar of a xib or storyboard as KDL
    #[command(after_help = "Example:\n  menuc import macos/Runner/Base.lproj/MainMenu.xib > menus/bar.kdl")]
    Import {
        /// The xib or storyboard
        file: PathBuf,
    },

    /// Format menu files in place, keeping comments
    #[command(after_help = "Examples:
  menuc fmt
  menuc fmt --check
  menuc fmt - < menus/20-file.kdl")]
    Fmt(Fmt),

    /// Say what a diagnostic means, with a wrong and a right example
    #[command(after_help = "Example:\n  menuc explain duplicate-shortcut")]
    Explain {
        /// The code in a report; without one, all are listed
        code: Option<String>,
    },

    /// Run the language server on standard input and output
    #[command(after_help = "Example, as the server's command in an editor's settings:\n  menuc lsp")]
    Lsp {
        /// Changes nothing; some editors always pass it
        #[arg(long, hide = true)]
        stdio: bool,
    },

    /// Print completions for a shell
    #[command(after_help = "Example:\n  menuc completions zsh > ~/.zfunc/_menuc")]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

/// Which bar, and how strictly to judge it.
#[derive(Args)]
pub struct Bar {
    /// A KDL file or a folder of them [default: the project's menus]
    pub path: Option<PathBuf>,

    /// Warn about this platform, not the project's: macos, ipados, windows, linux, web or android; may be repeated
    #[arg(long)]
    pub platform: Vec<Platform>,

    /// Fail on warnings too
    #[arg(long)]
    pub deny_warnings: bool,
}

#[derive(Args)]
pub struct Build {
    #[command(flatten)]
    pub bar: Bar,

    /// Where to write the Dart [default: lib/menus, or build/menus without a project]
    #[arg(long, value_name = "DIR")]
    pub out: Option<PathBuf>,

    /// Write nothing, and fail if the Dart on disk is out of date
    #[arg(long)]
    pub check: bool,

    /// Write nothing, and print the bar as JSON, for --platform or else for macOS
    #[arg(long, conflicts_with_all = ["check", "out"])]
    pub print: bool,

    /// With --print, print this pop-up in place of the bar
    #[arg(long, requires = "print", value_name = "NAME")]
    pub popup: Option<String>,

    /// With --print, use the labels of this locale, such as de or pt_BR
    #[arg(long, requires = "print", value_parser = locale_tag)]
    pub locale: Option<String>,
}

#[derive(Args)]
pub struct Check {
    #[command(flatten)]
    pub bar: Bar,

    /// How to print diagnostics
    #[arg(long, value_enum, default_value_t)]
    pub format: Format,

    /// Apply the fixes that are certain, then report what is left
    #[arg(long)]
    pub fix: bool,
}

#[derive(Clone, Copy, Default, ValueEnum)]
pub enum Format {
    /// Reports with source lines, on standard error
    #[default]
    Human,
    /// file:line:column: severity[code]: message
    Short,
    /// Annotations for GitHub Actions
    Github,
    /// One JSON object a line
    Json,
}

#[derive(Args)]
pub struct Serve {
    /// A KDL file or a folder of them [default: the project's menus]
    pub path: Option<PathBuf>,

    /// Warn about this platform, not the project's: macos, ipados, windows, linux, web or android; may be repeated
    #[arg(long)]
    pub platform: Vec<Platform>,

    /// The port to listen on; 0 picks a free one
    #[arg(long, default_value_t = 6368)]
    pub port: u16,

    /// The address to listen on; one beyond loopback needs the token that is printed
    #[arg(long, default_value = "127.0.0.1")]
    pub host: String,

    /// Where to keep the Dart up to date [default: the project's; nowhere without a project]
    #[arg(long, value_name = "DIR")]
    pub out: Option<PathBuf>,

    /// Open the preview in a browser
    #[arg(long)]
    pub open: bool,

    /// Look at the files five times a second, for a shared folder that reports no changes
    #[arg(long)]
    pub poll: bool,
}

#[derive(Args)]
pub struct Fmt {
    /// KDL files or folders of them, or - for standard input [default: the project's menus]
    #[arg(value_name = "PATH")]
    pub paths: Vec<PathBuf>,

    /// Write nothing, and fail if a file would change
    #[arg(long)]
    pub check: bool,
}

fn locale_tag(tag: &str) -> Result<String, String> {
    locale::normalise(tag).ok_or_else(|| "a locale looks like de, pt_BR or zh-Hant-TW".to_owned())
}
