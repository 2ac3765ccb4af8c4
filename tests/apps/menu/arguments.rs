//! Ranges, steps, options and variables that change during an edit.

use hd44780_lcd::Menu;
use hd44780_lcd::MenuKey::*;

use super::Device;

/// The value, the end of the range, the step, and how often it was saved.
fn heater(value: f32, end: f32, step: f32) -> Device<(f32, f32, f32, u8)> {
    Device::new(Menu::new(), (value, end, step, 0), |page, (value, end, step, saves)| {
        *saves += u8::from(page.number("Heat", value, 0.0..=*end, *step, ""));
    })
}

#[test]
fn a_coarse_step_goes_on_from_the_value_that_is_shown() {
    for (start, turn, shown, saved) in
        [(12.0, 1, "13.0", 13.0), (12.6, 1, "13.0", 13.0), (12.3, -1, "12.0", 12.0)]
    {
        let mut device = heater(start, 200.0, 0.1);
        device.show(Some(Select));
        device.state.2 = 1.0;
        device.press(&[Turn(turn)], [&format!(" Heat      >{shown}"), ""]);
        device.state.2 = 0.1;
        device.show(Some(Select));
        assert_eq!(device.state.0, saved);
    }
}

#[test]
fn other_decimals_do_not_change_the_value() {
    let mut device = heater(17.0, 25.0, 1.0);
    device.press(&[Select, Up], [" Heat        >18", ""]);
    device.state.1 = 24.5;
    device.press(&[Select], [">Heat       18.0", ""]);

    device.press(&[Select, Turn(99)], [" Heat      >24.5", ""]);
    device.state.1 = 25.0;
    device.show(Some(Select));
    assert_eq!(device.state, (24.5, 25.0, 1.0, 2));
}

#[test]
fn a_range_that_shrinks_takes_the_edit_with_it_and_is_seen_before_it_is_saved() {
    let mut device = Device::new(Menu::new(), (5, 900), |page, (value, max)| {
        page.decimal("Volts", value, 0..=*max, 100, 2, " V");
    });
    device.press(&[], [">Volts    0.05 V", ""]);
    device.press(&[Select, Turn(8)], [" Volts   >8.00 V", ""]);
    device.state.1 = 330;
    device.press(&[Select], [" Volts   >3.30 V", ""]);
    assert_eq!(device.state.0, 5);
    device.press(&[Select], [">Volts    3.30 V", ""]);
}

#[test]
fn an_edit_follows_its_variable_until_the_user_changes_it() {
    let mut device = heater(200.0, 200.0, 1.0);
    device.press(&[Select, Turn(0), Up], [" Heat       >200", ""]);
    device.state.0 = 7.0;
    device.press(&[], [" Heat         >7", ""]);
    device.state.0 = 0.0;
    device.press(&[Select], [">Heat          0", ""]);
    assert_eq!(device.state, (0.0, 200.0, 1.0, 0));

    device.press(&[Select, Up], [" Heat         >1", ""]);
    device.state.0 = 50.0;
    device.press(&[Select], [">Heat          1", ""]);
}

#[test]
fn what_the_user_does_not_change_stays_exactly_as_it_is() {
    let mut device = heater(0.004, 1.0, 0.01);
    device.press(&[Select, Select], [">Heat       0.00", ""]);
    assert_eq!(device.state, (0.004, 1.0, 0.01, 1));

    let mut device = Device::new(Menu::new(), String::from("old"), |page, name| {
        page.text("Name", name, "ab");
    });
    device.show(Some(Select));
    device.state = "x".repeat(70);
    device.press(&[], ["=←xxxxxxxxxx[OK]", ""]);
    device.show(Some(Select));
    assert!(device.menu.is_at_top() && device.state == "x".repeat(70));
}

fn networks() -> Device<(char, Vec<(char, &'static str)>)> {
    let options = vec![('w', "Work"), ('h', "Home"), ('s', "Shed")];
    let mut device = Device::new(Menu::new(), ('w', options), |page, (chosen, options)| {
        page.choice("Net", chosen, options);
    });
    device.press(&[Select, Up], [" Net       >Home", ""]);
    device
}

#[test]
fn a_choice_remembers_the_option_and_not_its_place() {
    let mut device = networks();
    device.state.1.swap(1, 2);
    device.press(&[Select], [">Net        Home", ""]);
}

#[test]
fn an_option_that_takes_the_place_of_another_is_seen_before_it_is_saved() {
    let mut device = networks();
    device.state.1.remove(1);
    device.press(&[Select], [" Net       >Shed", ""]);
    assert_eq!(device.state.0, 'w');
}

#[test]
fn a_press_that_was_meant_to_switch_off_does_not_switch_on() {
    let mut device = Device::new(Menu::new(), true, |page, is_on| {
        assert!(!page.toggle("Heater", is_on));
    });
    device.state = false;
    device.press(&[Select], [">Heater      Off", ""]);
}

#[test]
fn a_character_that_was_not_offered_is_not_taken() {
    let mut device = Device::new(Menu::new(), (String::new(), "ab"), |page, (name, characters)| {
        page.text("Name", name, characters);
    });
    device.press(&[Select], [" Name       >[a]", ""]);
    device.state.1 = "xy";
    device.press(&[Select], [" Name       >[x]", ""]);
}
