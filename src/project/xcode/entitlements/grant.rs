//! Adding the permission to the text of an entitlements file.

use roxmltree::{Document, Node, ParsingOptions};

pub const NETWORK_CLIENT: &str = "com.apple.security.network.client";
const SANDBOX: &str = "com.apple.security.app-sandbox";

/// The text with the permission granted and nothing else changed, or why that can't be done.
/// An app without the sandbox needs no permission, and its text stays as it is.
pub fn granting_network_client(text: &str, has_sandbox_setting: bool) -> Result<String, String> {
    let options = ParsingOptions { allow_dtd: true, nodes_limit: 1000, ..ParsingOptions::default() };
    let document =
        Document::parse_with_options(text, options).map_err(|fault| format!("it is not well-formed XML: {fault}"))?;
    let dict = document
        .root_element()
        .first_element_child()
        .filter(|dict| dict.has_tag_name("dict"))
        .ok_or("it holds no dictionary")?;
    let keys = || dict.children().filter(|child| child.has_tag_name("key"));
    let splice = |range: std::ops::Range<usize>, new: &str| [&text[..range.start], new, &text[range.end..]].concat();
    let find = |name: &str| keys().find(|key| key.text().map(str::trim) == Some(name));

    let sandbox = find(SANDBOX).and_then(|key| key.next_sibling_element());
    if !sandbox.map_or(has_sandbox_setting, |value| !value.has_tag_name("false")) {
        return Ok(text.to_owned());
    }
    if let Some(key) = find(NETWORK_CLIENT) {
        let value = key.next_sibling_element().ok_or("the key has no value")?;
        return Ok(if value.has_tag_name("true") { text.to_owned() } else { splice(value.range(), "<true/>") });
    }
    let space_before = |node: Node| &text[text[..node.range().start].trim_end().len()..node.range().start];
    let newline = if text.contains("\r\n") { "\r\n" } else { "\n" };
    let indent = keys().next_back().and_then(|key| space_before(key).rsplit(['\n', '\r']).next()).unwrap_or("\t");
    let grant = format!("{newline}{indent}<key>{NETWORK_CLIENT}</key>{newline}{indent}<true/>");
    Ok(match text[dict.range()].rfind("</") {
        Some(close) => {
            let end = text[..dict.range().start + close].trim_end().len();
            splice(end..end, &grant)
        }
        None => splice(dict.range(), &format!("<dict>{grant}{newline}</dict>")),
    })
}
