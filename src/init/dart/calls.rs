//! The calls of constructors in a file of Dart, with their named arguments.

use super::tokens::Token;

pub struct Call<'t, 'a> {
    /// `MaterialApp`, also in `MaterialApp.router(…)` and in `material.MaterialApp(…)`.
    pub class: Token<'a>,
    /// The `const` before it, or before a call that it is an argument of.
    pub constant: Option<Token<'a>>,
    /// Each begins with its name and a colon.
    pub named_arguments: Vec<&'t [Token<'a>]>,
}

impl<'t, 'a> Call<'t, 'a> {
    pub fn argument(&self, name: &str) -> Option<&'t [Token<'a>]> {
        self.named_arguments.iter().copied().find(|argument| argument[0].text == name)
    }
}

/// A bracket that has not been closed yet.
struct Open<'t, 'a> {
    call: Option<Call<'t, 'a>>,
    /// The index of the first token of the current argument.
    argument: usize,
}

pub fn calls<'t, 'a>(tokens: &'t [Token<'a>]) -> Vec<Call<'t, 'a>> {
    let mut calls = Vec::new();
    let mut open: Vec<Open> = Vec::new();
    for (index, token) in tokens.iter().enumerate() {
        if matches!(token.text, "," | ")")
            && let Some(Open { call: Some(call), argument }) = open.last_mut()
        {
            if let whole @ [_, Token { text: ":", .. }, _, ..] = &tokens[*argument..index] {
                call.named_arguments.push(whole);
            }
            *argument = index + 1;
        }
        match token.text {
            "(" => {
                let outer = open.last().and_then(|outer| outer.call.as_ref()?.constant);
                let call = call(&tokens[..index]).map(|call| Call { constant: outer.or(call.constant), ..call });
                open.push(Open { call, argument: index + 1 });
            }
            "[" | "{" => open.push(Open { call: None, argument: index + 1 }),
            ")" | "]" | "}" => calls.extend(open.pop().and_then(|closed| closed.call)),
            _ => {}
        }
    }
    calls.sort_by_key(|call| call.class.start);
    calls
}

/// The call that a `(` after these tokens begins, if it is of a class.
fn call<'t, 'a>(before: &[Token<'a>]) -> Option<Call<'t, 'a>> {
    let mut start = before.len().checked_sub(1)?;
    while start >= 2 && before[start - 1].text == "." {
        start -= 2;
    }
    let is_class = |word: &&Token| word.text.trim_start_matches('_').starts_with(char::is_uppercase);
    let class = *before[start..].iter().rev().take(3).find(is_class)?;
    let constant = before[..start].last().copied().filter(|word| word.text == "const");
    Some(Call { class, constant, named_arguments: Vec::new() })
}
