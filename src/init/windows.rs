//! What an app's Windows runner needs for its menus.

use std::path::Path;

use super::sources::{self, FileLine, SourceFile};
use crate::diagnostic::wording::printable;
use crate::project::Loader;

const RUNNER: &str = "windows/runner";
const WINDOW: &str = "flutter_window.cpp";

/// One case of the patch for the runner's `switch` over messages.
struct Remedy {
    fault: &'static str,
    message: &'static str,
    /// A runner that tests for this constant has the remedy, or one of its own.
    sign: &'static str,
    statement: &'static str,
    ending: Ending,
}

/// How a remedy's statement ends.
enum Ending {
    Returns,
    /// It leaves some messages to the code after it.
    MayGoOn,
}

const PATCH: [Remedy; 2] = [
    Remedy {
        fault: "Windows beeps when Alt and a letter open a menu",
        message: "WM_MENUCHAR",
        sign: "WM_MENUCHAR",
        statement: "return MAKELRESULT(0, MNC_CLOSE);",
        ending: Ending::Returns,
    },
    // Windows keeps the low four bits of `wparam` for itself. `lparam` is the character that was typed with Alt.
    Remedy {
        fault: "after a tap on Alt or F10, Windows can give the next keys to its own window menu",
        message: "WM_SYSCOMMAND",
        sign: "SC_KEYMENU",
        statement: "if ((wparam & 0xFFF0) == SC_KEYMENU && lparam != ' ') return 0;",
        ending: Ending::MayGoOn,
    },
];

/// A note for each part of the patch that the runner lacks.
pub fn missing_remedies(loader: &Loader, root: &Path) -> Vec<String> {
    let runner = root.join(RUNNER);
    let files = sources::read(loader, &runner, &["cpp", "cc", "h"], &[]);
    let code: Vec<_> = files.iter().map(Code::of).collect();
    let window = printable(&loader.name(&runner.join(WINDOW)));
    let missing = PATCH.iter().filter(|remedy| !code.iter().any(|file| file.tests_for(remedy.sign)));
    missing
        .map(|remedy| match code.iter().find_map(|file| file.handlers_case(remedy.message)) {
            Some(case) => remedy.in_own_case(&case),
            None => remedy.as_new_case(&window),
        })
        .collect()
}

impl Remedy {
    /// It goes first in the `switch`, where no case of the app's can fall into it.
    fn as_new_case(&self, file: &str) -> String {
        let Self { fault, message, statement, .. } = self;
        let end = match self.ending {
            Ending::Returns => "",
            Ending::MayGoOn => " break;",
        };
        format!(
            "{fault}; to stop that, add `case {message}: {statement}{end}` at the top of the `switch` in \
             FlutterWindow::MessageHandler, in {file}"
        )
    }

    /// A second case for the same message would not compile.
    fn in_own_case(&self, case: &FileLine) -> String {
        let Self { fault, message, statement, .. } = self;
        format!("{fault}; to stop that, add `{statement}` at the top of your case for {message}, at {case}")
    }
}

/// A file of C++, without its comments, its literals and what `#if 0` turns off.
struct Code<'a> {
    file: &'a SourceFile,
    tokens: Vec<Token<'a>>,
}

#[derive(Clone, Copy)]
struct Token<'a> {
    text: &'a str,
    start: usize,
}

impl<'a> Code<'a> {
    fn of(file: &'a SourceFile) -> Self {
        let mut tokens = without_disabled(&tokens(&file.text));
        // So that `case (WM_MENUCHAR):` reads as `case WM_MENUCHAR:`.
        tokens.retain(|token| !matches!(token.text, "(" | ")"));
        Self { file, tokens }
    }

    /// Whether it compares something with `constant`. Sending a message is not handling it.
    fn tests_for(&self, constant: &str) -> bool {
        self.tokens.windows(2).any(|pair| match [pair[0].text, pair[1].text] {
            ["case" | "==" | "!=", word] | [word, "==" | "!="] => word == constant,
            _ => false,
        })
    }

    /// The case for `message` in `FlutterWindow::MessageHandler`. One in another function is no obstacle to a new one.
    fn handlers_case(&self, message: &str) -> Option<FileLine> {
        let name = position(&self.tokens, &["FlutterWindow", "::", "MessageHandler"])?;
        let body = first_block(&self.tokens[name..]);
        Some(self.file.place(body[position(body, &["case", message])?].start))
    }
}

fn starts_with(tokens: &[Token], words: &[&str]) -> bool {
    tokens.iter().take(words.len()).map(|token| token.text).eq(words.iter().copied())
}

fn position(tokens: &[Token], words: &[&str]) -> Option<usize> {
    (0..tokens.len()).find(|&at| starts_with(&tokens[at..], words))
}

/// The tokens up to the `}` that closes the first `{`.
fn first_block<'t, 'a>(tokens: &'t [Token<'a>]) -> &'t [Token<'a>] {
    let mut depth = 0_usize;
    for (at, token) in tokens.iter().enumerate() {
        match token.text {
            "{" => depth += 1,
            "}" if depth <= 1 => return &tokens[..at],
            "}" => depth -= 1,
            _ => {}
        }
    }
    tokens
}

/// Drops what is between `#if 0` and its `#else`, `#elif` or `#endif`. Any other condition may hold.
fn without_disabled<'a>(tokens: &[Token<'a>]) -> Vec<Token<'a>> {
    let mut kept = Vec::new();
    let mut depth = 0_usize;
    for (at, token) in tokens.iter().enumerate() {
        if token.text == "#" {
            match tokens.get(at + 1).map(|directive| directive.text) {
                Some("if" | "ifdef" | "ifndef") if depth > 0 => depth += 1,
                Some("if") if starts_with(&tokens[at + 2..], &["0"]) => depth = 1,
                Some("else" | "elif") if depth == 1 => depth = 0,
                Some("endif") => depth = depth.saturating_sub(1),
                _ => {}
            }
        }
        if depth == 0 {
            kept.push(*token);
        }
    }
    kept
}

/// The words and the punctuation outside comments and literals.
fn tokens(text: &str) -> Vec<Token<'_>> {
    let mut tokens = Vec::new();
    let mut start = 0;
    while let Some(first) = text[start..].chars().next() {
        let rest = &text[start..];
        start += if first.is_whitespace() {
            first.len_utf8()
        } else if let Some(length) = comment_length(rest).or_else(|| literal_length(rest)) {
            length
        } else {
            let length = token_length(rest, first);
            tokens.push(Token { text: &rest[..length], start });
            length
        };
    }
    tokens
}

fn comment_length(rest: &str) -> Option<usize> {
    if rest.starts_with("//") {
        return Some(rest.find(['\r', '\n']).unwrap_or(rest.len()));
    }
    Some(rest.strip_prefix("/*")?.find("*/").map_or(rest.len(), |inside| inside + "/**/".len()))
}

/// A quote that is never closed, as in prose under `#if 0`, ends with its line.
fn literal_length(rest: &str) -> Option<usize> {
    if let Some(raw) = ["R\"", "LR\"", "uR\"", "UR\"", "u8R\""].iter().find_map(|opener| rest.strip_prefix(opener)) {
        let closer = format!("){}\"", raw.split_once('(')?.0);
        return Some(rest.find(&closer).map_or(rest.len(), |at| at + closer.len()));
    }
    let mut characters = rest.char_indices();
    let (_, quote) = characters.next().filter(|(_, first)| matches!(first, '"' | '\''))?;
    while let Some((at, character)) = characters.next() {
        if character == '\\' {
            characters.next();
        } else if character == quote || character == '\n' {
            return Some(at + 1);
        }
    }
    Some(rest.len())
}

fn token_length(rest: &str, first: char) -> usize {
    // A number can have an apostrophe, as in `1'000`.
    let is_in_word = |each: char| each.is_alphanumeric() || each == '_' || (each == '\'' && first.is_ascii_digit());
    if is_in_word(first) {
        return rest.find(|each| !is_in_word(each)).unwrap_or(rest.len());
    }
    ["==", "!=", "::"].into_iter().find(|pair| rest.starts_with(pair)).map_or(first.len_utf8(), str::len)
}
