//! Every kind of bus behind one type, blocking and async, so that a test can loop over them.

use std::fmt::Debug;

use embedded_hal::digital::PinState;
use hd44780_lcd::Switch;
#[cfg(any(feature = "hd66717", feature = "st7032"))]
use hd44780_lcd::bus::Line;
use hd44780_lcd::bus::{
    BacklightBus, Bus, Enable, Hc595, Mcp23008, Mcp23017, NativeI2c, Pcf8574, Properties, ReadBus,
    Signals,
};
use hd44780_lcd::sim::{self, BackpackWiring, Simulator};

use super::wires::{AnyBus, Wires};

pub const NATIVE_ADDRESS: u8 = 0x3E;

/// How a module is connected.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Link {
    Gpio(Wires),
    #[cfg(feature = "hd66717")]
    GpioWithReset(Wires),
    Pcf8574,
    Mcp23008,
    Mcp23017,
    Hc595,
    /// The controller's own I2C port. A `declared_hz` of 0 declares nothing.
    I2c {
        hz: u32,
        declared_hz: u32,
    },
    #[cfg(feature = "st7032")]
    Spi {
        hz: u32,
    },
}

impl Link {
    pub const FOUR_BIT: Self = Self::Gpio(Wires::FourBit);
    pub const EIGHT_BIT: Self = Self::Gpio(Wires::EightBit);
    pub const I2C: Self = Self::I2c { hz: 100_000, declared_hz: 100_000 };
    #[cfg(feature = "st7032")]
    pub const SPI: Self = Self::Spi { hz: 3_000_000 };

    pub fn gpio() -> impl Iterator<Item = Self> {
        Wires::ALL.into_iter().map(Self::Gpio)
    }

    /// GPIO and the backpacks.
    pub fn parallel() -> impl Iterator<Item = Self> {
        Self::gpio().chain([Self::Pcf8574, Self::Mcp23008, Self::Mcp23017, Self::Hc595])
    }

    pub fn readable() -> impl Iterator<Item = Self> {
        Self::parallel().filter(|link| link.can_read())
    }

    pub fn can_read(self) -> bool {
        match self {
            Self::Gpio(wires) => Wires::READABLE.contains(&wires),
            #[cfg(feature = "hd66717")]
            Self::GpioWithReset(wires) => Self::Gpio(wires).can_read(),
            _ => self == Self::Pcf8574,
        }
    }

    pub fn is_i2c(self) -> bool {
        matches!(self, Self::Pcf8574 | Self::Mcp23008 | Self::Mcp23017 | Self::I2c { .. })
    }

    pub fn bus(self, sim: &Simulator) -> LinkBus {
        const HZ: u32 = 400_000;
        match self {
            Self::Gpio(wires) => LinkBus::Gpio(wires.bus(sim)),
            #[cfg(feature = "hd66717")]
            Self::GpioWithReset(wires) => {
                let bus = hd44780_lcd::bus::WithReset::new(wires.bus(sim), sim.pin(Line::Reset));
                LinkBus::Gpio(AnyBus::new(bus))
            }
            Self::Pcf8574 => {
                LinkBus::Pcf8574(Pcf8574::new(sim.pcf8574(0x27, BackpackWiring::COMMON, HZ), 0x27))
            }
            Self::Mcp23008 => {
                let i2c = sim.mcp23008(0x20, BackpackWiring::ADAFRUIT_I2C, HZ);
                LinkBus::Mcp23008(Mcp23008::new(i2c, 0x20))
            }
            Self::Mcp23017 => {
                let i2c = sim.mcp23017(0x20, BackpackWiring::ADAFRUIT_RGB_PLATE, HZ);
                LinkBus::Mcp23017(Mcp23017::new(i2c, 0x20))
            }
            Self::Hc595 => LinkBus::Hc595(Hc595::new(sim.hc595(BackpackWiring::ADAFRUIT_SPI, HZ))),
            Self::I2c { hz, declared_hz } => {
                let bus = NativeI2c::new(sim.native_i2c(NATIVE_ADDRESS, hz), NATIVE_ADDRESS);
                LinkBus::I2c(bus.with_clock_hz(declared_hz))
            }
            #[cfg(feature = "st7032")]
            Self::Spi { hz } => {
                let bus = hd44780_lcd::bus::NativeSpi::new(sim.native_spi(hz), sim.pin(Line::Rs));
                LinkBus::Spi(bus)
            }
        }
    }
}

/// It claims to read whatever it holds; the driver then refuses reads at run time.
pub enum LinkBus {
    Gpio(AnyBus),
    Pcf8574(Pcf8574<sim::I2c>),
    Mcp23008(Mcp23008<sim::I2c>),
    Mcp23017(Mcp23017<sim::I2c>),
    Hc595(Hc595<sim::Spi>),
    I2c(NativeI2c<sim::I2c>),
    #[cfg(feature = "st7032")]
    Spi(hd44780_lcd::bus::NativeSpi<sim::Spi, sim::Pin>),
}

/// The error of any bus, as it prints.
#[derive(Debug, PartialEq, Eq)]
pub struct LinkError(String);

impl LinkError {
    fn new(cause: impl Debug) -> Self {
        Self(format!("{cause:?}"))
    }
}

macro_rules! on_the_inner_bus {
    ($link:ident, $bus:ident => $call:expr) => {
        match $link {
            LinkBus::Gpio($bus) => $call,
            LinkBus::Pcf8574($bus) => $call,
            LinkBus::Mcp23008($bus) => $call,
            LinkBus::Mcp23017($bus) => $call,
            LinkBus::Hc595($bus) => $call,
            LinkBus::I2c($bus) => $call,
            #[cfg(feature = "st7032")]
            LinkBus::Spi($bus) => $call,
        }
    };
}

/// Implements the blocking or the async `Bus` that is in scope.
macro_rules! implement_bus {
    ($($async:ident $await:tt)?) => {
        impl Bus for LinkBus {
            type Error = LinkError;

            fn properties(&self) -> Properties {
                on_the_inner_bus!(self, bus => Bus::properties(bus))
            }

            fn expect_power_loss(&mut self) {
                on_the_inner_bus!(self, bus => Bus::expect_power_loss(bus))
            }

            implement_bus!(start() -> () $(, $async $await)?);
            implement_bus!(set_signals(signals: Signals) -> () $(, $async $await)?);
            implement_bus!(set_enable(enable: Enable) -> () $(, $async $await)?);
            implement_bus!(sample() -> u8 $(, $async $await)?);
            implement_bus!(flush() -> () $(, $async $await)?);
            implement_bus!(set_reset(level: PinState) -> () $(, $async $await)?);
        }

        impl BacklightBus for LinkBus {
            $($async)? fn set_backlight(&mut self, light: Switch) -> Result<(), LinkError> {
                match self {
                    Self::Pcf8574(bus) => BacklightBus::set_backlight(bus, light)$(.$await)?.map_err(LinkError::new),
                    Self::Mcp23008(bus) => BacklightBus::set_backlight(bus, light)$(.$await)?.map_err(LinkError::new),
                    Self::Mcp23017(bus) => BacklightBus::set_backlight(bus, light)$(.$await)?.map_err(LinkError::new),
                    Self::Hc595(bus) => BacklightBus::set_backlight(bus, light)$(.$await)?.map_err(LinkError::new),
                    _ => panic!("this bus has no backlight"),
                }
            }
        }

        impl ReadBus for LinkBus {}
    };
    ($name:ident($($argument:ident: $type:ty)?) -> $output:ty $(, $async:ident $await:tt)?) => {
        $($async)? fn $name(&mut self $(, $argument: $type)?) -> Result<$output, LinkError> {
            on_the_inner_bus!(self, bus => {
                Bus::$name(bus $(, $argument)?)$(.$await)?.map_err(LinkError::new)
            })
        }
    };
}

implement_bus!();

#[cfg(feature = "async")]
mod asynch {
    use hd44780_lcd::asynch::{BacklightBus, Bus, ReadBus};

    use super::{Enable, LinkBus, LinkError, PinState, Properties, Signals, Switch};

    implement_bus!(async await);
}
