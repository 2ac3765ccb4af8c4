//! A compact, sorted map from characters to characters or to ROM codes.
//!
//! Keys and values are 16 bits wide. The high byte of each is its page. Entries with the same pages
//! form a group, so an entry needs to hold only the two low bytes.

pub(super) mod pack;

use core::num::NonZeroU16;

use super::pages::Pages;
use super::stored::Stored;

/// Made at compile time by [`pack::table!`]. It is a list of groups, each of them a series of
/// pairs of bytes, with the first byte as the high one:
///
/// 1. The combining mark that follows each key, as [`mark_number`] gives it, and the keys' page.
///    The groups are sorted by this pair.
/// 2. The values' page, and the [`EntryKind`] plus the number of entries.
/// 3. The entries, each a key and a value, from the highest key down.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Table {
    pub(super) pairs: Stored<u16>,
    /// The pages of the keys that have no mark.
    pub(super) key_pages: Pages,
}

/// Which keys an entry covers. A range reaches up to the next entry of its group.
#[derive(Clone, Copy)]
enum EntryKind {
    /// Only its own key.
    Single = 0x00,
    /// A range with one value.
    Same = 0x40,
    /// A range whose values count up.
    Counting = 0x80,
    /// A range whose values are an ASCII capital and its small letter in turn.
    Cased = 0xC0,
}

/// The bits below the [`EntryKind`].
const MAX_ENTRIES: u8 = 0x3F;
/// The value of an entry that only ends the range before it.
const GAP: u8 = 0;
const NO_MARK: u8 = 0;

/// Tells the combining marks apart in one byte, which is never [`NO_MARK`].
const fn mark_number(mark: u32) -> u8 {
    (mark + 1) as u8
}

impl Table {
    pub(super) fn len(&self) -> usize {
        self.pairs.len()
    }

    /// A quick test: where it is false, the table does not have `key`.
    pub(super) fn may_have(&self, key: u16) -> bool {
        self.key_pages.may_have(key.into())
    }

    pub(super) fn get(&self, key: u16) -> Option<u16> {
        self.search(key, NO_MARK).map(NonZeroU16::get)
    }

    /// The one character that means `letter` followed by the combining `mark`.
    pub(super) fn compose(&self, letter: u16, mark: u32) -> Option<u16> {
        self.search(letter, mark_number(mark)).map(NonZeroU16::get)
    }

    /// No value is zero, so the answer fits in one register.
    #[inline(never)] // Its loops make a caller much larger.
    fn search(&self, key: u16, mark: u8) -> Option<NonZeroU16> {
        let (page, key) = split(key);
        let wanted = join(mark, page);
        let mut pairs = self.pairs.iter();
        loop {
            let group = pairs.next().filter(|&group| group <= wanted)?;
            let (value_page, kind_and_len) = split(pairs.next()?);
            let mut entries = pairs.split_off((kind_and_len & MAX_ENTRIES).into())?;
            if group < wanted {
                continue;
            }
            while let Some((first, value)) = entries.next().map(split) {
                let Some(offset) = key.checked_sub(first) else { continue };
                match value_at(offset, value, kind_and_len & !MAX_ENTRIES) {
                    Some(value) => return NonZeroU16::new(join(value_page, value)),
                    None => break,
                }
            }
        }
    }
}

/// The value of the key that lies `offset` after an entry, if the entry covers it.
fn value_at(offset: u8, value: u8, kind: u8) -> Option<u8> {
    match kind {
        _ if kind == EntryKind::Single as u8 => (offset == 0).then_some(value),
        _ if value == GAP => None,
        _ if kind == EntryKind::Same as u8 => Some(value),
        _ if kind == EntryKind::Counting as u8 => Some(value + offset),
        _ => Some(value + offset % 2 * (b'a' - b'A')),
    }
}

const fn join(high: u8, low: u8) -> u16 {
    (high as u16) << 8 | low as u16
}

const fn split(pair: u16) -> (u8, u8) {
    ((pair >> 8) as u8, pair as u8)
}
