//! Labels from each system of translations.

mod gen_l10n;
mod slang;
pub mod systems;
