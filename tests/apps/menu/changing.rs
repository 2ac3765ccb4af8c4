//! Items that come and go.

use hd44780_lcd::MenuKey::{self, *};
use hd44780_lcd::{Frame, Menu, MenuPage};
use proptest::prelude::*;

use super::Device;
use crate::CONFIG;
use crate::support::seeded;

struct State {
    /// The labels of the items that exist.
    present: String,
    numbers: [u8; 2],
    runs: String,
}

fn items(page: &mut MenuPage, State { present, numbers, runs }: &mut State) {
    let mut actions = |page: &mut MenuPage, labels: [&str; 2]| {
        for label in labels {
            if present.contains(label) && page.action(label) {
                *runs += label;
            }
        }
    };
    actions(page, ["a", "b"]);
    for (label, number) in ["m", "n"].into_iter().zip(numbers) {
        if present.contains(label) {
            page.number(label, number, 0..=9, 1, "");
        }
    }
    if present.contains('s') {
        page.submenu("s", |page| actions(page, ["x", "y"]));
    }
}

fn device(present: &str) -> Device<State> {
    Device::new(
        Menu::new(),
        State { present: present.into(), numbers: [1, 5], runs: "".into() },
        items,
    )
}

#[test]
fn the_selection_and_its_edit_follow_their_item() {
    let mut device = device("n");
    device.press(&[Select, Up], [" n            >6", ""]);
    device.state.present = "abmn".into();
    device.press(&[Select], [" m             1", ">n             6"]);
    assert_eq!(device.state.numbers, [1, 6]);
}

#[test]
fn an_edit_ends_with_its_item_and_saves_nothing() {
    for keys in [&[][..], &[Select], &[Right]] {
        let mut device = device("mn");
        device.press(&[Select, Up], [" m            >2", " n             5"]);
        device.state.present = "n".into();
        device.press(keys, [">n             5", ""]);
        assert_eq!(device.state.numbers, [1, 5]);
    }
}

#[test]
fn an_open_submenu_stays_open_until_it_goes() {
    let mut device = device("sy");
    device.press(&[Select], [">y", " Back"]);
    device.state.present = "absxy".into();
    device.press(&[Select], [" x", ">y"]);
    device.state.present = "abxy".into();
    device.press(&[Select], [" a", ">b"]);
    assert_eq!(device.state.runs, "y");
}

#[test]
fn a_menu_with_no_items_is_blank() {
    let mut device = device("");
    device.press(&[Select, Next, Down, Back], ["", ""]);
    device.state.present = "ab".into();
    device.press(&[Select], [">a", " b"]);
    assert_eq!(device.state.runs, "");
}

#[test]
fn one_press_does_not_also_run_the_item_that_it_brings() {
    let mut device = Device::new(Menu::new(), false, |page, is_on| {
        if !*is_on && page.action("Start") {
            *is_on = true;
        }
        if *is_on && page.action("Stop") {
            *is_on = false;
        }
    });
    device.press(&[Select], [">Stop", ""]);
    device.press(&[Select], [">Start", ""]);
}

#[test]
fn items_with_one_label_are_told_apart_by_their_place() {
    let mut device = Device::new(Menu::new(), [false; 3], |page, switches| {
        for switch in switches {
            page.toggle("Zone", switch);
        }
    });
    device.press(&[Down, Select], [" Zone        Off", ">Zone         On"]);
    assert_eq!(device.state, [false, true, false]);
}

#[test]
fn the_program_can_close_a_page_at_any_time() {
    let mut device = Device::new(Menu::new(), false, |page, is_done| {
        page.reading("a", "");
        page.submenu("Scan", |page| {
            page.number("n", &mut 1, 0..=9, 1, "");
            if *is_done {
                page.close();
            }
        });
    });
    device.press(&[Down, Select, Select], [" n            >1", " Back"]);
    device.state = true;
    device.press(&[], [" a", ">Scan          →"]);
    assert!(device.menu.is_at_top());
}

fn key() -> impl Strategy<Value = MenuKey> {
    let buttons = prop::sample::select(vec![
        Up,
        Down,
        Next,
        Select,
        Select,
        Back,
        Left,
        Right,
        Character('9'),
    ]);
    prop_oneof![8 => buttons, 1 => any::<i32>().prop_map(Turn)]
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_press_acts_only_on_the_item_that_was_marked(
        steps in prop::collection::vec((key(), prop::option::weighted(0.3, "[abmnsxy]{0,9}")), 1..60),
    ) {
        let mut device = device("abmnsxy");
        let mut marked = Some('a');
        for (key, present) in steps {
            if let Some(present) = present {
                device.state.present = present;
            }
            let numbers = device.state.numbers;
            device.show(Some(key));
            let mut touched = std::mem::take(&mut device.state.runs);
            touched.extend((0..2).filter(|&n| numbers[n] != device.state.numbers[n]).map(|n| ['m', 'n'][n]));
            prop_assert!(touched.is_empty() || touched == String::from_iter(marked));

            let rows = device.frame.rows();
            let marks = Vec::from_iter(rows.iter().map(ToString::to_string).filter(|row| row.contains('>')));
            prop_assert_eq!(marks.len(), usize::from(rows != ["", ""]));
            marked = marks.first().and_then(|row| row.chars().nth(1));
        }
    }

    #[test]
    fn no_key_or_size_overflows(keys in prop::collection::vec(key(), 1..60)) {
        let (mut number, mut text) = (i32::MAX, String::from("Größe €"));
        let mut fields = [i32::MIN, 5];
        let mut items = |page: &mut MenuPage| {
            page.text("Text…", &mut text, "€ä");
            page.decimal("Number", &mut number, i32::MIN..=i32::MAX, i32::MIN, 255, "°");
            page.fields("Fields", &mut fields, |_| [i32::MIN..=i32::MAX, 0..=0], "€");
        };
        let (mut tiny, mut narrow) = (Frame::<1, 1>::new(&CONFIG), Frame::<4, 1>::new(&CONFIG));
        let mut menu = Menu::new();
        for (step, key) in (0..).zip(keys) {
            menu.scroll(step * 5);
            menu.show(&mut tiny, Some(key), &mut items);
            menu.show(&mut narrow, None, &mut items);
            prop_assert_eq!(tiny.rows(), [if menu.is_at_top() { ">" } else { "=" }]);
        }
    }
}
