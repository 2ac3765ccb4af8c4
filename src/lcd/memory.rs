//! Direct access to the controller's memory and instructions.

use embedded_hal::delay::DelayNs;

use super::Lcd;
use super::methods::methods;
#[cfg(doc)]
use crate::InputError;
use crate::bus::{Bus, ReadBus};
use crate::controller::{Address, Controller};
use crate::raw::address_if_ready;
use crate::state::NoAccess;
use crate::{Error, Glyph};

methods! {
    /// # The controller's memory and instructions
    impl<C> for C;

    /// Writes character codes straight to DDRAM, the memory for the text, starting at `address`.
    /// The cursor stays where it is.
    ///
    /// It can also reach the addresses that the screen does not show.
    /// [`Geometry::address`](crate::Geometry::address) gives the address of a cell.
    ///
    /// # Errors
    ///
    /// [`InputError::Address`] if DDRAM has no such address, or if the codes go past the end of its
    /// [line](Self#terms).
    #[doc(alias = "DDRAM")]
    pub fn write_ddram(address: u8, codes: &[u8]) => write_ram(Address::ddram(address), codes),
    dropped: "the first part of the codes may be shown";

    /// Writes rows of dots straight to CGRAM, the memory for custom characters, starting at
    /// `address`. The cursor stays where it is.
    ///
    /// To load a whole character, [`define_glyph`](Self::define_glyph) is simpler.
    ///
    /// # Errors
    ///
    /// [`InputError::Address`] if CGRAM has no such address, or if the rows go past its end. It has
    /// 64 bytes, or 32 on an HD66717.
    pub fn write_cgram(address: u8, rows: &[u8]) => write_ram(Address::cgram(address), rows),
    dropped: "the first part of the rows may be shown";

    /// Fills `codes` from DDRAM, the memory for the text, starting at `address`. The cursor stays
    /// where it is.
    ///
    /// [`Geometry::address`](crate::Geometry::address) gives the address of a cell.
    ///
    /// # Errors
    ///
    /// - [`InputError::Address`] if DDRAM has no such address, or if the codes go past the end of
    ///   its [line](Self#terms).
    /// - [`InputError::NotReadable`] if the bus cannot read, and on a [`Us2066`](crate::Us2066).
    pub fn read_ddram(address: u8, codes: &mut [u8]) where ReadBus
        => read_ram(Address::ddram(address), codes),
    dropped: "the screen is unchanged";

    /// Fills `rows` from CGRAM, the memory for custom characters, starting at `address`. The cursor
    /// stays where it is.
    ///
    /// # Errors
    ///
    /// - [`InputError::Address`] if CGRAM has no such address, or if the rows go past its end.
    /// - [`InputError::NotReadable`] if the bus cannot read, and on a [`Us2066`](crate::Us2066).
    pub fn read_cgram(address: u8, rows: &mut [u8]) where ReadBus
        => read_ram(Address::cgram(address), rows),
    dropped: "the screen is unchanged";

    pub(in crate::lcd) fn read_slot(slot: u8, rows: &mut [u8]) where ReadBus => read_slot(slot, rows),
    dropped: "the screen is unchanged";

    /// Sends any byte as an instruction. Use it for the extra instructions that some clones of the
    /// HD44780 have.
    ///
    /// The call sends nothing after the byte, so you can send a sequence with several calls. The
    /// driver does not interpret the byte. It sets the address again before it next writes text,
    /// but it does not know if you have changed a mode. After 0x01, 0x02 or 0x03, it waits as long
    /// as after a clear.
    ///
    /// For instructions that must be sent again after a loss of power, use
    /// [`ExtraInit`](crate::ExtraInit).
    #[doc(alias = "command")]
    pub fn raw_instruction(instruction: u8) => raw_instruction(instruction),
    dropped: "the instruction may or may not have been sent";

    /// Sends one data byte, without setting an address first. Use it for the parameter of a
    /// [`raw_instruction`](Self::raw_instruction).
    pub fn raw_data(byte: u8) => raw_data(byte),
    dropped: "the byte may or may not have been sent";
}

/// # Reading a glyph or the status
impl<C: Controller, B: Bus, D: DelayNs, const S: bool> Lcd<C, B, D, S> {
    /// Reads the custom character in `slot` from the display. The cursor stays where it is.
    ///
    /// # Errors
    ///
    /// - [`InputError::Slot`] if the display has no such slot.
    /// - [`InputError::NotReadable`] if the bus cannot read, and on a [`Us2066`](crate::Us2066).
    pub fn read_glyph(&mut self, slot: u8) -> Result<Glyph, Error<B::Error>>
    where
        B: ReadBus,
    {
        let mut rows = [0; 8];
        self.read_slot(slot, &mut rows).map(|()| Glyph::new(rows))
    }

    /// Reads the busy flag and the address counter. It returns `WouldBlock` if the controller
    /// is busy, and the address counter if it is not.
    ///
    /// The counter changes a little later than the flag, so the call first waits for a sixth of the
    /// time of an instruction. If the display still needs an init or a resync, the call does that
    /// first, and blocks until it is done.
    ///
    /// # Errors
    ///
    /// [`InputError::NotReadable`] if the bus cannot read.
    pub fn status(&mut self) -> nb::Result<u8, Error<B::Error>>
    where
        B: ReadBus,
    {
        let bus = self.properties();
        let read = self.state.status_read(bus).map_err(Error::from)?;
        if self.state.is_interrupted() || self.state.has_unsent() {
            self.run(&mut NoAccess)?;
        }
        self.state.begin_call(false, bus)?;
        let status = self.raw.read_status(read);
        address_if_ready(self.state.end_call(status)?)
    }
}

#[cfg(feature = "async")]
mod asynch {
    use embedded_hal_async::delay::DelayNs;

    use super::{Controller, Error, Glyph, NoAccess, address_if_ready};
    use crate::asynch::{Bus, Lcd, ReadBus};

    /// # Reading a glyph or the status
    impl<C: Controller, B: Bus, D: DelayNs, const S: bool> Lcd<C, B, D, S> {
        /// Does the same as the blocking [`read_glyph`](crate::Lcd::read_glyph). If the future is
        /// dropped, the screen is unchanged.
        pub async fn read_glyph(&mut self, slot: u8) -> Result<Glyph, Error<B::Error>>
        where
            B: ReadBus,
        {
            let mut rows = [0; 8];
            self.read_slot(slot, &mut rows).await.map(|()| Glyph::new(rows))
        }

        /// Does the same as the blocking [`status`](crate::Lcd::status). If the future is dropped, the
        /// screen is unchanged.
        pub async fn status(&mut self) -> nb::Result<u8, Error<B::Error>>
        where
            B: ReadBus,
        {
            let bus = self.properties();
            let read = self.state.status_read(bus).map_err(Error::from)?;
            if self.state.is_interrupted() || self.state.has_unsent() {
                self.run(&mut NoAccess).await?;
            }
            self.state.begin_call(false, bus)?;
            let status = self.raw.read_status_async(read).await;
            address_if_ready(self.state.end_call(status)?)
        }
    }
}
