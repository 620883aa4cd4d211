//! What a check is given.

use std::collections::BTreeMap;

use crate::host::Surface;
use crate::model::{self, Bar, Entry, Platforms, Popup, Visit};
use crate::project::Project;
use crate::resolve::{Menu, Resolved};
use crate::source::Files;

pub struct Subject<'a> {
    pub bar: &'a Bar,
    /// One for each compiled platform. Errors are about all of them.
    pub bars: Vec<Resolved<'a>>,
    /// Each pop-up on each of those platforms.
    pub popups: Vec<Resolved<'a>>,
    /// Every written entry: the bar's in source order, and then each pop-up's.
    pub entries: Vec<Shown<'a>>,
    /// Warnings are about these platforms.
    pub targets: Platforms,
    pub project: Option<&'a Project>,
    pub files: &'a dyn Files,
    /// No error has dropped anything from the bar.
    pub is_whole: bool,
}

/// A written entry, and the platforms whose bars have it.
#[derive(Debug, Clone, Copy)]
pub struct Shown<'a> {
    pub entry: &'a Entry,
    /// The menu that it is written in, through any groups.
    pub parent: Option<&'a model::Menu>,
    /// None in the bar.
    pub popup: Option<&'a Popup>,
    pub platforms: Platforms,
}

impl Shown<'_> {
    pub fn surface(&self) -> Surface {
        Surface::of(self.popup)
    }
}

/// Pairs each written entry with the platforms that show it, so that a check can report it once for all of them.
pub fn entries<'a>(bar: &'a Bar, bars: &[Resolved<'a>], popups: &[Resolved<'a>]) -> Vec<Shown<'a>> {
    let visits = bar.walk().into_iter();
    let mut entries: Vec<_> = visits
        .map(|Visit { entry, parent, popup }| Shown { entry, parent, popup, platforms: Platforms::NONE })
        .collect();
    for resolved in bars.iter().chain(popups) {
        resolved.for_each_origin(|origin| entries[origin.index].platforms.insert(resolved.platform));
    }
    entries
}

impl<'a> Subject<'a> {
    pub fn targeted_bars(&self) -> impl Iterator<Item = &Resolved<'a>> {
        self.bars.iter().filter(|bar| self.targets.has(bar.platform))
    }

    /// The bars and the pop-ups.
    pub fn trees(&self) -> impl Iterator<Item = &Resolved<'a>> {
        self.bars.iter().chain(&self.popups)
    }

    pub fn targeted_trees(&self) -> impl Iterator<Item = &Resolved<'a>> {
        self.trees().filter(|tree| self.targets.has(tree.platform))
    }

    /// The entries that a targeted platform has, each with those platforms alone.
    pub fn targeted(&self) -> impl Iterator<Item = Shown<'a>> {
        self.shown_on(self.targets)
    }

    /// The entries that any of `platforms` has, each with those platforms alone.
    pub fn shown_on(&self, platforms: Platforms) -> impl Iterator<Item = Shown<'a>> {
        let narrowed = self.entries.iter().map(move |shown| Shown { platforms: shown.platforms & platforms, ..*shown });
        narrowed.filter(|shown| !shown.platforms.is_empty())
    }

    /// Each menu that `find` gives for some targeted platform, once, with those platforms.
    pub fn menus_where<'s, Found: IntoIterator<Item = &'s Menu<'a>>>(
        &'s self,
        find: impl Fn(&'s Resolved<'a>) -> Found,
    ) -> impl Iterator<Item = (&'a model::Menu, Platforms)> {
        let mut found = BTreeMap::new();
        for bar in self.targeted_bars() {
            for menu in find(bar) {
                let (_, platforms) = found.entry(menu.origin.index).or_insert((menu.written, Platforms::NONE));
                platforms.insert(bar.platform);
            }
        }
        found.into_values()
    }
}
