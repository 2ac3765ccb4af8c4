//! What a failed call reports. The model test has a failure at every moment.

use embedded_hal::digital::PinState;
use hd44780_lcd::Error;
use hd44780_lcd::bus::Line;
use hd44780_lcd::sim::{Fault, Moment};

use crate::ready;
use crate::support::wires::Wires;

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
