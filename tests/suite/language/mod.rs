//! What menu files mean, and what they may hold.

mod commands;
mod compiling;
mod encodings;
mod limits;
mod popups;
mod properties;
