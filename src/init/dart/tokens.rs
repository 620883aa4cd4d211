//! Enough of Dart's syntax to tell code from comments and strings.

/// A word, a whole string, or one sign.
#[derive(Clone, Copy)]
pub struct Token<'a> {
    pub text: &'a str,
    pub start: usize,
}

impl Token<'_> {
    pub fn end(self) -> usize {
        self.start + self.text.len()
    }
}

/// Strings inside interpolations inside strings, far deeper than anyone writes them.
const DEEPEST: usize = 32;

pub fn tokens(code: &str) -> Vec<Token<'_>> {
    let mut scanner = Scanner { code, at: 0 };
    std::iter::from_fn(|| scanner.token(0)).collect()
}

struct Scanner<'a> {
    code: &'a str,
    at: usize,
}

impl<'a> Scanner<'a> {
    fn rest(&self) -> &'a str {
        &self.code[self.at..]
    }

    fn take(&mut self, text: &str) -> bool {
        let is_next = self.rest().starts_with(text);
        if is_next {
            self.at += text.len();
        }
        is_next
    }

    fn take_character(&mut self) -> Option<char> {
        let character = self.rest().chars().next()?;
        self.at += character.len_utf8();
        Some(character)
    }

    fn take_while(&mut self, belongs: impl Fn(char) -> bool) {
        self.at = self.code.len() - self.rest().trim_start_matches(belongs).len();
    }

    fn token(&mut self, depth: usize) -> Option<Token<'a>> {
        self.skip_space_and_comments();
        let start = self.at;
        let is_raw = (self.rest().starts_with("r'") || self.rest().starts_with("r\"")) && self.take("r");
        if let Some(quote) = ["'''", "\"\"\"", "'", "\""].into_iter().find(|quote| self.take(quote)) {
            self.skip_string(quote, is_raw, depth);
        } else if is_in_word(self.take_character()?) {
            self.take_while(is_in_word);
        }
        Some(Token { text: &self.code[start..self.at], start })
    }

    fn skip_space_and_comments(&mut self) {
        let mut open_comments = 0_usize;
        loop {
            self.take_while(char::is_whitespace);
            if self.take("/*") {
                open_comments += 1;
            } else if open_comments == 0 {
                if !self.take("//") {
                    return;
                }
                self.take_while(|character| !matches!(character, '\n' | '\r'));
            } else if self.take("*/") {
                open_comments -= 1;
            } else if self.take_character().is_none() {
                return;
            }
        }
    }

    fn skip_string(&mut self, quote: &str, is_raw: bool, depth: usize) {
        while !self.take(quote) {
            if !is_raw && depth < DEEPEST && self.take("${") {
                self.skip_interpolation(depth + 1);
                continue;
            }
            match self.take_character() {
                Some('\\') if !is_raw => drop(self.take_character()),
                // A string that is left open spoils only its own line.
                Some('\n') if quote.len() == 1 => return,
                Some(_) => {}
                None => return,
            }
        }
    }

    fn skip_interpolation(&mut self, depth: usize) {
        let mut open_braces = 1_usize;
        while open_braces > 0 {
            match self.token(depth).map(|token| token.text) {
                Some("{") => open_braces += 1,
                Some("}") => open_braces -= 1,
                Some(_) => {}
                None => return,
            }
        }
    }
}

fn is_in_word(character: char) -> bool {
    character.is_ascii_alphanumeric() || matches!(character, '_' | '$')
}
