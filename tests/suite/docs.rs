//! The manual is true.

use std::fs;

use crate::support::{App, Run, files_below, repository};

/// Each fenced block of KDL: the words after `kdl` on its fence, and its text.
pub fn kdl_blocks(markdown: &str) -> Vec<(&str, &str)> {
    let fenced = markdown.split("```").skip(1).step_by(2);
    fenced.filter_map(|block| block.strip_prefix("kdl")?.split_once('\n')).collect()
}

/// The app that the manual's examples live in, with this block in it.
pub fn app_with(tags: &str, kdl: &str) -> App {
    let app = App::flutter();
    if tags.contains("config") {
        app.with("menuc.kdl", kdl).with("menus/bar.kdl", "")
    } else if tags.contains("dangling") {
        app.link("../deleted", "menus/shared");
        app.with("menus/bar.kdl", kdl)
    } else if tags.contains("latin1") {
        app.with("menus/bar.kdl", kdl.chars().map(|character| u8::try_from(character).unwrap()).collect::<Vec<_>>())
    } else {
        app.with("menus/bar.kdl", kdl)
    }
}

fn pages() -> Vec<std::path::PathBuf> {
    let docs = files_below(&repository("docs"))
        .into_iter()
        .filter(|path| path.extension().is_some_and(|extension| extension == "md"));
    docs.chain([repository("README.md")]).collect()
}

#[test]
fn every_block_of_kdl_compiles_without_a_warning_and_is_formatted() {
    let mut blocks = 0;
    for page in pages() {
        let markdown = fs::read_to_string(&page).unwrap();
        for (tags, kdl) in kdl_blocks(&markdown).into_iter().filter(|(tags, _)| !tags.contains("wrong")) {
            let app = app_with(tags, kdl);
            if !page.ends_with("diagnostics.md") {
                fs::remove_file(app.path("macos/Runner/Base.lproj/MainMenu.xib")).unwrap();
            }
            assert_eq!(app.findings(), [""; 0], "{page:?}:\n{kdl}");
            assert_eq!(app.run("build --deny-warnings").code, 0, "{page:?}:\n{kdl}");
            assert_eq!(menuc::format(kdl).unwrap(), kdl, "{page:?}");
            blocks += 1;
        }
    }
    assert!(blocks > 60, "only {blocks} blocks");
}

#[test]
fn every_link_between_pages_leads_somewhere() {
    for page in pages() {
        let markdown = fs::read_to_string(&page).unwrap();
        for target in markdown
            .split("](")
            .skip(1)
            .filter_map(|rest| rest.split([')', '#']).next())
            .filter(|target| !target.starts_with("http"))
        {
            assert!(page.parent().unwrap().join(target).exists(), "{page:?} links to {target}");
        }
    }
}

#[test]
fn the_repositorys_own_bars_are_clean_and_formatted() {
    for (folder, arguments) in [
        ("", "check --deny-warnings --platform macos --platform ipados --platform windows --platform linux"),
        ("", "fmt --check menus static/init"),
        ("examples/notes", "check --deny-warnings"),
        ("examples/notes", "fmt --check"),
    ] {
        Run::of(App::empty().command(arguments).current_dir(repository(folder)), b"").exits(0);
    }
}
