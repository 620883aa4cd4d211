//! What a shortcut comes to on each platform.

use super::verbatim;
use crate::host::Surface;
use crate::host::keys::{Keyboard, NAMED_KEYS_SINCE, Support};
use crate::host::press::Notation;
use crate::lsp::workspace::Open;
use crate::model::schema::Property;
use crate::model::{DEFAULT_PLATFORM, Platform, Platforms, Shortcut};
use crate::syntax::Word;

/// An item's shortcut on one platform.
#[derive(Clone, Copy)]
struct Use {
    platform: Platform,
    shortcut: Shortcut,
    is_hidden: bool,
    surface: Surface,
}

pub fn of_shortcut(open: &Open, property: Property, word: &Word) -> Option<String> {
    let shortcut: Shortcut = word.text()?.parse().ok()?;
    let mut uses = uses(open, word);
    if uses.is_empty() {
        // The item is in no bar, because of an error or because its platform is not compiled.
        let compiled = open.compilation.map_or_else(Platforms::always_compiled, |compilation| compilation.compiled);
        uses.extend(property.platform().map_or(compiled, Platforms::from).iter().map(|platform| Use {
            platform,
            shortcut,
            is_hidden: false,
            surface: Surface::Bar,
        }));
    }
    let keyboard = &uses.first()?.platform.host().keyboard;
    let title = keyboard.press(shortcut).map_or_else(|| shortcut.spelling(), |press| keyboard.spell(press).to_string());
    Some(format!("{}\n{}", verbatim(&title), lines(open, &uses, keyboard.notation)))
}

/// Lines for the platforms that spell a role's shortcut otherwise than its description does.
pub fn of_role(open: &Open, word: &Word) -> String {
    let notation = DEFAULT_PLATFORM.host().keyboard.notation;
    let mut uses = uses(open, word);
    uses.retain(|each| each.platform.host().keyboard.notation != notation);
    if uses.is_empty() { String::new() } else { format!("\n{}", lines(open, &uses, notation)) }
}

/// Each platform on which an item takes its shortcut from this word.
fn uses(open: &Open, word: &Word) -> Vec<Use> {
    let Some(compilation) = open.compilation else { return Vec::new() };
    let on = |platform| {
        let bar = compilation.resolved(platform);
        let popups = compilation.resolved_popups(&bar);
        let items = popups
            .iter()
            .chain([&bar])
            .flat_map(|tree| tree.items_with_keys().into_iter().map(move |item| (tree, item)));
        let mut all = items.filter_map(|(tree, item)| Some((tree, item, item.keys()?)));
        // By text, since the editor may know the file under another path than the compiler does.
        let (tree, item, keys) = all.find(|(_, _, keys)| {
            let span = compilation.bar.placements.locate(keys.span);
            span.range == word.range && span.source.text == open.source.text
        })?;
        Some(Use { platform, shortcut: keys.written, is_hidden: item.is_hidden(), surface: tree.surface() })
    };
    compilation.compiled.iter().filter_map(on).collect()
}

/// `known` is the notation in which the reader has seen the shortcut already.
fn lines(open: &Open, uses: &[Use], known: Notation) -> String {
    let mut lines = String::new();
    for &each in uses {
        let (host, title) = (each.platform.host(), each.platform.title());
        lines += &format!("\n- {title}: {}", verdict(open, each, &host.keyboard, known));
        if let Some(browser) = &host.browser {
            lines +=
                &format!("\n- {title}, on Apple's systems: {}", verdict(open, each, &browser.apple_keyboard, known));
        }
    }
    lines
}

fn verdict(
    open: &Open,
    Use { platform, shortcut, is_hidden, surface }: Use,
    keyboard: &Keyboard,
    known: Notation,
) -> String {
    let host = platform.host();
    let Some(press) = keyboard.press(shortcut) else {
        return "no shortcut, because Command and Control are both Ctrl".to_owned();
    };
    let is_in_bar =
        surface == Surface::Bar && !open.project().is_some_and(|project| project.lacks_plugin_for_bar(platform));
    let support = if is_hidden || !is_in_bar { Support::Always } else { (keyboard.support)(press.key) };
    let verdict = if keyboard.cannot_report(press) {
        "Flutter can't report this key there".to_owned()
    } else if support == Support::Never {
        "its menus can't have this key".to_owned()
    } else if !support.holds_for(open.project().and_then(|project| project.plugin)) {
        format!("needs the plugin at {NAMED_KEYS_SINCE} or later, and an older one is locked")
    } else if let Some(reserved) = keyboard.reservation(press) {
        let keeper = if host.browser.is_some() { reserved.by } else { "the system" };
        format!("kept by {keeper} for {}", reserved.purpose)
    } else if let Some(menu) = host.system_menu_with(press).filter(|_| is_in_bar) {
        format!("in the system's {} menu, unless that is emptied or removed", menu.identifier.title())
    } else if keyboard.is_alt_gr(press) {
        "types a character on keyboards with AltGr".to_owned()
    } else if support == Support::NewerPlugin {
        format!("works, with the plugin at {NAMED_KEYS_SINCE} or later")
    } else {
        "works".to_owned()
    };
    if keyboard.notation == known {
        return verdict;
    }
    format!("{}, {verdict}", verbatim(&keyboard.spell(press).to_string()))
}
