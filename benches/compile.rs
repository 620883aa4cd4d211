//! A cold compile, beside the kdl crate's parse of the same text.

use menuc::{Compiler, MemoryFiles, Options, Platform};

use crate::bars;
use crate::timing::Samples;

const SIZES: [usize; 3] = [200, 2_000, 20_000];
const ROUNDS: usize = 21;

#[derive(Default)]
struct Stages {
    bare: Samples,
    parse: Samples,
    check: Samples,
    emit: Samples,
    wrong: Samples,
}

fn project(text: &str) -> MemoryFiles {
    let mut files = MemoryFiles::new();
    files.insert("/app/pubspec.yaml", "name: bench");
    files.insert("/app/menus/bar.kdl", text);
    files
}

pub fn run() {
    let options =
        Options::new("/app").platforms([Platform::Macos, Platform::Ipados, Platform::Windows, Platform::Linux]);
    let mut results: [Stages; 3] = Default::default();
    // The sizes take turns, so that a slow spell of the machine falls on all alike.
    for (items, stages) in (0..ROUNDS).flat_map(|_| 0..SIZES.len()).map(|index| (SIZES[index], index)) {
        let stages = &mut results[stages];
        let text = bars::menus(bars::Shape::of(items)).concat();
        let (clean, wrong) = (project(&text), project(&bars::all_wrong(items)));
        stages.bare.time(|| kdl::KdlDocument::parse_v2(&text).unwrap());
        let parsed = stages.parse.time(|| Compiler::new().parse(&clean, &options).unwrap());
        let compilation = stages.check.time(|| parsed.check());
        assert_eq!(compilation.diagnostics(), []);
        stages.emit.time(|| (compilation.payload(Platform::Macos, None).unwrap(), compilation.dart().unwrap()));
        let reports = stages.wrong.time(|| {
            Compiler::new()
                .compile(&wrong, &options)
                .unwrap()
                .diagnostics()
                .iter()
                .map(ToString::to_string)
                .collect::<Vec<_>>()
        });
        assert_eq!(reports.len(), items - 1);
    }

    let whole = |stages: &Stages| stages.parse.median() + stages.check.median() + stages.emit.median();
    println!(
        "| items | kdl crate | parse | check | emit | whole | of the kdl crate's | every item wrong |\n|---|---|---|---|---|---|---|---|"
    );
    for (items, stages) in SIZES.iter().zip(&results) {
        let [bare, parse, check, emit, wrong] =
            [&stages.bare, &stages.parse, &stages.check, &stages.emit, &stages.wrong].map(Samples::median);
        let whole = whole(stages);
        println!(
            "| {items} | {bare:.2} ms | {parse:.2} ms | {check:.2} ms | {emit:.2} ms | {whole:.2} ms | {:.2} | {wrong:.1} ms |",
            whole / bare
        );
    }
    let [_, small, large] = &results;
    println!(
        "\n20,000 items against 2,000: {:.1} times when clean, {:.1} when every item is wrong",
        whole(large) / whole(small),
        large.wrong.median() / small.wrong.median()
    );
}
