//! From Unicode text to character codes. Start reading at [`Tokens`].
//!
//! Inside this module a character is a number, because the tables do arithmetic on it: a `u32` code
//! point, or a `u16` where it comes from a table.

mod charts;
mod choice;
pub(crate) mod code_points;
mod compositions;
pub(crate) mod cursor;
mod kana;
mod kind;
mod later_cells;
pub(crate) mod layout;
pub(crate) mod list;
mod marks;
mod numbers;
pub(crate) mod pages;
pub(crate) mod previous;
mod rom;
pub(crate) mod stored;
mod substitutes;
mod table;
#[cfg(test)]
pub(crate) mod tests;
mod token;
mod tokens;

pub(crate) use marks::ALL_COMPOSITIONS;
pub use rom::Rom;
pub(crate) use table::Table;
pub(crate) use token::{Shown, Token};
pub(crate) use tokens::Tokens;
