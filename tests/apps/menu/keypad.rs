//! `MenuKey::Character` in numbers and texts.

use hd44780_lcd::Menu;
use hd44780_lcd::MenuKey::*;

use super::{Device, typed};

fn target() -> Device<i16> {
    let mut device = Device::new(Menu::new(), 565, |page, tenths| {
        page.decimal("Target", tenths, -50..=950, 5, 1, "°C");
    });
    device.show(Some(Select));
    device
}

#[test]
fn typed_digits_replace_a_number() {
    for (keys, shown, saved) in [
        ("7", "7°C", 70),
        ("007", "7°C", 70),
        ("57.", "57.°C", 570),
        ("57,39", "57.3°C", 573),
        ("-.", "-0.°C", 0),
        ("-.5", "-0.5°C", -5),
        ("4-", "-4°C", -40),
        ("A#", "56.5°C", 565),
    ] {
        let mut device = target();
        device.press(&typed(keys), [&format!(" Target{:>9}", format!(">{shown}")), ""]);
        device.show(Some(Select));
        assert!(device.menu.is_at_top());
        assert_eq!(device.state, saved);
    }
}

#[test]
fn a_number_outside_the_range_is_never_saved() {
    // The last two would be 0.0 and 0.4 after an overflow of 16 or 32 bits.
    for keys in ["95.1", "-6", "99999999999999", "6553.6", "429496730"] {
        let mut device = target();
        typed(keys).into_iter().for_each(|key| device.show(Some(key)));
        device.press(&[Select], [" Target  >56.5°C", ""]);
        assert_eq!(device.state, 565);
    }
}

#[test]
fn a_typed_number_can_be_corrected() {
    let mut device = target();
    device.press(&typed("12.3"), [" Target  >12.3°C", ""]);
    device.press(&[Left, Left, Left], [" Target     >1°C", ""]);
    device.press(&[Left], [" Target  >56.5°C", ""]);
    device.press(&[Character('8'), Up], [" Target   >8.5°C", ""]);
    device.press(&[Character('3'), Back], [">Target   56.5°C", ""]);
}

#[test]
fn a_pin_of_four_digits_takes_six_presses() {
    let mut device = Device::new(Menu::new(), String::from("0000"), |page, pin| {
        page.password("PIN", pin, "0123456789");
        let _ = page.action("Other");
    });
    device.press(&typed("12"), [">PIN        ****", " Other"]);
    device.show(Some(Select));
    device.press(&typed("47a11"), [" PIN   >4711[OK]", " Other"]);
    device.show(Some(Select));
    assert_eq!(device.state, "4711");
}
