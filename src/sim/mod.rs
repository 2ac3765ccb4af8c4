//! A simulated display module, for testing firmware on a PC.
//!
//! A [`Simulator`] gives you `embedded-hal` pins, buses and delays. Pass them to the code that you
//! want to test, and then ask what the screen shows. Time in the simulator is virtual: a delay
//! moves a clock forward and returns at once.
//!
//! When your code breaks a rule of the datasheet, the simulator keeps a [`Violation`]. You can also
//! make the hardware fail: inject a [`Fault`] now, or at a later [`Moment`].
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
//! # What can be simulated
//!
//! | controller | panel | connect it with |
//! | --- | --- | --- |
//! | HD44780 and its clones | [`Panel::LCD_16X2`] and the other sizes | pins or a backpack |
//! | KS0073 | [`Panel::KS0073_20X4`] | pins or a backpack |
//! | AiP31068 | [`Panel::aip31068`] | [I2C](Simulator::native_i2c) |
//! | ST7032, ST7036 | [`Panel::st7032`], [`Panel::st7036`] | pins, a backpack, I2C or [SPI] |
//! | US2066 | [`Panel::us2066`] | I2C or an 8-bit bus |
//! | HD66717 (feature `hd66717`) | `Panel::WD_C2401P` and others | pins |
//!
//! A backpack is a small board with a port expander, which turns I2C or SPI into the module's
//! lines. The expanders are the [PCF8574](Simulator::pcf8574), [MCP23008](Simulator::mcp23008),
//! [MCP23017](Simulator::mcp23017) and [74HC595](Simulator::hc595).
//!
//! The simulator can also [write its waveform](Simulator::write_vcd) to a file, and [`replay`] a
//! logic-analyser capture of a real display.
//!
//! # How the HD44780 is modelled
//!
//! The controllers are modelled from their datasheets. They share no opcode, address, character
//! table or timing with the driver, so a mistake in one does not hide a mistake in the other.
//! Nothing was measured on hardware, but seven recordings of real buses replay correctly.
//!
//! A strobe is one pulse on the E line. DDRAM is the memory that holds the text, and CGRAM is the
//! memory that holds the custom characters.
//!
//! - The controller takes a write when E falls, and answers a read when E rises. If it is busy at
//!   that moment, a write or a data read is reported and has no effect.
//! - In 4-bit mode, every strobe moves on to the other half of the byte. This is true for reads as
//!   well as writes.
//! - A data read gives an old byte, unless it follows an address set, a cursor move or another
//!   data read.
//! - After a data access, a status read gives the old address until 1.5 clocks after the busy flag
//!   falls.
//! - At power-on the controller is busy for 10 ms. Its CGRAM holds arbitrary values, which are the
//!   same on every run.
//!
//! Where the datasheets are silent, these rules are **inferred**:
//!
//! - RS and R/W of the second nibble decide what kind of byte it is. If the controller was busy at
//!   the first nibble, the whole byte is lost.
//! - The number of lines and the font can be set until the first instruction that is not a function
//!   set. They can be set again after a change of bus width, or after three function sets in a
//!   row. At other times a change is ignored.
//! - The address counter goes from the end of DDRAM to its start.
//! - While the counter points into CGRAM or icon RAM, a cursor shows in the cell whose address has
//!   the same number.
//! - In two-line mode, setting DDRAM address 0x28 selects the start of the second line, as 0x40
//!   does. Real firmware relies on this.
//! - If E is already high at power-on and falls within 40 ms, that pulse has no effect.
//!
//! [`St7032State`], [`Us2066State`] and `Hd66717State` list what is inferred about those
//! controllers.
//!
//! [SPI]: Simulator::native_spi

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
mod us2066_reads;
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
