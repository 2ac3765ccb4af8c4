//! The test for wiring that cannot read.

use embedded_hal::delay::DelayNs;

use crate::bus::Bus;
use crate::controller::Controller;
use crate::{Error, Lcd};

const PATTERN: &[u8] = b"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

/// # Finding a fault on any bus
impl<C: Controller, B: Bus, D: DelayNs, const S: bool> Lcd<C, B, D, S> {
    /// Initialises the display, and fills the screen with `0123456789ABC...xyz`, repeated if there
    /// is room.
    ///
    /// Use it to find a bad wire on a bus that cannot read. The manual shows
    /// [how each fault changes the pattern](crate::manual::troubleshooting#test-pattern).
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
