//! The edit of a number.

use super::digits::Digits;
use super::draft::Draft;
use super::outcome::Outcome;
use crate::apps::menu::values::{EditSoFar, Variable};
use crate::{Decimal, MenuKey};

#[derive(Clone, Copy, Debug)]
pub struct NumberEdit {
    /// It has its own decimals, so it keeps its value when the item's arguments change.
    draft: Draft<Decimal>,
    /// While the user types, this stands in front of the draft.
    typed: Option<Digits>,
    /// Those of the item at the last key. A `u8` would leave padding, whose copy links `memcpy`.
    decimals: u32,
}

impl NumberEdit {
    pub fn new(variable: &Variable) -> Self {
        Self { draft: Draft::Unchanged, typed: None, decimals: variable.decimals.into() }
    }

    pub fn so_far(&self, key: Option<MenuKey>) -> EditSoFar {
        let value = self.typed.map(Digits::value).or(self.draft.changed());
        EditSoFar { decimals: self.decimals as u8, value, steps: key.map_or(0, MenuKey::steps) }
    }

    /// `None` is "Cancel".
    pub fn shown(&self, variable: &Variable) -> Option<Decimal> {
        let turned_to = || Some(variable.decimal(self.in_units(variable).shown(variable)?));
        self.typed.map(Digits::value).or_else(turned_to)
    }

    /// What stands before and after that value while the user types.
    pub fn loose_signs(&self) -> [&'static str; 2] {
        self.typed.unwrap_or_default().loose_signs()
    }

    pub fn is_turned(&self) -> bool {
        self.typed.is_none() && self.draft.changed().is_some()
    }

    pub fn press(
        &mut self,
        key: MenuKey,
        variable: &Variable,
        offers_cancel: bool,
    ) -> Outcome<i64> {
        self.decimals = variable.decimals.into();
        if let MenuKey::Character(character) = key {
            let longer = self.typed.unwrap_or_default().and(character, variable.decimals);
            self.typed = longer.or(self.typed);
            return Outcome::GoesOn;
        }
        let mut draft = self.in_units(variable);
        if let Some(digits) = self.typed.take() {
            let units = variable.units_of(digits.value());
            if key == MenuKey::Left {
                self.typed = digits.without_last();
                return Outcome::GoesOn;
            }
            let is_exact = variable.decimal(units).trimmed() == digits.value().trimmed();
            if key.selects() && !(is_exact && variable.scale.contains(units)) {
                return Outcome::GoesOn;
            }
            draft = Draft::Changed(units);
        }
        let outcome = draft.press(key, variable, offers_cancel);
        self.draft = draft.map(|units| variable.decimal(units));
        outcome
    }

    fn in_units(&self, variable: &Variable) -> Draft<i64> {
        self.draft.map(|number| variable.units_of(number))
    }
}
