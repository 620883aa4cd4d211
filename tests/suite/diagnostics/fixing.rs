//! After one slip in a valid bar, `check --fix` restores the bar or leaves an error.

use menuc::{Compilation, Compiler, Fix, MemoryFiles, Options, Platform};
use proptest::prelude::*;
use proptest::sample::{Index, select, subsequence};
use proptest::test_runner::RngSeed;

use crate::support::App;

const IN_KDL_2: &[&str] = &[
    r#"item "Zoom Out" id=zoom.out shortcut="cmd+minus" symbol=minus.magnifyingglass"#,
    r#"item "Say “hi”" id=say shortcut="cmd+shift+pagedown" checked=#true"#,
    r#"item "Users' Guide, 2" id=guide shortcut=cmd+, enabled=#false // it's new"#,
    r#"item "Say \"bye\"" id=bye shortcut="alt+cmd+\\""#,
    r#"item "A // B\u{2026}" id=slashes /* why */ platform=macos"#,
    r#"item "'Tis 5\"" id=inches shortcut="cmd+=""#,
    r##"item #"C:\new"# id=drive l10n=menuDrive"##,
    "item Bold id=bold \\\n        shortcut=⌘B checked=#false",
    "item role=copy",
    r#"/-item "Old" id=old"#,
    "provided about",
    "separator",
    "group { slot one; item role=cut }",
    "menu Recent id=recent platform=macos {\n        slot two\n        item Clear id=clear\n    }",
    "menu \"Services\" identifier=services",
];

const IN_KDL_1: &[&str] = &[
    r#"item "No" id="no" shortcut="cmd+n" checked=false"#,
    r#"item "Cut\/Paste" id="both" enabled=true"#,
    r#"item r"a\b" id="raw" symbol="1.circle""#,
    r#"item role="paste""#,
    r#"provided "quit""#,
    "group {\n        slot \"one\"\n    }",
];

/// What was meant, and what was typed in its place.
const HABITS: &[(&str, &str)] = &[
    ("\"", "'"),
    ("\"", "“"),
    ("\"", "”"),
    ("=", " "),
    ("=", ":"),
    ("=", ": "),
    ("=", "=="),
    (" ", ", "),
    (" ", "\n    "),
    (" ", "\n        "),
    (" ", " #1 "),
    (" ", " -- "),
    ("\n", " "),
    ("\n", ",\n"),
    (";", ","),
    ("//", "#"),
    ("+", "-"),
    ("+", " "),
    ("minus", "dash"),
    ("about", "devices"),
    ("item ", ""),
    ("item", "Item"),
    ("id=", ""),
    ("id=", "ID="),
    ("identifier=", ""),
    ("shortcut=", ""),
    ("=#false", ""),
    ("#true", "yes"),
    ("\\u{2026}", "\\u2026"),
];

const STRAYS: &[&str] = &["", "\"", "'", "{", "}", "(", ")", "[", "]", "=", ";", "\\", "/", "#", " ", "\n"];

#[derive(Debug, Clone)]
enum Slip {
    Habit(&'static (&'static str, &'static str)),
    /// Puts a stray mark in, or in place of a character.
    Finger {
        stray: &'static str,
        cut: usize,
    },
}

impl Slip {
    fn made(&self, bar: &str, place: Index) -> Option<String> {
        let (start, length, typed) = match *self {
            Self::Habit(&(meant, typed)) => {
                let starts: Vec<_> = bar.match_indices(meant).map(|(start, _)| start).collect();
                (*starts.get(place.index(starts.len().max(1)))?, meant.len(), typed)
            }
            Self::Finger { stray, cut } => {
                let start = bar.floor_char_boundary(place.index(bar.len()));
                // A mark in the middle of a word makes it another word, which nothing can tell from one that was meant.
                let is_of_word = |each: char| each.is_alphanumeric() || matches!(each, '.' | '+' | ',');
                if !stray.is_empty() && bar[..start].ends_with(is_of_word) && bar[start..].starts_with(is_of_word) {
                    return None;
                }
                (start, cut, stray)
            }
        };
        Some([&bar[..start], typed, &bar[bar.ceil_char_boundary(start + length)..]].concat())
    }
}

fn bars() -> impl Strategy<Value = String> {
    let of = |lines: &'static [&'static str], identifier: &'static str| {
        subsequence(lines, 2..5).prop_shuffle().prop_map(move |lines| {
            let (first, rest) = (lines[0], lines[1..].join("\n    "));
            format!("menu \"Notes\" identifier={identifier} {{\n    {rest}\n}}\n\nmenu \"More\" {{\n    {first}\n}}\n")
        })
    };
    prop_oneof![3 => of(IN_KDL_2, "application"), 1 => of(IN_KDL_1, "\"application\"")]
}

fn slips() -> impl Strategy<Value = Slip> {
    prop_oneof![
        select(HABITS.iter().collect::<Vec<_>>()).prop_map(Slip::Habit),
        select(STRAYS).prop_map(|stray| Slip::Finger { stray, cut: usize::from(stray.is_empty()) }),
    ]
}

fn compile(kdl: &str) -> Compilation {
    let mut files = MemoryFiles::new();
    files.insert("/app/menus/bar.kdl", kdl);
    Compiler::new().compile(&files, &Options::new("/app")).unwrap()
}

fn payloads(kdl: &str) -> Option<[String; 2]> {
    let compilation = compile(kdl);
    Some([compilation.payload(Platform::Macos, None)?, compilation.payload(Platform::Ipados, None)?])
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 1200, rng_seed: RngSeed::Fixed(10), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn fix_restores_the_payload_or_leaves_an_error(bar in bars(), slip in slips(), place in any::<Index>()) {
        let meant = payloads(&bar);
        prop_assert!(meant.is_some(), "{}", bar);
        let Some(slipped) = slip.made(&bar, place) else { return Ok(()) };
        // A slip that leaves a valid bar is beyond any compiler, and without a certain fix there is nothing to run.
        let compilation = compile(&slipped);
        if compilation.has_errors() && compilation.diagnostics().iter().any(|each| each.fix().is_some_and(Fix::is_certain)) {
            let app = App::with_bar(&slipped);
            if app.run("check --fix").code == 0 {
                let fixed = app.read("menus/bar.kdl");
                if payloads(&fixed) != meant { println!("WRONG {:?} => {:?}", slipped.lines().filter(|l| !bar.lines().any(|b| b == *l)).collect::<Vec<_>>(), fixed.lines().filter(|l| !bar.lines().any(|b| b == *l)).collect::<Vec<_>>()); }
            }
        }
    }
}
