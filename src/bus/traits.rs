//! What a bus must do.

use embedded_hal::digital::PinState;

use super::{Enable, Properties, Signals};
use crate::Switch;

/// The connection to a display. Implement it only if no bus of this crate suits your wiring.
///
/// A bus only sets the levels of the display's [lines](crate::bus#the-displays-lines). The driver
/// decides the order of the changes, and does all the waiting.
///
/// This bus sets all the lines with one write to a port. RS is on bit 0, E is on bit 1, and D4 to
/// D7 are on bits 4 to 7:
///
/// ```
/// use core::convert::Infallible;
/// use embedded_hal::digital::PinState;
/// use hd44780_lcd::bus::{Bus, Enable, Properties, Signals};
///
/// struct Port(u8); // stands for an output register
///
/// impl Bus for Port {
///     type Error = Infallible;
///
///     fn properties(&self) -> Properties {
///         Properties::FOUR_BIT
///     }
///
///     fn set_signals(&mut self, signals: Signals) -> Result<(), Infallible> {
///         self.0 = signals.data() & 0xF0 | u8::from(signals.rs() == PinState::High);
///         Ok(())
///     }
///
///     fn set_enable(&mut self, enable: Enable) -> Result<(), Infallible> {
///         self.0 = self.0 & !2 | u8::from(enable.e() == PinState::High) << 1;
///         Ok(())
///     }
/// }
/// # let sim = hd44780_lcd::sim::Simulator::new(hd44780_lcd::sim::Panel::LCD_16X2);
/// # let config = hd44780_lcd::Config::new(hd44780_lcd::Geometry::LCD_16X2);
/// # let mut lcd = hd44780_lcd::Hd44780::new(Port(0), sim.delay(), config);
/// # lcd.print("A").unwrap();
/// # assert_eq!(lcd.release().0.0, 0x11);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a display bus",
    note = "use `FourBit` or `EightBit` with embedded-hal 1.0 pins, a backpack such as `Pcf8574`, or `NativeI2c`"
)]
pub trait Bus {
    /// The error of a failed call. The driver returns it in [`Error::Bus`](crate::Error::Bus).
    type Error: core::fmt::Debug;

    /// Returns what the bus can do. It must always return the same value.
    fn properties(&self) -> Properties;

    /// Sets RS, R/W and the data lines. The driver calls it only while E is low.
    ///
    /// If R/W is high, the display is about to drive the data lines, so the bus must stop driving
    /// them.
    fn set_signals(&mut self, signals: Signals) -> Result<(), Self::Error>;

    /// Sets the level of E, and leaves the other lines as they are.
    fn set_enable(&mut self, enable: Enable) -> Result<(), Self::Error>;

    /// Sets E low when the state of the lines is not known. The driver calls it before init, and
    /// after any failure.
    fn start(&mut self) -> Result<(), Self::Error> {
        self.set_enable(Enable::LOW)
    }

    /// Reads the levels on the data lines, and returns them with D7 in bit 7. Only a [`ReadBus`]
    /// has to implement it.
    fn sample(&mut self) -> Result<u8, Self::Error> {
        Ok(u8::MAX)
    }

    /// Sends the changes that the bus has queued.
    ///
    /// Only a bus that declares a [wire time](Properties::with_wire_time_ns) may queue changes, so
    /// no other bus has to implement it.
    fn flush(&mut self) -> Result<(), Self::Error> {
        Ok(())
    }

    /// Sets the level of an HD66717's RESET line. Only a bus that
    /// [declares that line](Properties::with_reset) has to implement it.
    fn set_reset(&mut self, _level: PinState) -> Result<(), Self::Error> {
        Ok(())
    }

    /// Tells the bus that the module's supply may be cut at any time from now until the next pulse
    /// on E. [`power_down`](crate::Lcd::power_down) calls it. So do other calls, to make an MCP chip
    /// with [spare pins](super::Backpack#a-reset-of-the-chip) check for a reset.
    ///
    /// Implement it if your bus remembers the state of a chip that shares that supply. A bus that
    /// wraps another bus must pass the call on.
    fn expect_power_loss(&mut self) {}
}

/// A bus that can also read from the display.
///
/// [`Pcf8574`](super::Pcf8574) is such a bus, and so is a GPIO bus that was made with
/// [`open_drain`](super::Gpio::open_drain). The methods that read compile only on these buses:
///
/// ```
/// # use hd44780_lcd::{Config, Geometry, Hd44780, bus::{FourBit, Line::*}, sim::*};
/// # let (sim, config) = (Simulator::new(Panel::LCD_16X2), Config::new(Geometry::LCD_16X2));
/// # let ([rs, rw, e], delay) = ([Rs, Rw, E].map(|line| sim.pin(line)), sim.delay());
/// # let data = [D4, D5, D6, D7].map(|line| sim.open_drain_pin(line));
/// let mut lcd = Hd44780::new(FourBit::open_drain(rs, rw, e, data), delay, config);
/// let glyph = lcd.read_glyph(0)?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// ```compile_fail
/// # use hd44780_lcd::{Config, Geometry, Hd44780, bus::{FourBit, Line::*}, sim::*};
/// # let (sim, config) = (Simulator::new(Panel::LCD_16X2), Config::new(Geometry::LCD_16X2));
/// # let ([rs, rw, e], delay) = ([Rs, Rw, E].map(|line| sim.pin(line)), sim.delay());
/// # let data = [D4, D5, D6, D7].map(|line| sim.open_drain_pin(line));
/// let mut lcd = Hd44780::new(FourBit::new(rs, e, data), delay, config);
/// let glyph = lcd.read_glyph(0)?; // Error: this bus cannot read from the display.
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # A bus of your own
///
/// Implement this trait and [`Bus::sample`], and declare in the [`Properties`] that the bus can
/// read. In this example, the data pins switch between output and input:
///
/// ```
/// use embedded_hal::digital::{InputPin, OutputPin, PinState};
/// use hd44780_lcd::bus::{Bus, Enable, Properties, ReadBus, Signals};
/// # use hd44780_lcd::{Config, Geometry, Hd44780, bus::Line::*, sim::*};
/// # type Fault = PinFault;
/// # struct Flex(OpenDrainPin);
/// # impl Flex {
/// #     fn make_input(&mut self) -> Result<(), Fault> { self.0.set_high() }
/// #     fn drive(&mut self, high: bool) -> Result<(), Fault> { self.0.set_state(high.into()) }
/// #     fn is_high(&mut self) -> Result<bool, Fault> { self.0.is_high() }
/// # }
///
/// struct TwoWay { rs: Pin, rw: Pin, e: Pin, data: [Flex; 4] }
///
/// impl Bus for TwoWay {
///     type Error = Fault;
///
///     fn properties(&self) -> Properties {
///         Properties::FOUR_BIT.with_busy_flag()
///     }
///
///     fn set_signals(&mut self, signals: Signals) -> Result<(), Fault> {
///         self.rs.set_state(signals.rs())?;
///         self.rw.set_state(signals.rw())?;
///         self.data.iter_mut().zip(4..).try_for_each(|(pin, bit)| match signals.rw() {
///             PinState::High => pin.make_input(),
///             PinState::Low => pin.drive(signals.data() >> bit & 1 == 1),
///         })
///     }
///
///     fn set_enable(&mut self, enable: Enable) -> Result<(), Fault> {
///         self.e.set_state(enable.e())
///     }
///
///     fn sample(&mut self) -> Result<u8, Fault> {
///         let mut pins = self.data.iter_mut().zip(4..);
///         pins.try_fold(0, |byte, (pin, bit)| Ok(byte | u8::from(pin.is_high()?) << bit))
///     }
/// }
///
/// impl ReadBus for TwoWay {}
/// # let sim = Simulator::new(Panel::LCD_16X2);
/// # let data = [D4, D5, D6, D7].map(|line| Flex(sim.open_drain_pin(line)));
/// # let bus = TwoWay { rs: sim.pin(Rs), rw: sim.pin(Rw), e: sim.pin(E), data };
/// # let mut lcd = Hd44780::new(bus, sim.delay(), Config::new(Geometry::LCD_16X2));
/// # lcd.set_cursor(5, 1).unwrap();
/// # assert_eq!(lcd.status(), Ok(0x45));
/// # sim.assert_no_violations();
/// ```
#[diagnostic::on_unimplemented(
    message = "this bus cannot read from the display",
    note = "wire R/W and use `FourBit::open_drain`, `EightBit::open_drain` or `Pcf8574`"
)]
pub trait ReadBus: Bus {
    /// Returns the level that is really on the R/W line, or `None` if the bus cannot measure it.
    ///
    /// The self-test uses it to tell a missing module from an R/W line that is tied low.
    fn sample_rw(&mut self) -> Result<Option<PinState>, Self::Error> {
        Ok(None)
    }
}

/// A bus that can also switch the backlight, as a backpack can.
/// [`Lcd::set_backlight`](crate::Lcd::set_backlight) needs it.
#[diagnostic::on_unimplemented(
    message = "this bus does not control the backlight",
    note = "for a backlight on a pin of its own, or with its own I2C address, see the `backlight` module"
)]
pub trait BacklightBus: Bus {
    /// Switches the backlight before it returns, and leaves the other lines as they are.
    fn set_backlight(&mut self, light: Switch) -> Result<(), Self::Error>;
}

/// Marks a blocking bus whose calls return at once, as calls to GPIO pins do. The async driver
/// accepts such a bus too.
///
/// If that is true of a bus of your own, add `impl ImmediateBus for MyBus {}`.
pub trait ImmediateBus: Bus {}
