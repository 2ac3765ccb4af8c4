//! Turns readable rules into tables at compile time. None of this reaches the program.

use super::{Entry, GAP, Group, Kind, NO_MARK, mark_number};
use crate::text::code_points::CodePoints;
use crate::text::list::List;
use crate::text::marks;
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
    /// These characters, each as the value of its letter and combining mark.
    Compose(&'static str),
    /// The same for every character that has a letter and a mark.
    ComposeAll,
}

/// The [`Table`](super::Table) for a list of [`Rule`]s.
macro_rules! table {
    ($($rule:expr),* $(,)?) => {{
        use $crate::text::list::store_list;
        use $crate::text::table::{Entry, Group, Table, pack::{Packed, Rule::*}};
        const PACKED: Packed = Packed::of(&[$($rule),*]);
        Table::new(
            PACKED.key_pages,
            store_list!(Group, PACKED.groups),
            store_list!(Entry, PACKED.entries),
        )
    }};
}
pub(in crate::text) use table;

/// The parts of a table.
pub(in crate::text) struct Packed {
    pub(in crate::text) key_pages: Pages,
    pub(in crate::text) groups: List<Group>,
    pub(in crate::text) entries: List<Entry>,
}

impl Packed {
    pub(in crate::text) const fn of(rules: &[Rule]) -> Self {
        let Mappings(mappings) = Mappings::of(rules);
        let mut packed = Self {
            key_pages: Pages::NONE,
            groups: List::new(Mapping::FILLER.empty_group()),
            entries: List::new(Entry { key: 0, value: 0 }),
        };
        let mut index = 0;
        while index < mappings.len {
            let mapping = mappings.items[index];
            if index == 0 || !mapping.shares_group_with(mappings.items[index - 1]) {
                packed.groups.push(mapping.empty_group());
                packed.key_pages = packed.key_pages.union(Pages::of(mapping.first));
            }
            packed.push_entry(mapping.first as u8, mapping.value as u8);
            index += 1;
            let next = mappings.items[index];
            let is_continued = next.shares_group_with(mapping) && next.first == mapping.last + 1;
            let ends_page = mapping.last as u8 == u8::MAX;
            if !matches!(mapping.kind, Kind::Single) && !is_continued && !ends_page {
                packed.push_entry(mapping.last as u8 + 1, GAP);
            }
        }
        packed
    }

    const fn push_entry(&mut self, key: u8, value: u8) {
        self.entries.push(Entry { key, value });
        self.groups.items[self.groups.len - 1].len += 1;
    }
}

/// The keys from `first` to `last`, and the value of the first.
#[derive(Clone, Copy)]
struct Mapping {
    first: u32,
    last: u32,
    mark: u8,
    kind: Kind,
    value: u32,
}

impl Mapping {
    const FILLER: Self = Self::single(0, 0);

    const fn single(key: u32, value: u32) -> Self {
        assert!(key <= 0xFFFF && value <= 0xFFFF, "a table holds only 16-bit characters");
        Self { first: key, last: key, mark: NO_MARK, kind: Kind::Single, value }
    }

    const fn range(kind: Kind, first: char, last: char, value: char) -> Self {
        assert!(first as u32 >> 8 == last as u32 >> 8, "a range leaves its page");
        assert!(value as u8 != GAP, "the value of a range would read as a gap");
        Self { last: last as u32, kind, ..Self::single(first as u32, value as u32) }
    }

    const fn empty_group(self) -> Group {
        let (key_page, value_page) = ((self.first >> 8) as u8, (self.value >> 8) as u8);
        Group { key_page, mark: self.mark, kind: self.kind, value_page, len: 0 }
    }

    const fn group_order(self) -> u32 {
        let Group { key_page, mark, kind, value_page, .. } = self.empty_group();
        u32::from_be_bytes([key_page, mark, kind as u8, value_page])
    }

    const fn shares_group_with(self, other: Self) -> bool {
        self.group_order() == other.group_order()
    }

    const fn order(self) -> u64 {
        (self.group_order() as u64) << 32 | self.first as u64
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
                self.add(Mapping::range(Kind::Same, first, last, value));
            }
            Rule::Counting(first, last, value) => {
                self.add(Mapping::range(Kind::Counting, first, last, value));
            }
            Rule::Cased(first, last, value) => {
                self.add(Mapping::range(Kind::Cased, first, last, value));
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
        let mut groups = marks::LETTERS;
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

const fn contains(text: &str, wanted: u32) -> bool {
    let mut text = CodePoints::of(text);
    while let Some(character) = text.next() {
        if character == wanted {
            return true;
        }
    }
    false
}
