//! How a label and a value share a row.

use hd44780_lcd::MenuKey::*;
use hd44780_lcd::{Area, Frame, InputError, Menu, MenuPage};

use super::Device;
use crate::CONFIG;

#[test]
fn a_long_label_gives_way_to_its_value() {
    for (label, value, row) in [
        ("Temperature", "5°C", ">Temperature 5°C"),
        ("Temperature", "56.5°C", ">Tempera. 56.5°C"),
        ("Zone 12", "12345678", ">Zone.  12345678"),
        ("Kühlu\u{308}berlauf", "1234567", ">Kühlüb. 1234567"),
        ("Pay 5€ a day", "12345678", ">Pay.   12345678"),
        ("Heater 120", "56.5°C", ">Heater.  56.5°C"),
        ("Limit 25mA", "12345", ">Limit.    12345"),
        ("Zone 1 pump", "12345", ">Zone 1 p. 12345"),
        ("1200", "123456789012", ">   123456789012"),
        ("1234567890123456", "", ">###############"),
        ("Price", "5€", ">Price      5EUR"),
        ("A label with no value", "", ">A label with n."),
        ("Count", "123456789012345", ">123456789012345"),
        ("Count", "1234567890123456", ">###############"),
        ("a\nb", "c\td", ">a b         c d"),
    ] {
        let mut device = Device::new(Menu::new(), (label, value), |page, (label, value)| {
            page.reading(label, value);
        });
        device.press(&[Select], [row, ""]);
    }
}

#[test]
fn a_number_that_cannot_be_shown_is_not_shown_as_another() {
    let mut device = Device::new(Menu::new(), [f32::NAN, 3e9], |page, [a, b]| {
        page.number("a", a, 0.0..=1.0, 1.0, "V");
        page.number("b", b, 0.0..=1.0, 1.0, "V");
    });
    device.press(&[], [">a             ?", " b             ?"]);
}

#[test]
fn a_text_that_fits_is_whole_and_no_cut_makes_another_address() {
    for (text, row) in [
        ("192.168.1.100", ">  192.168.1.100"),
        ("192.168.100.100", ">192.168.100.100"),
        ("192.168.100.100:80", ">IP ############"),
        ("gateway 192.168.1.1", ">IP     gateway."),
    ] {
        let mut device = Device::new(Menu::new(), String::from(text), |page, text| {
            page.text("IP", text, "");
        });
        device.press(&[], [row, ""]);
    }
}

#[test]
fn a_value_that_fills_its_row_looks_different_in_its_edit() {
    let (mut menu, mut frame) = (Menu::new(), Frame::<8, 2>::new(&CONFIG));
    for (key, row) in [(None, ">1200rpm"), (Some(Select), "=1200rpm"), (Some(Back), ">1200rpm")] {
        menu.show(&mut frame, key, |page| _ = page.number("Speed", &mut 1200, 0..=2000, 1, "rpm"));
        assert_eq!(frame.rows()[0], row);
    }
}

#[test]
fn a_menu_stays_in_its_area() {
    let (mut menu, mut frame, mut runs) = (Menu::new(), Frame::<16, 2>::new(&CONFIG), 0);
    let mut items = |page: &mut MenuPage| {
        let _ = page.action("No");
        runs += u8::from(page.action("Yes"));
    };
    frame.print(
        "Erase all?
[..............]",
    );
    let area = Area::in_row(1, 1, 14);
    menu.show_in(&mut frame, area, Some(Down), &mut items).unwrap();
    assert_eq!(frame.rows(), ["Erase all?", "[>Yes          ]"]);

    let outside = menu.show_in(&mut frame, Area::new(1, 1, 14, 2), Some(Select), &mut items);
    assert_eq!(outside, Err(InputError::Position));
    assert_eq!(frame.rows(), ["Erase all?", "[>Yes          ]"]);

    // An area with no cells shows nothing that could be selected.
    for empty in [Area::new(0, 0, 0, 2), Area::new(0, 2, 16, 0)] {
        menu.show_in(&mut frame, empty, None, &mut items).unwrap();
        menu.show_in(&mut frame, area, Some(Select), &mut items).unwrap();
    }
    assert_eq!(runs, 0);
}

#[test]
fn an_edit_gives_up_its_unit_and_is_not_saved_if_its_digits_do_not_fit() {
    let (mut menu, mut frame, mut hertz) = (Menu::new(), Frame::<8, 2>::new(&CONFIG), 9_999_998);
    for (key, row) in [
        (Select, "=9999998"),
        (Turn(2), "=#######"),
        (Select, "=#######"),
        (Down, "=9999999"),
        (Select, ">#######"),
    ] {
        menu.show(&mut frame, Some(key), |page| {
            page.number("F", &mut hertz, 0..=u32::MAX, 1, " Hz");
        });
        assert_eq!(frame.rows()[0], row);
    }
    assert_eq!(hertz, 9_999_999);
}
