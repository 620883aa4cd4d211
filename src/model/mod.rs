//! The menu bar as types. A value of any of them is valid, and knows where it was written.

mod access_key;
mod bar;
mod id;
mod key;
mod markup;
mod modifiers;
mod platform;
mod popup;
pub mod schema;
mod shortcut;
mod standard;
mod vocabulary;

pub use access_key::AccessKey;
pub use bar::{Bar, Entry, EntryKind, Icon, Item, Label, Menu, ProvidedItem, Visit, WrittenShortcut};
pub use id::Id;
pub use key::Key;
pub use markup::Markup;
pub use modifiers::Modifiers;
pub use platform::{DEFAULT_PLATFORM, Platform, Platforms};
pub use popup::Popup;
pub use shortcut::{Shortcut, ShortcutError};
pub use standard::{Identifier, Provided, Role, Term};
pub use vocabulary::Vocabulary;
