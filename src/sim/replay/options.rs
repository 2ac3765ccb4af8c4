//! What the user can say about a capture.

use std::string::String;
use std::vec::Vec;

use super::{I2cDevice, Start};
use crate::sim::BackpackWiring;

/// What a capture cannot say about itself. The defaults suit most captures.
#[derive(Clone, Debug)]
pub struct Options {
    /// Pairs of a signal and its channel.
    pub(super) channels: Vec<(String, String)>,
    pub(super) start: Option<Start>,
    pub(super) sample_rate_hz: Option<u64>,
    pub(super) backpack: Option<BackpackWiring>,
    pub(super) i2c_device: Option<I2cDevice>,
    pub(super) i2c_address: Option<u8>,
    pub(super) screen_time_ns: u64,
}

impl Default for Options {
    fn default() -> Self {
        Self::new()
    }
}

impl Options {
    /// Returns the default options.
    pub const fn new() -> Self {
        Self {
            channels: Vec::new(),
            start: None,
            sample_rate_hz: None,
            backpack: None,
            i2c_device: None,
            i2c_address: None,
            screen_time_ns: 20_000_000,
        }
    }

    /// Says which channel of the file carries a signal, as in `with_channel("RS", "Channel 0")`.
    ///
    /// The signals are RS, RW, E, E2, RESET, D0 to D7, SDA and SCL. A channel with a usual name,
    /// such as `EN`, `R/W`, `DB4` or `lcd_d4`, is found without help. Letter case, spaces and
    /// punctuation do not matter. So is a variable of several bits such as `D4-D7` or `data[7:0]`.
    /// One bit of any other variable is written as `PORTD[4]`.
    ///
    /// If two channels fit one signal, the replay takes the one that is named like the others, and
    /// says so in a note. If it cannot choose, its error names both.
    ///
    /// If the file has both the module's lines and I2C, the module's lines are used. Name SDA or
    /// SCL here to use I2C.
    #[must_use]
    pub fn with_channel(mut self, signal: &str, channel: &str) -> Self {
        self.channels.push((signal.into(), channel.into()));
        self
    }

    /// Sets the state of the module at the start of the capture.
    ///
    /// By default, it is [`Start::Powered`] if the capture begins with an init sequence, and
    /// [`Start::Initialised`] if not.
    #[must_use]
    pub fn with_start(mut self, start: Start) -> Self {
        self.start = Some(start);
        self
    }

    /// Sets the rate at which the analyser took samples.
    ///
    /// By default, the rate comes from the comment that sigrok writes. Without that comment it is
    /// estimated from the times in the file. The estimate errs on the low side, so it can hide a
    /// small timing fault but does not invent one. It leaves out the first time, and the last
    /// if nothing changes there, because an export may begin and end between two samples.
    #[must_use]
    pub fn with_sample_rate_hz(mut self, hz: u64) -> Self {
        self.sample_rate_hz = Some(hz);
        self
    }

    /// Sets the wiring of the expander in an I2C capture.
    ///
    /// The default is [`BackpackWiring::COMMON`] for a PCF8574, [`BackpackWiring::ADAFRUIT_I2C`]
    /// for an MCP23008, and [`BackpackWiring::ADAFRUIT_RGB_PLATE`] for an MCP23017.
    #[must_use]
    pub fn with_backpack(mut self, backpack: BackpackWiring) -> Self {
        self.backpack = Some(backpack);
        self
    }

    /// Says which chip takes the display's bytes, and so that the capture is of I2C.
    ///
    /// By default, the chip is judged from the traffic, and a [note](super::Event::Note) names it.
    /// [`I2cDevice`] says how.
    #[must_use]
    pub fn with_i2c_device(mut self, device: I2cDevice) -> Self {
        self.i2c_device = Some(device);
        self
    }

    /// Sets the address of the display in an I2C capture.
    ///
    /// By default, it is the first address from 0x20 to 0x27 or 0x38 to 0x3F whose traffic looks
    /// like a display's, or else the first of those that accepts a byte. Only the first 65,536
    /// bytes to these addresses are looked at for this.
    #[must_use]
    pub fn with_i2c_address(mut self, address: u8) -> Self {
        self.i2c_address = Some(address);
        self
    }

    /// Sets how long a screen has to stay to be reported. The default is 20 ms, which leaves
    /// out text that is only half written. With 0, every change is reported.
    ///
    /// The last screen is always reported, and so is any text before a clear or a return home.
    #[must_use]
    pub fn with_screen_time_us(mut self, us: u32) -> Self {
        self.screen_time_ns = u64::from(us) * 1000;
        self
    }
}
