//! Sets of signal lines, as bits.

use crate::bus::Line;

/// One bit for each line. D0 to D7 are the low byte.
pub type Lines = u16;

pub const COUNT: usize = 13;

pub const DATA: Lines = 0x00FF;
pub const LOW_NIBBLE: Lines = 0x000F;
pub const HIGH_NIBBLE: Lines = 0x00F0;
pub const RS: Lines = 1 << 8;
pub const RW: Lines = 1 << 9;
pub const E: Lines = 1 << 10;
pub const E2: Lines = 1 << 11;
pub const RESET: Lines = 1 << 12;
/// These two are not lines of the module. They appear only in waveforms.
pub const SDA: Lines = 1 << 13;
pub const SCL: Lines = 1 << 14;

pub const DATA_BY_BIT: [Line; 8] =
    [Line::D0, Line::D1, Line::D2, Line::D3, Line::D4, Line::D5, Line::D6, Line::D7];

pub const fn of(line: Line) -> Lines {
    match line {
        Line::D0 => 1 << 0,
        Line::D1 => 1 << 1,
        Line::D2 => 1 << 2,
        Line::D3 => 1 << 3,
        Line::D4 => 1 << 4,
        Line::D5 => 1 << 5,
        Line::D6 => 1 << 6,
        Line::D7 => 1 << 7,
        Line::Rs => RS,
        Line::Rw => RW,
        Line::E => E,
        Line::E2 => E2,
        Line::Reset => RESET,
    }
}

pub fn lowest_data_line(lines: Lines) -> Option<Line> {
    DATA_BY_BIT.get(lines.trailing_zeros() as usize).copied()
}

/// The bit number of each line in the set.
pub fn indices(mut lines: Lines) -> impl Iterator<Item = usize> {
    core::iter::from_fn(move || {
        let index = (lines != 0).then(|| lines.trailing_zeros() as usize)?;
        lines &= lines - 1;
        Some(index)
    })
}

/// `old`, with the lines in `selected` taken from `new`.
pub fn merged(old: Lines, new: Lines, selected: Lines) -> Lines {
    old & !selected | new & selected
}
