//! `write!` on the async display.

use core::fmt;

use embedded_hal_async::delay::DelayNs;

use super::asynch::Lcd;
use crate::bus::asynch::Bus;
use crate::controller::Controller;
use crate::{Error, InputError};

const CAPACITY: usize = 256;

/// # Formatted text
impl<C: Controller, B: Bus, D: DelayNs, const S: bool> Lcd<C, B, D, S> {
    /// Writes formatted text at the cursor. You call it through `write!(lcd, ...).await`.
    ///
    /// Rust cannot pause in the middle of formatting, so the whole text is first put in a buffer of
    /// 256 bytes. If the future is dropped, the first part of the text may be shown, and the cursor
    /// is back where it began.
    ///
    /// # Errors
    ///
    /// - [`InputError::TextTooLong`] if the text is longer than 256 bytes. Nothing is sent.
    /// - [`InputError::Format`] if the `Display` implementation of a value fails. Nothing is sent.
    pub fn write_fmt<'a>(
        &'a mut self,
        text: fmt::Arguments<'_>,
    ) -> impl Future<Output = Result<(), Error<B::Error>>> + use<'a, C, B, D, S> {
        let mut buffer = Buffer { bytes: [0; CAPACITY], len: 0, error: InputError::Format };
        let formatted = fmt::write(&mut buffer, text).map_err(|_| buffer.error);
        async move {
            formatted?;
            self.print(buffer.text()).await
        }
    }
}

struct Buffer {
    bytes: [u8; CAPACITY],
    len: usize,
    /// The cause, should formatting fail.
    error: InputError,
}

impl Buffer {
    fn text(&self) -> &str {
        let bytes = self.bytes.get(..self.len).unwrap_or_default();
        core::str::from_utf8(bytes).unwrap_or_default()
    }
}

impl fmt::Write for Buffer {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let Some(room) = self.bytes.get_mut(self.len..self.len + text.len()) else {
            self.error = InputError::TextTooLong;
            return Err(fmt::Error);
        };
        room.copy_from_slice(text.as_bytes());
        self.len += text.len();
        Ok(())
    }
}
