//! The host's own pins on the lines.

use super::{Board, lines};
use crate::bus::Line;
use crate::sim::PinFault;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Drive {
    PushPull,
    OpenDrain,
}

impl Board {
    pub fn fit_pull_ups(&mut self) {
        self.wires.board_pull_ups |= lines::DATA;
        self.settle();
    }

    pub fn connect(&mut self, line: Line, drive: Drive) {
        let pin = lines::of(line);
        let wires = &mut self.wires;
        let (push_pull, starts_high) = match drive {
            Drive::PushPull => (pin, lines::RESET),
            Drive::OpenDrain => (0, pin),
        };
        wires.set_high = lines::merged(wires.set_high, starts_high, pin & !wires.wired);
        wires.push_pull = lines::merged(wires.push_pull, push_pull, pin);
        wires.board_pull_ups |= pin & !push_pull & (lines::E | lines::E2);
        wires.wired |= pin;
        self.settle();
    }

    pub fn write_pin(&mut self, line: Line, high: bool) -> Result<(), PinFault> {
        let pin = lines::of(line);
        self.record.pin_writes.push((line, high.into()));
        self.advance(self.settings.pin_cost_ns);
        self.fallible_call(|board| board.set_outputs(pin, if high { pin } else { 0 }))
    }

    pub fn read_pin(&mut self, line: Line) -> Result<bool, PinFault> {
        self.advance(self.settings.pin_cost_ns);
        self.fallible_call(|board| board.read_inputs(lines::of(line)) != 0)
    }
}
