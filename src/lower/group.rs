//! `group`, and what a radio group may hold.

use super::fields::Fields;
use super::{Lowering, Scope};
use crate::diagnostic::wording::cited;
use crate::diagnostic::{Code, Diagnostic};
use crate::model::schema::Property;
use crate::model::{Entry, EntryKind};
use crate::source::Span;

impl Lowering<'_> {
    pub(super) fn group(&mut self, fields: &Fields, scope: Scope) -> Vec<Entry> {
        let radio = self.switch(fields, Property::Radio);
        let mut members = self.nodes(fields.node.children(), Scope { menu: scope.menu.or(Some("")), ..scope });
        let Some(radio) = radio else { return members };
        if fields.node.children().is_empty() && fields.is_whole() {
            let warning = Diagnostic::new(Code::IneffectiveProperty, &radio, "`radio` has no effect on an empty group");
            self.reader.report(warning.with_help("put the choices in braces after it"));
        }
        let is_divided = members.iter().any(|member| matches!(member.kind, EntryKind::Separator));
        for member in &mut members {
            self.make_choice(member, &radio);
            if is_divided && let EntryKind::Item(item) = &mut member.kind {
                item.divided_group = Some(radio.clone());
            }
        }
        self.report_second_choices(&members);
        members
    }

    fn make_choice(&mut self, member: &mut Entry, radio: &Span) {
        let (what, help) = match &mut member.kind {
            EntryKind::Separator => return,
            EntryKind::Item(item) if item.role.is_none() => return item.is_choice = true,
            EntryKind::Item(_) => ("an item with a role", "move it out of the group"),
            EntryKind::Provided(_) => ("a provided item", "move it out of the group"),
            EntryKind::Menu(_) => ("a menu", "move it out of the group; it can have a radio group of its own"),
            EntryKind::Group(_) => ("a group", "move its items into the radio group, or move it out"),
            EntryKind::Slot(_) => ("a slot", "move it out of the group, and tick one of its items from Dart"),
            EntryKind::Use(_) => {
                ("a `use`", "move it to a group without `radio`; it is a choice if it is one in the bar")
            }
        };
        let error =
            Diagnostic::new(Code::MisplacedNode, &member.span, format!("{what} can't be a choice in a radio group"));
        self.reader.report(error.with_related(radio, "the radio group").with_help(help));
    }

    /// Each platform may begin with a choice of its own.
    fn report_second_choices(&mut self, members: &[Entry]) {
        let mut chosen: Vec<&Entry> = Vec::new();
        for member in members {
            let Some(item) = member.item().filter(|item| item.is_choice && item.checked == Some(true)) else {
                continue;
            };
            let mut rivals = chosen.iter().filter(|earlier| !(earlier.platforms & member.platforms).is_empty());
            let Some(first) = rivals.next().and_then(|earlier| earlier.label()) else {
                chosen.extend(Some(member).filter(|member| !member.platforms.is_empty()));
                continue;
            };
            let message = format!("{} is already the choice of this radio group", cited(&first.text.value));
            let error = Diagnostic::new(Code::TwoChoices, &item.label.text.span, message)
                .with_label("checked too")
                .with_related(&first.text.span, "checked first");
            self.reader.report(error.with_help("remove `checked` from one, or `radio` from the group"));
        }
    }
}
