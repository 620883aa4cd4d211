//! The Dart that menuc writes.

mod names;
mod output_folder;
pub mod runtime;
mod tools;
