//! From KDL nodes to the model, with everything that can be judged from one node alone.

mod access_key;
mod allow;
mod fields;
mod group;
mod item;
mod kind;
mod pieces;
mod popup;
mod shortcut;
mod values;

use std::sync::Arc;

use allow::Allowances;
use fields::Fields;
pub use pieces::{Lowerer, Piece};

use crate::diagnostic::{Code, Diagnostic};
use crate::model::schema::{LEXICON, NodeKind, Property};
use crate::model::{Entry, EntryKind, Icon, Id, Label, Menu, Platforms, Popup, Role, Vocabulary};
use crate::reader::Reader;
use crate::source::{Source, Span, Spanned};
use crate::syntax::{self, Literals, Node, Version};

/// A file or a piece of one, as far as it can be known without the rest of the bar.
#[derive(Debug)]
pub struct Lowered {
    pub source: Arc<Source>,
    version: Version,
    pub entries: Arc<[Entry]>,
    pub popups: Vec<Arc<Popup>>,
    pub allowances: Allowances,
    /// Whether anything in it has an `l10n=`.
    pub names_messages: bool,
    /// Whether anything in it has a label that follows the app's language.
    pub has_standard_labels: bool,
    pub diagnostics: Vec<Diagnostic>,
}

fn lower(source: &Arc<Source>, literals: &mut Literals) -> Lowered {
    let (document, diagnostics) = syntax::parse(source, LEXICON, literals);
    let reader = Reader { source, version: document.version, diagnostics };
    let mut lowering =
        Lowering { reader, allowances: Allowances::default(), popups: Vec::new(), names_messages: false };
    let entries = lowering.nodes(&document.nodes, Scope { menu: None, within: Within::Bar, platforms: Platforms::ALL });
    let mut has_standard_labels = false;
    for entry in entries.iter().chain(lowering.popups.iter().map(|popup| &popup.entry)) {
        entry.walk(None, &mut |visit| has_standard_labels |= visit.entry.standard_label().is_some());
    }
    let Lowering { reader, allowances, popups, names_messages } = lowering;
    Lowered {
        source: Arc::clone(source),
        version: document.version,
        entries: entries.into(),
        popups,
        allowances,
        names_messages,
        has_standard_labels,
        diagnostics: reader.diagnostics,
    }
}

struct Lowering<'a> {
    reader: Reader<'a>,
    allowances: Allowances,
    popups: Vec<Arc<Popup>>,
    names_messages: bool,
}

#[derive(Clone, Copy)]
struct Scope<'a> {
    /// A name for the enclosing menu, from which to suggest ids. None at the top level.
    menu: Option<&'a str>,
    within: Within,
    platforms: Platforms,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Within {
    Bar,
    Popup,
    /// A wrong top-level node, which may have been meant as either.
    Unknown,
}

impl Lowering<'_> {
    fn nodes(&mut self, nodes: &[Node], scope: Scope) -> Vec<Entry> {
        let mut entries = Vec::with_capacity(nodes.len());
        for node in nodes {
            let kind = self.kind(node, scope);
            entries.extend(kind.and_then(|kind| self.entry(node, kind, scope)));
            if !kind.is_some_and(NodeKind::has_children) {
                // Children of a wrong node have been reported once, but may have faults of their own.
                let within = if scope.menu.is_none() { Within::Unknown } else { scope.within };
                entries.extend(self.nodes(node.children(), Scope { menu: scope.menu.or(Some("")), within, ..scope }));
            }
        }
        entries
    }

    fn entry(&mut self, node: &Node, kind: NodeKind, scope: Scope) -> Option<Entry> {
        let fields = Fields::read(&mut self.reader, node, kind);
        self.names_messages |= fields.get(Property::L10n).is_some();
        let restriction = fields.get(Property::Platform);
        let platforms = restriction.map_or(scope.platforms, |word| scope.platforms & self.reader.platforms(word));
        if let Some(word) = fields.get(Property::Allow) {
            self.allowances.read(&mut self.reader, word, node.range.clone());
        }
        let scope = Scope { platforms, ..scope };
        let restriction = restriction.map(|word| self.reader.span(word));
        let kind = match kind {
            NodeKind::Popup => {
                self.popup(&fields, restriction, scope);
                return None;
            }
            // Their places have been reported.
            NodeKind::Use if scope.within != Within::Popup => return None,
            NodeKind::Provided if scope.within == Within::Popup => return None,
            NodeKind::Use => EntryKind::Use(self.id_argument(&fields)?),
            NodeKind::Menu => EntryKind::Menu(self.menu(&fields, scope)),
            NodeKind::Item => EntryKind::Item(self.item(&fields, scope)),
            NodeKind::Provided => EntryKind::Provided(self.provided(&fields)?),
            NodeKind::Slot => EntryKind::Slot(self.id_argument(&fields)?),
            NodeKind::Separator => EntryKind::Separator,
            NodeKind::Group => EntryKind::Group(self.group(&fields, scope)),
        };
        let entry = Entry { kind, span: self.reader.span(&node.name), platforms, restriction };
        if scope.within == Within::Popup {
            self.report_symbol_in_popup(entry.icon());
        }
        Some(entry)
    }

    fn id_argument(&mut self, fields: &Fields) -> Option<Spanned<Id>> {
        fields.needed_argument(&mut self.reader).and_then(|word| self.reader.id(word))
    }

    fn menu(&mut self, fields: &Fields, scope: Scope) -> Menu {
        let mut menu = Menu {
            label: self.label(fields, None),
            id: fields.get(Property::Id).and_then(|word| self.reader.id(word)),
            identifier: self.identifier(fields, scope),
            remove_defaults: self.switch(fields, Property::RemoveDefaults),
            icon: self.icon(fields),
            access_key: self.access_key(fields),
            children: Vec::new(),
        };
        self.report_markup(fields, &menu.label, true);
        let name = menu.standard().map_or(&*menu.label.text.value, |identifier| identifier.short_name());
        menu.children = self.nodes(fields.node.children(), Scope { menu: Some(name), ..scope });
        menu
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

    /// Where a property is switched on.
    fn switch(&mut self, fields: &Fields, property: Property) -> Option<Span> {
        self.flag(fields, property).filter(|flag| flag.value).map(|flag| flag.span)
    }

    fn flag(&mut self, fields: &Fields, property: Property) -> Option<Spanned<bool>> {
        self.reader.boolean(fields.get(property)?, property.name())
    }
}
