//! Joining several Dart libraries into one.
//!
//! This knows only as much Dart as `static/dart` needs. Each source there has a doc comment, then
//! `library;`, then its imports and exports, and no two sources that are joined declare the same name.

use std::collections::BTreeSet;

/// One library of the package.
pub struct Library<'a> {
    /// Below `lib`, with `/` between the parts.
    pub path: &'a str,
    pub text: &'a str,
}

/// The libraries' directives, each once, and then their code.
///
/// `locate` is given the path of each library that a directive names. It answers with the URI of the file
/// which that library is joined into, or with None if that is this very file.
pub fn join(libraries: &[Library], locate: impl Fn(&str) -> Option<String>) -> String {
    let mut directives = BTreeSet::new();
    let mut code = String::new();
    for library in libraries {
        let parts = Parts::of(library);
        directives.extend(parts.directives.iter().filter_map(|directive| relocate(directive, library.path, &locate)));
        if !parts.code.is_empty() {
            // As a doc comment, it would describe the first declaration.
            let about = parts.about.replace("///", "//");
            code += &format!("\n// ----- {} -----\n{about}\n{}", library.path, parts.code);
        }
    }
    let (imports, exports): (Vec<_>, Vec<_>) = directives.into_iter().partition(|line| line.starts_with("import"));
    let mut joined: String = imports.into_iter().chain(exports).map(|directive| directive + ";\n").collect();
    joined += &code;
    // Git on Windows may have checked the sources out with CRLF.
    if joined.contains('\r') { joined.replace('\r', "") } else { joined }
}

struct Parts<'a> {
    about: &'a str,
    /// Without their semicolons.
    directives: Vec<&'a str>,
    code: &'a str,
}

impl<'a> Parts<'a> {
    fn of(library: &Library<'a>) -> Self {
        let (about, rest) = library.text.split_once("library;").expect("each source has a library directive");
        let mut code = rest.trim_start();
        let mut directives = Vec::new();
        while code.starts_with("import '") || code.starts_with("export '") {
            let (directive, rest) = code.split_once(';').expect("a directive ends");
            directives.push(directive);
            code = rest.trim_start();
        }
        Self { about, directives, code }
    }
}

/// The directive on one line, with the URIs of the joined files. None if the file would name itself.
fn relocate(directive: &str, from: &str, locate: impl Fn(&str) -> Option<String>) -> Option<String> {
    let mut words = Vec::new();
    for word in directive.split_whitespace() {
        let relative_uri =
            word.strip_prefix('\'').and_then(|uri| uri.strip_suffix('\'')).filter(|uri| !uri.contains(':'));
        words.push(match relative_uri {
            Some(uri) => format!("'{}'", locate(&resolve(from, uri))?),
            None => word.to_owned(),
        });
    }
    Some(words.join(" "))
}

fn resolve(from: &str, uri: &str) -> String {
    let mut path: Vec<_> = from.split('/').collect();
    path.pop();
    for part in uri.split('/') {
        if part == ".." {
            path.pop();
        } else {
            path.push(part);
        }
    }
    path.join("/")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn directives_come_first_and_once_and_name_the_joined_files() {
        let one = "/// One.\r\nlibrary;\r\n\r\nimport 'dart:io';\r\nimport 'two.dart';\r\n\r\nconst one = two;\r\n";
        let two = "/// Two.\nlibrary;\n\nimport 'dart:io';\nimport '../io.dart'\n    if (js) '../web.dart';\n\nconst two = 2;\n";
        let libraries = [Library { path: "a/one.dart", text: one }, Library { path: "a/two.dart", text: two }];
        let joined = join(&libraries, |path| (!path.starts_with("a/")).then(|| format!("x/{path}")));
        assert_eq!(
            joined,
            "import 'dart:io';\nimport 'x/io.dart' if (js) 'x/web.dart';\n\n\
             // ----- a/one.dart -----\n// One.\n\nconst one = two;\n\n\
             // ----- a/two.dart -----\n// Two.\n\nconst two = 2;\n"
        );
    }
}
