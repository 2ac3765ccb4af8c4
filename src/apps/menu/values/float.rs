//! The units of an `f32`.

use core::ops::RangeInclusive;

use super::number::{EditSoFar, MenuNumber, Units};
use super::scale::{Scale, Variable};
use crate::Decimal;

/// The largest power of ten in a `u32`.
const MOST_DECIMALS: u8 = 9;

impl MenuNumber for f32 {}

impl Units for f32 {
    fn decimals(self) -> u8 {
        const MOST: u8 = f32::DIGITS as u8;
        let is_enough = |&decimals: &u8| {
            let error = |units| (Self::from_units(units, decimals) - self).abs();
            rounded(self, decimals).is_none_or(|units| error(units) <= self.abs() * f32::EPSILON)
        };
        (0..MOST).find(is_enough).unwrap_or(MOST)
    }

    fn as_variable(
        self,
        range: &RangeInclusive<Self>,
        step: Self,
        decimals: u8,
        edit: EditSoFar,
    ) -> Variable {
        let (start, end) = (*range.start(), *range.end());
        let in_range = |value: f32| value.max(start).min(end);
        let edited = edit.value.and_then(|it| Some(Self::from_units(it.units()?, it.decimals())));
        let from = in_range(edited.unwrap_or(self));
        let to = in_range(from + step.abs() * edit.steps as f32);
        let largest = from.abs().max(to.abs());

        // A coarse step must not take decimals away, but a large number must fit.
        let wanted = decimals.max(edit.decimals).min(MOST_DECIMALS);
        let decimals = (1..=wanted).rfind(|&it| rounded(largest, it).is_some()).unwrap_or(0);
        let scale = scale(start, end, step_in_units(step, from, decimals), decimals);

        // With many decimals, several counts of units give one `f32`. A step among them is the one
        // that the user has saved.
        let units = rounded_or_beyond(self, decimals);
        let is_saved = |&step: &i64| Self::from_units(step, decimals) == self;
        let units = scale.steps_around(units).into_iter().find(is_saved).unwrap_or(units);
        Variable { units, decimals, is_in_range: range.contains(&self), scale }
    }

    /// An `f64` holds both numbers exactly, so this gives the nearest `f32`.
    fn from_units(units: i64, decimals: u8) -> Self {
        (f64::from(units as i32) / f64::from(10_u32.pow(decimals.min(MOST_DECIMALS).into()))) as f32
    }
}

/// The ends are rounded inwards, so that every value on the scale lies in the range.
fn scale(start: f32, end: f32, step: i64, decimals: u8) -> Scale {
    // An end such as `f32::MIN` becomes one from which the steps lead through zero.
    let far = i64::from(i32::MAX - i32::MAX.checked_rem(step as i32).unwrap_or(0));
    let [min, negated_max] = [start, -end].map(|end| match rounded(end, decimals) {
        None if end < 0.0 => -far,
        _ => rounded_up(end, decimals),
    });
    Scale::new(min, -negated_max, step)
}

/// It is so many times `step` that an `f32` near `value` changes by it.
fn step_in_units(step: f32, value: f32, decimals: u8) -> i64 {
    let in_u32 = |units: i64| units.max(1).min(i32::MAX.into()) as u32;
    let step = in_u32(rounded_or_beyond(step.abs(), decimals));
    let precision = f32::from_bits(value.abs().to_bits() + 1) - value.abs();
    in_u32(in_u32(rounded_up(precision, decimals)).next_multiple_of(step).into()).into()
}

/// The result also fits in an `i32` when it is negated.
fn rounded(value: f32, decimals: u8) -> Option<i64> {
    Decimal::from_f32(value, decimals).units().filter(|&units| units != i32::MIN.into())
}

/// What cannot be shown lies beyond every scale.
const BEYOND: i64 = 1 << 40;

fn rounded_or_beyond(value: f32, decimals: u8) -> i64 {
    rounded(value, decimals).unwrap_or(if value > 0.0 { BEYOND } else { -BEYOND })
}

fn rounded_up(value: f32, decimals: u8) -> i64 {
    let is_too_low = |units| f32::from_units(units, decimals) < value;
    rounded(value, decimals).map_or(BEYOND, |units| units + i64::from(is_too_low(units)))
}
