//! The virtual clock, and the faulty delays of real HALs.

use embedded_hal::delay::DelayNs;
use hd44780_lcd::sim::{Delay, DelayFault};

use crate::host::lcd;

fn waited_ns(fault: DelayFault, wait: impl FnOnce(&mut Delay)) -> u64 {
    let sim = lcd();
    wait(&mut sim.faulty_delay(fault));
    sim.now_ns()
}

#[test]
fn the_plain_delay_is_exact_and_the_microsecond_clock_wraps() {
    let sim = lcd();
    sim.delay().delay_us(u32::MAX);
    sim.delay().delay_ms(1);
    sim.delay().delay_ns(450);
    assert_eq!((sim.now_ns(), sim.now_us()), (4_294_968_295_450, 999));
}

#[test]
fn a_tick_delay_is_up_to_one_tick_short() {
    let ticks = |hz, phase_ns| DelayFault::Ticks { hz, phase_ns };
    assert_eq!(waited_ns(ticks(1_000_000, 0), |delay| delay.delay_ns(450)), 1000);
    assert_eq!(waited_ns(ticks(1_000_000, 999), |delay| delay.delay_ns(450)), 1);
    assert_eq!(waited_ns(ticks(1_000_000, 999), |delay| delay.delay_us(37)), 36_001);
    assert_eq!(waited_ns(ticks(1_000_000, 999), |delay| delay.delay_us(0)), 0);
    assert_eq!(waited_ns(ticks(32_768, 0), |delay| delay.delay_us(53)), 61_036);
    assert_eq!(waited_ns(ticks(32_768, 30_517), |delay| delay.delay_us(53)), 30_519);
}

#[test]
fn a_short_delay_loses_its_share() {
    let fault = DelayFault::Short { percent: 5 };
    assert_eq!(waited_ns(fault, |delay| delay.delay_us(100)), 95_000);
}

#[test]
fn only_nanoseconds_are_taken_as_microseconds() {
    let fault = DelayFault::NanosAsMicros;
    assert_eq!(waited_ns(fault, |delay| delay.delay_ns(450)), 450_000);
    assert_eq!(waited_ns(fault, |delay| delay.delay_us(37)), 37_000);
    assert_eq!(waited_ns(fault, |delay| delay.delay_ms(2)), 2_000_000);
}

#[test]
fn an_rtos_delay_spins_below_1_ms_and_may_wake_at_once_from_there_on() {
    let rtos = |phase_ns| DelayFault::RtosTicks { hz: 100, phase_ns };
    assert_eq!(waited_ns(rtos(9_999_999), |delay| delay.delay_ns(450)), 1000);
    assert_eq!(waited_ns(rtos(9_999_999), |delay| delay.delay_us(999)), 999_000);
    assert_eq!(waited_ns(rtos(9_999_999), |delay| delay.delay_us(1000)), 1);
    assert_eq!(waited_ns(rtos(0), |delay| delay.delay_us(4400)), 10_000_000);
    assert_eq!(waited_ns(rtos(9_999_999), |delay| delay.delay_ms(31)), 30_000_001);
}

#[test]
fn a_timer_that_skips_a_single_tick_is_right_from_two_ticks_on() {
    let [micros, millis] = [1_000_000, 1000].map(|hz| DelayFault::SkipsSingleTick { hz });
    assert_eq!(waited_ns(micros, |delay| delay.delay_us(1)), 0);
    assert_eq!(waited_ns(micros, |delay| delay.delay_us(2)), 2000);
    assert_eq!(waited_ns(micros, |delay| delay.delay_ns(450)), 450_000);
    assert_eq!(waited_ns(millis, |delay| delay.delay_us(1000)), 0);
    assert_eq!(waited_ns(millis, |delay| delay.delay_us(1001)), 2_000_000);
}
