//! The pins of the port expanders, and what hangs on them besides the module's lines.

use embedded_hal::digital::PinState;

use super::BackpackWiring;
use super::backpack::Light;
use super::lines::Lines;
use super::mcp::Mcp;
use super::pins::{Pins, pin_mask};
use super::wires::Outputs;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ExpanderModel {
    Pcf8574 { address: u8 },
    Mcp23008 { address: u8 },
    Mcp23017 { address: u8 },
    Hc595,
}

impl ExpanderModel {
    pub fn pins(self) -> Pins {
        if matches!(self, Self::Mcp23017 { .. }) { 0xFFFF } else { 0x00FF }
    }

    pub fn i2c_address(self) -> Option<u8> {
        match self {
            Self::Pcf8574 { address } | Self::Mcp23008 { address } | Self::Mcp23017 { address } => {
                Some(address)
            }
            Self::Hc595 => None,
        }
    }
}

/// What the expander does to its pins.
#[derive(Clone, Copy, Debug)]
pub struct Port {
    /// High or released, rather than low.
    pub set_high: Pins,
    pub push_pull: Pins,
    pub pulled_up: Pins,
}

#[derive(Debug)]
enum Registers {
    Pcf8574 { latch: u8 },
    Hc595 { latch: u8 },
    Mcp(Mcp),
}

impl Registers {
    fn at_power_on(model: ExpanderModel) -> Self {
        match model {
            ExpanderModel::Pcf8574 { .. } => Self::Pcf8574 { latch: 0xFF },
            ExpanderModel::Mcp23008 { .. } => Self::Mcp(Mcp::mcp23008()),
            ExpanderModel::Mcp23017 { .. } => Self::Mcp(Mcp::mcp23017()),
            ExpanderModel::Hc595 => Self::Hc595 { latch: 0 },
        }
    }
}

#[derive(Debug)]
pub struct Expander {
    pub model: ExpanderModel,
    pub backpack: BackpackWiring,
    registers: Registers,
    /// What buttons and other parts do to the spare pins.
    outside: Outputs,
}

impl Expander {
    pub fn new(model: ExpanderModel, backpack: BackpackWiring) -> Self {
        let registers = Registers::at_power_on(model);
        Self { model, backpack, registers, outside: Outputs::default() }
    }

    pub fn power_on(&mut self) {
        self.registers = Registers::at_power_on(self.model);
    }

    pub fn port(&self) -> Port {
        match self.registers {
            Registers::Pcf8574 { latch } => {
                Port { set_high: latch.into(), push_pull: 0, pulled_up: 0xFF }
            }
            Registers::Hc595 { latch } => {
                Port { set_high: latch.into(), push_pull: 0xFF, pulled_up: 0 }
            }
            Registers::Mcp(ref mcp) => Port {
                set_high: mcp.latch() | mcp.inputs(),
                push_pull: !mcp.inputs(),
                pulled_up: mcp.pull_ups(),
            },
        }
    }

    pub fn is_backlight_on(&self) -> bool {
        match self.backpack.backlight {
            Some(light) => self.is_lit(light),
            None => self.rgb_backlight().is_none_or(|colours| colours.contains(&true)),
        }
    }

    pub fn rgb_backlight(&self) -> Option<[bool; 3]> {
        Some(self.backpack.rgb_backlight?.map(|light| self.is_lit(light)))
    }

    /// Drives a pin from outside, or lets go of it. Pins on the module's lines are left alone.
    pub fn drive(&mut self, pin: u8, level: Option<PinState>) {
        let pin = pin_mask(pin) & self.model.pins() & !self.backpack.pins(Lines::MAX);
        let driven_to = |wanted| if level == Some(wanted) { pin } else { 0 };
        self.outside.low = self.outside.low & !pin | driven_to(PinState::Low);
        self.outside.high = self.outside.high & !pin | driven_to(PinState::High);
    }

    /// The pins that the expander drives to one level, and something outside to the other.
    pub fn contended_pins(&self) -> Pins {
        let port = self.port();
        self.outside.low & port.set_high & port.push_pull | self.outside.high & !port.set_high
    }

    /// The level of every pin, given the levels of the module's lines. A floating pin is low.
    pub fn levels(&self, line_levels: Lines) -> Pins {
        // A pull-up is too weak to lift the base of an NPN transistor to a high level.
        let loaded = self.backpack.npn_base() & !self.port().push_pull;
        let others = (self.sourcing() & !loaded | self.outside.high) & !self.outside.low;
        let on_lines = self.backpack.pins(Lines::MAX);
        (self.backpack.pins(line_levels) | others & !on_lines) & self.model.pins()
    }

    pub fn start_i2c_message(&mut self) {
        if let Registers::Mcp(mcp) = &mut self.registers {
            mcp.start_message();
        }
    }

    pub fn write(&mut self, byte: u8) {
        match &mut self.registers {
            Registers::Pcf8574 { latch } | Registers::Hc595 { latch } => *latch = byte,
            Registers::Mcp(mcp) => mcp.write(byte),
        }
    }

    pub fn read(&mut self, line_levels: Lines) -> u8 {
        let levels = self.levels(line_levels);
        match &mut self.registers {
            Registers::Mcp(mcp) => mcp.read(levels),
            _ => levels as u8,
        }
    }

    fn is_lit(&self, light: Light) -> bool {
        match light.lit {
            PinState::High => self.sourcing() & light.pin != 0,
            PinState::Low => !self.port().set_high & light.pin != 0,
        }
    }

    /// The pins that the expander drives high or pulls up.
    fn sourcing(&self) -> Pins {
        let port = self.port();
        port.set_high & (port.push_pull | port.pulled_up)
    }
}
