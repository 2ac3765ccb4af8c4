//! Reading the screen dot by dot.

use std::sync::LazyLock;

use hd44780_lcd::{Font, Glyph};

use crate::rig::{Module, Rig};
pub use crate::support::dots::{BLANK, Dots, assert_no_flicker, cells};

pub const FULL: Dots = [31; 8];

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
