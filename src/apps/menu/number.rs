//! Numbers of any type, as a count of *units*: a unit is one in the last digit that is shown.

use core::fmt::{self, Write};

/// A type that [`MenuPage::number`](crate::MenuPage::number) can edit: `u8`, `u16`, `u32`, `i8`,
/// `i16`, `i32` or `f32`. You cannot implement it for other types.
///
/// An `f32` is shown as `?` if it is not a number, or if its digits do not fit in an `i32`.
#[diagnostic::on_unimplemented(
    message = "a menu cannot edit a number of the type `{Self}`",
    note = "use u8, u16, u32, i8, i16, i32 or f32"
)]
pub trait MenuNumber: Units {}

pub trait Units: Copy {
    /// How many decimals it takes to show this number.
    fn decimals(self) -> u8;
    fn to_units(self, decimals: u8) -> Option<i64>;
    fn from_units(units: i64, decimals: u8) -> Self;
}

macro_rules! integers {
    ($($integer:ty),*) => {$(
        impl MenuNumber for $integer {}

        impl Units for $integer {
            fn decimals(self) -> u8 {
                0
            }

            fn to_units(self, _: u8) -> Option<i64> {
                Some(self.into())
            }

            fn from_units(units: i64, _: u8) -> Self {
                units as Self
            }
        }
    )*};
}

integers!(u8, u16, u32, i8, i16, i32);

impl MenuNumber for f32 {}

impl Units for f32 {
    fn decimals(self) -> u8 {
        const MOST: u8 = f32::DIGITS as u8;
        let is_enough = |&decimals: &u8| {
            let error = |units| (Self::from_units(units, decimals) - self).abs();
            self.to_units(decimals).is_none_or(|units| error(units) <= self.abs() * f32::EPSILON)
        };
        (0..MOST).find(is_enough).unwrap_or(MOST)
    }

    fn to_units(self, decimals: u8) -> Option<i64> {
        let scaled = self * power_of_ten(decimals);
        // `core` has no `round`.
        let whole = scaled as i32;
        let rounding = ((scaled - whole as f32) * 2.0) as i32;
        (scaled.abs() < i32::MAX as f32).then(|| (whole + rounding).into())
    }

    fn from_units(units: i64, decimals: u8) -> Self {
        units as i32 as f32 / power_of_ten(decimals)
    }
}

fn power_of_ten(exponent: u8) -> f32 {
    (0..exponent).fold(1.0, |power, _| power * 10.0)
}

/// Shows a number with its point and its unit, and links none of the number formatting of `core`.
pub struct Decimal<'a> {
    pub units: i64,
    pub decimals: u8,
    pub unit: &'a str,
}

impl fmt::Display for Decimal<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.units < 0 {
            f.write_char('-')?;
        }
        let magnitude = self.units.unsigned_abs() as u32;
        let digits_from = |place| (0..place).fold(magnitude, |digits, _| digits / 10);
        // A `u32` has ten digits.
        for place in (0..=self.decimals.max(9)).rev() {
            let digits = digits_from(place);
            if digits > 0 || place <= self.decimals {
                f.write_char((b'0' + (digits % 10) as u8).into())?;
            }
            if place == self.decimals && place > 0 {
                f.write_char('.')?;
            }
        }
        f.write_str(self.unit)
    }
}
