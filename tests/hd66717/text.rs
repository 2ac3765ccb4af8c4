//! Text, the cursor, glyphs and reads.

use embedded_hal::delay::DelayNs;
use hd44780_lcd::bus::Bus;
use hd44780_lcd::controller::Controller;
use hd44780_lcd::sim::Transfer::{Data, Instruction};
use hd44780_lcd::sim::{CharacterRom, Fault, Panel, Simulator};
use hd44780_lcd::{
    Config, CursorStyle, Direction, Error, Font, Frame, Geometry, Hd44780, Hd66717, Lcd, Rom,
    Switch, TextDirection,
};

use crate::board::{Board, config, frame, sent};
use crate::support::HEART;

fn wintek() -> (Simulator, crate::board::Lcd) {
    let sim = Simulator::new(Panel::WD_C2401P);
    let mut lcd = Board::PLAIN.lcd(&sim, Config::WD_C2401P);
    lcd.init().unwrap();
    (sim, lcd)
}

#[test]
fn rows_fill_in_reading_order_and_the_first_follows_the_last() {
    for board in Board::all() {
        let (sim, mut lcd) = board.ready(4);
        lcd.print("first line..second line.21°C\nfourth line.1st  ").unwrap();
        sim.assert_rows(&["1st   line..", "second line.", "21°C", "fourth line."]);
    }
}

#[test]
fn the_wintek_takes_24_characters_with_no_address_and_then_starts_again() {
    let (sim, mut lcd) = wintek();
    let text = "ABCDEFGHIJKLMNOPQRSTUVWX";
    assert_eq!(sent(&sim, || lcd.print(text)), text.bytes().map(Data).collect::<Vec<_>>());
    assert_eq!([0x0B, 0x10, 0x1B].map(|address| sim.ddram(address)), *b"LMX");
    lcd.print("1").unwrap();
    lcd.set_cursor(13, 0).unwrap();
    lcd.print("2").unwrap();
    sim.assert_rows(&["1BCDEFGHIJKLM2OPQRSTUVWX"]);
}

#[test]
fn the_cursor_and_right_to_left_text_cross_the_middle_of_the_wintek() {
    let (sim, mut lcd) = wintek();
    lcd.set_inverting_cursor(Switch::On).unwrap();
    lcd.set_cursor(11, 0).unwrap();
    for (direction, column) in [(Direction::Right, 12), (Direction::Left, 11)] {
        lcd.move_cursor(direction).unwrap();
        assert_eq!((lcd.cursor(), sim.cursor()), ((column, 0), Some((column, 0))));
    }
    lcd.set_cursor(13, 0).unwrap();
    lcd.set_text_direction(TextDirection::RightToLeft).unwrap();
    lcd.print("abcd").unwrap();
    sim.assert_rows(&["          dcba"]);
    assert_eq!(sim.cursor(), Some((9, 0)));
}

#[test]
fn the_cursor_returns_to_the_first_cell_after_the_last() {
    let (sim, mut lcd) = wintek();
    lcd.set_cursor_style(CursorStyle::Underline).unwrap();
    lcd.set_cursor(23, 0).unwrap();
    lcd.print("Z").unwrap();
    assert_eq!(sim.cursor(), Some((0, 0)));
}

#[test]
fn a_glyph_loads_the_right_way_up_in_either_direction_and_a_fifth_slot_is_replaced() {
    for board in Board::all() {
        let (sim, mut lcd) = board.ready(1);
        lcd.set_cursor(3, 0).unwrap();
        lcd.set_text_direction(TextDirection::RightToLeft).unwrap();
        lcd.define_glyph(3, &HEART).unwrap();
        lcd.print("\u{3}a\u{4}").unwrap();
        sim.assert_rows(&[" ?a\u{3}"]);
        assert_eq!(sim.screen().cell(3, 0), Some(HEART));
    }
}

#[test]
fn a_frame_loads_four_glyphs_on_demand() {
    let (sim, mut lcd) = wintek();
    let mut frame = Frame::<24, 1>::new(&Config::WD_C2401P).with_font(&Font::EUROPEAN);
    frame.print("ą ć ę ł ń");
    lcd.flush(&mut frame).unwrap();
    sim.assert_rows(&["ą ć ę ł n"]);
}

#[test]
fn a_flush_passes_an_unchanged_cell_with_a_two_byte_address() {
    let (sim, mut lcd) = Board::PLAIN.ready(3);
    let mut frame = frame();
    frame.print("a b");
    let expected = [Data(b'a'), Instruction(0xC0), Instruction(0xE2), Data(b'b')];
    assert_eq!(sent(&sim, || lcd.flush(&mut frame)), expected);
    assert_eq!(sent(&sim, || lcd.flush(&mut frame)), []);
}

#[test]
fn every_ram_reads_back_and_the_cursor_stays() {
    for board in Board::readable() {
        for direction in [TextDirection::LeftToRight, TextDirection::RightToLeft] {
            let (sim, mut lcd) = board.ready(2);
            lcd.set_text_direction(direction).unwrap();
            lcd.set_annunciator_display(Switch::On).unwrap();
            lcd.set_cursor(2, 1).unwrap();
            lcd.write_ddram(0x40, b"a fifth line").unwrap();
            lcd.define_glyph(3, &HEART).unwrap();
            lcd.write_segram(0, &[1, 2, 3, 4, 5, 6, 7, 31]).unwrap();

            let (mut text, mut rows, mut segments) = ([0; 12], [0; 2], [0; 3]);
            lcd.read_ddram(0x40, &mut text).unwrap();
            lcd.read_cgram(25, &mut rows).unwrap();
            lcd.read_segram(5, &mut segments).unwrap();
            assert_eq!((&text, rows, segments), (b"a fifth line", [10, 31], [6, 7, 31]));
            assert_eq!(lcd.read_glyph(3), Ok(HEART));

            lcd.print("X").unwrap();
            sim.assert_rows(&["", "  X"]);
            assert!(sim.hd66717_state().unwrap().are_annunciators_on());
        }
    }
}

#[test]
fn the_status_is_the_address_unless_the_controller_is_busy() {
    for board in Board::readable() {
        let (sim, mut lcd) = board.ready(4);
        lcd.set_cursor(11, 2).unwrap();
        assert_eq!(lcd.status(), Ok(0x2B));
        lcd.print("A").unwrap();
        assert_eq!(lcd.status(), Ok(0x30));
        sim.inject(Fault::PowerLoss);
        assert_eq!(lcd.status(), Err(nb::Error::WouldBlock));
    }
}

#[test]
fn one_function_drives_both_controllers() {
    fn greet<C: Controller, B: Bus, D: DelayNs>(
        mut lcd: Lcd<C, B, D>,
    ) -> Result<(), Error<B::Error>> {
        lcd.clear()?;
        lcd.define_glyph(1, &HEART)?;
        lcd.set_cursor(1, 1)?;
        write!(lcd, "\u{1} {}°C", 21)
    }
    let old = Simulator::new(Panel::LCD_16X2).with_rom(CharacterRom::A02);
    let old_config = Config::new(Geometry::LCD_16X2).with_rom(&Rom::A02);
    greet(Hd44780::new(old.four_bit(), old.delay(), old_config)).unwrap();
    let new = Board::PLAIN.sim(2);
    greet(Hd66717::new(new.eight_bit(), new.delay(), config(2))).unwrap();
    for sim in [old, new] {
        sim.assert_rows(&["", " \u{1} 21°C"]);
    }
}
