//! Reloads go on whatever happens to the links and folders on the way to a source.

use std::fs;
use std::io::Write;

use serde_json::json;

use super::frames::saying;
use super::watching::{FILE, one, saves_cleanly, serving};
use crate::support::server::{Client, Server};
use crate::support::{App, PUBSPEC, bar, labels};

/// Serves a project in `app/` whose menus are at `menus`, from there.
fn serving_beside(folder: &App, menus: &str) -> (Server, Client) {
    folder.write("app/pubspec.yaml", PUBSPEC);
    folder.write("app/menuc.kdl", format!("menus \"{menus}\""));
    let server = Server::spawn(folder.command("serve --port 0").current_dir(folder.path("app")));
    let client = server.client();
    (server, client)
}

/// The first save may be found by the second look that follows every new watch. The second needs the watch.
fn saves_show(app: &App, file: &str, client: &mut Client) {
    for label in ["Saved", "Again"] {
        app.save(file, saying(label));
        client.until(label);
    }
}

#[test]
fn a_linked_file_saved_at_its_target_or_pointed_elsewhere() {
    let linked = || {
        let app = App::empty().with("shared/bar.kdl", saying("One"));
        app.link("../shared/bar.kdl", FILE);
        app
    };
    saves_cleanly(linked(), "", |app, text| app.write("shared/bar.kdl", text));
    saves_cleanly(linked(), "", |app, text| {
        fs::remove_file(app.path("shared/bar.kdl")).unwrap();
        app.save("shared/bar.kdl", text);
    });
    saves_cleanly(linked(), "", |app, text| {
        let target = tempfile::tempdir_in(app.path("")).unwrap().keep().join("bar.kdl");
        fs::write(&target, text).unwrap();
        app.relink(target, FILE);
    });
}

#[test]
fn a_folder_reached_through_a_link_as_macos_reaches_tmp() {
    let app = App::empty().with("private/tmp/menus/bar.kdl", saying("One"));
    app.link("private/tmp", "tmp");
    saves_cleanly(app, "tmp/menus", |app, text| app.write("private/tmp/menus/bar.kdl", text));
}

#[test]
fn a_link_in_the_middle_of_another_links_target_pointed_elsewhere() {
    for (target, link) in [("../store/current/ui/bar.kdl", FILE), ("store/current/ui", "menus")] {
        let app = App::empty().with("store/1/ui/bar.kdl", saying("One")).with("store/2/ui/bar.kdl", saying("Two"));
        app.link("../store/1", "links/latest");
        app.link("../links/latest", "store/current");
        app.link(target, link);
        let (app, _server, mut client) = serving(app, "");

        app.relink("../store/2", "links/latest");
        client.until("Two");
        saves_show(&app, "store/2/ui/bar.kdl", &mut client);
        app.relink("1", "store/current");
        client.until("One");
        saves_show(&app, "store/1/ui/bar.kdl", &mut client);
    }
}

#[test]
fn a_link_before_two_dots_pointed_elsewhere() {
    let folder = App::empty().with("1/menus/bar.kdl", saying("One")).with("1/lib/.keep", "");
    let folder = folder.with("2/menus/bar.kdl", saying("Two")).with("2/lib/.keep", "");
    folder.link("../1/lib", "links/lib");
    let (_server, mut client) = serving_beside(&folder, "../links/lib/../menus");
    folder.relink("../2/lib", "links/lib");
    client.until("Two");
}

#[test]
fn a_linked_subfolders_target_that_goes_away_and_returns() {
    let app = App::empty().with("menus/go.kdl", "menu Go { slot go }").with("far/away/more/bar.kdl", saying("One"));
    app.link("../far/away/more", "menus/a");
    let (app, _server, mut client) = serving(app, "");
    for gone in ["far/away/more", "far"] {
        fs::remove_dir_all(app.path(gone)).unwrap();
        assert_eq!(labels(&client.until_method("Menu.Set")["args"]), ["Go"]);
        saves_show(&app, "far/away/more/bar.kdl", &mut client);
    }
}

#[test]
fn a_link_that_leads_nowhere_or_in_a_circle_at_the_start() {
    let app = one();
    app.link("../later/more", "menus/more");
    app.link("round", "menus/circle");
    app.link("circle", "menus/round");
    let (app, _server, mut client) = serving(app, "");
    saves_show(&app, FILE, &mut client);
    app.save("later/more/go.kdl", "menu Go { slot go }");
    client.until("Go");
}

#[test]
fn a_dangling_link_to_a_folder_is_a_warning_and_a_stray_one_is_nothing() {
    let app = one();
    for stray in [".#bar.kdl", "bar.kdl.lock", "notes.txt"] {
        app.link("me@mac.local.4242", &format!("menus/{stray}"));
    }
    app.run("build --deny-warnings").exits(0);

    app.link("../shared", "menus/shared");
    app.link("../../v1.2", "menus/deep/v1.2");
    let found = app.diagnostics();
    let places: Vec<_> = found.iter().map(|each| json!([each["code"], each["file"]])).collect();
    assert_eq!(places, [json!(["dangling-link", "menus/deep/v1.2"]), json!(["dangling-link", "menus/shared"])]);
    app.run("build").exits(0);
    app.run("check --fix").exits(0);

    let (app, server, mut client) = serving(app, "");
    server.wait_for_log("`menus/shared` is a link that leads nowhere");
    assert_eq!(client.expect("Menuc.Diagnostics")["args"]["warnings"], 2);
    fs::create_dir(app.path("shared")).unwrap();
    assert_eq!(client.expect("Menuc.Diagnostics")["args"]["warnings"], 1);
}

#[test]
fn a_linked_assets_target_that_goes_away_and_returns() {
    let app = App::flutter().with(FILE, bar("item A id=a asset=\"assets/sun.png\"")).with("art/sun.png", "sun");
    app.link("../art/sun.png", "assets/sun.png");
    let (app, _server, mut client) = serving(app, "");
    for _ in 0..2 {
        fs::remove_dir_all(app.path("art")).unwrap();
        client.until_codes(&["missing-asset"]);
        app.save("art/sun.png", "sun");
        client.until_codes(&[]);
    }
}

#[test]
fn an_asset_that_is_drawn_again_reaches_the_preview() {
    let items = "item A id=a asset=\"assets/sun.png\"\nitem B id=b asset=\"assets/moon.png\"";
    let app = App::flutter().with(FILE, bar(items)).with("art/sun.png", "sun").with("assets/moon.png", "moon");
    app.link("../art/sun.png", "assets/sun.png");
    let (app, server, _client) = serving(app, "");
    let mut preview = server.connect("client=preview");
    let mut shown = preview.until_method("Menuc.Preview");
    for file in ["art/sun.png", "assets/moon.png"] {
        fs::OpenOptions::new().append(true).open(app.path(file)).unwrap().write_all(b" again").unwrap();
        let next = preview.until_method("Menuc.Preview");
        assert_ne!(next, shown, "{file}");
        shown = next;
    }
}

#[test]
fn a_folder_outside_the_project_replaced_by_renaming() {
    // Windows refuses to rename a folder above one that is watched.
    let folders = ["shared/ui/menus", "shared/ui", "shared"];
    for replaced in if cfg!(windows) { &folders[..1] } else { &folders } {
        let folder = App::empty().with("shared/ui/menus/bar.kdl", saying("One"));
        let (_server, mut client) = serving_beside(&folder, "../shared/ui/menus");
        for label in ["Two", "Six"] {
            folder.write(&"shared/ui/menus/bar.kdl".replacen(replaced, "next", 1), saying(label));
            folder.rename(replaced, &format!("before {label}"));
            folder.rename("next", replaced);
            client.until(label);
            saves_show(&folder, "shared/ui/menus/bar.kdl", &mut client);
        }
    }
}

#[test]
fn menus_outside_the_project_that_are_named_before_they_are_made() {
    let folder = App::empty().with("app/menus/bar.kdl", saying("One"));
    let (server, mut client) = serving_beside(&folder, "menus");
    folder.save("app/menuc.kdl", "menus \"../shared/ui/menus\"");
    server.wait_for_log("there is no file or folder");
    saves_show(&folder, "shared/ui/menus/bar.kdl", &mut client);
}

#[test]
#[cfg(unix)]
fn the_project_itself_moved_away_and_made_again() {
    let folder = App::empty().with("app/menus/bar.kdl", saying("One"));
    let (server, mut client) = serving_beside(&folder, "menus");
    folder.rename("app", "old");
    server.wait_for_log("there is no file or folder");
    saves_show(&folder, "app/menus/bar.kdl", &mut client);
}

#[test]
#[cfg(target_os = "linux")]
fn an_asset_puts_no_watch_above_the_project() {
    use std::os::unix::fs::MetadataExt;

    let folder = App::empty().with("app/assets/sun.png", "sun").with("app/menus/bar.kdl", saying("One"));
    folder.write("app/menus/go.kdl", "menu Go { item Sun id=sun asset=\"assets/sun.png\" }");
    let (server, mut client) = serving_beside(&folder, "menus");
    saves_show(&folder, "app/menus/bar.kdl", &mut client);

    let descriptors = fs::read_dir(format!("/proc/{}/fdinfo", server.child.id())).unwrap();
    let watches: String = descriptors.filter_map(|each| fs::read_to_string(each.unwrap().path()).ok()).collect();
    let is_watched =
        |name: &str| watches.contains(&format!(" ino:{:x} ", fs::metadata(folder.path(name)).unwrap().ino()));
    assert!(is_watched("app/assets") && !is_watched("") && !is_watched(".."), "{watches}");
}
