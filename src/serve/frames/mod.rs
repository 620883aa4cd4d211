//! What the server sends to its clients, and how that passes from the compiler's thread to theirs.

mod menu_texts;
pub mod popup_frames;
pub mod preview;
pub mod publisher;
pub mod snapshot;
