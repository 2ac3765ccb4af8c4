//! The edit of several numbers in one item, such as the hours and the minutes of a time.

use super::outcome::Outcome;
use crate::apps::menu::values::{Scale, Variable};
use crate::{Decimal, MenuKey};

pub const MOST_FIELDS: usize = 8;

#[derive(Clone, Copy, Debug)]
pub struct FieldsEdit {
    /// A field that has no draft follows its variable.
    drafts: [Option<Decimal>; MOST_FIELDS],
    focus: Focus,
}

/// Where the user is.
#[derive(Clone, Copy, Debug)]
pub enum Focus {
    Field {
        index: u8,
        typed: Typed,
    },
    /// These two follow the last field on a device that has no key for going back.
    Ok,
    Cancel,
}

/// The digits from a keypad, which may be outside the field's range.
#[derive(Clone, Copy, Debug, Default)]
pub struct Typed {
    value: u32,
    digits: u8,
    /// The field's draft before the first digit.
    before: Option<Decimal>,
}

impl Focus {
    fn field(index: usize) -> Self {
        Self::Field { index: index as u8, typed: Typed::default() }
    }
}

impl Typed {
    pub fn value(self) -> Option<i64> {
        (self.digits > 0).then_some(self.value.into())
    }
}

impl FieldsEdit {
    pub fn new() -> Self {
        Self { drafts: [None; MOST_FIELDS], focus: Focus::field(0) }
    }

    pub fn focus(&self) -> Focus {
        self.focus
    }

    pub fn draft(&self, index: usize) -> Option<i64> {
        self.get(index)?.units()
    }

    /// How many digits a field takes, with its leading zeros.
    pub fn digits(scale: Scale) -> u8 {
        let largest = scale.min().unsigned_abs().max(scale.max().unsigned_abs()) as u32;
        largest.checked_ilog10().unwrap_or(0) as u8 + 1
    }

    /// `fields` hold the values that are shown, and `Saved` means that those are to be saved. A field
    /// counts as out of range if its value had to be moved into its range.
    pub fn press(&mut self, key: MenuKey, fields: &[Variable], offers_cancel: bool) -> Outcome<()> {
        if fields.iter().any(|field| field.scale.is_empty()) {
            return Outcome::Cancelled;
        }
        let Focus::Field { index, typed } = self.focus else { return self.confirm(key, fields) };
        let index = usize::from(index);
        let Some(field) = fields.get(index) else { return Outcome::Cancelled };
        // Digits that the field has not taken keep the user in it.
        let is_taken = typed.value().is_none_or(|value| value == field.units);
        let next = fields.get(index + 1).filter(|_| is_taken);
        match key {
            MenuKey::Character(character) => self.type_in(index, typed, field, next, character),
            MenuKey::Left if index > 0 => self.focus = Focus::field(index - 1),
            _ if key.goes_back() => return Outcome::Cancelled,
            _ if key.selects() => {
                if !field.is_in_range {
                    self.set(index, Some(field.decimal(field.units)));
                }
                self.focus = match next {
                    _ if !is_taken => Focus::field(index),
                    Some(_) => Focus::field(index + 1),
                    None if offers_cancel => Focus::Ok,
                    None if !field.scale.contains(field.units) => Focus::field(index),
                    None => return self.save(fields.get(..index).unwrap_or_default()),
                }
            }
            _ => {
                self.set(
                    index,
                    Some(field.decimal(field.scale.go_round(field.units, key.steps()))),
                );
                self.focus = Focus::field(index);
            }
        }
        Outcome::GoesOn
    }

    /// A key on "OK" or "Cancel".
    fn confirm(&mut self, key: MenuKey, fields: &[Variable]) -> Outcome<()> {
        self.focus = match self.focus {
            Focus::Ok if key.selects() => return self.save(fields),
            _ if key == MenuKey::Left => Focus::field(fields.len() - 1),
            _ if key.selects() || key.goes_back() => return Outcome::Cancelled,
            focus if key.steps() == 0 => focus,
            Focus::Ok => Focus::Cancel,
            _ => Focus::Ok,
        };
        Outcome::GoesOn
    }

    /// If a field has been moved since the user left it, goes back there. It may be out of view.
    fn save(&mut self, fields: &[Variable]) -> Outcome<()> {
        let Some(moved) = fields.iter().position(|field| !field.is_in_range) else {
            return Outcome::Saved(());
        };
        self.focus = Focus::field(moved);
        Outcome::GoesOn
    }

    fn type_in(
        &mut self,
        index: usize,
        typed: Typed,
        field: &Variable,
        next: Option<&Variable>,
        character: char,
    ) {
        let is_full = typed.digits >= Self::digits(field.scale);
        match (character.to_digit(10), next) {
            (Some(digit), _) if !is_full => self.type_digit(index, field, typed, digit),
            (Some(digit), Some(next)) => self.type_digit(index + 1, next, Typed::default(), digit),
            (Some(digit), None) => self.type_digit(index, field, Typed::default(), digit),
            // A separator ends a short field, as in 10.0.0.1.
            (None, Some(_)) if typed.digits > 0 && character.is_ascii_punctuation() => {
                self.focus = Focus::field(index + 1);
            }
            (None, _) => {}
        }
    }

    fn type_digit(&mut self, index: usize, field: &Variable, typed: Typed, digit: u32) {
        let Some(value) = typed.value.checked_mul(10).and_then(|it| it.checked_add(digit)) else {
            return;
        };
        let before = if typed.digits == 0 { self.get(index) } else { typed.before };
        // The first digit of a number that is refused must not stay behind.
        let is_valid = field.scale.contains(value.into());
        self.set(index, if is_valid { Some(field.decimal(value.into())) } else { before });
        let typed = Typed { value, digits: typed.digits + 1, before };
        self.focus = Focus::Field { index: index as u8, typed };
    }

    fn get(&self, index: usize) -> Option<Decimal> {
        *self.drafts.get(index)?
    }

    fn set(&mut self, index: usize, value: Option<Decimal>) {
        if let Some(draft) = self.drafts.get_mut(index) {
            *draft = value;
        }
    }
}
