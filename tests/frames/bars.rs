//! Bar graphs, dot by dot.

use hd44780_lcd::sim::CharacterRom;
use hd44780_lcd::{Area, Rom};

use crate::dots::assert_no_flicker;
use crate::rig::{Module, Rig};

/// A ROM with a full block, and one without.
const MODULES: [Module; 2] =
    [Module::LCD_20X4, Module::LCD_20X4.with_rom(CharacterRom::A02, &Rom::A02)];

#[track_caller]
fn assert_lit(rig: &mut Rig<20, 4>, is_lit: impl Fn(usize, usize) -> bool) {
    rig.flush();
    let screen = rig.sim.screen();
    for (x, y) in (0..100).flat_map(|x| (0..32).map(move |y| (x, y))) {
        assert_eq!(screen.dot(x, y), is_lit(x, y), "dot {x}, {y} of\n{}", screen.picture());
    }
}

#[test]
fn a_horizontal_bar_grows_by_single_dots() {
    for module in MODULES {
        let mut rig = Rig::new(module);
        for dots in (0..=15).chain([7, 0]) {
            rig.frame.horizontal_bar(Area::new(2, 1, 3, 2), dots as u32, 15).unwrap();
            assert_lit(&mut rig, |x, y| (10..10 + dots).contains(&x) && (8..24).contains(&y));
        }
    }
}

#[test]
fn a_vertical_bar_grows_by_single_dots() {
    for module in MODULES {
        let mut rig = Rig::new(module);
        for dots in (0..=16).chain([7, 0]) {
            rig.frame.vertical_bar(Area::new(2, 1, 3, 2), dots as u32, 16).unwrap();
            assert_lit(&mut rig, |x, y| (10..25).contains(&x) && (24 - dots..24).contains(&y));
        }
    }
}

#[test]
fn any_value_goes_to_the_nearest_dot() {
    const MAX: u32 = u32::MAX;
    let mut rig = Rig::new(Module::LCD_20X4);
    for (value, max, across, up) in [
        (0, 0, 0, 0),
        (5, 0, 0, 0),
        (MAX, 0, 0, 0),
        (1, 1, 100, 32),
        (MAX, 1, 100, 32),
        (1, 3, 33, 11),
        (2, 3, 67, 21),
        (4, 1000, 0, 0),
        (6, 1000, 1, 0),
        (994, 1000, 99, 32),
        (1, MAX, 0, 0),
        (MAX / 4, MAX, 25, 8),
        (MAX - 1, MAX, 100, 32),
        (MAX, MAX, 100, 32),
    ] {
        rig.frame.horizontal_bar(Area::new(0, 0, 20, 4), value, max).unwrap();
        assert_lit(&mut rig, |x, _| x < across);
        rig.frame.vertical_bar(Area::new(0, 0, 20, 4), value, max).unwrap();
        assert_lit(&mut rig, |_, y| y >= 32 - up);
    }
}

#[test]
fn any_number_of_vertical_bars_fit_in_the_slots() {
    for module in MODULES {
        let mut rig = Rig::new(module);
        for column in 0..20 {
            rig.frame.vertical_bar(Area::new(column, 0, 1, 4), column.into(), 32).unwrap();
        }
        assert_lit(&mut rig, |x, y| y >= 32 - x / 5);
    }
}

#[test]
fn a_bar_moves_smoothly_with_one_free_slot() {
    let mut rig = Rig::new(Module::LCD_20X4);
    (1..8).for_each(|slot| rig.frame.reserve_slot(slot).unwrap());
    for dots in [1, 2, 4, 6, 9, 3] {
        rig.frame.horizontal_bar(Area::in_row(0, 0, 2), dots as u32, 10).unwrap();
        assert_no_flicker(&rig.film_flush());
        assert_lit(&mut rig, |x, y| x < dots && y < 8);
    }
}

#[test]
fn with_no_free_slot_a_tip_is_the_nearest_ascii() {
    let mut rig = Rig::<20, 4>::new(Module::LCD_20X4);
    (0..8).for_each(|slot| rig.frame.reserve_slot(slot).unwrap());
    rig.frame.horizontal_bar(Area::in_row(0, 0, 2), 7, 10).unwrap();
    rig.frame.horizontal_bar(Area::in_row(0, 1, 2), 8, 10).unwrap();
    rig.frame.vertical_bar(Area::in_row(0, 2, 1), 2, 8).unwrap();
    rig.frame.vertical_bar(Area::in_row(1, 2, 1), 6, 8).unwrap();
    rig.flush();
    rig.sim.assert_rows(&["█", "█#", "_#"]);
    assert_eq!(rig.frame.stand_ins(), 4);
}
