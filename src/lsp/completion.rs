//! What can be typed next.

use std::collections::BTreeSet;

use gen_lsp_types::{self as lsp, CompletionItemKind as ItemKind};

use super::cursor::{Cursor, Spot};
use super::positions;
use super::workspace::{Open, Workspace};
use crate::diagnostic::{Code, explain};
use crate::host::image_type;
use crate::host::symbols::Symbol;
use crate::model::schema::{NodeKind, Property};
use crate::model::{AccessKey, Identifier, Key, Modifiers, Platform, Provided, Role, Vocabulary};
use crate::project::{Cache, Loader, Project};
use crate::source::{Files, paths};
use crate::syntax::{Version, quote};

/// A word to offer.
struct Candidate {
    word: String,
    /// A few words about it, or none.
    detail: String,
}

impl Candidate {
    fn new(word: impl Into<String>, detail: impl Into<String>) -> Self {
        Self { word: word.into(), detail: detail.into() }
    }
}

pub fn complete(workspace: &Workspace, params: lsp::CompletionParams) -> Option<lsp::CompletionList> {
    let place = params.text_document_position_params;
    let open = workspace.open_menus(&place.text_document.uri)?;
    let offset = positions::offset(open.source, place.position);
    let cursor = Cursor::at(&open.source.text, offset)?;
    let completer = Completer { open: &open, cursor: &cursor, offset, version: open.parse().version };
    let names = |candidates, kind, suffix: &str| completer.items(candidates, kind, |name| format!("{name}{suffix}"));

    let items = match cursor.spot {
        Spot::Entry(NodeKind::Provided) if cursor.argument.is_none() => completer.values(vocabulary(Provided::ALL)),
        Spot::Entry(NodeKind::Use) if cursor.argument.is_none() => completer.values(usable_items(&open)),
        Spot::Value(property) => completer.value(workspace, property),
        _ if cursor.is_quoted => return None,
        Spot::TopLevelName => names(vocabulary(&[NodeKind::Menu, NodeKind::Popup]), ItemKind::Keyword, ""),
        Spot::Name => names(vocabulary(&children(&cursor)), ItemKind::Keyword, ""),
        Spot::Entry(node) => {
            let open_ones: Vec<_> =
                node.properties().iter().copied().filter(|&property| may_take(node, property, &cursor)).collect();
            names(
                vocabulary(&open_ones),
                ItemKind::Property,
                if open.source.text[cursor.word.end..].starts_with('=') { "" } else { "=" },
            )
        }
    };
    // Symbols are narrowed here, so the editor must ask again as the word changes.
    let is_incomplete = cursor.spot == Spot::Value(Property::Symbol) && offset > cursor.word.start;
    Some(lsp::CompletionList { is_incomplete, items, ..Default::default() })
}

/// The nodes that can stand in the block around the cursor.
fn children(cursor: &Cursor) -> Vec<NodeKind> {
    let misplaced = [NodeKind::Popup, if cursor.is_in_popup { NodeKind::Provided } else { NodeKind::Use }];
    NodeKind::ALL.iter().copied().filter(|kind| !misplaced.contains(kind)).collect()
}

/// The ids of the bar's items, each with its label.
fn usable_items(open: &Open) -> Vec<Candidate> {
    let mut seen = BTreeSet::new();
    let items = open.compilation.iter().flat_map(|compilation| compilation.bar.usable_items());
    let distinct = items.filter(|(id, _)| seen.insert(id.value.as_str()));
    distinct
        .map(|(id, entry)| Candidate::new(id.value.as_str(), entry.label().map_or("", |label| &label.text.value)))
        .collect()
}

fn may_take(node: NodeKind, property: Property, cursor: &Cursor) -> bool {
    if cursor.is_in_popup && matches!(property, Property::Identifier | Property::RemoveDefaults | Property::Symbol) {
        return false;
    }
    if node == NodeKind::Provided && matches!(property, Property::Id | Property::L10n) {
        let provided = cursor.argument.as_deref().and_then(Provided::named);
        if !provided.is_some_and(Provided::can_be_ordinary) {
            return false;
        }
    }
    let excluded_by = match property {
        Property::Symbol => Property::Asset,
        Property::Asset | Property::Monochrome => Property::Symbol,
        _ => property,
    };
    !cursor.used.contains(&property) && !cursor.used.contains(&excluded_by)
}

fn vocabulary<T: Vocabulary>(words: &[T]) -> Vec<Candidate> {
    words.iter().map(|word| Candidate::new(word.name(), word.about())).collect()
}

struct Completer<'a> {
    open: &'a Open<'a>,
    cursor: &'a Cursor,
    offset: usize,
    version: Version,
}

impl Completer<'_> {
    fn typed(&self) -> &str {
        &self.open.source.text[self.cursor.word.start..self.offset]
    }

    fn value(&self, workspace: &Workspace, property: Property) -> Vec<lsp::CompletionItem> {
        let project = self.open.project();
        match property {
            Property::Identifier => self.values(vocabulary(Identifier::ALL)),
            Property::Role => self.values(vocabulary(Role::ALL)),
            Property::Platform => self.parts(' ', vocabulary(Platform::ALL)),
            Property::Allow => self
                .parts(' ', Code::warnings().map(|code| Candidate::new(code.name(), explain::summary(code))).collect()),
            _ if property.is_shortcut() => self.parts('+', self.shortcut_words()),
            Property::Symbol => {
                // One or two letters would match nearly every name.
                let typed = self.typed();
                let matching = Symbol::all().filter(|symbol| {
                    symbol.name().starts_with(typed) || typed.len() > 2 && symbol.name().contains(typed)
                });
                self.values(matching.map(|symbol| Candidate::new(symbol.name(), symbol.availability())).collect())
            }
            Property::AccessKey => self.values(letters(self.cursor.argument.as_deref().unwrap_or_default())),
            Property::Asset => {
                self.values(project.map(|project| assets(&workspace.files, project)).unwrap_or_default())
            }
            Property::L10n => {
                self.values(project.and_then(|project| messages(&workspace.files, project)).unwrap_or_default())
            }
            _ if property.is_boolean() && !self.cursor.is_quoted => {
                let keywords = [true, false].map(|value| Candidate::new(self.version.boolean(value), ""));
                self.items(keywords.into(), ItemKind::Keyword, str::to_owned)
            }
            _ => Vec::new(),
        }
    }

    fn shortcut_words(&self) -> Vec<Candidate> {
        let before = self.typed().rsplit_once('+').map_or("", |(before, _)| before).to_ascii_lowercase();
        let held = before
            .split('+')
            .filter_map(|word| Modifiers::named(word.trim()))
            .fold(Modifiers::default(), Modifiers::with);
        let modifiers = Modifiers::words()
            .filter(|(name, _)| Modifiers::named(name).is_some_and(|modifier| !held.with_synonyms().has(modifier)));
        let modifiers = modifiers.map(|(name, glyph)| Candidate::new(name, glyph));
        let keys = Key::words().map(|key| Candidate::new(key.name(), key.to_string()));
        let none = before.is_empty().then(|| Candidate::new("none", "No shortcut."));
        modifiers.chain(keys).chain(none).collect()
    }

    /// Whole values, with quotes if they need them and have none yet.
    fn values(&self, candidates: Vec<Candidate>) -> Vec<lsp::CompletionItem> {
        self.items(candidates, ItemKind::Value, |text| {
            if !self.cursor.is_quoted {
                return quote::value(text, self.version);
            }
            let string = quote::quoted(text);
            string[1..string.len() - 1].to_owned()
        })
    }

    /// One part of a value that has several.
    fn parts(&self, separator: char, candidates: Vec<Candidate>) -> Vec<lsp::CompletionItem> {
        let Some(last) = self.typed().rfind(separator) else {
            return Completer { cursor: &self.narrowed(0, separator), ..*self }.values(candidates);
        };
        Completer { cursor: &self.narrowed(last + 1, separator), ..*self }.items(
            candidates,
            ItemKind::Value,
            str::to_owned,
        )
    }

    fn narrowed(&self, skipped: usize, separator: char) -> Cursor {
        let word = &self.cursor.word;
        let end = self.open.source.text[self.offset..word.end].find(separator).map_or(word.end, |at| self.offset + at);
        Cursor { word: word.start + skipped..end, argument: None, used: Vec::new(), ..*self.cursor }
    }

    fn items(
        &self,
        candidates: Vec<Candidate>,
        kind: ItemKind,
        spell: impl Fn(&str) -> String,
    ) -> Vec<lsp::CompletionItem> {
        let range = positions::range(self.open.source, &self.cursor.word);
        let item = |Candidate { word: label, detail }| lsp::CompletionItem {
            text_edit: Some(lsp::CompletionItemTextEdit::TextEdit(lsp::TextEdit { range, new_text: spell(&label) })),
            label,
            kind: Some(kind),
            detail: Some(detail).filter(|detail| !detail.is_empty()),
            ..Default::default()
        };
        candidates.into_iter().map(item).collect()
    }
}

/// Each letter of a label that can be its access key.
fn letters(label: &str) -> Vec<Candidate> {
    let letters: BTreeSet<_> = AccessKey::all_in(label).map(AccessKey::character).collect();
    letters.into_iter().map(|letter| Candidate::new(letter, "")).collect()
}

/// The images that the pubspec declares, one by one or by their folder.
fn assets(files: &dyn Files, project: &Project) -> Vec<Candidate> {
    let mut found = BTreeSet::new();
    for declared in project.pubspec.iter().flat_map(|pubspec| pubspec.assets.paths()) {
        if declared.ends_with('/') {
            let names = files.list(&project.root.join(declared)).unwrap_or_default();
            found.extend(
                names
                    .iter()
                    .filter(|name| !paths::is_hidden(name.as_ref()))
                    .map(|name| format!("{declared}{}", name.to_string_lossy())),
            );
        } else {
            found.insert(declared.to_owned());
        }
    }
    found.into_iter().filter(|asset| image_type(asset).is_some()).map(|asset| Candidate::new(asset, "")).collect()
}

/// The messages that can be labels. A compile reads none until the bar names its first.
fn messages(files: &dyn Files, project: &Project) -> Option<Vec<Candidate>> {
    let read = || project.read_catalog(&mut Loader::new(files, &project.root, &mut Cache::default()), &mut Vec::new());
    let catalog = project.catalog.clone().or_else(|| read().ok())?;
    let candidate = |key: &str| Some(Candidate::new(key, &*catalog.label(catalog.original(key)?).ok()??));
    Some(catalog.keys().into_iter().filter_map(candidate).collect())
}
