//! The menu bar as types. A value of any of them is valid, and knows where it was written.

mod bar;
mod id;
mod key;
mod platform;
pub mod schema;
mod shortcut;
mod standard;

pub use bar::{Bar, Entry, EntryKind, Icon, Item, Label, Menu, Visit};
pub use id::Id;
pub use key::Key;
pub use platform::{Platform, Platforms};
pub use shortcut::{Modifiers, Shortcut, ShortcutError};
pub use standard::{Identifier, Provided, Role, Vocabulary};
