//! A compact map from characters to bytes.
//!
//! A table is a list of two-byte units. Each page of 256 code points has a header unit, with the
//! page number and the count of units that follow. Those are `[low byte of a character, value]`.
//! A range takes two units: its first character with one of the range kinds below as the value,
//! then its last character with that character's value.

pub(super) mod pack;

/// A range whose characters all have the same value.
const SAME: u8 = 0;
/// A range whose values count up.
const COUNTING: u8 = 1;
/// A range of capitals and small letters in turn.
const CASED: u8 = 2;

/// The low bits of a header that count units. The rest reach the emoji on page 0x1F5.
const COUNT_BITS: u32 = 7;

#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(super) struct Table(pub(super) &'static [[u8; 2]]);

impl Table {
    /// The bytes for `character`, the first in the lowest place, or 0 if it has none.
    #[inline(never)]
    pub(super) fn get(self, character: u32) -> u32 {
        let mut found = 0;
        let mut rest = self.0;
        while let [header, units @ ..] = rest {
            let header = u32::from(u16::from_le_bytes(*header));
            let count = header & ((1 << COUNT_BITS) - 1);
            let Some((page, later)) = units.split_at_checked(count as usize) else {
                break;
            };
            if header >> COUNT_BITS == character >> 8 {
                found = get_in_page(page, character & 0xFF);
                break;
            }
            rest = later;
        }
        found
    }
}

fn get_in_page(page: &[[u8; 2]], wanted: u32) -> u32 {
    let mut found = 0;
    let mut previous = [0, u8::MAX];
    for &[last, value] in page {
        let [first, kind] = previous;
        previous = [last, value];
        let from_end = u32::from(last).wrapping_sub(wanted);
        let in_range = kind <= CASED && (u32::from(first)..u32::from(last)).contains(&wanted);
        if value > CASED && (from_end == 0 || in_range) {
            let below_last = match kind {
                COUNTING => from_end,
                CASED => (from_end & 1) * 0x20,
                _ => 0,
            };
            found = found << 8 | u32::from(value).wrapping_sub(below_last);
        }
    }
    found
}
