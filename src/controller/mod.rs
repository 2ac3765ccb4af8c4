//! The controllers that the driver speaks to.
//!
//! [`Hd44780`](crate::Hd44780) and `Hd66717` are the same type, [`Lcd`](crate::Lcd), with a
//! different controller. Name this module's items only to write code for both:
//!
//! ```
//! use embedded_hal::delay::DelayNs;
//! use hd44780_lcd::{Error, Lcd, bus::Bus, controller::Controller};
//!
//! fn greet<C: Controller, B: Bus, D: DelayNs>(lcd: &mut Lcd<C, B, D>) -> Result<(), Error<B::Error>> {
//!     lcd.clear()?;
//!     lcd.print("Hello")
//! }
//! ```

mod hd44780;
#[cfg(feature = "hd66717")]
pub(crate) mod hd66717;

pub use hd44780::Hd44780Chip;
#[cfg(feature = "hd66717")]
pub use hd66717::Hd66717Chip;

/// A display controller. Only this crate implements it.
#[allow(private_bounds, reason = "it seals the trait, and hides what is behind it")]
pub trait Controller: model::Model {}

mod model;
