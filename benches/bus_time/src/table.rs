//! A Markdown table of results.

use std::fmt;

pub struct Table {
    headings: Vec<String>,
    rows: Vec<Vec<String>>,
    /// The rows that missed their target.
    misses: Vec<String>,
}

impl Table {
    pub fn new(headings: &[&str]) -> Self {
        Self { headings: owned(headings), rows: Vec::new(), misses: Vec::new() }
    }

    pub fn add(&mut self, cells: &[&str], is_met: bool) {
        let row = owned(cells);
        self.misses.extend((!is_met).then(|| line(&row)));
        self.rows.push(row);
    }

    pub fn misses(&self) -> &[String] {
        &self.misses
    }

    /// The rows in groups. A row with an empty first cell belongs to the one above it.
    pub fn groups(&self) -> impl Iterator<Item = &[Vec<String>]> {
        self.rows.chunk_by(|_, next| next[0].is_empty())
    }

    /// `page` with this table in place of the one that has the same headings.
    pub fn written_into(&self, page: &str) -> String {
        let top = line(&self.headings);
        let start = page.find(&top).unwrap_or_else(|| panic!("the page needs the table {top}"));
        let rows = page[start..].split_inclusive('\n').take_while(|line| line.starts_with('|'));
        let end = start + rows.map(str::len).sum::<usize>();
        format!("{}{self}{}", &page[..start], &page[end..])
    }
}

impl fmt::Display for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let rule = vec!["---".to_string(); self.headings.len()];
        let mut rows = [&self.headings, &rule].into_iter().chain(&self.rows);
        rows.try_for_each(|row| f.write_str(&line(row)))
    }
}

fn owned(cells: &[&str]) -> Vec<String> {
    cells.iter().map(|cell| cell.to_string()).collect()
}

fn line(cells: &[String]) -> String {
    format!("| {} |\n", cells.join(" | "))
}
