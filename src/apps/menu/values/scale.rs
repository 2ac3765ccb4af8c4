//! The values that an edit steps through.

use crate::Decimal;

/// A range and a step. It spans at most `u32::MAX`, so no 64-bit division is needed.
#[derive(Clone, Copy, Debug)]
pub struct Scale {
    min: i64,
    max: i64,
    step: u32,
}

/// The program's variable, and the values that its item allows.
#[derive(Clone, Copy, Debug)]
pub struct Variable {
    /// It is beyond every scale if the value cannot be shown.
    pub units: i64,
    pub decimals: u8,
    /// An `f32` can be in its range although it rounds to a value outside, or the other way round.
    pub is_in_range: bool,
    pub scale: Scale,
}

impl Scale {
    pub fn new(min: i64, max: i64, step: i64) -> Self {
        Self { min, max, step: (step.unsigned_abs() as u32).max(1) }
    }

    pub fn min(self) -> i64 {
        self.min
    }

    pub fn max(self) -> i64 {
        self.max
    }

    pub fn is_empty(self) -> bool {
        self.min > self.max
    }

    pub fn contains(self, value: i64) -> bool {
        (self.min..=self.max).contains(&value)
    }

    pub fn clamp(self, value: i64) -> i64 {
        value.max(self.min).min(self.max)
    }

    /// A value between two steps goes to one of them first.
    pub fn step(self, value: i64, steps: i32) -> i64 {
        let offset = (self.clamp(value) - self.min) as u32;
        let whole_steps = offset.checked_div(self.step).unwrap_or(0);
        let index = whole_steps + u32::from(steps < 0 && whole_steps * self.step < offset);
        let offset = index.saturating_add_signed(steps).saturating_mul(self.step);
        self.clamp(self.min + i64::from(offset))
    }

    /// Moves by ones, and the minimum follows the maximum.
    pub fn go_round(self, value: i64, steps: i32) -> i64 {
        let count = self.max - self.min + 1;
        // A count that overflows to 0 is more than any number of steps.
        let distance = steps.unsigned_abs();
        let distance = i64::from(distance.checked_rem(count as u32).unwrap_or(distance));
        let moved = self.clamp(value) + if steps < 0 { count - distance } else { distance };
        if moved > self.max { moved - count } else { moved }
    }

    /// The steps at or below `value`, and above it.
    pub fn steps_around(self, value: i64) -> [i64; 2] {
        [0, 1].map(|steps| self.step(value, steps))
    }
}

impl Variable {
    pub fn on(scale: Scale, units: i64, decimals: u8) -> Self {
        Self { units, decimals, is_in_range: scale.contains(units), scale }
    }

    /// What an edit shows until the user changes it.
    pub fn in_range(&self) -> i64 {
        if self.is_in_range { self.units } else { self.scale.clamp(self.units) }
    }

    pub fn decimal(&self, units: i64) -> Decimal {
        Decimal::from_units(units, self.decimals)
    }

    pub fn units_of(&self, number: Decimal) -> i64 {
        number.with_decimals(self.decimals).units().unwrap_or(i64::MIN)
    }
}
