//! The async driver. It has the methods of the blocking driver, and you `.await` them.
//!
//! It takes an async delay from embedded-hal-async. The GPIO buses work as they are, and a backpack
//! takes an async I2C or SPI bus. The self-test, the test pattern, `uwrite!` and the `poll_`
//! methods exist only on the blocking driver.
//!
//! ```
//! use hd44780_lcd::{Config, Geometry, asynch::Hd44780, bus::FourBit};
//! # use hd44780_lcd::{bus::Line::*, sim::{Panel, Simulator}};
//! # let sim = Simulator::new(Panel::LCD_16X2);
//! # let [rs, e, d4, d5, d6, d7] = [Rs, E, D4, D5, D6, D7].map(|line| sim.pin(line));
//! # let delay = sim.delay();
//! # embassy_futures::block_on(async {
//!
//! let bus = FourBit::new(rs, e, (d4, d5, d6, d7));
//! let mut lcd = Hd44780::new(bus, delay, Config::new(Geometry::LCD_16X2));
//! lcd.print("21.5°C\n").await?;
//! write!(lcd, "{:>5} rpm", 1200).await?;
//! # sim.assert_rows(&["21.5°C", " 1200 rpm"]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! # }).unwrap();
//! ```
//!
//! # Cancelling a call
//!
//! You may drop a future at any `.await`, for example with a timeout or a `select`. Each method
//! says what the screen may show if you do.
//!
//! The next call then starts with a [resync](crate::Lcd#terms), as it does
//! [after a failure](crate::Lcd#after-a-failure). It is quicker than after a failure, because it
//! does not have to wait for the power-on time.

pub use crate::bus::asynch::{BacklightBus, Bus, ReadBus};
pub use crate::bus::probe::probe_async as probe;
pub use crate::detect::asynch::detect_wiring;
#[cfg(feature = "hd66717")]
pub use crate::lcd::asynch::Hd66717;
#[cfg(feature = "st7032")]
pub use crate::lcd::asynch::St7032;
pub use crate::lcd::asynch::{CharacterDisplay, Hd44780, Lcd, MixedDelay, Us2066};
