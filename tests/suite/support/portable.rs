//! The tests run on three systems, so a file name that one of them can't have fails on all.

use std::fs;
use std::path::{Component, Path};

const WINDOWS_DEVICES: [&str; 6] = ["con", "prn", "aux", "nul", "com1", "lpt1"];

/// `name` is a path that is about to be made below `root`.
pub fn assert_name(root: &Path, name: &str) {
    let mut folder = root.to_owned();
    for component in Path::new(name).components() {
        if let Component::Normal(part) = component {
            let lower_case = part.to_string_lossy().to_lowercase();
            assert!(is_allowed_on_windows(&lower_case), "Windows forbids the name {name:?}");
            let mut siblings = fs::read_dir(&folder).into_iter().flatten().flatten().map(|entry| entry.file_name());
            let twin = siblings.find(|other| other != part && other.to_string_lossy().to_lowercase() == lower_case);
            assert_eq!(twin, None, "macOS and Windows would take {name:?} for a name that is there already");
        }
        folder.push(component);
    }
}

fn is_allowed_on_windows(lower_case: &str) -> bool {
    let stem = lower_case.split('.').next().unwrap_or_default();
    !lower_case.contains(|character: char| character < ' ' || r#"<>:"\|?*"#.contains(character))
        && !lower_case.ends_with(['.', ' '])
        && !WINDOWS_DEVICES.contains(&stem)
}
