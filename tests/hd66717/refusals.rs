//! The configurations that are refused before the bus is touched.

use hd44780_lcd::InputError::Module;
use hd44780_lcd::{CharacterSize, Config, Geometry, InputError, Timing};

use crate::board::{Board, config};

#[test]
fn a_configuration_that_cannot_work_is_refused() {
    let custom = |columns, starts| Config::new(Geometry::custom(columns, starts).unwrap());
    for (error, config) in [
        (Module, Config::GC1602D),
        (Module, config(2).with_timing(Timing::WS0010)),
        (Module, Config::WD_C2401P.with_timing(Timing::WS0010)),
        (InputError::Geometry, Config::new(Geometry::LCD_16X2)),
        (InputError::Geometry, Config::new(Geometry::LCD_24X1)),
        (InputError::Geometry, custom(13, &[0x00])),
        // Its second row would be the fifth line, which is not on the screen.
        (InputError::Geometry, Config::new(Geometry::LCD_8X2)),
        (InputError::CharacterSize, config(1).with_character_size(CharacterSize::Dots5x10)),
    ] {
        let sim = Board::PLAIN.sim(2);
        let mut lcd = Board::PLAIN.lcd(&sim, config);
        assert_eq!([lcd.init(), lcd.wake(), lcd.print("A")], [Err(error.into()); 3]);
        assert_eq!((sim.counts().calls(), sim.now_ns()), (0, 0));
    }
}
