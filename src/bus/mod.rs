//! The connection between your microcontroller and the display.
//!
//! A *bus* is the value that owns the pins, or the I2C or SPI device, and that you give to the
//! driver. A *backpack* is a small board on the back of a display. Its chip, a *port expander* or a
//! shift register, turns I2C or SPI into the display's own lines.
//!
//! | how the display is connected | bus |
//! | --- | --- |
//! | an I2C backpack | [`Pcf8574`] (the usual one) or [`Mcp23008`]; [`probe`] finds the address |
//! | GPIO pins, with 4 or 8 data lines | [`FourBit`], [`EightBit`] |
//! | Adafruit's RGB plate, or another board with an MCP23017 | [`Mcp23017`] |
//! | I2C built into the controller: Grove, ST7032i, US2066 | [`NativeI2c`] |
//! | an ST7032 or ST7036 on SPI | `NativeSpi` |
//! | a shift register on SPI | [`Hc595`] |
//! | a 40x4 display on GPIO pins | [`WithSecondEnable`] around a GPIO bus |
//! | in any other way | a type of your own that implements [`Bus`] |
//!
//! # The display's lines
//!
//! | line | what it does |
//! | --- | --- |
//! | RS (register select) | It is low for an instruction, and high for data such as a character. |
//! | R/W (read or write) | It is low to write, and high to read. It is often wired to ground. |
//! | E (enable) | Each pulse on it transfers what is on the data lines. |
//! | D0 to D7 | They carry the byte. A 4-bit bus uses only D4 to D7, and sends it in two halves. |

#[cfg(feature = "async")]
pub(crate) mod asynch;
mod backpack;
mod gpio;
mod i2c_clock;
mod lent;
#[cfg(feature = "async")]
mod lent_async;
mod line;
mod native;
pub(crate) mod probe;
mod properties;
mod signals;
mod traits;

pub use backpack::{Backpack, Connection, Hc595, Mcp23008, Pcf8574, Wiring};
pub use backpack::{Button, Buttons, Color, Mcp23017, Mcp23017Chip, PinMode};
pub use backpack::{Expander, Mcp23008Chip, Pcf8574Chip};
#[cfg(feature = "hd66717")]
pub use gpio::WithReset;
pub use gpio::{DataPins, EightBit, FourBit, Gpio, Grounded, OpenDrainPins};
pub use gpio::{PinError, WithSecondEnable};
pub use line::Line;
pub use native::NativeI2c;
#[cfg(feature = "st7032")]
pub use native::{NativeSpi, NativeSpiError};
pub use probe::{Responders, probe};
pub use properties::Properties;
pub use signals::{Enable, Signals};
pub use traits::{BacklightBus, Bus, ImmediateBus, ReadBus};
