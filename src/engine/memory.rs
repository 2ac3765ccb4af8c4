//! The commands that read and write RAM away from the cursor.

use super::Engine;
use super::job::{Fetch, Job, Store};
use super::ram::{Access, GlyphRam, Location};
use crate::controller::Controller;
use crate::error::ensure;
use crate::{Glyph, InputError, TallGlyph};

impl<C: Controller> Engine<C> {
    pub fn define_glyph(&self, slot: u8, glyph: &Glyph) -> Result<impl Job + use<C>, InputError> {
        // In a 5x10 slot the rows below the glyph are blanked.
        let height = usize::from(self.state.glyph_ram.rows());
        let bytes = glyph.rows().into_iter().chain([0; 3]).take(height);
        Ok(Store { location: self.slot(Access::WriteGlyph, slot)?, bytes })
    }

    pub fn define_tall_glyph(
        &self,
        slot: u8,
        glyph: &TallGlyph,
    ) -> Result<impl Job + use<C>, InputError> {
        self.ensure_tall()?;
        Ok(Store {
            location: self.slot(Access::WriteGlyph, slot)?,
            bytes: glyph.rows().into_iter(),
        })
    }

    pub fn read_slot<'a>(&self, slot: u8, buffer: &'a mut [u8]) -> Result<Fetch<'a>, InputError> {
        Ok(Fetch { location: self.slot(Access::ReadGlyph, slot)?, buffer })
    }

    pub fn write_ddram<'a>(
        &self,
        address: u8,
        codes: &'a [u8],
    ) -> Result<impl Job + use<'a, C>, InputError> {
        self.store(Location::new(Access::WriteText, address), codes)
    }

    pub fn write_cgram<'a>(
        &self,
        address: u8,
        rows: &'a [u8],
    ) -> Result<impl Job + use<'a, C>, InputError> {
        self.store(Location::new(Access::WriteGlyph, address), rows)
    }

    pub fn read_ddram<'a>(
        &self,
        address: u8,
        codes: &'a mut [u8],
    ) -> Result<Fetch<'a>, InputError> {
        self.fetch(Location::new(Access::ReadText, address), codes)
    }

    pub fn read_cgram<'a>(&self, address: u8, rows: &'a mut [u8]) -> Result<Fetch<'a>, InputError> {
        self.fetch(Location::new(Access::ReadGlyph, address), rows)
    }

    pub fn ensure_tall(&self) -> Result<(), InputError> {
        ensure(self.state.glyph_ram == GlyphRam::Tall, InputError::CharacterSize)
    }

    pub fn store<'a>(
        &self,
        location: Location,
        bytes: &'a [u8],
    ) -> Result<impl Job + use<'a, C>, InputError> {
        self.check_run(location, bytes.len())?;
        Ok(Store { location, bytes: bytes.iter().copied() })
    }

    pub fn fetch<'a>(
        &self,
        location: Location,
        buffer: &'a mut [u8],
    ) -> Result<Fetch<'a>, InputError> {
        self.check_run(location, buffer.len())?;
        Ok(Fetch { location, buffer })
    }

    fn slot(&self, access: Access, slot: u8) -> Result<Location, InputError> {
        self.chip.admit()?;
        let glyph_ram = self.state.glyph_ram;
        Ok(Location::new(access, glyph_ram.address(glyph_ram.check(slot)?)))
    }

    fn check_run(&self, start: Location, length: usize) -> Result<(), InputError> {
        self.chip.admit()?;
        let exists = |address| match start.access {
            Access::WriteGlyph | Access::ReadGlyph => address < self.state.glyph_ram.size(),
            #[cfg(feature = "hd66717")]
            Access::WriteIcon | Access::ReadIcon => true,
            _ => C::has_ddram_at(address, &self.state.geometry),
        };
        let run = (start.address..=u8::MAX).take_while(|&address| exists(address)).count();
        ensure(length.max(1) <= run, InputError::Address)
    }
}
