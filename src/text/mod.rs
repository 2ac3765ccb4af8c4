//! From Unicode text to character codes.
//!
//! Inside this module a character is a `u32` code point, because arithmetic on `char` pays for a
//! validity check at every step.

mod charts;
mod code_points;
mod kana;
mod marks;
mod rom;
mod spelling;
mod substitutes;
mod table;
#[cfg(test)]
mod tests;
mod tokens;

pub use rom::Rom;
pub(crate) use tokens::{Token, Tokens};
