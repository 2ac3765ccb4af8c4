//! The menu's own words, and a change of language.

use hd44780_lcd::Menu;
use hd44780_lcd::MenuKey::*;

use super::Device;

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

fn german(word: &'static str) -> &'static str {
    match word {
        "Setup" => "Optionen",
        "Display" => "Anzeige",
        "Light" => "Licht",
        "Language" => "Sprache",
        "Off" => "Aus",
        other => other,
    }
}

/// The language, and whether the German menu has one more item.
fn in_a_submenu() -> Device<(&'static str, bool)> {
    let mut device = Device::new(Menu::new(), ("en", false), |page, (language, differs)| {
        let words = if *language == "de" { german } else { |word| word };
        page.set_language(language, words);
        if *differs && *language == "de" {
            page.reading("Neu", "");
        }
        page.submenu(words("Setup"), |page| {
            page.submenu(words("Display"), |page| {
                page.toggle(words("Light"), &mut false);
                page.choice(words("Language"), language, &[("en", "en"), ("de", "de")]);
            });
        });
    });
    device.press(&[Select, Select, Down], [" Light       Off", ">Language     en"]);
    device
}

#[test]
fn the_user_stays_on_the_item_that_changes_the_language() {
    let mut device = in_a_submenu();
    device.press(&[Select, Up, Select], [" Licht       Aus", ">Sprache      de"]);
    device.state.0 = "en";
    device.press(&[], [" Light       Off", ">Language     en"]);
    device.press(&[Back], [">Display       →", " Back"]);
}

#[test]
fn a_submenu_that_loses_its_place_closes() {
    let mut device = in_a_submenu();
    device.state.1 = true;
    device.press(&[Select, Up, Select], [">Neu", " Optionen      →"]);
    assert!(device.menu.is_at_top());
}
