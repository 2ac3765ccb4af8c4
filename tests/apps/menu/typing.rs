//! Texts and passwords.

use std::fmt;

use hd44780_lcd::Menu;
use hd44780_lcd::MenuKey::*;

use super::Device;

fn name(start: &str) -> Device<String> {
    Device::new(Menu::new(), start.into(), |page, name| {
        page.text("Name", name, "aä ");
    })
}

#[test]
fn two_buttons_write_correct_and_save() {
    let mut device = name("ö");
    device.press(&[Select], [" Name     >ö[OK]", ""]);
    device.press(&[Next, Select], [" Name  >[Delete]", ""]);
    device.press(&[Next, Next, Next], [" Name       >[ä]", ""]);
    device.press(&[Select], [" Name     >ä[OK]", ""]);
    assert_eq!(device.state, "ö");
    device.press(&[Select], [">Name          ä", ""]);
    assert_eq!(device.state, "ä");
}

#[test]
fn left_deletes_and_then_leaves() {
    let mut device = name("ä");
    device.press(&[Right, Down], [" Name      >ä[ ]", ""]);
    device.press(&[Left], [" Name       >[ ]", ""]);
    device.press(&[Left], [">Name          ä", ""]);
}

#[test]
fn a_cancelled_text_is_not_saved() {
    for cancel in [&[Back][..], &[Turn(2), Select]] {
        let mut device = name("x");
        device.press(&[Select, Turn(3), Select], [" Name    >xa[OK]", ""]);
        device.press(cancel, [">Name          x", ""]);
    }
}

#[test]
fn the_edit_of_a_long_text_shows_its_end() {
    let mut device = name("0123456789abcdef");
    device.press(&[], [">Name ##########", ""]);
    device.press(&[Select], ["=←6789abcdef[OK]", ""]);
}

#[test]
fn a_password_is_never_shown_again() {
    let mut device = Device::new(Menu::new(), String::from("secret"), |page, password| {
        page.password("Key", password, Menu::ASCII);
    });
    device.press(&[], [">Key        ****", ""]);
    device.press(&[Select], [" Key        >[a]", ""]);
    device.press(&[Select, Down, Select], [" Key     >a9[OK]", ""]);
    device.press(&[Select], [">Key        ****", ""]);
    assert_eq!(device.state, "a9");
}

#[test]
fn ascii_has_each_printable_character_once() {
    let mut characters = Vec::from_iter(Menu::ASCII.chars());
    characters.sort();
    assert_eq!(characters, Vec::from_iter(' '..='~'));
}

/// A string of up to three bytes.
#[derive(Default)]
struct Short(String);

impl AsRef<str> for Short {
    fn as_ref(&self) -> &str {
        &self.0
    }
}

impl fmt::Write for Short {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        (self.0.len() + text.len() <= 3).then(|| self.0 += text).ok_or(fmt::Error)
    }
}

#[test]
fn a_character_that_does_not_fit_is_refused() {
    let mut device = Device::new(Menu::new(), Short::default(), |page, name| {
        page.text("Name", name, "ä1");
    });
    device.press(&[Select, Select, Turn(3), Select], [" Name     >ä[OK]", ""]);
    device.press(&[Turn(4), Select, Select], [">Name         ä1", ""]);

    let mut device = name(&"x".repeat(63));
    device.press(&[Select, Turn(4), Select, Turn(3), Select], ["=←xxxxxxxxxa[OK]", ""]);
    device.press(&[Turn(3), Select, Select], [">Name xxxxxxxxx.", ""]);
    assert_eq!(device.state, "x".repeat(63) + "a");
}
