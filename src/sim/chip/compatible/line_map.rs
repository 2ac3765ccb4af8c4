//! How DDRAM is divided into lines.

use crate::sim::chip::memory::stepped;

const ADDRESSES: u8 = 0x80;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LineMap {
    pub count: u8,
    pub length: u8,
    /// From the first address of one line to that of the next.
    pub stride: u8,
}

impl LineMap {
    pub const ONE_LINE: Self = Self { count: 1, length: 80, stride: ADDRESSES };
    pub const TWO_LINES: Self = Self { count: 2, length: 40, stride: 0x40 };
    pub const FOUR_LINES: Self = Self { count: 4, length: 20, stride: 0x20 };

    /// The HD44780's two maps, by the N bit of a function set.
    pub fn from_n(two_lines: bool) -> Self {
        if two_lines { Self::TWO_LINES } else { Self::ONE_LINE }
    }

    pub fn contains(self, address: u8) -> bool {
        self.ring_position(address).is_some()
    }

    /// The next or previous address. The end of each line leads to the start of the next.
    pub fn step(self, address: u8, forwards: bool) -> u8 {
        let Some(position) = self.ring_position(address) else {
            return stepped(address, forwards, ADDRESSES);
        };
        let next = stepped(position, forwards, self.count * self.length);
        next / self.length * self.stride + next % self.length
    }

    /// Where an address comes when the lines are joined end to end, if it is defined.
    fn ring_position(self, address: u8) -> Option<u8> {
        let (line, column) = (address / self.stride, address % self.stride);
        (line < self.count && column < self.length).then(|| line * self.length + column)
    }
}
