//! Numbers.

use std::ops::RangeInclusive;

use hd44780_lcd::MenuKey::{self, *};
use hd44780_lcd::{Frame, Menu, MenuNumber};

use super::Device;
use crate::CONFIG;

/// What an edit shows after `keys`, and what saving it leaves in the variable.
fn edit<T: MenuNumber>(
    mut value: T,
    range: RangeInclusive<T>,
    step: T,
    keys: &[MenuKey],
) -> (String, T) {
    let (mut menu, mut frame) = (Menu::new().with_back_key(), Frame::<16, 2>::new(&CONFIG));
    let mut press = |key| {
        menu.show(&mut frame, Some(key), |page| {
            page.number("", &mut value, range.clone(), step, "");
        });
        frame.rows()[0].to_string().trim_matches([' ', '>']).to_owned()
    };
    let shown = [Select].iter().chain(keys).fold(String::new(), |_, &key| press(key));
    press(Select);
    (shown, value)
}

#[test]
fn an_integer_stops_at_the_ends_of_its_type() {
    assert_eq!(edit(250u8, 0..=255, 10, &[Up, Up]), ("255".into(), 255));
    assert_eq!(edit(0i8, -128..=127, 127, &[Down; 3]), ("-128".into(), -128));
    assert_eq!(edit(1, 0..=u32::MAX, u32::MAX, &[Turn(i32::MAX)]), ("4294967295".into(), u32::MAX));
    assert_eq!(
        edit(0, i32::MIN..=i32::MAX, 7, &[Turn(i32::MIN)]),
        ("-2147483648".into(), i32::MIN)
    );
}

#[test]
fn steps_count_from_the_start_of_the_range() {
    assert_eq!(edit(1, 1..=10, 4, &[Up]).1, 5);
    assert_eq!(edit(10, 1..=10, 4, &[Down]).1, 9);
    assert_eq!(edit(6, 1..=10, 4, &[Up]).1, 9);
    assert_eq!(edit(6, 1..=10, 4, &[Turn(0)]).1, 6);
    assert_eq!(edit(9, 1..=10, 4, &[Next, Next]).1, 1);
}

#[test]
fn odd_arguments_do_no_harm() {
    assert_eq!(edit(99, 1..=10, 1, &[]).1, 10);
    assert_eq!(edit(5, 1..=10, 0, &[Up]).1, 6);
    assert_eq!(edit(5, 1..=10, -2, &[Up]).1, 7);
    assert_eq!(edit(5, RangeInclusive::new(9, 1), 1, &[Up]), ("5".into(), 5));
    assert_eq!(edit(f32::NAN, 1.0..=9.0, 0.5, &[]), ("1.0".into(), 1.0));
    assert_eq!(edit(0.0, f32::NEG_INFINITY..=f32::MAX, 1.0, &[Down]), ("-1".into(), -1.0));
}

#[test]
fn a_float_has_the_decimals_of_its_step_and_does_not_drift() {
    assert_eq!(edit(0.0, 0.0..=100.0, 0.1, &[Up; 333]), ("33.3".into(), 33.3));
    assert_eq!(edit(-0.04, -1.0..=1.0, 0.1, &[]), ("0.0".into(), -0.04));
    assert_eq!(edit(0.0, -1.0..=1.0, 0.25, &[Down]), ("-0.25".into(), -0.25));
    assert_eq!(edit(0.5, 0.5..=9.5, 1.0, &[Up]), ("1.5".into(), 1.5));
    assert_eq!(edit(19.96, 0.0..=99.0, 0.1, &[]), ("20.0".into(), 19.96));
    for thousandths in 1..1000 {
        let text = format!("0.{thousandths:03}").trim_end_matches('0').to_owned();
        let step: f32 = text.parse().unwrap();
        assert_eq!(edit(0.0, 0.0..=1.0, step, &[Up]), (text, step));
    }
}

#[test]
fn a_float_with_no_lower_end_steps_through_zero() {
    assert_eq!(edit(0.0, f32::MIN..=f32::MAX, 0.5, &[Up]), ("0.5".into(), 0.5));
}

#[test]
fn every_set_of_keys_can_cancel() {
    for keys in [
        &[Up, Back][..],
        &[Up, Left],
        &[Next, Next, Select],
        &[Down, Down, Down, Select],
        &[Turn(-9), Turn(-1), Select],
    ] {
        let mut device = Device::new(Menu::new(), 2, |page, value| {
            assert!(!page.number("Speed", value, 1..=3, 1, ""));
        });
        device.press(&[Select], [" Speed        >2", ""]);
        device.press(keys, [">Speed         2", ""]);
    }
}

#[test]
fn a_quick_turn_stops_before_cancel() {
    let mut device = Device::new(Menu::new(), 2, |page, value| {
        page.number("Speed", value, 1..=3, 1, "");
    });
    device.press(&[Select, Turn(-9)], [" Speed        >1", ""]);
    device.press(&[Turn(-9), Turn(0)], [" Speed   >Cancel", ""]);
    device.press(&[Turn(9)], [" Speed        >1", ""]);
}

#[test]
fn a_float_is_saved_within_its_range() {
    assert_eq!(edit(3000.0, 3000.0..=4000.0, 1.0 / 3.0, &[Up]), ("3000.33333".into(), 3000.3333));
    assert_eq!(edit(0.0, 0.0..=4000.0, 1.0 / 3.0, &[Turn(i32::MAX)]).1, 4000.0);
    assert_eq!(edit(0.0, -4000.0..=0.0, 1.0 / 3.0, &[Turn(i32::MIN)]).1, -4000.0);
    assert_eq!(edit(0.0, 3e9..=4e9, 1.0, &[Up]).1, 0.0);

    let mut device = Device::new(Menu::new().with_back_key(), 0.9, |page, value| {
        page.decimal("Duty", value, 0.14..=0.95, 0.1, 1, "");
    });
    device.press(&[Select, Up, Select], [">Duty        0.9", ""]);
    device.press(&[Select, Turn(-99), Select], [">Duty        0.2", ""]);
}

#[test]
fn a_step_and_a_save_always_get_further() {
    assert_eq!(edit(446.00625, 0.0..=500.0, 0.00625, &[Up]), ("446.01250".into(), 446.0125));
    for (start, step) in [(446.0, 0.00625), (3000.0, 1.0 / 3.0), (1e6, 0.001), (-3e7, 1.0)] {
        for (key, sign) in [(Up, 1.0), (Down, -1.0)] {
            let mut value: f32 = start;
            for _ in 0..100 {
                let (shown, saved) = edit(value, -1e8..=1e8, step, &[key]);
                assert!((saved - value) * sign > 0.0, "{value} stays with a step of {step}");
                assert_eq!(shown.parse(), Ok(saved));
                value = saved;
            }
        }
    }
}
