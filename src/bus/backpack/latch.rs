//! The output latch: the levels of the outputs that go to the display and its backlight.

use embedded_hal::digital::PinState;

use super::wiring::Connection::{self, *};
use super::wiring::Wiring;
use crate::Switch;
use crate::bus::{Enable, Properties, Signals};

#[derive(Debug)]
pub struct Latch {
    pub wiring: Wiring,
    pub light: Switch,
    /// The outputs that are high, among those that go to the controller.
    lines: u8,
}

impl Latch {
    /// Every line is low.
    pub const fn new(wiring: Wiring, light: Switch) -> Self {
        Self { wiring, light, lines: 0 }
    }

    /// The byte to send. Its spare outputs are low.
    pub fn byte(&self) -> u8 {
        let high_output = if self.light.is_on() { Backlight } else { BacklightActiveLow };
        self.lines | self.wiring.mask(high_output)
    }

    #[inline]
    pub fn properties(&self) -> Properties {
        match self.wiring.mask(E2) {
            0 => Properties::FOUR_BIT,
            _ => Properties::FOUR_BIT.with_second_enable(),
        }
    }

    /// Returns whether the byte must be sent now. RS and R/W must settle before E rises. Data only
    /// has to settle before E falls, so it can wait for the byte that raises E.
    pub fn set_signals(&mut self, signals: Signals) -> bool {
        let before = self.lines;
        let is_read = signals.rw() == PinState::High;
        self.set(Rs, signals.rs() == PinState::High);
        self.set(Rw, is_read);
        let must_be_sent = self.lines != before || is_read;
        self.set_data(signals.data());
        must_be_sent
    }

    pub fn set_enable(&mut self, enable: Enable) {
        self.set(E, enable.e() == PinState::High);
        self.set(E2, enable.e2() == PinState::High);
    }

    /// Takes over the `levels` of the display's lines, so that the next byte changes only what it
    /// is meant to. The backlight is not taken over, because its transistor can pull the pin low.
    pub fn adopt(&mut self, levels: u8) {
        self.lines = levels & self.wiring.display_lines();
        if levels & self.wiring.mask(Rw) != 0 {
            // In a read, a data line that is low is held there by the module.
            self.set_data(u8::MAX);
        }
    }

    /// The data lines in `levels`, with D7 in bit 7.
    pub fn data_in(&self, levels: u8) -> u8 {
        let bits = self.wiring.data_masks().iter().map(|mask| u8::from(levels & mask != 0));
        bits.fold(0, |data, bit| data >> 1 | bit << 7)
    }

    fn set_data(&mut self, data: u8) {
        let mut nibble = data >> 4;
        for &mask in self.wiring.data_masks() {
            self.lines = with_bits(self.lines, mask, nibble & 1 != 0);
            nibble >>= 1;
        }
    }

    fn set(&mut self, line: Connection, is_high: bool) {
        self.lines = with_bits(self.lines, self.wiring.mask(line), is_high);
    }
}

const fn with_bits(byte: u8, bits: u8, are_set: bool) -> u8 {
    if are_set { byte | bits } else { byte & !bits }
}
