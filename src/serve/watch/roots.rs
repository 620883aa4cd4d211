//! Which folders to watch, on each system. Editors save by replacing files, so no file is watched.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

/// notify allows a root for every twelve open files, and macOS usually allows 256 of those.
const MOST_ROOTS_ON_MACOS: usize = 21;

#[derive(Debug, Clone, Copy)]
pub enum System {
    /// And any other system that watches one folder at a time.
    Linux,
    Macos,
    Windows,
}

/// The folders whose events matter, by their real paths.
#[derive(Debug, Default)]
pub struct Needs {
    /// Those that were listed, or hold a file.
    pub sources: BTreeSet<PathBuf>,
    /// Those that hold a link, or lack a name that was asked for.
    pub lookup_folders: BTreeSet<PathBuf>,
    /// Those on the way, which matter only if they are moved or deleted.
    pub passed: BTreeSet<PathBuf>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Reach {
    /// The folder and the names in it.
    Folder,
    /// Everything below it.
    Tree,
}

pub type Roots = BTreeMap<PathBuf, Reach>;

pub struct Plan {
    pub roots: Roots,
    /// The roots don't meet every need.
    pub must_poll: bool,
}

impl System {
    pub const THIS: Self = if cfg!(target_os = "macos") {
        Self::Macos
    } else if cfg!(windows) {
        Self::Windows
    } else {
        Self::Linux
    };
}

/// `home` is the project, or else the working folder. A folder above it may be the user's home
/// folder or `/`, where there is no end of events.
pub fn choose(system: System, needs: &Needs, home: &Path) -> Plan {
    match system {
        System::Linux => for_linux(needs, home),
        System::Macos => for_macos(needs, home),
        System::Windows => for_windows(needs, home),
    }
}

/// A watch is cheap, and reports that its own folder has moved. A tree would cost a watch for each
/// folder in it, and a Flutter project's `build/` is large and busy.
fn for_linux(needs: &Needs, home: &Path) -> Plan {
    let passed = needs.passed.iter().filter(|folder| !is_above(folder, home));
    let folders = needs.sources.iter().chain(&needs.lookup_folders).chain(passed);
    Plan { roots: folders.map(|folder| (folder.clone(), Reach::Folder)).collect(), must_poll: false }
}

/// Roots are few, and each brings the events of its whole tree, even if it asks for less. A root
/// reports that it has moved, or that a folder above it has.
fn for_macos(needs: &Needs, home: &Path) -> Plan {
    let mut folders = needs.sources.clone();
    let mut must_poll = false;
    for lookup_folder in needs.lookup_folders.difference(&needs.sources) {
        if !is_above(lookup_folder, home) {
            folders.insert(lookup_folder.clone());
        } else if lookup_folder.parent().is_some() {
            // Not for `/`, which is read-only: its links, such as `/tmp`, never change.
            must_poll = true;
        }
    }

    let mut roots = outermost(&folders, home);
    while roots.len() > MOST_ROOTS_ON_MACOS {
        let parents = roots.keys().filter_map(|root| root.parent()).filter(|parent| !is_above(parent, home));
        let Some(deepest) = parents.max_by_key(|parent| parent.components().count()) else {
            roots.retain(|root, _| root.starts_with(home));
            return Plan { roots, must_poll: true };
        };
        folders.insert(deepest.to_owned());
        roots = outermost(&folders, home);
    }
    Plan { roots, must_poll }
}

/// A watch holds its folder open, and no folder above an open one can be renamed, so one tree is
/// better than watches inside it. A watch doesn't report that its own folder has moved; its parent's does.
fn for_windows(needs: &Needs, home: &Path) -> Plan {
    let mut roots = outermost(&(&needs.sources | &needs.lookup_folders), home);
    let movable = roots.keys().filter(|root| !home.starts_with(root));
    let parents: Vec<_> = movable.filter_map(|root| root.parent()).map(Path::to_owned).collect();
    for parent in parents {
        roots.entry(parent).or_insert(Reach::Folder);
    }
    Plan { roots, must_poll: false }
}

/// The fewest roots among `folders` that reach them all, with no tree above `home`.
fn outermost(folders: &BTreeSet<PathBuf>, home: &Path) -> Roots {
    let mut roots = Roots::new();
    // In path order, a folder comes before those inside it.
    for folder in folders {
        match folder.ancestors().find(|outer| roots.contains_key(*outer) && !is_above(outer, home)) {
            Some(outer) => roots.insert(outer.to_owned(), Reach::Tree),
            None => roots.insert(folder.clone(), Reach::Folder),
        };
    }
    roots
}

fn is_above(folder: &Path, home: &Path) -> bool {
    home != folder && home.starts_with(folder)
}

#[cfg(test)]
mod tests {
    use super::System::{Linux, Macos, Windows};
    use super::*;

    const APP: [&str; 4] = ["/me/app", "/me/app/assets/icons", "/me/app/lib/menus", "/me/app/menus"];

    /// The roots for the project `/me/app` with these folders besides its own. A tree ends in `/**`.
    fn chosen(system: System, sources: &[&str], lookup_folders: &[&str]) -> Vec<String> {
        let all = APP.iter().chain(sources).chain(lookup_folders);
        let needs = Needs {
            sources: APP.iter().chain(sources).map(PathBuf::from).collect(),
            lookup_folders: lookup_folders.iter().map(PathBuf::from).collect(),
            passed: all.flat_map(|folder| Path::new(folder).ancestors()).map(Path::to_owned).collect(),
        };
        let plan = choose(system, &needs, Path::new("/me/app"));
        let shown = plan.roots.iter().map(|(root, reach)| match reach {
            Reach::Folder => root.display().to_string(),
            Reach::Tree => format!("{}/**", root.display()),
        });
        shown.chain(plan.must_poll.then(|| "polling".to_owned())).collect()
    }

    fn outside_the_app(roots: Vec<String>) -> Vec<String> {
        roots.into_iter().filter(|root| !root.starts_with("/me/app")).collect()
    }

    #[test]
    fn a_project_is_one_tree_except_on_linux_and_nothing_above_it_is_watched() {
        assert_eq!(chosen(Macos, &[], &["/me/app/ios"]), ["/me/app/**"]);
        assert_eq!(chosen(Windows, &[], &["/me/app/ios"]), ["/me/app/**"]);
        let below = ["", "/assets", "/assets/icons", "/ios", "/lib", "/lib/menus", "/menus"];
        assert_eq!(chosen(Linux, &[], &["/me/app/ios"]), below.map(|folder| format!("/me/app{folder}")));
    }

    #[test]
    fn menus_outside_the_project_are_watched_so_that_a_renamed_folder_is_noticed() {
        let menus = ["/me/shared/ui/menus", "/me/shared/ui/menus/more"];
        assert_eq!(chosen(Macos, &menus, &[]), ["/me/app/**", "/me/shared/ui/menus/**"]);
        assert_eq!(chosen(Windows, &menus, &[]), ["/me/app/**", "/me/shared/ui", "/me/shared/ui/menus/**"]);
        assert_eq!(outside_the_app(chosen(Linux, &menus, &[])), ["/me/shared", "/me/shared/ui", menus[0], menus[1]]);
    }

    #[test]
    fn a_source_above_the_project_gets_its_folder_and_not_its_tree() {
        assert_eq!(chosen(Macos, &["/me"], &[]), ["/me", "/me/app/**"]);
        assert_eq!(chosen(Windows, &["/me"], &[]), ["/me", "/me/app/**"]);
        assert_eq!(outside_the_app(chosen(Linux, &["/me"], &[])), ["/me"]);
    }

    #[test]
    fn a_link_or_a_missing_folder_above_the_project_is_polled_for_on_macos() {
        assert_eq!(chosen(Macos, &[], &["/me"]), ["/me/app/**", "polling"]);
        assert_eq!(chosen(Macos, &[], &["/", "/me/links"]), ["/me/app/**", "/me/links"]);
        assert_eq!(chosen(Windows, &[], &["/me"]), ["/me", "/me/app/**"]);
        assert_eq!(outside_the_app(chosen(Linux, &[], &["/me"])), ["/me"]);
    }

    #[test]
    fn too_many_roots_for_macos_are_gathered_or_else_polled() {
        let many = |pattern: &str, count: usize| {
            let folders: Vec<_> = (0..count).map(|number| pattern.replace('#', &number.to_string())).collect();
            chosen(Macos, &folders.iter().map(String::as_str).collect::<Vec<_>>(), &[])
        };
        assert_eq!(many("/me/app/menus/#", 80), ["/me/app/**"]);
        assert_eq!(many("/me/packages/#/menus", 20).len(), MOST_ROOTS_ON_MACOS);
        assert_eq!(many("/me/packages/#/menus", 21), ["/me/app/**", "/me/packages/**"]);
        assert_eq!(many("/me/#", 21), ["/me/app/**", "polling"]);
    }
}
