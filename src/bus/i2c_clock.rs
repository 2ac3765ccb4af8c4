//! How long a byte takes on I2C.

use core::num::NonZeroU32;

const ASSUMED_CLOCK_HZ: u32 = 400_000;
/// Anything slower counts as this, which is safe and keeps a byte's time from overflowing.
const SLOWEST_CLOCK_HZ: u32 = 10_000;

/// The time of eight bits and the acknowledge, rounded down. The compiler can see that it is never
/// zero, and leaves out the driver's code for a bus that has no wire time.
#[derive(Clone, Copy, Debug)]
pub struct ByteTime(NonZeroU32);

impl ByteTime {
    pub const ASSUMED: Self = Self::at(ASSUMED_CLOCK_HZ);

    // Inlined so that a constant clock links no division.
    #[inline(always)]
    pub const fn at(clock_hz: u32) -> Self {
        let clock_hz = match clock_hz {
            0 => ASSUMED_CLOCK_HZ,
            1..SLOWEST_CLOCK_HZ => SLOWEST_CLOCK_HZ,
            _ => clock_hz,
        };
        match NonZeroU32::new(9 * (1_000_000_000 / clock_hz)) {
            Some(ns) => Self(ns),
            None => Self(NonZeroU32::MIN),
        }
    }

    #[inline(always)]
    pub const fn ns(self) -> u32 {
        self.0.get()
    }
}
