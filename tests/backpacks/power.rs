//! The expander loses its power after `power_down`, a failure or a dropped future.

use hd44780_lcd::Switch::{Off, On};
use hd44780_lcd::bus::{Color, Line, Mcp23008, Mcp23017, PinMode};
use hd44780_lcd::sim::{BackpackWiring, Fault, Moment, Panel, Simulator};
use hd44780_lcd::{Frame, Hd44780, Switch};

use crate::rig::Call::*;
use crate::rig::{ADDRESS, CONFIG, Chip, CutShort, Display, Rig};
use crate::support::styles::superloop;

fn rigs() -> impl Iterator<Item = Rig> {
    Rig::KINDS.into_iter().flat_map(Rig::in_each_style)
}

/// After a power cycle, the backlight must switch with no edge on E, and the text must follow.
#[track_caller]
fn assert_switches_after_a_power_cycle(sim: &Simulator, display: &mut Display, light: Switch) {
    sim.inject(Fault::PowerLoss);
    sim.clear_violations();
    let enable = sim.is_high(Line::E);
    display.run(&[Backlight(light)]);
    assert_eq!((sim.is_backlight_on(), sim.is_high(Line::E)), (light == On, enable));
    display.run(&[MoveTo(0, 0), Print("back")]);
    assert_eq!(sim.is_backlight_on(), light == On);
    sim.assert_rows(&["back"]);
}

#[test]
fn the_backlight_switches_after_power_down_whatever_came_between() {
    for rig in rigs() {
        for between in [&[][..], &[Backlight(Off)], &[Backlight(On), PowerDown]] {
            for light in [On, Off] {
                println!("{rig:?}, {between:?}");
                let sim = Simulator::new(Panel::LCD_16X2);
                let mut display = rig.connect(&sim);
                display.run(&[Print("old"), PowerDown]);
                display.run(between);
                assert_switches_after_a_power_cycle(&sim, &mut display, light);
            }
        }
    }
}

#[test]
fn it_switches_after_a_nack_at_any_byte() {
    for rig in rigs().filter(|rig| rig.chip != Chip::Hc595) {
        for victim in [Print("text"), Recover, PowerDown, Backlight(Off)] {
            for byte in 0..40 {
                let sim = Simulator::new(Panel::LCD_16X2);
                let mut display = rig.connect(&sim);
                display.run(&[Print("old")]);
                sim.inject_at(Moment::Call(byte), Fault::Nack);
                if display.attempt(victim) == Err(CutShort) {
                    println!("{rig:?}, {victim:?}, byte {byte}");
                    assert_switches_after_a_power_cycle(&sim, &mut display, On);
                }
            }
        }
    }
}

#[cfg(feature = "async")]
#[test]
fn it_switches_after_power_down_was_dropped_at_any_await() {
    for rig in Rig::KINDS {
        for nth in 0.. {
            println!("{rig:?}, await {nth}");
            let sim = Simulator::new(Panel::LCD_16X2);
            let mut display = Rig { style: crate::rig::Style::Async, ..rig }.connect(&sim);
            display.run(&[Print("old")]);
            let outcome = display.drop_at(nth, PowerDown);
            assert_switches_after_a_power_cycle(&sim, &mut display, On);
            if outcome.is_ok() {
                break;
            }
        }
    }
}

#[test]
fn a_colour_and_the_spare_pins_come_back_after_power_down() {
    let sim = Simulator::new(Panel::LCD_16X2);
    let i2c = sim.mcp23017(ADDRESS, BackpackWiring::ADAFRUIT_RGB_PLATE, 400_000);
    let mut lcd = Hd44780::new(Mcp23017::new(i2c, ADDRESS), sim.delay(), CONFIG);
    lcd.bus_mut().set_pin(5, PinMode::High).unwrap();
    lcd.power_down().unwrap();
    sim.inject(Fault::PowerLoss);
    lcd.bus_mut().set_color(Color::Red).unwrap();
    assert!(sim.rgb_backlight() == [true, false, false] && sim.is_expander_pin_high(5));

    let sim = Simulator::new(Panel::LCD_16X2);
    let i2c = sim.mcp23008(ADDRESS, BackpackWiring::ADAFRUIT_I2C, 400_000);
    let mut bus = Mcp23008::new(i2c, ADDRESS).with_pin(0, PinMode::High);
    let mut lcd = Hd44780::new(&mut bus, sim.delay(), CONFIG);
    lcd.power_down().unwrap();
    sim.inject(Fault::PowerLoss);
    lcd.set_backlight(On).unwrap();
    assert!(sim.is_backlight_on() && sim.is_expander_pin_high(0));
}

#[test]
fn the_driver_learns_of_a_loss_of_power_that_a_call_for_the_buttons_met() {
    for (is_unplugged, is_polled) in [(false, false), (false, true), (true, false), (true, true)] {
        let sim = Simulator::new(Panel::LCD_16X2);
        let i2c = sim.mcp23017(ADDRESS, BackpackWiring::ADAFRUIT_RGB_PLATE, 400_000);
        let mut lcd = Hd44780::new(Mcp23017::new(i2c, ADDRESS), sim.delay(), CONFIG);
        let mut frame = Frame::<16, 2>::new(&CONFIG);
        frame.print("Menu");
        lcd.flush(&mut frame).unwrap();
        sim.inject(if is_unplugged { Fault::Unplugged } else { Fault::PowerLoss });
        assert_eq!(lcd.bus_mut().read_buttons().is_err(), is_unplugged);
        sim.repair();
        lcd.bus_mut().read_buttons().unwrap();
        match is_polled {
            true => superloop(&sim, |now| lcd.poll_flush(&mut frame, now)).unwrap(),
            false => lcd.flush(&mut frame).unwrap(),
        }
        sim.assert_rows(&["Menu"]);

        let calls = sim.counts().calls();
        lcd.flush(&mut frame).unwrap();
        assert_eq!(sim.counts().calls(), calls, "one recovery is enough");
    }
}
