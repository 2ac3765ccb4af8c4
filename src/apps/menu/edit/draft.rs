//! Stepping along a scale, for numbers and choices.

use super::outcome::Outcome;
use crate::MenuKey;
use crate::apps::menu::values::Variable;

#[derive(Clone, Copy, Debug, Default)]
pub enum Draft<T> {
    /// The edit follows its variable.
    #[default]
    Unchanged,
    Changed(T),
    /// The entry "Cancel", which lies below the minimum.
    Cancel,
}

impl<T> Draft<T> {
    pub fn map<U>(self, convert: impl FnOnce(T) -> U) -> Draft<U> {
        match self {
            Self::Unchanged => Draft::Unchanged,
            Self::Changed(value) => Draft::Changed(convert(value)),
            Self::Cancel => Draft::Cancel,
        }
    }

    pub fn changed(self) -> Option<T> {
        if let Self::Changed(value) = self { Some(value) } else { None }
    }
}

impl Draft<i64> {
    /// `None` is "Cancel".
    pub fn shown(self, variable: &Variable) -> Option<i64> {
        match self {
            _ if variable.scale.is_empty() => None,
            Self::Unchanged => Some(variable.in_range()),
            Self::Changed(units) => Some(variable.scale.clamp(units)),
            Self::Cancel => None,
        }
    }

    pub fn press(
        &mut self,
        key: MenuKey,
        variable: &Variable,
        offers_cancel: bool,
    ) -> Outcome<i64> {
        let (scale, steps, shown) = (variable.scale, key.steps(), self.shown(variable));
        if key.goes_back() || scale.is_empty() {
            return Outcome::Cancelled;
        }
        if key.selects() {
            return match self {
                Self::Unchanged if variable.is_in_range => Outcome::Kept,
                _ => shown.map_or(Outcome::Cancelled, Outcome::Saved),
            };
        }
        let next = match shown {
            _ if steps == 0 => shown,
            None => (steps > 0).then_some(scale.min()),
            // A quick turn stops at the minimum first.
            Some(units) if steps < 0 && units <= scale.min() => (!offers_cancel).then_some(units),
            Some(units) if key == MenuKey::Next && units >= scale.max() => {
                (!offers_cancel).then_some(scale.min())
            }
            Some(units) if steps > 0 && units >= scale.max() => shown,
            Some(units) => Some(scale.step(units, steps)),
        };
        if next != shown {
            *self = next.map_or(Self::Cancel, Self::Changed);
        }
        Outcome::GoesOn
    }
}
