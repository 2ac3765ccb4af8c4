//! A driver for HD44780, SPLC780D and HD66717 character LCDs.
#![no_std]
#![warn(missing_docs)]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(any(feature = "sim", test))]
extern crate std;

#[cfg(feature = "async")]
pub mod asynch;
pub mod backlight;
pub mod bus;
mod config;
pub mod controller;
mod engine;
mod error;
mod flags;
mod font;
mod frame;
mod glyph;
mod lcd;
mod link;
mod modes;
#[cfg(feature = "sim")]
pub mod sim;
mod text;

pub use config::{CharacterSize, Config, Geometry, Overflow, Timing};
#[cfg(feature = "hd66717")]
pub use controller::hd66717::{Annunciator, Clock};
pub use error::{Error, InputError};
pub use font::Font;
pub use frame::{Align, Area, Frame, Health};
pub use glyph::{Glyph, TallGlyph};
#[cfg(feature = "hd66717")]
pub use lcd::Hd66717;
pub use lcd::{Diagnosis, Hd44780, Lcd};
pub use link::Now;
pub use modes::{CursorStyle, Direction, Switch, TextDirection};
pub use text::Rom;
