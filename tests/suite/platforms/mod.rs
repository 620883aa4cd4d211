//! What each platform shows, and what it is warned about.

mod desktop;
mod resolving;
mod warnings;
mod web_and_phones;
