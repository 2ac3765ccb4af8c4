//! A wait that ends when the busy flag falls. It decides, and its caller does the I/O.

use super::delay::DelayKind;
use super::pace::Pace;
use super::transfer::{BUSY_FLAG, Busy, Transfer};
use crate::bus::Properties;

/// With padded pauses, a poll on a 4-bit bus takes 12 us, and one that just misses the fall of the
/// flag loses all of that. This pause after the first poll puts the second one 43 us after the
/// write, which is when a controller at its nominal 270 kHz has taken a character.
const TO_SECOND_POLL_NS: u32 = 22_000;
/// It is too short to sleep on the tick of an RTOS, which would stretch the timeout.
const LONGEST_OVERDUE_PAUSE_NS: u32 = 900_000;

pub(super) struct BusyFlagWait {
    /// Its controllers are those that have not been seen ready yet.
    busy: Busy,
    /// The least time that has passed.
    spent_ns: u32,
}

impl BusyFlagWait {
    #[inline]
    pub fn new(mut busy: Busy, bus: Properties) -> Self {
        busy.controllers = busy.controllers.and(bus.enables());
        Self { busy, spent_ns: 0 }
    }

    /// The next read of the flag, or `None` when every controller is ready.
    #[inline]
    pub fn next_poll(&self) -> Option<Transfer> {
        self.busy.controllers.one().map(Transfer::poll_busy_flag)
    }

    /// Takes what that poll has read. It returns the pause in nanoseconds before the next poll, or
    /// `None` after the timeout.
    pub fn take_status(&mut self, status: u8, pace: &Pace, bus: Properties) -> Option<u32> {
        if status & BUSY_FLAG == 0 {
            let controllers = self.busy.controllers;
            self.busy.controllers = controllers.without(controllers.one()?);
            return Some(0);
        }
        let is_first_slow_poll =
            self.spent_ns == 0 && bus.is_four_bit() && pace.delay_kind == DelayKind::Padded;
        self.spent_ns += pace.poll_ns(bus);
        // Some VFDs repeat the high nibble while busy, and lose the nibble phase if they finish
        // between the two strobes of a poll. So when the nibbles are equal, wait the full time.
        // This is why the first poll must come at once.
        let may_be_vfd = bus.is_four_bit() && status >> 4 == status & 0x0F;
        let pause_ns = match (pace.wait_us(self.busy) * 1000).checked_sub(self.spent_ns) {
            Some(rest_ns) if may_be_vfd => rest_ns,
            Some(rest_ns) if is_first_slow_poll => rest_ns.min(TO_SECOND_POLL_NS),
            Some(_) => 0,
            // Overdue: poll less often, so that slow pins and delays do not stretch the timeout.
            None => (self.spent_ns / 16).min(LONGEST_OVERDUE_PAUSE_NS),
        };
        self.spent_ns += pause_ns;
        (self.spent_ns <= pace.timeout_us(self.busy) * 1000).then_some(pause_ns)
    }
}
