//! Frames on the blocking driver.

use embedded_hal::delay::DelayNs;

use super::Lcd;
use crate::bus::{Bus, ReadBus};
use crate::controller::Controller;
use crate::frame::{Check, Flush};
use crate::{Error, Frame, Health};

impl<C: Controller, B: Bus, D: DelayNs> Lcd<C, B, D> {
    /// Makes the screen show `frame`, by sending only what differs. It never clears, and leaves
    /// the cursor where [`set_cursor`](Self::set_cursor) put it.
    ///
    /// If anything else has written to the screen since, or a call has failed, it sends it all.
    pub fn flush<const COLUMNS: usize, const ROWS: usize>(
        &mut self,
        frame: &mut Frame<COLUMNS, ROWS>,
    ) -> Result<(), Error<B::Error>> {
        let mut job = Flush::whole(frame.canvas(), &mut self.driver)?;
        self.run(&mut job)
    }

    /// Repairs the screen after a spike on E or a loss of power: restores the nibble phase, the
    /// modes and the cursor, and sends all of the frame's glyphs and text.
    ///
    /// It needs no reads and does not clear, so it can run every few seconds. Most of its time is
    /// the [power-on wait](crate::Timing::with_power_on_ms). A healthy screen does not change,
    /// except that a shifted picture jumps back for a moment, and an HD66717 on a 4-bit bus is
    /// reset. Without a reset pin that controller's nibble phase cannot be found, or seen to be lost.
    pub fn recover<const COLUMNS: usize, const ROWS: usize>(
        &mut self,
        frame: &mut Frame<COLUMNS, ROWS>,
    ) -> Result<(), Error<B::Error>> {
        let mut job = Flush::whole_recovery(frame.canvas(), &mut self.driver)?;
        self.run(&mut job)
    }

    /// Tells whether [`recover`](Self::recover) is needed, on GPIO in a tenth of its time.
    ///
    /// It reads the line mode, the text and the frame's glyphs back, and stops at the first
    /// difference from what was flushed. If there is none, it sends the modes again, as they
    /// cannot be read. It misses a wrong shift of a picture that you shifted yourself, and on an
    /// 8-bit bus the loss of 5x10 dots once every cell has been written again.
    ///
    /// ```
    /// # use hd44780_lcd::{Frame, Health};
    #[doc = include_str!("../doc/lcd.txt")]
    /// # let mut frame = Frame::<16, 2>::new(&config);
    /// # frame.print("Pump on");
    /// # lcd.flush(&mut frame)?;
    /// # sim.inject(hd44780_lcd::sim::Fault::PowerLoss);
    /// if lcd.check(&mut frame)? == Health::NeedsRecovery {
    ///     lcd.recover(&mut frame)?;
    /// }
    /// # assert_eq!(sim.rows()[0].trim_end(), "Pump on");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn check<const COLUMNS: usize, const ROWS: usize>(
        &mut self,
        frame: &mut Frame<COLUMNS, ROWS>,
    ) -> Result<Health, Error<B::Error>>
    where
        B: ReadBus,
    {
        let mut job = Check::whole(frame.canvas(), &self.driver)?;
        let end = self.run(&mut job);
        job.answer(end)
    }
}
