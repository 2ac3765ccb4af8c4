//! The types of number that a menu can edit.

use core::ops::RangeInclusive;

use super::scale::{Scale, Variable};
use crate::Decimal;

/// A type that [`MenuPage::number`](crate::MenuPage::number) can edit: `u8`, `u16`, `u32`, `i8`,
/// `i16`, `i32` or `f32`. You cannot implement it for other types.
///
/// An `f32` is shown as `?` if it is not a number, or if its whole part does not fit in an `i32`.
#[diagnostic::on_unimplemented(
    message = "a menu cannot edit a number of the type `{Self}`",
    note = "use u8, u16, u32, i8, i16, i32 or f32"
)]
pub trait MenuNumber: Units {}

pub trait Units: Copy {
    /// How many decimals it takes to show this number.
    fn decimals(self) -> u8;

    fn as_variable(
        self,
        range: &RangeInclusive<Self>,
        step: Self,
        decimals: u8,
        edit: EditSoFar,
    ) -> Variable;

    fn from_units(units: i64, decimals: u8) -> Self;
}

/// What the units of an `f32` must also be able to hold. Those of an integer are fixed.
#[derive(Clone, Copy, Debug, Default)]
pub struct EditSoFar {
    /// The decimals that the edit has shown.
    pub decimals: u8,
    /// The value that the user has made.
    pub value: Option<Decimal>,
    /// By how many steps that is about to move.
    pub steps: i32,
}

macro_rules! integers {
    ($($integer:ty),*) => {$(
        impl MenuNumber for $integer {}

        impl Units for $integer {
            fn decimals(self) -> u8 {
                0
            }

            fn as_variable(
                self,
                range: &RangeInclusive<Self>,
                step: Self,
                decimals: u8,
                _: EditSoFar,
            ) -> Variable {
                let scale = Scale::new((*range.start()).into(), (*range.end()).into(), step.into());
                Variable::on(scale, self.into(), decimals)
            }

            fn from_units(units: i64, _: u8) -> Self {
                units as Self
            }
        }
    )*};
}

integers!(u8, u16, u32, i8, i16, i32);
