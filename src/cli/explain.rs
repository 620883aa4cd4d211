//! `menuc explain`.

use crate::console;
use crate::diagnostic::wording::cited;
use crate::diagnostic::{Code, explain, suggest};
use crate::error::Error;
use crate::invocation::as_typed;

pub fn run(name: Option<&str>) -> Result<(), Error> {
    let Some(name) = name else {
        let line =
            |code: &Code| format!("{:<24}{:<9}{}\n", code.name(), code.severity().to_string(), explain::summary(*code));
        return console::print(Code::ALL.iter().map(line).collect::<String>());
    };
    let code = Code::named(name).ok_or_else(|| {
        let near = suggest::nearest(name, Code::ALL.iter().map(|code| code.name()));
        let help =
            near.map_or(as_typed("`menuc explain` lists them all"), |near| format!("did you mean `{}`?", near.name));
        Error::new(format!("there is no diagnostic called {}", cited(name))).with_help(help)
    })?;
    console::print(as_typed(&explain::plain(code)))
}
