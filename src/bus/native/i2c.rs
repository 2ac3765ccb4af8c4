//! A controller's own I2C interface.

use embedded_hal::i2c::I2c;

use super::framing::Framer;
use crate::bus::i2c_clock::ByteTime;
use crate::bus::{Bus, Enable, Properties, Signals};

/// A display whose controller has I2C built in, so that it needs no backpack.
///
/// Use it for Grove, DFRobot and Waveshare modules with an AiP31068, for modules with an ST7032i or
/// ST7036i, and for OLEDs with a US2066.
///
/// ```
/// use hd44780_lcd::{Config, Geometry, Hd44780, bus::NativeI2c};
/// # use hd44780_lcd::sim::{Panel, Simulator};
/// # let sim = Simulator::new(Panel::aip31068(16, 2));
/// # let (i2c, delay) = (sim.native_i2c(0x3E, 100_000), sim.delay());
///
/// let bus = NativeI2c::new(i2c, 0x3E).with_clock_hz(100_000);
/// let mut lcd = Hd44780::new(bus, delay, Config::new(Geometry::LCD_16X2));
/// lcd.print("Hello")?;
/// # sim.assert_rows(&["Hello"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// The bus never reads, because these controllers cannot answer, and a read is reported to hang
/// some of them. Text is sent in writes of at most 32 bytes, so other devices on a shared bus get
/// their turn.
#[derive(Debug)]
pub struct NativeI2c<I2c> {
    i2c: I2c,
    address: u8,
    byte_time: ByteTime,
    framer: Framer,
    has_failed: bool,
}

impl<I> NativeI2c<I> {
    /// Makes a bus for the controller at the 7-bit `address`, on an I2C bus of at most 400 kHz.
    /// Nothing is sent yet.
    pub const fn new(i2c: I, address: u8) -> Self {
        Self {
            i2c,
            address,
            byte_time: ByteTime::ASSUMED,
            framer: Framer::new(),
            has_failed: false,
        }
    }

    /// Tells the driver the clock rate of your I2C bus. It does not change that rate. On a slow
    /// bus, the driver can then put more bytes in one write.
    ///
    /// It is safe to declare more than the real rate. If you declare less, the controller gets
    /// bytes while it is busy, and loses them. A value of 0 means the default, which is 400 kHz.
    #[must_use]
    pub const fn with_clock_hz(mut self, hz: u32) -> Self {
        self.byte_time = ByteTime::at(hz);
        self
    }

    /// Limits each I2C write to `bytes` bytes after the address, for an adapter or a HAL that
    /// cannot send more. A limit under 2 counts as 2.
    #[must_use]
    pub const fn with_max_write_len(mut self, bytes: usize) -> Self {
        self.framer.limit(bytes);
        self
    }

    /// Gives the I2C bus back.
    pub fn release(self) -> I {
        self.i2c
    }

    /// The rise and the fall of E count as half of a byte each.
    fn describe(&self) -> Properties {
        Properties::NATIVE_SERIAL.with_wire_time_ns(self.byte_time.ns() / 2)
    }

    /// The driver's wait for power-on follows. It must count from a moment at which the controller
    /// had power, so after a failure the controller has to acknowledge something first. A new bus
    /// does not ask, because a controller may not answer during its own power-on reset.
    fn prepare_start(&mut self) {
        self.framer.set_enable(Enable::LOW);
        if self.has_failed {
            self.framer.add_lone_control_byte();
        }
    }
}

impl<I: I2c> Bus for NativeI2c<I> {
    type Error = I::Error;

    fn properties(&self) -> Properties {
        self.describe()
    }

    fn set_signals(&mut self, signals: Signals) -> Result<(), I::Error> {
        self.framer.set_signals(signals);
        Ok(())
    }

    fn set_enable(&mut self, enable: Enable) -> Result<(), I::Error> {
        if self.framer.needs_flush_before(enable) {
            self.flush()?;
        }
        self.framer.set_enable(enable);
        Ok(())
    }

    fn start(&mut self) -> Result<(), I::Error> {
        self.prepare_start();
        self.flush()
    }

    fn flush(&mut self) -> Result<(), I::Error> {
        let Some(bytes) = self.framer.take() else { return Ok(()) };
        let result = self.i2c.write(self.address, bytes);
        self.has_failed = result.is_err();
        result
    }
}

#[cfg(feature = "async")]
impl<I: embedded_hal_async::i2c::I2c> crate::bus::asynch::Bus for NativeI2c<I> {
    type Error = I::Error;

    fn properties(&self) -> Properties {
        self.describe()
    }

    async fn set_signals(&mut self, signals: Signals) -> Result<(), I::Error> {
        self.framer.set_signals(signals);
        Ok(())
    }

    async fn set_enable(&mut self, enable: Enable) -> Result<(), I::Error> {
        if self.framer.needs_flush_before(enable) {
            crate::bus::asynch::Bus::flush(self).await?;
        }
        self.framer.set_enable(enable);
        Ok(())
    }

    async fn start(&mut self) -> Result<(), I::Error> {
        self.prepare_start();
        crate::bus::asynch::Bus::flush(self).await
    }

    async fn flush(&mut self) -> Result<(), I::Error> {
        let Some(bytes) = self.framer.take() else { return Ok(()) };
        let result = self.i2c.write(self.address, bytes).await;
        self.has_failed = result.is_err();
        result
    }
}
