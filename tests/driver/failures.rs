//! A failure at every pin call and a drop at every await: the next call is right.

use embedded_hal::digital::PinState;
use hd44780_lcd::bus::Line;
use hd44780_lcd::sim::{Fault, Moment};
use hd44780_lcd::{Config, CursorStyle, Direction, Error, Switch, TextDirection};

use crate::call::Call::{self, *};
use crate::layouts::{LAYOUTS, Layout};
use crate::model::Model;
use crate::support::styles::superloop;
use crate::support::wires::Wires;
use crate::support::{FASTEST, HEART, at_every_moment, pairs, quick_sim};
use crate::{CONFIG, frame_of, ready};

const BRISK: Config = CONFIG.with_timing(FASTEST);
const LAYOUT: &Layout = &LAYOUTS[9];
const PIN_FAULTS: [Fault; 2] = [Fault::PinFailure, Fault::PinFailureAfterEffect];

/// A call that is cut short, with the calls before and after it.
struct Scenario {
    before: Vec<Call>,
    call: Call,
    after: Vec<Call>,
}

fn scenarios() -> Vec<Scenario> {
    let (ok, heart) = (Call::print("ok"), Define(1, HEART));
    let plain = vec![Call::print("old"), Style(CursorStyle::Underline), SetCursor(14, 0)];
    let unusual = vec![
        Call::print("old"),
        Text(TextDirection::RightToLeft),
        Autoscroll(Switch::On),
        Shift(Direction::Left),
    ];
    let mut scenarios = vec![Scenario { before: vec![], call: Init, after: vec![ok.clone()] }];
    for before in [plain, unusual] {
        let mut add = |call: &Call, after| {
            scenarios.push(Scenario { before: before.clone(), call: call.clone(), after });
        };
        // A write is to be repeated. Any other call is completed by the next.
        for write in [Call::print("wrap"), heart.clone()] {
            add(&write, vec![write.clone(), ok.clone()]);
        }
        for command in [
            Clear,
            Home,
            SetCursor(3, 1),
            MoveCursor(Direction::Left),
            Shift(Direction::Right),
            Style(CursorStyle::Blink),
        ] {
            add(&command, vec![ok.clone()]);
        }
    }
    scenarios
}

impl Scenario {
    fn expected(&self) -> Model<'static> {
        let mut model = Model::new(LAYOUT, false);
        let completed = Some(&self.call).filter(|call| !matches!(call, Print(_)));
        for call in self.before.iter().chain(completed).chain(&self.after) {
            assert!(model.apply(call));
        }
        model
    }
}

#[test]
fn a_pin_may_fail_at_any_call() {
    for (wires, fault) in pairs(Wires::ALL, PIN_FAULTS) {
        for scenario in scenarios() {
            let expected = scenario.expected();
            at_every_moment(|nth| {
                println!("{wires:?}, {fault:?} at call {nth} of {:?}", scenario.call);
                let sim = quick_sim();
                let mut lcd = wires.lcd(&sim, BRISK);
                scenario.before.iter().for_each(|call| call.make(&mut lcd).unwrap());
                sim.inject_at(Moment::Call(nth), fault);
                let Err(error) = scenario.call.make(&mut lcd) else { return false };
                assert!(matches!(error, Error::Bus(_)));
                scenario.after.iter().for_each(|call| call.make(&mut lcd).unwrap());
                expected.assert_shown_by(&sim);
                true
            });
        }
    }
}

#[cfg(feature = "async")]
#[test]
fn a_future_may_be_dropped_at_any_await() {
    fn make_all(calls: &[Call], lcd: &mut crate::call::AsyncLcd) {
        calls.iter().for_each(|call| embassy_futures::block_on(call.make_async(lcd)).unwrap());
    }

    for wires in Wires::ALL {
        for scenario in scenarios() {
            let expected = scenario.expected();
            at_every_moment(|nth| {
                println!("{wires:?}, dropped at await {nth} of {:?}", scenario.call);
                let sim = quick_sim();
                let mut lcd = crate::call::AsyncLcd::new(wires.bus(&sim), sim.delay(), BRISK);
                make_all(&scenario.before, &mut lcd);
                let end = crate::support::styles::drop_at(nth, scenario.call.make_async(&mut lcd));
                if end.is_none() {
                    make_all(&scenario.after, &mut lcd);
                    expected.assert_shown_by(&sim);
                    assert!(!sim.is_high(Line::E));
                }
                end.is_none()
            });
        }
    }
}

#[test]
fn a_flush_may_fail_at_any_call_and_in_any_poll() {
    for (wires, is_polled) in pairs(Wires::ALL, [false, true]) {
        at_every_moment(|nth| {
            println!("{wires:?}, polled: {is_polled}, at call {nth}");
            let (sim, mut frame) = (quick_sim(), frame_of("Thé"));
            let mut lcd = wires.lcd(&sim, BRISK);
            let mut flush = |frame: &mut _| match is_polled {
                true => superloop(&sim, |now| lcd.poll_flush(frame, now)),
                false => lcd.flush(frame),
            };
            // With this the polls' init is cut short too.
            if !is_polled {
                flush(&mut frame).unwrap();
            }
            frame.print("\nżu");
            sim.inject_at(Moment::Call(nth), Fault::PinFailure);
            let failed = flush(&mut frame).is_err();
            if failed {
                flush(&mut frame).unwrap();
                sim.assert_rows(&["Thé", "żu"]);
            }
            failed
        });
    }
}

#[cfg(feature = "async")]
#[test]
fn a_flush_may_be_dropped_at_any_await() {
    use embassy_futures::block_on;

    for wires in Wires::ALL {
        at_every_moment(|nth| {
            let (sim, mut frame) = (quick_sim(), frame_of("Thé"));
            let mut lcd = crate::call::AsyncLcd::new(wires.bus(&sim), sim.delay(), BRISK);
            block_on(lcd.flush(&mut frame)).unwrap();
            frame.print("\nżu");
            let end = crate::support::styles::drop_at(nth, lcd.flush(&mut frame));
            block_on(lcd.flush(&mut frame)).unwrap();
            sim.assert_rows(&["Thé", "żu"]);
            end.is_none()
        });
    }
}

#[test]
fn the_resync_may_fail_too() {
    for wires in Wires::ALL {
        at_every_moment(|nth| {
            let sim = quick_sim();
            let mut lcd = wires.lcd(&sim, BRISK);
            lcd.print("old ").unwrap();
            sim.inject_at(Moment::Call(9), Fault::PinFailure);
            lcd.print("new").unwrap_err();
            sim.inject_at(Moment::Call(nth), Fault::PinFailure);
            let failed = lcd.print("new").is_err();
            if failed {
                lcd.print("new").unwrap();
            }
            sim.assert_rows(&["old new"]);
            failed
        });
    }
}

#[test]
fn a_stuck_busy_flag_times_out_and_the_call_after_the_repair_is_right() {
    for wires in Wires::READABLE {
        let (sim, mut lcd) = ready(wires);
        sim.inject(Fault::Stuck(Line::D7, PinState::High));
        let start_ns = sim.now_ns();
        assert_eq!(lcd.set_cursor(0, 1), Err(Error::Timeout));
        // 10 ms and eight clears of 4.1 ms, and the delay's margins.
        assert!((42..50).contains(&((sim.now_ns() - start_ns) / 1_000_000)));
        sim.repair();
        lcd.print("back").unwrap();
        sim.assert_rows(&["", "back"]);
    }
}

#[test]
fn write_keeps_the_cause_and_can_be_repeated() {
    let (sim, mut lcd) = ready(Wires::FourBit);
    let rpm = std::hint::black_box(1200);
    // Two strobes of 7 pin calls to a character: this is RS of the sixth.
    sim.inject_at(Moment::Call(5 * 14), Fault::PinFailure);
    let Err(Error::Bus(cause)) = write!(lcd, "{rpm} rpm") else { panic!("no bus error") };
    assert_eq!(cause.line(), Line::Rs);
    write!(lcd, "{rpm} rpm").unwrap();
    sim.assert_rows(&["1200 rpm"]);
}
