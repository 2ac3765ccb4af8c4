//! What a bus must do.

use embedded_hal::digital::PinState;

use super::{Enable, Properties, Signals};
use crate::Switch;

/// Puts levels on a module's lines. The driver makes the waveform and keeps every time limit.
///
/// A whole-port write, with RS on bit 0, E on bit 1 and D4 to D7 on bits 4 to 7:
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
    note = "use `FourBit` or `EightBit` with embedded-hal 1.0 pins, or a backpack such as `Pcf8574`"
)]
pub trait Bus {
    /// Why a call failed. The driver hands it on in [`Error::Bus`](crate::Error::Bus).
    type Error: core::fmt::Debug;

    /// What the bus can do. The answer must not change.
    fn properties(&self) -> Properties;

    /// Sets RS, R/W and the data lines. E is low. For a read, let go of the data lines.
    fn set_signals(&mut self, signals: Signals) -> Result<(), Self::Error>;

    /// Sets E and nothing else.
    fn set_enable(&mut self, enable: Enable) -> Result<(), Self::Error>;

    /// Lowers E when nothing is known of the lines: before init, and after any failure.
    fn start(&mut self) -> Result<(), Self::Error> {
        self.set_enable(Enable::LOW)
    }

    /// The levels on the data lines, D7 in bit 7. Only a [`ReadBus`] needs it.
    fn sample(&mut self) -> Result<u8, Self::Error> {
        Ok(u8::MAX)
    }

    /// Sends the changes that the bus has queued. Only a bus with a
    /// [wire time](Properties::with_wire_time_ns) may queue any.
    fn flush(&mut self) -> Result<(), Self::Error> {
        Ok(())
    }

    /// Sets the HD66717's RESET line. Only a bus [with one](Properties::with_reset) needs it.
    fn set_reset(&mut self, _level: PinState) -> Result<(), Self::Error> {
        Ok(())
    }
}

/// A bus that can read. Make one of your own by implementing this trait and [`Bus::sample`], and
/// saying so in its properties. Here the data pins switch direction:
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
///
/// A read compiles only on such a bus:
///
/// ```
/// # use hd44780_lcd::{Config, Geometry, Hd44780, sim::{Panel, Simulator}};
/// # let (sim, config) = (Simulator::new(Panel::LCD_16X2), Config::new(Geometry::LCD_16X2));
/// assert_eq!(Hd44780::new(sim.four_bit_open_drain(), sim.delay(), config).status(), Ok(0));
/// ```
///
/// ```compile_fail
/// # use hd44780_lcd::{Config, Geometry, Hd44780, sim::{Panel, Simulator}};
/// # let (sim, config) = (Simulator::new(Panel::LCD_16X2), Config::new(Geometry::LCD_16X2));
/// assert_eq!(Hd44780::new(sim.four_bit(), sim.delay(), config).status(), Ok(0));
/// ```
#[diagnostic::on_unimplemented(
    message = "this bus cannot read from the display",
    note = "wire R/W and use `FourBit::open_drain`, `EightBit::open_drain` or `Pcf8574`"
)]
pub trait ReadBus: Bus {
    /// The real level of R/W, if the bus can see it. The self-test uses it to tell a missing
    /// module from R/W tied low.
    fn sample_rw(&mut self) -> Result<Option<PinState>, Self::Error> {
        Ok(None)
    }
}

/// A bus that also switches the backlight.
#[diagnostic::on_unimplemented(
    message = "this bus does not control the backlight",
    note = "for a backlight on a pin of its own, see the `backlight` module"
)]
pub trait BacklightBus: Bus {
    /// Switches the backlight at once and leaves the other lines alone.
    fn set_backlight(&mut self, light: Switch) -> Result<(), Self::Error>;
}

/// A bus whose calls return at once, as on GPIO, so that the async driver can use it as it is.
pub trait ImmediateBus: Bus {}
