//! The init flowchart, from every state that a controller and its pins can be in.

use embedded_hal::digital::OutputPin;
use hd44780_lcd::bus::Line;
use hd44780_lcd::sim::Transfer::Instruction;
use hd44780_lcd::sim::{Panel, Quirk, Simulator};
use hd44780_lcd::{CharacterSize, Config, CursorStyle, Direction, Geometry, Switch, TextDirection};

use crate::support::slowest_in_spec;
use crate::support::wires::{TestLcd, Wires};
use crate::{CONFIG, ready};

fn assert_fresh(sim: &Simulator, lcd: &mut TestLcd, wires: Wires) {
    let state = sim.state();
    assert_eq!((state.is_four_bit(), state.is_mid_byte()), (wires.is_four_bit(), false));
    assert!(state.is_display_on() && !state.is_cursor_on() && !state.is_blink_on());
    assert!(state.is_incrementing() && !state.is_autoscroll_on());
    assert_eq!((state.lines(), state.shift(), lcd.cursor()), (2, 0, (0, 0)));
    sim.assert_rows(&[]);
    lcd.print("one\ntwo").unwrap();
    sim.assert_rows(&["one", "two"]);
}

fn leave_in_a_mess(lcd: &mut TestLcd) {
    lcd.print("old text").unwrap();
    lcd.set_cursor_style(CursorStyle::UnderlineAndBlink).unwrap();
    lcd.set_text_direction(TextDirection::RightToLeft).unwrap();
    lcd.set_autoscroll(Switch::On).unwrap();
    lcd.shift_display(Direction::Left).unwrap();
    lcd.raw_instruction(0x48).unwrap();
}

#[test]
fn it_follows_the_flowchart() {
    let (sim, _) = ready(Wires::EightBit);
    let flowchart = [0x38, 0x38, 0x38, 0x38, 0x08, 0x01, 0x06];
    assert_eq!(sim.transfers()[..7], flowchart.map(Instruction));

    // D0 to D3 are not wired, and read as ones until the bus is 4 bits wide.
    let (sim, _) = ready(Wires::FourBit);
    let flowchart = [0x3F, 0x3F, 0x3F, 0x2F, 0x28, 0x08, 0x01, 0x06];
    assert_eq!(sim.transfers()[..8], flowchart.map(Instruction));
}

#[test]
fn new_does_no_io_and_the_first_call_initialises() {
    for wires in Wires::ALL {
        let sim = Simulator::new(Panel::LCD_16X2);
        let mut lcd = wires.lcd(&sim, CONFIG);
        assert_eq!((sim.counts().calls(), sim.now_ns()), (0, 0));
        lcd.set_cursor(3, 1).unwrap();
        lcd.print("x").unwrap();
        sim.assert_rows(&["", "   x"]);
    }
}

#[test]
fn a_second_init_restores_every_default() {
    for wires in Wires::ALL {
        let (sim, mut lcd) = ready(wires);
        leave_in_a_mess(&mut lcd);
        lcd.init().unwrap();
        assert_fresh(&sim, &mut lcd, wires);
    }
}

#[test]
fn a_warm_restart_works_from_either_mode_and_line_count() {
    for (before, after) in [
        (Wires::FourBit, Wires::FourBit),
        (Wires::FourBit, Wires::EightBit),
        (Wires::EightBit, Wires::FourBit),
        (Wires::EightBit, Wires::EightBit),
        (Wires::FourBitOpenDrain, Wires::EightBitOpenDrain),
        (Wires::EightBitOpenDrain, Wires::FourBitOpenDrain),
    ] {
        let sim = Simulator::new(Panel::LCD_16X2);
        leave_in_a_mess(&mut before.lcd(&sim, Config::new(Geometry::LCD_16X1)));
        let mut lcd = after.lcd(&sim, CONFIG);
        lcd.init().unwrap();
        assert_fresh(&sim, &mut lcd, after);
    }
}

/// Sends `nibble` as the first half of a byte, and may leave E high as a reset would.
fn send_half_a_byte(sim: &Simulator, is_data: bool, nibble: u8, lowers_enable: bool) {
    sim.pin(Line::Rs).set_state(is_data.into()).unwrap();
    for (bit, line) in [Line::D4, Line::D5, Line::D6, Line::D7].into_iter().enumerate() {
        sim.pin(line).set_state((nibble >> bit & 1 == 1).into()).unwrap();
    }
    sim.advance_ns(1000);
    sim.pin(Line::E).set_high().unwrap();
    sim.advance_ns(1000);
    sim.pin(Line::E).set_state((!lowers_enable).into()).unwrap();
}

#[test]
fn it_works_from_half_of_any_byte() {
    for nibble in 0..16 {
        for (is_data, lowers_enable) in [(false, true), (true, true), (false, false), (true, false)]
        {
            for sim in
                [slowest_in_spec(), slowest_in_spec().with_quirk(Quirk::RegisterFromFirstNibble)]
            {
                Wires::FourBit.lcd(&sim, CONFIG).print("old").unwrap();
                send_half_a_byte(&sim, is_data, nibble, lowers_enable);
                let mut lcd = Wires::FourBit.lcd(&sim, CONFIG);
                lcd.init().unwrap();
                assert_fresh(&sim, &mut lcd, Wires::FourBit);
            }
        }
    }
}

#[test]
fn one_row_may_have_tall_characters() {
    for wires in Wires::ALL {
        let sim = Simulator::new(Panel::LCD_16X1);
        let config = Config::new(Geometry::LCD_16X1).with_character_size(CharacterSize::Dots5x10);
        wires.lcd(&sim, config).print("tall").unwrap();
        assert!(sim.state().is_tall_font());
        sim.assert_rows(&["tall"]);
    }
}
