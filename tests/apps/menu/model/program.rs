//! A program with one item of each kind, and what a key may do to its variables.

use std::ops::RangeInclusive;

use hd44780_lcd::MenuKey::{self, Right, Select};
use hd44780_lcd::{Decimal, MenuPage};
use proptest::prelude::*;

use super::seen::Seen;

/// The first letter of each item's label.
const ITEMS: &str = "udfgctpnwyaerls";
const LABELS: [&str; 5] = ["", "eater 120", "emperature min", " 10.0.0.1", "x 25mA"];
const UNITS: [&str; 3] = ["", "°C", "rpm"];
const CHARACTERS: [&str; 4] = ["12ab", "ba21", "1.", ""];
const OPTIONS: [(u8, &str); 5] =
    [(0, "Home"), (1, "Shed"), (2, "192.168.1.100"), (3, "A long name of 12345 letters"), (4, "5")];
const FLOATS: [f32; 14] = [
    0.0,
    0.004,
    0.9,
    0.95,
    12.3,
    18.0,
    24.5,
    -7.25,
    446.00625,
    3000.0,
    4000.0,
    1e6,
    f32::MAX,
    f32::MIN,
];
const FLOAT_STEPS: [f32; 8] = [0.1, 1.0, 0.5, 0.01, 0.00625, 1.0 / 3.0, 25.0, 0.0];

#[derive(Clone, Debug, PartialEq)]
struct Number<T> {
    value: T,
    range: RangeInclusive<T>,
    step: T,
    decimals: u8,
    unit: &'static str,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Program {
    missing: String,
    labels: [&'static str; ITEMS.len()],
    byte: Number<u8>,
    tenths: Number<i32>,
    float: Number<f32>,
    rounded: Number<f32>,
    chosen: u8,
    options: Vec<(u8, &'static str)>,
    is_on: bool,
    password: String,
    name: String,
    characters: &'static str,
    time: [u8; 2],
    latest: [u8; 2],
    date: [u16; 3],
    is_german: bool,
}

/// What the items have told the program in one call.
#[derive(Debug, Default)]
pub struct Events {
    accepted: String,
    pub preview: Option<f32>,
}

/// Which thing changes, and two numbers that choose its new value.
#[derive(Clone, Debug)]
pub struct Change(u8, usize, usize);

pub fn change() -> impl Strategy<Value = Change> {
    (0..32_u8, 0..1000_usize, 0..1000_usize).prop_map(|(what, a, b)| Change(what, a, b))
}

fn pick<T: Copy>(values: &[T], number: usize) -> T {
    values[number % values.len()]
}

fn dates([_, month, year]: [u16; 3]) -> [RangeInclusive<u16>; 3] {
    let days = match month {
        2 => 28 + u16::from(year % 4 == 0),
        4 | 6 | 9 | 11 => 30,
        _ => 31,
    };
    [1..=days, 1..=12, 2020..=2039]
}

impl<T: Copy + PartialOrd> Number<T> {
    fn new(value: T, range: RangeInclusive<T>, step: T) -> Self {
        Self { value, range, step, decimals: 1, unit: "" }
    }

    fn change(&mut self, what: u8, [a, b]: [T; 2], step: T, number: usize) {
        match what % 5 {
            0 => self.value = a,
            // Now and then the range is empty.
            1 => self.range = if a < b || number % 8 == 0 { a..=b } else { b..=a },
            2 => self.step = step,
            3 => self.decimals = pick(&[0, 1, 2, 3], number),
            _ => self.unit = pick(&UNITS, number),
        }
    }

    /// `shown` must be the new value, which is `in_full`. A value that was kept may have been rounded.
    fn assert_accepted(&self, before: T, in_full: f64, shown: &str) {
        assert!(self.range.contains(&self.value));
        if shown == "?" {
            return assert!(self.value == before);
        }
        let digits = shown.strip_suffix(self.unit).expect("another unit was shown");
        let decimals = digits.split_once('.').map_or(0, |(_, decimals)| decimals.len());
        let allowed =
            if self.value == before { 0.500_001 / 10_f64.powi(decimals as i32) } else { 0.0 };
        let shown: f64 = digits.parse().unwrap();
        let is_same = shown as f32 == in_full as f32 || (shown - in_full).abs() <= allowed;
        assert!(is_same, "{in_full} was saved for {digits}");
    }
}

impl Program {
    pub fn new() -> Self {
        Self {
            missing: String::new(),
            labels: [""; ITEMS.len()],
            byte: Number::new(200, 0..=250, 10),
            tenths: Number::new(565, -200..=950, 5),
            float: Number::new(12.0, 0.0..=25.0, 0.1),
            rounded: Number::new(0.9, 0.0..=0.95, 0.1),
            chosen: 0,
            options: OPTIONS.into(),
            is_on: false,
            password: "secret".into(),
            name: "10.0.0.1".into(),
            characters: CHARACTERS[0],
            time: [23, 5],
            latest: [23, 59],
            date: [31, 1, 2024],
            is_german: false,
        }
    }

    pub fn change(&mut self, &Change(what, a, b): &Change) {
        let (floats, float_step) = ([a, b].map(|it| pick(&FLOATS, it)), pick(&FLOAT_STEPS, a));
        match what {
            0..5 => self.byte.change(what, [a as u8, b as u8], a as u8 % 20, b),
            5..10 => self.tenths.change(what, [a, b].map(|it| it as i32 * 7 - 900), a as i32, b),
            10..15 => self.float.change(what, floats, float_step, b),
            15..20 => self.rounded.change(what, floats, float_step, b),
            20 => {
                self.missing = ITEMS.chars().filter(|&it| (it as usize * a + b) % 7 == 0).collect()
            }
            21 => self.labels[a % ITEMS.len()] = pick(&LABELS, b),
            22 => self.chosen = a as u8 % 6,
            23 | 24 => {
                self.options = OPTIONS.into();
                self.options.rotate_left(a % 5);
                self.options.truncate(b % 9);
            }
            25 => self.is_on ^= true,
            26 => self.name = pick(&["", "ab", "192.168.1.100", "a1b2 and 10000 more"], a).into(),
            27 => self.characters = pick(&CHARACTERS, a),
            28 => self.time = [a as u8 % 26, b as u8 % 60],
            29 => self.latest = [pick(&[23, 11, 9], a), pick(&[59, 10], b)],
            30 => self.date = [a as u16 % 33, b as u16 % 14, 2023 + a as u16 % 2],
            _ => self.is_german ^= a % 4 == 0,
        }
    }

    pub fn items(&mut self, page: &mut MenuPage, events: &mut Events) {
        let german = |word| if word == "Back" { "Zurück" } else { word };
        match self.is_german {
            true => page.set_language("de", german),
            false => page.set_language("en", |word| word),
        }
        ITEMS.chars().for_each(|item| self.item(item, page, events));
    }

    fn item(&mut self, item: char, page: &mut MenuPage, events: &mut Events) {
        if self.missing.contains(item) {
            return;
        }
        let language = if self.is_german { " DE" } else { "" };
        let label = &format!("{item}{}{language}", self.labels[ITEMS.find(item).unwrap()]);
        let Self { byte: u, tenths: d, float: f, rounded: g, latest, .. } = self;
        let is_accepted = match item {
            'u' => page.number(label, &mut u.value, u.range.clone(), u.step, u.unit),
            'd' => page.decimal(label, &mut d.value, d.range.clone(), d.step, d.decimals, d.unit),
            'f' => {
                let is_saved = page.number(label, &mut f.value, f.range.clone(), f.step, f.unit);
                events.preview = events.preview.or(page.preview());
                is_saved
            }
            'g' => page.decimal(label, &mut g.value, g.range.clone(), g.step, g.decimals, g.unit),
            'c' => page.choice(label, &mut self.chosen, &self.options),
            't' => page.toggle(label, &mut self.is_on),
            'p' => page.password(label, &mut self.password, self.characters),
            'n' => page.text(label, &mut self.name, self.characters),
            'w' => page.fields(label, &mut self.time, |_| latest.map(|it| 0..=it), ":"),
            'y' => page.fields(label, &mut self.date, dates, "."),
            'a' | 'e' => page.action(label),
            'l' => page.choice(label, &mut self.is_german, &[(false, "en"), (true, "de")]),
            'r' => return page.reading(label, Decimal::from_f32(f.value, 1)),
            _ => {
                return page.submenu(label, |page| {
                    "lfau".chars().for_each(|item| self.item(item, page, events));
                });
            }
        };
        events.accepted.extend(is_accepted.then_some(item));
    }

    /// `self` is the program before the key.
    pub fn assert_key_did_what_was_seen(
        &self,
        key: Option<MenuKey>,
        seen: Option<&Seen>,
        has_changed_unseen: bool,
        events: &Events,
        after: &Self,
    ) {
        let selects = matches!(key, Some(Select | Right));
        if events.accepted.is_empty() {
            assert_eq!(self, after);
            let must_act = seen.is_some_and(|seen| self.select_must_act_on(seen));
            assert!(!(selects && must_act) || has_changed_unseen, "nothing came of {seen:?}");
            return;
        }
        let seen = seen.expect("an item has acted unseen");
        assert!(selects && events.accepted == seen.item().to_string(), "{events:?} for {seen:?}");
        assert!(!seen.is_hidden);
        let (shown, mut expected) = (seen.value.as_str(), self.clone());
        let in_full = |it: &Number<i32>| f64::from(it.value) / 10_f64.powi(it.decimals.into());
        match seen.item() {
            'u' => {
                after.byte.assert_accepted(self.byte.value, after.byte.value.into(), shown);
                expected.byte.value = after.byte.value;
            }
            'd' => {
                after.tenths.assert_accepted(self.tenths.value, in_full(&after.tenths), shown);
                expected.tenths.value = after.tenths.value;
            }
            'f' => {
                after.float.assert_accepted(self.float.value, after.float.value.into(), shown);
                expected.float.value = after.float.value;
            }
            'g' => {
                after.rounded.assert_accepted(
                    self.rounded.value,
                    after.rounded.value.into(),
                    shown,
                );
                expected.rounded.value = after.rounded.value;
            }
            'c' => expected.chosen = self.options.iter().find(|it| it.1 == shown).unwrap().0,
            'l' => expected.is_german = shown == "de",
            't' => expected.is_on = shown == "Off",
            'p' => expected.password = shown.strip_suffix("[OK]").unwrap().into(),
            'n' => expected.name = shown.strip_suffix("[OK]").unwrap().into(),
            'w' => {
                expected.time = numbers(shown).map(|it| it as u8);
                assert!(after.time[0] <= self.latest[0] && after.time[1] <= self.latest[1]);
            }
            'y' => {
                expected.date = numbers(shown);
                assert!(dates(after.date).iter().zip(after.date).all(|(it, n)| it.contains(&n)));
            }
            _ => {}
        }
        assert_eq!(&expected, after, "for {seen:?}");
    }

    fn select_must_act_on(&self, seen: &Seen) -> bool {
        let is_in = |number: &Number<f32>| {
            let digits = seen.value.strip_suffix(number.unit);
            let shown = digits.and_then(|it| it.parse().ok());
            // A typed number may have more digits than the item can hold.
            shown.is_some_and(|it: f32| it.abs() < 1e9 && number.range.contains(&it))
        };
        match seen.item() {
            'a' | 'e' | 't' => true,
            _ if !seen.is_edited || seen.is_hidden || seen.value == "Cancel" => false,
            'c' | 'l' => true,
            'f' => is_in(&self.float) && seen.value.matches(char::is_numeric).count() < 10,
            'n' | 'p' => seen.value.ends_with("[OK]"),
            _ => false,
        }
    }

    pub fn assert_preview_is_what_is_seen(&self, preview: Option<f32>, seen: Option<&Seen>) {
        if let Some(preview) = preview {
            let seen = seen.filter(|seen| seen.item() == 'f' && seen.is_edited).unwrap();
            let shown = seen.value.strip_suffix(self.float.unit).unwrap();
            assert!(self.float.range.contains(&preview));
            assert_eq!(shown.parse(), Ok(preview));
        }
    }
}

fn numbers<const N: usize>(shown: &str) -> [u16; N] {
    let numbers = shown.trim_end_matches("OK").split([':', '.']).map(|it| it.parse().unwrap());
    Vec::from_iter(numbers).try_into().unwrap()
}
