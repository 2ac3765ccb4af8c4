//! The names of the signals in a VCD file.

use super::board::lines::{E, E2, Lines, RESET, RS, RW, SCL, SDA};

#[derive(Debug)]
pub struct Signal {
    pub line: Lines,
    pub name: &'static str,
    other_names: &'static [&'static str],
}

pub static SIGNALS: [Signal; 15] = [
    signal(RS, "RS", &[]),
    signal(RW, "RW", &["RNW"]),
    signal(E, "E", &["EN", "ENABLE", "E1", "EN1"]),
    signal(E2, "E2", &["EN2"]),
    signal(RESET, "RESET", &[]),
    signal(1 << 0, "D0", &["DB0", "DATA0"]),
    signal(1 << 1, "D1", &["DB1", "DATA1"]),
    signal(1 << 2, "D2", &["DB2", "DATA2"]),
    signal(1 << 3, "D3", &["DB3", "DATA3"]),
    signal(1 << 4, "D4", &["DB4", "DATA4"]),
    signal(1 << 5, "D5", &["DB5", "DATA5"]),
    signal(1 << 6, "D6", &["DB6", "DATA6"]),
    signal(1 << 7, "D7", &["DB7", "DATA7"]),
    signal(SDA, "SDA", &[]),
    signal(SCL, "SCL", &[]),
];

const fn signal(line: Lines, name: &'static str, other_names: &'static [&'static str]) -> Signal {
    Signal { line, name, other_names }
}

impl Signal {
    pub fn usual_names(&self) -> impl Iterator<Item = &'static str> {
        self.other_names.iter().copied().chain([self.name])
    }
}
