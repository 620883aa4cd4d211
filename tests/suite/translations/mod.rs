//! Labels from each system of translations.

mod gen_l10n;
mod slang;
mod standard;
pub mod systems;
