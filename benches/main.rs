//! The benchmarks. Each figure is a ratio to a peer or a baseline from the same run.
//!
//! `cargo bench -- NAME…` runs some of them. `docs/performance.md` has the method and the results.

mod bars;
mod compile;
mod drawn;
mod editor;
mod flutter_app;
mod rebuild;
mod reload;
mod size;
mod timing;

const MENUC: &str = env!("CARGO_BIN_EXE_menuc");
const REPOSITORY: &str = env!("CARGO_MANIFEST_DIR");

fn main() {
    let wanted: Vec<String> = std::env::args().skip(1).filter(|argument| !argument.starts_with('-')).collect();
    let all: [(&str, fn()); 6] = [
        ("compile", compile::run),
        ("editor", editor::run),
        ("reload", reload::run),
        ("rebuild", rebuild::run),
        ("drawn", drawn::run),
        ("size", size::run),
    ];
    for (name, run) in all.into_iter().filter(|(name, _)| wanted.is_empty() || wanted.iter().any(|each| each == name)) {
        println!("\n## {name}\n");
        run();
    }
}
