//! A number with a decimal point, which needs none of the number formatting of `core`.

use core::fmt::{self, Alignment, Write};

/// Those of a `u32`.
const MOST_DIGITS: u8 = 10;

/// A number with a fixed count of digits after its point, such as a temperature.
///
/// Use it in `write!`, in `uwrite!` and in the widgets of a frame. It takes a small part of the
/// flash that `{:.1}` takes for an `f32`, and it links no floating-point code.
///
/// ```
/// use hd44780_lcd::Decimal;
#[doc = include_str!("doc/lcd.txt")]
///
/// write!(lcd, "{:>5}°C\n", Decimal::new(215, 1))?; // 215 tenths
/// write!(lcd, "{:+} V", Decimal::from_f32(4.976, 2))?;
/// # sim.assert_rows(&[" 21.5°C", "+4.98 V"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// `write!` obeys a width, a fill, an alignment, `+` and `0`, as it does for an integer. A precision
/// such as `.1` has no effect, because the number has its own. `uwrite!` has no such options.
///
/// Two of them are equal if they show the same text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[doc(alias = "float", alias = "fixed point", alias = "temperature")]
pub struct Decimal {
    /// In *units*. A unit is one in the last digit.
    magnitude: u32,
    decimals: u8,
    sign: Sign,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
enum Sign {
    Plus,
    Minus,
    /// There is no number.
    Missing,
}

impl Decimal {
    const MISSING: Self = Self { magnitude: 0, decimals: 0, sign: Sign::Missing };

    /// Makes a number from an integer whose last `decimals` digits stand after the point.
    ///
    /// ```
    /// # use hd44780_lcd::Decimal;
    /// assert_eq!(Decimal::new(-5, 2).to_string(), "-0.05");
    /// ```
    pub const fn new(value: i32, decimals: u8) -> Self {
        Self::from_units(value as i64, decimals)
    }

    /// Rounds `value` to `decimals` digits after the point. A half is rounded away from zero.
    ///
    /// A value that rounds to zero has no minus. The number is shown as `?` if `value` is NaN, or if
    /// its digits do not fit in an `i32`.
    ///
    /// ```
    /// # use hd44780_lcd::Decimal;
    /// assert_eq!(Decimal::from_f32(21.46, 1).to_string(), "21.5");
    /// assert_eq!(Decimal::from_f32(-0.04, 1).to_string(), "0.0");
    /// assert_eq!(Decimal::from_f32(f32::NAN, 1).to_string(), "?");
    /// ```
    pub const fn from_f32(value: f32, decimals: u8) -> Self {
        // An `f32` is a mantissa times a power of two. Integers can scale that with no error.
        const FRACTION_BITS: u32 = f32::MANTISSA_DIGITS - 1;
        let (bits, leading_one) = (value.to_bits(), 1 << FRACTION_BITS);
        let (mut mantissa, exponent) = match (bits % leading_one, (bits >> FRACTION_BITS) as u8) {
            (fraction, 0) => (fraction as u64, 1),
            (fraction, exponent) => ((leading_one + fraction) as u64, exponent as i32),
        };
        let mut exponent = exponent - (f32::MAX_EXP - 1) - FRACTION_BITS as i32;

        let mut tens = decimals;
        // Count in halves of a unit, so that the last bit tells how to round.
        while tens > 0 || exponent != -1 {
            let has_room = mantissa <= u64::MAX / 10;
            if has_room && tens > 0 {
                (mantissa, tens) = (mantissa * 10, tens - 1);
            } else if exponent < -1 {
                (mantissa, exponent) = (mantissa / 2, exponent + 1);
            } else if has_room {
                (mantissa, exponent) = (mantissa * 2, exponent - 1);
            } else {
                return Self::MISSING; // NaN and infinity end here too.
            }
        }
        let magnitude = (mantissa / 2 + mantissa % 2) as i64;
        let units = if value.is_sign_negative() { -magnitude } else { magnitude };
        if units as i32 as i64 == units { Self::from_units(units, decimals) } else { Self::MISSING }
    }

    /// It also holds every `u32`, for the menu.
    pub(crate) const fn from_units(units: i64, decimals: u8) -> Self {
        if units.unsigned_abs() > u32::MAX as u64 {
            return Self::MISSING;
        }
        let sign = if units < 0 { Sign::Minus } else { Sign::Plus };
        Self { magnitude: units.unsigned_abs() as u32, decimals, sign }
    }

    pub(crate) fn units(self) -> Option<i64> {
        match self.sign {
            Sign::Plus => Some(self.magnitude.into()),
            Sign::Minus => Some(-i64::from(self.magnitude)),
            Sign::Missing => None,
        }
    }

    /// The same number with more or fewer decimals. Digits that do not fit after the point are
    /// dropped, and a number that is too large becomes the largest.
    pub(crate) fn with_decimals(self, decimals: u8) -> Self {
        let longer = (self.decimals..decimals).fold(self.magnitude, |it, _| it.saturating_mul(10));
        let magnitude = (decimals..self.decimals).fold(longer, |it, _| it / 10);
        Self { magnitude, decimals, ..self }
    }

    /// The same number with no zeros at the end of its decimals.
    pub(crate) fn trimmed(mut self) -> Self {
        while self.decimals > 0 && self.magnitude % 10 == 0 {
            (self.magnitude, self.decimals) = (self.magnitude / 10, self.decimals - 1);
        }
        self
    }

    pub(crate) fn decimals(self) -> u8 {
        self.decimals
    }

    /// Writes the number with no padding.
    pub(crate) fn write<E>(self, mut put: impl FnMut(char) -> Result<(), E>) -> Result<(), E> {
        if self.sign == Sign::Minus {
            put('-')?;
        }
        self.write_magnitude(put)
    }

    fn write_magnitude<E>(self, mut put: impl FnMut(char) -> Result<(), E>) -> Result<(), E> {
        if self.sign == Sign::Missing {
            return put('?');
        }
        let mut rest = self.magnitude;
        for place in (0..=self.decimals.max(MOST_DIGITS - 1)).rev() {
            // Small processors cannot divide, and this is shorter than their routine for it.
            let mut digit = b'0';
            while place < MOST_DIGITS && rest >= 10_u32.pow(place.into()) {
                (rest, digit) = (rest - 10_u32.pow(place.into()), digit + 1);
            }
            let has_begun = rest < self.magnitude;
            if has_begun || place <= self.decimals {
                put(digit.into())?;
            }
            if place == self.decimals && place > 0 {
                put('.')?;
            }
        }
        Ok(())
    }
}

impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sign = match self.sign {
            Sign::Minus => Some('-'),
            Sign::Plus if f.sign_plus() => Some('+'),
            _ => None,
        };
        let mut spare = f.width().unwrap_or(0).saturating_sub(sign.is_some().into());
        self.write_magnitude(|_| {
            spare = spare.saturating_sub(1);
            fmt::Result::Ok(())
        })?;
        let (before, zeros) = match f.align() {
            // "000?" would look like the start of a number.
            _ if f.sign_aware_zero_pad() && self.sign != Sign::Missing => (0, spare),
            Some(Alignment::Left) => (0, 0),
            Some(Alignment::Center) => (spare / 2, 0),
            Some(Alignment::Right) | None => (spare, 0),
        };
        repeat(f, f.fill(), before)?;
        sign.map_or(Ok(()), |sign| f.write_char(sign))?;
        repeat(f, '0', zeros)?;
        self.write_magnitude(|character| f.write_char(character))?;
        repeat(f, f.fill(), spare - before - zeros)
    }
}

fn repeat(f: &mut fmt::Formatter<'_>, character: char, count: usize) -> fmt::Result {
    (0..count).try_for_each(|_| f.write_char(character))
}

#[cfg(feature = "ufmt")]
impl ufmt::uDisplay for Decimal {
    fn fmt<W: ufmt::uWrite + ?Sized>(
        &self,
        f: &mut ufmt::Formatter<'_, W>,
    ) -> Result<(), W::Error> {
        self.write(|character| f.write_char(character))
    }
}
