//! Start-up, from every state.

use embedded_hal_mock::eh1::delay::NoopDelay;
use embedded_hal_mock::eh1::digital::{Mock, State, Transaction};
use hd44780_lcd::bus::{EightBit, WithReset};
use hd44780_lcd::sim::Transfer::{self, Data, Instruction};
use hd44780_lcd::sim::{Fault, Moment};
use hd44780_lcd::{Clock, Config, Diagnosis, Hd66717, Timing};

use crate::board::{Board, MS, ROWS, config, frame, sent};

#[rustfmt::skip]
const TWO_LINE_INIT: [Transfer; 19] = [
    Instruction(0x03), // start the oscillator
    Instruction(0x1C), // booster on, awake
    Instruction(0x06), // full clock
    Instruction(0x28), // two lines
    Instruction(0x4F), Instruction(0x60), // darkest, not scrolled
    Instruction(0x01), // clear
    Instruction(0x06), // increment
    Instruction(0x80), Data(0), Instruction(0x81), Data(0), Instruction(0x82), Data(0), // annunciators
    Instruction(0x08), // no cursor
    Instruction(0x14), // characters on
    Instruction(0xC0), Instruction(0xE0), // address 0
    Data(b'A'),
];

#[test]
fn the_first_call_initialises_with_the_same_bytes_on_every_board() {
    for board in Board::all() {
        let sim = board.sim(2);
        let mut lcd = board.lcd(&sim, config(2));
        assert_eq!(sent(&sim, || lcd.print("A")), TWO_LINE_INIT, "{board:?}");
        sim.assert_rows(&["A"]);
    }
}

#[test]
fn the_pins_pulse_reset_and_then_strobe_each_byte() {
    let set = |high| Transaction::set(if high { State::High } else { State::Low });
    let (enable_low, reset_low, reset_high) = (set(false), set(false), set(true));
    let mut expected = vec![enable_low, reset_low, reset_high];
    for transfer in TWO_LINE_INIT {
        let (Instruction(byte) | Data(byte)) = transfer else { unreachable!() };
        expected.push(set(transfer == Data(byte)));
        expected.extend((0..8).map(|bit| set(byte >> bit & 1 == 1)));
        expected.extend([set(true), set(false)]);
    }
    // Clones of a mock share one list, so this checks the order across pins too.
    let mut pins = Mock::new(&expected);
    let data: [Mock; 8] = std::array::from_fn(|_| pins.clone());
    let bus = WithReset::new(EightBit::new(pins.clone(), pins.clone(), data), pins.clone());
    Hd66717::new(bus, NoopDelay, Config::WD_C2401P).print("A").unwrap();
    pins.done();
}

#[test]
fn a_restart_outwaits_a_clear_on_the_divided_clock_with_no_power_on_wait() {
    let hasty = config(ROWS).with_timing(Timing::default().with_power_on_ms(0));
    for board in Board::all() {
        let sim = board.sim(ROWS).with_oscillator_khz(40);
        let mut lcd = board.lcd(&sim, config(ROWS));
        lcd.set_clock(Clock::Quarter).unwrap();
        sim.inject_at(Moment::Transfer(0), Fault::PinFailure);
        let now = sim.now_ns();
        let mut impatient = board.lcd(&sim, hasty);
        // On a write-only bus the failure comes only after the wait for the clear.
        lcd.clear().unwrap_err();
        assert!(!board.reads() || sim.busy_until_ns() > now + 30 * MS);
        impatient.print("New").unwrap();
        sim.assert_rows(&["New"]);
    }
}

#[test]
fn the_reset_pin_lets_init_start_from_half_a_byte() {
    for board in Board::self_healing().filter(|board| board.is_four_bit()) {
        let (sim, mut lcd) = board.ready(1);
        sim.inject(Fault::StrayPulse);
        assert!(sim.state().is_mid_byte());
        lcd.init().unwrap();
        lcd.print("Resynced").unwrap();
        sim.assert_rows(&["Resynced"]);
    }
}

#[test]
fn init_and_recovery_wait_for_a_slow_supply() {
    let slow_supply = config(ROWS).with_timing(Timing::default().with_power_on_ms(300));
    for board in Board::all() {
        let sim = board.sim(ROWS);
        let mut lcd = board.lcd(&sim, slow_supply);
        lcd.init().unwrap();
        let init_ns = sim.now_ns();
        lcd.recover(&mut frame()).unwrap();
        assert!(init_ns.min(sim.now_ns() - init_ns) > 300 * MS, "{board:?}");
        sim.assert_no_violations();
    }
}

#[test]
fn the_self_test_passes_even_from_standby_and_times_a_clear() {
    for board in Board::readable() {
        let (sim, mut lcd) = board.ready(2);
        lcd.standby().unwrap();
        let diagnosis = lcd.self_test().unwrap();
        // 310 clocks at 80 kHz.
        assert!(
            matches!(diagnosis, Diagnosis::AllWell { clear_us: 3850..=3900, .. }),
            "{diagnosis}"
        );
        lcd.print("Well").unwrap();
        sim.assert_rows(&["Well"]);
    }
}
