//! I2C backpacks.

#[cfg(feature = "async")]
mod asynch;
mod blocking;
mod chips;

pub use chips::{Expander, Mcp23008Chip, Pcf8574Chip};

use core::marker::PhantomData;

use super::port::Port;
use super::queue::Queue;
use crate::bus::{Connection, Properties, Wiring};

const ASSUMED_CLOCK_HZ: u32 = 400_000;
/// Anything slower counts as this, which is safe and keeps a byte's time from overflowing.
const SLOWEST_CLOCK_HZ: u32 = 10_000;

/// A backpack with a PCF8574 or PCF8574A, wired as [`Wiring::COMMON`] unless told otherwise.
///
/// It reads if its wiring has R/W, but its waits stay timed: a status read takes longer than
/// an instruction. Init, and the call after a failure, begin by reading the port.
///
/// ```
/// use hd44780_lcd::{Config, Geometry, Hd44780, Switch, bus::Pcf8574};
/// # use hd44780_lcd::sim::{BackpackWiring, Panel, Simulator};
/// # let sim = Simulator::new(Panel::LCD_16X2);
/// # let (i2c, delay) = (sim.pcf8574(0x27, BackpackWiring::COMMON, 100_000), sim.delay());
///
/// let bus = Pcf8574::new(i2c, 0x27).with_clock_hz(100_000);
/// let mut lcd = Hd44780::new(bus, delay, Config::new(Geometry::LCD_16X2));
/// lcd.print("Hello")?;
/// lcd.set_backlight(Switch::Off)?;
/// # sim.assert_rows(&["Hello"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub type Pcf8574<I2c> = Backpack<Pcf8574Chip, I2c>;

/// A write-only backpack with an MCP23008, wired as [`Wiring::ADAFRUIT_I2C`] unless told
/// otherwise. Made like [`Pcf8574`].
pub type Mcp23008<I2c> = Backpack<Mcp23008Chip, I2c>;

/// The type behind [`Pcf8574`] and [`Mcp23008`].
///
/// Runs of text go in transactions of at most 34 bytes, so other devices on a shared bus get
/// their turn.
#[derive(Debug)]
pub struct Backpack<Chip, I2c> {
    i2c: I2c,
    address: u8,
    wire_time_ns: u32,
    port: Port,
    queue: Queue,
    /// False until the chip has been read, and while a write may be only partly done.
    port_is_known: bool,
    chip: PhantomData<Chip>,
}

impl<Chip: Expander, I> Backpack<Chip, I> {
    /// A backpack at the 7-bit `address`, on a bus of at most 400 kHz. The backlight is lit
    /// from the first call on.
    pub const fn new(i2c: I, address: u8) -> Self {
        Self {
            i2c,
            address,
            wire_time_ns: byte_time_ns(ASSUMED_CLOCK_HZ),
            port: Port::new(Chip::WIRING),
            queue: Queue::new(),
            port_is_known: false,
            chip: PhantomData,
        }
    }

    /// Declares the I2C clock, so that time on the wire counts towards the controller's waits.
    /// Declaring more than the real clock is safe; declaring less overruns the controller.
    /// 0 declares nothing.
    #[must_use]
    pub const fn with_clock_hz(mut self, hz: u32) -> Self {
        self.wire_time_ns = byte_time_ns(hz);
        self
    }

    /// Names the board's wiring.
    #[must_use]
    pub const fn with_wiring(mut self, wiring: Wiring) -> Self {
        self.port = Port::new(wiring);
        self
    }

    /// Sends each output byte in a transaction of its own, for a chip that ignores the rest.
    #[must_use]
    pub const fn with_single_byte_writes(mut self) -> Self {
        self.queue.limit_to(1);
        self
    }

    /// Limits each I2C write to `bytes` bytes after the address, for an adapter or a HAL that
    /// cannot send more. Without a limit, a write has at most 34 bytes.
    ///
    /// The shortest possible write has 1 byte on a PCF8574, and 2 bytes on the other chips, which
    /// need a register address. A smaller limit counts as that. If you set several limits, the
    /// smallest one holds.
    #[must_use]
    pub const fn with_max_write_len(mut self, bytes: usize) -> Self {
        self.queue.limit_to(bytes.saturating_sub(Chip::OUTPUTS.is_some() as usize));
        self
    }

    /// Gives the I2C bus back.
    pub fn release(self) -> I {
        self.i2c
    }

    fn describe(&self) -> Properties {
        let properties = self.port.properties().with_wire_time_ns(self.wire_time_ns);
        let reads = Chip::READS && self.port.wiring.mask(Connection::Rw) != 0;
        if reads { properties.with_reads() } else { properties }
    }
}

/// Eight bits and the acknowledge, rounded down.
const fn byte_time_ns(clock_hz: u32) -> u32 {
    let clock_hz = match clock_hz {
        0 => ASSUMED_CLOCK_HZ,
        1..SLOWEST_CLOCK_HZ => SLOWEST_CLOCK_HZ,
        _ => clock_hz,
    };
    9 * (1_000_000_000 / clock_hz)
}
