//! A number as it is typed on a keypad.

use crate::Decimal;

#[derive(Clone, Copy, Debug, Default)]
pub struct Digits {
    magnitude: u32,
    /// How many of the digits follow the point, once that has been typed.
    decimals: Option<u8>,
    is_negative: bool,
}

impl Digits {
    /// Returns `None` if `character` is no part of a number, or if there is no room for it.
    pub fn and(mut self, character: char, most_decimals: u8) -> Option<Self> {
        match character {
            '-' => self.is_negative ^= true,
            '.' | ',' => self.decimals = self.decimals.or(Some(0)),
            '0'..='9' if self.decimals.is_none_or(|decimals| decimals < most_decimals) => {
                let digit = u32::from(character) - u32::from('0');
                self.magnitude = self.magnitude.checked_mul(10)?.checked_add(digit)?;
                self.decimals = self.decimals.map(|decimals| decimals + 1);
            }
            _ => return None,
        }
        Some(self)
    }

    /// Returns `None` if no digit is left.
    pub fn without_last(mut self) -> Option<Self> {
        match self.decimals {
            None if self.magnitude < 10 => return None,
            Some(0) => {}
            _ => self.magnitude /= 10,
        }
        self.decimals = self.decimals.and_then(|decimals| decimals.checked_sub(1));
        Some(self)
    }

    pub fn value(self) -> Decimal {
        let magnitude = i64::from(self.magnitude);
        let units = if self.is_negative { -magnitude } else { magnitude };
        Decimal::from_units(units, self.decimals.unwrap_or(0))
    }

    /// A minus and a point that have been typed, and are not yet a part of the value.
    pub fn loose_signs(self) -> [&'static str; 2] {
        let minus = if self.is_negative && self.magnitude == 0 { "-" } else { "" };
        [minus, if self.decimals == Some(0) { "." } else { "" }]
    }
}
