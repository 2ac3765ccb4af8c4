//! The RAM and address counter that every controller has.

use core::array;
use std::vec;
use std::vec::Vec;

const DDRAM_ADDRESSES: usize = 128;
pub const ICON_ADDRESSES: u8 = 16;
const SPACE: u8 = 0x20;

/// Bytes at addresses that wrap round at the end.
#[derive(Debug)]
pub struct Ram {
    bytes: Vec<u8>,
    stuck_low: Vec<u8>,
}

impl Ram {
    fn new(size: usize) -> Self {
        Self { bytes: vec![0; size], stuck_low: vec![0; size] }
    }

    pub fn get(&self, address: u8) -> u8 {
        let index = self.index(address);
        self.bytes[index] & !self.stuck_low[index]
    }

    pub fn bytes_from<const N: usize>(&self, start: u8) -> [u8; N] {
        array::from_fn(|offset| self.get(start.wrapping_add(offset as u8)))
    }

    pub fn set(&mut self, address: u8, byte: u8) {
        let index = self.index(address);
        self.bytes[index] = byte;
    }

    pub fn break_bit(&mut self, address: u8, bit: u8) {
        let index = self.index(address);
        self.stuck_low[index] |= 1u8.checked_shl(bit.into()).unwrap_or(0);
    }

    fn index(&self, address: u8) -> usize {
        usize::from(address) % self.bytes.len()
    }
}

/// What the address counter points into.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bank {
    Ddram,
    Cgram,
    /// The ST7032's icon RAM, or the HD66717's annunciators and SEGRAM.
    Icons,
}

#[derive(Debug)]
pub struct Memory {
    pub ddram: Ram,
    pub cgram: Ram,
    pub icons: Ram,
    pub bank: Bank,
    pub address: u8,
    /// What a data read gives: the byte last fetched or written.
    pub data_register: u8,
}

impl Memory {
    pub fn new(cgram_size: usize) -> Self {
        let mut memory = Self {
            ddram: Ram::new(DDRAM_ADDRESSES),
            cgram: Ram::new(cgram_size),
            icons: Ram::new(ICON_ADDRESSES.into()),
            bank: Bank::Ddram,
            address: 0,
            data_register: SPACE,
        };
        memory.power_on();
        memory
    }

    pub fn power_on(&mut self) {
        self.blank();
        self.point_at(Bank::Ddram, 0);
        self.data_register = SPACE;
        for (address, byte) in (0..).zip(self.cgram.bytes.iter_mut().chain(&mut self.icons.bytes)) {
            *byte = junk(address);
        }
    }

    pub fn blank(&mut self) {
        self.ddram.bytes.fill(SPACE);
    }

    pub fn point_at(&mut self, bank: Bank, address: u8) {
        self.bank = bank;
        self.address = address;
    }

    pub fn addressed_ram(&mut self) -> &mut Ram {
        match self.bank {
            Bank::Ddram => &mut self.ddram,
            Bank::Cgram => &mut self.cgram,
            Bank::Icons => &mut self.icons,
        }
    }

    /// The DDRAM address at which a cursor would show. It is inferred that the controller goes by
    /// the number in the counter, whichever RAM that points into.
    pub fn cursor_address(&self) -> u8 {
        self.address
    }

    pub fn repair(&mut self) {
        self.ddram.stuck_low.fill(0);
        self.cgram.stuck_low.fill(0);
    }
}

/// What uninitialised RAM holds: no pattern that a program would draw, but the same on each run.
pub fn junk(address: u8) -> u8 {
    address.wrapping_mul(0x9D).rotate_left(3) ^ 0x55
}

/// The next or previous of `count` addresses in a ring.
pub fn stepped(address: u8, forwards: bool, count: u8) -> u8 {
    (address % count + if forwards { 1 } else { count - 1 }) % count
}
