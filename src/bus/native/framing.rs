//! Packs instructions and data into I2C writes, with their control bytes.
//!
//! The controller does not stretch the clock, so the time on the wire is all that keeps two bytes
//! apart. There are three spacings: one byte time in a stream, two if each byte has its own control
//! byte, and three if each has its own transaction.

use embedded_hal::digital::PinState;

use crate::bus::{Enable, Signals};

/// In a control byte: only one byte follows, and then another control byte.
const CO: u8 = 0x80;
/// In a control byte: what follows is data.
const RS: u8 = 0x40;
/// Clear and home, whose wait is long, are the instructions up to this one.
const LAST_SLOW_INSTRUCTION: u8 = 0x03;

const CAPACITY: usize = 32;
/// A control byte and one more.
const SHORTEST_WRITE: usize = 2;

/// The driver asks for a longer spacing by lowering E again, once for each half of a byte time.
const HALVES_FOR_A_CONTROL_BYTE: u8 = 2;

#[derive(Debug)]
pub struct Framer {
    bytes: [u8; CAPACITY],
    len: u8,
    max_len: u8,
    /// Where the last control byte is.
    control_at: u8,
    /// The control byte and the payload that the next rise of E sends.
    next: (u8, u8),
    is_enable_high: bool,
    /// The extra time that is needed after the last byte, in halves of a byte time.
    extra_halves: u8,
}

impl Framer {
    pub const fn new() -> Self {
        Self {
            bytes: [0; CAPACITY],
            len: 0,
            max_len: CAPACITY as u8,
            control_at: 0,
            next: (0, 0),
            is_enable_high: false,
            extra_halves: 0,
        }
    }

    pub const fn limit(&mut self, max_len: usize) {
        self.max_len = match max_len {
            ..SHORTEST_WRITE => SHORTEST_WRITE,
            SHORTEST_WRITE..CAPACITY => max_len,
            _ => CAPACITY,
        } as u8;
    }

    pub fn set_signals(&mut self, signals: Signals) {
        self.next = (if signals.rs() == PinState::High { RS } else { 0 }, signals.data());
    }

    /// Whether what is queued must be written before [`set_enable`](Self::set_enable).
    pub fn needs_flush_before(&self, enable: Enable) -> bool {
        let can_add_pair = self.len == self.control_at + 2
            && self.extra_halves <= HALVES_FOR_A_CONTROL_BYTE
            && self.len + 2 <= self.max_len;
        enable != Enable::LOW && !self.can_stream() && !can_add_pair
    }

    pub fn set_enable(&mut self, enable: Enable) {
        let was_high = core::mem::replace(&mut self.is_enable_high, enable != Enable::LOW);
        if self.is_enable_high {
            self.add_next();
        } else if !was_high {
            self.extra_halves = self.extra_halves.saturating_add(1);
        }
    }

    /// Makes a write that the controller acknowledges and ignores. The queue must be empty.
    pub fn add_lone_control_byte(&mut self) {
        self.push(0);
    }

    /// Empties the queue, and returns what it held as the bytes of one write.
    pub fn take(&mut self) -> Option<&[u8]> {
        let len = core::mem::take(&mut self.len);
        self.bytes.get(..len.into()).filter(|bytes| !bytes.is_empty())
    }

    fn can_stream(&self) -> bool {
        let has_same_register = self.bytes.get(usize::from(self.control_at)) == Some(&self.next.0);
        (1..self.max_len).contains(&self.len) && self.extra_halves == 0 && has_same_register
    }

    fn add_next(&mut self) {
        let (control, payload) = self.next;
        if !self.can_stream() {
            if let Some(last_control) = self.bytes.get_mut(usize::from(self.control_at)) {
                *last_control |= CO;
            }
            self.control_at = self.len;
            self.push(control);
        }
        self.push(payload);
        let is_slow = control != RS && payload <= LAST_SLOW_INSTRUCTION;
        self.extra_halves = if is_slow { u8::MAX } else { 0 };
    }

    fn push(&mut self, byte: u8) {
        if let Some(free) = self.bytes.get_mut(usize::from(self.len)) {
            *free = byte;
            self.len += 1;
        }
    }
}
