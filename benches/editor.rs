//! From a keystroke to diagnostics, beside one cold `menuc check`.

use std::process::{Command, Stdio};

#[path = "../tests/suite/support/editor.rs"]
mod client;

use crate::timing::Samples;
use crate::{MENUC, bars};

pub fn run() {
    let folder = tempfile::tempdir().unwrap();
    let text = bars::menus(bars::Shape::of(200)).concat();
    bars::write_project(folder.path(), std::slice::from_ref(&text));
    let path = folder.path().join("menus/00.kdl");
    let mut editor = client::Editor::start();
    editor.open(&path, &text);
    editor.receive();

    let (mut keystroke, mut cold) = (Samples::default(), Samples::default());
    for round in 0..200 {
        let typed = text.replace(bars::PROBE, &format!("Typed {round}..."));
        let published = keystroke.time(|| {
            editor.change(&path, &typed);
            editor.receive()
        });
        assert_eq!(published["params"]["diagnostics"][0]["code"], "three-dots");
        assert!(
            cold.time(|| Command::new(MENUC).arg("check").current_dir(&folder).stderr(Stdio::null()).status())
                .unwrap()
                .success()
        );
    }
    let (keystroke, cold) = (keystroke.median(), cold.median());
    println!(
        "| keystroke to diagnostics | cold `menuc check` | ratio |\n|---|---|---|\n| {keystroke:.2} ms | {cold:.2} ms | {:.2} |",
        keystroke / cold
    );
}
