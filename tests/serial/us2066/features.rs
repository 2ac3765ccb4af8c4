//! Contrast, shifts, the address map and reads.

use hd44780_lcd::controller::Us2066Chip;
use hd44780_lcd::raw::RawLcd;
use hd44780_lcd::sim::{Panel, Simulator};
use hd44780_lcd::{CursorStyle, Direction, Frame, InputError, Switch, Timing};

use super::{CONFIG, contrast, oled, with_busy_flag};
use crate::instructions;
use crate::support::display::{Style, call};
use crate::support::links::Link;

#[test]
fn every_contrast_is_set_and_nothing_else_changes() {
    for style in Style::direct() {
        let mut display = oled(Link::I2C, style);
        call!(display.set_cursor_style(CursorStyle::Blink)).unwrap();
        call!(display.print("a")).unwrap();
        for value in 0..=255 {
            let first = display.sim.counts().transfers();
            call!(display.set_contrast(value)).unwrap();
            assert_eq!(instructions(&display.sim, first), [0x2A, 0x79, 0x81, value, 0x78, 0x28]);
            assert_eq!((contrast(&display.sim), display.sim.cursor()), (value, Some((1, 0))));
        }
        call!(display.print("b")).unwrap();
        display.sim.assert_rows(&["ab"]);
    }
}

#[test]
fn a_shift_rotates_each_row_within_20_cells_and_outlasts_a_resync() {
    let mut display = oled(Link::I2C, Style::Blocking);
    call!(display.print("one\ntwo")).unwrap();
    call!(display.write_ddram(0x13, b"<")).unwrap();
    call!(display.write_ddram(0x33, b">")).unwrap();
    call!(display.shift_display(Direction::Right)).unwrap();
    display.sim.assert_rows(&["<one", ">two"]);
    call!(display.resync()).unwrap();
    display.sim.assert_rows(&["<one", ">two"]);
}

#[test]
fn there_is_no_ram_between_the_lines() {
    let mut display = oled(Link::I2C, Style::Blocking);
    for (address, length) in [(0x14, 1), (0x13, 2), (0x3F, 1), (0x74, 1), (0x80, 1)] {
        let refusal = call!(display.write_ddram(address, &b"ab"[..length]));
        assert_eq!(refusal, Err(InputError::Address.into()), "{address:02X}");
    }
}

#[test]
fn autoscroll_keeps_text_to_its_row_also_after_a_change_of_contrast() {
    const TEXT: &str = "The quick brown fox jumps over the lazy dog, twice over";
    let mut display = oled(Link::I2C, Style::Blocking);
    call!(display.set_cursor(15, 1)).unwrap();
    call!(display.set_autoscroll(Switch::On)).unwrap();
    for word in TEXT.split_inclusive(' ') {
        call!(display.print(word)).unwrap();
        call!(display.set_contrast(30)).unwrap();
    }
    display.sim.assert_rows(&["", &TEXT[TEXT.len() - 15..]]);
}

#[test]
fn every_read_of_ram_is_refused_before_the_bus_is_touched() {
    let mut frame = Frame::<16, 2>::new(&CONFIG);
    for style in Style::direct() {
        let mut display = oled(with_busy_flag(), style);
        let outcomes = [
            call!(display.read_ddram(0, &mut [0])),
            call!(display.read_cgram(0, &mut [0])),
            call!(display.read_glyph(0)).map(drop),
            call!(display.check(&mut frame)).map(drop),
        ];
        assert!(outcomes.iter().all(|it| *it == Err(InputError::NotReadable.into())));
        assert_eq!(display.sim.counts().calls(), 0);
    }
    let sim = Simulator::new(Panel::us2066(16, 2));
    let bus = sim.eight_bit_open_drain();
    let mut raw = RawLcd::<Us2066Chip, _, _>::new(bus, sim.delay(), Timing::DEFAULT);
    assert_eq!(raw.read(&mut [0]), Err(InputError::NotReadable.into()));
    assert!(InputError::NotReadable.to_string().contains("US2066"));
}
