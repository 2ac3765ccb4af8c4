//! A driver for HD44780, SPLC780D and HD66717 character LCDs.
#![no_std]
#![warn(missing_docs)]

#[cfg(any(feature = "sim", test))]
extern crate std;

pub mod bus;
mod font;
mod glyph;
#[cfg(feature = "sim")]
pub mod sim;
mod text;

pub use font::Font;
pub use glyph::{Glyph, TallGlyph};
pub use text::Rom;
