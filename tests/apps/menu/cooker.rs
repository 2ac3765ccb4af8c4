//! The appliance of the example `menu`.

#[path = "../../../examples/menu/cooker.rs"]
mod example;

use example::Cooker;
use hd44780_lcd::MenuKey::{self, *};
use hd44780_lcd::{Frame, Menu};

use super::typed;
use crate::CONFIG;

struct Kitchen {
    cooker: Cooker,
    menu: Menu,
    frame: Frame<16, 2>,
    now_ms: u64,
    tenths: Option<i32>,
}

impl Kitchen {
    fn new() -> Self {
        let (cooker, menu, frame) = (Cooker::START, Menu::new(), Frame::new(&CONFIG));
        Self { cooker, menu, frame, now_ms: 0, tenths: Some(215) }
    }

    fn after(&mut self, ms: u64, key: Option<MenuKey>) -> &mut Self {
        self.now_ms += ms;
        self.cooker.update(&mut self.menu, &mut self.frame, key, self.now_ms, self.tenths).unwrap();
        self
    }

    fn press(&mut self, keys: &[MenuKey]) -> &mut Self {
        keys.iter().fold(self, |kitchen, &key| kitchen.after(200, Some(key)))
    }

    #[track_caller]
    fn shows(&mut self, rows: [&str; 2]) -> &mut Self {
        assert_eq!(self.frame.rows(), rows);
        self
    }
}

#[test]
fn ten_idle_seconds_close_the_menu_and_bring_the_old_brightness_back() {
    let mut kitchen = Kitchen::new();
    kitchen.press(&[Select, Turn(3), Select, Select, Turn(2)]);
    kitchen.after(9_999, None).shows([" Light     >100%", " Clock     12:00"]);
    assert_eq!(kitchen.cooker.brightness(), 255);
    kitchen.after(1, None).shows(["21.5°C     12:00", "Off"]);
    assert_eq!(kitchen.cooker.brightness(), 204);
    kitchen.press(&[Select]).shows([">Water t. 56.5°C", " Start now"]);
}

#[test]
fn a_quick_turn_takes_coarse_steps() {
    let mut kitchen = Kitchen::new();
    kitchen.press(&[Select, Select, Turn(1)]).shows([" Water.  >57.0°C", " Start now"]);
    kitchen.after(40, Some(Turn(2))).shows([" Water.  >65.0°C", " Start now"]);
    kitchen.press(&[Turn(-1), Select]).shows([">Water t. 64.5°C", " Start now"]);
}

#[test]
fn it_heats_from_its_start_time_up_to_its_target_while_the_sensor_works() {
    let mut kitchen = Kitchen::new();
    kitchen.press(&[Select, Turn(3), Select, Down, Select]).press(&typed("2359"));
    kitchen.press(&[Select, Select, Back, Up, Select]).press(&typed("0005"));
    kitchen.press(&[Select, Select]).shows(["21.5°C     23:59", "Starts at 00:05"]);
    assert!(!kitchen.after(5 * 60_000, None).cooker.is_heating());
    assert!(kitchen.after(60_000, None).cooker.is_heating());
    for (tenths, is_heating) in [(564, true), (565, false), (563, false), (561, true)] {
        kitchen.tenths = Some(tenths);
        assert_eq!(kitchen.after(20, None).cooker.is_heating(), is_heating);
    }
    kitchen.tenths = None;
    kitchen.after(20, None).shows(["No sensor  00:05", "Cooks at 56.5°C"]);
    assert!(!kitchen.cooker.is_heating());
}

#[test]
fn a_double_press_does_not_erase_the_settings() {
    let mut kitchen = Kitchen::new();
    kitchen.press(&[Select, Select, Up, Select, Turn(3), Select, Turn(2), Select]);
    kitchen.shows(["Erase all? >No", "            Yes"]);
    kitchen.press(&[Select, Select]).shows([">Water t. 57.0°C", " Start now"]);
}
