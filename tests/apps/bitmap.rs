//! Bitmaps, read back dot by dot from the simulator.

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use hd44780_lcd::{Bitmap, Frame, InputError};
use proptest::prelude::*;

use crate::support::seeded;
use crate::{CONFIG, shown};

#[test]
fn a_bitmap_takes_its_slots_in_reading_order_and_leaves_the_rest() {
    let mut frame = Frame::<16, 2>::new(&CONFIG);
    frame.print("abcdef\nghijkl");
    let bitmap = Bitmap::<3, 2>::new();
    assert_eq!(bitmap.size(), Size::new(15, 16));
    frame.bitmap(1, 0, &bitmap, 2).unwrap();
    assert_eq!(frame.rows(), ["a\u{2}\u{3}\u{4}ef", "g\u{5}\u{6}\u{7}kl"]);
    assert_eq!(frame.cursor(), (6, 1));
}

#[test]
fn a_bitmap_that_does_not_fit_changes_nothing() {
    let mut frame = Frame::<16, 2>::new(&CONFIG);
    frame.print("\u{0}");
    frame.define_glyph(0, &crate::support::HEART).unwrap();
    for (column, row, slot, error) in [
        (14, 0, 0, InputError::Position),
        (0, 1, 0, InputError::Position),
        (255, 255, 0, InputError::Position),
        (0, 0, 3, InputError::Slot),
        (0, 0, 255, InputError::Slot),
    ] {
        assert_eq!(frame.bitmap(column, row, &Bitmap::<3, 2>::new(), slot), Err(error));
    }
    assert_eq!(frame.rows(), ["\u{0}", ""]);
    assert_eq!(shown(&mut frame).screen().cell(0, 0), Some(crate::support::HEART));
}

proptest! {
    #![proptest_config(seeded(30))]

    #[test]
    fn each_dot_shows_the_last_colour_drawn_there(
        dots in prop::collection::vec((-3..23i32, -3..19i32, any::<bool>()), 0..600),
    ) {
        let mut bitmap = Bitmap::<4, 2>::new();
        let far = [(i32::MIN, 0, true), (0, i32::MAX, true), (65_536, 65_536, true)];
        let pixel = |&(x, y, is_on): &(i32, i32, bool)| Pixel(Point::new(x, y), BinaryColor::from(is_on));
        let Ok(()) = bitmap.draw_iter(dots.iter().chain(&far).map(pixel));
        let mut frame = Frame::new(&CONFIG);
        frame.bitmap(12, 0, &bitmap, 0).unwrap();
        let screen = shown(&mut frame).screen();
        for (x, y) in crate::support::pairs(0..20, 0..16) {
            let rows = screen.cell(12 + x as u8 / 5, y as u8 / 8).unwrap().rows();
            let is_on = format!("{:05b}", rows[y as usize % 8]).as_bytes()[x as usize % 5] == b'1';
            let last = dots.iter().rfind(|dot| (dot.0, dot.1) == (x, y));
            prop_assert_eq!(is_on, last.is_some_and(|dot| dot.2), "({}, {})", x, y);
        }
    }
}
