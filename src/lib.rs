// Nearly every doc example runs on the simulator. A checkout turns it on for all tests, but a
// packaged copy cannot. So there the examples run only with `cargo test --features sim`.
#![cfg(any(not(doctest), feature = "sim"))]
//! A `no_std` embedded-hal 1.0 driver for HD44780, SPLC780D and HD66717 character LCDs.
//!
//! ```
//! use hd44780_lcd::{Config, Geometry, Glyph, Hd44780, bus::FourBit};
//! # use hd44780_lcd::{bus::Line::*, sim::{Panel, Simulator}};
//! # let sim = Simulator::new(Panel::LCD_16X2);
//! # let [rs, e, d4, d5, d6, d7] = [Rs, E, D4, D5, D6, D7].map(|line| sim.pin(line));
//! # let (delay, rpm) = (sim.delay(), 1200);
//!
//! let bus = FourBit::new(rs, e, (d4, d5, d6, d7));
//! let mut lcd = Hd44780::new(bus, delay, Config::new(Geometry::LCD_16X2));
//! lcd.init()?;
//! lcd.define_glyph(0, &Glyph::new([0, 10, 31, 31, 14, 4, 0, 0]))?;
//! lcd.print("21.5°C \u{0}")?;
//! lcd.set_cursor(0, 1)?;
//! write!(lcd, "{rpm:>5} rpm")?;
//! # sim.assert_rows(&["21.5°C \u{0}", " 1200 rpm"]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! | to | see |
//! | --- | --- |
//! | find a method | [`Lcd`], the type behind [`Hd44780`] |
//! | wire a module or a backpack | [`bus`], [`backlight`] |
//! | describe a module | [`Config`], [`Geometry`], [`Rom`], [`Timing`] |
//! | redraw without flicker, show any European text, draw bars | [`Frame`], [`Font`] |
//! | never block | [`Lcd::poll_flush`], or `asynch` |
//! | mend a garbled screen | [`Lcd::recover`] |
//! | find a bad wire | [`Lcd::self_test`] |
//! | test without hardware | `sim` |
//!
//! Nothing here has run on a physical display: it is tested on a simulator written from the
//! datasheets. The package's `docs` directory has a manual.
//!
//! # Features
//!
//! - `async`: the module `asynch`, over embedded-hal-async.
//! - `hd66717`: `Hd66717`, for the Wintek WD-C2401P.
//! - `defmt`: `defmt::Format` on errors and other data types.
//! - `ufmt`: `uwrite!` on displays and frames.
//! - `sim`: the module `sim`, which needs `std`.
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
mod detect;
mod driver;
mod error;
mod font;
mod frame;
mod glyph;
mod lcd;
#[cfg(doctest)]
mod manual;
mod modes;
pub mod raw;
#[cfg(feature = "sim")]
pub mod sim;
mod text;

pub use config::Config;
pub use controller::extra_init::{ExtraInit, InitStep};
pub use controller::geometry::Geometry;
#[cfg(feature = "hd66717")]
pub use controller::hd66717::settings::{Annunciator, Clock};
pub use detect::{DetectedWiring, detect_wiring};
pub use error::{Error, InputError};
pub use font::Font;
pub use frame::{Align, Area, Frame, Health, ListState, Row};
pub use glyph::{Glyph, TallGlyph};
#[cfg(feature = "hd66717")]
pub use lcd::Hd66717;
#[cfg(feature = "st7032")]
pub use lcd::St7032;
pub use lcd::{AnyBusError, AnyFrame, CharacterDisplay, Diagnosis, DisplayError, Hd44780, Lcd};
pub use modes::{CharacterSize, CursorStyle, Direction, Overflow, Switch, TextDirection};
pub use raw::now::Now;
pub use raw::timing::Timing;
pub use text::Rom;
