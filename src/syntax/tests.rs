//! The scanner and the formatter against the kdl crate's own reading of whole documents.

mod bars;

use std::path::PathBuf;

use kdl::{KdlDocument, KdlValue};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::format::format;
use super::lexer::Kind;
use super::*;
use crate::model::schema::LEXICON;

/// A node as its name, its entries and its children.
#[derive(Debug, PartialEq)]
struct Plain(String, Vec<(Option<String>, Value)>, Vec<Plain>);

fn ours(text: &str) -> Result<Vec<Plain>, Vec<Diagnostic>> {
    fn plain(nodes: &[Node]) -> Vec<Plain> {
        let name = |word: &Word| word.text().unwrap().to_owned();
        let entries = |node: &Node| {
            node.entries
                .iter()
                .map(|entry| (entry.key.as_ref().map(name), entry.value.value.clone().unwrap()))
                .collect()
        };
        nodes.iter().map(|node| Plain(name(&node.name), entries(node), plain(node.children()))).collect()
    }
    let (document, errors) = parse(&Source::detached("test.kdl", text), LEXICON, &mut Literals::default());
    if errors.is_empty() { Ok(plain(&document.nodes)) } else { Err(errors) }
}

fn theirs(document: &KdlDocument) -> Vec<Plain> {
    let entry = |entry: &kdl::KdlEntry| (entry.name().map(|name| name.value().to_owned()), Value::from(entry.value()));
    let nodes = document.nodes().iter();
    nodes
        .map(|node| {
            Plain(
                node.name().value().to_owned(),
                node.entries().iter().map(entry).collect(),
                node.children().map(theirs).unwrap_or_default(),
            )
        })
        .collect()
}

fn comments(text: &str) -> Vec<&str> {
    let (document, _) = parse(&Source::detached("test.kdl", text), LEXICON, &mut Literals::default());
    let tokens = document.strings.tokens(text);
    let comments =
        tokens.filter(|token| matches!(token.kind, Kind::LineComment | Kind::BlockComment | Kind::Slashdash));
    comments.map(|token| text[token.range()].trim_end()).collect()
}

/// Returns the formatted text.
fn assert_formats_faithfully(text: &str) -> String {
    let formatted = format(&Source::detached("test.kdl", text), LEXICON).unwrap();
    assert_eq!(ours(&formatted), ours(text), "{text:?} became {formatted:?}");
    assert_eq!(comments(&formatted), comments(text), "{text:?} became {formatted:?}");
    assert_eq!(format(&Source::detached("test.kdl", &formatted), LEXICON).unwrap(), formatted, "from {text:?}");
    formatted
}

const PIECES: &[&str] = &[
    "a",
    "b-c",
    " d",
    " k=v",
    " k = 1",
    " 1.5",
    " #true",
    " \"x y\"",
    " \"\\\"\\u{e9}\"",
    " #\"r\"aw\"#",
    " \"\"\"\n  m\n  \"\"\"",
    " (t)1",
    " {",
    "{",
    "}",
    " }",
    ";",
    "\n",
    "\n",
    "\n\n",
    "\r\n",
    " ",
    "\t",
    " \\\n",
    " \\ // c\n",
    " // c {\n",
    " /* c /* d */ */",
    " /-",
    "\n/- ",
];

proptest! {
    #![proptest_config(ProptestConfig { cases: 20_000, rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn the_scanner_agrees_with_the_kdl_crate(pieces in prop::collection::vec(prop::sample::select(PIECES), 0..10)) {
        let text = pieces.concat();
        if let Ok(mine) = ours(&text) {
            let formatted = assert_formats_faithfully(&text);
            if let Ok(document) = KdlDocument::parse_v2(&text) {
                prop_assert_eq!(&mine, &theirs(&document), "{:?}", text);
                prop_assert_eq!(Some(mine), KdlDocument::parse_v2(&formatted).ok().as_ref().map(theirs), "{:?}", formatted);
            }
        }
    }
}

/// The kdl crate drops what follows here, so the property test has a space before each slashdash.
#[test]
fn a_slashdash_needs_no_space_before_it() {
    assert_eq!(ours("a #true/- b c"), ours("a #true c"));
}

#[test]
#[ignore = "needs KDL_SUITE, the folder of the KDL specification's test cases; .ci/run sets it when it has them"]
fn the_specifications_cases_are_read_and_formatted_right() {
    let suite = PathBuf::from(std::env::var_os("KDL_SUITE").expect("KDL_SUITE is set"));
    let (mut valid, mut invalid) = (0, 0);
    for case in std::fs::read_dir(suite.join("input")).unwrap().map(Result::unwrap) {
        let (text, _) = crate::source::encoding::decode(&std::fs::read(case.path()).unwrap()).unwrap();
        let mine = ours(&text);
        if case.file_name().to_string_lossy().ends_with("_fail.kdl") {
            // A few are invalid only in KDL 2, and menuc reads KDL 1 too.
            let as_kdl_1 = || KdlDocument::parse_v1(&text).ok().as_ref().map(theirs);
            assert!(mine.is_err() || mine.ok() == as_kdl_1(), "{:?} is accepted", case.file_name());
            invalid += 1;
            continue;
        }
        let expected = std::fs::read_to_string(suite.join("expected_kdl").join(case.file_name())).unwrap();
        let mut mine = mine.unwrap_or_else(|errors| panic!("{:?} is refused: {errors:?}", case.file_name()));
        // The expected files keep only the last of a repeated property.
        for Plain(_, entries, _) in &mut mine {
            entries.reverse();
            entries.dedup_by(|earlier, later| earlier.0.is_some() && earlier.0 == later.0);
            entries.reverse();
        }
        assert_eq!(mine, theirs(&KdlDocument::parse_v2(&expected).unwrap()), "{:?}", case.file_name());
        let formatted = assert_formats_faithfully(&text);
        if let Ok(before) = KdlDocument::parse_v2(&text) {
            let values = |document: &KdlDocument| -> Vec<String> {
                document
                    .nodes()
                    .iter()
                    .flat_map(|node| node.entries())
                    .map(|entry| {
                        format!("{:?} {}", entry.ty().map(|ty| ty.value()), KdlValue::to_string(entry.value()))
                    })
                    .collect()
            };
            assert_eq!(values(&KdlDocument::parse_v2(&formatted).unwrap()), values(&before), "{:?}", case.file_name());
        }
        valid += 1;
    }
    assert!(valid > 200 && invalid > 50, "only {valid} valid and {invalid} invalid cases");
}
