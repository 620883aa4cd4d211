//! From the model to what an app is given.

pub mod dart;
pub mod payload;
pub mod write;
