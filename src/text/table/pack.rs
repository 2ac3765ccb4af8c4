//! Turns readable rules into tables at compile time. None of this reaches the program.

use super::{CASED, COUNTING, KEY_MARK, KEY_PAGE, SAME, VALUE_PAGE};
use crate::text::code_points::CodePoints;
use crate::text::marks;

/// One line of a table's source. Keys and values lie in the Basic Multilingual Plane.
#[derive(Clone, Copy)]
pub(in crate::text) enum Rule {
    /// Characters at consecutive codes, from the one given. A space skips a code.
    Codes(u8, &'static str),
    /// Each character of the first string has its counterpart in the second as its value.
    Each(&'static str, &'static str),
    /// Every character of the first string has the whole of the second as its value.
    Any(&'static str, &'static str),
    /// A range with one value.
    Same(char, char, char),
    /// A range whose values count up from the one given.
    Counting(char, char, char),
    /// A range of capitals and small letters in turn, with the value of the first capital.
    Cased(char, char, char),
    /// These characters, each as the value of its letter and combining mark.
    Compose(&'static str),
    /// The same for every character that has a letter and a mark.
    ComposeAll,
}

/// The [`Table`](super::Table) for a list of [`Rule`]s.
macro_rules! table {
    ($($rule:expr),* $(,)?) => {{
        use $crate::text::table::{Table, pack::{Rule::*, Units}};
        const UNITS: Units = Units::pack(&[$($rule),*]);
        Table::from_units(&const { UNITS.exactly::<{ UNITS.len() }>() })
    }};
}
pub(in crate::text) use table;

const CAPACITY: usize = 400;

/// A table in an oversized buffer, because a `const fn` cannot choose the length of its result.
pub(in crate::text) struct Units {
    units: [[u8; 2]; CAPACITY],
    len: usize,
}

impl Units {
    pub(in crate::text) const fn pack(mut rules: &[Rule]) -> Self {
        let mut entries = Entries::NONE;
        while let [rule, later @ ..] = rules {
            entries.add_rule(*rule);
            rules = later;
        }
        let mut units = Self { units: [[0; 2]; CAPACITY], len: 0 };
        let mut previous = Entry::single(0, 0);
        let mut index = 0;
        while index < entries.len {
            units.push_entry(entries.sorted[index], previous);
            previous = entries.sorted[index];
            index += 1;
        }
        units
    }

    pub(in crate::text) const fn len(&self) -> usize {
        self.len
    }

    pub(in crate::text) const fn exactly<const LEN: usize>(&self) -> [[u8; 2]; LEN] {
        *self.units.first_chunk().unwrap()
    }

    const fn push_entry(&mut self, entry: Entry, previous: Entry) {
        let [_, page_change, plane_change, mark_change] = (entry.key ^ previous.key).to_le_bytes();
        assert!(plane_change == 0 && entry.value <= 0xFFFF);
        // The page goes first, because a search may stop there and must not see half a change.
        if page_change != 0 {
            self.push([page_change, KEY_PAGE]);
        }
        if mark_change != 0 {
            self.push([mark_change, KEY_MARK]);
        }
        if entry.value >> 8 != previous.value >> 8 {
            self.push([(entry.value >> 8) as u8, VALUE_PAGE]);
        }
        let (key, value) = (entry.key as u8, entry.value as u8);
        // A value that would read as one of the constants is stored as a range of one.
        if entry.further > 0 || value <= CASED {
            self.push([key, entry.kind]);
            self.push([entry.further, value]);
        } else {
            self.push([key, value]);
        }
    }

    const fn push(&mut self, unit: [u8; 2]) {
        self.units[self.len] = unit;
        self.len += 1;
    }
}

/// A key and its value, or the first of a range of them.
#[derive(Clone, Copy)]
struct Entry {
    key: u32,
    value: u32,
    kind: u8,
    further: u8,
}

impl Entry {
    const fn single(key: u32, value: u32) -> Self {
        Self { key, value, kind: SAME, further: 0 }
    }

    const fn range(kind: u8, first: char, last: char, value: char) -> Self {
        assert!(first as u32 >> 8 == last as u32 >> 8, "range leaves its page");
        Self { key: first as u32, value: value as u32, kind, further: last as u8 - first as u8 }
    }

    const fn pages(self) -> u32 {
        self.key & !0xFF | self.value >> 8
    }
}

/// Entries grouped by their pages, so that these change seldom, and otherwise as they were added.
struct Entries {
    sorted: [Entry; CAPACITY],
    len: usize,
}

impl Entries {
    const NONE: Self = Self { sorted: [Entry::single(0, 0); CAPACITY], len: 0 };

    const fn add_rule(&mut self, rule: Rule) {
        match rule {
            Rule::Codes(first, keys) => self.add_codes(first, keys),
            Rule::Each(keys, values) => self.add_each(keys, values),
            Rule::Any(keys, value) => {
                let mut keys = CodePoints::of(keys);
                while let Some(key) = keys.next() {
                    self.add_backwards(key, CodePoints::of(value));
                }
            }
            Rule::Same(first, last, value) => self.add(Entry::range(SAME, first, last, value)),
            Rule::Counting(first, last, value) => {
                self.add(Entry::range(COUNTING, first, last, value));
            }
            Rule::Cased(first, last, value) => self.add(Entry::range(CASED, first, last, value)),
            Rule::Compose(wanted) => self.add_compositions(Some(wanted)),
            Rule::ComposeAll => self.add_compositions(None),
        }
    }

    const fn add_codes(&mut self, first: u8, keys: &str) {
        let mut keys = CodePoints::of(keys);
        let mut code = first as u32;
        while let Some(key) = keys.next() {
            if key != ' ' as u32 {
                self.add(Entry::single(key, code));
            }
            code += 1;
        }
    }

    const fn add_each(&mut self, keys: &str, values: &str) {
        let (mut keys, mut values) = (CodePoints::of(keys), CodePoints::of(values));
        while let Some(key) = keys.next() {
            self.add(Entry::single(key, values.next().unwrap()));
        }
        assert!(values.next().is_none(), "more values than keys");
    }

    const fn add_backwards(&mut self, key: u32, mut values: CodePoints<'_>) {
        if let Some(value) = values.next() {
            self.add_backwards(key, values);
            self.add(Entry::single(key, value));
        }
    }

    const fn add_compositions(&mut self, only: Option<&str>) {
        let mut groups = marks::LETTERS;
        while let [(mark, composed, letters), later @ ..] = groups {
            let (mut composed, mut letters) = (CodePoints::of(composed), CodePoints::of(letters));
            while let Some(composed) = composed.next() {
                let key = marks::key(letters.next().unwrap(), *mark as u32);
                match only {
                    Some(only) if !contains(only, composed) => {}
                    _ => self.add(Entry::single(key, composed)),
                }
            }
            groups = later;
        }
    }

    const fn add(&mut self, entry: Entry) {
        let mut index = self.len;
        while index > 0 && self.sorted[index - 1].pages() > entry.pages() {
            self.sorted[index] = self.sorted[index - 1];
            index -= 1;
        }
        self.sorted[index] = entry;
        self.len += 1;
    }
}

const fn contains(text: &str, wanted: u32) -> bool {
    let mut text = CodePoints::of(text);
    while let Some(character) = text.next() {
        if character == wanted {
            return true;
        }
    }
    false
}
