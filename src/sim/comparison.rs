//! Rows of text in a frame, and the difference between two sets of them.

use core::iter;
use std::format;
use std::string::String;
use std::vec::Vec;

use super::Screen;
use super::rom::reads_as;

const GLYPH_MARKS: [char; 8] = ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇'];

/// The rows in a box, with a line of `marks` under each row that has any.
pub(super) fn framed(rows: &[impl AsRef<str>], marks: &[String]) -> String {
    let width = widest(rows);
    let edge = "─".repeat(width);
    let mut text = format!("┌{edge}┐\n");
    for (index, row) in rows.iter().enumerate() {
        let cells: String = padded(row.as_ref(), width).map(printable).collect();
        text += &format!("│{cells}│\n");
        if let Some(marks) = marks.get(index).filter(|marks| !marks.is_empty()) {
            text += &format!(" {marks}\n");
        }
    }
    text + &format!("└{edge}┘")
}

/// Both screens with the differing cells marked, or `None` if they read the same.
pub(super) fn difference(expected: &[&str], screen: &Screen) -> Option<String> {
    let actual = &screen.rows();
    let width = widest(expected).max(widest(actual));
    let height = expected.len().max(actual.len());
    let marks: Vec<String> = (0..height)
        .map(|index| {
            let is_glyph_for = |column, meant| {
                let cell = screen.text_cell(column, index);
                cell.is_some_and(|cell| cell.is_glyph_for(meant))
            };
            marks(row(expected, index), row(actual, index), width, is_glyph_for)
        })
        .collect();
    if marks.iter().all(String::is_empty) {
        return None;
    }
    let expected: Vec<String> =
        (0..height).map(|index| padded(row(expected, index), width).collect()).collect();
    Some(format!(
        "the screen differs\nexpected:\n{}\nactual:\n{}",
        framed(&expected, &marks),
        framed(actual, &marks),
    ))
}

fn marks(
    expected: &str,
    actual: &str,
    width: usize,
    is_glyph_for: impl Fn(usize, char) -> bool,
) -> String {
    let mut marks: String = iter::zip(padded(actual, width), padded(expected, width))
        .enumerate()
        .map(|(column, (shown, meant))| reads_as(shown, meant) || is_glyph_for(column, meant))
        .map(|is_right| if is_right { ' ' } else { '^' })
        .collect();
    marks.truncate(marks.trim_end().len());
    marks
}

fn row(rows: &[impl AsRef<str>], index: usize) -> &str {
    rows.get(index).map_or("", AsRef::as_ref)
}

fn widest(rows: &[impl AsRef<str>]) -> usize {
    let widths = rows.iter().map(|row| row.as_ref().chars().count());
    widths.max().unwrap_or(0)
}

fn padded(row: &str, width: usize) -> impl Iterator<Item = char> {
    row.chars().chain(iter::repeat(' ')).take(width)
}

fn printable(cell: char) -> char {
    GLYPH_MARKS.get(cell as usize).copied().unwrap_or(cell)
}
