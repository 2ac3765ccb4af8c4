// Nearly every doc example runs on the simulator. A checkout turns it on for all tests, but a
// packaged copy cannot. So there the examples run only with `cargo test --features sim`.
#![cfg(any(not(doctest), feature = "sim"))]
//! A `no_std` embedded-hal 1.0 driver for character LCDs with an HD44780 or one of its clones, an
//! ST7032, a US2066 or an HD66717. It works on GPIO pins, I2C and SPI.
//!
//! **If you are new here, read [Getting started](manual::getting_started).** It is the first page of
//! the [`manual`]. This example is for the usual 16x2 display with an I2C backpack. `i2c` and
//! `delay` come from your board's HAL.
//!
//! ```
//! use embedded_hal::{delay::DelayNs, i2c::I2c};
//! use hd44780_lcd::{Config, Error, Geometry, Hd44780, bus::Pcf8574};
//!
//! fn show<I: I2c>(i2c: I, delay: impl DelayNs, rpm: u32) -> Result<(), Error<I::Error>> {
//!     let bus = Pcf8574::new(i2c, 0x27); // Some backpacks have the address 0x3F.
//!     let mut lcd = Hd44780::new(bus, delay, Config::new(Geometry::LCD_16X2));
//!     write!(lcd, "21.5°C\n{rpm:>5} rpm")
//! }
//! # use hd44780_lcd::sim::{BackpackWiring, Panel, Simulator};
//! # let sim = Simulator::new(Panel::LCD_16X2);
//! # show(sim.pcf8574(0x27, BackpackWiring::COMMON, 100_000), sim.delay(), 1200).unwrap();
//! # sim.assert_rows(&["21.5°C", " 1200 rpm"]);
//! ```
//!
//! | to | read | and use |
//! | --- | --- | --- |
//! | find the code for your display | [Which display do I have?](manual::displays) | [`bus`], [`Config`] |
//! | find a method | the page of [`Lcd`] | [`Hd44780`], or the name of another controller |
//! | replace LiquidCrystal or hd44780-driver | [Moving from another driver](manual::migrating) | [`Hd44780`] |
//! | show accents and custom characters | [Text](manual::text) | [`Rom`], [`Font`], [`Glyph`] |
//! | update without flicker, or draw bars and big digits | [Frames](manual::frames) | [`Frame`] |
//! | show a reading with decimals | [Getting started](manual::getting_started) | [`Decimal`] |
//! | make a menu | [Menus](manual::menus) | [`Menu`], [`MenuPage`] |
//! | show what a serial port receives, or copy other code | [Recipes](manual::recipes) | [`Terminal`] |
//! | never wait for the display | [Polling and async](manual::polling_and_async) | [`Lcd::poll_flush`], `asynch` |
//! | repair a garbled screen | [Recovery](manual::recovery) | [`Lcd::recover`] |
//! | find out why there is no text | [Troubleshooting](manual::troubleshooting) | [`Lcd::self_test`] |
//! | use very little flash | [Performance](manual::performance#if-you-have-16-kb-of-flash) | [`raw`] |
//! | test without hardware | [Testing](manual::testing) | `sim` |
//!
//! Nothing here has run on a physical display. The driver is tested on a simulator that was written
//! from the datasheets.
//!
//! # Features
//!
//! No feature is on by default.
//!
//! - `async` adds the module `asynch`, which uses embedded-hal-async.
//! - `st7032` adds `St7032` and `bus::NativeSpi`, for modules with an ST7032 or ST7036.
//! - `hd66717` adds `Hd66717`, for the Wintek WD-C2401P.
//! - `defmt` implements `defmt::Format` for errors and other data types.
//! - `ufmt` lets you use `uwrite!` on displays, frames and terminals.
//! - `embedded-graphics` adds `Bitmap`, in which that crate can draw an icon or a small graph.
//! - `embedded-io` implements that crate's `Write` for [`Terminal`].
//! - `sim` adds the module `sim`, which is the simulator. It needs `std`.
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
mod decimal;
mod detect;
mod error;
mod font;
mod frame;
mod glyph;
mod lcd;
#[cfg(any(doc, doctest))]
pub mod manual;
mod modes;
pub mod raw;
#[cfg(feature = "sim")]
pub mod sim;
mod state;
mod text;

// It comes last, so that rustdoc lists the methods that it adds to `Frame` last.
mod apps;

#[cfg(feature = "embedded-graphics")]
pub use apps::bitmap::Bitmap;
pub use apps::menu::{Menu, MenuKey, MenuNumber, MenuPage};
pub use apps::terminal::Terminal;
pub use config::Config;
pub use controller::extra_init::{ExtraInit, InitStep};
pub use controller::geometry::Geometry;
#[cfg(feature = "hd66717")]
pub use controller::hd66717::settings::{Annunciator, Clock};
pub use decimal::Decimal;
pub use detect::{DetectedWiring, detect_wiring};
pub use error::{Error, InputError};
pub use font::Font;
#[doc(alias = "framebuffer")]
pub use frame::Frame;
pub use frame::{Align, Area, Health, ListState, Row};
pub use glyph::{Glyph, TallGlyph};
#[cfg(feature = "hd66717")]
pub use lcd::Hd66717;
#[cfg(feature = "st7032")]
pub use lcd::St7032;
pub use lcd::{
    AnyBusError, AnyFrame, CharacterDisplay, Diagnosis, DisplayError, Hd44780, Lcd, Us2066,
};
pub use modes::{CharacterSize, CursorStyle, Direction, Overflow, Switch, TextDirection};
pub use raw::now::Now;
pub use raw::timing::Timing;
pub use text::Rom;
