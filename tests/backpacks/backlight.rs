//! The backlight switches at once, and nothing else moves.

use hd44780_lcd::Switch::{self, Off, On};
use hd44780_lcd::bus::Line::E;
use hd44780_lcd::sim::{Moment, Panel, Simulator};

use crate::rig::Call::*;
use crate::rig::{Chip, CutShort, Display, Rig};

fn rigs() -> impl Iterator<Item = Rig> {
    Rig::KINDS.into_iter().flat_map(Rig::in_each_style)
}

#[track_caller]
fn assert_switches_with_no_edge_on_e(display: &mut Display, sim: &Simulator, light: Switch) {
    let strobes = || (sim.is_high(E), sim.state().is_mid_byte(), sim.counts().transfers());
    let before = strobes();
    display.run(&[Backlight(light)]);
    assert_eq!(sim.is_backlight_on(), light == On);
    assert_eq!(strobes(), before);
}

#[test]
fn it_takes_one_write_that_moves_no_line_and_outlasts_other_calls() {
    for rig in rigs() {
        let sim = Simulator::new(Panel::LCD_16X2);
        let mut display = rig.connect(&sim);
        display.run(&[Print("Hello")]);
        for light in [Off, On] {
            let before = sim.counts();
            display.run(&[Backlight(light)]);
            assert_eq!(sim.is_backlight_on(), light == On, "{rig:?}");
            assert_eq!(sim.counts().edges(), before.edges(), "{rig:?}");
            let one_write = match rig.chip {
                Chip::Hc595 => 1,
                Chip::Pcf8574 => 2,
                Chip::Mcp23008 => 3,
                // The plate's colours are on two ports, and each needs a write.
                Chip::Mcp23017 => 6,
            };
            assert_eq!(sim.counts().wire_bytes() - before.wire_bytes(), one_write, "{rig:?}");

            display.run(&[Init, Flush("Hello"), Recover]);
            assert_eq!(sim.is_backlight_on(), light == On, "{rig:?}");
            sim.assert_rows(&["Hello"]);
        }
    }
}

#[test]
fn it_works_before_init() {
    for rig in rigs() {
        let sim = Simulator::new(Panel::LCD_16X2);
        let mut display = rig.connect(&sim);
        for light in [On, Off] {
            assert_switches_with_no_edge_on_e(&mut display, &sim, light);
        }
        display.run(&[Print("Dark")]);
        sim.assert_rows(&["Dark"]);
        assert!(!sim.is_backlight_on(), "{rig:?}");
    }
}

#[test]
fn it_works_after_a_failure_at_any_byte() {
    for rig in rigs() {
        for byte in 0..9 {
            println!("{rig:?}, byte {byte}");
            let sim = Simulator::new(Panel::LCD_16X2);
            let mut display = rig.connect(&sim);
            display.run(&[Init]);
            sim.inject_at(Moment::Call(byte), rig.refusal());
            assert_eq!(display.attempt(Print("OK")), Err(CutShort));
            if rig.chip == Chip::Hc595 {
                // It cannot be read, so the byte that failed goes again.
                display.run(&[Backlight(Off)]);
            } else {
                assert_switches_with_no_edge_on_e(&mut display, &sim, Off);
            }
            assert!(!sim.is_backlight_on());
            display.run(&[Print("OK")]);
            sim.assert_rows(&["OK"]);
            assert!(!sim.is_backlight_on());
        }
    }
}

#[test]
fn the_next_write_completes_a_switch_that_failed() {
    for rig in rigs() {
        for before in [&[][..], &[Init]] {
            let sim = Simulator::new(Panel::LCD_16X2);
            let mut display = rig.connect(&sim);
            display.run(before);
            sim.inject(rig.refusal());
            assert_eq!(display.attempt(Backlight(Off)), Err(CutShort));
            display.run(&[Print("Dark")]);
            sim.assert_rows(&["Dark"]);
            assert!(!sim.is_backlight_on(), "{rig:?} after {before:?}");
        }
    }
}
