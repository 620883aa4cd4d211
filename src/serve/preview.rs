//! The bar as each host would show it, for the page in `static/preview` to draw.
//!
//! The hosts' rules are applied here so that they are not written again in JavaScript.

use std::collections::BTreeMap;

use serde::Serialize;
use serde_json::{Value, json};

use super::{footprint, icons};
use crate::compiler::Compilation;
use crate::host::symbols::Symbol;
use crate::host::{self, keys};
use crate::model::{Entry, EntryKind, Icon, Identifier, Platform, Shortcut, Vocabulary};
use crate::output::payload::Node;
use crate::project::assets::inside_project;
use crate::project::{Project, provided_item};
use crate::source::{Disk, Files};

/// The shape of `Row` in `static/preview/types.d.ts`.
#[derive(Default, Serialize)]
struct Row {
    kind: &'static str,
    id: String,
    label: String,
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    labels: BTreeMap<String, String>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    checked: bool,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    disabled: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    shortcut: Option<Value>,
    #[serde(skip_serializing_if = "Option::is_none")]
    icon: Option<Value>,
    #[serde(skip_serializing_if = "Option::is_none")]
    place: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    children: Option<Vec<Row>>,
}

struct Host<'a> {
    platform: Platform,
    project: Option<&'a Project>,
    app_name: &'a str,
    /// SVG for each symbol in use.
    drawings: &'a mut BTreeMap<String, String>,
}

pub fn describe(compilation: &Compilation) -> Value {
    let project = compilation.project.as_ref();
    let application = compilation.bar.top_level().filter_map(Entry::menu).find(|menu| menu.is(Identifier::Application));
    let app_name = application.map(|menu| &*menu.label.text.value).or(project.and_then(Project::name)).unwrap_or("App");
    let mut drawings = BTreeMap::new();
    let mut bars = serde_json::Map::new();
    for &platform in Platform::ALL {
        let menus = Host { platform, project, app_name, drawings: &mut drawings }
            .bar(&compilation.payload_tree(platform, None).menus);
        bars.insert(platform.name().to_owned(), json!(menus));
    }
    let locales =
        project.and_then(|project| project.catalog.as_ref()).into_iter().flat_map(|catalog| catalog.locales.keys());
    let locales: Vec<_> = locales.collect();
    json!({ "name": app_name, "bars": bars, "locales": locales, "drawings": drawings })
}

/// The media type and bytes of an asset, if the bar names it and it is inside the project.
pub fn named_asset(compilation: &Compilation, name: &str) -> Option<(&'static str, Vec<u8>)> {
    let is_named = |entry: &Entry| matches!(entry.icon().map(|icon| &icon.value), Some(Icon::Asset { path, .. }) if **path == *name);
    compilation.bar.walk().iter().find(|visit| is_named(visit.entry))?;
    read_asset(compilation.project.as_ref()?, name)
}

fn read_asset(project: &Project, name: &str) -> Option<(&'static str, Vec<u8>)> {
    Some((host::image_type(name)?, Disk.read(&inside_project(&Disk, &project.root, name)?).ok()?))
}

fn identifier(node: &Node) -> Option<Identifier> {
    node.entry()?.menu()?.standard()
}

fn system_items(id: &str, label: &str) -> Row {
    Row { kind: "system", id: format!("system:{id}"), label: label.to_owned(), disabled: true, ..Row::default() }
}

fn separator() -> Row {
    Row { kind: "separator", ..Row::default() }
}

/// AppKit and UIKit both draw one line between sections, and none at either end.
fn tidy(rows: impl IntoIterator<Item = Row>) -> Vec<Row> {
    let mut rows: Vec<_> = rows.into_iter().skip_while(|row| row.kind == "separator").collect();
    rows.dedup_by(|next, row| next.kind == "separator" && row.kind == "separator");
    rows.pop_if(|row| row.kind == "separator");
    rows
}

impl Host<'_> {
    fn bar(&mut self, menus: &[Node]) -> Vec<Row> {
        let mut placed: Vec<_> = menus.iter().map(|menu| (identifier(menu), Some(menu))).collect();
        if self.platform == Platform::Ipados && !placed.is_empty() {
            if !placed.iter().any(|(kind, _)| *kind == Some(Identifier::Application)) {
                placed[0].0 = Some(Identifier::Application);
            }
            let kept = Identifier::ALL
                .iter()
                .filter(|&&kind| host::ipados_keeps(kind) && !placed.iter().any(|(sent, _)| *sent == Some(kind)));
            placed.extend(kept.map(|&kind| (Some(kind), None)).collect::<Vec<_>>());
        }
        placed.sort_by_key(|(kind, _)| host::place(*kind));
        let rows =
            placed.into_iter().filter_map(|(kind, menu)| match kind.filter(|_| self.platform == Platform::Ipados) {
                Some(kind) => Some(self.merged(kind, menu)),
                None => self.row(menu?),
            });
        rows.collect()
    }

    /// A system menu of iPadOS, with our items in it.
    fn merged(&mut self, kind: Identifier, menu: Option<&Node>) -> Row {
        let ours = menu.map(|menu| self.rows(menu.children())).unwrap_or_default();
        let is_emptied = host::ipados_can_empty(kind) && matches!(menu, Some(Node::Menu { remove_defaults: true, .. }));
        let theirs = Vec::from_iter((!is_emptied).then(|| system_items(kind.name(), "Items from iPadOS")));
        let (first, second) = if host::ipados_keeps(kind) { (ours, theirs) } else { (theirs, ours) };
        Row {
            kind: "menu",
            id: menu.and_then(Node::id).map_or_else(|| format!("menu:{}", kind.name()), str::to_owned),
            label: if kind == Identifier::Application { self.app_name } else { kind.title() }.to_owned(),
            children: Some(tidy(first.into_iter().chain([separator()]).chain(second))),
            ..Row::default()
        }
    }

    fn rows(&mut self, nodes: &[Node]) -> Vec<Row> {
        tidy(nodes.iter().filter_map(|node| self.row(node)))
    }

    fn row(&mut self, node: &Node) -> Option<Row> {
        let id = node.id().unwrap_or_default().to_owned();
        let Some(entry) = node.entry() else {
            return Some(if id.is_empty() {
                separator()
            } else {
                Row { kind: "slot", label: id.clone(), id, disabled: true, ..Row::default() }
            });
        };
        let mut row = Row {
            id,
            place: Some(format!("{}:{}", entry.span.source.name, entry.span.position().0)),
            ..Row::default()
        };
        if let Some(label) = entry.label() {
            row.label = label.text.value.to_string();
            let catalog = self.project.and_then(|project| project.catalog.as_ref()).zip(label.l10n.as_ref());
            row.labels.extend(catalog.iter().flat_map(|(catalog, key)| {
                catalog.locales.keys().filter_map(|tag| Some((tag.clone(), catalog.translate(tag, &key.value)?)))
            }));
        }
        Some(match &entry.kind {
            EntryKind::Menu(menu) if menu.is(Identifier::Services) => {
                let children = Some(tidy(
                    self.rows(node.children())
                        .into_iter()
                        .chain([system_items("services", "Services from other apps")]),
                ));
                Row { kind: "menu", icon: self.symbol("gearshape.2"), children, ..row }
            }
            EntryKind::Menu(menu) => {
                let icon = menu.icon.as_ref().map(|icon| &icon.value).filter(|_| menu.identifier.is_none());
                let icon = icon.filter(|icon| self.platform == Platform::Macos || matches!(icon, Icon::Symbol(_)));
                Row {
                    kind: "menu",
                    icon: icon.and_then(|icon| self.icon(icon)),
                    children: Some(self.rows(node.children())),
                    ..row
                }
            }
            EntryKind::Item(item) => Row {
                kind: "item",
                checked: item.checked,
                disabled: !item.enabled,
                shortcut: item.shortcut.as_ref().map(|shortcut| self.shortcut(shortcut.value)),
                icon: item.icon.as_ref().and_then(|icon| self.icon(&icon.value)),
                ..row
            },
            EntryKind::Provided(provided) => {
                let item = provided_item(self.project, provided.value)?;
                let (id, label) =
                    (format!("provided:{}", provided.value.name()), item.title.replace("APP_NAME", self.app_name));
                Row {
                    kind: "provided",
                    id,
                    label,
                    shortcut: item.shortcut.map(|shortcut| self.shortcut(shortcut)),
                    ..row
                }
            }
            _ => return None,
        })
    }

    fn shortcut(&self, shortcut: Shortcut) -> Value {
        let is_mapped =
            keys::support(shortcut.key, self.platform).holds_for(self.project.and_then(|project| project.plugin));
        let (glyphs, key) = (shortcut.to_string(), shortcut.key.to_string());
        json!({ "modifiers": glyphs[..glyphs.len() - key.len()], "key": key, "spelling": shortcut.spelling(), "dropped": !is_mapped })
    }

    fn icon(&mut self, icon: &Icon) -> Option<Value> {
        let (path, monochrome) = match icon {
            Icon::Symbol(name) => return self.symbol(name),
            Icon::Asset { path, monochrome } => (path, monochrome),
        };
        host::image_type(path)?;
        let project = self.project.filter(|_| !path.starts_with("packages/"));
        if project.and_then(|project| project.pubspec.as_ref()).is_some_and(|pubspec| !pubspec.declares(path)) {
            return None;
        }
        Some(match project.map(|project| read_asset(project, path)) {
            Some(None) => return None,
            Some(Some((media_type, bytes))) if media_type.starts_with("image/") => {
                json!({ "asset": **path, "monochrome": monochrome, "version": format!("{:x}", footprint::hash(&bytes)) })
            }
            // A browser draws no PDF as an image, and another package's files are not ours to read.
            _ => self.drawing("photo", path),
        })
    }

    fn symbol(&mut self, name: &str) -> Option<Value> {
        Symbol::named(name).map(|_| self.drawing(name, name))
    }

    fn drawing(&mut self, symbol: &str, stands_for: &str) -> Value {
        self.drawings.entry(symbol.to_owned()).or_insert_with(|| icons::approximate(symbol));
        json!({ "drawing": symbol, "standsFor": stands_for })
    }
}
