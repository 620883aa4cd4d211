//! Reports and their fixes.

mod api;
mod examples;
mod fixing;
mod slips;
