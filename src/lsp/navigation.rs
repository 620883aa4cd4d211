//! Finding one's way: the word at an offset, definitions and the outline.

use gen_lsp_types::{self as lsp, SymbolKind};

use super::positions;
use super::workspace::Workspace;
use crate::model::schema::{NodeKind, Property};
use crate::model::{Role, Shortcut, Vocabulary};
use crate::project::assets;
use crate::source::Source;
use crate::syntax::{Node, Word};

/// What a word is to its node.
pub enum WordRole {
    Name,
    Argument(NodeKind),
    Key,
    Value(Property),
}

pub fn pointed(nodes: &[Node], offset: usize) -> Option<(WordRole, &Word)> {
    let holds = |word: &Word| (word.range.start..=word.range.end).contains(&offset);
    let node = nodes.iter().rfind(|node| node.range.start <= offset)?;
    if holds(&node.name) {
        return Some((WordRole::Name, &node.name));
    }
    for entry in &node.entries {
        match &entry.key {
            Some(key) if holds(key) => return Some((WordRole::Key, key)),
            Some(key) if holds(&entry.value) => {
                return Some((WordRole::Value(Property::named(key.text()?)?), &entry.value));
            }
            None if holds(&entry.value) => {
                return Some((WordRole::Argument(NodeKind::named(node.name.text()?)?), &entry.value));
            }
            _ => {}
        }
    }
    pointed(node.children(), offset)
}

/// The name of the pop-up that an offset is in.
pub fn popup_around(nodes: &[Node], offset: usize) -> Option<&Word> {
    let node = nodes.iter().rfind(|node| node.range.start <= offset)?;
    node.arguments().next().filter(|_| node.name.text() == Some(NodeKind::Popup.name()))
}

pub fn definition(workspace: &Workspace, params: lsp::DefinitionParams) -> Option<lsp::Location> {
    let place = params.text_document_position_params;
    let open = workspace.open_menus(&place.text_document.uri)?;
    let (document, project) = (open.parse(), open.project());
    match pointed(&document.nodes, positions::offset(open.source, place.position))? {
        (WordRole::Value(Property::L10n), key) => {
            workspace.location(&project?.catalog.as_ref()?.original(key.text()?)?.span())
        }
        (WordRole::Argument(NodeKind::Use), word) => {
            let bar = &open.compilation?.bar;
            let (id, _) = bar.usable_items().find(|(id, _)| Some(id.value.as_str()) == word.text())?;
            workspace.location(&bar.placements.locate(&id.span))
        }
        (WordRole::Value(Property::Asset), asset) => {
            let file = assets::file(&workspace.files, &project?.root, asset.text()?)?;
            Some(lsp::Location { uri: workspace.uri(&file)?, range: lsp::Range::default() })
        }
        _ => None,
    }
}

pub fn outline(workspace: &Workspace, params: lsp::DocumentSymbolParams) -> Option<Vec<lsp::DocumentSymbol>> {
    let open = workspace.open_menus(&params.text_document.uri)?;
    Some(symbols(open.source, &open.parse().nodes))
}

/// The outline in source order, in which each symbol names the one that it is in.
pub fn flat_outline(workspace: &Workspace, params: lsp::DocumentSymbolParams) -> Option<Vec<lsp::SymbolInformation>> {
    let uri = params.text_document.uri.clone();
    let mut flat = Vec::new();
    flatten(&outline(workspace, params)?, None, &uri, &mut flat);
    Some(flat)
}

fn flatten(
    symbols: &[lsp::DocumentSymbol],
    parent: Option<&str>,
    uri: &lsp::Uri,
    flat: &mut Vec<lsp::SymbolInformation>,
) {
    for symbol in symbols {
        #[expect(deprecated, reason = "the struct has no default to take the field from")]
        flat.push(lsp::SymbolInformation {
            base_symbol_information: lsp::BaseSymbolInformation {
                name: symbol.name.clone(),
                kind: symbol.kind,
                tags: None,
                container_name: parent.map(str::to_owned),
            },
            location: lsp::Location { uri: uri.clone(), range: symbol.range },
            deprecated: None,
        });
        flatten(symbol.children.as_deref().unwrap_or_default(), Some(&symbol.name), uri, flat);
    }
}

fn symbols(source: &Source, nodes: &[Node]) -> Vec<lsp::DocumentSymbol> {
    let mut all = Vec::new();
    for node in nodes {
        let children = symbols(source, node.children());
        let kind = match node.name.text().and_then(NodeKind::named) {
            Some(NodeKind::Menu) => SymbolKind::Namespace,
            Some(NodeKind::Item) => SymbolKind::Function,
            Some(NodeKind::Provided) => SymbolKind::Constant,
            Some(NodeKind::Slot) => SymbolKind::Array,
            Some(NodeKind::Popup) => SymbolKind::Enum,
            Some(NodeKind::Use) => SymbolKind::Variable,
            _ => {
                all.extend(children);
                continue;
            }
        };
        let property = |property: Property| node.property(property.name())?.text();
        let role = property(Property::Role).and_then(Role::named);
        let label = node.arguments().next().and_then(Word::text).filter(|label| !label.trim().is_empty());
        let shortcut =
            property(Property::Shortcut).and_then(|text| text.parse::<Shortcut>().ok()).or_else(|| role?.shortcut());
        let details: Vec<_> = property(Property::Id)
            .map(str::to_owned)
            .into_iter()
            .chain(shortcut.map(|shortcut| shortcut.to_string()))
            .collect();
        #[expect(deprecated, reason = "the struct has no default to take the field from")]
        all.push(lsp::DocumentSymbol {
            name: label.or(role.map(Role::label)).or(node.name.text()).unwrap_or_default().to_owned(),
            detail: Some(details.join("  ")).filter(|detail| !detail.is_empty()),
            kind,
            tags: None,
            deprecated: None,
            range: positions::range(source, &node.range),
            selection_range: positions::range(source, &node.name.range),
            children: Some(children).filter(|children| !children.is_empty()),
        });
    }
    all
}
