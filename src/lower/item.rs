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
        let hidden = self.switch(fields, Property::Hidden);
        let repeat = self.switch(fields, Property::Repeat);
        let has_row = hidden.is_none();
        self.report_markup(fields, &label, has_row);
        let item = Item {
            label,
            label_is_written: fields.argument.is_some(),
            id,
            id_is_written: fields.get(Property::Id).is_some(),
            role,
            shortcuts: self.shortcuts(fields, scope),
            icon: if has_row { self.icon(fields) } else { None },
            checked: self.flag(fields, Property::Checked).map(|flag| flag.value),
            enabled: self.flag(fields, Property::Enabled).is_none_or(|flag| flag.value),
            access_key: if has_row { self.access_key(fields) } else { None },
            repeats: repeat.is_some(),
            works_in_dialogs: self.switch(fields, Property::InDialogs).is_some(),
            is_hidden: !has_row,
            is_choice: false,
            divided_group: None,
        };
        if !has_row {
            self.report_properties_of_rows(fields, &item);
        }
        match (hidden, repeat) {
            (Some(hidden), _) if lacks_shortcut(fields, &item, scope) => {
                let message = "this item has no row and no shortcut, so users can't choose it";
                let warning = Diagnostic::new(Code::MissingShortcut, &hidden, message);
                self.reader.report(warning.with_help("give it a `shortcut=`, or remove `hidden`"));
            }
            (_, Some(repeat)) if lacks_shortcut(fields, &item, scope) => {
                let warning =
                    Diagnostic::new(Code::IneffectiveProperty, &repeat, "`repeat` has no effect without a shortcut");
                self.reader.report(warning.with_help("give the item a `shortcut=`, or remove `repeat`"));
            }
            _ => {}
        }
        item
    }

    fn report_properties_of_rows(&mut self, fields: &Fields, hidden: &Item) {
        use Property::*;
        // `monochrome` is a part of its asset, and a `checked` that is no boolean has been reported.
        let icon = if fields.get(Asset).is_some() { Asset } else { Monochrome };
        for property in [Symbol, icon, AccessKey].into_iter().chain(hidden.checked.map(|_| Checked)) {
            let Some(word) = fields.get(property) else { continue };
            let message = format!("`{}` has no effect on a hidden item, which has no row", property.name());
            let warning = Diagnostic::new(Code::IneffectiveProperty, &self.reader.span(word), message);
            self.reader.reject::<()>(word, warning.with_help("remove it, or remove `hidden`"));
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
        let keys = if is_none(word) { None } else { shortcut::read(&mut self.reader, word).map(|keys| keys.value) };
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

fn is_none(shortcut: &Word) -> bool {
    shortcut.text().is_some_and(|text| text.trim().eq_ignore_ascii_case(NO_SHORTCUT))
}

/// Whether the author gave it a shortcut on none of its platforms. One with an error in it counts as given.
fn lacks_shortcut(fields: &Fields, item: &Item, scope: Scope) -> bool {
    let role_has_one =
        fields.get(Property::Role).is_some() && item.role.as_ref().is_none_or(|role| role.value.shortcut().is_some());
    let has_one_on = |platform| {
        let written = fields.get(Property::shortcut_on(platform)).or(fields.get(Property::Shortcut));
        written.map_or(role_has_one, |word| !is_none(word))
    };
    fields.is_whole() && !scope.platforms.is_empty() && !scope.platforms.iter().any(has_one_on)
}
