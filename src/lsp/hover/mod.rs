//! What the word under the pointer means.

mod keys;

use gen_lsp_types as lsp;

use super::navigation::{WordRole, pointed, popup_around};
use super::positions;
use super::workspace::{Open, Workspace};
use crate::diagnostic::wording::printable;
use crate::diagnostic::{Code, explain};
use crate::host::symbols::Symbol;
use crate::model::schema::{NodeKind, Property};
use crate::model::{Id, Identifier, Platform, Popup, Provided, Role, Vocabulary};

pub fn hover(workspace: &Workspace, params: lsp::HoverParams) -> Option<lsp::Hover> {
    let place = params.text_document_position_params;
    let open = workspace.open_menus(&place.text_document.uri)?;
    let document = open.parse();
    let (pointed, word) = pointed(&document.nodes, positions::offset(open.source, place.position))?;
    let text = word.text()?;
    let value = match pointed {
        WordRole::Name => about::<NodeKind>(text)?,
        WordRole::Key => about::<Property>(text)?,
        WordRole::Argument(NodeKind::Provided) => about::<Provided>(text)?,
        WordRole::Argument(NodeKind::Slot) | WordRole::Value(Property::Id) => {
            let popup = popup_around(&document.nodes, word.range.start).and_then(|name| Id::new(name.text()?));
            format!("`{}.{}` in Dart.", Popup::enum_name(popup.as_ref()), Id::new(text)?.dart_name())
        }
        WordRole::Argument(NodeKind::Popup) => {
            let name = Id::new(text)?;
            format!(
                "`MenucPopups.{}` in Dart, and its ids are in `{}`.",
                name.camel_case(),
                Popup::enum_name(Some(&name))
            )
        }
        WordRole::Argument(NodeKind::Use) => used_item(&open, text)?,
        WordRole::Value(Property::Identifier) => about::<Identifier>(text)?,
        WordRole::Value(Property::Role) => about::<Role>(text)? + &keys::of_role(&open, word),
        WordRole::Value(Property::Platform) => about::<Platform>(text)?,
        WordRole::Value(property) if property.is_shortcut() => keys::of_shortcut(&open, property, word)?,
        WordRole::Value(Property::Symbol) => format!("An SF Symbol, on {}.", Symbol::named(text)?.availability()),
        WordRole::Value(Property::L10n) => translations(&open, text)?,
        WordRole::Value(Property::Allow) => {
            let codes = text.split_whitespace().filter_map(Code::named);
            codes
                .map(|code| format!("`{}`: {}", code.name(), explain::summary(code)))
                .reduce(|all, next| format!("{all}\n\n{next}"))?
        }
        _ => return None,
    };
    let contents = lsp::Contents::MarkupContent(lsp::MarkupContent { kind: lsp::MarkupKind::Markdown, value });
    Some(lsp::Hover { contents, range: Some(positions::range(open.source, &word.range)) })
}

fn about<T: Vocabulary>(name: &str) -> Option<String> {
    T::named(name).map(|word| format!("`{}`: {}", word.name(), word.about()))
}

/// Users' text in a code span, where nothing is markup.
fn verbatim(text: &str) -> String {
    let longest_run = text.split(|character| character != '`').map(str::len).max().unwrap_or(0);
    let (fence, padding) = ("`".repeat(longest_run + 1), if longest_run > 0 { " " } else { "" });
    format!("{fence}{padding}{}{padding}{fence}", printable(text))
}

/// The label and the shortcut that a `use` has on each platform.
fn used_item(open: &Open, id: &str) -> Option<String> {
    let compilation = open.compilation?;
    compilation.bar.usable_items().find(|(each, _)| each.value.as_str() == id)?;
    let line = |platform: Platform| {
        let (bar, title) = (compilation.resolved(platform), platform.title());
        let Some(item) = bar.items_where(|item| item.id() == id).first().copied() else {
            return format!("\n- {title}: left out, because the bar has no such item there");
        };
        let keys = item.press().map(|press| format!(", {}", verbatim(&bar.host().keyboard.spell(press).to_string())));
        format!("\n- {title}: {}{}", verbatim(item.label()), keys.unwrap_or_default())
    };
    Some(format!("An item of the bar.\n{}", compilation.compiled.iter().map(line).collect::<String>()))
}

fn translations(open: &Open, key: &str) -> Option<String> {
    let catalog = open.project()?.catalog.as_ref()?;
    let line = |locale: &str| {
        format!(
            "- {}: {}\n",
            verbatim(locale),
            catalog.translate(locale, key).map_or("no translation".to_owned(), |label| verbatim(&label))
        )
    };
    Some(catalog.locales().map(line).collect::<String>()).filter(|lines| !lines.is_empty())
}
