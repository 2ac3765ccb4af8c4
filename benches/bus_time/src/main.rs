//! Bus time in the simulator's virtual time, beside other crates.
//!
//! It fails if a target is missed, or if `figures.md` or the manual has other figures: they are the
//! same on every machine. `--update` records new ones.

mod asynch;
mod frames;
mod manual;
mod peers;
mod screenful;
mod stopwatch;
mod table;

use std::path::Path;
use std::process::ExitCode;
use std::{env, fs};

use table::Table;

fn main() -> ExitCode {
    let is_update = env::args().any(|argument| argument == "--update");
    let tables = [
        screenful::table(),
        asynch::table(),
        frames::transfers(),
        frames::polls(),
        frames::upkeep(),
    ];
    let figures = tables.each_ref().map(Table::to_string).join("\n");
    println!("{figures}");

    let misses = tables.iter().flat_map(Table::misses);
    let mut problems: Vec<String> =
        misses.map(|row| format!("a target is missed or a limit broken: {row}")).collect();
    let may_write = is_update && problems.is_empty();

    let mut keep_true = |file: &str, rewrite: &dyn Fn(&str) -> String| {
        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(file);
        let old = fs::read_to_string(&path).unwrap_or_else(|error| panic!("{file}: {error}"));
        let new = rewrite(&old);
        if may_write {
            fs::write(path, new).unwrap_or_else(|error| panic!("{file}: {error}"));
        } else if new != old {
            problems.push(format!("{file} has other figures; if these are better, use --update"));
        }
    };
    let [screenful, asynch, _, polls, upkeep] = &tables;
    keep_true("benches/bus_time/figures.md", &|_| figures.clone());
    keep_true("README.md", &|page| manual::headline(screenful).written_into(page));
    keep_true("docs/performance.md", &|page| {
        let shown = [&manual::screenful(screenful), &manual::asynch(asynch), &manual::polls(polls)];
        shown.iter().fold(upkeep.written_into(page), |page, table| table.written_into(&page))
    });

    problems.iter().for_each(|problem| eprintln!("error: {problem}"));
    if problems.is_empty() { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}
