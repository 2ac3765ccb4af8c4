//! Bus time in the simulator's virtual time, beside other crates.
//!
//!     cargo bench --features sim,async --bench bus_time
//!
//! It prints the tables of docs/performance.md. It fails if a target is missed, or if the page
//! has other figures: they are the same on every machine. Add `-- --update` to record new ones.

#[cfg(feature = "async")]
mod asynch;
mod frames;
mod peers;
mod screenful;
mod stopwatch;

use std::process::ExitCode;
use std::{env, fs};

const PAGE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/performance.md");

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

    /// Replaces the table in `page` that has the same headings.
    fn record_in(&self, page: &mut String) {
        let headings = self.text.lines().next().unwrap();
        let start = page.find(headings).expect("the page has no table with these headings");
        let rows = page[start..].split_inclusive('\n').take_while(|line| line.starts_with('|'));
        let length: usize = rows.map(str::len).sum();
        page.replace_range(start..start + length, &self.text);
    }
}

fn main() -> ExitCode {
    let is_update = env::args().any(|argument| argument == "--update");
    let mut page = fs::read_to_string(PAGE).expect("cannot read docs/performance.md");
    let mut outcome = ExitCode::SUCCESS;
    let tables = [
        screenful::table(),
        #[cfg(feature = "async")]
        asynch::table(),
        frames::transfers(),
        frames::polls(),
        frames::upkeep(),
    ];
    for table in tables {
        println!("{}", table.text);
        for row in &table.misses {
            eprintln!("error: a target is missed or a limit broken: {row}");
            outcome = ExitCode::FAILURE;
        }
        if is_update {
            table.record_in(&mut page);
        } else if !page.contains(&table.text) {
            eprintln!(
                "error: docs/performance.md differs from that table; if it is better, use --update"
            );
            outcome = ExitCode::FAILURE;
        }
    }
    if is_update {
        fs::write(PAGE, page).expect("cannot write docs/performance.md");
    }
    outcome
}
