//! The test for wiring that cannot read.

use embedded_hal::delay::DelayNs;

use crate::bus::Bus;
use crate::controller::Controller;
use crate::{Error, Lcd};

const PATTERN: &[u8] = b"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

impl<C: Controller, B: Bus, D: DelayNs> Lcd<C, B, D> {
    /// Initialises, then fills the screen with `0123456789ABC...xyz`, over and over. For
    /// write-only wiring: the troubleshooting page of the manual shows what each fault makes of it.
    pub fn show_test_pattern(&mut self) -> Result<(), Error<B::Error>> {
        self.init()?;
        let geometry = self.geometry();
        let mut codes = PATTERN.iter().cycle();
        for row in 0..geometry.rows() {
            self.set_cursor(0, row)?;
            for &code in codes.by_ref().take(geometry.columns().into()) {
                self.write_bytes(&[code])?;
            }
        }
        Ok(())
    }
}
