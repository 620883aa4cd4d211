//! What `menus.g.dart` says about each platform: its bar, and the facts from its table that the runtime needs.

use std::fmt::Write;

use super::literal::{Lines, constant};
use super::messages::Messages;
use super::popups;
use crate::host::keys::{Keyboard, PcKeys};
use crate::host::press::Notation;
use crate::host::{BarPlace, FromPlugin, Reader};
use crate::model::{Platform, Platforms, Vocabulary};
use crate::output::details::details;
use crate::output::payload::Payload;
use crate::resolve::Resolved;

pub fn write<'a>(
    dart: &mut String,
    compiled: Platforms,
    payload_for: impl Fn(Platform) -> Payload<'a>,
    popups_for: impl Fn(&Resolved<'a>) -> Vec<Payload<'a>>,
) {
    let mut messages = Messages::default();
    for &platform in Platform::ALL {
        let mut arguments = facts(platform);
        if compiled.has(platform) {
            let payload = payload_for(platform);
            arguments.push(bar(dart, platform, &payload, &mut messages));
            arguments.extend(popups::constants(dart, platform, &popups_for(&payload.bar), &mut messages));
        }
        let _ =
            writeln!(dart, "\nconst {}Platform = AppPlatform(\n  {},\n);", platform.name(), arguments.join(",\n  "));
    }
    messages.write(dart);
}

/// Writes a bar's constants, and returns the argument of `AppPlatform` that names them.
fn bar(dart: &mut String, platform: Platform, payload: &Payload, messages: &mut Messages) -> String {
    let name = platform.name();
    let about = format!("The argument of `Menu.Set` on {platform}.");
    constant(dart, &about, &format!("{name}Menus = <String, Object?>"), payload, Lines::ForLists);
    let about = format!("The role of each item that has one on {platform}, by id.");
    constant(dart, &about, &format!("{name}Roles = <String, String>"), &payload.roles(), Lines::ForMaps);
    let about = format!("What else there is to know about the rows on {platform}, by id.");
    let head = format!("_{name}Details = <String, Map<String, Object?>>");
    constant(dart, &about, &head, &details(&payload.bar), Lines::ForMaps);
    let about = format!("The key in [_messages] of each translated label on {platform}, by id.");
    let keys = messages.add(payload);
    constant(dart, &about, &format!("_{name}MessageKeys = <String, String>"), &keys, Lines::ForMaps);
    let mut arguments = format!(
        "menus: {name}Menus, roles: {name}Roles, details: _{name}Details, messageKeys: _{name}MessageKeys, messages: _messages"
    );
    if messages.has_letters(keys.values()) {
        arguments += ", letters: _letters";
    }
    let hidden = payload.hidden();
    if !hidden.is_empty() {
        let about = format!("The items that have no row on {platform}, by the id of their menu.");
        constant(dart, &about, &format!("_{name}Hidden = <String, Object?>"), &hidden, Lines::ForLists);
        arguments += &format!(", hidden: _{name}Hidden");
    }
    format!("bar: BarConstants({arguments})")
}

/// The arguments of `AppPlatform` that differ from its defaults.
fn facts(platform: Platform) -> Vec<String> {
    let host = platform.host();
    let flags = [
        ("hasSystemBar", host.bar_place == BarPlace::System),
        ("isBarInWindow", host.bar_place == BarPlace::InWindow),
        ("hasBackButton", host.has_back_button),
        ("isInBrowser", host.browser.is_some()),
        ("flutterSeesKeysFirst", host.keyboard.flutter_goes_first),
        ("needsPlugin", host.from_plugin == FromPlugin::WholeBar),
        ("menusNeedIds", host.plugin_quirks.menus_need_ids),
        ("assetsNeedFullPaths", host.plugin_quirks.assets_need_full_paths),
    ];
    let mut arguments = vec![format!("name: '{}'", platform.name())];
    arguments.extend(set_flags(&flags));
    arguments.extend(keyboard(&host.keyboard));
    arguments.push(reader(host.reader));
    if let Some(order) = host.order {
        let places =
            order.iter().map(|place| place.map_or("null".to_owned(), |menu| format!("StandardMenu.{}", menu.name())));
        arguments.push(format!("menuOrder: [{}]", Vec::from_iter(places).join(", ")));
    }
    arguments
}

/// None for Apple's keyboard, which is the default.
fn keyboard(keyboard: &Keyboard) -> Option<String> {
    let Notation::Words { meta } = keyboard.notation else { return None };
    let PcKeys { flutter_edits_text, has_alt_letters, alt_tap_lights_bar, types_alt_codes } = keyboard.pc_keys?;
    let flags = [
        ("flutterEditsText", flutter_edits_text),
        ("hasNumLock", true),
        ("hasAltLetters", has_alt_letters),
        ("altTapLightsBar", alt_tap_lights_bar),
        ("typesAltCodes", types_alt_codes),
    ];
    Some(format!("keyboard: KeyboardRules(metaKeyName: '{meta}', {})", set_flags(&flags).join(", ")))
}

fn reader(reader: Reader) -> String {
    let Reader { follows_focus, has_menu_roles, speaks_details, follows_routes, keeps_old_nodes } = reader;
    let flags = [
        ("followsFocus", follows_focus),
        ("hasMenuRoles", has_menu_roles),
        ("speaksDetails", speaks_details),
        ("followsRoutes", follows_routes),
        ("keepsOldNodes", keeps_old_nodes),
    ];
    format!("reader: ReaderRules({})", set_flags(&flags).join(", "))
}

fn set_flags(flags: &[(&str, bool)]) -> Vec<String> {
    flags.iter().filter(|(_, is_set)| *is_set).map(|(name, _)| format!("{name}: true")).collect()
}
