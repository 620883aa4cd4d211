//! Asset icons against what Flutter really bundles.

use crate::support::server::Server;
use crate::support::{App, bar, nodes};
use crate::translations::systems::{NONE, messages};

/// An app for every platform, with `flutter` as that section of its pubspec.
fn app(asset: &str, flutter: &str) -> App {
    App::with_bar(bar(&format!("item A id=a asset=#\"{asset}\"#")))
        .with("menuc.kdl", "platforms macos ipados windows linux")
        .with("pubspec.yaml", format!("name: notes\nicons: &icons [assets/star.png]\nflutter:\n  {flutter}\n"))
        .with("assets/star.png", "star")
}

#[test]
fn the_payload_has_the_name_that_the_file_has_in_the_bundle() {
    let name = "assets/é [1] 5% (a+b)@2x.png";
    let encoded = "assets/%C3%A9%20%5B1%5D%205%25%20(a+b)@2x.png";
    for declared in ["assets/".to_owned(), format!("'{encoded}'"), format!("{{path: '{name}'}}")] {
        let app = app(name, &format!("assets: [{declared}]")).with(name, "image");
        assert_eq!(nodes(&app.payload("--deny-warnings"))[2]["asset"], encoded, "{declared}");
    }
}

#[test]
fn an_entry_counts_only_for_its_platforms() {
    let with = |entries: &str| app("assets/star.png", &format!("assets: [{entries}]"));
    assert_eq!(
        messages(&with("{path: assets/, platforms: [macos, linux, web]}")),
        "`assets/star.png` is bundled only for other platforms, so iPadOS and Windows would show no icon\n"
    );
    let two_entries = "{path: assets/, platforms: [macos, linux]}, {path: assets/star.png, platforms: [ios, windows]}";
    assert_eq!(with(two_entries).findings(), NONE);
    assert_eq!(with("{path: assets/, platforms: [macos]}").with("menuc.kdl", "platforms macos").findings(), NONE);
}

#[test]
fn an_entry_with_flavors_counts_if_it_has_the_default_one_or_all() {
    let assets = "assets: [{path: assets/, flavors: [free, paid]}]";
    assert_eq!(app("assets/star.png", &format!("{assets}\n  default-flavor: free")).findings(), NONE);
    let app = app("assets/star.png", assets).with("menuc.kdl", "platforms macos");
    assert!(messages(&app).contains("is left out of a build whose flavor is not `free` or `paid`"));
    let add_scheme = |name| app.write(&format!("macos/Runner.xcodeproj/xcshareddata/xcschemes/{name}.xcscheme"), "");
    ["Runner", "Free", "paid"].into_iter().for_each(add_scheme);
    assert_eq!(app.findings(), NONE);
    add_scheme("staging");
    assert_eq!(app.findings(), ["undeclared-asset:2"]);
}

#[test]
fn a_variant_is_bundled_with_its_main_asset() {
    for (asset, declared, is_bundled) in [
        ("assets/2.0x/star.png", "assets/star.png", true),
        ("assets/3x/star.png", "assets/", true),
        ("assets/2x/moon.png", "assets/moon.png", true),
        ("assets/2x/moon.png", "assets/", false),
        ("assets/box/star.png", "assets/star.png", false),
    ] {
        let findings = app(asset, &format!("assets: [{declared}]")).with(asset, "image").findings();
        assert_eq!(findings, if is_bundled { &NONE[..] } else { &["undeclared-asset:2"] }, "{asset} by {declared}");
    }
    assert_eq!(
        messages(&app("assets/moon.png", "assets: [assets/moon.png]").with("assets/2x/moon.png", "image")),
        "`assets/moon.png` exists only for other resolutions, so macOS and iPadOS would show no icon\n"
    );
}

#[test]
fn an_alias_may_stand_for_the_whole_list() {
    assert_eq!(app("assets/star.png", "assets: *icons").findings(), NONE);
}

#[test]
fn a_link_out_of_the_project_is_followed_and_served_only_if_it_leads_to_an_image() {
    let shared = App::empty().with("unnamed.gif", "GIF89a").with("logo.gif", "GIF89a");
    let app = app("linked/logo.gif", "assets: [linked/]").with("menuc.kdl", "platforms linux");
    app.link(shared.path(""), "linked");
    assert_eq!(app.findings(), NONE);
    let server = Server::start(&app, "");
    assert_eq!(server.get("/asset?name=linked/logo.gif").0, 200);
    assert_eq!(server.get("/asset?name=linked/unnamed.gif").0, 404);
    shared.write("logo.gif", "a password");
    assert_eq!(server.get("/asset?name=linked/logo.gif").0, 404);
}
