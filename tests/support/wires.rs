//! The GPIO wirings behind one type, so that a test can loop over them.

use embedded_hal::digital::PinState;
use hd44780_lcd::bus::{
    Bus, Enable, ImmediateBus, Line, PinError, Properties, ReadBus, Signals, WithSecondEnable,
};
use hd44780_lcd::sim::{Delay, Simulator};
use hd44780_lcd::{Config, Hd44780};

pub type TestLcd = Hd44780<AnyBus, Delay>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wires {
    FourBit,
    EightBit,
    FourBitOpenDrain,
    EightBitOpenDrain,
}

impl Wires {
    pub const ALL: [Self; 4] =
        [Self::FourBit, Self::EightBit, Self::FourBitOpenDrain, Self::EightBitOpenDrain];
    pub const READABLE: [Self; 2] = [Self::FourBitOpenDrain, Self::EightBitOpenDrain];

    pub fn is_four_bit(self) -> bool {
        matches!(self, Self::FourBit | Self::FourBitOpenDrain)
    }

    pub fn bus(self, sim: &Simulator) -> AnyBus {
        match self {
            Self::FourBit => AnyBus::new(sim.four_bit()),
            Self::EightBit => AnyBus::new(sim.eight_bit()),
            Self::FourBitOpenDrain => AnyBus::new(sim.four_bit_open_drain()),
            Self::EightBitOpenDrain => AnyBus::new(sim.eight_bit_open_drain()),
        }
    }

    /// The bus that `config` needs: with a second enable line for a 40x4 panel.
    pub fn bus_for(self, sim: &Simulator, config: &Config) -> AnyBus {
        match (config.geometry().columns(), config.geometry().rows()) {
            (40, 4) => AnyBus::new(WithSecondEnable::new(self.bus(sim), sim.pin(Line::E2))),
            _ => self.bus(sim),
        }
    }

    pub fn lcd(self, sim: &Simulator, config: Config) -> TestLcd {
        Hd44780::new(self.bus_for(sim, &config), sim.delay(), config)
    }
}

/// It claims to read whatever it holds; the driver then refuses reads at run time.
pub struct AnyBus(Box<dyn Bus<Error = PinError>>, Properties);

impl AnyBus {
    pub fn new(bus: impl Bus<Error = PinError> + 'static) -> Self {
        let properties = bus.properties();
        Self(Box::new(bus), properties)
    }
}

impl Bus for AnyBus {
    type Error = PinError;

    fn properties(&self) -> Properties {
        self.1
    }

    fn set_signals(&mut self, signals: Signals) -> Result<(), PinError> {
        self.0.set_signals(signals)
    }

    fn set_enable(&mut self, enable: Enable) -> Result<(), PinError> {
        self.0.set_enable(enable)
    }

    fn sample(&mut self) -> Result<u8, PinError> {
        self.0.sample()
    }

    fn set_reset(&mut self, level: PinState) -> Result<(), PinError> {
        self.0.set_reset(level)
    }
}

impl ReadBus for AnyBus {}

impl ImmediateBus for AnyBus {}
