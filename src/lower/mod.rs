//! From KDL nodes to the model, with everything that can be judged from one node alone.

mod allow;
mod fields;
mod shortcut;
mod values;

use std::sync::Arc;

pub use allow::Allowances;
use fields::Fields;
pub use values::{Reader, suggesting};

use crate::diagnostic::wording::cited;
use crate::diagnostic::{Code, Diagnostic, suggest};
use crate::model::schema::{NodeKind, Property};
use crate::model::{Entry, EntryKind, Icon, Id, Item, Label, Menu, Platforms, Role, Vocabulary};
use crate::source::{Source, Spanned};
use crate::syntax::{self, Literals, Node, quote};

/// One file of a bar, as far as it can be known without the others.
#[derive(Debug)]
pub struct MenuFile {
    pub entries: Arc<[Entry]>,
    pub allowances: Allowances,
    pub diagnostics: Vec<Diagnostic>,
}

pub fn lower(source: &Arc<Source>, literals: &mut Literals) -> MenuFile {
    let (document, diagnostics) = syntax::parse(source, literals);
    let reader = Reader { source, version: document.version, diagnostics };
    let mut lowering = Lowering { reader, allowances: Allowances::default() };
    let entries = lowering.nodes(&document.nodes, Scope { menu: None, platforms: Platforms::ALL });
    MenuFile { entries: entries.into(), allowances: lowering.allowances, diagnostics: lowering.reader.diagnostics }
}

struct Lowering<'a> {
    reader: Reader<'a>,
    allowances: Allowances,
}

#[derive(Clone, Copy)]
struct Scope<'a> {
    /// A name for the enclosing menu, from which to suggest ids. None at the top level.
    menu: Option<&'a str>,
    platforms: Platforms,
}

impl Lowering<'_> {
    fn nodes(&mut self, nodes: &[Node], scope: Scope) -> Vec<Entry> {
        let mut entries = Vec::with_capacity(nodes.len());
        for node in nodes {
            let kind = self.kind(node, scope);
            entries.extend(kind.and_then(|kind| self.entry(node, kind, scope)));
            if !kind.is_some_and(NodeKind::has_children) {
                // Children of a wrong node have been reported once, but may have faults of their own.
                entries.extend(self.nodes(node.children(), Scope { menu: scope.menu.or(Some("")), ..scope }));
            }
        }
        entries
    }

    fn kind(&mut self, node: &Node, scope: Scope) -> Option<NodeKind> {
        let name = node.name.text()?;
        let span = || self.reader.span(&node.name);
        let Some(kind) = NodeKind::named(name) else {
            let error = Diagnostic::new(Code::UnknownNode, &span(), format!("there is no node called {}", cited(name)));
            let elsewhere =
                NodeKind::known_elsewhere_as(name).map(|kind| suggest::Suggestion { name: kind.name(), certain: true });
            let suggestion = elsewhere.or_else(|| suggest::nearest(name, NodeKind::names()));
            let error = match name.strip_suffix([',', ':']) {
                Some(bare) if NodeKind::named(bare).is_some() => {
                    error.with_help(format!("write `{bare}` with no comma or colon")).with_fix(bare)
                }
                _ if Property::named(name.trim_end_matches(':')).is_some() => {
                    error.with_help("a property goes on its node's line, as name=value")
                }
                _ => suggesting(error, node.name.range.clone(), suggestion, NodeKind::names()),
            };
            self.reader.report(error);
            return suggestion
                .filter(|near| near.certain && scope.menu.is_some())
                .and_then(|near| NodeKind::named(near.name));
        };
        let has_children = !kind.has_children() && !node.children().is_empty();
        let error = if has_children {
            let error = Diagnostic::new(Code::UnexpectedChildren, &span(), format!("`{name}` can't have children"));
            error.with_help("for a submenu, write `menu`").with_edit(node.name.range.clone(), "menu", false)
        } else if scope.menu.is_none() && kind != NodeKind::Menu {
            let error = Diagnostic::new(Code::MisplacedNode, &span(), format!("`{name}` can't stand at the top level"));
            error.with_help("move it inside a `menu`")
        } else {
            return Some(kind);
        };
        self.reader.report(error);
        (!has_children).then_some(kind)
    }

    fn entry(&mut self, node: &Node, kind: NodeKind, scope: Scope) -> Option<Entry> {
        let fields = Fields::read(&mut self.reader, node, kind);
        let restriction = fields.get(Property::Platform);
        let platforms = restriction.map_or(scope.platforms, |word| scope.platforms & self.reader.platforms(word));
        if let Some(word) = fields.get(Property::Allow) {
            self.allowances.read(&mut self.reader, word, node.range.clone());
        }
        let scope = Scope { platforms, ..scope };
        let kind = match kind {
            NodeKind::Menu => EntryKind::Menu(self.menu(&fields, scope)),
            NodeKind::Item => EntryKind::Item(self.item(&fields, scope)),
            NodeKind::Provided => EntryKind::Provided(
                fields.needed_argument(&mut self.reader).and_then(|word| self.reader.provided(word, node))?,
            ),
            NodeKind::Slot => {
                EntryKind::Slot(fields.needed_argument(&mut self.reader).and_then(|word| self.reader.id(word))?)
            }
            NodeKind::Separator => EntryKind::Separator,
            NodeKind::Group => {
                EntryKind::Group(self.nodes(node.children(), Scope { menu: scope.menu.or(Some("")), ..scope }))
            }
        };
        let restriction = restriction.map(|word| self.reader.span(word));
        Some(Entry { kind, span: self.reader.span(&node.name), platforms, restriction })
    }

    fn menu(&mut self, fields: &Fields, scope: Scope) -> Menu {
        let mut menu = Menu {
            label: self.label(fields, None),
            id: fields.get(Property::Id).and_then(|word| self.reader.id(word)),
            identifier: fields.get(Property::Identifier).and_then(|word| self.reader.choice(word)),
            remove_defaults: self
                .flag(fields, Property::RemoveDefaults)
                .filter(|flag| flag.value)
                .map(|flag| flag.span),
            icon: self.icon(fields),
            children: Vec::new(),
        };
        let name = menu.standard().map_or(&*menu.label.text.value, |identifier| identifier.short_name());
        menu.children = self.nodes(fields.node.children(), Scope { menu: Some(name), ..scope });
        menu
    }

    fn item(&mut self, fields: &Fields, scope: Scope) -> Item {
        let role = fields.get(Property::Role).and_then(|word| self.reader.choice::<Role>(word));
        let label = self.label(fields, role.as_ref());
        let id = match fields.get(Property::Id) {
            Some(word) => self.reader.id(word),
            None => role.clone().map(|role| role.span.with(Id::of_role(role.value))),
        };
        if fields.lacks(Property::Id) && fields.lacks(Property::Role) {
            self.missing_id(fields, &label, scope);
        }
        let shortcut = match fields.get(Property::Shortcut) {
            Some(word) => shortcut::read(&mut self.reader, word),
            None => role.clone().and_then(|role| Some(role.span.with(role.value.shortcut()?))),
        };
        Item {
            label,
            id,
            id_is_written: fields.get(Property::Id).is_some(),
            role: role.map(|role| role.value),
            shortcut,
            icon: self.icon(fields),
            checked: self.flag(fields, Property::Checked).is_some_and(|flag| flag.value),
            enabled: self.flag(fields, Property::Enabled).is_none_or(|flag| flag.value),
        }
    }

    fn missing_id(&mut self, fields: &Fields, label: &Label, scope: Scope) {
        let Some(argument) = fields.argument else { return };
        let id = Id::from_labels([scope.menu.unwrap_or_default(), &label.text.value]);
        let property = format!("id={}", quote::value(id.as_ref().map_or("name", Id::as_str), self.reader.version));
        let error = Diagnostic::new(Code::MissingId, &label.text.span, "this item has no id");
        let help = format!("add {property}, the name that Dart will know it by");
        let end = argument.range.end;
        self.reader.report(error.with_help(help).with_edit(end..end, format!(" {property}"), false));
    }

    fn label(&mut self, fields: &Fields, role: Option<&Spanned<Role>>) -> Label {
        let argument =
            if fields.lacks(Property::Role) { fields.needed_argument(&mut self.reader) } else { fields.argument };
        let text = argument.and_then(|word| self.reader.label(word)).unwrap_or_else(|| match role {
            Some(role) => role.span.clone().with(role.value.label().into()),
            // An error has been reported, so this label reaches no output.
            None => self.reader.span(&fields.node.name).with("?".into()),
        });
        Label { text, l10n: self.text(fields, Property::L10n) }
    }

    fn icon(&mut self, fields: &Fields) -> Option<Spanned<Icon>> {
        let monochrome = self.flag(fields, Property::Monochrome);
        if let Some(flag) = monochrome.as_ref().filter(|_| fields.lacks(Property::Asset)) {
            let warning =
                Diagnostic::new(Code::IneffectiveProperty, &flag.span, "`monochrome` has no effect without an asset");
            self.reader.report(warning.with_help("remove it: a symbol always takes the colour of the text"));
        }
        match (self.text(fields, Property::Symbol), self.text(fields, Property::Asset)) {
            (Some(symbol), Some(asset)) => {
                let error = Diagnostic::new(Code::TwoIcons, &asset.span, "there is room for only one icon");
                let error = error.with_label("an asset").with_related(&symbol.span, "a symbol");
                self.reader.report(error.with_help("keep either the symbol or the asset"));
                None
            }
            (Some(symbol), None) => Some(symbol.span.with(Icon::Symbol(symbol.value))),
            (None, Some(asset)) => Some(
                asset
                    .span
                    .with(Icon::Asset { path: asset.value, monochrome: monochrome.is_none_or(|flag| flag.value) }),
            ),
            (None, None) => None,
        }
    }

    fn text(&mut self, fields: &Fields, property: Property) -> Option<Spanned<Arc<str>>> {
        self.reader.text(fields.get(property)?, property.name())
    }

    fn flag(&mut self, fields: &Fields, property: Property) -> Option<Spanned<bool>> {
        self.reader.boolean(fields.get(property)?, property.name())
    }
}
