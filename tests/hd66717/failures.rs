//! Faults that only a reset repairs: those on a 4-bit bus with no reset pin.

use hd44780_lcd::sim::{Fault, Moment};
use hd44780_lcd::{Error, Health};

use crate::board::{Board, ROWS, frame, press_reset};
use crate::support::at_every_moment;

#[test]
fn four_bits_without_the_pin_need_a_reset_and_init_after_any_failure() {
    for board in Board::four_bit_without_reset() {
        at_every_moment(|nth| {
            let (sim, mut lcd) = board.ready(ROWS);
            sim.inject_at(Moment::Call(nth), Fault::PinFailure);
            let Err(Error::Bus(_)) = lcd.print("AB") else { return false };
            let counts = sim.counts();
            let outcomes = [lcd.print("ok"), lcd.wake(), lcd.recover(&mut frame())];
            assert_eq!((outcomes, sim.counts()), ([Err(Error::NeedsReset); 3], counts));
            // E may have been left high, and its fall must not come after the reset.
            assert!(matches!(lcd.init(), Ok(()) | Err(Error::Timeout)));
            press_reset(&sim);
            sim.clear_violations();
            lcd.init().and_then(|()| lcd.print("ok")).unwrap();
            sim.assert_rows(&["ok"]);
            true
        });
    }
}

#[test]
fn four_bits_without_the_pin_stay_out_of_sync_until_a_reset_and_init() {
    for board in Board::four_bit_without_reset() {
        let ((sim, mut lcd), mut frame) = (board.ready(ROWS), frame());
        frame.print("Pump on");
        lcd.flush(&mut frame).unwrap();
        sim.inject(Fault::StrayPulse);
        if board.reads() {
            assert_eq!(lcd.check(&mut frame), Ok(Health::NeedsRecovery));
        }
        assert!(matches!(
            lcd.recover(&mut frame),
            Ok(()) | Err(Error::Timeout | Error::NeedsReset)
        ));
        assert!(sim.state().is_mid_byte());

        press_reset(&sim);
        sim.clear_violations();
        lcd.init().and_then(|()| lcd.flush(&mut frame)).unwrap();
        sim.assert_rows(&["Pump on"]);
    }
}
