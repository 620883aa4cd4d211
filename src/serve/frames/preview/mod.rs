//! Each platform's bar as rows, for the page in `static/preview` to draw. The page knows no host's rules.

mod icons;
mod substitutes;

use std::collections::BTreeMap;

use serde::Serialize;
use serde_json::{Value, json};

pub use icons::named_asset;

use crate::compiler::Compilation;
use crate::host::{BarPlace, Host, Icons, SystemMenu};
use crate::model::{Entry, Icon, Identifier, Term, Vocabulary};
use crate::project::Project;
use crate::resolve::{Keys, Menu, Message, Node, Origin, Placed, Resolved, Translator};
use crate::source::Placements;
use icons::IconSet;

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
    /// For one of a radio group's choices, the sign that it has while it is chosen.
    #[serde(skip_serializing_if = "Option::is_none")]
    radio: Option<char>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    hidden: Vec<Row>,
    /// For a `use`, the id of the bar's item.
    #[serde(skip_serializing_if = "Option::is_none")]
    uses: Option<String>,
}

pub fn describe(compilation: &Compilation) -> Value {
    let project = compilation.project.as_ref();
    let placements = &compilation.bar.placements;
    let mut icon_set = IconSet { project, drawings: BTreeMap::new() };
    let mut bars = Vec::new();
    for platform in compilation.compiled.iter() {
        let app_name = compilation.bar.app_name(platform).or(project.and_then(Project::name)).unwrap_or("App");
        let bar = &compilation.resolved(platform);
        let translator = compilation.translator(platform);
        let mut popups = Vec::new();
        for popup in &compilation.resolved_popups(bar) {
            let translator = translator.clone();
            let mut builder =
                RowBuilder { bar: popup, placements, project, translator, app_name, icon_set: &mut icon_set };
            popups.extend(popup.menus.iter().map(|menu| builder.menu(menu)));
        }
        let mut builder = RowBuilder { bar, placements, project, translator, app_name, icon_set: &mut icon_set };
        bars.push(json!({
            "platform": platform.name(),
            "title": platform.title(),
            "isTargeted": compilation.layout.targets.has(platform),
            "isInWindow": bar.host().is_drawn(),
            "hasNoBar": bar.host().bar_place == BarPlace::Nowhere,
            "appName": app_name,
            "rows": builder.titles(),
            "hidden": builder.rows(&bar.hidden),
            "popups": popups,
        }));
    }
    let locales: Vec<_> = project.iter().flat_map(|project| &project.locales).collect();
    json!({ "bars": bars, "locales": locales, "drawings": icon_set.drawings })
}

fn system_items(id: &str, label: String) -> Row {
    Row { kind: "system", id: format!("system:{id}"), label, disabled: true, ..Row::default() }
}

/// One line between sections, and none at either end.
fn joined(sections: impl IntoIterator<Item = Vec<Row>>) -> Vec<Row> {
    let mut rows = Vec::new();
    for section in sections.into_iter().filter(|section| !section.is_empty()) {
        if !rows.is_empty() {
            rows.push(Row { kind: "separator", ..Row::default() });
        }
        rows.extend(section);
    }
    rows
}

struct RowBuilder<'p, 'a> {
    bar: &'p Resolved<'a>,
    placements: &'a Placements,
    project: Option<&'a Project>,
    translator: Translator<'a>,
    app_name: &'a str,
    icon_set: &'p mut IconSet<'a>,
}

impl RowBuilder<'_, '_> {
    fn titles(&mut self) -> Vec<Row> {
        let titles = self.bar.arrangement().into_iter().map(|placed| match placed {
            Placed::Ours(menu) => self.menu(menu),
            Placed::System { menu, ours } => self.system_menu(menu, ours),
        });
        titles.collect()
    }

    fn system_menu(&mut self, menu: &SystemMenu, ours: Option<&Menu>) -> Row {
        let identifier = menu.identifier;
        let our_rows = ours.map(|ours| self.children(ours)).unwrap_or_default();
        let mut their_rows = Vec::new();
        if self.bar.keeps_items_of(menu) {
            their_rows.push(system_items(identifier.name(), format!("Items from {}", self.bar.platform)));
        }
        let term = Term::Menu(identifier);
        let title = self.bar.language.label(self.bar.host().words, term).map_or(self.app_name, |label| &label.text);
        Row {
            kind: "menu",
            id: ours.map_or_else(|| format!("menu:{}", identifier.name()), |ours| ours.id.to_string()),
            label: title.to_owned(),
            labels: self.labels(Message { own: None, standard: Some(term) }),
            hidden: ours.map(|ours| self.rows(&ours.hidden)).unwrap_or_default(),
            children: Some(joined(if menu.is_permanent { [our_rows, their_rows] } else { [their_rows, our_rows] })),
            ..Row::default()
        }
    }

    fn children(&mut self, menu: &Menu) -> Vec<Row> {
        joined(menu.sections.iter().map(|section| self.rows(section)))
    }

    fn rows(&mut self, nodes: &[Node]) -> Vec<Row> {
        nodes.iter().filter_map(|node| self.node(node)).collect()
    }

    fn menu(&mut self, menu: &Menu) -> Row {
        let mut children = self.children(menu);
        let icon = if menu.written.is(Identifier::Services) {
            children.push(system_items("services", "Services from other apps".to_owned()));
            Some(self.icon_set.drawing("gearshape.2", "gearshape.2"))
        } else {
            let finds_assets = self.icons().has_assets_on_menus;
            self.icon(menu.icon.filter(|icon| finds_assets || matches!(icon, Icon::Symbol(_))))
        };
        let hidden = self.rows(&menu.hidden);
        Row {
            kind: "menu",
            icon,
            children: Some(children),
            hidden,
            ..self.row(menu.origin, menu.origin.entry, &menu.id, menu.label)
        }
    }

    fn node(&mut self, node: &Node) -> Option<Row> {
        Some(match node {
            Node::Menu(menu) => self.menu(menu),
            Node::Item(item) => Row {
                kind: if item.is_hidden() { "hidden" } else { "item" },
                radio: item
                    .is_choice()
                    .then(|| if self.bar.host().is_drawn_in(self.bar.surface()) { '●' } else { '✓' }),
                checked: item.is_checked(),
                disabled: !item.is_enabled(),
                shortcut: self.shortcut(item.keys(), item.is_hidden() || self.bar.popup.is_some()),
                uses: item.uses().map(str::to_owned),
                icon: self.icon(item.icon()),
                ..self.row(item.origin, item.definition(), item.id(), item.label())
            },
            Node::Provided(item) => {
                let id = format!("provided:{}", item.kind.value.name());
                let label = item.title?.replace("APP_NAME", self.app_name);
                let shortcut = self.shortcut(item.keys, false);
                Row { kind: "provided", shortcut, ..self.row(item.origin, item.origin.entry, &id, &label) }
            }
            Node::Slot(slot) => {
                Row { kind: "slot", disabled: true, ..self.row(slot.origin, slot.origin.entry, slot.id, slot.id) }
            }
        })
    }

    /// What every written row has. `definition` is the entry that its label comes from.
    fn row(&self, origin: Origin, definition: &Entry, id: &str, label: &str) -> Row {
        let labels = self.translator.message(definition).map(|message| self.labels(message)).unwrap_or_default();
        let span = self.placements.locate(&origin.entry.span);
        let place = Some(format!("{}:{}", span.source.name, span.position().0));
        Row { id: id.to_owned(), label: label.to_owned(), labels, place, ..Row::default() }
    }

    fn labels(&self, message: Message) -> BTreeMap<String, String> {
        let tags = self.translator.locales.iter().map(|locale| locale.tag);
        tags.filter_map(|tag| Some((tag.to_owned(), self.translator.shown_label(tag, message)?))).collect()
    }

    fn icon(&mut self, icon: Option<&Icon>) -> Option<Value> {
        self.icon_set.icon(icon?, self.icons())
    }

    fn icons(&self) -> &'static Icons {
        self.bar.host().icons_in(self.bar.surface())
    }

    fn shortcut(&self, keys: Option<Keys>, is_answered_by_runtime: bool) -> Option<Value> {
        let (written, press) = (keys?.written, keys?.press?);
        let Host { keyboard, browser, .. } = self.bar.host();
        let apple_keyboard = browser.as_ref().map(|browser| &browser.apple_keyboard);
        let on_apple = apple_keyboard.and_then(|apple| Some(apple.spell(apple.press(written)?).to_string()));
        let lacks_bar = self.project.is_some_and(|project| project.lacks_plugin_for_bar(self.bar.platform));
        let plugin = self.project.and_then(|project| project.plugin);
        let is_mapped = !keyboard.cannot_report(press)
            && (is_answered_by_runtime || lacks_bar || (keyboard.support)(press.key).holds_for(plugin));
        let shown = keyboard.spell(press);
        Some(json!({
            "modifiers": shown.modifiers,
            "key": shown.key,
            "spelling": written.spelling(),
            "dropped": !is_mapped,
            "onApple": on_apple,
        }))
    }
}
