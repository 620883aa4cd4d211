//! Whatever the bar, each platform gets the user's items: all that it should, once, and no others.

use menuc::{Compiler, MemoryFiles, Options, Platform};
use proptest::prelude::*;
use proptest::sample::{select, subsequence};
use proptest::test_runner::RngSeed;
use serde_json::Value;

use crate::support::nodes;

#[derive(Debug, Clone)]
struct Node {
    kind: Kind,
    /// Empty for no `platform=`.
    kept_to: Vec<Platform>,
}

#[derive(Debug, Clone)]
enum Kind {
    Item,
    Slot,
    About,
    /// A node that has no id.
    Other(&'static str),
    Block(&'static str, Vec<Node>),
}

fn node(kind: impl Strategy<Value = Kind>) -> impl Strategy<Value = Node> {
    let kept_to = prop_oneof![2 => Just(Vec::new()), 1 => subsequence(Platform::ALL, 1..4)];
    (kind, kept_to).prop_map(|(kind, kept_to)| Node { kind, kept_to })
}

fn bars() -> impl Strategy<Value = Vec<Node>> {
    let leaves =
        vec![Kind::Item, Kind::Item, Kind::Slot, Kind::About, Kind::Other("separator"), Kind::Other("provided hide")];
    let block = |heads: &'static [&'static str], child: BoxedStrategy<Node>| {
        node(
            (select(heads), prop::collection::vec(child, 0..5))
                .prop_map(|(head, children)| Kind::Block(head, children)),
        )
    };
    let child = node(select(leaves)).prop_recursive(3, 20, 4, move |child| block(&["group", "menu M"], child)).boxed();
    let menu = |head| prop::option::of(block(head, child.clone()));
    let menus = vec![
        menu(&["menu App identifier=application"]),
        menu(&["menu File identifier=file"]),
        menu(&["menu Own"]),
        menu(&["menu Help identifier=help"]),
    ];
    menus.prop_map(|menus| Vec::from_iter(menus.into_iter().flatten())).prop_shuffle()
}

/// The KDL of a bar, and the ids that one platform should get.
#[derive(Default)]
struct Written {
    kdl: String,
    expected: Vec<String>,
}

impl Written {
    fn add(&mut self, node: &Node, platform: Platform, is_within_reach: bool) {
        let is_shown = is_within_reach && (node.kept_to.is_empty() || node.kept_to.contains(&platform));
        let id = format!("n{}", self.kdl.len());
        let is_leaf_here = !matches!(platform, Platform::Macos | Platform::Ipados);
        let (text, has_id) = match &node.kind {
            Kind::Item => (format!("item I id={id}"), true),
            Kind::Slot => (format!("slot {id}"), true),
            Kind::About => (format!("provided about id={id}"), is_leaf_here),
            Kind::Other(text) | Kind::Block(text, _) => (text.to_string(), false),
        };
        self.kdl += &text;
        self.expected.extend((is_shown && has_id).then_some(id));
        if !node.kept_to.is_empty() {
            let names: Vec<_> = node.kept_to.iter().map(|platform| platform.name()).collect();
            self.kdl += &format!(" platform=\"{}\"", names.join(" "));
        }
        if let Kind::Block(_, children) = &node.kind {
            self.kdl += " {\n";
            children.iter().for_each(|child| self.add(child, platform, is_shown));
            self.kdl += "}";
        }
        self.kdl += "\n";
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 300, rng_seed: RngSeed::Fixed(12), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn each_item_that_a_platform_should_show_appears_exactly_once(bar in bars()) {
        for &platform in Platform::ALL {
            let mut written = Written::default();
            bar.iter().for_each(|menu| written.add(menu, platform, true));
            let mut files = MemoryFiles::new();
            files.insert("/app/menus/bar.kdl", written.kdl.as_str());
            let compilation = Compiler::new().compile(&files, &Options::new("/app").platforms([platform])).unwrap();
            let payload: Value = serde_json::from_str(&compilation.payload(platform, None).unwrap()).unwrap();

            let all = nodes(&payload);
            let mut ids: Vec<_> = all.iter().filter(|node| node["kind"] != "menu").filter_map(|node| node["id"].as_str()).collect();
            ids.sort_unstable();
            written.expected.sort();
            prop_assert_eq!(ids, written.expected, "on {}:\n{}", platform, written.kdl);

            if !matches!(platform, Platform::Macos | Platform::Ipados) {
                let is_empty = |node: &Value| node["children"].as_array().is_some_and(|children| children.len() < 2);
                prop_assert!(!all.iter().any(|node| node["kind"] == "provided" || is_empty(node)), "{}", written.kdl);
            }
        }
    }
}
