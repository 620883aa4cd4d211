//! What menuc reads from the app around the menus.

mod assets;
mod settings;
mod xcode;
