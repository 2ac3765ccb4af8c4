//! `tests/driver` tries these faults at every moment; `tests/backpacks` does so on I2C.

use hd44780_lcd::sim::{Fault, Moment};
use hd44780_lcd::{CursorStyle, Frame};

use crate::support::HEART;
use crate::{LCD_16X2, lcd, sim_16x2};

#[test]
fn only_a_power_cycle_cures_the_junk() {
    let sim = sim_16x2();
    lcd(&sim, LCD_16X2).print("old").unwrap();
    sim.inject(Fault::StrayPulse);
    assert!(sim.state().is_mid_byte());
    lcd(&sim, LCD_16X2).print("restarted").unwrap();
    sim.assert_rows(&["restarted"]);
}

#[test]
fn a_relay_garbles_all_later_text() {
    let (sim, mut frame) = (sim_16x2(), Frame::<16, 2>::new(&LCD_16X2));
    let mut lcd = lcd(&sim, LCD_16X2);
    lcd.set_cursor(2, 1).unwrap();
    lcd.set_cursor_style(CursorStyle::Blink).unwrap();
    frame.define_glyph(0, &HEART).unwrap();
    frame.print("Relay on \0");
    sim.inject_at(Moment::Transfer(2), Fault::StrayPulse);
    lcd.flush(&mut frame).unwrap();
    assert!(!sim.rows()[0].starts_with("Relay"));

    sim.clear_violations();
    lcd.recover(&mut frame).unwrap();
    sim.assert_rows(&["Relay on \0"]);
    assert_eq!((sim.glyph(0), sim.cursor()), (HEART, Some((2, 1))));
}

#[test]
fn two_displays_mix_their_nibbles() {
    use hd44780_lcd::bus::{FourBit, Line::*};
    use hd44780_lcd::sim::{Panel, Simulator};
    use hd44780_lcd::{Config, Geometry, Hd44780};

    // Two controllers that share every line but E.
    let sim = Simulator::new(Panel::LCD_40X4);
    let [mut upper, mut lower] = [E, E2].map(|e| {
        let bus = FourBit::new(sim.pin(Rs), sim.pin(e), [D4, D5, D6, D7].map(|line| sim.pin(line)));
        Hd44780::new(bus, sim.delay(), Config::new(Geometry::LCD_40X2))
    });
    for (a, b) in [("up", "lo"), ("per", "wer")] {
        upper.print(a).unwrap();
        lower.print(b).unwrap();
    }
    sim.assert_rows(&["upper", "", "lower"]);
}

#[cfg(feature = "async")]
#[test]
fn a_dropped_future_leaves_a_transfer_hanging() {
    use embassy_futures::block_on;

    for nth in 0.. {
        let sim = sim_16x2();
        let mut lcd = hd44780_lcd::asynch::Hd44780::new(sim.four_bit(), sim.delay(), LCD_16X2);
        block_on(lcd.init()).unwrap();
        let end = crate::support::styles::drop_at(nth, lcd.print("AB"));
        block_on(lcd.set_cursor(0, 1)).unwrap();
        block_on(lcd.print("OK")).unwrap();
        assert_eq!(sim.rows()[1].trim_end(), "OK");
        assert!(!sim.is_high(hd44780_lcd::bus::Line::E));
        sim.assert_no_violations();
        if end.is_some() {
            break;
        }
    }
}
