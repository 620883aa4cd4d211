//! `menuc init`.

mod advice;
mod dart;
mod entitlements;
pub mod files;
mod windows;
mod workspace;
mod xib;
