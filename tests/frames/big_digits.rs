//! Big digits, dot by dot.

use hd44780_lcd::sim::CharacterRom;
use hd44780_lcd::{Area, InputError, Rom};

use crate::dots::{self, BLANK, Dots, FULL};
use crate::rig::{Module, Rig};

const WHOLE: Area = Area::new(0, 0, 16, 2);

/// `▀` and `▄` are strokes of two dots, and `≡` is both.
fn shape(sign: char) -> Dots {
    match sign {
        ' ' => BLANK,
        '█' => FULL,
        '▀' => [31, 31, 0, 0, 0, 0, 0, 0],
        '▄' => [0, 0, 0, 0, 0, 0, 31, 31],
        '≡' => [31, 31, 0, 0, 0, 0, 31, 31],
        '·' => dots::of_code(0xA5),
        'é' => dots::of_glyph(sign),
        ascii => dots::of_code(ascii as u8),
    }
}

#[track_caller]
fn assert_shows(rig: &mut Rig<16, 2>, [upper, lower]: [&str; 2]) {
    rig.flush();
    let expected: Vec<Dots> = format!("{upper:16}{lower:16}").chars().map(shape).collect();
    let screen = rig.sim.screen();
    assert!(dots::cells(&screen) == expected, "{upper}\n{lower}\n{}", screen.picture());
}

#[test]
fn every_digit_fits_in_three_slots_or_four_with_no_full_block() {
    let without_block = Module::LCD_16X2.with_rom(CharacterRom::A02, &Rom::A02);
    for (module, slots) in [(Module::LCD_16X2, 3), (without_block, 4)] {
        let mut rig = Rig::new(module);
        (slots..8).for_each(|slot| rig.frame.reserve_slot(slot).unwrap());
        for (text, picture) in [
            ("0123", ["█▀█ ▀█  ≡≡█ ≡≡█", "█▄█ ▄█▄ █▄▄ ▄▄█"]),
            ("4567", ["█▄█ █≡≡ █≡≡ ▀▀█", "  █ ▄▄█ █▄█   █"]),
            ("-8 9", ["▄▄▄ █≡█     █≡█", "    █▄█     ▄▄█"]),
        ] {
            rig.frame.big_digits(WHOLE, text).unwrap();
            assert_shows(&mut rig, picture);
        }
    }
}

#[test]
fn other_characters_take_one_column() {
    let mut rig = Rig::new(Module::LCD_16X2);
    rig.frame.big_digits(WHOLE, format_args!("{}:{}.{}é{}", 7, 0, 4, "V")).unwrap();
    assert_shows(&mut rig, ["▀▀█·█▀█ █▄█", "  █·█▄█.  █éV"]);
}

#[test]
fn digits_fill_their_area_and_no_more() {
    let mut rig = Rig::new(Module::LCD_16X2);
    rig.frame.print("xxxxxxxx\nxxxxxxxx");
    rig.frame.big_digits(Area::new(1, 0, 6, 2), "8".repeat(300)).unwrap();
    assert_shows(&mut rig, ["x█≡█ █≡x", "x█▄█ █▄x"]);
    rig.frame.big_digits(Area::new(1, 0, 6, 2), 7).unwrap();
    assert_eq!(rig.frame.big_digits(Area::in_row(0, 0, 16), 8), Err(InputError::Position));
    assert_shows(&mut rig, ["x▀▀█   x", "x  █   x"]);
}

#[test]
fn with_no_free_slot_the_strokes_are_ascii() {
    let mut rig = Rig::new(Module::LCD_16X2);
    (0..8).for_each(|slot| rig.frame.reserve_slot(slot).unwrap());
    rig.frame.big_digits(WHOLE, 20).unwrap();
    assert_shows(&mut rig, ["==█ █\"█", "█__ █_█"]);
}
