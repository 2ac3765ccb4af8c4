//! The output latch: the levels of the outputs that go to the display and its backlight.

use super::wiring::{Connection::*, Wiring};
use crate::Switch;
use crate::bus::{Enable, Properties, Signals};

/// Each `u8` is a set of outputs.
#[derive(Debug)]
pub struct Latch {
    pub light: Switch,
    /// Those that are high, among the outputs that go to the controller.
    high: u8,
    data: [u8; 4],
    rs: u8,
    pub rw: u8,
    e: u8,
    e2: u8,
    high_if_lit: u8,
    high_if_dark: u8,
    pub spare: u8,
}

impl Latch {
    /// Every line is low. It is inlined so that a constant wiring links no `memcpy`.
    #[inline(always)]
    pub const fn new(wiring: &Wiring, light: Switch) -> Self {
        Self {
            light,
            high: 0,
            data: [wiring.mask(D4), wiring.mask(D5), wiring.mask(D6), wiring.mask(D7)],
            rs: wiring.mask(Rs),
            rw: wiring.mask(Rw),
            e: wiring.mask(E),
            e2: wiring.mask(E2),
            high_if_lit: wiring.mask(Backlight),
            high_if_dark: wiring.mask(BacklightActiveLow),
            spare: wiring.mask(Unused),
        }
    }

    /// The byte to send. Its spare outputs are low.
    pub fn byte(&self) -> u8 {
        self.high | if self.light.is_on() { self.high_if_lit } else { self.high_if_dark }
    }

    /// The outputs that go to the controller.
    pub fn display_lines(&self) -> u8 {
        !(self.high_if_lit | self.high_if_dark | self.spare)
    }

    #[inline]
    pub fn properties(&self) -> Properties {
        let mut properties = Properties::FOUR_BIT;
        properties.enables = if self.e2 == 0 { Enable::FIRST } else { Enable::BOTH };
        properties
    }

    /// Returns whether the byte must be sent now. RS and R/W must settle before E rises. Data only
    /// has to settle before E falls, so it can wait for the byte that raises E.
    pub fn set_signals(&mut self, signals: Signals) -> bool {
        let before = self.high;
        self.set(self.rs, signals.is_data);
        self.set(self.rw, signals.is_read);
        let must_be_sent = self.high != before || signals.is_read;
        self.set_data(signals.data);
        must_be_sent
    }

    pub fn set_enable(&mut self, enable: Enable) {
        self.set(self.e, enable.e().into());
        self.set(self.e2, enable.e2().into());
    }

    /// Takes over the `levels` of the display's lines, so that the next byte changes only what it
    /// is meant to. The backlight is not taken over, because its transistor can pull the pin low.
    pub fn adopt(&mut self, levels: u8) {
        self.high = levels & self.display_lines();
        if levels & self.rw != 0 {
            // In a read, a data line that is low is held there by the module.
            self.set_data(u8::MAX);
        }
    }

    /// The data lines in `levels`, with D7 in bit 7.
    pub fn data_in(&self, levels: u8) -> u8 {
        self.data.iter().fold(0, |data, line| data >> 1 | u8::from(levels & line != 0) << 7)
    }

    fn set_data(&mut self, data: u8) {
        for line in 0..self.data.len() {
            self.set(self.data[line], data & 0x10 << line != 0);
        }
    }

    fn set(&mut self, outputs: u8, are_high: bool) {
        self.high = if are_high { self.high | outputs } else { self.high & !outputs };
    }
}
