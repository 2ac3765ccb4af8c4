//! A compact map from characters to what stands for them.
//!
//! A table is a list of two-byte units, read from the start. Most are `[key, value]`, each as its
//! low byte. The higher bytes start as zero and change seldom, so they have units of their own,
//! which are told apart by one of the constants below in place of the value. A key that appears
//! more than once has several characters as its value, the last stored first.

pub(super) mod pack;

use super::spelling::Spelling;

/// `[bits, KEY_PAGE]` flips bits in the second byte of the keys that follow.
const KEY_PAGE: u8 = 0;
/// `[bits, KEY_MARK]` flips bits in their top byte, which holds a combining mark.
const KEY_MARK: u8 = 1;
/// `[page, VALUE_PAGE]` sets the second byte of the values that follow.
const VALUE_PAGE: u8 = 2;
/// `[first key, SAME], [further keys, value]` is a range with one value.
const SAME: u8 = 3;
/// As [`SAME`], but the values count up.
const COUNTING: u8 = 4;
/// As [`SAME`], but the values are an ASCII capital and its small letter in turn.
const CASED: u8 = 5;

#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(super) struct Table(&'static [[u8; 2]]);

impl Table {
    pub(super) const fn from_units(units: &'static [[u8; 2]]) -> Self {
        Self(units)
    }

    pub(super) fn len(self) -> usize {
        self.0.len()
    }

    pub(super) fn get(self, key: u32) -> Option<Spelling> {
        let found = self.search(key);
        (found.first != 0).then_some(found)
    }

    /// Gives U+0000 for a missing key, because a result without an `Option` fits in registers.
    #[inline(never)]
    fn search(self, mut key: u32) -> Spelling {
        let mut found = Spelling::single(0);
        let mut value_page = 0;
        let mut units = self.0.iter();
        while let Some(&[low, value]) = units.next() {
            let low = u32::from(low);
            match value {
                // The key's own page ends here, and pages do not come twice.
                KEY_PAGE if key <= 0xFF => break,
                KEY_PAGE => key ^= low << 8,
                KEY_MARK => key ^= low << 24,
                VALUE_PAGE => value_page = low << 8,
                kind @ SAME..=CASED => {
                    let Some(&[further, value]) = units.next() else {
                        break;
                    };
                    let offset = key.wrapping_sub(low);
                    if offset <= u32::from(further) {
                        return Spelling::single(
                            value_page + u32::from(value) + step(kind, offset),
                        );
                    }
                }
                _ if key == low => found = found.after(value_page + u32::from(value)),
                _ => {}
            }
        }
        found
    }
}

/// How far the value at `offset` in a range lies above the first.
fn step(kind: u8, offset: u32) -> u32 {
    match kind {
        COUNTING => offset,
        CASED => (offset & 1) * u32::from(b'a' - b'A'),
        _ => 0,
    }
}
