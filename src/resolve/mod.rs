//! From the bar as it is written to the bar of one platform.
//!
//! This is the only place that works out what a platform shows. The checks, the payload, the Dart
//! and the preview all take its tree.

mod arrangement;
mod cache_key;
mod dissolve;
mod item;
mod item_resolver;
mod origin;
mod resolver;
mod translator;
mod tree;
mod used_items;

pub use arrangement::Placed;
pub use cache_key::CacheKey;
pub use item::{Item, Keys};
pub use origin::Origin;
pub use resolver::{resolve, resolve_popups};
pub use translator::{Locale, Message, Translator};
pub use tree::{Menu, Node, Provided, Resolved};
