//! What a host does with the top-level menus once it has them.

use super::tree::{Menu, Resolved};
use crate::host::{ApplicationMenu, SystemMenu};
use crate::model::Identifier;

/// A title in the bar.
pub enum Placed<'t, 'a> {
    Ours(&'t Menu<'a>),
    /// One of the system's menus, with any menu of ours merged into it.
    System {
        menu: &'static SystemMenu,
        ours: Option<&'t Menu<'a>>,
    },
}

impl<'a> Resolved<'a> {
    /// The menu that would take the application menu's place, if the bar has none.
    pub fn stand_in_for_application(&self) -> Option<&Menu<'a>> {
        if self.standard_menu(Identifier::Application).is_some() {
            return None;
        }
        let host = self.host();
        match host.application_menu {
            ApplicationMenu::OrFirstInOrder => self.menus.iter().min_by_key(|menu| host.place(menu.written.standard())),
            ApplicationMenu::OrFirstWritten => self.menus.first(),
            ApplicationMenu::Dissolved => None,
        }
    }

    /// The bar from left to right. With no menus of ours, the system keeps its own bar.
    pub fn arrangement(&self) -> Vec<Placed<'_, 'a>> {
        if self.menus.is_empty() {
            return Vec::new();
        }
        let host = self.host();
        let stand_in = self.stand_in_for_application().map(|menu| menu.origin.index);
        let identifier = |menu: &Menu| {
            if stand_in == Some(menu.origin.index) { Some(Identifier::Application) } else { menu.written.standard() }
        };

        let mut titles = Vec::new();
        for ours in &self.menus {
            let placed = match identifier(ours).and_then(|identifier| host.system_menu(identifier)) {
                Some(menu) => Placed::System { menu, ours: Some(ours) },
                None => Placed::Ours(ours),
            };
            titles.push((host.place(identifier(ours)), placed));
        }
        for menu in host.system_menus.iter().filter(|menu| menu.is_permanent) {
            if !self.menus.iter().any(|ours| identifier(ours) == Some(menu.identifier)) {
                titles.push((host.place(Some(menu.identifier)), Placed::System { menu, ours: None }));
            }
        }
        titles.sort_by_key(|(place, _)| *place);
        titles.into_iter().map(|(_, placed)| placed).collect()
    }

    /// Whether a system menu still shows its own items.
    pub fn keeps_items_of(&self, menu: &SystemMenu) -> bool {
        match self.standard_menu(menu.identifier) {
            Some(ours) => !menu.can_be_emptied || ours.written.remove_defaults.is_none(),
            None => menu.is_permanent,
        }
    }

    /// The fewest menus that the host must move: those outside the longest run that is in its order.
    pub fn out_of_order(&self) -> Vec<&Menu<'a>> {
        #[derive(Default, Clone, Copy)]
        struct Run {
            length: usize,
            last_menu: Option<usize>,
        }
        let longest = |runs: &[Run]| runs.iter().copied().max_by_key(|run| run.length).unwrap_or_default();
        let Some(order) = self.host().order else { return Vec::new() };

        // For each place, the longest run so far that ends there.
        let mut runs = vec![Run::default(); order.len()];
        let mut menu_before = Vec::with_capacity(self.menus.len());
        for (index, menu) in self.menus.iter().enumerate() {
            let place = self.host().place(menu.written.standard());
            let extended = longest(&runs[..=place]);
            menu_before.push(extended.last_menu);
            runs[place] = Run { length: extended.length + 1, last_menu: Some(index) };
        }

        let mut moving: Vec<_> = self.menus.iter().map(Some).collect();
        let mut staying = longest(&runs).last_menu;
        while let Some(index) = staying {
            moving[index] = None;
            staying = menu_before[index];
        }
        moving.into_iter().flatten().collect()
    }
}
