//! How to ask the delays of real HALs, so that none of them returns too early.
//!
//! | a delay may | so the driver |
//! | --- | --- |
//! | take the argument of `delay_ns` as microseconds | calls only `delay_us` |
//! | run 5 % short | adds a margin |
//! | count ticks, of which the first can come at once | first makes a request that ends on a tick |
//! | skip a request of 1 us | never relies on less than 2 us |
//! | count the ticks of an RTOS, but only from 1 ms on | makes that first request 1 ms long |

/// The shortest request that every delay carries out.
const SHORTEST_US: u32 = 2;
/// From here on, a delay may sleep until the tick of an RTOS, which can be 10 ms away.
pub(crate) const SLEEP_US: u32 = 1000;
/// The request that ends on a tick, before a pause that is too short to sleep.
pub(crate) const TO_TICK_US: u32 = 1;

/// How the delay is called.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum DelayKind {
    /// `delay_us` to reach a tick, and `delay_us` again for the pause with its margin.
    Padded,
    /// One call of `delay_ns`, which is trusted never to return early.
    Exact,
}

/// A time in the delay's unit, with its margin.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Pause(pub u32);

impl Pause {
    /// No pause is needed, as when the time that the bus takes on the wire is enough.
    pub const NONE: Self = Self(0);

    /// The request that comes before this padded pause, and ends on the kind of tick that the pause
    /// is counted in. It may take no time, so it does not count towards the pause.
    #[inline]
    pub fn to_tick_us(self) -> u32 {
        let counted_us = self.counted_us();
        if counted_us < SLEEP_US { TO_TICK_US + (self.0 - counted_us) } else { SLEEP_US }
    }

    /// The request that makes this padded pause.
    #[inline]
    pub fn counted_us(self) -> u32 {
        // On its quarter clock, an HD66717 takes 1 ms for each character, and a sleep would double
        // that. So the margin moves to the first request, which keeps both of them below 1 ms.
        #[cfg(feature = "hd66717")]
        if self == DelayKind::Padded.pause_for_us(SLEEP_US) {
            return SLEEP_US - 1;
        }
        self.0
    }
}

impl DelayKind {
    /// The pause that lasts `ns`. The shifts divide by 950, because a Cortex-M0 has no division.
    #[inline]
    pub fn pause_for_ns(self, ns: u32) -> Pause {
        Pause(match self {
            Self::Exact => ns,
            Self::Padded => (((ns + (ns >> 4) + (ns >> 6)) >> 10) + 1).max(SHORTEST_US),
        })
    }

    #[inline]
    pub fn pause_for_us(self, us: u32) -> Pause {
        Pause(match self {
            Self::Exact => us * 1000,
            Self::Padded => us + (us >> 4) + 1,
        })
    }

    /// How long `pause` is sure to last.
    pub fn least_ns(self, pause: Pause) -> u32 {
        if self == Self::Exact { pause.0 } else { pause.0 * 950 }
    }
}
