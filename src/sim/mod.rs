//! A pin-level simulator, for testing firmware without a display.
//!
//! A [`Simulator`] hands out `embedded-hal` pins, buses and delays that run in virtual time. Give
//! them to the code under test, then ask what the glass shows. Every broken bus limit or wait is
//! kept as a [`Violation`], and a [`Fault`] can be injected at any [`Moment`].
//!
//! ```
//! use embedded_hal::{delay::DelayNs, digital::OutputPin};
//! use hd44780_lcd::bus::Line::*;
//! use hd44780_lcd::sim::{Panel, PinFault, Simulator};
//!
//! let sim = Simulator::new(Panel::LCD_16X2);
//! let (mut rs, mut e, mut delay) = (sim.pin(Rs), sim.pin(E), sim.delay());
//! let mut data = [D0, D1, D2, D3, D4, D5, D6, D7].map(|line| sim.pin(line));
//!
//! delay.delay_ms(40);
//! for (is_data, byte) in [(false, 0x38), (false, 0x0C), (true, b'H'), (true, b'i')] {
//!     rs.set_state(is_data.into())?;
//!     for (bit, pin) in data.iter_mut().enumerate() {
//!         pin.set_state((byte >> bit & 1 == 1).into())?;
//!     }
//!     e.set_high()?;
//!     delay.delay_us(1);
//!     e.set_low()?;
//!     delay.delay_ms(5);
//! }
//! sim.assert_rows(&["Hi"]);
//! # Ok::<(), PinFault>(())
//! ```
//!
//! # The model
//!
//! The controllers are modelled from their datasheets and share no opcode, address, character
//! table or timing with the driver. Nothing was measured on hardware.
//!
//! - A write is latched, and judged against the busy flag, when E falls. A read is sampled when E
//!   rises. A write or data read that finds the controller busy is reported and lost.
//! - In 4-bit mode every strobe, read or write, moves on to the other nibble.
//! - A data read gives a stale byte unless an address set, cursor move or data read came before.
//! - After a data access the status shows the old address until 1.5 clocks after the busy flag
//!   falls.
//! - At power-on an HD44780 is busy for 10 ms, and its CGRAM holds junk, the same on every run.
//!
//! Where the datasheets are silent, these rules are **inferred**:
//!
//! - RS and R/W of the second nibble decide what a byte is. A byte whose first nibble found the
//!   controller busy is lost as a whole.
//! - The line count and font can be set until the first other instruction, and again after each
//!   change of bus width. At other times they are ignored.
//! - The address counter wraps from the end of DDRAM to its start, and no cursor shows while it
//!   points elsewhere.
//! - A pulse on E that was already high at power-on has no effect if it ends within 40 ms.
//!
//! `Hd66717State`, under the feature `hd66717`, lists what is inferred about that controller.

// Calls flow from `simulator`, the handle, through `hal` and `board` to `chip`.
mod board;
mod chip;
mod comparison;
mod fault;
mod hal;
mod inspect;
mod limits;
mod panel;
mod picture;
mod record;
mod rom;
mod screen;
mod settings;
mod simulator;
mod violation;

pub use board::Backpack;
#[cfg(feature = "hd66717")]
pub use chip::Hd66717State;
pub use chip::State;
pub use fault::{Fault, Moment};
pub use hal::{Delay, DelayFault, I2c, OpenDrainPin, Pin, PinFault, Spi};
pub use limits::Limits;
pub use panel::Panel;
pub use picture::Picture;
pub use record::{Counts, I2cMessage, Transfer};
pub use rom::CharacterRom;
pub use screen::Screen;
pub use settings::Quirk;
pub use simulator::Simulator;
pub use violation::{Violation, ViolationKind};
