//! Finding the wiring of a PCF8574 backpack.
//!
//! The search has two stages. `survey` finds which half of the port has the data lines, so that no
//! later write drives a line against the module. The driver then tries each known wiring that has
//! its data lines there, until text reads back.

#[cfg(feature = "async")]
pub(crate) mod asynch;
mod blocking;
mod candidates;
mod survey;

pub use blocking::detect_wiring;

use crate::bus::{Pcf8574, Wiring};
use crate::{Config, Error, Geometry};

/// What [`detect_wiring`] found.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum DetectedWiring {
    /// Text was written and read back with this wiring. The backlight's polarity is known too, or
    /// the board has no backlight pin.
    Confirmed(Wiring),
    /// Text was written and read back, but the backlight's polarity cannot be measured on this
    /// board. Both wirings show text, and only one of them turns the backlight on.
    BacklightUnknown {
        /// The wiring if a low level lights the backlight. Most such boards are like this.
        active_low: Wiring,
        /// The wiring if a high level lights the backlight.
        active_high: Wiring,
    },
    /// No known wiring could be confirmed.
    Unknown,
}

/// Any HD44780 takes this, whatever the size of its screen.
const CONFIG: Config = Config::new(Geometry::LCD_16X2);

/// Each data line is high alone and low alone in one of these nibbles.
const PATTERN: [u8; 5] = [0x12, 0x48, 0xED, 0xB7, 0x0F];

/// A bus that is safe on any adapter and at any clock up to 1 MHz.
fn cautious_bus<I>(i2c: I, address: u8, wiring: Wiring) -> Pcf8574<I> {
    Pcf8574::new(i2c, address).with_wiring(wiring).with_clock_hz(1_000_000).with_max_write_len(16)
}

/// Whether the address counter and the text that were read show that [`PATTERN`] was written.
///
/// The text alone is not enough. It also reads back when two data lines are swapped.
fn pattern_arrived<E>(counter: nb::Result<u8, Error<E>>, text: [u8; 5]) -> Result<bool, Error<E>> {
    match counter {
        Ok(counter) => Ok(usize::from(counter) == PATTERN.len() && text == PATTERN),
        Err(nb::Error::WouldBlock) => Ok(false),
        Err(nb::Error::Other(error)) => Err(error),
    }
}

/// Only an I2C error ends the search. Any other failure means that the wiring is wrong.
fn keep_bus_error<E>(trial: Result<bool, Error<E>>) -> Result<bool, E> {
    match trial {
        Err(Error::Bus(error)) => Err(error),
        other => Ok(other.unwrap_or(false)),
    }
}
