//! The output latch: the byte that sets an expander's eight outputs.

use embedded_hal::digital::PinState;

use super::wiring::Connection::{self, *};
use super::wiring::Wiring;
use crate::Switch;
use crate::bus::{Enable, Properties, Signals};

const DATA_LINES: [(Connection, u8); 4] = [(D4, 0x10), (D5, 0x20), (D6, 0x40), (D7, 0x80)];

/// Turns the levels of the display's lines into the byte to send.
#[derive(Debug)]
pub struct Latch {
    wiring: Wiring,
    byte: u8,
}

impl Latch {
    /// Every line is low, and the backlight is lit.
    pub const fn new(wiring: Wiring) -> Self {
        Self { wiring, byte: wiring.mask(Backlight) }
    }

    pub fn byte(&self) -> u8 {
        self.byte
    }

    pub fn wiring(&self) -> &Wiring {
        &self.wiring
    }

    /// The outputs that go to the controller: all but the backlight and the spare pins.
    pub fn display_lines(&self) -> u8 {
        !(self.wiring.backlight_mask() | self.wiring.mask(Unused))
    }

    pub fn properties(&self) -> Properties {
        match self.wiring.mask(E2) {
            0 => Properties::FOUR_BIT,
            _ => Properties::FOUR_BIT.with_second_enable(),
        }
    }

    /// Returns a byte to send if RS or R/W changes, because they must settle before E rises. Data
    /// only has to settle before E falls, so it is sent in the byte that raises E.
    pub fn set_signals(&mut self, signals: Signals) -> Option<u8> {
        let before = self.byte;
        let is_read = signals.rw() == PinState::High;
        self.set(Rs, signals.rs() == PinState::High);
        self.set(Rw, is_read);
        let needs_own_byte = self.byte != before || is_read;
        self.set_data(signals.data());
        needs_own_byte.then_some(self.byte)
    }

    /// Returns the byte to send.
    pub fn set_enable(&mut self, enable: Enable) -> u8 {
        self.set(E, enable.e() == PinState::High);
        self.set(E2, enable.e2() == PinState::High);
        self.byte
    }

    /// Returns the byte to send.
    pub fn set_backlight(&mut self, light: Switch) -> u8 {
        self.set(Backlight, light.is_on());
        self.set(BacklightActiveLow, !light.is_on());
        self.byte
    }

    pub fn set_bits(&mut self, bits: u8, is_high: bool) {
        self.byte = with_bits(self.byte, bits, is_high);
    }

    /// Takes over the `levels` of the display's lines, so that the next byte changes only what it
    /// is meant to. The backlight is not taken over, because its transistor can pull the pin low.
    pub fn adopt(&mut self, levels: u8) {
        let lines = self.display_lines();
        self.byte = self.byte & !lines | levels & lines;
        if self.is_high(levels, Rw) {
            // In a read, a data line that is low is held there by the module.
            self.set_data(u8::MAX);
        }
    }

    /// The data lines in `levels`, with D7 in bit 7.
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

    fn set(&mut self, line: Connection, is_high: bool) {
        self.set_bits(self.wiring.mask(line), is_high);
    }
}

/// `byte` with `bits` set or cleared.
pub const fn with_bits(byte: u8, bits: u8, are_set: bool) -> u8 {
    if are_set { byte | bits } else { byte & !bits }
}
