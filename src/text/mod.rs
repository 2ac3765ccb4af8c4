//! From Unicode text to character codes. Start reading at [`Tokens`].
//!
//! Inside this module a character is a `u32` code point, because the tables do arithmetic on it.

mod charts;
pub(crate) mod code_points;
pub(crate) mod cursor;
mod kana;
pub(crate) mod layout;
pub(crate) mod list;
mod marks;
pub(crate) mod pages;
pub(crate) mod previous;
mod rom;
mod spelling;
pub(crate) mod stored;
mod substitutes;
mod table;
#[cfg(test)]
pub(crate) mod tests;
mod tokens;

pub(crate) use marks::ALL_COMPOSITIONS;
pub use rom::Rom;
pub(crate) use table::Table;
pub(crate) use tokens::{Token, Tokens};
