//! The wiring between the microcontroller and the module.
//!
//! | wiring | bus |
//! | --- | --- |
//! | GPIO, 4 or 8 data lines | [`FourBit`], [`EightBit`] |
//! | I2C backpack | [`Pcf8574`], [`Mcp23008`]; [`probe`] finds the address |
//! | Adafruit's RGB plate, or another board with an MCP23017 | [`Mcp23017`] |
//! | I2C built into the controller: Grove, ST7032i, US2066 | [`NativeI2c`] |
//! | an ST7032 or ST7036 on SPI | `NativeSpi` |
//! | shift register on SPI | [`Hc595`] |
//! | a 40x4 panel on GPIO | [`WithSecondEnable`] around a GPIO bus |
//! | anything else | implement [`Bus`] |

#[cfg(feature = "async")]
pub(crate) mod asynch;
pub(crate) mod backpack;
mod gpio;
mod i2c_clock;
mod lent;
mod line;
mod native;
mod properties;
mod signals;
mod traits;

pub use backpack::{Backpack, Connection, Hc595, Mcp23008, Pcf8574, Responders, Wiring};
pub use backpack::{Button, Buttons, Color, Mcp23017, Mcp23017Chip, PinMode};
pub use backpack::{Expander, Mcp23008Chip, Pcf8574Chip, probe};
#[cfg(feature = "hd66717")]
pub use gpio::WithReset;
pub use gpio::{DataPins, EightBit, FourBit, Gpio, Grounded, OpenDrainPins};
pub use gpio::{PinError, WithSecondEnable};
pub use line::Line;
pub use native::NativeI2c;
#[cfg(feature = "st7032")]
pub use native::{NativeSpi, NativeSpiError};
pub use properties::Properties;
pub use signals::{Enable, Signals};
pub use traits::{BacklightBus, Bus, ImmediateBus, ReadBus};
