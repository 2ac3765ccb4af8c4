//! Digits as high as their area, and the colon that blinks.

use hd44780_lcd::sim::CharacterRom;
use hd44780_lcd::{Area, Frame, InputError, Rom};

use crate::dots::{self, BLANK, assert_no_flicker};
use crate::rig::{Module, Rig};

fn drawn(height: u8, text: &str) -> [String; 4] {
    let mut frame = Frame::<40, 4>::new(&Module::LCD_20X4.config);
    frame.tall_digits(Area::new(0, 0, 40, height), text).unwrap();
    frame.rows().map(|row| row.to_string())
}

#[test]
fn digits_of_three_and_four_rows() {
    assert_eq!(
        drawn(3, "0123456789"),
        [
            "█▀█ ▀█  ▀▀█ ▀▀█ █ █ █▀▀ █▀▀ ▀▀█ █▀█ █▀█",
            "█ █  █  █▀▀ ▀▀█ ▀▀█ ▀▀█ █▀█   █ █▀█ ▀▀█",
            "█▄█ ▄█▄ █▄▄ ▄▄█   █ ▄▄█ █▄█   █ █▄█ ▄▄█",
            "",
        ]
    );
    assert_eq!(
        drawn(4, "0123456789"),
        [
            "█▀█ ▀█  ▀▀█ ▀▀█ █ █ █▀▀ █▀▀ ▀▀█ █▀█ █▀█",
            "█ █  █  ▄▄█ ▄▄█ █▄█ █▄▄ █▄▄   █ █▄█ █▄█",
            "█ █  █  █     █   █   █ █ █   █ █ █   █",
            "█▄█ ▄█▄ █▄▄ ▄▄█   █ ▄▄█ █▄█   █ █▄█ ▄▄█",
        ]
    );
}

#[test]
fn other_text_stands_in_the_last_row() {
    assert_eq!(drawn(3, "-7.:°C"), ["    ▀▀█ •", "▀▀▀   █ •", "      █. °C", ""]);
    assert_eq!(drawn(4, "-7.:°C"), ["    ▀▀█", "▄▄▄   █ •", "      █ •", "      █. °C"]);
}

#[test]
fn two_rows_look_like_big_digits_which_never_grow() {
    let mut frame = Frame::<40, 4>::new(&Module::LCD_20X4.config);
    for text in ["0123456789", " -1:2.3°C"] {
        frame.print(&"x".repeat(160));
        frame.big_digits(Area::new(0, 0, 40, 4), text).unwrap();
        assert_eq!(frame.rows().map(|row| row.to_string()), drawn(2, text));
    }
    assert_eq!(frame.tall_digits(Area::in_row(0, 0, 40), 8), Err(InputError::Position));
}

#[test]
fn a_blinking_colon_changes_only_its_own_column() {
    for height in 2..=4 {
        for time in ["12:38", " 9:05", "10: 7"] {
            let mut rig = Rig::<20, 4>::new(Module::LCD_20X4);
            let [on, off] = [time, &time.replace(':', " ")].map(|text| {
                rig.frame.tall_digits(Area::new(0, 0, 15, height), text).unwrap();
                assert_no_flicker(&rig.film_flush());
                dots::cells(&rig.sim.screen())
            });
            let changed: Vec<_> = (0..80).filter(|&cell| on[cell] != off[cell]).collect();
            assert_eq!(changed.len(), 2, "{time} in {height} rows");
            assert!(changed.iter().all(|&cell| cell % 20 == 7 && off[cell] == BLANK));
        }
    }
}

#[test]
fn a_clock_fits_in_three_slots_or_four_with_no_full_block() {
    let without_block = Module::LCD_20X4.with_rom(CharacterRom::A02, &Rom::A02);
    for (module, slots) in [(Module::LCD_20X4, 3), (without_block, 4)] {
        let mut rig = Rig::<20, 4>::new(module);
        (slots..8).for_each(|slot| rig.frame.reserve_slot(slot).unwrap());
        for height in 2..=4 {
            for text in ["01:23", "45:67", "-8:90"] {
                rig.frame.tall_digits(Area::new(0, 0, 20, height), text).unwrap();
                rig.flush();
                assert_eq!(rig.frame.stand_ins(), 0, "{text} in {height} rows");
            }
        }
        // The minus, and the bottom and top strokes of the 8.
        let cell = |column, row| rig.sim.screen().cell(column, row).unwrap().rows();
        assert_eq!([cell(0, 1), cell(5, 3)], [[0, 0, 0, 0, 31, 31, 31, 31]; 2]);
        assert_eq!(cell(5, 0), [31, 31, 31, 31, 0, 0, 0, 0]);
    }
}
