//! `menuc lsp`.

mod features;
mod protocol;
