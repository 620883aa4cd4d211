//! From the bar as it is written to the bar of one platform.
//!
//! This is the only place that works out what a platform shows. The checks, the payload, the Dart
//! and the preview all take its tree.

mod arrangement;
mod dissolve;
mod item;
mod leaves;
mod makeup;
mod origin;
mod resolver;
mod tree;

pub use arrangement::Placed;
pub use item::{Item, Keys};
pub use makeup::Makeup;
pub use origin::Origin;
pub use resolver::resolve;
pub use tree::{Menu, Node, Provided, Resolved};
