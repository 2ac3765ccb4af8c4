//! A pin-level simulator, for testing firmware without a display.
//!
//! A [`Simulator`] hands out `embedded-hal` pins, buses and delays that run in virtual time. Give
//! them to the code under test, then ask what the screen shows. Every broken bus limit or wait is
//! kept as a [`Violation`], and a [`Fault`] can be injected at any [`Moment`].
//!
//! ```
//! use hd44780_lcd::sim::{Panel, Simulator};
//! use hd44780_lcd::{Config, Geometry, Hd44780};
//!
//! let sim = Simulator::new(Panel::LCD_16X2);
//! let mut lcd = Hd44780::new(sim.four_bit(), sim.delay(), Config::new(Geometry::LCD_16X2));
//! lcd.print("21.5°C\nPump on").unwrap();
//! sim.assert_rows(&["21.5°C", "Pump on"]);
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
//! - The line count and font can be set until the first other instruction, and again after a
//!   change of bus width or three function sets in a row. At other times they are ignored.
//! - The address counter wraps from the end of DDRAM to its start, and no cursor shows while it
//!   points elsewhere.
//! - A pulse on E that was already high at power-on has no effect if it ends within 40 ms.
//!
//! `Hd66717State`, under the feature `hd66717`, lists what is inferred about that controller.

// Calls flow from `simulator`, the handle, through `hal` and `board` to `chip`.
mod board;
mod buses;
mod chip;
mod comparison;
mod fault;
mod hal;
mod inspect;
mod limits;
mod panel;
mod picture;
mod record;
pub mod replay;
mod rom;
mod screen;
mod settings;
mod signals;
mod simulator;
mod violation;
mod waveform;

pub use board::BackpackWiring;
#[cfg(feature = "hd66717")]
pub use chip::Hd66717State;
pub use chip::{St7032State, State, Us2066State};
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
