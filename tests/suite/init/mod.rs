//! `menuc init`.

mod dart;
mod entitlements;
pub mod files;
mod xib;
