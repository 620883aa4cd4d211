//! From the resolved bars to what an app is given.

pub mod atomic;
pub mod dart;
pub mod details;
pub mod payload;
pub mod removed;
