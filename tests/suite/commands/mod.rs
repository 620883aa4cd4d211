//! The commands that run once, and how they treat files.

mod build_and_check;
mod formatting;
pub mod import;
mod other_menucs;
#[cfg(unix)]
pub mod pipes;
mod rewriting;
