//! Bars of any size, with the mix of properties of a real one.

use std::fs;
use std::path::Path;

/// The start of the labels that a benchmark changes, in the middle of the bar.
pub const PROBE: &str = "Probe";

#[derive(Clone, Copy)]
pub struct Shape {
    pub items: usize,
    pub menus: usize,
    /// How many labels begin with [`PROBE`].
    pub probes: usize,
    /// If there are any, the label that changes is in one of them.
    pub popups: usize,
}

impl Shape {
    /// Ten menus, and one label to change.
    pub const fn of(items: usize) -> Self {
        Self { items, menus: 10, probes: 1, popups: 0 }
    }
}

const SYMBOLS: [&str; 5] = ["folder", "square.and.arrow.up", "star", "trash", "magnifyingglass"];

/// 104 shortcuts that all four platforms leave to the app.
fn shortcuts() -> Vec<String> {
    let command = "abcdefghijklmnopqrstuvwxyz0123456789./;[]=-".chars().map(|key| format!("cmd+{key}"));
    let shifted = ('a'..='z').filter(|&key| key != 'q').map(|key| format!("cmd+shift+{key}"));
    let function =
        ["", "shift+", "cmd+shift+"].iter().flat_map(|held| (1..=12).map(move |key| format!("{held}f{key}")));
    command.chain(shifted).chain(function).collect()
}

pub struct Item {
    pub id: String,
    pub label: String,
    pub shortcut: Option<String>,
    pub symbol: Option<&'static str>,
    pub is_checked: bool,
    pub ends_section: bool,
}

/// The items of each menu. Every label and id is different, so that no word is parsed just once for all.
pub fn items(Shape { items, menus, probes, .. }: Shape) -> Vec<Vec<Item>> {
    let shortcuts = shortcuts();
    let item = |number: usize| {
        let is_probe = (items / 2..items / 2 + probes).contains(&number);
        Item {
            id: format!("section{}.command-{number}", number / 7),
            label: format!("{} Number {number}…", if is_probe { PROBE } else { "Command" }),
            shortcut: shortcuts.get(number / 2).filter(|_| number.is_multiple_of(2)).cloned(),
            symbol: number.is_multiple_of(3).then_some(SYMBOLS[number % SYMBOLS.len()]),
            is_checked: number.is_multiple_of(11),
            ends_section: number % 5 == 4,
        }
    };
    (0..menus).map(|index| (index * items / menus..(index + 1) * items / menus).map(item).collect()).collect()
}

/// The text of each menu, and then of each pop-up.
pub fn menus(shape: Shape) -> Vec<String> {
    let menu = |(index, items): (usize, &Vec<Item>)| {
        let body: String = items.iter().map(kdl_of).collect();
        format!("menu \"Menu {index}\"{} {{\n{body}}}\n", if index == 0 { " identifier=application" } else { "" })
    };
    let items = items(if shape.popups == 0 { shape } else { Shape { probes: 0, ..shape } });
    let used: Vec<_> = items.iter().flatten().collect();
    let popups = (0..shape.popups).map(|index| popup(index, used[index % used.len()], index == shape.popups / 2));
    items.iter().enumerate().map(menu).chain(popups).collect()
}

/// Eight items of its own, a role and one of the bar's items.
fn popup(index: usize, used: &Item, has_probe: bool) -> String {
    let item = |number: usize| {
        let word = if has_probe && number == 0 { PROBE } else { "Action" };
        let shortcut = if number == 0 { " shortcut=\"alt+enter\"" } else { "" };
        format!("    item \"{word} {number} of {index}…\" id=action-{number}{shortcut}\n")
    };
    let own: String = (0..8).map(item).collect();
    format!("popup row-{index} {{\n{own}    separator\n    item role=delete\n    use {}\n}}\n", used.id)
}

fn kdl_of(item: &Item) -> String {
    let mut line = format!("    item \"{}\" id={}", item.label, item.id);
    line.extend(item.shortcut.as_ref().map(|shortcut| format!(" shortcut=\"{shortcut}\"")));
    line.extend(item.symbol.map(|symbol| format!(" symbol={symbol}")));
    line.extend(item.is_checked.then_some(" checked=#true"));
    line + if item.ends_section { "\n    separator\n" } else { "\n" }
}

/// Every item has one slip, of five kinds in turn.
pub fn all_wrong(items: usize) -> String {
    let item = |number: usize| match number % 5 {
        0 => format!("    item “Item {number}” id=i{number}\n"),
        1 => format!("    item \"Item {number}\" id=same\n"),
        2 => format!("    item \"Item {number}\" id=i{number} shorcut=\"cmd+k\"\n"),
        3 => format!("    item \"Item {number}\" id=i{number} symbol=no.such.symbol{number}\n"),
        _ => format!("    item \"Item {number}\" checked=true id=i{number}\n"),
    };
    format!("menu \"Wrong\" identifier=application {{\n{}}}\n", (0..items).map(item).collect::<String>())
}

/// Writes a project with these menu files, so that `serve` has Dart to keep fresh too.
pub fn write_project(folder: &Path, files: &[String]) {
    fs::create_dir_all(folder.join("menus")).unwrap();
    fs::write(folder.join("pubspec.yaml"), "name: bench\ndependencies:\n  enhanced_platform_menu: any\n").unwrap();
    fs::write(folder.join("menuc.kdl"), "platforms macos ipados windows linux\n").unwrap();
    for (index, text) in files.iter().enumerate() {
        fs::write(folder.join(format!("menus/{index:02}.kdl")), text).unwrap();
    }
}
