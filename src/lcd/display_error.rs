//! One error type for every bus.

use core::fmt::{self, Write};

use crate::Error;

const CAPACITY: usize = 46;

/// The error of a [`CharacterDisplay`](crate::CharacterDisplay). It is the same type for every bus.
pub type DisplayError = Error<AnyBusError>;

/// The error of any bus. It is kept as text, so that it needs no type parameter.
///
/// It holds the first 46 bytes of what the bus's own error prints with `{:?}`, such as
/// `NoAcknowledge(Address)`, and it prints that text. To `match` on the bus's own error, call the
/// methods of [`Lcd`](crate::Lcd) directly.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct AnyBusError {
    bytes: [u8; CAPACITY],
    len: u8,
}

impl AnyBusError {
    fn new(cause: &dyn fmt::Debug) -> Self {
        let mut writer = Writer(Self { bytes: [0; CAPACITY], len: 0 });
        // It fails when the text is full, and the start of the cause is still worth having.
        let _ = write!(writer, "{cause:?}");
        writer.0
    }

    fn text(&self) -> &str {
        let bytes = self.bytes.get(..self.len.into()).unwrap_or_default();
        core::str::from_utf8(bytes).unwrap_or_default()
    }
}

struct Writer(AnyBusError);

impl Write for Writer {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let AnyBusError { bytes, len } = &mut self.0;
        for character in text.chars() {
            let mut buffer = [0; 4];
            let encoded = character.encode_utf8(&mut buffer).as_bytes();
            let start = usize::from(*len);
            let room = bytes.get_mut(start..start + encoded.len()).ok_or(fmt::Error)?;
            room.iter_mut().zip(encoded).for_each(|(place, &byte)| *place = byte);
            *len += encoded.len() as u8;
        }
        Ok(())
    }
}

impl fmt::Debug for AnyBusError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.text())
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for AnyBusError {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "{=str}", self.text());
    }
}

/// Takes the type of the bus out of an error.
pub(super) fn erase<E: fmt::Debug>(error: Error<E>) -> DisplayError {
    match error {
        Error::Bus(cause) => Error::Bus(AnyBusError::new(&cause)),
        Error::Timeout => Error::Timeout,
        Error::NeedsReset => Error::NeedsReset,
        Error::ExpanderReset => Error::ExpanderReset,
        Error::Input(error) => Error::Input(error),
    }
}
