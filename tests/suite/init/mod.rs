//! `menuc init`.

mod advice;
mod dart;
mod entitlements;
pub mod files;
mod workspace;
mod xib;
