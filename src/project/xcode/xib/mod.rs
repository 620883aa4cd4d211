//! The main menu of a xib or storyboard: for the provided items, and for `import`.

mod shortcut;
mod wiring;

use std::path::Path;
use std::sync::Arc;

use base64::Engine;
use base64::engine::general_purpose::STANDARD_NO_PAD;
use roxmltree::{Document, Node};

use shortcut::shortcut;
use wiring::Wiring;

use crate::diagnostic::{Code, Diagnostic};
use crate::model::{Provided, Shortcut};
use crate::project::decode;
use crate::source::{Columns, Source};

/// Far deeper than any real file, and shallow enough for the XML parser's recursion.
const DEEPEST_ELEMENT: usize = 200;

const NOT_THE_SOURCE: &str = "use the .xib or .storyboard that it was made from";

#[derive(Debug, Default)]
pub struct MainMenu {
    pub items: Vec<XibItem>,
    /// The titles of menus that are not part of the bar, such as the Dock's. A control's own
    /// menu, such as a pop-up button's, is not among them.
    pub other_menus: Vec<String>,
}

#[derive(Debug)]
pub struct XibItem {
    pub title: String,
    pub is_separator: bool,
    /// It neither shows nor works.
    pub is_hidden: bool,
    /// It doesn't show, but its shortcut works.
    pub is_shortcut_only: bool,
    pub is_alternate: bool,
    pub is_enabled: bool,
    /// `on` or `mixed`.
    pub state: Option<String>,
    /// The selector that choosing it sends.
    pub action: Option<String>,
    /// The action goes to one object, and not to whatever has the focus.
    pub has_own_target: bool,
    /// The app's native code holds it, and so may give it an action while it runs.
    pub has_outlet: bool,
    /// The number by which an action tells its senders apart, unless it is the default of 0.
    pub tag: Option<String>,
    /// The kind of the storyboard segue that choosing it performs.
    pub segue: Option<String>,
    pub bindings: Vec<Binding>,
    /// As an error, a description of a key or modifier that shortcuts can't have.
    pub shortcut: Result<Option<Shortcut>, String>,
    pub image: Option<Image>,
    /// Other things that it has and a payload can't, such as "a tooltip".
    pub extras: Vec<String>,
    pub submenu: Option<Submenu>,
}

/// A Cocoa binding, which keeps a property of an item in step with a value of the app's.
#[derive(Debug)]
pub struct Binding {
    pub property: String,
    pub key_path: String,
}

#[derive(Debug)]
pub struct Submenu {
    /// AppKit's `systemMenu`: `apple`, `services`, `window`, `help`, `font` or `recentDocuments`.
    pub system_name: Option<String>,
    /// A delegate may change the items each time that the menu opens.
    pub has_delegate: bool,
    pub items: Vec<XibItem>,
}

#[derive(Debug)]
pub enum Image {
    Symbol(String),
    Named(String),
}

/// The text of a file that a user has pointed at, and that may be anything.
pub fn source(path: &Path, name: &str, bytes: &[u8]) -> Result<Arc<Source>, Diagnostic> {
    if bytes.starts_with(b"bplist") || bytes.starts_with(b"NIBArchive") {
        let start = Source::detached(name, "").span(0..0);
        let error = Diagnostic::new(Code::BadProjectFile, &start, "this is a compiled, binary nib");
        return Err(error.with_help(NOT_THE_SOURCE));
    }
    decode(path, name, bytes)
}

impl MainMenu {
    pub fn parse(source: &Arc<Source>) -> Result<Self, Diagnostic> {
        Self::find(source)?.ok_or_else(|| {
            Diagnostic::new(Code::BadProjectFile, &source.span(0..0), "this file has no main menu")
                .with_help("a Flutter app's is in macos/Runner/Base.lproj/MainMenu.xib")
        })
    }

    /// None for a sound xib that has no main menu, as an app that makes its bar in Dart may have.
    pub fn find(source: &Arc<Source>) -> Result<Option<Self>, Diagnostic> {
        let error = |at: usize, message: &str, help: &str| {
            Diagnostic::new(Code::BadProjectFile, &source.span(at..at), message).with_help(help)
        };
        if depth(&source.text) > DEEPEST_ELEMENT {
            return Err(error(0, "this XML is nested too deeply to be a xib", "check that it is the right file"));
        }
        let options =
            roxmltree::ParsingOptions { allow_dtd: source.text.contains("<!DOCTYPE plist"), ..Default::default() };
        let document = Document::parse_with_options(source.text.trim_start(), options).map_err(|fault| {
            let at = source.offset(fault.pos().row as usize - 1, fault.pos().col as usize - 1, Columns::Characters);
            error(
                at,
                &format!("this is not well-formed XML: {fault}"),
                "check that the file is a whole xib, with no merge conflict in it",
            )
        })?;
        match document.root_element().tag_name().name() {
            "archive" => {
                return Err(error(
                    0,
                    "this xib is in the old archive format of Xcode 4",
                    "open it in a current Xcode and save it, which converts it",
                ));
            }
            "plist" => {
                return Err(error(0, "this is a property list or a compiled nib, not a xib", NOT_THE_SOURCE));
            }
            _ => {}
        }
        let is_root_menu = |node: &Node| {
            node.has_tag_name("menu") && !node.ancestors().skip(1).any(|above| above.has_tag_name("menu"))
        };
        let is_main =
            |menu: &Node| menu.attribute("systemMenu") == Some("main") || menu.attribute("key") == Some("mainMenu");
        let mut menus: Vec<_> = document.descendants().filter(is_root_menu).collect();
        let Some(main) = menus.iter().position(is_main).map(|index| menus.remove(index)) else { return Ok(None) };
        menus.retain(|menu| !is_of_control(*menu));
        Ok(Some(Self {
            items: items(main, &Wiring::of(&document)),
            other_menus: menus.into_iter().map(|menu| text(menu, "title").unwrap_or_default()).collect(),
        }))
    }

    /// Whether Flutter's own host finds a Services menu to copy. It takes the first submenu of the first menu.
    pub fn has_services(&self) -> bool {
        let first = self.items.first().and_then(|item| item.submenu.as_ref());
        first.is_some_and(|menu| menu.items.iter().any(|item| item.submenu.is_some()))
    }

    /// The item that the host clones: the first with the right action.
    pub fn provided(&self, provided: Provided) -> Option<&XibItem> {
        fn find<'a>(items: &'a [XibItem], action: &str) -> Option<&'a XibItem> {
            let within = |item: &'a XibItem| find(&item.submenu.as_ref()?.items, action);
            items.iter().find_map(|item| if item.action.as_deref() == Some(action) { Some(item) } else { within(item) })
        }
        find(&self.items, provided.action())
    }
}

/// An upper bound on how deeply elements nest.
fn depth(xml: &str) -> usize {
    let (mut depth, mut deepest) = (0_usize, 0);
    for tag in xml.split('<').skip(1) {
        if tag.starts_with('/') {
            depth = depth.saturating_sub(1);
        } else if !tag.starts_with(['?', '!']) && !tag.trim_end().ends_with("/>") {
            depth += 1;
        }
        deepest = deepest.max(depth);
    }
    deepest
}

fn is_of_control(menu: Node) -> bool {
    let is_pop_up = |above: Node| above.tag_name().name().starts_with("popUpButton");
    menu.attribute("key") == Some("menu") || menu.ancestors().any(is_pop_up)
}

fn connections<'a>(node: Node<'a, 'a>, tag: &'a str) -> impl Iterator<Item = Node<'a, 'a>> {
    child(node, "connections").into_iter().flat_map(|all| all.children()).filter(move |each| each.has_tag_name(tag))
}

fn child<'a>(node: Node<'a, 'a>, tag: &str) -> Option<Node<'a, 'a>> {
    node.children().find(|child| child.has_tag_name(tag))
}

fn keyed<'a>(node: Node<'a, 'a>, key: &str) -> Option<Node<'a, 'a>> {
    node.children().find(|child| child.attribute("key") == Some(key))
}

/// Xcode writes a string as an attribute, or as a child element when it is long or unprintable.
fn text(node: Node, key: &str) -> Option<String> {
    let Some(element) = keyed(node, key) else { return node.attribute(key).map(str::to_owned) };
    let content = element.text().unwrap_or_default();
    if element.attribute("base64-UTF8") != Some("YES") {
        return Some(content.to_owned());
    }
    let digits: String = content.chars().filter(|digit| !digit.is_whitespace() && *digit != '=').collect();
    // Xcode sometimes leaves a last digit that holds no whole byte.
    let whole = if digits.len() % 4 == 1 { digits.get(..digits.len() - 1)? } else { &digits };
    let decoded =
        STANDARD_NO_PAD.decode(whole).map(|bytes| String::from_utf8_lossy(&bytes).trim_end_matches('\0').to_owned());
    Some(decoded.unwrap_or_else(|_| content.trim().to_owned()))
}

fn items(menu: Node, wiring: &Wiring) -> Vec<XibItem> {
    let elements = child(menu, "items").into_iter().flat_map(|items| items.children());
    elements.filter(|element| element.has_tag_name("menuItem")).map(|element| item(element, wiring)).collect()
}

fn item(element: Node, wiring: &Wiring) -> XibItem {
    let is = |attribute: &str| element.attribute(attribute) == Some("YES");
    let submenu = child(element, "menu");
    let styled = keyed(element, "attributedTitle");
    let styled_title = || {
        let fragments = styled?.children().filter(|fragment| fragment.has_tag_name("fragment"));
        Some(fragments.filter_map(|fragment| text(fragment, "content")).collect())
    };
    let title = text(element, "title")
        .filter(|title| !title.is_empty())
        .or_else(styled_title)
        .or_else(|| text(submenu?, "title"));
    let extras = [
        (styled.is_some(), "a styled title"),
        (text(element, "toolTip").is_some(), "a tooltip"),
        (element.attribute("indentationLevel").is_some_and(|level| level != "0"), "an indent"),
        (keyed(element, "view").is_some(), "a custom view"),
        (child(element, "userDefinedRuntimeAttributes").is_some(), "runtime attributes"),
    ];
    let action = connections(element, "action").next();
    let binding = |binding: Node| Binding {
        property: text(binding, "name").unwrap_or_default(),
        key_path: text(binding, "keyPath").unwrap_or_default(),
    };
    let shortcut = shortcut(element);
    let is_shortcut_only =
        is("hidden") && is("allowsKeyEquivalentWhenHidden") && submenu.is_none() && matches!(shortcut, Ok(Some(_)));
    XibItem {
        title: title.unwrap_or_default(),
        is_separator: is("isSeparatorItem"),
        is_hidden: is("hidden") && !is_shortcut_only,
        is_shortcut_only,
        is_alternate: is("alternate"),
        is_enabled: element.attribute("enabled") != Some("NO"),
        state: element.attribute("state").filter(|state| *state != "off").map(str::to_owned),
        action: action.and_then(|action| action.attribute("selector")).map(str::to_owned),
        has_own_target: action.and_then(|action| action.attribute("target")).is_some_and(|id| wiring.is_target(id)),
        has_outlet: element.attribute("id").is_some_and(|id| wiring.has_outlet(id)),
        tag: element.attribute("tag").filter(|tag| *tag != "0").map(str::to_owned),
        segue: connections(element, "segue").next().map(|segue| text(segue, "kind").unwrap_or_default()),
        bindings: connections(element, "binding").map(binding).collect(),
        shortcut,
        image: image(element),
        extras: extras.into_iter().filter(|(has, _)| *has).map(|(_, extra)| extra.to_owned()).collect(),
        submenu: submenu.map(|menu| Submenu {
            system_name: menu.attribute("systemMenu").map(str::to_owned),
            has_delegate: connections(menu, "outlet").any(|outlet| outlet.attribute("property") == Some("delegate")),
            items: items(menu, wiring),
        }),
    }
}

fn image(element: Node) -> Option<Image> {
    let holder = keyed(element, "image").or_else(|| keyed(element, "secondaryImage")).unwrap_or(element);
    let name = holder.attribute("image").or_else(|| holder.attribute("secondaryImage"))?;
    let is_symbol = holder.attribute("catalog") == Some("system");
    Some(if is_symbol { Image::Symbol(name.to_owned()) } else { Image::Named(name.to_owned()) })
}
