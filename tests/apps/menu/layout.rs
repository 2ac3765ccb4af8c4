//! How a label and a value share a row.

use hd44780_lcd::Menu;
use hd44780_lcd::MenuKey::*;

use super::Device;

#[test]
fn a_long_label_gives_way_to_its_value() {
    for (label, value, row) in [
        ("Temperature", "5°C", ">Temperature 5°C"),
        ("Temperature", "56.5°C", ">Tempera. 56.5°C"),
        ("Zone 12", "12345678", ">Zone.  12345678"),
        ("Kühlu\u{308}berlauf", "1234567", ">Kühlüb. 1234567"),
        ("Pay 5€ a day", "12345678", ">Pay 5. 12345678"),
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
fn the_menu_speaks_the_language_of_the_program() {
    let menu = Menu::new().with_translation(|word| match word {
        "Back" => "Zurück",
        "Off" => "Aus",
        "Cancel" => "Abbruch",
        _ => "",
    });
    let mut device = Device::new(menu, (), |page, ()| {
        page.submenu("Pumpe", |page| {
            page.toggle("Motor", &mut false);
            page.number("Stufe", &mut 0, 0..=1, 1, "");
        });
    });
    device.press(&[Select, Down, Select, Down], [" Motor       Aus", " Stufe  >Abbruch"]);
    device.press(&[Select, Down], [" Stufe         0", ">Zurück"]);
    crate::shown(&mut device.frame).assert_rows(&[" Stufe         0", ">Zurück"]);
}
