//! Turns readable rules into tables at compile time. None of this reaches the program.

use super::{EntryKind, GAP, MAX_ENTRIES, NO_MARK, join, mark_number};
use crate::text::code_points::CodePoints;
use crate::text::compositions;
use crate::text::later_cells::LaterCells;
use crate::text::list::List;
use crate::text::pages::Pages;

/// One line of a table's source. Keys and values lie in the Basic Multilingual Plane.
#[derive(Clone, Copy)]
pub(in crate::text) enum Rule {
    /// Characters at consecutive codes, from the one given. A space skips a code.
    Codes(u8, &'static str),
    /// Each character of the first string has its counterpart in the second as its value.
    Each(&'static str, &'static str),
    /// Every character of the string has the same value.
    Any(&'static str, char),
    /// A range with one value.
    Same(char, char, char),
    /// A range whose values count up from the one given.
    Counting(char, char, char),
    /// A range of capitals and small letters in turn, with the value of the first capital.
    Cased(char, char, char),
    /// Characters with their spellings. The value is the first letter.
    FirstLetter(&'static [(char, &'static str)]),
    /// The same, but the value is the other letters, as [`LaterCells`] holds them.
    LaterLetters(&'static [(char, &'static str)]),
    /// These characters, each as the value of its letter and combining mark.
    Compose(&'static str),
    /// The same for every character that has a letter and a mark.
    ComposeAll,
}

/// The [`Table`](super::Table) for a list of [`Rule`]s.
macro_rules! table {
    ($($rule:expr),* $(,)?) => {{
        use $crate::text::list::{List, store_list};
        use $crate::text::table::{Table, pack::{Rule::*, pack}};
        const PACKED: (List<u16>, $crate::text::pages::Pages) = pack(&[$($rule),*]);
        Table { pairs: store_list!(u16, PACKED.0), key_pages: PACKED.1 }
    }};
}
pub(in crate::text) use table;

/// A group is searched entry by entry, so a long one is split.
const MAX_SINGLES: usize = 24;

/// The pairs and the key pages of a table.
pub(in crate::text) const fn pack(rules: &[Rule]) -> (List<u16>, Pages) {
    let Mappings(mappings) = Mappings::of(rules);
    let (mut pairs, mut key_pages) = (List::new(0), Pages::NONE);
    let (mut index, mut first_entry) = (0, 0);
    while index < mappings.len {
        let mapping = mappings.items[index];
        if mapping.mark == NO_MARK {
            key_pages = key_pages.union(Pages::of(mapping.first));
        }
        let is_single = matches!(mapping.kind, EntryKind::Single);
        let is_full = is_single && pairs.len - first_entry == MAX_SINGLES;
        if index == 0 || is_full || !mapping.shares_group_with(mappings.items[index - 1]) {
            let [mark, key_page, ..] = mapping.group().to_be_bytes();
            pairs.push(join(mark, key_page));
            // The second pair is filled in below.
            pairs.push(0);
            first_entry = pairs.len;
        }
        pairs.insert(first_entry, join(mapping.first as u8, mapping.value as u8));
        index += 1;
        let next = mappings.items[index];
        let is_continued = next.shares_group_with(mapping) && next.first == mapping.last + 1;
        let ends_page = mapping.last as u8 == u8::MAX;
        if !is_single && !is_continued && !ends_page {
            pairs.insert(first_entry, join(mapping.last as u8 + 1, GAP));
        }
        let entries = pairs.len - first_entry;
        assert!(entries <= MAX_ENTRIES as usize, "a group has too many ranges");
        let value_page = (mapping.value >> 8) as u8;
        pairs.items[first_entry - 1] = join(value_page, mapping.kind as u8 + entries as u8);
    }
    (pairs, key_pages)
}

/// The keys from `first` to `last`, and the value of the first.
#[derive(Clone, Copy)]
struct Mapping {
    first: u32,
    last: u32,
    mark: u8,
    kind: EntryKind,
    value: u32,
}

impl Mapping {
    const FILLER: Self = Self::single(0, 0);

    const fn single(key: u32, value: u32) -> Self {
        assert!(key <= 0xFFFF && value <= 0xFFFF, "a table holds only 16-bit characters");
        Self { first: key, last: key, mark: NO_MARK, kind: EntryKind::Single, value }
    }

    const fn range(kind: EntryKind, first: char, last: char, value: char) -> Self {
        assert!(first as u32 >> 8 == last as u32 >> 8, "a range leaves its page");
        assert!(value as u8 != GAP, "the value of a range would read as a gap");
        Self { last: last as u32, kind, ..Self::single(first as u32, value as u32) }
    }

    /// What the mappings of one group have in common, in the order in which groups are sorted.
    const fn group(self) -> u32 {
        let (key_page, value_page) = ((self.first >> 8) as u8, (self.value >> 8) as u8);
        u32::from_be_bytes([self.mark, key_page, self.kind as u8, value_page])
    }

    const fn shares_group_with(self, other: Self) -> bool {
        self.group() == other.group()
    }

    const fn order(self) -> u64 {
        (self.group() as u64) << 32 | self.first as u64
    }
}

/// Mappings in the order of the finished table.
struct Mappings(List<Mapping>);

impl Mappings {
    const fn of(mut rules: &[Rule]) -> Self {
        let mut mappings = Self(List::new(Mapping::FILLER));
        while let [rule, later @ ..] = rules {
            mappings.add_rule(*rule);
            rules = later;
        }
        mappings
    }

    const fn add_rule(&mut self, rule: Rule) {
        match rule {
            Rule::Codes(first, keys) => self.add_codes(first, keys),
            Rule::Each(keys, values) => self.add_each(keys, values),
            Rule::Any(keys, value) => {
                let mut keys = CodePoints::of(keys);
                while let Some(key) = keys.next() {
                    self.add(Mapping::single(key, value as u32));
                }
            }
            Rule::Same(first, last, value) => {
                self.add(Mapping::range(EntryKind::Same, first, last, value));
            }
            Rule::Counting(first, last, value) => {
                assert!(value as u32 >> 8 == (value as u32 + last as u32 - first as u32) >> 8);
                self.add(Mapping::range(EntryKind::Counting, first, last, value));
            }
            Rule::Cased(first, last, value) => {
                self.add(Mapping::range(EntryKind::Cased, first, last, value));
            }
            Rule::FirstLetter(mut words) | Rule::LaterLetters(mut words) => {
                while let [(key, word), later @ ..] = words {
                    let (first, others) = spell(word);
                    let is_first = matches!(rule, Rule::FirstLetter(_));
                    self.add(Mapping::single(
                        *key as u32,
                        if is_first { first } else { others.0 as u32 },
                    ));
                    words = later;
                }
            }
            Rule::Compose(wanted) => self.add_compositions(Some(wanted)),
            Rule::ComposeAll => self.add_compositions(None),
        }
    }

    const fn add_codes(&mut self, first: u8, keys: &str) {
        let mut keys = CodePoints::of(keys);
        let mut code = first as u32;
        while let Some(key) = keys.next() {
            if key != ' ' as u32 {
                self.add(Mapping::single(key, code));
            }
            code += 1;
        }
    }

    const fn add_each(&mut self, keys: &str, values: &str) {
        let (mut keys, mut values) = (CodePoints::of(keys), CodePoints::of(values));
        while let Some(key) = keys.next() {
            self.add(Mapping::single(key, values.next().unwrap()));
        }
        assert!(values.next().is_none(), "more values than keys");
    }

    const fn add_compositions(&mut self, only: Option<&str>) {
        let mut groups = compositions::LETTERS;
        while let [(mark, composed, letters), later @ ..] = groups {
            let (mut composed, mut letters) = (CodePoints::of(composed), CodePoints::of(letters));
            while let Some(composed) = composed.next() {
                let mapping = Mapping::single(letters.next().unwrap(), composed);
                match only {
                    Some(only) if !contains(only, composed) => {}
                    _ => self.add(Mapping { mark: mark_number(*mark as u32), ..mapping }),
                }
            }
            groups = later;
        }
    }

    const fn add(&mut self, mapping: Mapping) {
        let (order, mut index) = (mapping.order(), self.0.len);
        while index > 0 && self.0.items[index - 1].order() > order {
            index -= 1;
        }
        self.0.insert(index, mapping);
    }
}

/// The first letter of `word`, and the others.
const fn spell(word: &str) -> (u32, LaterCells) {
    let mut letters = CodePoints::of(word);
    let first = letters.next().unwrap();
    match *letters.unread() {
        [second] => (first, LaterCells::one(second as u16)),
        [second @ ..0x80, third] => (first, LaterCells::two(second as u16, third as u16)),
        _ => panic!("a spelling goes on with one or two ASCII characters"),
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
