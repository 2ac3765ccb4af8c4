//! Each method sends the byte that the datasheet's instruction table gives.

use hd44780_lcd::bus::PinError;
use hd44780_lcd::sim::Transfer::{self, Data, Instruction};
use hd44780_lcd::sim::{Panel, Quirk, Simulator};
use hd44780_lcd::{CursorStyle, Direction, Error, Frame, Switch, TextDirection};

use crate::support::FASTEST;
use crate::support::styles::now;
use crate::support::wires::{TestLcd, Wires};
use crate::{CONFIG, ready};

#[track_caller]
fn assert_sends(call: impl Fn(&mut TestLcd) -> Result<(), Error<PinError>>, expected: &[Transfer]) {
    for wires in Wires::ALL {
        let (sim, mut lcd) = ready(wires);
        lcd.set_cursor(4, 0).unwrap();
        let before = sim.transfers().len();
        call(&mut lcd).unwrap();
        assert_eq!(sim.transfers()[before..], *expected, "{wires:?}");
        assert!(sim.busy_until_ns() <= sim.now_ns(), "{wires:?} returned early");
        sim.assert_no_violations();
    }
}

#[test]
fn clear_and_home_also_set_the_address() {
    assert_sends(|lcd| lcd.clear(), &[Instruction(0x01), Instruction(0x80)]);
    assert_sends(|lcd| lcd.home(), &[Instruction(0x02), Instruction(0x80)]);
}

#[test]
fn entry_mode() {
    assert_sends(|lcd| lcd.set_text_direction(TextDirection::RightToLeft), &[Instruction(0x04)]);
    assert_sends(|lcd| lcd.set_text_direction(TextDirection::LeftToRight), &[Instruction(0x06)]);
    assert_sends(|lcd| lcd.set_autoscroll(Switch::On), &[Instruction(0x07)]);
}

#[test]
fn display_control() {
    assert_sends(|lcd| lcd.set_display(Switch::Off), &[Instruction(0x08)]);
    for (style, byte) in [
        (CursorStyle::Hidden, 0x0C),
        (CursorStyle::Blink, 0x0D),
        (CursorStyle::Underline, 0x0E),
        (CursorStyle::UnderlineAndBlink, 0x0F),
    ] {
        assert_sends(|lcd| lcd.set_cursor_style(style), &[Instruction(byte)]);
    }
}

#[test]
fn cursor_and_display_shift() {
    assert_sends(|lcd| lcd.move_cursor(Direction::Left), &[Instruction(0x10)]);
    assert_sends(|lcd| lcd.move_cursor(Direction::Right), &[Instruction(0x14)]);
    assert_sends(|lcd| lcd.shift_display(Direction::Left), &[Instruction(0x18)]);
    assert_sends(|lcd| lcd.shift_display(Direction::Right), &[Instruction(0x1C)]);
}

#[test]
fn addresses_and_data() {
    assert_sends(|lcd| lcd.set_cursor(15, 1), &[Instruction(0xCF)]);
    assert_sends(|lcd| lcd.write_bytes(b"\n\xFF"), &[Data(0x0A), Data(0xFF)]);
    assert_sends(|lcd| lcd.write_ddram(0x67, b"z"), &[Instruction(0xE7), Data(b'z')]);
    assert_sends(
        |lcd| lcd.write_cgram(0x3F, &[21]),
        &[Instruction(0x7F), Data(21), Instruction(0x84)],
    );
}

#[test]
fn raw_bytes_go_out_alone_and_the_next_write_sets_the_address_again() {
    let call = |lcd: &mut TestLcd| {
        lcd.raw_instruction(0x40)?;
        lcd.raw_data(0x1F)?;
        lcd.print("A")
    };
    assert_sends(call, &[Instruction(0x40), Data(0x1F), Instruction(0x84), Data(b'A')]);
    assert_sends(|lcd| lcd.raw_instruction(0x03), &[Instruction(0x03)]);
}

#[test]
fn the_status_gives_the_address_counter() {
    for wires in Wires::READABLE {
        let (_, mut lcd) = ready(wires);
        lcd.set_cursor(5, 1).unwrap();
        assert_eq!(lcd.status(), Ok(0x45));
    }
}

#[test]
fn the_status_is_right_straight_after_a_write_in_either_direction() {
    for wires in Wires::READABLE {
        let sim = Simulator::new(Panel::LCD_16X2);
        let mut lcd = wires.lcd(&sim, CONFIG.with_timing(FASTEST));
        lcd.print("abc").unwrap();
        assert_eq!(lcd.status(), Ok(0x03));
        lcd.set_text_direction(TextDirection::RightToLeft).unwrap();
        lcd.print("dcba").unwrap();
        assert_eq!(lcd.status(), Ok(0x67));
    }
}

#[test]
fn the_status_would_block_while_the_controller_is_busy() {
    for wires in Wires::READABLE {
        let (sim, mut lcd) = ready(wires);
        let mut frame = Frame::<16, 2>::new(&CONFIG);
        frame.print("A");
        let sim = sim.with_execution_us(100, 100, 4100);
        // The first poll begins the sweep, and the second writes.
        for _ in 0..2 {
            assert_eq!(lcd.poll_flush(&mut frame, now(&sim)), Err(nb::Error::WouldBlock));
        }
        assert_eq!(lcd.status(), Err(nb::Error::WouldBlock));
        assert!(sim.now_ns() < sim.busy_until_ns());
        sim.advance_ns(200_000);
        assert_eq!(lcd.status(), Ok(0x01));
    }
}

#[test]
fn reading_ram_leaves_the_cursor_alone() {
    for wires in Wires::READABLE {
        let (sim, mut lcd) = ready(wires);
        lcd.print("Hello\nwor").unwrap();
        let mut codes = [0; 4];
        lcd.read_ddram(0x01, &mut codes).unwrap();
        assert_eq!(&codes, b"ello");
        lcd.print("ld").unwrap();
        sim.assert_rows(&["Hello", "world"]);
    }
}

#[test]
fn clear_keeps_the_text_direction_and_homes_a_clone_that_does_not() {
    let sim = Simulator::new(Panel::LCD_16X2).with_quirk(Quirk::KeepsAddressOnClear);
    let mut lcd = Wires::FourBit.lcd(&sim, CONFIG);
    lcd.set_text_direction(TextDirection::RightToLeft).unwrap();
    lcd.set_cursor(5, 1).unwrap();
    lcd.clear().unwrap();
    lcd.print("abc").unwrap();
    sim.assert_rows(&["a", "              cb"]);
}
