//! Faults that the driver cannot see: a stray pulse at every edge, a power loss at every transfer.

use embedded_hal::digital::OutputPin;
use hd44780_lcd::bus::{Line, PinError};
use hd44780_lcd::sim::{Fault, Moment, Panel, Quirk, Simulator, Transfer};
use hd44780_lcd::{
    Config, CursorStyle, Direction, Error, Font, Frame, Geometry, Health, TextDirection, Timing,
};

use crate::CONFIG;
use crate::support::styles::superloop;
use crate::support::sweep::sample;
use crate::support::wires::{TestLcd, Wires};
use crate::support::{FASTEST, HEART, quick_sim};

struct Bench {
    sim: Simulator,
    lcd: TestLcd,
    frame: Frame<16, 2>,
}

type Work = fn(&mut Bench) -> Result<(), Error<PinError>>;

const WORK: [(&str, Work); 4] = [
    ("init", |bench| bench.lcd.init()),
    ("print", |bench| bench.lcd.print("xyz")),
    ("glyph upload", |bench| bench.lcd.define_glyph(5, &HEART)),
    ("flush", |bench| {
        bench.frame.print(" ż");
        bench.lcd.flush(&mut bench.frame)
    }),
];

impl Bench {
    fn new(wires: Wires) -> Self {
        let sim = quick_sim();
        let mut lcd = wires.lcd(&sim, CONFIG.with_timing(FASTEST));
        let mut frame = Frame::new(&CONFIG).with_font(&Font::LATIN);
        frame.define_glyph(7, &HEART).unwrap();
        frame.print("Thé \u{7}\n21°C");
        lcd.flush(&mut frame).unwrap();
        lcd.set_cursor(9, 1).unwrap();
        lcd.set_cursor_style(CursorStyle::Underline).unwrap();
        Self { sim, lcd, frame }
    }

    fn recover(&mut self) {
        self.lcd.recover(&mut self.frame).unwrap();
    }

    #[track_caller]
    fn assert_looks_like(&self, healthy: &Self) {
        assert_eq!(self.sim.screen(), healthy.sim.screen(), "\n{}\n{}", self.sim, healthy.sim);
        assert_eq!(self.sim.state(), healthy.sim.state());
    }
}

/// Lets `fault` strike at each moment of each work, and hands the bench and a healthy twin on.
fn exhaust(wires: Wires, fault: Fault, mut verify: impl FnMut(&mut Bench, &Bench)) {
    let is_pulse = fault == Fault::StrayPulse;
    let count =
        |sim: &Simulator| if is_pulse { sim.counts().edges() } else { sim.counts().transfers() };
    for (name, work) in WORK {
        let mut healthy = Bench::new(wires);
        let before = count(&healthy.sim);
        work(&mut healthy).unwrap();
        let moments = count(&healthy.sim) - before;
        assert!(moments >= 3);
        healthy.lcd.flush(&mut healthy.frame).unwrap();
        for nth in sample(4, 0..moments) {
            println!("{wires:?}, {fault:?} at {nth} of {name}");
            let mut bench = Bench::new(wires);
            bench
                .sim
                .inject_at(if is_pulse { Moment::Edge(nth) } else { Moment::Transfer(nth) }, fault);
            match work(&mut bench) {
                Ok(()) => verify(&mut bench, &healthy),
                // The busy flag gave the fault away, and the write is to be repeated.
                Err(Error::Timeout) => {
                    bench.recover();
                    if name == "print" {
                        work(&mut bench).unwrap();
                    }
                    verify(&mut bench, &healthy);
                }
                Err(error) => panic!("{error}"),
            }
        }
    }
}

#[test]
fn recovery_repairs_every_stray_pulse_and_power_loss() {
    for wires in Wires::ALL {
        for fault in [Fault::StrayPulse, Fault::PowerLoss] {
            let mut garbled = 0;
            exhaust(wires, fault, |bench, healthy| {
                let _ = bench.lcd.flush(&mut bench.frame);
                garbled += usize::from(bench.sim.screen() != healthy.sim.screen());
                bench.sim.clear_violations();
                bench.recover();
                bench.assert_looks_like(healthy);
                bench.sim.assert_no_violations();
            });
            assert!(garbled > 0, "{fault:?} did no harm on {wires:?}");
        }
    }
}

#[test]
fn a_good_check_means_an_exact_screen() {
    for wires in Wires::READABLE {
        for fault in [Fault::StrayPulse, Fault::PowerLoss] {
            let mut alarms = 0;
            exhaust(wires, fault, |bench, healthy| {
                let _ = bench.lcd.flush(&mut bench.frame);
                if bench.lcd.check(&mut bench.frame).unwrap() == Health::NeedsRecovery {
                    alarms += 1;
                    bench.recover();
                    assert_eq!(bench.lcd.check(&mut bench.frame), Ok(Health::Good));
                }
                bench.assert_looks_like(healthy);
            });
            assert!(alarms > 0);
        }
    }
}

#[test]
fn a_check_sees_a_power_loss_behind_a_blank_frame() {
    for wires in Wires::READABLE {
        let (sim, mut lcd) = crate::ready(wires);
        let mut frame = Frame::<16, 2>::new(&CONFIG);
        assert_eq!(lcd.check(&mut frame), Ok(Health::Good));
        sim.inject(Fault::PowerLoss);
        sim.advance_ns(100_000_000);
        assert_eq!(lcd.check(&mut frame), Ok(Health::NeedsRecovery));
    }
}

#[test]
fn a_check_sees_a_clear() {
    let mut bench = Bench::new(Wires::FourBitOpenDrain);
    bench.lcd.clear().unwrap();
    assert_eq!(bench.lcd.check(&mut bench.frame), Ok(Health::NeedsRecovery));
}

#[test]
fn a_check_leaves_a_defined_address() {
    let config = Config::new(Geometry::LCD_20X4).with_timing(FASTEST.without_busy_flag());
    let (sim, mut frame) = (Simulator::new(Panel::LCD_20X4), Frame::<20, 4>::new(&config));
    let mut lcd = Wires::FourBitOpenDrain.lcd(&sim, config);
    lcd.flush(&mut frame).unwrap();
    assert_eq!(lcd.check(&mut frame), Ok(Health::Good));
    assert_eq!(sim.transfers().last(), Some(&Transfer::Instruction(0x80)));
    sim.assert_no_violations();
}

#[test]
fn a_check_puts_an_oled_back_in_text_mode() {
    let sim = Simulator::new(Panel::LCD_16X2).with_quirk(Quirk::Ws0010);
    let mut lcd = Wires::FourBitOpenDrain.lcd(&sim, CONFIG.with_timing(Timing::WS0010));
    let mut frame = Frame::<16, 2>::new(&CONFIG);
    frame.print("OLED");
    lcd.raw_instruction(0x13).unwrap();
    lcd.flush(&mut frame).unwrap();
    sim.assert_rows(&[]);
    assert_eq!(lcd.check(&mut frame), Ok(Health::Good));
    sim.assert_rows(&["OLED"]);
}

#[test]
fn polls_recover_and_check_too() {
    for wires in Wires::READABLE {
        for fault in [Fault::StrayPulse, Fault::PowerLoss] {
            let mut bench = Bench::new(wires);
            let Bench { sim, lcd, frame } = &mut bench;
            // With RS high, a stray pulse harms an 8-bit bus too.
            sim.pin(Line::Rs).set_high().unwrap();
            sim.pin(Line::Rw).set_low().unwrap();
            sim.inject(fault);
            assert_eq!(superloop(sim, |now| lcd.poll_check(frame, now)), Ok(Health::NeedsRecovery));
            superloop(sim, |now| lcd.poll_recover(frame, now)).unwrap();
            assert_eq!(superloop(sim, |now| lcd.poll_check(frame, now)), Ok(Health::Good));
            bench.assert_looks_like(&Bench::new(wires));
        }
    }
}

#[test]
fn recovery_restores_the_text_direction_and_the_shift() {
    let unusual = || {
        let mut bench = Bench::new(Wires::FourBit);
        bench.lcd.set_text_direction(TextDirection::RightToLeft).unwrap();
        bench.lcd.shift_display(Direction::Right).unwrap();
        bench
    };
    let mut bench = unusual();
    bench.sim.inject(Fault::PowerLoss);
    bench.recover();
    bench.assert_looks_like(&unusual());
}

#[test]
fn recovery_does_not_clear_or_disturb_a_healthy_screen() {
    for wires in Wires::ALL {
        let mut bench = Bench::new(wires);
        bench.lcd.set_cursor_style(CursorStyle::Hidden).unwrap();
        let (screen, sent) = (bench.sim.screen(), bench.sim.transfers().len());
        bench.sim.record_screens();
        bench.recover();
        let transfers = &bench.sim.transfers()[sent..];
        assert!(!transfers.contains(&Transfer::Instruction(0x01)));
        // In 4-bit mode the flowchart's first two strobes make 0x33, which also says "one line".
        // The next strobe, 0.2 ms later, undoes that. The panel needs a thousand times as long.
        for (transfer, after) in transfers.iter().zip(bench.sim.screens()) {
            assert!(after == screen || *transfer == Transfer::Instruction(0x33), "{transfer:?}");
        }
        bench.sim.assert_no_violations();
    }
}
