//! From Unicode text to character codes.
//!
//! Inside this module a character is a `u32` code point, because arithmetic on `char` pays for a
//! validity check at every step.

mod accents;
mod charts;
mod kana;
mod rom;
mod spelling;
mod substitutes;
mod table;
mod tokens;

pub use rom::Rom;
pub(crate) use tokens::{Token, Tokens};
