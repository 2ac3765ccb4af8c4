//! What the display's I2C device makes of the bytes that it is sent.

use super::decoder::{Access, Kind};
use crate::sim::BackpackWiring;
use crate::sim::board::lines::{DATA, E, E2, Lines};
use crate::sim::board::{Expander, ExpanderModel, Input};
use crate::sim::replay::step::Step;

pub enum Port {
    /// The controller takes the bytes itself.
    Native,
    Backpack(Backpack),
}

impl Port {
    /// The module's lines whose levels are known.
    pub fn wired(&self) -> Lines {
        match self {
            Self::Native => 0,
            Self::Backpack(Backpack { expander, .. }) => {
                expander.backpack.lines(expander.model.pins())
            }
        }
    }

    pub fn follow(&mut self, Access { time_ns, kind, .. }: Access) -> Option<Step> {
        let (input, is_backlight_on) = match (self, kind) {
            (Self::Backpack(backpack), _) => {
                (Input::Levels(backpack.follow(kind)?), backpack.expander.is_backlight_on())
            }
            (Self::Native, Kind::Addressed { is_read }) => (Input::I2cStart { is_read }, true),
            (Self::Native, Kind::Written(byte)) => (Input::I2cByte(byte), true),
            (Self::Native, Kind::Read(_) | Kind::Unanswered) => return None,
        };
        Some(Step { time_ns, input, is_backlight_on })
    }
}

pub struct Backpack {
    expander: Expander,
    /// Whether the next byte chooses a register, and so sets no pin.
    expects_pointer: bool,
    /// The levels are not known before the first byte that sets them.
    is_written: bool,
}

impl Backpack {
    /// `set_up` has the registers and values that were written before the capture began.
    pub fn new(model: ExpanderModel, wiring: BackpackWiring, set_up: &[[u8; 2]]) -> Self {
        let mut expander = Expander::new(model, wiring);
        for message in set_up {
            expander.start_i2c_message();
            message.iter().for_each(|&byte| expander.write(byte));
        }
        Self { expander, expects_pointer: false, is_written: false }
    }

    /// The levels on the module's lines after this access, if it tells them.
    pub fn follow(&mut self, kind: Kind) -> Option<Lines> {
        match kind {
            Kind::Addressed { .. } => {
                self.expander.start_i2c_message();
                self.expects_pointer =
                    !matches!(self.expander.model, ExpanderModel::Pcf8574 { .. });
                None
            }
            Kind::Written(byte) => {
                self.expander.write(byte);
                let sets_pins = !core::mem::take(&mut self.expects_pointer);
                self.is_written |= sets_pins;
                sets_pins.then(|| self.levels())
            }
            // A read shows which of the released data lines the module pulls low, on either port.
            Kind::Read(byte) => {
                let low = self.expander.read(Lines::MAX) & !byte;
                let low = u16::from_le_bytes([low; 2]) & !self.expander.port().push_pull;
                let low = self.expander.backpack.lines(low) & DATA;
                self.is_written.then(|| self.levels() & !low)
            }
            Kind::Unanswered => None,
        }
    }

    fn levels(&self) -> Lines {
        let (port, wiring) = (self.expander.port(), &self.expander.backpack);
        // The module has pull-ups on all lines but E.
        let floating_low = wiring.lines(!(port.push_pull | port.pulled_up)) & (E | E2);
        wiring.lines(port.set_high & self.expander.model.pins()) & !floating_low
    }
}
