//! The commands of a menu: `item` and `provided`.

use super::fields::Fields;
use super::{Lowering, Scope, shortcut};
use crate::diagnostic::{Code, Diagnostic};
use crate::model::schema::Property;
use crate::model::{Id, Item, Platform, ProvidedItem, Role, Vocabulary, WrittenShortcut};
use crate::syntax::Word;

/// The value of a shortcut property that gives the item none.
const NO_SHORTCUT: &str = "none";

impl Lowering<'_> {
    pub(super) fn item(&mut self, fields: &Fields, scope: Scope) -> Item {
        let role = fields.get(Property::Role).and_then(|word| self.reader.choice::<Role>(word));
        let label = self.label(fields, role.as_ref());
        let id = match fields.get(Property::Id) {
            Some(word) => self.reader.id(word),
            None => role.clone().map(|role| role.span.with(Id::of_role(role.value))),
        };
        if fields.lacks(Property::Id) && fields.lacks(Property::Role) {
            fields.report_missing_id(&mut self.reader, &label, scope.menu);
        }
        Item {
            label,
            id,
            id_is_written: fields.get(Property::Id).is_some(),
            role,
            shortcuts: self.shortcuts(fields, scope),
            icon: self.icon(fields),
            checked: self.flag(fields, Property::Checked).map(|flag| flag.value),
            enabled: self.flag(fields, Property::Enabled).is_none_or(|flag| flag.value),
        }
    }

    fn shortcuts(&mut self, fields: &Fields, scope: Scope) -> Box<[WrittenShortcut]> {
        let mut shortcuts = Vec::from_iter(fields.get(Property::Shortcut).map(|word| self.shortcut(word, None)));
        for &platform in Platform::ALL {
            let property = Property::shortcut_on(platform);
            let Some(word) = fields.get(property) else { continue };
            let shortcut = self.shortcut(word, Some(platform));
            if !scope.platforms.has(platform) && !scope.platforms.is_empty() {
                let message =
                    format!("`{}` has no effect, because this item is kept to {}", property.name(), scope.platforms);
                let warning = Diagnostic::new(Code::IneffectiveProperty, &shortcut.span, message);
                self.reader
                    .report(warning.with_help(format!("remove it, or add `{}` to `platform=`", platform.name())));
            }
            shortcuts.push(shortcut);
        }
        shortcuts.into()
    }

    fn shortcut(&mut self, word: &Word, platform: Option<Platform>) -> WrittenShortcut {
        let is_none = word.text().is_some_and(|text| text.trim().eq_ignore_ascii_case(NO_SHORTCUT));
        let keys = if is_none { None } else { shortcut::read(&mut self.reader, word).map(|keys| keys.value) };
        WrittenShortcut { platform, keys, span: self.reader.span(word) }
    }

    pub(super) fn provided(&mut self, fields: &Fields) -> Option<ProvidedItem> {
        let word = fields.needed_argument(&mut self.reader)?;
        let kind = self.reader.provided(word, fields.node)?;
        if kind.value.can_be_ordinary() {
            let id = fields.get(Property::Id).and_then(|word| self.reader.id(word));
            return Some(ProvidedItem { kind, id, l10n: self.text(fields, Property::L10n) });
        }
        for key in fields.node.entries.iter().filter_map(|entry| entry.key.as_ref()) {
            if let Some(property @ (Property::Id | Property::L10n)) = key.text().and_then(Property::named) {
                let message = format!("`provided {}` has no property `{}`", kind.value.name(), property.name());
                let error = Diagnostic::new(Code::UnknownProperty, &self.reader.span(key), message);
                self.reader
                    .report(error.with_help("remove it: of the provided items, only `about` and `quit` take it"));
            }
        }
        Some(ProvidedItem { kind, id: None, l10n: None })
    }
}
