//! The walk through the written bar that leaves things out and finds the sections.

use std::borrow::Cow;
use std::sync::Arc;

use super::dissolve::dissolve_application_menu;
use super::item_resolver::ItemResolver;
use super::origin::Origin;
use super::tree::{Menu, Node, Resolved, Section, Slot};
use super::used_items::UsedItems;
use crate::host::labels::Language;
use crate::host::{ApplicationMenu, EmptyMenus, Host, Surface};
use crate::model::{self, Bar, Entry, EntryKind, Platform, Popup, Vocabulary};
use crate::project::Project;

pub fn resolve<'a>(
    bar: &'a Bar,
    project: Option<&'a Project>,
    language: &'static Language,
    platform: Platform,
) -> Resolved<'a> {
    let host = platform.host();
    let mut resolver = Resolver {
        platform,
        host,
        project,
        item_resolver: ItemResolver::new(bar, project, language, platform),
        surface: Surface::Bar,
        used_items: UsedItems::default(),
        entries_passed: 0,
    };
    let mut top_level = Children::default();
    bar.top_level().for_each(|entry| resolver.add(entry, &mut top_level));

    let hidden = std::mem::take(&mut top_level.hidden);
    let mut resolved = Resolved {
        platform,
        popup: None,
        language,
        menus: Vec::new(),
        hidden,
        strays: Vec::new(),
        end: resolver.entries_passed,
    };
    for node in top_level.into_sections().into_iter().flatten() {
        match node {
            Node::Menu(menu) => resolved.menus.push(*menu),
            stray => resolved.strays.push(stray),
        }
    }
    if let ApplicationMenu::Dissolved = host.application_menu {
        dissolve_application_menu(&mut resolved);
    }
    if let EmptyMenus::GoUnlessFillable = host.empty_menus {
        let gone = resolved.menus.extract_if(.., |menu| menu.stays_empty());
        resolved.hidden.extend(gone.flat_map(|menu| menu.hidden));
    }
    resolved
}

/// Each pop-up as the platform of `bar` has it, in the order of the source.
pub fn resolve_popups<'a>(written: &'a Bar, project: Option<&'a Project>, bar: &Resolved<'a>) -> Vec<Resolved<'a>> {
    let mut resolver = Resolver {
        platform: bar.platform,
        host: bar.host(),
        project,
        item_resolver: ItemResolver::new(written, project, bar.language, bar.platform),
        surface: Surface::Popup,
        used_items: UsedItems::find(written, bar),
        entries_passed: bar.end,
    };
    let resolve = |popup: &'a Popup| {
        let mut top_level = Children { popup: Some(popup), ..Children::default() };
        resolver.add(&popup.entry, &mut top_level);
        let menus = top_level.open_section.into_iter().filter_map(|node| match node {
            Node::Menu(menu) if !menu.sections.is_empty() || !menu.hidden.is_empty() => Some(*menu),
            _ => None,
        });
        Resolved {
            platform: bar.platform,
            popup: Some(popup),
            language: bar.language,
            menus: menus.collect(),
            hidden: Vec::new(),
            strays: Vec::new(),
            end: resolver.entries_passed,
        }
    };
    written.popups.iter().map(Arc::as_ref).map(resolve).collect()
}

struct Resolver<'t, 'a> {
    platform: Platform,
    host: &'static Host,
    project: Option<&'a Project>,
    item_resolver: ItemResolver<'a>,
    surface: Surface,
    used_items: UsedItems<'t, 'a>,
    entries_passed: usize,
}

/// The children of one menu, or the top level, as they are gathered.
#[derive(Default)]
struct Children<'a, 'p> {
    /// The derived id of the menu. None at the top level.
    parent: Option<&'p str>,
    /// The pop-up whose top level this is.
    popup: Option<&'a Popup>,
    sections: Vec<Section<'a>>,
    open_section: Section<'a>,
    hidden: Vec<Node<'a>>,
    /// Menus of every platform count, so that derived ids are the same on all.
    menus_passed: usize,
    /// Something was left out because the host has no such thing.
    has_lost_some: bool,
}

impl<'a> Children<'a, '_> {
    fn end_section(&mut self) {
        if !self.open_section.is_empty() {
            // Moved to a new vector of the exact size, so that the open one keeps its capacity.
            self.sections.push(self.open_section.split_off(0));
        }
    }

    fn into_sections(mut self) -> Vec<Section<'a>> {
        self.end_section();
        self.sections
    }

    /// An id for the most recent menu, made from its position. No written id has a colon, so none can clash.
    fn derived_id(&self, menu: &model::Menu) -> String {
        if let Some(popup) = self.popup {
            return format!("popup:{}", popup.name.value);
        }
        match (menu.standard(), self.parent) {
            (Some(identifier), _) => format!("menu:{}", identifier.name()),
            (None, Some(parent)) => format!("{parent}/{}", self.menus_passed),
            (None, None) => format!("menu:{}", self.menus_passed),
        }
    }
}

impl<'a> Resolver<'_, 'a> {
    fn add(&mut self, entry: &'a Entry, into: &mut Children<'a, '_>) {
        let origin = Origin { entry, index: self.entries_passed };
        self.entries_passed += 1;
        into.menus_passed += usize::from(entry.menu().is_some());

        let is_supported = self.host.supports(entry)
            && !self.project.is_some_and(|project| project.lacks_services_for(entry, self.platform));
        if !is_supported || !entry.platforms.has(self.platform) {
            into.has_lost_some |= !is_supported;
            return self.pass_over_children(entry, into);
        }
        let node = match &entry.kind {
            EntryKind::Separator => return into.end_section(),
            EntryKind::Group(members) => {
                into.end_section();
                members.iter().for_each(|member| self.add(member, into));
                return into.end_section();
            }
            EntryKind::Menu(menu) => return self.add_menu(origin, menu, into),
            EntryKind::Item(item) if item.is_hidden => {
                return into.hidden.push(Node::Item(self.item_resolver.item(origin, item)));
            }
            EntryKind::Item(item) => Node::Item(self.item_resolver.item(origin, item)),
            EntryKind::Provided(provided) => self.item_resolver.provided(origin, provided),
            EntryKind::Slot(id) => Node::Slot(Slot { origin, id: id.value.as_str() }),
            EntryKind::Use(id) => return into.open_section.extend(self.used_items.place(origin, id).map(Node::Item)),
        };
        into.open_section.push(node);
    }

    fn pass_over_children(&mut self, entry: &'a Entry, into: &mut Children<'a, '_>) {
        fn descendants(entry: &Entry) -> usize {
            entry.children().iter().map(|child| 1 + descendants(child)).sum()
        }
        match &entry.kind {
            // The members are left out too, but they count as children of the menu around the group.
            EntryKind::Group(members) => members.iter().for_each(|member| self.add(member, into)),
            _ => self.entries_passed += descendants(entry),
        }
    }

    fn add_menu(&mut self, origin: Origin<'a>, written: &'a model::Menu, into: &mut Children<'a, '_>) {
        let derived_id = into.derived_id(written);
        let mut children = Children { parent: Some(&derived_id), ..Children::default() };
        written.children.iter().for_each(|child| self.add(child, &mut children));
        let has_lost_some = children.has_lost_some;
        let hidden = std::mem::take(&mut children.hidden);
        let sections = children.into_sections();

        let id = written.id.as_ref().map_or(Cow::Owned(derived_id), |id| id.value.as_str().into());
        let icon = written.icon.as_ref().filter(|_| written.identifier.is_none()).map(|icon| &icon.value);
        let label = self.item_resolver.standard_label(origin).map_or(&*written.label.text.value, |label| &label.text);
        let menu = Menu { origin, written, id, label, icon, sections, hidden };

        let goes = match self.host.empty_menus_in(self.surface) {
            EmptyMenus::Stay => false,
            EmptyMenus::GoIfEmptiedSubmenu => menu.sections.is_empty() && has_lost_some,
            EmptyMenus::GoUnlessFillable => menu.stays_empty(),
        };
        // A top-level menu may yet be filled from the application menu.
        if goes && into.parent.is_some() {
            into.has_lost_some = true;
            into.hidden.extend(menu.hidden);
        } else {
            into.open_section.push(Node::Menu(Box::new(menu)));
        }
    }
}
