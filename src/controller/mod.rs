//! The controllers that the driver speaks to: their instructions, init sequences and RAM.
//!
//! [`Hd44780`](crate::Hd44780), `Hd66717`, `St7032` and [`Us2066`](crate::Us2066) are the same type,
//! [`Lcd`](crate::Lcd), with a different controller. You need this module for [`raw`](crate::raw),
//! to describe an ST7032 module of your own, and to write code that works with every controller:
//!
//! ```
//! use embedded_hal::delay::DelayNs;
//! use hd44780_lcd::{Error, Lcd, bus::Bus, controller::Controller};
//!
//! fn greet<B: Bus>(lcd: &mut Lcd<impl Controller, B, impl DelayNs>) -> Result<(), Error<B::Error>> {
//!     lcd.clear()?;
//!     lcd.print("Hello")
//! }
//! ```

mod command_set;
pub(crate) mod extra_init;
pub(crate) mod geometry;
pub mod hd44780;
#[cfg(feature = "hd66717")]
pub mod hd66717;
mod module;
mod ram;
mod slot_set;
#[cfg(feature = "st7032")]
pub mod st7032;
mod update;
pub(crate) mod us2066;

pub(crate) use command_set::{CommandSet, CounterEffect};
pub use hd44780::chip::Hd44780Chip;
#[cfg(feature = "hd66717")]
pub use hd66717::chip::Hd66717Chip;
pub(crate) use module::{Module, Variant};
pub(crate) use ram::{Address, CgramLayout, DdramLine, Ram};
pub(crate) use slot_set::{SLOT_COUNT, SlotSet};
#[cfg(feature = "st7032")]
pub use st7032::chip::St7032Chip;
pub(crate) use update::{Counter, Modes, Start, Update, Wanted};
pub use us2066::chip::Us2066Chip;

/// A display controller. Only this crate implements it.
#[allow(private_bounds, reason = "it seals the trait, and hides what is behind it")]
pub trait Controller: crate::raw::Chip + CommandSet {}
