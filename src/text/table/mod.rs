//! A compact, sorted map from characters to characters or to ROM codes.
//!
//! Keys and values are 16 bits wide. The high byte of each is its page. Entries with the same pages
//! form a group, so an entry needs to hold only the two low bytes.

pub(super) mod pack;

use super::pages::Pages;
use super::stored::Stored;

/// Made at compile time by [`pack::table!`].
#[derive(Clone, Copy, Debug)]
pub(crate) struct Table {
    key_pages: Pages,
    /// Sorted by the page of their keys.
    groups: Stored<Group>,
    /// The entries of each group in turn, sorted by key within the group.
    entries: Stored<Entry>,
}

#[derive(Clone, Copy)]
pub(super) struct Group {
    key_page: u8,
    /// The combining mark that follows each key, as [`mark_number`] gives it, or [`NO_MARK`].
    mark: u8,
    kind: Kind,
    value_page: u8,
    len: u8,
}

#[derive(Clone, Copy)]
pub(super) struct Entry {
    key: u8,
    value: u8,
}

/// Which keys an entry covers. A range reaches up to the next entry of its group.
#[derive(Clone, Copy)]
enum Kind {
    /// Only its own key.
    Single,
    /// A range with one value.
    Same,
    /// A range whose values count up.
    Counting,
    /// A range whose values are an ASCII capital and its small letter in turn.
    Cased,
}

/// The value of an entry that only ends the range before it.
const GAP: u8 = 0;
const NO_MARK: u8 = 0;

/// Tells the combining marks apart in one byte, which is never [`NO_MARK`].
const fn mark_number(mark: u32) -> u8 {
    (mark + 1) as u8
}

impl Table {
    pub(super) const fn new(
        key_pages: Pages,
        groups: Stored<Group>,
        entries: Stored<Entry>,
    ) -> Self {
        Self { key_pages, groups, entries }
    }

    pub(super) fn len(&self) -> usize {
        self.entries.len()
    }

    /// A quick test: where it is false, the table does not have `key`.
    pub(super) fn may_have(&self, key: u32) -> bool {
        self.key_pages.may_have(key)
    }

    pub(super) fn get(&self, key: u32) -> Option<u32> {
        self.search(key, NO_MARK)
    }

    /// The one character that means `letter` followed by the combining `mark`.
    pub(super) fn compose(&self, letter: u32, mark: u32) -> Option<u32> {
        self.search(letter, mark_number(mark))
    }

    fn search(&self, key: u32, mark: u8) -> Option<u32> {
        let page = u8::try_from(key >> 8).ok()?;
        let mut end = 0;
        for group in self.groups.iter() {
            let start = end;
            end += usize::from(group.len);
            if group.key_page < page {
                continue;
            }
            if group.key_page > page {
                break;
            }
            if group.mark == mark {
                let entries = self.entries.split_at(end)?.0.split_at(start)?.1;
                if let Some(value) = group.value(entries, key as u8) {
                    return Some(value);
                }
            }
        }
        None
    }
}

impl Group {
    fn value(&self, entries: Stored<Entry>, key: u8) -> Option<u32> {
        let entry = entries.last_where(|entry| entry.key <= key)?;
        let offset = u32::from(key - entry.key);
        let step = match self.kind {
            Kind::Single if offset == 0 => 0,
            Kind::Single => return None,
            _ if entry.value == GAP => return None,
            Kind::Same => 0,
            Kind::Counting => offset,
            Kind::Cased => offset % 2 * u32::from(b'a' - b'A'),
        };
        Some((u32::from(self.value_page) << 8) + u32::from(entry.value) + step)
    }
}
