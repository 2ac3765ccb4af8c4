//! From SDA and SCL to the bytes that a PCF8574 takes and gives.

use crate::sim::board::lines::{Lines, SCL, SDA};

const BITS_WITH_ACKNOWLEDGE: u8 = 9;

/// Something that happened to the PCF8574.
#[derive(Clone, Copy, Debug)]
pub enum Access {
    Written(u8),
    Read(u8),
    /// The host called an address that the PCF8574 could have, and nothing answered.
    Unanswered(u8),
}

#[derive(Clone, Copy, Debug)]
enum Message {
    /// The bus is idle, or the message is for another device.
    Ignored,
    AwaitingAddress,
    Addressed {
        address: u8,
        is_read: bool,
    },
}

#[derive(Debug)]
pub struct Decoder {
    /// `None` until some device has accepted a byte, unless the user gave the address.
    pub address: Option<u8>,
    levels: Lines,
    message: Message,
    bits: u16,
    bit_count: u8,
}

impl Decoder {
    pub fn new(address: Option<u8>) -> Self {
        // With both lines low, the first sample cannot look like a start.
        Self { address, levels: 0, message: Message::Ignored, bits: 0, bit_count: 0 }
    }

    pub fn follow(&mut self, levels: Lines) -> Option<Access> {
        let before = core::mem::replace(&mut self.levels, levels);
        let is_sda_high = levels & SDA != 0;
        match (before & SCL != 0, levels & SCL != 0) {
            (true, true) if (before ^ levels) & SDA != 0 => {
                self.message =
                    if is_sda_high { Message::Ignored } else { Message::AwaitingAddress };
                self.bit_count = 0;
                None
            }
            (false, true) => self.take_bit(is_sda_high),
            _ => None,
        }
    }

    fn take_bit(&mut self, is_high: bool) -> Option<Access> {
        self.bits = self.bits << 1 | u16::from(is_high);
        self.bit_count = (self.bit_count + 1) % BITS_WITH_ACKNOWLEDGE;
        if self.bit_count != 0 {
            return None;
        }
        let (byte, is_acknowledged) = ((self.bits >> 1) as u8, !is_high);
        match self.message {
            Message::AwaitingAddress => self.take_address(byte, is_acknowledged),
            Message::Addressed { is_read: true, .. } => Some(Access::Read(byte)),
            Message::Addressed { address, .. } if is_acknowledged => {
                self.address = Some(address);
                Some(Access::Written(byte))
            }
            _ => None,
        }
    }

    fn take_address(&mut self, byte: u8, is_acknowledged: bool) -> Option<Access> {
        let (address, is_read) = (byte >> 1, byte & 1 == 1);
        let is_candidate = match self.address {
            Some(known) => address == known,
            None => matches!(address, 0x20..=0x27 | 0x38..=0x3F),
        };
        self.message = match is_candidate && is_acknowledged {
            true => Message::Addressed { address, is_read },
            false => Message::Ignored,
        };
        (is_candidate && !is_acknowledged).then_some(Access::Unanswered(address))
    }
}
