//! The `nb` methods.

use embedded_hal::digital::PinState;
use hd44780_lcd::bus::Line;
use hd44780_lcd::sim::Fault;
use hd44780_lcd::{Error, Now};

use crate::support::styles::{now, superloop};
use crate::support::wires::Wires;
use crate::support::{pairs, slowest_in_spec};
use crate::{CONFIG, frame_of, ready};

#[test]
fn init_is_done_once() {
    for wires in Wires::ALL {
        let sim = slowest_in_spec();
        let mut lcd = wires.lcd(&sim, CONFIG);
        superloop(&sim, |now| lcd.poll_init(now)).unwrap();
        lcd.print("kept").unwrap();
        assert_eq!(lcd.poll_init(now(&sim)), Ok(()));
        sim.assert_rows(&["kept"]);
    }
}

#[test]
fn a_poll_makes_one_transfer_at_most() {
    for wires in Wires::ALL {
        let (sim, mut frame) = (slowest_in_spec(), frame_of("one\ntwo"));
        let mut lcd = wires.lcd(&sim, CONFIG);
        let traffic = || sim.counts().transfers() + sim.counts().status_reads();
        let poll = |now| {
            let before = traffic();
            let progress = lcd.poll_flush(&mut frame, now);
            assert!(traffic() - before <= 1);
            progress
        };
        superloop(&sim, poll).unwrap();
        sim.assert_rows(&["one", "two"]);
    }
}

#[test]
fn any_clock_will_do_and_it_may_wrap() {
    let clocks: [fn(u64) -> Now; 4] = [
        |ns| Now::micros(((ns / 1000) as u32).wrapping_sub(52_000)),
        |ns| Now::micros(((ns / 1000) as u32).wrapping_sub(20_000)),
        |ns| Now::millis(((ns / 1_000_000) as u32).wrapping_sub(53)),
        |ns| {
            Now::micros((ns * 32_768 / 1_000_000_000 * 1_000_000 / 32_768) as u32).with_step_us(32)
        },
    ];
    for (wires, clock) in pairs(Wires::ALL, clocks) {
        let (sim, mut frame) = (slowest_in_spec(), frame_of("one\ntwo"));
        let mut lcd = wires.lcd(&sim, CONFIG);
        nb::block!({
            sim.advance_ns(700);
            lcd.poll_flush(&mut frame, clock(sim.now_ns()))
        })
        .unwrap();
        sim.assert_rows(&["one", "two"]);
    }
}

#[test]
fn a_timer_set_by_poll_delay_wastes_no_poll() {
    let (sim, mut frame) = (slowest_in_spec(), frame_of("one\ntwo"));
    let mut lcd = Wires::FourBit.lcd(&sim, CONFIG);
    let mut polls = 0;
    while lcd.poll_flush(&mut frame, now(&sim)) == Err(nb::Error::WouldBlock) {
        sim.advance_ns(u64::from(lcd.poll_delay_us(now(&sim))) * 1000);
        polls += 1;
    }
    sim.assert_rows(&["one", "two"]);
    // One poll for each transfer and the power-on wait, and one to read the time after each. One
    // more finds the end of the sweep.
    assert_eq!(polls, 2 * (sim.counts().transfers() + 1) + 1);
}

#[test]
fn a_blocking_call_may_come_after_any_poll() {
    for wires in Wires::ALL {
        for polls in 0.. {
            let (sim, mut frame) = (slowest_in_spec(), frame_of("one\ntwo"));
            let mut lcd = wires.lcd(&sim, CONFIG);
            let is_done = (0..polls).any(|_| {
                sim.advance_ns(1000 * u64::from(lcd.poll_delay_us(now(&sim)).max(30)));
                lcd.poll_flush(&mut frame, now(&sim)).is_ok()
            });
            lcd.set_cursor(9, 1).unwrap();
            lcd.print("!").unwrap();
            assert_eq!(sim.ddram(0x49), b'!');
            superloop(&sim, |now| lcd.poll_flush(&mut frame, now)).unwrap();
            sim.assert_rows(&["one", "two"]);
            if is_done {
                break;
            }
        }
    }
}

#[test]
fn polls_time_out_too() {
    for wires in Wires::READABLE {
        let ((sim, mut lcd), mut frame) = (ready(wires), frame_of("A"));
        sim.inject(Fault::Stuck(Line::D7, PinState::High));
        assert_eq!(superloop(&sim, |now| lcd.poll_flush(&mut frame, now)), Err(Error::Timeout));
        sim.repair();
        superloop(&sim, |now| lcd.poll_flush(&mut frame, now)).unwrap();
        sim.assert_rows(&["A"]);
    }
}
