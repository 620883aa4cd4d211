//! The long form of each diagnostic. The docs page is its only source.

use super::Code;

const PAGE: &str = include_str!("../../docs/diagnostics.md");

/// The Markdown under the code's heading.
pub fn section(code: Code) -> &'static str {
    let mut sections = PAGE.split("\n### ").filter_map(|section| section.split_once('\n'));
    let (_, body) = sections.find(|(heading, _)| heading.trim() == code.name()).unwrap_or_default();
    body.split("\n## ").next().unwrap_or(body).trim()
}

/// The first paragraph, on one line.
pub fn summary(code: Code) -> String {
    section(code).lines().take_while(|line| !line.is_empty()).collect::<Vec<_>>().join(" ")
}

/// The section as plain text, with examples indented rather than fenced.
pub fn plain(code: Code) -> String {
    let mut text = format!("{}[{}]\n\n", code.severity(), code.name());
    let mut in_example = false;
    for line in section(code).lines() {
        if line.starts_with("```") {
            in_example = !in_example;
        } else {
            let indent = if in_example && !line.is_empty() { "    " } else { "" };
            text.extend([indent, line, "\n"]);
        }
    }
    text
}
