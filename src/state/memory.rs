//! The calls that read and write RAM away from the cursor.

use super::{DriverState, Job, Progress};
use crate::controller::{Address, CgramLayout, Controller, Counter, Ram};
use crate::error::ensure;
use crate::raw::Transfer;
use crate::{Glyph, InputError, TallGlyph};

impl<C: Controller> DriverState<C> {
    pub fn define_glyph(
        &self,
        slot: u8,
        glyph: &Glyph,
    ) -> Result<impl Job<C> + use<C>, InputError> {
        // In a 5x10 slot, the rows below the glyph are blanked.
        let rows = glyph.rows().into_iter().chain([0; 3]).take(self.chip.cgram().rows().into());
        Ok(WriteRam::new(self.slot_address(slot)?, rows))
    }

    pub fn define_tall_glyph(
        &self,
        slot: u8,
        glyph: &TallGlyph,
    ) -> Result<impl Job<C> + use<C>, InputError> {
        self.ensure_tall()?;
        Ok(WriteRam::new(self.slot_address(slot)?, glyph.rows().into_iter()))
    }

    pub fn read_slot<'a>(&self, slot: u8, rows: &'a mut [u8]) -> Result<ReadRam<'a>, InputError> {
        Ok(ReadRam::new(self.slot_address(slot)?, rows))
    }

    pub fn write_ram<'a>(
        &self,
        start: Address,
        bytes: &'a [u8],
    ) -> Result<impl Job<C> + use<'a, C>, InputError> {
        self.check_range(start, bytes.len())?;
        Ok(WriteRam::new(start, bytes.iter().copied()))
    }

    pub fn read_ram<'a>(
        &self,
        start: Address,
        bytes: &'a mut [u8],
    ) -> Result<ReadRam<'a>, InputError> {
        self.check_range(start, bytes.len())?;
        Ok(ReadRam::new(start, bytes))
    }

    pub fn ensure_tall(&self) -> Result<(), InputError> {
        ensure(self.chip.cgram() == CgramLayout::Tall, InputError::CharacterSize)
    }

    /// A write that no frame knows about.
    pub(super) fn write_for_application(&mut self, address: Address, byte: u8) -> Progress {
        match self.cgram().slot_at(address) {
            Some(slot) => self.ram.spoil_slot(slot),
            None if self.geometry.has_cell_at(address.offset) => {
                self.ram.spoil_text(address, address);
            }
            None => {}
        }
        self.request_write(address, byte)
    }

    fn slot_address(&self, slot: u8) -> Result<Address, InputError> {
        self.ensure_awake()?;
        let cgram = self.chip.cgram();
        Ok(Address::cgram(cgram.address(cgram.check(slot)?)))
    }

    fn check_range(&self, start: Address, length: usize) -> Result<(), InputError> {
        self.ensure_awake()?;
        let exists = |&offset: &u8| match start.ram {
            Ram::Ddram => self.has_ddram_at(offset),
            Ram::Cgram => offset < self.chip.cgram().size(),
            #[cfg(feature = "hd66717")]
            Ram::Segram => true,
        };
        let room = (start.offset..=u8::MAX).take_while(exists).count();
        ensure(length.max(1) <= room, InputError::Address)
    }
}

/// Bytes to consecutive addresses.
pub struct WriteRam<I> {
    address: Address,
    bytes: I,
}

impl<I> WriteRam<I> {
    pub fn new(address: Address, bytes: I) -> Self {
        Self { address, bytes }
    }
}

impl<C: Controller, I: Iterator<Item = u8> + Send> Job<C> for WriteRam<I> {
    fn advance(&mut self, state: &mut DriverState<C>) -> Progress {
        let Some(byte) = self.bytes.next() else { return Progress::Done };
        let address = self.address;
        self.address = address.next();
        state.suspend_cursor_in_icon_ram(address);
        state.write_for_application(address, byte)
    }
}

/// Bytes from consecutive addresses.
pub struct ReadRam<'a> {
    address: Address,
    unread: &'a mut [u8],
}

impl<'a> ReadRam<'a> {
    pub fn new(address: Address, buffer: &'a mut [u8]) -> Self {
        Self { address, unread: buffer }
    }
}

impl<C: Controller> Job<C> for ReadRam<'_> {
    const NEEDS_READS: bool = true;

    fn advance(&mut self, state: &mut DriverState<C>) -> Progress {
        if self.unread.is_empty() {
            return Progress::Done;
        }
        state.suspend_cursor_in_icon_ram(self.address);
        state.prepare_plain_access(Counter::reading(self.address));
        Progress::Working
    }

    fn direct_transfer(&mut self, state: &mut DriverState<C>) -> Option<Transfer> {
        let is_prepared = state.pending.counter() == Counter::reading(self.address);
        (is_prepared && !self.unread.is_empty()).then(|| state.read_at(self.address))
    }

    fn take_answer(&mut self, byte: u8) {
        if let Some((first, rest)) = core::mem::take(&mut self.unread).split_first_mut() {
            *first = byte;
            self.unread = rest;
        }
        self.address = self.address.next();
    }
}
