//! Turns readable rules into tables at compile time. None of this reaches the program.

use super::{CASED, COUNT_BITS, COUNTING, SAME};

/// One line of a table's source. A `char` given as a value stands for its low byte.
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
    /// A range of capitals and small letters in turn, with the small form of their value.
    Cased(char, char, char),
}

/// The [`Table`](super::Table) for a list of [`Rule`]s.
macro_rules! table {
    ($($rule:expr),* $(,)?) => {{
        use $crate::text::table::{Table, pack::{Rule::*, Units, pack}};
        const UNITS: Units = pack(&[$($rule),*]);
        Table(&const { UNITS.exactly::<{ UNITS.len }>() })
    }};
}
pub(in crate::text) use table;

const CAPACITY: usize = 200;

/// Units in an oversized buffer, because a `const fn` cannot choose the length of its result.
pub(in crate::text) struct Units {
    units: [[u8; 2]; CAPACITY],
    pub(in crate::text) len: usize,
}

impl Units {
    pub(in crate::text) const EMPTY: Self = Self {
        units: [[0; 2]; CAPACITY],
        len: 0,
    };

    pub(in crate::text) const fn push(&mut self, unit: [u8; 2]) {
        self.units[self.len] = unit;
        self.len += 1;
    }

    pub(in crate::text) const fn exactly<const LEN: usize>(&self) -> [[u8; 2]; LEN] {
        *self.units.first_chunk().unwrap()
    }
}

/// The code points of a string. `str::chars` is not `const`.
pub(in crate::text) struct CodePoints(&'static [u8]);

impl CodePoints {
    pub(in crate::text) const fn of(text: &'static str) -> Self {
        Self(text.as_bytes())
    }

    pub(in crate::text) const fn next(&mut self) -> Option<u32> {
        let [lead, rest @ ..] = self.0 else {
            return None;
        };
        self.0 = rest;
        let mut point = (*lead & (0x7F >> lead.leading_ones())) as u32;
        while let [continuation @ 0x80..=0xBF, rest @ ..] = self.0 {
            point = point << 6 | (*continuation & 0x3F) as u32;
            self.0 = rest;
        }
        Some(point)
    }
}

pub(in crate::text) const fn pack(rules: &[Rule]) -> Units {
    let mut entries = Entries {
        sorted: [(0, 0); CAPACITY],
        len: 0,
    };
    let mut index = 0;
    while index < rules.len() {
        entries.add_rule(rules[index]);
        index += 1;
    }
    entries.paged()
}

/// Characters with their values, in order of page and otherwise as they were added.
struct Entries {
    sorted: [(u32, u8); CAPACITY],
    len: usize,
}

impl Entries {
    const fn add_rule(&mut self, rule: Rule) {
        match rule {
            Rule::Codes(mut code, characters) => {
                let mut characters = CodePoints::of(characters);
                while let Some(character) = characters.next() {
                    if character != ' ' as u32 {
                        self.add(character, code);
                    }
                    code = code.wrapping_add(1);
                }
            }
            Rule::Each(characters, values) => {
                let mut characters = CodePoints::of(characters);
                let mut values = CodePoints::of(values);
                while let Some(character) = characters.next() {
                    self.add(character, values.next().unwrap() as u8);
                }
                assert!(values.next().is_none(), "more values than characters");
            }
            Rule::Any(characters, value) => {
                let mut characters = CodePoints::of(characters);
                while let Some(character) = characters.next() {
                    self.add_backwards(character, CodePoints::of(value));
                }
            }
            Rule::Same(first, last, value) => self.add_range(SAME, first, last, value as u8),
            Rule::Cased(first, last, value) => self.add_range(CASED, first, last, value as u8),
            Rule::Counting(first, last, value) => {
                let last_value = value as u8 + (last as u8 - first as u8);
                self.add_range(COUNTING, first, last, last_value);
            }
        }
    }

    /// A look-up shifts each byte in from below, so the first must be stored last.
    const fn add_backwards(&mut self, character: u32, mut values: CodePoints) {
        if let Some(value) = values.next() {
            self.add_backwards(character, values);
            self.add(character, value as u8);
        }
    }

    const fn add_range(&mut self, kind: u8, first: char, last: char, last_value: u8) {
        assert!(
            first as u32 >> 8 == last as u32 >> 8,
            "range leaves its page"
        );
        self.insert(first as u32, kind);
        self.add(last as u32, last_value);
    }

    const fn add(&mut self, character: u32, value: u8) {
        assert!(value > CASED, "value would be read as a range kind");
        self.insert(character, value);
    }

    const fn insert(&mut self, character: u32, value: u8) {
        let mut index = self.len;
        while index > 0 && self.page(index - 1) > character >> 8 {
            self.sorted[index] = self.sorted[index - 1];
            index -= 1;
        }
        self.sorted[index] = (character, value);
        self.len += 1;
    }

    const fn page(&self, index: usize) -> u32 {
        self.sorted[index].0 >> 8
    }

    const fn paged(&self) -> Units {
        let mut units = Units::EMPTY;
        let mut index = 0;
        while index < self.len {
            if index == 0 || self.page(index) != self.page(index - 1) {
                units.push(self.header(index));
            }
            let (character, value) = self.sorted[index];
            units.push([character as u8, value]);
            index += 1;
        }
        units
    }

    const fn header(&self, start: usize) -> [u8; 2] {
        let page = self.page(start);
        let mut count = 0;
        while start + count < self.len && self.page(start + count) == page {
            count += 1;
        }
        assert!(count >> COUNT_BITS == 0 && page >> (16 - COUNT_BITS) == 0);
        ((page << COUNT_BITS) as u16 | count as u16).to_le_bytes()
    }
}
