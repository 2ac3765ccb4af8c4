//! The byte on an expander's outputs.

use embedded_hal::digital::PinState;

use super::wiring::Connection::{self, *};
use super::wiring::Wiring;
use crate::bus::{Enable, Properties, Signals};

const DATA_LINES: [(Connection, u8); 4] = [(D4, 0x10), (D5, 0x20), (D6, 0x40), (D7, 0x80)];

/// Turns line levels into expander bytes. Each setter returns the byte to send.
#[derive(Debug)]
pub struct Port {
    pub wiring: Wiring,
    byte: u8,
}

impl Port {
    /// Every line low and the backlight lit.
    pub const fn new(wiring: Wiring) -> Self {
        Self { wiring, byte: wiring.mask(Backlight) }
    }

    pub fn byte(&self) -> u8 {
        self.byte
    }

    pub fn properties(&self) -> Properties {
        match self.wiring.mask(E2) {
            0 => Properties::FOUR_BIT,
            _ => Properties::FOUR_BIT.with_second_enable(),
        }
    }

    /// RS and R/W must settle before E rises, so they need a byte of their own. Data only has
    /// to settle before E falls, and travels with the rise.
    pub fn set_signals(&mut self, signals: Signals) -> Option<u8> {
        let before = self.byte;
        let is_read = signals.rw() == PinState::High;
        self.set(Rs, signals.rs() == PinState::High);
        self.set(Rw, is_read);
        let needs_own_byte = self.byte != before || is_read;
        self.set_data(signals.data());
        needs_own_byte.then_some(self.byte)
    }

    pub fn set_enable(&mut self, enable: Enable) -> u8 {
        self.set(E, enable.e() == PinState::High);
        self.set(E2, enable.e2() == PinState::High);
        self.byte
    }

    pub fn set_backlight(&mut self, lit: bool) -> u8 {
        self.set(Backlight, lit);
        self.set(BacklightActiveLow, !lit);
        self.byte
    }

    /// Takes over the `levels` found on the chip, so that the next byte changes only what it
    /// means to. The backlight is not taken over: its transistor can pull the output low.
    pub fn adopt(&mut self, levels: u8) {
        let ours = self.mask_of(&[Backlight, BacklightActiveLow, Unused]);
        self.byte = (self.byte & ours) | (levels & !ours);
        if self.is_high(levels, Rw) {
            // Any low data line is the module's doing.
            self.set_data(u8::MAX);
        }
    }

    /// The data lines in `levels`, D7 in bit 7.
    pub fn data_in(&self, levels: u8) -> u8 {
        let high_lines = DATA_LINES.iter().filter(|(line, _)| self.is_high(levels, *line));
        high_lines.fold(0, |data, (_, bit)| data | bit)
    }

    pub fn is_high(&self, levels: u8, line: Connection) -> bool {
        levels & self.wiring.mask(line) != 0
    }

    fn set_data(&mut self, data: u8) {
        for (line, bit) in DATA_LINES {
            self.set(line, data & bit != 0);
        }
    }

    fn set(&mut self, line: Connection, high: bool) {
        let mask = self.wiring.mask(line);
        self.byte = if high { self.byte | mask } else { self.byte & !mask };
    }

    fn mask_of(&self, lines: &[Connection]) -> u8 {
        lines.iter().fold(0, |mask, &line| mask | self.wiring.mask(line))
    }
}
