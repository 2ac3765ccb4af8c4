//! The runners' half of the driver: steps in, waveforms out.
//!
//! `pacer` and `transfer` work out the waits and the strobes. The three styles call the bus and wait.

#[cfg(feature = "async")]
pub mod asynch;
pub mod blocking;
mod now;
mod pacer;
mod polled;
mod transfer;

pub use now::Now;
pub use pacer::Pacer;

/// The busy flag, in a status byte.
pub const BUSY: u8 = 0x80;

/// A status byte as the address counter, which is valid only while the busy flag is clear.
pub fn address_if_ready<E>(status: Option<u8>) -> nb::Result<u8, E> {
    status.filter(|status| status & BUSY == 0).ok_or(nb::Error::WouldBlock)
}
