//! The values that an edit steps through.

use super::MenuKey;

/// A range that is not empty. It spans at most `u32::MAX`, so no 64-bit division is needed.
#[derive(Clone, Copy)]
pub struct Scale {
    min: i64,
    max: i64,
    step: u32,
}

impl Scale {
    pub fn new(min: i64, max: i64, step: i64) -> Option<Self> {
        (min <= max).then_some(Self { min, max, step: step.unsigned_abs() as u32 })
    }

    pub fn clamp(self, value: i64) -> i64 {
        value.max(self.min).min(self.max)
    }

    /// Where `key` leads from `value`. `None` is the entry "Cancel", which lies below the minimum.
    /// A quick turn stops at the minimum first.
    pub fn step(self, value: Option<i64>, key: MenuKey, offers_cancel: bool) -> Option<i64> {
        let steps = key.steps();
        let Some(value) = value else { return (steps > 0).then_some(self.min) };
        if (key == MenuKey::Next && value == self.max) || (steps < 0 && value == self.min) {
            return (!offers_cancel).then_some(self.min);
        }
        // A value between two steps goes to one of them first.
        let (offset, step) = ((value - self.min) as u32, self.step.max(1));
        let index = match steps {
            0 => return Some(value),
            ..0 => offset.div_ceil(step),
            1.. => offset / step,
        };
        let offset = index.saturating_add_signed(steps).saturating_mul(step);
        Some(self.clamp(self.min + i64::from(offset)))
    }
}
