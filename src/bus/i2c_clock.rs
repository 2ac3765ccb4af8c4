//! How long a byte takes on I2C.

pub const ASSUMED_CLOCK_HZ: u32 = 400_000;
/// Anything slower counts as this, which is safe and keeps a byte's time from overflowing.
const SLOWEST_CLOCK_HZ: u32 = 10_000;

/// The time of eight bits and the acknowledge, rounded down. It is inlined so that a constant
/// clock links no division.
#[inline(always)]
pub const fn byte_time_ns(clock_hz: u32) -> u32 {
    let clock_hz = match clock_hz {
        0 => ASSUMED_CLOCK_HZ,
        1..SLOWEST_CLOCK_HZ => SLOWEST_CLOCK_HZ,
        _ => clock_hz,
    };
    9 * (1_000_000_000 / clock_hz)
}
