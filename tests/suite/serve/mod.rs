//! `menuc serve`.

mod dart;
pub mod frames;
mod guards;
mod popups;
mod watching;
mod watching_links;
mod watching_strays;
