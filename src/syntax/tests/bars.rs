//! Whether the scanner accepts what the kdl crate accepts, on menu bars in both versions of KDL.

use kdl::KdlDocument;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

use super::{Plain, assert_formats_faithfully, ours, theirs};
use crate::diagnostic::{Code, Diagnostic};
use crate::syntax::Version;
use crate::syntax::lexer::{Kind, tokens};

/// The ways to write each part of a bar in one version.
struct Spellings {
    markers: &'static [&'static str],
    labels: &'static [&'static str],
    properties: &'static [&'static str],
}

/// Both versions have these. Many look like a slip, and are none.
const LABELS: &[&str] = &[
    r#""Open…""#,
    r#""Say \"hi\", then: go""#,
    r#""a { b } // c /* d""#,
    r#"" id=x ""#,
    r#""“A” 'b'""#,
    r#""C:\\ \u{e9}\t""#,
    r#""-- a; b""#,
    r#""""#,
];
const PROPERTIES: &[&str] = &[
    r#"id="a.b""#,
    r#"shortcut="cmd+\\""#,
    r#"shortcut="cmd+'""#,
    r#""symbol"="x""#,
    r#"/- l10n="a""#,
    r#"/- "b""#,
    "/- n=1e999",
];
const GAPS: &[&str] = &[" ", " ", " ", "\t", "\u{a0}", " /* it's \" { */ ", " \\\n  ", " \\ // “c”\r\n "];
const ENDINGS: &[&str] =
    &["\n", "\n", "\r\n", "; ", ";\n", " // it's a \"note\n", "\n\n/* a /* b */ */\n", " \\\n  ; // c\n"];

const ONE: Spellings = Spellings {
    markers: &["", "/- kdl-version 1\n"],
    labels: &[r#"r"a\b""#, r##"r#" "a" "#"##, "\"Two\nlines \"", "\"a\\n\nid=\"", r#""a\/b\\/""#, "r\"a\nb\""],
    properties: &["checked=true", "enabled=false", r#"r"id"="a""#, "/- a#b=null", "/- inf=1"],
};

const TWO: Spellings = Spellings {
    markers: &["", "/- kdl-version 2\n"],
    labels: &[
        "Open",
        "--",
        "<!--",
        "'Tis",
        "Don’t",
        "«",
        "a,b",
        "menu",
        "role:",
        "truely",
        "C++",
        r##"#" a\b "c""#"##,
        "\"\"\"\n  a \"b\"\n  \"\"\"",
        "#\"\"\"\n  a\\\n  \"\"\"#",
        "\"a\\s\\\n   b\"",
    ],
    properties: &[
        "id=a.b",
        "id = a",
        "checked=#true",
        "shortcut=cmd+,",
        "shortcut=^,",
        "shortcut=,",
        "shortcut=>",
        "shortcut=`",
        "shortcut=⌘:",
        "/- id:a",
        "/- -- /- a,",
        "/- a=(b)#-inf",
        "/- 0xffffffffffffffffffffffffffffffffff",
    ],
};

/// Bars made of the spellings that pass a test.
fn bars(spellings: &Spellings, is_wanted: fn(&str) -> bool) -> impl Strategy<Value = String> + use<> {
    let one_of = move |lists: &[&[&'static str]]| {
        select(lists.concat().into_iter().filter(|spelling| is_wanted(spelling)).collect::<Vec<_>>())
    };
    let label = one_of(&[LABELS, spellings.labels]);
    let property =
        (select(GAPS), one_of(&[PROPERTIES, spellings.properties])).prop_map(|(gap, each)| [gap, each].concat());
    let properties = prop::collection::vec(property.boxed(), 0..3);
    let head = move |names: &[&'static str]| {
        (one_of(&[names]), select(GAPS), label.clone(), properties.clone())
            .prop_map(|(name, gap, label, properties)| [name, gap, label, &properties.concat()].concat())
    };
    let leaf =
        (head(&["item", "item", "slot", "/- item", "\"item\""]), select(ENDINGS)).prop_map(|(head, end)| head + end);
    let menu = move |child: BoxedStrategy<String>| {
        (head(&["menu", "menu", "/-menu"]), one_of(&[&[" {\n", " { ", " /-{\n"]]), prop::collection::vec(child, 0..3))
            .prop_map(|(head, brace, children)| format!("{head}{brace}{}}}\n", children.concat()))
    };
    let menus = menu.clone()(leaf.prop_recursive(1, 4, 2, menu).boxed());
    (select(spellings.markers), menus).prop_map(|(marker, menu)| marker.to_owned() + &menu)
}

fn bars_of_either_version(is_wanted: fn(&str) -> bool) -> impl Strategy<Value = (Version, String)> {
    prop_oneof![(Just(Version::One), bars(&ONE, is_wanted)), (Just(Version::Two), bars(&TWO, is_wanted))]
}

/// Around a `/-`, the kdl crate refuses some valid text and accepts some that is not.
fn has_no_slashdash(spelling: &str) -> bool {
    !spelling.contains("/-")
}

fn reference(text: &str, version: Version) -> Option<Vec<Plain>> {
    let document = match version {
        Version::One => KdlDocument::parse_v1(text),
        Version::Two => KdlDocument::parse_v2(text),
    };
    document.ok().as_ref().map(theirs)
}

/// Whether this is one of the refusals of valid KDL that `docs/language.md` lists.
fn is_on_purpose(error: &Diagnostic) -> bool {
    let before = &error.source_text()[..error.range().start];
    let text = error.span.text();
    match error.code {
        Code::StrayComma | Code::WrongComment => !before.ends_with('"'),
        Code::WrongQuotes => !text.starts_with(['"', '#', 'r']),
        Code::BadProperty => error.message().contains("is written with `=`"),
        Code::MissingQuotes => text.rsplit_once('+').is_some_and(|(_, key)| [";", "{", "}", "\\"].contains(&key)),
        _ => false,
    }
}

/// A `;` that ends no node is not KDL, and menuc lets it pass.
fn has_spare_semicolon(text: &str) -> bool {
    let kinds = tokens(text).map(|token| token.kind).filter(|kind| !matches!(kind, Kind::Space | Kind::BlockComment));
    let kinds: Vec<_> = kinds.filter(|kind| *kind != Kind::LineComment).collect();
    kinds.windows(3).any(|three| match three {
        [Kind::Backslash, Kind::Newline, _] => false,
        [_, before, last] => {
            matches!(before, Kind::Newline | Kind::OpenBrace | Kind::Semicolon) && *last == Kind::Semicolon
        }
        _ => false,
    })
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 1500, rng_seed: RngSeed::Fixed(5), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn a_valid_bar_is_accepted_and_read_as_the_kdl_crate_reads_it((version, text) in bars_of_either_version(|_| true)) {
        let mine = ours(&text);
        prop_assert!(mine.is_ok(), "{}\n{:?}", text, mine);
        let expected = reference(&text, version);
        if expected.is_some() || has_no_slashdash(&text) {
            prop_assert_eq!(mine.ok(), expected, "{}", text);
        }
        assert_formats_faithfully(&text);
    }

    #[test]
    fn a_damaged_bar_is_accepted_just_when_it_is_still_kdl(
        (version, bar) in bars_of_either_version(has_no_slashdash),
        at in any::<Index>(),
        cut in 0..2_usize,
        piece in select(&["", "\"", "'", "{", "}", "(", "=", ",", ":", "#", "\\", "/", " ", "\n", "a"][..]),
    ) {
        let body = bar.find("menu").unwrap_or_default();
        let start = bar.floor_char_boundary(body + at.index(bar.len() - body));
        let text = [&bar[..start], piece, &bar[bar.ceil_char_boundary(start + cut)..]].concat();
        let other = if version == Version::One { Version::Two } else { Version::One };
        let unmarked = || reference(&text, other).filter(|_| !text.starts_with("/- kdl-version"));
        prop_assume!(has_no_slashdash(&text[body..]));
        match (ours(&text), reference(&text, version).or_else(unmarked)) {
            (Ok(mine), Some(expected)) => prop_assert_eq!(mine, expected, "{}", text),
            // In a KDL 1 file, menuc allows KDL 2's freer names and layout too.
            (Ok(_), None) => prop_assert!(version == Version::One || has_spare_semicolon(&text), "{} is accepted", text),
            (Err(errors), Some(_)) => prop_assert!(errors.iter().any(is_on_purpose), "{}\n{:?}", text, errors),
            (Err(_), None) => {}
        }
    }
}
