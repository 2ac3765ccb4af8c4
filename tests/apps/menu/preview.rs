//! Values that take effect while the user turns.

use hd44780_lcd::Menu;
use hd44780_lcd::MenuKey::{self, *};

use super::Device;

#[derive(Default)]
struct Lamp {
    saved: u8,
    preview: Option<u8>,
    is_closed: bool,
    is_missing: bool,
}

fn in_effect(device: &mut Device<Lamp>, keys: &[Option<MenuKey>]) -> u8 {
    for &key in keys {
        device.state.preview = None;
        device.show(key);
    }
    device.state.preview.unwrap_or(device.state.saved)
}

fn turned_up() -> Device<Lamp> {
    let mut device =
        Device::new(Menu::new(), Lamp { saved: 1, ..Lamp::default() }, |page, lamp| {
            page.submenu("Display", |page| {
                if lamp.is_closed {
                    page.close();
                }
                if !lamp.is_missing {
                    page.number("Light", &mut lamp.saved, 1..=9, 1, "");
                    lamp.preview = page.preview();
                }
                page.reading("Other", "");
                assert_eq!(page.preview::<u8>(), None);
            });
        });
    assert_eq!(in_effect(&mut device, &[Select, Select, Up, Up].map(Some)), 3);
    device
}

#[test]
fn only_a_save_keeps_the_value() {
    assert_eq!(in_effect(&mut turned_up(), &[Some(Select), None]), 3);
    assert_eq!(in_effect(&mut turned_up(), &[Some(Back)]), 1);
    assert_eq!(in_effect(&mut turned_up(), &[Turn(-9), Down].map(Some)), 1);
    let endings: [fn(&mut Device<Lamp>); 3] = [
        |device| device.state.is_closed = true,
        |device| device.state.is_missing = true,
        |device| device.menu = Menu::new(),
    ];
    for end in endings {
        let mut device = turned_up();
        end(&mut device);
        assert_eq!(in_effect(&mut device, &[None]), 1);
    }
}

#[test]
fn a_choice_gives_the_place_of_its_option() {
    let mut device = Device::new(Menu::new(), ('r', None::<u8>), |page, (color, preview)| {
        page.choice("Color", color, &[('r', "Red"), ('g', "Green"), ('b', "Blue")]);
        *preview = page.preview();
    });
    device.press(&[Select, Turn(2)], [" Color     >Blue", ""]);
    assert_eq!(device.state, ('r', Some(2)));
}
