//! What an app widget is for, as far as the names around it tell.

use std::path::Path;

use super::calls::Call;
use super::tokens::Token;

const DESKTOP: [&str; 5] = ["desktop", "linux", "mac", "macos", "windows"];
const PHONE: [&str; 8] = ["android", "ios", "iphone", "mobile", "phone", "tv", "watch", "wear"];
const ASIDE: [&str; 8] = ["crash", "error", "overlay", "popup", "secondary", "splash", "subwindow", "widgetbook"];

/// In the order of how likely each is to be the desktop's main window.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Purpose {
    Main,
    /// A function makes it around whichever page it is given.
    AnyPage,
    Phone,
    /// A secondary window, or a screen that shows before the app or in place of it.
    Aside,
}

/// The top-level class or function that some code is in.
#[derive(Default)]
pub struct Owner<'a> {
    name: &'a str,
    is_class: bool,
}

impl Purpose {
    /// `file` is its path below `lib/`.
    pub fn of(call: &Call, owner: &Owner, file: &Path) -> Self {
        let file = file.to_string_lossy();
        let page = call.argument("home").map_or(&[][..], |argument| &argument[2..]);
        let own_words = words(&format!("{file} {}", owner.name));
        // A page that is chosen at run time may name the splash screen as well as the main one.
        let page_words = match page {
            [Token { text: "const", .. }, class, Token { text: "(", .. }, ..]
            | [class, Token { text: "(", .. }, ..] => words(class.text),
            _ => Vec::new(),
        };
        let own = |wanted: &[&str]| own_words.iter().any(|word| wanted.contains(&word.as_str()));
        let any = |wanted: &[&str]| own(wanted) || page_words.iter().any(|word| wanted.contains(&word.as_str()));

        let is_other_window = own(&["window"]) && !words(owner.name).iter().any(|word| word == "main");
        if own(&ASIDE) || is_other_window {
            Self::Aside
        } else if any(&PHONE) && !any(&DESKTOP) {
            Self::Phone
        } else if !owner.is_class && !["", "main"].contains(&owner.name) && page.len() == 1 {
            Self::AnyPage
        } else {
            Self::Main
        }
    }
}

impl<'a> Owner<'a> {
    /// Of the code that begins at `offset`.
    pub fn at(tokens: &[Token<'a>], offset: usize) -> Self {
        let mut owner = Self::default();
        let mut depth = 0_usize;
        let mut is_in_head = true;
        let mut before = "";
        for token in tokens.iter().take_while(|token| token.start < offset) {
            if depth == 0 && is_in_head {
                match token.text {
                    name if before == "class" => owner = Self { name, is_class: true },
                    "(" if !owner.is_class => owner.name = before,
                    "{" | "=" => is_in_head = false,
                    _ => {}
                }
            }
            match token.text {
                "(" | "[" | "{" => depth += 1,
                ")" | "]" | "}" => depth = depth.saturating_sub(1),
                _ => {}
            }
            if depth == 0 && matches!(token.text, ";" | "}") {
                (owner, is_in_head) = (Self::default(), true);
            }
            before = token.text;
        }
        owner
    }

    /// For a `State`, the name of its widget.
    pub fn widget(&self) -> &'a str {
        self.name.strip_suffix("State").unwrap_or(self.name).trim_start_matches('_')
    }
}

/// Whether a widget is made for one of several windows, as desktop_multi_window's are.
pub fn is_for_other_window(call: &Call) -> bool {
    ["windowId", "windowController"].iter().any(|name| call.argument(name).is_some())
}

/// The words of names such as `MobileApp` and `sub_window.dart`, in lower case.
fn words(names: &str) -> Vec<String> {
    let mut spaced = String::new();
    for character in names.chars() {
        if character.is_uppercase() && spaced.ends_with(char::is_lowercase) {
            spaced.push(' ');
        }
        spaced.push(character);
    }
    spaced.split(|character: char| !character.is_alphabetic()).map(str::to_lowercase).collect()
}
