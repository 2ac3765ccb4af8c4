use hd44780_lcd::sim::{Panel, Simulator};
use hd44780_lcd::{CharacterSize, Config, Geometry, Glyph, InputError, TextDirection};

use crate::support::HEART;
use crate::{LCD_16X2, lcd, sim_16x2};

#[test]
fn text_vanishes_after_defining_a_glyph() {
    for direction in [TextDirection::LeftToRight, TextDirection::RightToLeft] {
        let sim = sim_16x2();
        let mut lcd = lcd(&sim, LCD_16X2);
        lcd.set_text_direction(direction).unwrap();
        lcd.set_cursor(5, 1).unwrap();
        lcd.define_glyph(0, &HEART).unwrap();
        lcd.print("A").unwrap();
        assert_eq!((sim.ddram(0x45), sim.glyph(0)), (b'A', HEART));
        sim.assert_no_violations();
    }
}

#[test]
fn four_glyphs_blend_into_each_other() {
    for (size, pitch) in [(CharacterSize::Dots5x8, 8), (CharacterSize::Dots5x10, 16)] {
        let sim = Simulator::new(Panel::LCD_16X1);
        let mut lcd = lcd(&sim, Config::new(Geometry::LCD_16X1).with_character_size(size));
        (0..4).for_each(|slot| lcd.define_glyph(slot, &Glyph::new([slot + 1; 8])).unwrap());
        assert!((0..4).all(|slot| (0..8).all(|row| sim.cgram(slot * pitch + row) == slot + 1)));
        assert_eq!(lcd.define_glyph(8, &HEART), Err(InputError::Slot.into()));
    }
}
