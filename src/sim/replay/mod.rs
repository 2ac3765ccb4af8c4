//! Plays a logic-analyser capture into a simulated module, to see what a real module received.
//!
//! The capture is a VCD (Value Change Dump) file, as PulseView and sigrok-cli export it, or a CSV
//! file, as Saleae Logic exports it. It may hold the module's own lines, or SDA and SCL in front of
//! an [`I2cDevice`]. [`Simulator::replay`] turns it into a series of [`Event`]s.
//!
//! ```
//! use hd44780_lcd::sim::replay::{Event, Options};
//! use hd44780_lcd::sim::{Panel, Simulator};
//! # use hd44780_lcd::{Config, Geometry, Hd44780};
//! # let recorder = Simulator::new(Panel::LCD_16X2);
//! # recorder.record_waveform();
//! # let config = Config::new(Geometry::LCD_16X2);
//! # Hd44780::new(recorder.four_bit(), recorder.delay(), config).print("Hello")?;
//! # let mut bytes = Vec::new();
//! # recorder.write_vcd(&mut bytes)?;
//! # let file = bytes.as_slice();
//!
//! let sim = Simulator::new(Panel::LCD_16X2);
//! for event in sim.replay(file, &Options::new())? {
//!     match event? {
//!         Event::Screen { screen, .. } => println!("{screen}"),
//!         Event::Violation(violation) => println!("{violation}"),
//!         _ => {}
//!     }
//! }
//! assert_eq!(sim.rows()[0], "Hello           ");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The file is read as the events are taken, so a capture of any length needs little memory. For
//! the same reason, violations and transfers are handed over as events, and the simulator does not
//! keep them. A damaged file is replayed up to the damage, and the error names the line.
//!
//! # Files
//!
//! The format is found from the content, in UTF-8 or UTF-16. A CSV file needs a column such as
//! `Time [s]`, and levels of 0, 1, or `X` for missing data. A spreadsheet may have saved the file,
//! if it did not round the times.
//!
//! The times may start below zero. They may also be clock times in the form of ISO 8601, such as
//! `2026-01-30T14:06:06.202946000+00:00`. In both cases, the times of the events count from the
//! first row.

// A capture flows from `file` through `source` to `player`.
mod channels;
mod describe;
mod device;
mod error;
mod event;
mod file;
mod i2c;
mod native;
mod options;
mod player;
mod screens;
mod source;
mod start;
mod step;

use std::io::Read;

pub use device::I2cDevice;
pub use error::Error;
pub use event::Event;
pub use options::Options;
pub use player::Replay;
pub use start::Start;

use super::Simulator;

/// # Replaying a capture
impl Simulator {
    /// Plays a VCD or CSV capture into this module. See the [`replay`](self) module for an example.
    ///
    /// Use a new simulator whose panel has one or two HD44780 controllers. If the capture is of a
    /// controller with built-in I2C, that one takes their place. It brings its own ROM and
    /// oscillator, unless you have set others than the HD44780's. A panel that has an I2C port
    /// already, such as [`Panel::us2066`](super::Panel::us2066), keeps its controller.
    ///
    /// # Errors
    ///
    /// If the file does not start as a VCD or CSV file does, or a channel that is needed is missing
    /// or ambiguous. An error later in the file comes as the last item of the replay.
    pub fn replay<R: Read>(&self, capture: R, options: &Options) -> Result<Replay<R>, Error> {
        Replay::new(self.clone(), capture, options)
    }
}
