//! What is refused before the bus is touched.

use hd44780_lcd::InputError::*;
use hd44780_lcd::Switch::On;
use hd44780_lcd::{Annunciator, CharacterSize, Config, Geometry, InputError, Now, Timing};

use crate::board::{Board, Lcd, Outcome, ROWS, config, frame};
use crate::call::{Call, UNUSUAL_SETTINGS};
use crate::model::Bench;
use crate::support::HEART;

type Attempt = fn(&mut Lcd) -> Outcome;

#[track_caller]
fn assert_refused(bench: &mut Bench, error: InputError, attempt: impl Fn(&mut Lcd) -> Outcome) {
    let before = (bench.sim.counts(), bench.sim.now_ns());
    assert_eq!(attempt(&mut bench.lcd), Err(error.into()));
    assert_eq!((bench.sim.counts(), bench.sim.now_ns()), before);
}

fn at_once<T>(polled: nb::Result<T, hd44780_lcd::Error<hd44780_lcd::bus::PinError>>) -> Outcome {
    match polled {
        Err(nb::Error::Other(error)) => Err(error),
        _ => Ok(()),
    }
}

#[test]
fn a_bad_argument_changes_nothing() {
    let attempts: [(InputError, Attempt); 20] = [
        (Contrast, |lcd| lcd.set_contrast(16)),
        (Slot, |lcd| lcd.define_glyph(4, &HEART)),
        (Slot, |lcd| lcd.read_glyph(4).map(drop)),
        (Line, |lcd| lcd.set_lines(0)),
        (Line, |lcd| lcd.set_lines(5)),
        (Line, |lcd| lcd.set_double_height(3, On)),
        (Line, |lcd| lcd.set_scroll(5, 0)),
        (Line, |lcd| lcd.set_scroll(0, 8)),
        (Line, |lcd| lcd.set_scroll(255, 255)),
        (InputError::Annunciator, |lcd| lcd.set_annunciator(10, Annunciator::On)),
        (Position, |lcd| lcd.set_cursor(12, 0)),
        (Position, |lcd| lcd.set_cursor(0, ROWS)),
        (Address, |lcd| lcd.write_segram(7, &[0, 0])),
        (Address, |lcd| lcd.write_segram(255, &[])),
        (Address, |lcd| lcd.read_segram(8, &mut [0])),
        (Address, |lcd| lcd.write_ddram(0x0C, b"A")),
        (Address, |lcd| lcd.write_ddram(0x4B, b"AB")),
        (Address, |lcd| lcd.read_ddram(0x50, &mut [0])),
        (Address, |lcd| lcd.write_cgram(31, &[0, 0])),
        (Slot, |lcd| {
            let mut frame = frame();
            frame.define_glyph(4, &HEART)?;
            lcd.flush(&mut frame)
        }),
    ];
    for board in Board::all() {
        let mut bench = Bench::new(board, board.sim(ROWS));
        bench.run(&[Call::Init]);
        for (error, attempt) in attempts {
            assert_refused(&mut bench, error, attempt);
        }
        // Recovery sends every setting that the driver holds.
        bench.run(&[Call::Recover("Unchanged")]).assert_right();
    }
}

#[test]
fn a_sleeping_display_takes_nothing_but_power_commands() {
    use Call::*;
    let calls = [
        Clear,
        Home,
        Print("A"),
        Flush("A"),
        Recover("A"),
        Display(On),
        Booster(On),
        DefineGlyph(0, [0; 8]),
        Segram(0, [0; 2]),
    ];
    let attempts: [Attempt; 13] = [
        |lcd| lcd.write_bytes(b"A"),
        |lcd| write!(lcd, "{}", 1),
        |lcd| lcd.move_cursor(hd44780_lcd::Direction::Left),
        |lcd| lcd.write_ddram(0, b"A"),
        |lcd| lcd.write_cgram(0, &[0]),
        |lcd| lcd.read_ddram(0, &mut [0]),
        |lcd| lcd.read_segram(0, &mut [0]),
        |lcd| lcd.read_glyph(0).map(drop),
        |lcd| lcd.raw_instruction(0x14),
        |lcd| lcd.raw_data(0),
        |lcd| lcd.check(&mut frame()).map(drop),
        |lcd| at_once(lcd.status()),
        |lcd| at_once(lcd.poll_flush(&mut frame(), Now::micros(0))),
    ];
    for board in Board::all() {
        for depth in [Sleep, Standby] {
            let mut bench = Bench::new(board, board.sim(ROWS));
            bench.run(&[Print("Kept"), depth]);
            for call in calls.into_iter().chain(UNUSUAL_SETTINGS) {
                assert_refused(&mut bench, Asleep, |lcd| call.run(lcd, &mut frame()));
            }
            for attempt in attempts {
                assert_refused(&mut bench, Asleep, attempt);
            }
            bench.run(&[Wake]).assert_right();
            bench.run(&[Recover("Unchanged")]).assert_right();
        }
    }
}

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
        let mut bench = Bench::with_config(Board::PLAIN, Board::PLAIN.sim(2), config);
        assert_refused(&mut bench, error, Lcd::init);
        assert_refused(&mut bench, error, Lcd::wake);
        assert_refused(&mut bench, error, |lcd| lcd.print("A"));
    }
}
