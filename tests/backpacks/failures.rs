//! A failure at any point is an error, and the next call is right.

use embedded_hal::i2c::{ErrorKind, NoAcknowledgeSource};
use hd44780_lcd::Switch::Off;
use hd44780_lcd::bus::{Mcp23008, Pcf8574};
use hd44780_lcd::sim::{BackpackWiring, Fault, Moment, Panel, Simulator, Violation};
use hd44780_lcd::{Error, Hd44780};

use crate::rig::Call::*;
use crate::rig::{CONFIG, Call, Chip, CutShort, Display, Rig};
use crate::support::HEART;
use crate::support::slowest_in_spec;

struct Scene {
    before: &'static [Call],
    victim: Call,
    /// What must then give `rows`.
    after: &'static [Call],
    rows: &'static [&'static str],
}

const LONG: &str = "Over eight\nbytes";

const SCENES: [Scene; 8] = [
    Scene { before: &[], victim: Init, after: &[Print("OK")], rows: &["OK"] },
    Scene { before: &[Print("old text")], victim: Clear, after: &[Print("OK")], rows: &["OK"] },
    Scene {
        before: &[Print("old")],
        victim: MoveTo(3, 1),
        after: &[Print("OK")],
        rows: &["old", "   OK"],
    },
    Scene {
        before: &[Print("> ")],
        victim: Print(LONG),
        after: &[Print(LONG)],
        rows: &["> Over eight", "bytes"],
    },
    Scene {
        before: &[Print("I ")],
        victim: DefineHeart,
        after: &[DefineHeart, Print("\u{1}")],
        rows: &["I \u{1}"],
    },
    Scene {
        before: &[Flush("one")],
        victim: Flush("Łąka\ntwo"),
        after: &[Flush("Łąka\ntwo")],
        rows: &["Łąka", "two"],
    },
    Scene {
        before: &[Flush("one")],
        victim: Flush("Ł\ntwo"),
        after: &[Flush("one")],
        rows: &["one"],
    },
    Scene { before: &[Print("O")], victim: Backlight(Off), after: &[Print("K")], rows: &["OK"] },
];

/// Cuts each scene's call short at each point in turn, until one lies beyond its end.
fn exhaust(rig: Rig, cut: impl Fn(&Simulator, &mut Display, u64, Call) -> Result<(), CutShort>) {
    for scene in SCENES {
        for point in 0.. {
            let sim = slowest_in_spec();
            let mut display = rig.connect(&sim);
            display.run(scene.before);
            if cut(&sim, &mut display, point, scene.victim).is_ok() {
                assert!(point > 0, "{:?} never failed", scene.victim);
                break;
            }
            display.run(scene.after);
            let is_right = sim
                .rows()
                .iter()
                .map(|row| row.trim_end())
                .take(scene.rows.len())
                .eq(scene.rows.iter().copied());
            if !is_right || !sim.violations().is_empty() {
                println!("{:?} cut at {point} on {rig:?}", scene.victim);
            }
            sim.assert_rows(scene.rows);
            if matches!(scene.victim, DefineHeart) {
                assert_eq!(sim.glyph(1), HEART);
            }
        }
    }
}

fn exhaust_with(rig: Rig, fault: Fault) {
    exhaust(rig, |sim, display, point, call| {
        let before = sim.counts().calls();
        sim.inject_at(Moment::Call(point), fault);
        let outcome = display.attempt(call);
        assert_eq!(outcome.is_err(), sim.counts().calls() - before > point, "a failure was lost");
        outcome
    });
}

#[test]
fn a_nack_or_spi_failure_at_any_point_is_an_error_and_the_next_call_is_right() {
    for rig in Rig::KINDS.into_iter().flat_map(Rig::in_each_style) {
        exhaust_with(rig, rig.refusal());
    }
}

#[test]
fn so_is_a_nack_with_single_byte_writes_or_at_1_mhz() {
    for rig in Rig::I2C {
        exhaust_with(Rig { single_bytes: true, ..rig.declared_at(100_000) }, Fault::Nack);
        exhaust_with(rig.declared_at(1_000_000), Fault::Nack);
    }
}

#[test]
fn so_is_an_spi_failure_that_still_latched() {
    for rig in Rig::HC595.in_each_style() {
        exhaust_with(rig, Fault::PinFailureAfterEffect);
    }
}

#[cfg(feature = "async")]
#[test]
fn after_a_future_is_dropped_at_any_await_the_next_call_is_right() {
    for rig in Rig::KINDS {
        let rig = Rig { style: crate::rig::Style::Async, ..rig };
        exhaust(rig, |_, display, point, call| display.drop_at(point, call));
    }
}

#[test]
fn recover_repairs_a_power_loss_at_any_byte() {
    recover_after_each_power_loss(100_000_000);
}

#[test]
fn recover_repairs_a_power_loss_that_has_only_just_happened() {
    recover_after_each_power_loss(0);
}

fn recover_after_each_power_loss(later_ns: u64) {
    for rig in Rig::KINDS.into_iter().flat_map(Rig::in_each_style) {
        for byte in 0.. {
            let sim = slowest_in_spec();
            let mut display = rig.connect(&sim);
            display.run(&[Flush("ć"), Backlight(Off)]);
            let before = sim.counts().calls();
            sim.inject_at(Moment::Call(byte), Fault::PowerLoss);
            // The loss may go unnoticed, and the rest of the flush then hits a starting module.
            let outcome = display.attempt(Flush("ćŁ\nPump on"));
            if sim.counts().calls() - before <= byte {
                assert!(outcome.is_ok() && byte > 50);
                break;
            }
            sim.clear_violations();
            sim.advance_ns(later_ns);
            let opened_ns = sim.now_ns() + 1_000_000;
            display.run(&[Recover]);
            if rig.chip == Chip::Mcp23008 {
                // Once reset, it spreads a write over its registers. That can leave E high, and
                // lowering it is one stray strobe.
                let is_stray = |violation: &Violation| violation.time_ns() < opened_ns;
                assert!(sim.violations().iter().all(is_stray), "byte {byte} on {rig:?}");
                sim.clear_violations();
            }
            sim.assert_rows(&["ćŁ", "Pump on"]);
            assert!(!sim.is_backlight_on(), "byte {byte} on {rig:?}");
        }
    }
}

#[test]
fn a_wrong_address_is_an_error_that_says_so() {
    let nack = Err(Error::Bus(ErrorKind::NoAcknowledge(NoAcknowledgeSource::Address)));
    let sim = Simulator::new(Panel::LCD_16X2);
    let bus = Pcf8574::new(sim.pcf8574(0x3F, BackpackWiring::COMMON, 100_000), 0x27);
    let mut lcd = Hd44780::new(bus, sim.delay(), CONFIG);
    assert_eq!([lcd.init(), lcd.print("x"), lcd.set_backlight(Off)], [nack; 3]);
    // Some HALs report a NACK only for a read.
    assert!(sim.i2c_log().iter().all(|message| message.is_read()));

    let bus = Mcp23008::new(sim.mcp23008(0x20, BackpackWiring::ADAFRUIT_I2C, 100_000), 0x27);
    let mut lcd = Hd44780::new(bus, sim.delay(), CONFIG);
    assert_eq!([lcd.init(), lcd.print("x"), lcd.set_backlight(Off)], [nack; 3]);
    assert!(lcd.init().unwrap_err().to_string().contains("address"));
}
