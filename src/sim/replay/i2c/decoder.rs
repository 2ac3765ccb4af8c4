//! From SDA and SCL to addresses and bytes.

use crate::sim::board::lines::{Lines, SCL, SDA};
use crate::sim::replay::file::Sample;

const BITS_WITH_ACKNOWLEDGE: u8 = 9;

/// One byte on the bus, at the time of its acknowledge.
#[derive(Clone, Copy, Debug)]
pub struct Access {
    pub time_ns: u64,
    pub address: u8,
    pub kind: Kind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// The host called the address, and a device answered.
    Addressed {
        is_read: bool,
    },
    Unanswered,
    Written(u8),
    Read(u8),
}

#[derive(Clone, Copy, Debug, Default)]
enum Message {
    #[default]
    Idle,
    AwaitingAddress,
    Addressed {
        address: u8,
        is_read: bool,
    },
}

/// It starts with both lines low, so that the first sample cannot look like a start.
#[derive(Debug, Default)]
pub struct Decoder {
    levels: Lines,
    message: Message,
    bits: u16,
    bit_count: u8,
}

impl Decoder {
    pub fn follow(&mut self, Sample { time_ns, levels }: Sample) -> Option<Access> {
        let before = core::mem::replace(&mut self.levels, levels);
        let is_sda_high = levels & SDA != 0;
        match (before & SCL != 0, levels & SCL != 0) {
            (true, true) if (before ^ levels) & SDA != 0 => {
                self.message = if is_sda_high { Message::Idle } else { Message::AwaitingAddress };
                self.bit_count = 0;
                None
            }
            (false, true) => {
                self.take_bit(is_sda_high).map(|(address, kind)| Access { time_ns, address, kind })
            }
            _ => None,
        }
    }

    fn take_bit(&mut self, is_high: bool) -> Option<(u8, Kind)> {
        self.bits = self.bits << 1 | u16::from(is_high);
        self.bit_count = (self.bit_count + 1) % BITS_WITH_ACKNOWLEDGE;
        if self.bit_count != 0 {
            return None;
        }
        let (byte, is_acknowledged) = ((self.bits >> 1) as u8, !is_high);
        match self.message {
            Message::AwaitingAddress if is_acknowledged => {
                let (address, is_read) = (byte >> 1, byte & 1 == 1);
                self.message = Message::Addressed { address, is_read };
                Some((address, Kind::Addressed { is_read }))
            }
            Message::AwaitingAddress => {
                self.message = Message::Idle;
                Some((byte >> 1, Kind::Unanswered))
            }
            Message::Addressed { address, is_read: true } => Some((address, Kind::Read(byte))),
            Message::Addressed { address, .. } if is_acknowledged => {
                Some((address, Kind::Written(byte)))
            }
            _ => None,
        }
    }
}
