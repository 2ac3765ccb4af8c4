//! Bus time in the simulator's virtual time, beside other crates.
//!
//!     cargo bench --features sim --bench bus_time
//!
//! It prints the tables of docs/performance.md. It fails if a target is missed, or if the page
//! has other figures: they are the same on every machine.

mod frames;
mod peers;
mod screenful;
mod stopwatch;

use std::process::ExitCode;

const PAGE: &str = include_str!("../../docs/performance.md");

/// A Markdown table, and the cases in it that missed their target.
struct Table {
    text: String,
    misses: Vec<String>,
}

impl Table {
    fn new(headings: &[&str]) -> Self {
        let mut table = Self { text: String::new(), misses: Vec::new() };
        table.add(headings, true);
        table.add(&vec!["---"; headings.len()], true);
        table
    }

    fn add(&mut self, cells: &[&str], is_met: bool) {
        let row = format!("| {} |\n", cells.join(" | "));
        self.text += &row;
        self.misses.extend((!is_met).then_some(row));
    }
}

fn main() -> ExitCode {
    let mut outcome = ExitCode::SUCCESS;
    for table in [screenful::table(), frames::transfers(), frames::polls(), frames::upkeep()] {
        println!("{}", table.text);
        for row in &table.misses {
            eprintln!("error: a target is missed or a limit broken: {row}");
            outcome = ExitCode::FAILURE;
        }
        if !PAGE.contains(&table.text) {
            eprintln!(
                "error: docs/performance.md differs from that table; if it is better, paste it"
            );
            outcome = ExitCode::FAILURE;
        }
    }
    outcome
}
