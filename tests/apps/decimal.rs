//! `Decimal`, against the number formatting of `core`.

use hd44780_lcd::{Align, Area, Decimal, Frame};
use proptest::prelude::*;

use crate::CONFIG;
use crate::support::seeded;

macro_rules! in_every_format {
    ($value:expr, $width:expr, $precision:literal) => {
        in_every_format!(@ $value, $width, $precision: "" "<" "^" ">" "*<" "é^" "+" "0" "+0" "<0" "*^+")
    };
    (@ $value:expr, $width:expr, $precision:literal: $($flags:literal)*) => {
        [$(format!(concat!("{:", $flags, "1$", $precision, "}"), $value, $width)),*]
    };
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn it_is_padded_as_core_pads_a_number(
        value in prop_oneof![-1100..1100, any::<i32>(), Just(i32::MIN)],
        width in 0..16_usize,
    ) {
        let hundredths = in_every_format!(f64::from(value) / 100.0, width, ".2");
        prop_assert_eq!(in_every_format!(Decimal::new(value, 2), width, ""), hundredths);
        let whole = in_every_format!(value, width, "");
        prop_assert_eq!(in_every_format!(Decimal::new(value, 0), width, ".3"), whole);
    }

    #[test]
    fn an_f32_is_rounded_from_its_exact_value(
        value in prop_oneof![-100.0..100.0_f32, any::<u32>().prop_map(f32::from_bits)],
        decimals in prop_oneof![0..4_u8, 0..50_u8],
    ) {
        // `core` rounds a half to the even digit, so give it a number that is a little further out.
        let text = format!("{:.*}", decimals.into(), f64::from(value) * (1.0 + f64::EPSILON));
        let expected = match text.replace('.', "").parse::<i32>() {
            Ok(0) => text.trim_start_matches('-'),
            Ok(_) => &text,
            Err(_) => "?",
        };
        prop_assert_eq!(Decimal::from_f32(value, decimals).to_string(), expected);
    }
}

#[test]
fn halves_zeros_and_limits() {
    for (value, decimals, text) in [
        (0.25, 1, "0.3"),
        (-2.5, 0, "-3"),
        (-0.0, 1, "0.0"),
        (-0.049, 1, "0.0"),
        (-0.05, 1, "-0.1"),
        (9.96, 1, "10.0"),
        (-2_147_483_648.0, 0, "-2147483648"),
        (2_147_483_648.0, 0, "?"),
        (3e8, 1, "?"),
        (f32::INFINITY, 0, "?"),
        (f32::NEG_INFINITY, 255, "?"),
    ] {
        assert_eq!(Decimal::from_f32(value, decimals).to_string(), text);
    }
    assert_eq!(Decimal::new(-7, 255).to_string(), format!("-0.{:0>255}", 7));
    assert_eq!(format!("{:+04}", Decimal::from_f32(f32::NAN, 1)), "   ?");
}

#[test]
fn a_widget_takes_it() {
    let mut frame = Frame::<16, 2>::new(&CONFIG);
    frame.number(Area::in_row(0, 0, 6), Align::Right, Decimal::new(-215, 1)).unwrap();
    frame.number(Area::in_row(0, 1, 4), Align::Right, Decimal::new(-215, 1)).unwrap();
    assert_eq!(frame.rows(), [" -21.5", "####"]);
}

#[test]
#[cfg(feature = "ufmt")]
fn uwrite_takes_it() {
    let mut frame = Frame::<16, 2>::new(&CONFIG);
    ufmt::uwrite!(frame, "{}°C {}", Decimal::new(-5, 1), Decimal::from_f32(f32::NAN, 1)).unwrap();
    assert_eq!(frame.rows(), ["-0.5°C ?", ""]);
}
