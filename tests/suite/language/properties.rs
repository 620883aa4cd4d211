//! What holds for any bar, and for any text.

use std::collections::HashSet;

use menuc::{Compilation, Compiler, MemoryFiles, Options, Platform};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;
use serde_json::Value;

use crate::support::{PUBSPEC, nodes};

/// A valid bar in untidy KDL. `@` stands for a number that no other `@` has.
fn bars() -> impl Strategy<Value = String> {
    let platform =
        || select(&["", "", "", " platform=macos", "  platform = ipados", " platform=\"windows linux\""][..]);
    let ending = || {
        select(
            &["\n", "\n", "\n\n\n", ";", " ; ", " // note @\n", "\n\t/* note @ */ ", "\n/- item \"note @\" { a }\n"][..],
        )
    };
    let leaf = select(
        &[
            "separator",
            "provided about",
            "provided hide",
            "slot s@",
            "item \"A\" id=i@",
            "item \"甲 $x\" /* note @ */ id=i@ \\\n checked=#true",
            "item #\"a\\b\"# id=i@ symbol=star l10n=key",
            "item role=delete id=i@",
        ][..],
    );
    let leaf = (leaf, platform(), ending()).prop_map(|(node, platform, ending)| [node, platform, ending].concat());
    let block = move |heads: &'static [&'static str], child: BoxedStrategy<String>| {
        (select(heads), platform(), prop::collection::vec(child, 0..5), ending()).prop_map(
            |(head, platform, children, ending)| format!("{head}{platform} {{{}}}{ending}", children.concat()),
        )
    };
    let node = leaf.prop_recursive(3, 24, 5, move |child| block(&["group", "menu \"乙\"", "menu M id=m@"], child));
    let menu = move |heads| prop::option::of(block(heads, node.clone().boxed())).prop_map(Option::unwrap_or_default);
    let application = menu(&["menu App identifier=application", "menu \"丙\""]);
    let file = menu(&["menu File identifier=file", "menu \"丙\""]);
    [application, file, menu(&["menu Help identifier=help", "menu \"丙\""])].prop_map(|menus| {
        menus
            .concat()
            .split('@')
            .enumerate()
            .map(|(number, part)| if number == 0 { part.to_owned() } else { format!("{number}{part}") })
            .collect()
    })
}

/// Cuts some characters out of a text and puts a troublesome piece in.
fn edits() -> impl Strategy<Value = (Index, usize, &'static str)> {
    const PIECES: &[&str] = &[
        "",
        "",
        "\"",
        "\"\"\"\n",
        "#\"",
        "r#\"",
        "“",
        "'",
        "\\",
        "\\u{",
        "{",
        "}",
        "[",
        "(",
        ")",
        ";",
        "=",
        ":",
        ",",
        "/*",
        "/-",
        "//",
        "#",
        "\n",
        "\r",
        "\u{2028}",
        "\u{a0}",
        "\u{feff}",
        "\0",
        "é",
        "😀",
        " true",
        "=true",
        " id=i1",
        " shortcut=\"cmd+k\"",
        " shortcut=⌘",
        " allow=empty-menu",
        "menu ",
        "...",
    ];
    (any::<Index>(), 0..6_usize, select(PIECES))
}

fn edited(text: &str, (at, cut, piece): &(Index, usize, &str)) -> String {
    let start = text.floor_char_boundary(at.index(text.len() + 1));
    [&text[..start], piece, &text[text.ceil_char_boundary(start + cut)..]].concat()
}

fn project(kdl: &str) -> MemoryFiles {
    let mut files = MemoryFiles::new();
    files.insert("/app/pubspec.yaml", PUBSPEC);
    files.insert("/app/lib/l10n/app_en.arb", r#"{"key": "Key"}"#);
    files.insert("/app/menus/b.kdl", kdl);
    files
}

fn compile(compiler: &mut Compiler, files: &MemoryFiles) -> Compilation {
    compiler.compile(files, &Options::new("/app").platforms(Platform::ALL.iter().copied())).unwrap()
}

fn payloads(kdl: &str) -> Vec<String> {
    let compilation = compile(&mut Compiler::new(), &project(kdl));
    let payload = |&platform| {
        compilation.payload(platform, None).unwrap_or_else(|| panic!("{kdl}\n{:?}", compilation.diagnostics()))
    };
    Platform::ALL.iter().map(payload).collect()
}

/// Each diagnostic with its place, and the text that it points at and would replace.
fn reports(compilation: &Compilation) -> Vec<String> {
    let report = |diagnostic: &menuc::Diagnostic| {
        let edits = diagnostic.fix().map_or(&[][..], |fix| fix.edits()).iter().map(|edit| edit.range());
        let texts: Vec<_> = edits.chain([diagnostic.range()]).map(|range| &diagnostic.source_text()[range]).collect();
        format!("{diagnostic} {texts:?}")
    };
    compilation.diagnostics().iter().map(report).collect()
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 300, rng_seed: RngSeed::Fixed(6368), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn children_begin_with_one_separator_and_sections_are_joined_by_one(kdl in bars()) {
        for payload in payloads(&kdl) {
            for children in nodes(&serde_json::from_str(&payload).unwrap()).iter().filter_map(|node| node["children"].as_array()) {
                let shape: String = children.iter().map(|child| if child["kind"] == "separator" { '-' } else { 'x' }).collect();
                prop_assert!(shape == "-" || shape.starts_with('-') && shape.ends_with('x') && !shape.contains("--"), "{}", shape);
            }
        }
    }

    #[test]
    fn every_menu_item_and_slot_has_an_id_of_its_own(kdl in bars()) {
        for payload in payloads(&kdl) {
            let payload: Value = serde_json::from_str(&payload).unwrap();
            let mut seen = HashSet::new();
            for node in nodes(&payload).into_iter().filter(|node| node["kind"] != "separator" && node["kind"] != "provided") {
                prop_assert!(seen.insert(node["id"].as_str().unwrap()), "{}", node["id"]);
            }
        }
    }

    #[test]
    fn the_same_input_gives_the_same_bytes(kdl in bars()) {
        let dart = || compile(&mut Compiler::new(), &project(&kdl)).dart().unwrap();
        prop_assert_eq!((payloads(&kdl), dart()), (payloads(&kdl), dart()));
    }

    #[test]
    fn formatting_is_stable_and_keeps_the_payload_and_every_comment(kdl in bars()) {
        let formatted = menuc::format(&kdl).unwrap();
        prop_assert_eq!(&menuc::format(&formatted).unwrap(), &formatted);
        prop_assert_eq!(payloads(&formatted), payloads(&kdl));
        let notes = |text: &str| text.split("note ").skip(1).map(|rest| rest.chars().take_while(char::is_ascii_digit).collect()).collect::<Vec<String>>();
        prop_assert_eq!(notes(&formatted), notes(&kdl));
    }

    #[test]
    fn a_warm_compiler_gives_what_a_cold_one_does(kdl in bars(), steps in prop::collection::vec((edits(), 0..8), 1..12)) {
        // Formatted, so that the compiler can cut it into pieces.
        let kdl = menuc::format(&kdl).unwrap();
        let (mut warm, mut files, mut text) = (Compiler::new(), project(&kdl), kdl.clone());
        for (edit, step) in steps {
            match step {
                0 => files.insert("/app/menus/a.kdl", edited("menu A { slot s1; item K id=k shortcut=\"cmd+k\" }", &edit)),
                1 => files.remove("/app/menus/a.kdl"),
                2 => files.insert("/app/lib/l10n/app_de.arb", edited(r#"{"key": "Taste"}"#, &edit)),
                3 => text = kdl.clone(),
                _ => text = edited(&text, &edit),
            }
            files.insert("/app/menus/b.kdl", text.as_str());
            let (warm, cold) = (compile(&mut warm, &files), compile(&mut Compiler::new(), &files));
            prop_assert_eq!(warm.diagnostics(), cold.diagnostics());
            prop_assert_eq!(warm.dart(), cold.dart());
        }
    }

    /// The compiler cuts a file after each lone `}` to reuse the pieces, and a space after the brace stops it.
    #[test]
    fn a_file_means_the_same_in_pieces_as_whole(menus in prop::collection::vec(bars(), 1..4), edits in prop::collection::vec(edits(), 0..3)) {
        let warned = "menu W allow=typing-key {\n item \"A...\" id=w@ shortcut=\"shift+@\" checked=#true checked=#false\n}\n";
        let numbered = |(number, kdl): (usize, &String)| {
            let tidy = menuc::format(kdl).unwrap().replace(" identifier=", " /- identifier=");
            let distinct = tidy.replace("id=", &format!("id=p{number}")).replace("slot ", &format!("slot p{number}"));
            distinct + &warned.replace('@', &number.to_string())
        };
        let mut text: String = menus.iter().enumerate().map(numbered).collect();
        let mut warm = Compiler::new();
        prop_assert!(!compile(&mut warm, &project(&text)).has_errors(), "{}", text);
        for edit in edits.iter().map(Some).chain([None]) {
            let in_pieces = compile(&mut warm, &project(&text));
            let whole = compile(&mut Compiler::new(), &project(&text.replace("\n}\n", "\n} \n")));
            prop_assert_eq!(in_pieces.dart(), whole.dart(), "{}", text);
            if !whole.has_errors() {
                prop_assert_eq!(reports(&in_pieces), reports(&whole), "{}", text);
            }
            text = edit.map_or(text.clone(), |edit| edited(&text, edit));
        }
    }

    #[test]
    fn any_text_gives_a_payload_or_an_error_inside_the_file(kdl in prop_oneof![bars(), any::<String>()], edits in prop::collection::vec(edits(), 0..12)) {
        let text = edits.iter().fold(kdl, |text, edit| edited(&text, edit));
        let compilation = compile(&mut Compiler::new(), &project(&text));
        // The formatter reads the text by itself, and what it refuses must never reach an app.
        prop_assert!(menuc::format(&text).is_ok() || compilation.has_errors() || text.contains(['\0', '\u{feff}']), "{:?}", text);
        for payload in Platform::ALL.iter().filter_map(|&platform| compilation.payload(platform, None)) {
            let payload: Value = serde_json::from_str(&payload).unwrap();
            // The compiler carries on after an error with an empty id and `?` for a label.
            for node in nodes(&payload) {
                prop_assert!(node["id"] != "" && (node["label"] != "?" || text.contains('?')), "{:?}", text);
            }
        }
        for diagnostic in compilation.diagnostics() {
            prop_assert!(diagnostic.line() <= text.matches(['\n', '\r']).count() + 1 && !diagnostic.to_string().contains(char::is_control));
        }
        if let Ok(formatted) = menuc::format(&text) {
            prop_assert_eq!(menuc::format(&formatted), Ok(formatted));
        }
    }
}
