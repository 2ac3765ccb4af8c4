//! Times, dates and addresses.

use hd44780_lcd::Menu;
use hd44780_lcd::MenuKey::*;

use super::{Device, typed};

fn clock(menu: Menu) -> Device<[u8; 2]> {
    Device::new(menu, [23, 5], |page, time| {
        page.fields("Time", time, |_| [0..=23, 0..=59], ":");
    })
}

#[test]
fn each_field_goes_round_and_all_are_saved_together() {
    let mut device = clock(Menu::new().with_back_key());
    device.press(&[], [">Time      23:05", ""]);
    device.press(&[Select, Up], [" Time     >00:05", ""]);
    device.press(&[Select, Turn(-66)], [" Time     00:>59", ""]);
    device.press(&[Left, Down, Down, Right], [" Time     22:>59", ""]);
    assert_eq!(device.state, [23, 5]);
    device.press(&[Select], [">Time      22:59", ""]);
    device.press(&[Select, Up, Select, Back], [">Time      22:59", ""]);
    device.press(&[Select, Up, Left], [">Time      22:59", ""]);
}

#[test]
fn two_buttons_can_save_and_cancel() {
    let mut device = clock(Menu::new());
    device.press(&[Select, Next, Select, Select], [" Time   00:05>OK", ""]);
    device.press(&[Next], [" T. 00:05>Cancel", ""]);
    device.press(&[Left], [" Time     00:>05", ""]);
    device.press(&[Select, Next, Select], [">Time      23:05", ""]);
    device.press(&[Select, Next, Select, Select, Next, Next, Select], [">Time      00:05", ""]);
}

#[test]
fn a_clock_runs_on_in_the_fields_that_the_user_has_not_changed() {
    let mut device = clock(Menu::new().with_back_key());
    device.press(&[Select, Down, Select], [" Time     22:>05", ""]);
    device.state = [23, 6];
    device.press(&[], [" Time     22:>06", ""]);
    device.press(&[Select], [">Time      22:06", ""]);
}

#[test]
fn the_days_depend_on_the_month() {
    let mut device = Device::new(Menu::new().with_back_key(), [1, 31], |page, date| {
        page.fields("Date", date, |[month, _]| [1..=12, 1..=if month == 2 { 28 } else { 31 }], "/");
    });
    device.press(&[Select, Up], [" Date     >02/28", ""]);
    device.press(&[Up], [" Date     >03/31", ""]);
    device.press(&[Down, Select, Select], [">Date      02/28", ""]);
}

#[test]
fn a_keypad_fills_one_field_after_another() {
    let mut device = clock(Menu::new().with_back_key());
    device.show(Some(Select));
    device.press(&typed("0730"), [" Time     07:>30", ""]);
    device.press(&[Select, Select], [" Time     >07:30", ""]);
    device.press(&typed("25"), [" Time     >25:30", ""]);
    device.press(&[Select], [" Time     >07:30", ""]);
    device.press(&typed("9:61"), [" Time     09:>61", ""]);
    device.press(&[Select], [" Time     09:>30", ""]);
    assert_eq!(device.state, [7, 30]);
}

#[test]
fn an_address_fills_a_row_of_sixteen() {
    let mut device = Device::new(Menu::new().with_back_key(), [192_u8, 168, 1, 100], |page, ip| {
        page.fields("IP", ip, |_| [const { 0..=255 }; 4], ".");
    });
    device.press(&[], [">192.168.001.100", ""]);
    device.press(&[Select], ["=192.168.001.100", ""]);
    device.press(&typed("10.0.0.300"), ["010.000.000.>300", ""]);
    device.press(&typed("7"), ["010.000.000.>007", ""]);
    device.show(Some(Select));
    assert_eq!(device.state, [10, 0, 0, 7]);
}

#[test]
fn a_row_that_is_too_short_shows_the_field_that_is_edited() {
    let mut device = Device::new(Menu::new(), [2026, 12, 20, 7, -3], |page, values| {
        page.fields("At", values, |_| [0..=9999, 1..=12, 1..=31, 0..=23, -12..=12], "-- ");
    });
    device.press(&[Select], [" At       >2026→", ""]);
    device.press(&[Select], [" At        ←>12→", ""]);
    device.press(&[Select; 3], [" At        ←>-03", ""]);
}

#[test]
fn digits_that_were_refused_are_not_saved_as_the_old_value() {
    let mut device = Device::new(Menu::new().with_back_key(), ([5], 10), |page, (value, most)| {
        assert!(!page.fields("Day", value, |_| [1..=*most], ""));
    });
    device.press(&[Select, Character('2'), Character('8')], [" Day         >28", ""]);
    device.state.1 = 31;
    device.press(&[Select], [" Day         >05", ""]);
}

#[test]
fn refused_digits_leave_an_earlier_turn_as_it_was() {
    let mut device = clock(Menu::new());
    device.press(&[Select, Down, Character('2'), Character('5'), Select], [" Time     >22:05", ""]);
}

#[test]
fn a_field_that_another_has_moved_is_shown_again_before_it_is_saved() {
    let mut device = Device::new(Menu::new().with_back_key(), [31, 1], |page, date| {
        page.fields("Date", date, |[_, month]| [1..=if month == 2 { 28 } else { 31 }, 1..=12], ".");
    });
    device.press(&[Select, Select, Up, Select], [" Date     >28.02", ""]);
    assert_eq!(device.state, [31, 1]);
    device.press(&[Select, Select], [">Date      28.02", ""]);
}

#[test]
fn a_field_of_32_bits_goes_round() {
    let mut device = Device::new(Menu::new(), [1], |page, value| {
        page.fields("N", value, |_| [0..=u32::MAX], "");
    });
    device.press(&[Select, Turn(-2)], [" N   >4294967295", ""]);
    device.press(&[Turn(i32::MAX)], [" N   >2147483646", ""]);
}
