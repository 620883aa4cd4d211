//! How much input menuc takes. `docs/language.md` states the same figures.

/// Bytes in all the menu files of a bar together, and in any other one file.
pub const BYTES: usize = 8 * 1024 * 1024;

/// Blocks inside blocks.
pub const DEPTH: usize = 32;

/// Names, values and braces in one file. Tiny nodes cost far more memory than their bytes.
pub const WORDS: usize = 500_000;

/// Bytes in one name or value.
pub const WORD_BYTES: usize = 16 * 1024;
