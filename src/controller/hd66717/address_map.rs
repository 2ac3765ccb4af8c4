//! DDRAM: five lines of 12 cells, of which the screen shows up to four.

use crate::controller::DdramLine;
use crate::controller::geometry::Geometry;

pub const LINES: u8 = 5;
pub const MAX_SHOWN_LINES: u8 = 4;
const LINE_LENGTH: u8 = 12;
const LINE_PITCH: u8 = 0x10;

pub fn has_cell(address: u8) -> bool {
    address / LINE_PITCH < LINES && address % LINE_PITCH < LINE_LENGTH
}

pub fn next_cell(address: u8) -> u8 {
    let is_at_line_end = address % LINE_PITCH == LINE_LENGTH - 1;
    address.wrapping_add(if is_at_line_end { LINE_PITCH - LINE_LENGTH + 1 } else { 1 })
}

pub(super) fn line_at(address: u8) -> DdramLine {
    DdramLine { start: address - address % LINE_PITCH, length: LINE_LENGTH }
}

/// How many lines must be driven for every cell of `geometry` to show.
pub fn lines_for(geometry: &Geometry) -> u8 {
    geometry.addresses().max().unwrap_or(0) / LINE_PITCH + 1
}

pub fn can_show(geometry: &Geometry) -> bool {
    geometry.addresses().all(has_cell) && lines_for(geometry) <= MAX_SHOWN_LINES
}
