//! How the user has started menuc, so that a hint gives a command that works for them.

/// The pub package sets it to `dart`.
const STARTED_BY: &str = "MENUC_STARTED_BY";

/// What the user types before `build` or `serve`. It never goes into a file, since a team shares those.
pub fn menuc() -> &'static str {
    if std::env::var_os(STARTED_BY).is_some_and(|starter| starter == "dart") { "dart run menuc" } else { "menuc" }
}

/// Rewrites the commands in a text of menuc's own: those in backticks, and those that begin an indented line.
pub fn as_typed(text: &str) -> String {
    text.replace("`menuc ", &format!("`{} ", menuc())).replace("\n  menuc ", &format!("\n  {} ", menuc()))
}
