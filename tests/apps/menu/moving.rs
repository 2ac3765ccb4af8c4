//! Lists, submenus, actions, switches and choices.

use hd44780_lcd::MenuKey::*;
use hd44780_lcd::{Config, Frame, Geometry, Menu, MenuPage};

use super::Device;

fn tree(page: &mut MenuPage, runs: &mut Vec<&str>) {
    let mut action = |page: &mut MenuPage, label| {
        if page.action(label) {
            runs.push(label);
        }
    };
    action(page, "a");
    page.submenu("b", |page| {
        page.submenu("b1", |page| action(page, "b11"));
        action(page, "b2");
    });
    page.submenu("c", |_| {});
    action(page, "d");
}

const B: &str = " b             →";
const AT_B: &str = ">b             →";
const C: &str = " c             →";

#[test]
fn only_next_goes_round() {
    let mut device = Device::new(Menu::new(), vec![], tree);
    device.press(&[Up, Turn(0), Turn(i32::MIN), Back], [">a", B]);
    device.press(&[Turn(i32::MAX), Down], [C, ">d"]);
    device.press(&[Turn(-2)], [AT_B, C]);
    device.press(&[Next, Next, Next], [">a", B]);
    assert!(device.state.is_empty());
}

#[test]
fn two_buttons_reach_every_action_and_come_back() {
    let mut device = Device::new(Menu::new(), vec![], tree);
    device.press(&[Select, Next, Select, Select, Select], [">b11", " Back"]);
    assert!(!device.menu.is_at_top());
    device.press(&[Next, Select], [">b1            →", " b2"]);
    device.press(&[Next, Select, Next], [" b2", ">Back"]);
    device.press(&[Select], [" a", AT_B]);
    assert!(device.menu.is_at_top());
    assert_eq!(device.state, ["a", "b11", "b2"]);
}

#[test]
fn with_a_back_key_only_an_empty_page_has_the_item_back() {
    let mut device = Device::new(Menu::new().with_back_key(), vec![], tree);
    device.press(&[Down, Right, Right], [">b11", ""]);
    device.press(&[Left, Down, Back], [" a", AT_B]);
    device.press(&[Select], [">b1            →", " b2"]);
    device.press(&[Back, Down, Select], [">Back", ""]);
}

#[test]
fn submenus_open_seven_deep() {
    fn nest(page: &mut MenuPage, depth: u8) {
        page.submenu(&depth.to_string(), |page| nest(page, depth + 1));
    }
    let mut device = Device::new(Menu::new(), (), |page, ()| nest(page, 0));
    device.press(&[Select; 20], [">7             →", " Back"]);
    device.press(&[Back; 7], [">0             →", ""]);
}

#[test]
fn a_switch_and_a_choice_report_each_save_once() {
    let mut device = Device::new(Menu::new(), (false, 'x', 0), |page, (pump, fan, saves)| {
        *saves += u8::from(page.toggle("Pump", pump));
        *saves += u8::from(page.choice("Fan", fan, &[('s', "Slow"), ('f', "Fast")]));
    });
    device.press(&[Select], [">Pump         On", " Fan           ?"]);
    device.press(&[Down, Select], [" Pump         On", " Fan       >Slow"]);
    device.press(&[Up, Up], [" Pump         On", " Fan       >Fast"]);
    assert_eq!(device.state, (true, 'x', 1));
    device.press(&[Select], [" Pump         On", ">Fan        Fast"]);
    device.press(&[Select, Next], [" Pump         On", " Fan     >Cancel"]);
    device.press(&[Next, Back], [" Pump         On", ">Fan        Fast"]);
    assert_eq!(device.state, (true, 'f', 2));
}

#[test]
fn a_20x4_scrolls_only_when_it_must() {
    let mut frame = Frame::<20, 4>::new(&Config::new(Geometry::LCD_20X4));
    let mut menu = Menu::new();
    for key in [Turn(4), Up] {
        menu.show(&mut frame, Some(key), |page| {
            (0..6).for_each(|n| page.reading(&n.to_string(), n))
        });
    }
    let rows = [" 1", " 2", ">3", " 4"].map(|label| format!("{label}{:>18}", &label[1..]));
    assert_eq!(frame.rows(), rows.each_ref().map(String::as_str));
}
