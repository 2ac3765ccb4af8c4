//! Where the async parts can be dropped.

use std::pin::pin;
use std::task::{Context, Waker};

use embedded_hal_async::{delay::DelayNs, i2c::I2c, spi::SpiDevice};

use crate::host::{COMMON_BACKPACK, lcd};

/// What `observe` sees each time the future is pending.
fn at_each_pause<T>(future: impl Future, observe: impl Fn() -> T) -> Vec<T> {
    let mut future = pin!(future);
    let mut context = Context::from_waker(Waker::noop());
    let mut seen = Vec::new();
    while future.as_mut().poll(&mut context).is_pending() {
        seen.push(observe());
    }
    seen
}

#[test]
fn a_delay_pauses_before_and_after() {
    let sim = lcd();
    assert_eq!(at_each_pause(sim.delay().delay_us(5), || sim.now_us()), [0, 5]);
}

#[test]
fn i2c_pauses_between_bytes_too() {
    let sim = lcd();
    let mut i2c = sim.pcf8574(0x27, COMMON_BACKPACK, 100_000);
    let seen = at_each_pause(i2c.write_read(0x27, &[0xFB], &mut [0]), || sim.counts().wire_bytes());
    assert_eq!(seen, [0, 1, 2, 3, 4]);
}

#[test]
fn spi_pauses_before_and_after() {
    let sim = lcd();
    let mut spi = sim.hc595(COMMON_BACKPACK, 1_000_000);
    assert_eq!(at_each_pause(spi.write(&[0x08]), || sim.is_backlight_on()), [false, true]);
}
