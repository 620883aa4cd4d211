//! `popup`, and what it can't hold.

use std::sync::Arc;

use super::fields::Fields;
use super::{Lowering, Scope, Within};
use crate::diagnostic::wording::cited;
use crate::diagnostic::{Code, Diagnostic};
use crate::model::schema::Property;
use crate::model::{Entry, EntryKind, Icon, Identifier, Label, Menu, Popup};
use crate::source::{Span, Spanned};

impl Lowering<'_> {
    /// A pop-up is no child of anything, even if by mistake it is written inside a node.
    pub(super) fn popup(&mut self, fields: &Fields, restriction: Option<Span>, scope: Scope) {
        let name = self.id_argument(fields);
        let children = self.nodes(fields.node.children(), Scope { menu: Some(""), within: Within::Popup, ..scope });
        let Some(name) = name else { return };
        if !name.value.can_name_a_constant() {
            let message = format!("a pop-up can't be called `{}`, because Dart keeps that name", name.value);
            let other = format!("{}-menu", name.value);
            let error = Diagnostic::new(Code::BadId, &name.span, message);
            self.reader.report(error.with_help(format!("choose another, such as {}", cited(&other))));
        }
        let menu = Menu {
            label: Label { text: name.span.clone().with(name.value.as_str().into()), l10n: None },
            id: None,
            identifier: None,
            remove_defaults: None,
            icon: None,
            access_key: None,
            children,
        };
        let span = self.reader.span(&fields.node.name);
        let entry = Entry { kind: EntryKind::Menu(menu), span, platforms: scope.platforms, restriction };
        self.popups.push(Arc::new(Popup { name, entry }));
    }

    pub(super) fn identifier(&mut self, fields: &Fields, scope: Scope) -> Option<Spanned<Identifier>> {
        let word = fields.get(Property::Identifier)?;
        if scope.within != Within::Popup {
            return self.reader.choice(word);
        }
        let message = "a menu in a pop-up can't be one of the system's standard menus";
        let error = Diagnostic::new(Code::MisplacedNode, &self.reader.span(word), message);
        self.reader.reject(word, error.with_help("remove `identifier=`; to bind the menu from Dart, give it an `id=`"))
    }

    pub(super) fn report_symbol_in_popup(&mut self, icon: Option<&Spanned<Icon>>) {
        if let Some(Spanned { value: Icon::Symbol(_), span }) = icon {
            let message = "`symbol` has no effect in a pop-up, because only Apple's own menus have SF Symbols";
            let warning = Diagnostic::new(Code::IneffectiveProperty, span, message);
            self.reader.report(warning.with_help("use `asset=`, or give its binding an icon"));
        }
    }
}
