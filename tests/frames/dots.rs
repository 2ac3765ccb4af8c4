//! Reading the screen dot by dot.

use std::sync::LazyLock;

use hd44780_lcd::sim::Screen;
use hd44780_lcd::{Font, Glyph};

use crate::rig::{Module, Rig};

pub type Dots = [u8; 8];

pub const BLANK: Dots = [0; 8];
pub const FULL: Dots = [31; 8];

/// Every cell, in reading order.
pub fn cells(screen: &Screen) -> Vec<Dots> {
    let row = |row| (0..).map_while(move |column| screen.cell(column, row));
    (0..4).flat_map(row).map(|glyph| glyph.rows()).collect()
}

/// The simulator's shape for a code of ROM A00, written with no frame.
pub fn of_code(code: u8) -> Dots {
    static SHAPES: LazyLock<Vec<Dots>> = LazyLock::new(|| {
        let mut rig = Rig::<16, 2>::new(Module::LCD_16X2);
        let shape = |code| {
            lcd!(rig.write_ddram(0, &[code])).unwrap();
            rig.sim.screen().cell(0, 0).unwrap().rows()
        };
        (0..=u8::MAX).map(shape).collect()
    });
    SHAPES[usize::from(code)]
}

pub fn of_glyph(character: char) -> Dots {
    Font::EUROPEAN.glyph(character).as_ref().map(Glyph::rows).unwrap()
}

/// Checks a flush's screens. A cell that ends as it began never changes. Any other shows only rows
/// of its old and its new shape, or is blank.
#[track_caller]
pub fn assert_no_flicker(screens: &[Screen]) {
    let (first, last) = (cells(&screens[0]), cells(screens.last().unwrap()));
    for (transfer, screen) in screens.iter().enumerate() {
        for (index, shown) in cells(screen).into_iter().enumerate() {
            let (old, new) = (first[index], last[index]);
            let is_between = (0..8).all(|row| shown[row] == old[row] || shown[row] == new[row]);
            assert!(
                is_between || (old != new && shown == BLANK),
                "cell {index} after transfer {transfer}:\n{}\n{screen}\n{}",
                screens[0],
                screens.last().unwrap()
            );
        }
    }
}
